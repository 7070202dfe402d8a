// Verifies a replay of any game, for the public API and the command line.
import { FLYER_GAMES } from '#sim/flyer/game.ts';
import { GOLF_GAMES } from '#sim/golf/rules/game.ts';
import type { Game } from '#sim/match/game.ts';
import { loadRapier } from '#sim/physics/rapier.ts';
import type { Claim } from '#sim/replay/format.ts';
import type { Verdict } from '#sim/replay/verdict.ts';
import { checkWorkOfClaim, verifyAgainst } from '#sim/replay/verify.ts';

const GAMES: readonly Game[] = [...GOLF_GAMES, ...Object.values(FLYER_GAMES)];

export async function verifyParsed(replay: Claim, onProgress?: (share: number) => void): Promise<Verdict> {
  // Combat is loaded only for a replay that needs it.
  const games = replay.mode === 'sortie' ? [(await import('#sim/sortie/game.ts')).SORTIE] : GAMES;
  checkWorkOfClaim(games, replay);
  return verifyAgainst(games, await loadRapier(), replay, onProgress);
}
