// The flyer's missions and achievements. Each one that is done earns a medal.
import type { MessageDescriptor } from '@lingui/core';
import { type FlightPlan, flightModeOf } from '#flyer/play/plan.ts';
import { formatUnit } from '#i18n/format.ts';
import { i18n } from '#i18n/i18n.ts';
import { FLIGHT_TICKS_PER_SECOND, type FlightMode, type Plane, type Tally } from '#sim/flyer/index.ts';
import { CAREER, type Career, type Totals } from './career.ts';

/** A classic flight has none of these. */
type GambleFigure = 'banks' | 'bestBank' | 'bestMultiplier' | 'gaps' | 'skimSeconds';

/** What goals are measured by: one flight, and every flight with that one counted in. */
interface GoalStats {
  readonly mode: FlightMode;
  readonly flight: Readonly<
    Tally & Partial<Record<GambleFigure, number>> & { distance: number; score: number }
  >;
  readonly totals: Totals;
}

export interface FlightGoal {
  /** Saves hold it, so it never changes. */
  readonly id: string;
  /** It may use the target as `n`, or as `distance`. */
  readonly text: MessageDescriptor;
  readonly target: number;
  /** The one mode in which it can be done, if it names places or points. */
  readonly only?: FlightMode;
  /** `flight` is absent between flights. */
  measure(flight: GoalStats['flight'] | undefined, totals: Totals): number;
}

function inOneFlight(what: keyof GoalStats['flight'], target: number, text: MessageDescriptor): FlightGoal {
  return { id: `${what}-${target}`, text, target, measure: (flight) => flight?.[what] ?? 0 };
}

function inAll(what: keyof Totals, target: number, text: MessageDescriptor): FlightGoal {
  return { id: `total-${what}-${target}`, text, target, measure: (_, totals) => totals[what] };
}

const MISSION_TEXT = {
  rings: /*i18n*/ { id: '{n, plural, one {Fly through # ring} other {Fly through # rings}}' },
  bullseyes: /*i18n*/ { id: '{n, plural, one {Hit # bullseye} other {Hit # bullseyes}}' },
  bestStreak: /*i18n*/ { id: '{n, plural, one {Take # ring in a row} other {Take # rings in a row}}' },
  stars: /*i18n*/ { id: '{n, plural, one {Collect # star} other {Collect # stars}}' },
  distance: /*i18n*/ { id: 'Fly {distance}' },
  score: /*i18n*/ { id: 'Score {n, number}' },
  rolls: /*i18n*/ {
    id: '{n, plural, =2 {Barrel roll twice} one {Barrel roll once} other {Barrel roll # times}}',
  },
  powers: /*i18n*/ { id: '{n, plural, one {Grab # power-up} other {Grab # power-ups}}' },
  nearMisses: /*i18n*/ { id: '{n, plural, one {Make # near miss} other {Make # near misses}}' },
  banks: /*i18n*/ { id: '{n, plural, one {Bank at # gate} other {Bank at # gates}}' },
  bestBank: /*i18n*/ { id: 'Bank {n, number} at once' },
  bestMultiplier: /*i18n*/ { id: 'Reach a multiplier of ×{n, number}' },
  gaps: /*i18n*/ { id: '{n, plural, one {Thread # gap} other {Thread # gaps}}' },
  skimSeconds: /*i18n*/ { id: '{n, plural, one {Skim for # second} other {Skim for # seconds}}' },
};

function mission(what: keyof typeof MISSION_TEXT, target: number): FlightGoal {
  return inOneFlight(what, target, MISSION_TEXT[what]);
}

/** Classic's three series: accuracy, range and daring. The first that is not yet done in each is a present mission. */
const MISSIONS: readonly (readonly FlightGoal[])[] = [
  [
    mission('rings', 5),
    mission('bullseyes', 6),
    mission('bestStreak', 10),
    mission('stars', 40),
    mission('bullseyes', 20),
    mission('bestStreak', 20),
    mission('rings', 60),
    mission('bestStreak', 35),
  ],
  [
    mission('distance', 600),
    mission('score', 3000),
    mission('distance', 2000),
    mission('score', 10_000),
    mission('distance', 4000),
    mission('score', 25_000),
    mission('distance', 7000),
    mission('score', 60_000),
  ],
  [
    mission('rolls', 2),
    mission('powers', 2),
    mission('nearMisses', 2),
    mission('rolls', 10),
    mission('powers', 5),
    mission('nearMisses', 6),
    mission('powers', 9),
    mission('nearMisses', 12),
  ],
];

function journeySeries(...steps: readonly Parameters<typeof mission>[]): FlightGoal[] {
  return steps.map((step) => mission(...step)).map((goal) => ({ ...goal, id: `journey-${goal.id}` }));
}

/** Journey's three series: banking, range and daring. */
const JOURNEY_MISSIONS: readonly (readonly FlightGoal[])[] = [
  journeySeries(['banks', 1], ['bestBank', 4000], ['banks', 5], ['bestBank', 15_000], ['bestBank', 60_000]),
  journeySeries(
    ['distance', 1000],
    ['distance', 3000],
    ['score', 30_000],
    ['distance', 8000],
    ['score', 150_000],
  ),
  journeySeries(
    ['bestMultiplier', 2],
    ['skimSeconds', 10],
    ['gaps', 6],
    ['bestMultiplier', 6],
    ['bestMultiplier', 12],
  ),
];

