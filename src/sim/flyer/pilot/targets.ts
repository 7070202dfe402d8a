// The daily flight's medal targets: what simulated pilots score on that day's course.
import { FLYER_GAMES, type FlightMatch } from '#sim/flyer/game.ts';
import { dailyFlightMode, dailySeed } from '#sim/flyer/seeds.ts';
import { Match } from '#sim/match/match.ts';
import type { Rapier } from '#sim/physics/rapier.ts';
import { Autopilot } from './autopilot.ts';
import type { FlyingStyle } from './navigator.ts';
import { SKILLS, type SkillName } from './skills.ts';

interface MedalFlight {
  readonly metres: number;
  readonly style: FlyingStyle;
  /** The first of these who scores well over the medal before sets the target. */
  readonly pilots: readonly SkillName[];
}

const MEDAL_FLIGHTS: readonly MedalFlight[] = [
  { metres: 1200, style: 'safe', pilots: ['novice', 'casual', 'steady', 'ace'] },
  { metres: 3000, style: 'safe', pilots: ['casual', 'steady', 'ace'] },
  { metres: 5000, style: 'bold', pilots: ['steady', 'ace'] },
];
/** It is odd, so that the median is a flight that was flown. */
const ATTEMPTS = 5;
/** Bronze must take more than the first few rings, which lie dead ahead. */
const LEAST_TARGET = 800;
const LEAST_STEP = 1.25;
const ROUNDED_TO = 50;

/** The flight has no goal, which would bank a journey's pot as no player can. */
function scoreAfter(
  rapier: Rapier,
  day: string,
  { metres, style }: MedalFlight,
  pilot: SkillName,
  attempt: number,
): number {
  const game = FLYER_GAMES[dailyFlightMode(day)];
  const match: FlightMatch = new Match(game, rapier, { setup: { seed: dailySeed(day) } });
  match.addSource(new Autopilot(match.sim, SKILLS[pilot], 0, { style, attempt }));
  const plane = match.sim.planes[0]!;
  while (!match.ended && plane.furthest < metres) match.step();
  match.dispose();
  return plane.score;
}

function medianScore(rapier: Rapier, day: string, flight: MedalFlight, pilot: SkillName): number {
  const scores = Array.from({ length: ATTEMPTS }, (_, attempt) =>
    scoreAfter(rapier, day, flight, pilot, attempt),
  );
  const median = scores.sort((a, b) => a - b)[(ATTEMPTS - 1) / 2]!;
  return Math.floor(median / ROUNDED_TO) * ROUNDED_TO;
}

/** The least points for bronze, silver and gold. The same day gives the same answer on any machine. */
export function flightTargets(rapier: Rapier, day: string): [number, number, number] {
  let last = 0;
  const [bronze, silver, gold] = MEDAL_FLIGHTS.map((flight) => {
    const least = Math.max(LEAST_TARGET, last * LEAST_STEP);
    let best = 0;
    for (const pilot of flight.pilots)
      if (best < least) best = Math.max(best, medianScore(rapier, day, flight, pilot));
    last = best;
    return best;
  });
  return [bronze!, silver!, gold!];
}
