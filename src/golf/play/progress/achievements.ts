// Golf's achievements. Each unlocks a ball pattern or a trail.

import type { MessageDescriptor } from '@lingui/core';
import { type GolfRecords, starCount } from '#golf/play/records.ts';
import { NINE } from '#golf/play/round/plan.ts';
import type { Pattern, TrailName, UNLOCKABLE_PATTERNS } from '#golf/view/balls/looks.ts';
import { i18n } from '#i18n/i18n.ts';
import { coursePar } from '#sim/golf/course/course.ts';
import { pickUpStrokes } from '#sim/golf/rules/setup.ts';
import { hiddenBallTally } from './hidden-balls.ts';
import type { RoundProgress } from './round-progress.ts';

type UnlockablePattern = (typeof UNLOCKABLE_PATTERNS)[number];
type UnlockableTrail = Exclude<TrailName, 'plain'>;
type Prize = { readonly pattern: UnlockablePattern } | { readonly trail: UnlockableTrail };

const PRIZE_NAMES: Readonly<Record<UnlockablePattern | UnlockableTrail, MessageDescriptor>> = {
  beach: /*i18n*/ { id: 'beach ball', comment: 'Here and below, a prize: a ball’s pattern or its trail.' },
  marble: /*i18n*/ { id: 'marble ball' },
  star: /*i18n*/ { id: 'star ball' },
  globe: /*i18n*/ { id: 'globe ball' },
  chrome: /*i18n*/ { id: 'chrome ball' },
  gold: /*i18n*/ { id: 'gold ball' },
  royal: /*i18n*/ { id: 'royal ball' },
  jade: /*i18n*/ { id: 'jade ball' },
  target: /*i18n*/ { id: 'target ball' },
  petals: /*i18n*/ { id: 'petals trail' },
  bubbles: /*i18n*/ { id: 'bubbles trail' },
  sparks: /*i18n*/ { id: 'sparks trail' },
  rainbow: /*i18n*/ { id: 'rainbow trail' },
  comet: /*i18n*/ { id: 'comet trail' },
};

/** `Text` is a message in the table below, and the translation everywhere else. */
export interface GolfAchievement<Text = string> {
  /** Saved in the records, so it never changes. */
  readonly id: string;
  readonly name: Text;
  readonly task: Text;
  readonly prize: Prize;
  /** Asked after each stroke, and when the round is over. */
  met?(progress: RoundProgress, records: GolfRecords): boolean;
  /** For a set of hidden balls: how much of it has been found, from 0 to 1. */
  share?(records: GolfRecords): number;
}

function foundOn(courseId: string): (records: GolfRecords) => number {
  return (records) => {
    const { found, total } = hiddenBallTally(records, courseId);
    return found / total;
  };
}

function hasBirdieStreak({ round }: RoundProgress, count: number): boolean {
  const { holes } = round.setup;
  return round.state.cards.some(
    (card) =>
      card.length >= count &&
      card.every((strokes, hole) => hole < card.length - count || strokes < holes[hole]!.par),
  );
}

/** A round in which every hole was picked up does not count. */
function finished({ round }: RoundProgress, holes: number): boolean {
  const { setup, state } = round;
  const holedOut = (strokes: number, hole: number): boolean =>
    strokes < pickUpStrokes(setup, setup.holes[hole]!, 0);
  return round.finished && setup.holes.length >= holes && state.cards.some((card) => card.some(holedOut));
}