export const FLYER_ACHIEVEMENTS: readonly (FlightGoal & { readonly name: MessageDescriptor })[] = [
  {
    name: /*i18n*/ { id: 'Red rocks' },
    only: 'classic',
    ...inOneFlight('distance', 1400, /*i18n*/ { id: 'Reach the canyon' }),
  },
  {
    name: /*i18n*/ { id: 'Sea air' },
    only: 'classic',
    ...inOneFlight('distance', 3000, /*i18n*/ { id: 'Reach the coast' }),
  },
  {
    name: /*i18n*/ { id: 'Dawn patrol' },
    only: 'classic',
    ...inOneFlight('distance', 4600, /*i18n*/ { id: 'Fly through the night' }),
  },
  {
    name: /*i18n*/ { id: 'Long haul' },
    ...inOneFlight('distance', 10_000, /*i18n*/ { id: 'Fly {distance} in one go' }),
  },
  { name: /*i18n*/ { id: 'On fumes' }, ...inOneFlight('rescues', 1, /*i18n*/ { id: 'Refuel in a glide' }) },
  {
    name: /*i18n*/ { id: 'Bounced', comment: 'A medal for surviving a hit.' },
    ...inOneFlight('knocks', 1, /*i18n*/ { id: 'Survive a hit with a shield' }),
  },
  {
    name: /*i18n*/ { id: 'Regular', comment: 'A medal: one who comes every day.' },
    ...inAll(
      'dailies',
      3,
      /*i18n*/ { id: '{n, plural, one {Fly the daily on # day} other {Fly the daily on # days}}' },
    ),
  },
  {
    name: /*i18n*/ { id: 'Frequent flyer' },
    ...inAll('distance', 50_000, /*i18n*/ { id: 'Fly {distance} in all' }),
  },
  {
    name: /*i18n*/ { id: 'Ringmaster' },
    ...inAll(
      'rings',
      500,
      /*i18n*/ { id: '{n, plural, one {Take # ring in all} other {Take # rings in all}}' },
    ),
  },
  {
    name: /*i18n*/ { id: 'Stargazer' },
    ...inAll(
      'stars',
      1000,
      /*i18n*/ { id: '{n, plural, one {Collect # star in all} other {Collect # stars in all}}' },
    ),
  },
  {
    name: /*i18n*/ { id: 'Paint scraper', comment: 'A medal for near misses.' },
    ...inAll(
      'nearMisses',
      50,
      /*i18n*/ { id: '{n, plural, one {Make # near miss in all} other {Make # near misses in all}}' },
    ),
  },
  {
    name: /*i18n*/ { id: 'medal.corkscrew', message: 'Corkscrew', comment: 'A medal for barrel rolls.' },
    ...inAll(
      'rolls',
      100,
      /*i18n*/ { id: '{n, plural, one {Barrel roll once in all} other {Barrel roll # times in all}}' },
    ),
  },
];

export const FLIGHT_GOALS: readonly FlightGoal[] = [
  ...MISSIONS.flat(),
  ...JOURNEY_MISSIONS.flat(),
  ...FLYER_ACHIEVEMENTS,
];

export function flightGoalText({ text, target }: FlightGoal): string {
  const distance = target < 1000 ? formatUnit(target, 'meter') : formatUnit(target / 1000, 'kilometer');
  return i18n._(text.id, { n: target, distance });
}

export function missionsOf(mode: FlightMode): typeof MISSIONS {
  return mode === 'classic' ? MISSIONS : JOURNEY_MISSIONS;
}

export function presentMissions({ medals }: Career, mode: FlightMode): FlightGoal[] {
  return missionsOf(mode).flatMap((series) => series.find(({ id }) => !medals.includes(id)) ?? []);
}

export function goalWithId(id: string): FlightGoal | undefined {
  return FLIGHT_GOALS.find((goal) => goal.id === id);
}

export function mapTotals(total: (what: keyof Totals) => number): Totals {
  const names = Object.keys(CAREER.initial.totals) as (keyof Totals)[];
  return Object.fromEntries(names.map((what) => [what, total(what)])) as Totals;
}

/** What one flight adds to the totals. Whether its day is a new one depends on the career. */
export function flightTotals({ tally: { rings, stars, nearMisses, rolls }, furthest }: Plane): Totals {
  return { distance: furthest, rings, stars, nearMisses, rolls, dailies: 0 };
}

export function goalStats({ totals, lastDaily }: Career, plan: FlightPlan, plane: Plane): GoalStats {
  const { mode, seed, date } = plan;
  const gamble = plane.journey?.gamble?.tally;
  const daring = gamble && { ...gamble, skimSeconds: gamble.skimTicks / FLIGHT_TICKS_PER_SECOND };
  // Daily seeds sort by date, so yesterday's flight in another tab does not make today new again.
  const added = { ...flightTotals(plane), dailies: Number(mode === 'daily' && !date && seed > lastDaily) };
  return {
    mode: flightModeOf(plan),
    flight: { ...plane.tally, ...daring, distance: plane.furthest, score: plane.score },
    totals: mapTotals((what) => totals[what] + added[what]),
  };
}

/** The present missions, and the achievements, that these stats newly earn. */
export function goalsMet(career: Career, { mode, flight, totals }: GoalStats): FlightGoal[] {
  const open = [
    ...presentMissions(career, mode),
    ...FLYER_ACHIEVEMENTS.filter(({ id, only = mode }) => only === mode && !career.medals.includes(id)),
  ];
  return open.filter((goal) => goal.measure(flight, totals) >= goal.target);
}
