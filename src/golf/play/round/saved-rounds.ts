// Rounds in progress, kept as their commands so that a resumed round still gives a whole replay.
import * as v from 'valibot';
import { type Golfer, golferSchema, PARTY } from '#golf/play/progress/party.ts';
import type { SaveSlot, Saves } from '#platform/storage/saves.ts';
import { hashData } from '#sim/core/hash.ts';
import { integerIn } from '#sim/files/schema.ts';
import type { Course } from '#sim/golf/course/course.ts';
import { LIMITS } from '#sim/golf/course/course.ts';
import { PARTY_FORMATS } from '#sim/golf/party.ts';
import { type GolfCommand, golfCommandSchema } from '#sim/golf/rules/commands.ts';
import { MAX_GOLFERS } from '#sim/golf/rules/setup.ts';
import { GOLF_RULE_VERSIONS } from '#sim/golf/rules/versions.ts';
import type { Rapier } from '#sim/physics/rapier.ts';
import { MAX_TICKS } from '#sim/replay/format.ts';
import { checkWork, TICKS_PER_YIELD } from '#sim/replay/work.ts';
import { LocalRound } from './local-round.ts';
import { GOLF_MODES, spanOf } from './plan.ts';

/** Several are kept, so that trying one hole, or a second tab, does not overwrite a long round. */
const ROUNDS_KEPT = 20;

/** The commands that change a score. Two tabs that agree on these are playing the same round. */
const SCORING: readonly GolfCommand['type'][] = ['strike', 'pick-up', 'undo', 'restart-hole'];

const tune = v.object({ type: v.literal('tune'), key: v.string(), millionths: v.number() });

export const savedRoundSchema = v.object({
  id: v.string(),
  plan: v.object({
    courseId: v.optional(v.string()),
    date: v.optional(v.string()),
    mode: v.picklist(GOLF_MODES),
    first: integerIn(0, LIMITS.holes - 1),
    players: integerIn(1, MAX_GOLFERS),
    collisions: v.boolean(),
    limit: v.boolean(),
    chips: v.optional(v.boolean()),
    format: v.optional(v.picklist(PARTY_FORMATS)),
    surpriseSeed: v.optional(v.number()),
  }),
  /** Who plays it, whatever becomes of the party. It is empty in an old save, until `pinGolfers`. */
  golfers: v.array(golferSchema),
  /** The version of the rules. */
  rules: v.number(),
  /** For the menu, which does not simulate. */
  hole: v.number(),
  over: v.boolean(),
  tuning: v.record(v.string(), v.number()),
  commands: v.array(v.tuple([integerIn(0, MAX_TICKS), v.union([golfCommandSchema, tune])])),
  ticks: integerIn(0, MAX_TICKS),
  /** The round's own hash. A dash's clock and coins follow from the same commands. */
  hash: v.string(),
});

export type SavedRound = v.InferOutput<typeof savedRoundSchema>;

/** The newest first. */
export const SAVED_ROUNDS: SaveSlot<SavedRound[]> = {
  name: 'golf-rounds',
  label: /*i18n*/ { id: 'golf rounds' },
  schema: v.array(savedRoundSchema),
  initial: [],
  migrations: [(rounds) => (rounds as object[]).map((round) => ({ rules: 1, golfers: [], ...round }))],
};

/** Practice has no score to come back to. It is saved only to outlast a reload. */
export function isUnfinished({ over, plan }: SavedRound): boolean {
  return !over && plan.mode !== 'practice';
}

export function findRound(saves: Saves, id: string | null | undefined): SavedRound | undefined {
  return saves
    .read(SAVED_ROUNDS)
    .peek()
    .find((round) => round.id === id);
}

/** Old saves took their players from the party. This gives them their own, and must run before the party changes. */
export function pinGolfers(saves: Saves): void {
  const pinned = ({ golfers, plan }: SavedRound): boolean => golfers.length === plan.players;
  if (saves.read(SAVED_ROUNDS).peek().every(pinned)) return;
  const { golfers } = saves.read(PARTY).peek();
  saves.update(SAVED_ROUNDS, (rounds) =>
    rounds.map((round) =>
      pinned(round) ? round : { ...round, golfers: golfers.slice(0, round.plan.players) },
    ),
  );
}

export function snapshotRound(id: string, local: LocalRound, golfers: readonly Golfer[]): SavedRound {
  const { rules, tuning, commands, result } = local.match.replay();
  return {
    id,
    plan: local.plan,
    golfers,
    rules,
    hole: local.holeNumber,
    over: local.over,
    tuning,
    commands: commands.map(({ tick, player: _, ...command }) => [tick, command]),
    ticks: result.ticks,
    hash: local.round.hash(),
  } as SavedRound;
}

function scoringOf({ commands }: SavedRound): string[] {
  return commands.filter(([, { type }]) => SCORING.includes(type)).map((command) => hashData(command));
}

/**
 * How a tab's round stands to the stored one of the same id, which another tab may have played on. Time passes in
 * an idle tab too, so strokes are compared, and not ticks.
 */
export function compareRounds(
  mine: SavedRound,
  stored: SavedRound,
): 'ahead' | 'level' | 'behind' | 'diverged' {
  const [ours, theirs] = [scoringOf(mine), scoringOf(stored)];
  if (ours.some((command, at) => at < theirs.length && command !== theirs[at])) return 'diverged';
  if (stored.over && ours.length > theirs.length) return 'diverged';
  const lead =
    ours.length - theirs.length || Number(mine.over) - Number(stored.over) || mine.hole - stored.hole;
  if (lead === 0) return 'level';
  return lead > 0 ? 'ahead' : 'behind';
}

/** Puts a round first. To make room, what is over goes first, and then a round that was left on its first hole. */
export function withSavedRound(rounds: readonly SavedRound[], saved: SavedRound): SavedRound[] {
  const others = rounds.filter(({ id }) => id !== saved.id);
  const worth = (round: SavedRound): number =>
    isUnfinished(round) ? 1 + Number(round.hole > round.plan.first + 1) : 0;
  const kept = new Set(others.toSorted((a, b) => worth(b) - worth(a)).slice(0, ROUNDS_KEPT - 1));
  return [saved, ...others.filter((other) => kept.has(other))];
}

export function discardRound(saves: Saves, id: string): void {
  saves.update(SAVED_ROUNDS, (rounds) => rounds.filter((round) => round.id !== id));
}

/**
 * Plays the commands again, and yields the share done. Gives undefined if they no longer lead to the same state, as
 * after a change of the course. Throws a FileError if they ask for too much work, as an imported save may.
 */
export function* restoreRound(
  rapier: Rapier,
  course: Course,
  saved: SavedRound,
): Generator<number, LocalRound | undefined> {
  const { plan, tuning, commands, rules, ticks } = saved;
  if (plan.first >= spanOf(plan.mode, course).end || !GOLF_RULE_VERSIONS[rules]) return undefined;
  const local = new LocalRound(rapier, course, plan, tuning, rules);
  let restored = false;
  try {
    const { game, setup } = local.match;
    checkWork(game, {
      setup,
      ticks,
      commands: commands.map(([tick, command]) => ({ ...command, tick, player: 0 })),
    });
    for (let tick = 0, next = 0; tick < ticks && !local.over; tick++) {
      for (; commands[next]?.[0] === tick; next++) local.send(commands[next]![1]);
      local.match.step();
      if (tick % TICKS_PER_YIELD === 0) yield tick / ticks;
    }
    restored = local.round.hash() === saved.hash;
    return restored ? local : undefined;
  } finally {
    if (!restored) local.match.dispose();
  }
}
