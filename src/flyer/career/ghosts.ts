// The player's best flight on each seed, saved as packed stick commands.
import * as v from 'valibot';
import { savedAmount } from '#flyer/play/records.ts';
import type { SaveSlot, Saves } from '#platform/storage/saves.ts';
import {
  FLYER_GAMES,
  type FlightMatch,
  type FlightMode,
  type FlightSetup,
  type StickCommand,
} from '#sim/flyer/index.ts';
import { CRAFT_NAMES } from '#sim/flyer/plane/craft.ts';
import type { Timed } from '#sim/match/game.ts';
import type { RecordedMatch } from '#sim/match/match.ts';

export const MAX_GHOSTS = 24;
/** For each mode, about 600 kB of the 5 MB that browsers give a site. The ghosts longest unflown go first. */
const MAX_NUMBERS = 200_000;
/** Ticks since the last command, x, y, boost and roll. */
const NUMBERS_PER_COMMAND = 5;

const ghostSchema = v.object({
  seed: v.string(),
  rules: v.number(),
  plane: v.optional(v.picklist(CRAFT_NAMES)),
  score: savedAmount,
  distance: savedAmount,
  ticks: savedAmount,
  commands: v.array(v.pipe(v.number(), v.integer())),
});

type SavedGhost = v.InferOutput<typeof ghostSchema>;

/** The highest-scoring flight on each seed, the latest flown first. */
export const GHOSTS: SaveSlot<SavedGhost[]> = {
  name: 'flyer-ghosts',
  label: /*i18n*/ { id: 'flyer ghosts' },
  schema: v.array(ghostSchema),
  initial: [],
};

export const JOURNEY_GHOSTS: SaveSlot<SavedGhost[]> = {
  name: 'journey-ghosts',
  label: /*i18n*/ { id: 'journey ghosts' },
  schema: GHOSTS.schema,
  initial: [],
};

function ghostsOf(mode: FlightMode): SaveSlot<SavedGhost[]> {
  return mode === 'classic' ? GHOSTS : JOURNEY_GHOSTS;
}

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
  for (let at = 0, tick = 0; at < numbers.length; at += NUMBERS_PER_COMMAND) {
    const [wait = 0, x = 0, y = 0, boost = 0, roll = 0] = numbers.slice(at, at + NUMBERS_PER_COMMAND);
    tick += wait;
    commands.push({ type: 'stick', x, y, boost, roll, tick, player: 0 });
  }
  return commands;
}

/** A ghost from rules that this build does not know cannot be flown, so it is passed over. */
function find(ghosts: readonly SavedGhost[], seed: string, mode: FlightMode): SavedGhost | undefined {
  return ghosts.find((ghost) => ghost.seed === seed && FLYER_GAMES[mode].rulesVersions.includes(ghost.rules));
}

export function bestOnSeed(saves: Saves, seed: string, mode: FlightMode): SavedGhost | undefined {
  return find(saves.read(ghostsOf(mode)).peek(), seed, mode);
}

/** It flies under the version of the rules that it was recorded with. */
export function savedGhost(
  saves: Saves,
  seed: string,
  mode: FlightMode,
): RecordedMatch<FlightSetup, StickCommand> | undefined {
  const ghost = bestOnSeed(saves, seed, mode);
  if (!ghost) return undefined;
  const { plane, rules, commands, ticks } = ghost;
  return { setup: { seed, ...(plane && { plane }) }, rules, commands: unpack(commands), ticks };
}

/** Keeps a ranked flight as its seed's ghost, if it is the best there. */
export function offerGhost(saves: Saves, match: FlightMatch, mode: FlightMode): void {
  const { seed, plane } = match.setup;
  const { rules, result, commands } = match.replay();
  const { score, ticks } = result;
  const distance = match.sim.planes[0]!.furthest;
  // A ranked flight has never been tuned, so it holds nothing but stick commands.
  const ghost = {
    seed,
    rules,
    plane,
    score,
    distance,
    ticks,
    commands: pack(commands as Timed<StickCommand>[]),
  };
  saves.update(ghostsOf(mode), (ghosts) => {
    const old = find(ghosts, seed, mode);
    const best = old && (old.score - score || old.distance - distance) >= 0 ? old : ghost;
    let numbers = 0;
    return [best, ...ghosts.filter((other) => other.seed !== seed)].filter(({ commands }, index) => {
      numbers += commands.length;
      return index === 0 || (index < MAX_GHOSTS && numbers <= MAX_NUMBERS);
    });
  });
}
