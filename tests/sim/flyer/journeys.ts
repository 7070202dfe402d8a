// Journey's proofs: the tests run them on a sample of seeds, and the full bench on all.
import { Autopilot, FLIGHT_TICKS_PER_SECOND, Flight, SKILLS } from '#sim/flyer/index.ts';
import { JourneyRoute } from '#sim/flyer/journey/route.ts';
import { blankWay } from '#sim/flyer/world/way.ts';
import { rapier } from './stage.ts';

/** One journey by the autopilot. `heard` gives its events of one type. */
export function journey(seed, goal, { skill = SKILLS.ace, plane, mode = 'journey', course, ...habits } = {}) {
  const flight = new Flight(rapier, mode, { seed, goal, plane }, {}, 3, course);
  const pilot = new Autopilot(flight, skill, 0, habits);
  const events = [];
  while (!flight.finished) {
    const command = pilot.command();
    flight.step(command ? [{ ...command, tick: flight.tick, player: 0 }] : []);
    if (flight.events.length > 0) events.push(...flight.events);
  }
  const [{ phase, furthest, tally, score }] = flight.planes;
  return {
    seed,
    ...phase.ending,
    distance: furthest,
    seconds: flight.tick / FLIGHT_TICKS_PER_SECOND,
    score,
    tally,
    hash: flight.hash(),
    heard: (type) => events.filter((event) => event.type === type),
  };
}

/** A run that spent a shield hit something, and does not count. */
export function isFlawless({ outcome, tally }) {
  return outcome === 'finished' && tally.knocks === 0 && tally.missed === 0;
}

/** The worlds of the first 6 km, for each of the four ways through its two forks into different worlds. */
export function earlyWorlds(seed) {
  const route = new JourneyRoute(seed, false);
  return [-1, 1].flatMap((first) =>
    [-1, 1].map((second) =>
      Array.from(
        { length: 61 },
        (_, at) => route.wayAt(blankWay(), at * 100, at < 40 ? first : second).world,
      ).filter((world, at, all) => world !== all[at - 1]),
    ),
  );
}
