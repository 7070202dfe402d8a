import { JOURNEY_WORLD_NAMES } from '#sim/flyer/index.ts';
import { STAGE_LENGTH } from '#sim/flyer/journey/layout.ts';
import { JourneyRoute } from '#sim/flyer/journey/route.ts';
import { WORLD_DESIGNS } from '#sim/flyer/journey/worlds/index.ts';
import { onSide } from '#sim/flyer/world/way.ts';
import { seeds } from '../sim/flyer/sweep.ts';
import type { Bench } from './bench.ts';
import { measureView } from './flyer-view.ts';

const routes = seeds(400).map((seed) => ({ seed, route: new JourneyRoute(seed, false) }));

/** So many stages of every world in each of its weathers, from before their borders. */
export function visitsToEveryWeather(each: number) {
  return JOURNEY_WORLD_NAMES.flatMap((world) =>
    [...new Set(WORLD_DESIGNS[world].weather)].flatMap((weather, turn) =>
      routes
        .flatMap(({ seed, route }, index) => {
          const stage = route.stage([1, 2, 3][(index + turn) % 3]);
          return [-1, 1]
            .filter(
              (side) => onSide(stage.fork.worlds, side) === world && onSide(stage.weather, side) === weather,
            )
            .map((side) => ({ seed, side, from: stage.start - 200, to: stage.start + STAGE_LENGTH }));
        })
        .slice(0, each),
    ),
  );
}

/** The chunk that is built meanwhile holds both roads of the first fork. */
export function openingOfEveryWorld() {
  const opening = (world) => routes.find(({ route }) => route.stage(0).fork.worlds[0] === world).seed;
  return Object.fromEntries(JOURNEY_WORLD_NAMES.map((world) => [world, [opening(world), 190, 390]]));
}

export default function journeyView(bench: Bench) {
  return measureView(bench, 'journey', {
    visits: visitsToEveryWeather(bench.full ? 8 : 1),
    // The last of these builds a climb, and the signs of a fork into two worlds.
    stretches: { ...openingOfEveryWorld(), climb: ['s0', 790, 990] },
    chunks: bench.full ? 1000 : 300,
  });
}
