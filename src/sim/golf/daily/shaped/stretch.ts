// One stretch of a generated hole, and the things that can be put on it.
import { nextBetween, type Random } from '#sim/core/random.ts';
import { roundTo, wrap } from '#sim/core/scalar.ts';
import { cos, DEGREE, sin } from '#sim/core/trig.ts';
import type {
  FloorSurface,
  Hill,
  Outline,
  Patch,
  Piece,
  PlanPoint,
  SpacePoint,
  Terrace,
  Wall,
} from '#sim/golf/course/course.ts';
import type { Mirror } from '#sim/golf/daily/template.ts';

const BLOB_POINTS = 5;

/** Where a stretch starts, and the way that it runs. A mirror of -1 swaps its left and right. */
export interface StretchFrame {
  readonly at: PlanPoint;
  readonly y: number;
  readonly heading: number;
  readonly mirror: Mirror;
}

/** Metres to the right of a stretch's middle, and ahead of its start. */
export type Offset = readonly [aside: number, ahead: number];

/** The lists that stretches add to. The first three belong to the green that is being drawn. */
export interface Furnishings {
  readonly hills: Hill[];
  readonly terraces: Terrace[];
  readonly islands: Outline[];
  readonly patches: Patch[];
  readonly walls: Wall[];
  readonly pieces: Piece[];
}

/** To a centimetre, which keeps links short and numbers easy to edit. */
export function centimetres(metres: number): number {
  return roundTo(metres, 100) + 0;
}

export class Stretch {
  readonly frame: StretchFrame;
  readonly #lists: Furnishings;
  readonly #random: Random;

  constructor(frame: StretchFrame, lists: Furnishings, random: Random) {
    this.frame = frame;
    this.#lists = lists;
    this.#random = random;
  }

  point([aside, ahead]: Offset): PlanPoint {
    const { at, heading, mirror } = this.frame;
    const [east, north] = [sin(heading * DEGREE), cos(heading * DEGREE)];
    return [
      centimetres(at[0] + ahead * east + mirror * aside * north),
      centimetres(at[1] - ahead * north + mirror * aside * east),
    ];
  }

  /** `rise` is above the stretch's floor. */
  pointInSpace(offset: Offset, rise = 0): SpacePoint {
    const [x, z] = this.point(offset);
    return [x, centimetres(this.frame.y + rise), z];
  }

  /** Its `heading` is from the way that the stretch runs. */
  piece(tile: string, offset: Offset, { heading = 0, ...options }: Partial<Piece> = {}): this {
    const turned = wrap(Math.round(this.frame.heading + this.frame.mirror * heading), 360) + 0;
    this.#lists.pieces.push({
      tile,
      position: this.point(offset),
      ...(turned && { heading: turned }),
      ...options,
    });
    return this;
  }

  hill(offset: Offset, radius: number, height: number): this {
    this.#lists.hills.push({ at: this.point(offset), radius, height });
    return this;
  }

  /** Raises all of the green that lies beyond a line across it. */
  terrace(ahead: number, height: number, blend: number): this {
    const corners: Offset[] = [
      [-15, ahead],
      [15, ahead],
      [15, ahead + 20],
      [-15, ahead + 20],
    ];
    this.#lists.terraces.push({ outline: corners.map((corner) => this.point(corner)), height, blend });
    return this;
  }

  patch(surface: FloorSurface, offset: Offset, radii: Offset): this {
    this.#lists.patches.push({ ...this.#blob(offset, radii), surface });
    return this;
  }

  island(offset: Offset, radii: Offset): this {
    this.#lists.islands.push(this.#blob(offset, radii));
    return this;
  }

  wall(...offsets: Offset[]): this {
    const points = offsets.map((offset) => this.point(offset));
    this.#lists.walls.push({ points, ...(points.length > 2 && { smooth: true }) });
    return this;
  }

  /** An uneven oval, never larger than its radii. */
  #blob([aside, ahead]: Offset, [across, along]: Offset): Outline {
    const start = nextBetween(this.#random, 0, 360);
    const outline = Array.from({ length: BLOB_POINTS }, (_, index) => {
      const angle = (start + (360 * index) / BLOB_POINTS) * DEGREE;
      const size = nextBetween(this.#random, 0.8, 1);
      return this.point([aside + size * across * cos(angle), ahead + size * along * sin(angle)]);
    });
    return { outline, smooth: true };
  }
}
