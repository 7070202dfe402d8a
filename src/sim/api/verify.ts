import { FLYER_GAMES } from '../flyer/game.ts';
import { GOLF } from '../golf/rules/game.ts';
import { loadRapier } from '../physics/rapier.ts';
import type { Claim } from '../replay/format.ts';
import type { Game } from '../replay/game.ts';
import type { Verdict } from '../replay/verdict.ts';
import { verifyAgainst } from '../replay/verify.ts';

const GAMES: readonly Game[] = [GOLF, ...Object.values(FLYER_GAMES)];

export async function verifyParsed(replay: Claim): Promise<Verdict> {
  // Combat is loaded only for a replay that needs it.
  const games = replay.mode === 'sortie' ? [(await import('../sortie/game.ts')).SORTIE] : GAMES;
  return verifyAgainst(games, await loadRapier(), replay);
}