const DEFINITIONS: readonly GolfAchievement<MessageDescriptor>[] = [
  {
    id: 'birdie',
    name: /*i18n*/ {
      id: 'First feather',
      comment: 'Here and below, each achievement’s name, which may be adapted freely, and then its task.',
    },
    task: /*i18n*/ { id: 'Beat par on a hole' },
    prize: { trail: 'petals' },
    met: (progress) => hasBirdieStreak(progress, 1),
  },
  {
    id: 'ace',
    name: /*i18n*/ { id: 'One and done' },
    task: /*i18n*/ { id: 'Score a hole in one' },
    prize: { pattern: 'star' },
    met: ({ stroke }) =>
      stroke?.events.some((event) => event.type === 'holed' && event.strokes === 1) === true,
  },
  {
    id: 'banks',
    name: /*i18n*/ { id: 'Pool shark', comment: 'A skilled billiards player.' },
    task: /*i18n*/ { id: 'Hole out off two bounces' },
    prize: { pattern: 'marble' },
    met: ({ stroke }) => stroke !== undefined && stroke.holedFrom > 0 && stroke.banks >= 2,
  },
  {
    id: 'long',
    name: /*i18n*/ { id: 'From downtown', comment: 'From far away.' },
    task: /*i18n*/ { id: 'Hole out from 6 m' },
    prize: { trail: 'comet' },
    met: ({ stroke }) => (stroke?.holedFrom ?? 0) >= 6,
  },
  {
    id: 'out',
    name: /*i18n*/ { id: 'Gone swimming' },
    task: /*i18n*/ { id: 'Lose a ball' },
    prize: { trail: 'bubbles' },
    met: ({ stroke }) => stroke?.events.some(({ type }) => type === 'out') === true,
  },
  {
    id: 'nine',
    name: /*i18n*/ { id: 'A good walk' },
    task: /*i18n*/ { id: 'Finish nine holes' },
    prize: { pattern: 'beach' },
    met: (progress) => finished(progress, NINE),
  },
  {
    id: 'streak',
    name: /*i18n*/ { id: 'On fire' },
    task: /*i18n*/ { id: 'Beat par three holes running' },
    prize: { trail: 'sparks' },
    met: (progress) => hasBirdieStreak(progress, 3),
  },
  {
    id: 'daily',
    name: /*i18n*/ { id: 'Daily bread' },
    task: /*i18n*/ { id: 'Finish a daily nine' },
    prize: { pattern: 'globe' },
    met: (progress) => progress.plan.date !== undefined && finished(progress, NINE),
  },
  {
    id: 'dash',
    name: /*i18n*/ { id: 'Deep pockets' },
    task: /*i18n*/ { id: 'Score 40 in a coin dash' },
    prize: { trail: 'rainbow' },
    met: ({ dash }) => (dash?.coins ?? 0) >= 40,
  },
  {
    id: 'under',
    name: /*i18n*/ { id: 'Card sharp' },
    task: /*i18n*/ { id: 'Beat par over 18 holes' },
    prize: { pattern: 'chrome' },
    met: (progress) => finished(progress, 2 * NINE) && progress.round.score < coursePar(progress.round.setup),
  },
  {
    id: 'stars',
    name: /*i18n*/ { id: 'Constellation' },
    task: /*i18n*/ { id: 'Collect 100 stars' },
    prize: { pattern: 'gold' },
    met: (_, records) => starCount(records) >= 100,
  },
  {
    id: 'castle-balls',
    name: /*i18n*/ { id: 'Crown jewels' },
    task: /*i18n*/ { id: 'Find every hidden ball in the castle' },
    prize: { pattern: 'royal' },
    share: foundOn('castle'),
  },
  {
    id: 'temple-balls',
    name: /*i18n*/ { id: 'Relic hunter' },
    task: /*i18n*/ { id: 'Find every hidden ball in the temple' },
    prize: { pattern: 'jade' },
    share: foundOn('temple'),
  },
  {
    id: 'classic-balls',
    name: /*i18n*/ { id: 'Lost property' },
    task: /*i18n*/ { id: 'Find every hidden ball in the park' },
    prize: { pattern: 'target' },
    share: foundOn('classic'),
  },
];

export const GOLF_ACHIEVEMENTS: readonly GolfAchievement[] = DEFINITIONS.map((definition) => ({
  ...definition,
  get name(): string {
    return i18n._(definition.name);
  },
  get task(): string {
    return i18n._(definition.task);
  },
}));

export function prizeName(prize: Prize): string {
  return i18n._(PRIZE_NAMES['pattern' in prize ? prize.pattern : prize.trail]);
}

/** The achievement that the player must still win to unlock a pattern or a trail, if any. */
export function achievementToUnlock(
  look: Pattern | TrailName,
  { achievements }: GolfRecords,
): GolfAchievement | undefined {
  return GOLF_ACHIEVEMENTS.find(
    ({ id, prize }) => Object.values<string>(prize).includes(look) && !achievements.includes(id),
  );
}
