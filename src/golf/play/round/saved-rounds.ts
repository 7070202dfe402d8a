// Rounds in progress, kept as their commands so that a resumed round still gives a whole replay.
import * as v from 'valibot';
import type { SaveSlot, Saves } from '#platform/storage/saves.ts';
import { integerIn } from '#sim/files/schema.ts';
import type { Course } from '#sim/golf/course/course.ts';
import { LIMITS } from '#sim/golf/course/course.ts';
import { golfCommandSchema } from '#sim/golf/rules/commands.ts';
import { MAX_GOLFERS } from '#sim/golf/rules/setup.ts';
import { GOLF_RULE_VERSIONS } from '#sim/golf/rules/versions.ts';
import type { Rapier } from '#sim/physics/rapier.ts';
import { MAX_TICKS } from '#sim/replay/format.ts';
import { LocalRound } from './local-round.ts';
import { GOLF_MODES, spanOf } from './plan.ts';

/** Several are kept, so that trying one hole, or a second tab, does not overwrite a long round. */
const ROUNDS_KEPT = 4;

const tune = v.object({ type: v.literal('tune'), key: v.string(), millionths: v.number() });

const savedRound = v.object({
  id: v.string(),
  plan: v.object({
    courseId: v.optional(v.string()),
    date: v.optional(v.string()),
    mode: v.picklist(GOLF_MODES),
    first: integerIn(0, LIMITS.holes - 1),
    players: integerIn(1, MAX_GOLFERS),
    collisions: v.boolean(),
    limit: v.boolean(),
  }),
  /** The version of the rules. Saves from before it was stored are of version 1. */
  rules: v.optional(v.number()),
  /** For the menu, which does not simulate. */
  hole: v.number(),
  over: v.boolean(),
  tuning: v.record(v.string(), v.number()),
  commands: v.array(v.tuple([integerIn(0, MAX_TICKS), v.union([golfCommandSchema, tune])])),
  ticks: integerIn(0, MAX_TICKS),
  /** The round's own hash. A dash's clock and coins follow from the same commands. */
  hash: v.string(),
});

type SavedRound = v.InferOutput<typeof savedRound>;

/** The newest first. */
export const SAVED_ROUNDS: SaveSlot<SavedRound[]> = {
  name: 'golf-rounds',
  label: /*i18n*/ { id: 'golf rounds' },
  schema: v.array(savedRound),
  initial: [],
};

export function saveRound(saves: Saves, id: string, local: LocalRound): void {
  const { rules, tuning, commands, result } = local.match.replay();
  const saved = {
    id,
    plan: local.plan,
    rules,
    hole: local.holeNumber,
    over: local.over,
    tuning,
    commands: commands.map(({ tick, player: _, ...command }) => [tick, command]),
    ticks: result.ticks,
    hash: local.round.hash(),
  } as SavedRound;
  saves.update(SAVED_ROUNDS, (rounds) => {
    const others = rounds.filter((other) => other.id !== id);
    // One that was left on its first hole, or is over, is the first to go.
    const worth = ({ over, hole, plan }: SavedRound): number => Number(!over && hole > plan.first + 1);
    const kept = new Set(others.toSorted((a, b) => worth(b) - worth(a)).slice(0, ROUNDS_KEPT - 1));
    return [saved, ...others.filter((other) => kept.has(other))];
  });
}

/** Plays the commands again. Undefined if they no longer lead to the same state, as after a change of the course. */
export function restoreRound(rapier: Rapier, course: Course, saved: SavedRound): LocalRound | undefined {
  const { plan, tuning, commands, rules = 1 } = saved;
  if (plan.first >= spanOf(plan.mode, course).end || !GOLF_RULE_VERSIONS[rules]) return undefined;
  const local = new LocalRound(rapier, course, plan, tuning, rules);
  for (let tick = 0, next = 0; tick < saved.ticks && !local.over; tick++) {
    for (; commands[next]?.[0] === tick; next++) local.send(commands[next]![1]);
    local.match.step();
  }
  if (local.round.hash() === saved.hash) return local;
  local.match.dispose();
  return undefined;
}
