import * as v from 'valibot';
import { savedAmount } from '#flyer/play/records.ts';
import type { Run } from '#flyer/play/run.ts';
import type { SaveSlot, Saves } from '#platform/storage/saves.ts';
import { FLYER_GAMES, type StickCommand } from '#sim/flyer/index.ts';
import type { Timed } from '#sim/match/game.ts';
import type { Tape } from '#sim/replay/playback.ts';

export const MOST_GHOSTS = 24;
/** In all, about 600 kB of the 5 MB that browsers give a site. The ghosts longest unflown go first. */
const MOST_NUMBERS = 200_000;
/** Ticks since the last command, x, y, boost and roll. */
const NUMBERS_A_COMMAND = 5;

const ghostSchema = v.object({
  seed: v.string(),
  rules: v.number(),
  score: savedAmount,
  distance: savedAmount,
  ticks: savedAmount,
  commands: v.array(v.pipe(v.number(), v.integer())),
});

export type Ghost = v.InferOutput<typeof ghostSchema>;

/** The highest-scoring run on each seed, the latest flown first. */
export const GHOSTS: SaveSlot<Ghost[]> = { name: 'flyer-ghosts', schema: v.array(ghostSchema), initial: [] };

function pack(commands: readonly Timed<StickCommand>[]): number[] {
  return commands.flatMap(({ tick, x, y, boost, roll }, index) => [
    tick - (commands[index - 1]?.tick ?? 0),
    x,
    y,
    boost,
    roll,
  ]);
}

function unpack(numbers: readonly number[]): Timed<StickCommand>[] {
  const commands: Timed<StickCommand>[] = [];
  for (let at = 0, tick = 0; at < numbers.length; at += NUMBERS_A_COMMAND) {
    const [wait = 0, x = 0, y = 0, boost = 0, roll = 0] = numbers.slice(at, at + NUMBERS_A_COMMAND);
    tick += wait;
    commands.push({ type: 'stick', x, y, boost, roll, tick, player: 0 });
  }
  return commands;
}

/** Under other rules the same commands would fly another course, so such a ghost is passed over. */
function find(ghosts: readonly Ghost[], seed: string): Ghost | undefined {
  return ghosts.find(
    (ghost) => ghost.seed === seed && FLYER_GAMES.classic.rulesVersions.includes(ghost.rules),
  );
}

export function bestOnSeed(saves: Saves, seed: string): Ghost | undefined {
  return find(saves.read(GHOSTS).peek(), seed);
}

export function ghostTape(saves: Saves, seed: string): Tape<StickCommand> | undefined {
  const ghost = bestOnSeed(saves, seed);
  return ghost && { commands: unpack(ghost.commands), ticks: ghost.ticks };
}

/** Keeps a ranked run as its seed's ghost, if it is the best there. */
export function offerGhost(saves: Saves, run: Run): void {
  const { seed } = run.plan;
  const { rules, result, commands } = run.replay();
  const { score, ticks } = result;
  const distance = run.flight.planes[0]!.furthest;
  // A ranked run has never been tuned, so it holds nothing but stick commands.
  const ghost = { seed, rules, score, distance, ticks, commands: pack(commands as Timed<StickCommand>[]) };
  saves.update(GHOSTS, (ghosts) => {
    const old = find(ghosts, seed);
    const best = old && (old.score - score || old.distance - distance) >= 0 ? old : ghost;
    let numbers = 0;
    return [best, ...ghosts.filter((other) => other.seed !== seed)].filter(({ commands }, index) => {
      numbers += commands.length;
      return index === 0 || (index < MOST_GHOSTS && numbers <= MOST_NUMBERS);
    });
  });
}
