import { nextBetween, nextInteger, nextUnit, type Random, seededRandom } from '#sim/core/random.ts';
import { CHUNK_LENGTH, LINING_OFFSET } from './corridor.ts';
import { PROP_KINDS, type PropKindName } from './kinds/index.ts';
import { makeProp, type Prop } from './props.ts';
import type { Crossing } from './site.ts';
import type { XyzTuple } from './solids.ts';
import type { Track } from './track.ts';
import { type JourneyWorld, type WorldBlend, worldBlendAt } from './worlds.ts';

export const LOTS = 8;
export const LOT_LENGTH = CHUNK_LENGTH / LOTS;
/** Ids here are negative, apart from the set pieces', and leave room for chunks behind the start. */
const IDS_BEFORE_THE_START = 1000;

interface Lot {
  readonly kind: PropKindName;
  readonly size: XyzTuple;
  readonly setback: number;
}

interface FilledLot extends Lot {
  /** Counts through a chunk's lots, left and right in turn. */
  readonly place: number;
  readonly distance: number;
  readonly side: number;
  readonly world: JourneyWorld;
  readonly variant: number;
}

/** What a course tells of the land that its lots are on. */
interface LotLand {
  blendAt(distance: number, side: number): WorldBlend;
  floorAt(distance: number): number;
  isVacant?(distance: number, random: Random): boolean;
}

/** What stands on one lot, given the height of the corridor's floor there. */
const LININGS: Record<JourneyWorld, (random: Random, floor: number) => Lot | null> = {
  city(random, floor) {
    const tall = nextUnit(random);
    const height = floor + 16 + 46 * tall * tall;
    const size: XyzTuple = [nextBetween(random, 15, 21), height, nextBetween(random, 17, 22)];
    return { kind: 'tower', size, setback: nextBetween(random, 0, 3) };
  },
  canyon(random, floor) {
    const size: XyzTuple = [
      nextBetween(random, 26, 38),
      floor + nextBetween(random, 24, 46),
      nextBetween(random, 32, 38),
    ];
    return { kind: 'cliff', size, setback: nextBetween(random, 0.5, 6) };
  },
  coast(random, floor) {
    if (nextUnit(random) > 0.45) return null;
    const width = nextBetween(random, 9, 18);
    const size: XyzTuple = [width, floor + nextBetween(random, 9, 32), width];
    return { kind: 'seaStack', size, setback: nextBetween(random, 0, 16) };
  },
  peaks(random, floor) {
    if (nextUnit(random) > 0.75) return null;
    const width = nextBetween(random, 28, 42);
    const size: XyzTuple = [width, floor + nextBetween(random, 34, 78), width];
    return { kind: 'crag', size, setback: nextBetween(random, 0, 6) };
  },
  forest(random, floor) {
    const width = nextBetween(random, 8, 13);
    const size: XyzTuple = [width, floor + nextBetween(random, 52, 70), width];
    return { kind: 'trunk', size, setback: width / 2 + nextBetween(random, 0, 8) };
  },
  clouds(random, floor) {
    if (nextUnit(random) > 0.4) return null;
    const width = nextBetween(random, 18, 30);
    const size: XyzTuple = [width, floor + width + nextBetween(random, 0, 30), width];
    return { kind: 'thunderhead', size, setback: nextBetween(random, 0, 18) };
  },
};

/** Whether a lot must stay empty for something that crosses the corridor. */
function isCrossed(crossings: readonly Crossing[], distance: number, depth: number): boolean {
  return crossings.some((gap) => Math.abs(gap.distance - distance) < (gap.width + depth) / 2);
}

/** `place` counts up to `places` in each chunk. */
export function liningId(chunk: number, places: number, place: number): number {
  return -1 - Math.abs(chunk * places + place + IDS_BEFORE_THE_START);
}

/** What stands on a chunk's lots. The order of the random draws is part of every seed's course. */
export function fillLots(
  seed: string,
  index: number,
  crossings: readonly Crossing[],
  land: LotLand,
): FilledLot[] {
  const random = seededRandom(seed, 'lining', index);
  const lots: FilledLot[] = [];
  for (let place = 0; place < 2 * LOTS; place++) {
    const distance = index * CHUNK_LENGTH + ((place >> 1) + 0.5) * LOT_LENGTH;
    const side = place % 2 === 0 ? -1 : 1;
    if (land.isVacant?.(distance, random)) continue;
    const { from, to, share } = land.blendAt(distance, side);
    const world = nextUnit(random) < share ? to : from;
    const lot = LININGS[world](random, land.floorAt(distance));
    if (!lot || isCrossed(crossings, distance, lot.size[2])) continue;
    const { kind, size, setback } = lot;
    const variant = nextInteger(random, 0, PROP_KINDS[kind].variants - 1);
    lots.push({ kind, size, setback, place, distance, side, world, variant });
  }
  return lots;
}

/** The walls of the corridor: out of the plane's reach, since its edges push back first. */
export function buildLining(
  seed: string,
  track: Track,
  index: number,
  crossings: readonly Crossing[],
): Prop[] {
  const land: LotLand = { blendAt: worldBlendAt, floorAt: (distance) => track.floorAt(distance) };
  return fillLots(seed, index, crossings, land).map((lot) => {
    const { kind, distance, size, variant } = lot;
    const offset = lot.side * (LINING_OFFSET + lot.setback + size[0] / 2);
    const id = liningId(index, 2 * LOTS, lot.place);
    return makeProp(track, id, lot.world, { kind, distance, offset, size, variant });
  });
}
