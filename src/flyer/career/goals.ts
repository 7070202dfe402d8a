import type { Plan } from '#flyer/play/plan.ts';
import type { Plane, Tally } from '#sim/flyer/index.ts';
import type { Career, Totals } from './career.ts';

/** What goals are measured by: one flight, and every flight with that one counted in. */
export interface Deeds {
  readonly flight: Readonly<Tally & { distance: number; score: number }>;
  readonly totals: Totals;
}

export interface Goal {
  /** Saves hold it, so it never changes. */
  readonly id: string;
  readonly text: string;
  readonly target: number;
  /** `flight` is absent between flights. */
  measure(flight: Deeds['flight'] | undefined, totals: Totals): number;
}

function inOneFlight(what: keyof Deeds['flight'], target: number, text: string): Goal {
  return { id: `${what}-${target}`, text, target, measure: (flight) => flight?.[what] ?? 0 };
}

function inAll(what: keyof Totals, target: number, text: string): Goal {
  return { id: `total-${what}-${target}`, text, target, measure: (_, totals) => totals[what] };
}

/** Three ladders: accuracy, range and daring. The lowest rung not yet done on each is the present mission. */
export const MISSIONS: readonly (readonly Goal[])[] = [
  [
    inOneFlight('rings', 5, 'Fly through 5 rings'),
    inOneFlight('bullseyes', 6, 'Hit 6 bullseyes'),
    inOneFlight('bestStreak', 10, 'Take 10 rings in a row'),
    inOneFlight('stars', 40, 'Collect 40 stars'),
    inOneFlight('bullseyes', 20, 'Hit 20 bullseyes'),
    inOneFlight('bestStreak', 20, 'Take 20 rings in a row'),
    inOneFlight('rings', 60, 'Fly through 60 rings'),
    inOneFlight('bestStreak', 35, 'Take 35 rings in a row'),
  ],
  [
    inOneFlight('distance', 600, 'Fly 600 m'),
    inOneFlight('score', 3000, 'Score 3,000'),
    inOneFlight('distance', 2000, 'Fly 2 km'),
    inOneFlight('score', 10_000, 'Score 10,000'),
    inOneFlight('distance', 4000, 'Fly 4 km'),
    inOneFlight('score', 25_000, 'Score 25,000'),
    inOneFlight('distance', 7000, 'Fly 7 km'),
    inOneFlight('score', 60_000, 'Score 60,000'),
  ],
  [
    inOneFlight('rolls', 2, 'Barrel roll twice'),
    inOneFlight('powers', 2, 'Grab 2 power-ups'),
    inOneFlight('nearMisses', 2, 'Make 2 near misses'),
    inOneFlight('rolls', 10, 'Barrel roll 10 times'),
    inOneFlight('powers', 5, 'Grab 5 power-ups'),
    inOneFlight('nearMisses', 6, 'Make 6 near misses'),
    inOneFlight('powers', 9, 'Grab 9 power-ups'),
    inOneFlight('nearMisses', 12, 'Make 12 near misses'),
  ],
];

export const ACHIEVEMENTS: readonly (Goal & { readonly name: string })[] = [
  { name: 'Red rocks', ...inOneFlight('distance', 1400, 'Reach the canyon') },
  { name: 'Sea air', ...inOneFlight('distance', 3000, 'Reach the coast') },
  { name: 'Dawn patrol', ...inOneFlight('distance', 4600, 'Fly through the night') },
  { name: 'Long haul', ...inOneFlight('distance', 10_000, 'Fly 10 km in one go') },
  { name: 'On fumes', ...inOneFlight('rescues', 1, 'Refuel in a glide') },
  { name: 'Bounced', ...inOneFlight('knocks', 1, 'Survive a hit with a shield') },
  { name: 'Regular', ...inAll('dailies', 3, 'Fly the daily on 3 days') },
  { name: 'Frequent flyer', ...inAll('distance', 50_000, 'Fly 50 km in all') },
  { name: 'Ringmaster', ...inAll('rings', 500, 'Take 500 rings in all') },
  { name: 'Stargazer', ...inAll('stars', 1000, 'Collect 1,000 stars in all') },
  { name: 'Paint scraper', ...inAll('nearMisses', 50, 'Make 50 near misses in all') },
  { name: 'Corkscrew', ...inAll('rolls', 100, 'Barrel roll 100 times in all') },
];

export function presentMissions({ medals }: Career): Goal[] {
  return MISSIONS.flatMap((ladder) => ladder.find(({ id }) => !medals.includes(id)) ?? []);
}

export function deedsOf({ totals, lastDaily }: Career, { mode, seed }: Plan, plane: Plane): Deeds {
  const { tally, furthest: distance, score } = plane;
  return {
    flight: { ...tally, distance, score },
    totals: {
      distance: totals.distance + distance,
      rings: totals.rings + tally.rings,
      stars: totals.stars + tally.stars,
      nearMisses: totals.nearMisses + tally.nearMisses,
      rolls: totals.rolls + tally.rolls,
      dailies: totals.dailies + Number(mode === 'daily' && seed !== lastDaily),
    },
  };
}

/** The present missions, and the achievements, that these deeds newly earn. */
export function goalsMet(career: Career, { flight, totals }: Deeds): Goal[] {
  const open = [...presentMissions(career), ...ACHIEVEMENTS.filter(({ id }) => !career.medals.includes(id))];
  return open.filter((goal) => goal.measure(flight, totals) >= goal.target);
}
