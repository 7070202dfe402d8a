import type { MoverModel } from '#flyer/view/objects/mover-models.ts';
import { BACKDROP_ROWS, isLotCrossed, type PlacedProp, propsOnLot } from '#flyer/view/scenery/backdrop.ts';
import { SIDE_SIGNS } from '#flyer/view/scenery/chunk-builder.ts';
import { WATER_LEVEL } from '#flyer/view/scenery/details.ts';
import { GROUND_ROWS, groundPosition } from '#flyer/view/scenery/ground.ts';
import type { ChunkWork, CourseLand, Footing } from '#flyer/view/scenery/landscape.ts';
import { isVergeFree, VERGE_STEP } from '#flyer/view/scenery/verge.ts';
import { type FlyerWorld, KERB_OFFSET } from '#flyer/view/scenery/world-look.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import { nextUnit, seededRandom } from '#sim/core/random.ts';
import {
  CHUNK_LENGTH,
  type Chunk,
  floorAlong,
  HALF_WIDTH,
  headingAlong,
  type Prop,
} from '#sim/flyer/index.ts';
import type { JourneyCourse } from '#sim/flyer/journey/course.ts';
import { blankWay } from '#sim/flyer/world/way.ts';
import { hasJourneyWorld, journeyArt, loadJourneyWorld } from '#worlds/journey-worlds.ts';
import { addForkSigns, holdsFork } from './fork-signs.ts';
import { HalfSection } from './half-section.ts';
import { addHills, hillProfile, hillY } from './hills.ts';
import { regionLook } from './regions.ts';
import { addDivide, addFloor, type FloorProfile, floorProfile } from './valley-floor.ts';

/** Nothing stands on a verge that is steeper than this. */
const STEEPEST_VERGE = 0.45;
/** Rock stands in rows against a cliff that is this high: how far along its chunk each row is, and a rock's size. */
const BUTTRESSES = { leastStep: 20, rows: [148, 172], width: 26, depth: 30 };
const way = blankWay();

/** On a headland the coast has no surf. */
function lookAbove(look: FlyerWorld, ground: number): FlyerWorld {
  return look.isSea && ground > 0.5 ? { ...look, isSea: false } : look;
}

/** A journey's land: ways that widen, part and step, between hills. */
export class JourneyLandscape implements CourseLand {
  readonly seed: string;
  readonly name: string;
  readonly has = hasJourneyWorld;
  readonly load = loadJourneyWorld;
  readonly #course: JourneyCourse;
  /** Chooses the seed's own noise. */
  readonly #layer: number;

  constructor(course: JourneyCourse) {
    this.seed = course.seed;
    this.name = `${course.calm ? 'calm' : 'journey'} ${course.seed}`;
    this.#course = course;
    this.#layer = 240 * nextUnit(seededRandom(course.seed, 'land'));
  }

