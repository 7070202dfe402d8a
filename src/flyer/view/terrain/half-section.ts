import { MathUtils } from 'three/webgpu';
import { WATER_LEVEL } from '#flyer/view/scenery/details.ts';
import { shoreShare } from '#flyer/view/scenery/ground.ts';
import { lerp } from '#sim/core/scalar.ts';
import type { JourneyWorld } from '#sim/flyer/index.ts';
import type { JourneyCourse } from '#sim/flyer/journey/course.ts';
import { WORLD_DESIGNS } from '#sim/flyer/journey/worlds/index.ts';
import { blankWay, type Way } from '#sim/flyer/world/way.ts';
import type { JourneyLook } from './journey-look.ts';
import { regionLook } from './regions.ts';

/** The level floor runs on this far beyond a way's outer edge, under its lining. */
const APRON = 22;
/** The same beyond its inner edge, in a fork. */
const INNER_APRON = 3;
/** The sea's bed has become a headland once it is this high. */
const SHORE_HEIGHT = 3;
/** How many of a world's strips follow the middle of a way. */
export const WAY_STRIPS = 4;

/** The left or the right half of a journey's land at one distance, where up to two worlds blend. */
export class HalfSection {
  readonly distance: number;
  /** -1 on the left, and 1 on the right. */
  readonly side: number;
  readonly way: Way;
  readonly from: JourneyLook;
  readonly to: JourneyLook;
  readonly share: number;
  /** The world that has the greater share. */
  readonly world: JourneyWorld;
  /** How far from the track's middle the way's outer edge lies, and where the level floor starts and ends. */
  readonly edge: number;
  readonly brink: number;
  readonly foot: number;
  /** From 0 at the level of the sea to 1 above its shore. */
  readonly dryness: number;

  constructor(course: JourneyCourse, distance: number, side: number) {
    const { from, to, share } = course.blendAt(distance, side);
    const way = course.wayAt(blankWay(), distance, side);
    this.distance = distance;
    this.side = side;
    this.way = way;
    this.from = regionLook(course, from, distance);
    this.to = regionLook(course, to, distance);
    this.share = share;
    this.world = share < 0.5 ? from : to;
    this.edge = side < 0 ? -way.left : way.right;
    this.brink = Math.max(0, (side < 0 ? -way.right : way.left) - INNER_APRON);
    this.foot = this.edge + APRON;
    this.dryness = MathUtils.smoothstep(way.ground, 0, SHORE_HEIGHT);
  }

  get look(): JourneyLook {
    return this.share < 0.5 ? this.from : this.to;
  }

  /** The y of the floor beside the strips. */
  get floor(): number {
    return this.stripY(WAY_STRIPS - 1);
  }

  mixed(read: (look: JourneyLook) => number, share = this.share): number {
    return share === 0 ? read(this.from) : lerp(read(this.from), read(this.to), share);
  }

  stripY(strip: number): number {
    const depth = ({ ground, isSea }: JourneyLook): number =>
      ground[strip]!.y * (isSea ? 1 - this.dryness : 1);
    const y = this.way.ground + this.mixed(depth, shoreShare(this.from, this.to, this.share));
    return WORLD_DESIGNS[this.world].surface === 'cloud' ? Math.max(y, WATER_LEVEL / 2) : y;
  }
}
