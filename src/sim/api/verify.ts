import { FLYER_GAMES } from '../flyer/game.ts';
import { GOLF } from '../golf/rules/game.ts';
import { loadRapier } from '../physics/rapier.ts';
import { type Claim, readReplay } from '../replay/format.ts';
import type { Game } from '../replay/game.ts';
import { type Verdict, verifyAgainst } from '../replay/verify.ts';

const GAMES: readonly Game[] = [GOLF, ...Object.values(FLYER_GAMES)];

export async function verifyParsed(replay: Claim): Promise<Verdict> {
  // Combat is loaded only for a replay that needs it.
  const games = replay.mode === 'sortie' ? [(await import('../sortie/game.ts')).SORTIE] : GAMES;
  return verifyAgainst(games, await loadRapier(), replay);
}

/** Simulates a replay file of either game again. Rejects with a FileError if it is not a replay. */
export async function verifyReplay(file: string | Uint8Array): Promise<Verdict> {
  return verifyParsed(readReplay(file));
}
