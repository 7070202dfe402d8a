import * as v from 'valibot';
import type { SaveSlot, Saves } from '#platform/storage/saves.ts';
import { integerIn } from '#sim/files/schema.ts';
import type { Course } from '#sim/golf/course/course.ts';
import { LIMITS } from '#sim/golf/course/course.ts';
import { commandSchema } from '#sim/golf/rules/commands.ts';
import { MOST_PLAYERS } from '#sim/golf/rules/setup.ts';
import type { Rapier } from '#sim/physics/rapier.ts';
import { MOST_TICKS } from '#sim/replay/format.ts';
import { MODES, spanOf } from './plan.ts';
import { Session } from './session.ts';

/** So that a look at one hole, or a second tab, does not cost an evening's round. */
const ROUNDS_KEPT = 4;

const tune = v.object({ type: v.literal('tune'), key: v.string(), millionths: v.number() });

const savedRound = v.object({
  id: v.string(),
  plan: v.object({
    courseId: v.optional(v.string()),
    date: v.optional(v.string()),
    mode: v.picklist(MODES),
    first: integerIn(0, LIMITS.holes - 1),
    players: integerIn(1, MOST_PLAYERS),
    collisions: v.boolean(),
    limit: v.boolean(),
  }),
  /** For the menu, which does not simulate. */
  hole: v.number(),
  over: v.boolean(),
  tuning: v.record(v.string(), v.number()),
  commands: v.array(v.tuple([integerIn(0, MOST_TICKS), v.union([commandSchema, tune])])),
  ticks: integerIn(0, MOST_TICKS),
  hash: v.string(),
});

type SavedRound = v.InferOutput<typeof savedRound>;

/** The newest first. A round is kept as its commands, so what comes back can still become a whole replay. */
export const SAVED_ROUNDS: SaveSlot<SavedRound[]> = {
  name: 'golf-rounds',
  schema: v.array(savedRound),
  initial: [],
};

export function saveRound(saves: Saves, id: string, session: Session): void {
  const { tuning, commands, result } = session.replay();
  const saved = {
    id,
    plan: session.plan,
    hole: session.holeNumber,
    over: session.over,
    tuning,
    commands: commands.map(({ tick, player: _, ...command }) => [tick, command]),
    ticks: result.ticks,
    hash: result.hash,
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
export function restoreRound(rapier: Rapier, course: Course, saved: SavedRound): Session | undefined {
  if (saved.plan.first >= spanOf(saved.plan.mode, course).end) return undefined;
  const session = new Session(rapier, course, saved.plan, saved.tuning);
  for (let tick = 0, next = 0; tick < saved.ticks; tick++) {
    for (; saved.commands[next]?.[0] === tick; next++) session.send(saved.commands[next]![1]);
    session.step();
  }
  if (session.round.hash() === saved.hash) return session;
  session.dispose();
  return undefined;
}
