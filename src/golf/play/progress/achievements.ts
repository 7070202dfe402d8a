import { type Records, starCount } from '#golf/play/records.ts';
import { NINE } from '#golf/play/round/plan.ts';
import type { Session } from '#golf/play/round/session.ts';
import type { Pattern, TrailName } from '#golf/view/balls/looks.ts';
import { coursePar } from '#sim/golf/course/course.ts';

export type Prize = { readonly pattern: Pattern } | { readonly trail: TrailName };

export interface Achievement {
  readonly id: string;
  readonly name: string;
  readonly task: string;
  readonly prize: Prize;
  /** Asked after each stroke, and when the round is over. */
  met(session: Session, records: Records): boolean;
}

function birdiesRunning({ round }: Session, count: number): boolean {
  const { holes } = round.setup;
  return round.state.cards.some(
    (card) =>
      card.length >= count &&
      card.every((strokes, hole) => hole < card.length - count || strokes < holes[hole]!.par),
  );
}

function finished({ round }: Session, holes: number): boolean {
  return round.finished && round.setup.holes.length >= holes;
}

export const ACHIEVEMENTS: readonly Achievement[] = [
  {
    id: 'birdie',
    name: 'First feather',
    task: 'Beat par on a hole',
    prize: { trail: 'petals' },
    met: (session) => birdiesRunning(session, 1),
  },
  {
    id: 'ace',
    name: 'One and done',
    task: 'Score a hole in one',
    prize: { pattern: 'star' },
    met: ({ stroke }) =>
      stroke?.events.some((event) => event.type === 'holed' && event.strokes === 1) === true,
  },
  {
    id: 'banks',
    name: 'Pool shark',
    task: 'Hole out off two bounces',
    prize: { pattern: 'marble' },
    met: ({ stroke }) => stroke !== undefined && stroke.holedFrom > 0 && stroke.banks >= 2,
  },
  {
    id: 'long',
    name: 'From downtown',
    task: 'Hole out from 6 m',
    prize: { trail: 'comet' },
    met: ({ stroke }) => (stroke?.holedFrom ?? 0) >= 6,
  },
  {
    id: 'out',
    name: 'Gone swimming',
    task: 'Lose a ball',
    prize: { trail: 'bubbles' },
    met: ({ stroke }) => stroke?.events.some(({ type }) => type === 'out') === true,
  },
  {
    id: 'nine',
    name: 'A good walk',
    task: 'Finish nine holes',
    prize: { pattern: 'beach' },
    met: (session) => finished(session, NINE),
  },
  {
    id: 'streak',
    name: 'On fire',
    task: 'Beat par three holes running',
    prize: { trail: 'sparks' },
    met: (session) => birdiesRunning(session, 3),
  },
  {
    id: 'daily',
    name: 'Daily bread',
    task: 'Finish a daily nine',
    prize: { pattern: 'globe' },
    met: (session) => session.plan.date !== undefined && finished(session, NINE),
  },
  {
    id: 'dash',
    name: 'Deep pockets',
    task: 'Score 40 in a coin dash',
    prize: { trail: 'rainbow' },
    met: ({ dash }) => (dash?.coins ?? 0) >= 40,
  },
  {
    id: 'under',
    name: 'Card sharp',
    task: 'Beat par over 18 holes',
    prize: { pattern: 'chrome' },
    met: (session) => finished(session, 2 * NINE) && session.round.score < coursePar(session.round.setup),
  },
  {
    id: 'stars',
    name: 'Constellation',
    task: 'Collect 100 stars',
    prize: { pattern: 'gold' },
    met: (_, records) => starCount(records) >= 100,
  },
];

export function prizeName(prize: Prize): string {
  return 'pattern' in prize ? `${prize.pattern} ball` : `${prize.trail} trail`;
}

/** The achievement that still stands between the player and a ball or trail, if any. */
export function lockOn(look: Pattern | TrailName, { achievements }: Records): Achievement | undefined {
  return ACHIEVEMENTS.find(
    ({ id, prize }) => Object.values(prize).includes(look) && !achievements.includes(id),
  );
}