  footingOf({ distance, offset, world, position }: Prop): Footing {
    const ground = Math.min(position.y, this.#course.wayAt(way, distance, offset).ground);
    return this.#footing(regionLook(this.#course, world, distance), ground, distance, offset);
  }

  moverModel({ world, kind }: PlacedProp): MoverModel | undefined {
    return journeyArt(world).movers?.[kind];
  }

  showsWater({ bend }: Chunk): boolean {
    return Math.min(bend.ground, bend.ground + bend.step) < 5;
  }

  hasWriting(chunk: Chunk): boolean {
    return holdsFork(chunk, this.#course.route.stageAt(chunk.start).fork);
  }

  *build(work: ChunkWork): BuildSteps {
    yield* addForkSigns(work, this.#course.route.stageAt(work.chunk.start).fork);
    yield* this.#buttresses(work);
    work.startTier();
    for (let step = 0; step < CHUNK_LENGTH / VERGE_STEP; step++)
      for (const side of SIDE_SIGNS) yield* this.#verges(work, step, side);
    work.startTier();
    yield* this.buildLand(work);
    for (const [row, { lots }] of BACKDROP_ROWS.entries())
      for (let lot = 0; lot < lots; lot++)
        for (const side of SIDE_SIGNS) yield* this.#backdrop(work, row, lot, side);
  }

  /** The floor and the hills, a row at a time. */
  *buildLand({ builder, chunk, startPart }: ChunkWork): BuildSteps {
    const layer = this.#layer;
    const sectionsAt = (row: number): HalfSection[] =>
      SIDE_SIGNS.map(
        (side) => new HalfSection(this.#course, chunk.start + (row * CHUNK_LENGTH) / GROUND_ROWS, side),
      );
    let near = sectionsAt(0);
    let nearHills = near.map((section) => hillProfile(chunk, section, layer));
    for (let row = 1; row <= GROUND_ROWS; row++) {
      const far = sectionsAt(row);
      const whole = [near, far].every(
        ([left, right]) => left!.way.centre === 0 && left!.from === right!.from && left!.to === right!.to,
      );
      const floors: [FloorProfile, FloorProfile][] = [];
      startPart();
      for (let half = whole ? 1 : 0; half < 2; half++) {
        floors.push([
          floorProfile(chunk, near[half]!, layer, whole),
          floorProfile(chunk, far[half]!, layer, whole),
        ]);
        yield* addFloor(builder, ...floors.at(-1)!);
        yield;
      }
      if (!whole) yield* addDivide(builder, floors[0]!, floors[1]!);
      const farHills = far.map((section) => hillProfile(chunk, section, layer));
      for (const [half, hills] of farHills.entries()) {
        startPart();
        yield* addHills(builder, nearHills[half]!, hills, layer);
      }
      [near, nearHills] = [far, farHills];
    }
  }

  #footing(look: FlyerWorld, ground: number, distance: number, side: number): Footing {
    const weather = this.#course.route.weatherAt(distance, side);
    return { look: lookAbove(look, ground), ground, sunless: weather !== 'clear' && weather !== 'mist' };
  }

  /** They break up the face of a cliff that is climbed, and stay under the floor, out of a plane's reach. */
  *#buttresses(work: ChunkWork): BuildSteps {
    const { builder, chunk } = work;
    const { leastStep, rows, width, depth } = BUTTRESSES;
    if (chunk.bend.step < leastStep) return;
    for (const row of rows)
      for (const side of SIDE_SIGNS) {
        const section = new HalfSection(this.#course, chunk.start + row, side);
        for (let out = width / 2; out < section.foot + width; out += 0.9 * width) {
          work.startPart();
          const along = row + builder.between(-5, 5);
          const front = along - depth / 2;
          const ground = this.#course.track.groundAt(chunk.start + front) - 2;
          const height = (floorAlong(chunk.bend, front) - ground) * builder.between(0.7, 0.95) - 3;
          const position = groundPosition(chunk.bend, along, side * out).setY(ground);
          const place = { id: 0, world: section.world, distance: section.distance, position };
          const rock = {
            kind: 'cliff',
            size: [width, height, depth],
            yaw: builder.between(-0.3, 0.3),
          } as const;
          for (const prop of propsOnLot(builder, chunk, rock, place))
            yield* work.addBackdrop(prop, this.#footing(section.look, ground, section.distance, side));
        }
      }
  }

  *#backdrop(work: ChunkWork, row: number, lot: number, side: number): BuildSteps {
    const { builder, chunk } = work;
    const { offset, lots } = BACKDROP_ROWS[row]!;
    work.startPart();
    const along = ((lot + builder.between(0.3, 0.7)) * CHUNK_LENGTH) / lots;
    const section = new HalfSection(this.#course, chunk.start + along, side);
    const landmark = section.look.landmark(builder, row, 0);
    if (!landmark || isLotCrossed(chunk, row, section.distance)) return;
    const [width, , depth] = landmark.size;
    const ends = SIDE_SIGNS.map(
      (end) => new HalfSection(this.#course, section.distance + (end * depth) / 2, side),
    );
    const edge = Math.max(section.edge, ...ends.map((end) => end.edge));
    const across = edge - HALF_WIDTH + offset * builder.between(1, 1.2);
    const under = ends.flatMap((end) =>
      SIDE_SIGNS.map((hand) => hillY(end, across + (hand * width) / 2 - end.foot, this.#layer)),
    );
    // On a slope it stands on the lowest ground under it.
    const lowest = Math.min(...under);
    if (landmark.kind === 'ship' && Math.max(...under) > WATER_LEVEL) return;
    const ground = section.look.isSea ? Math.max(0, lowest) : lowest;
    const position = groundPosition(chunk.bend, along, side * across).setY(ground);
    const place = { id: lot, world: section.world, distance: section.distance, position };
    for (const prop of propsOnLot(builder, chunk, landmark, place))
      yield* work.addBackdrop(prop, this.#footing(section.look, ground, section.distance, side));
  }

  /** Both verges of one way of a fork, or one verge of the only way. */
  *#verges({ builder, chunk, startPart }: ChunkWork, step: number, half: number): BuildSteps {
    const along = (step + 0.5) * VERGE_STEP;
    const distance = chunk.start + along;
    const section = new HalfSection(this.#course, distance, half);
    const { centre, ground, left, right } = section.way;
    const [before, after] = SIDE_SIGNS.map(
      (end) => this.#course.wayAt(way, distance + (end * VERGE_STEP) / 2, half).ground,
    );
    const slope = (after! - before!) / VERGE_STEP;
    const { look, sunless = false } = this.#footing(section.look, ground, distance, half);
    const onShore = section.from.isSea !== section.to.isSea && section.share > 0.25 && section.share < 0.75;
    if (Math.abs(slope) > STEEPEST_VERGE || onShore) return;
    const at = groundPosition(chunk.bend, along, centre).setY(ground).toArray();
    const turn = [0, -headingAlong(chunk.bend, along), 0] as const;
    const isFree = (offset: number): boolean => isVergeFree(chunk, distance, centre + offset);
    for (const side of SIDE_SIGNS) {
      const halfWidth = side < 0 ? centre - left : right - centre;
      // An inner verge needs ways that have parted by more than their strips.
      if (side !== half && (centre === 0 || halfWidth < HALF_WIDTH - 0.01)) continue;
      const kerb = halfWidth + KERB_OFFSET - HALF_WIDTH;
      startPart();
      builder.groundLevel = ground;
      builder.sunless = sunless;
      builder.within({ at, turn }, () =>
        builder.within({ turn: [Math.atan(slope), 0, 0] }, () =>
          look.verge(builder, { step, side, distance, kerb, ground, inner: side !== half, isFree }),
        ),
      );
      yield;
    }
  }
}
