// What stands just beyond the edges of a journey's ways: the walls on both sides, and the ridge within a fork.
import { nextBetween, nextInteger, nextUnit, seededRandom } from '#sim/core/random.ts';
import { CHUNK_LENGTH, HALF_WIDTH, LINING_OFFSET } from '#sim/flyer/world/corridor.ts';
import { PROP_KINDS } from '#sim/flyer/world/kinds/index.ts';
import { fillLots, LOT_LENGTH, LOTS, liningId } from '#sim/flyer/world/lining.ts';
import { makeProp, type Prop } from '#sim/flyer/world/props.ts';
import type { Crossing } from '#sim/flyer/world/site.ts';
import { blankWay, type Way } from '#sim/flyer/world/way.ts';
import type { JourneyRoute } from './route.ts';

/** From a way's edge to its lining: beyond any wingtip. */
const MARGIN = LINING_OFFSET - HALF_WIDTH;
const RIDGE_LOTS = 4;
const RIDGE_DEPTH = CHUNK_LENGTH / RIDGE_LOTS + 6;
const NARROWEST_RIDGE = 8;
const PLACES = 2 * LOTS + RIDGE_LOTS;
/** A fork has two ways to draw, so its walls leave this share of their lots empty. */
const FORK_GAPS = 0.4;

/** One way all along something that stands beside it. */
function waysBeside(route: JourneyRoute, distance: number, depth: number, side: number): Way[] {
  return [-0.6, -0.3, 0, 0.3, 0.6].map((share) => route.wayAt(blankWay(), distance + share * depth, side));
}

function buildWalls(
  seed: string,
  route: JourneyRoute,
  index: number,
  crossings: readonly Crossing[],
): Prop[] {
  const lots = fillLots(seed, index, crossings, {
    blendAt: (distance, side) => route.blendAt(distance, side),
    floorAt: () => 0,
    isVacant: (distance, random) => Boolean(route.forkAt(distance)) && nextUnit(random) < FORK_GAPS,
  });
  return lots.map(
    ({ kind, size: [width, height, depth], setback, place, distance, side, world, variant }) => {
      const ways = waysBeside(route, distance, Math.max(depth, LOT_LENGTH), side);
      const edge = Math.max(...ways.map(({ left, right }) => (side < 0 ? -left : right)));
      // On a slope it stands on the lowest ground under it, and is taller by the rest.
      const y = Math.min(...ways.map(({ ground }) => ground));
      const rise = Math.max(...ways.map(({ ground }) => ground)) - y;
      return makeProp(route.track, liningId(index, PLACES, place), world, {
        kind,
        distance,
        offset: side * (edge + MARGIN + setback + width / 2),
        y,
        size: [width, height + rise, depth],
        variant,
      });
    },
  );
}

/** Rock that hides each way of a fork from the other, and the step in the ground between them. */
function buildRidge(seed: string, route: JourneyRoute, index: number): Prop[] {
  const random = seededRandom(seed, 'ridge', index);
  const props: Prop[] = [];
  for (let lot = 0; lot < RIDGE_LOTS; lot++) {
    const distance = (index + (lot + 0.5) / RIDGE_LOTS) * CHUNK_LENGTH;
    const fork = route.forkAt(distance);
    if (!fork) continue;
    const half = Math.min(...waysBeside(route, distance, RIDGE_DEPTH, 1).map(({ left }) => left)) - MARGIN;
    if (2 * half < NARROWEST_RIDGE) continue;
    const low = waysBeside(route, distance, RIDGE_DEPTH, -fork.highSide);
    const y = Math.min(...low.map(({ ground }) => ground));
    const top = route.wayAt(blankWay(), distance, fork.highSide).ground + nextBetween(random, 8, 20);
    props.push(
      makeProp(route.track, liningId(index, PLACES, 2 * LOTS + lot), low[2]!.world, {
        kind: 'cliff',
        distance,
        offset: 0,
        y,
        size: [2 * half, top - y, RIDGE_DEPTH],
        variant: nextInteger(random, 0, PROP_KINDS.cliff.variants - 1),
      }),
    );
  }
  return props;
}

export function buildJourneyLining(
  seed: string,
  route: JourneyRoute,
  index: number,
  crossings: readonly Crossing[],
): Prop[] {
  return [...buildWalls(seed, route, index, crossings), ...buildRidge(seed, route, index)];
}
