// Draws a hole from tee to cup, as a turtle draws. Each step leaves a cross-section, and a green's outline is a
// smooth line up their right ends and back down their left ones.
import { nextBetween, type Random } from '#sim/core/random.ts';
import { cos, DEGREE, sin } from '#sim/core/trig.ts';
import type { Green, HoleShapes, Lane, PlanPoint } from '#sim/golf/course/course.ts';
import { centimetres, type Furnishings, type Offset, Stretch, type StretchFrame } from './stretch.ts';

/** Half the width of a lane, which gates and mills are built to span. */
const NECK = 0.45;
/** Half the width of a green where it starts, and between two stretches. */
const WAIST = 0.65;
const BEND_CHORD = 1.25;
const MAX_BEND_STEP = 38;

interface CrossSection {
  readonly left: PlanPoint;
  readonly right: PlanPoint;
  readonly isSharp: boolean;
}

/** A point on a lane's middle: an offset, and a rise above where the lane starts. */
export type LanePoint = readonly [aside: number, ahead: number, rise: number];

/** Leaves out the lists that are empty, as a file does. */
function withoutEmpty<Lists extends Record<string, readonly unknown[]>>(lists: Lists): Partial<Lists> {
  return Object.fromEntries(Object.entries(lists).filter(([, list]) => list.length > 0)) as Partial<Lists>;
}

export class Fairway {
  readonly #random: Random;
  readonly #greens: Green[] = [];
  readonly #lanes: Lane[] = [];
  readonly #lists: Furnishings = { hills: [], terraces: [], islands: [], patches: [], walls: [], pieces: [] };
  #frame: StretchFrame;
  #green!: { readonly y: number; readonly tail: PlanPoint; readonly sections: CrossSection[] };

  /** The tee is at the origin, `y` metres up. */
  constructor(random: Random, y: number) {
    this.#random = random;
    this.#frame = { at: [0, 0], y, heading: 0, mirror: 1 };
    this.#startGreen();
    this.here.piece('tee', [0, 0]);
    this.#stepTo(0.9, WAIST + 0.05);
  }

  get here(): Stretch {
    return new Stretch(this.#frame, this.#lists, this.#random);
  }

  /** To a hundredth. */
  vary(least: number, most: number): number {
    return centimetres(nextBetween(this.#random, least, most));
  }

  /** Mirrors what follows, or not, by the toss of a coin. */
  toss(): void {
    this.#frame = { ...this.#frame, mirror: this.vary(0, 1) < 0.5 ? 1 : -1 };
  }

  /** A stretch that swells to `half` on each side, or up to `swell` more, at 30% and 70% of its length. */
  court(length: number, half: number, swell = 0.25): Stretch {
    const start = this.here;
    for (const share of [0.3, 0.7]) {
      const [left, right] = [half + this.vary(0, swell), half + this.vary(0, swell)];
      this.#cross(share * length, (left + right) / 2, (right - left) / 2);
    }
    this.#stepTo(length, WAIST + this.vary(0.05, 0.25));
    return start;
  }

  /** A straight as wide as a lane, with a funnel at each end. The stretch starts where the straight does. */
  neck(length: number): Stretch {
    this.#stepTo(0.8, NECK, true);
    const start = this.here;
    this.#stepTo(length, NECK, true);
    this.#stepTo(0.8, WAIST + 0.1);
    return start;
  }

  bend(degrees: number): void {
    const steps = Math.ceil(degrees / MAX_BEND_STEP);
    const turn = degrees / steps;
    for (let step = 0; step < steps; step++) {
      this.#move([BEND_CHORD * sin((turn / 2) * DEGREE), BEND_CHORD * cos((turn / 2) * DEGREE)], turn);
      this.#cross(0, WAIST + 0.15);
    }
  }

  /** Notes that a terrace has changed the floor's height. */
  climb(rise: number): void {
    this.#move([0, 0], 0, rise);
  }

  /** Ends this green just ahead, and starts another some way off. */
  leap(to: Offset, turn: number, rise = 0): Stretch {
    this.#endGreen([0, WAIST]);
    this.#move(to, turn, rise);
    this.#startGreen();
    return this.here;
  }

  /** A lane from this green to the next. It should be level for a metre at each end. */
  lane(points: readonly LanePoint[], turn: number, options: Omit<Lane, 'points'> = {}): Stretch {
    const start = this.here;
    const line = points.map(([aside, ahead, rise]) => start.pointInSpace([aside, ahead], rise));
    this.#lanes.push({ points: line, ...options });
    const [aside, ahead, rise] = points.at(-1)!;
    this.leap([aside, ahead], turn, rise);
    return start;
  }

  /** The last stretch: an oval that leans to the right. It starts at the oval's middle. */
  oval(radius: number): Stretch {
    const lean = this.vary(0.15, 0.45);
    this.#cross(0.75 * radius, 0.9 * radius, lean / 2);
    this.#cross(1.6 * radius, 0.92 * radius, lean);
    this.#move([lean, 1.3 * radius], 0);
    return this.here;
  }

  /** Closes the oval of this radius. */
  finish(radius: number): HoleShapes {
    this.#endGreen([0.15, 1.1 * radius]);
    const { patches, walls, pieces } = this.#lists;
    return withoutEmpty({ greens: this.#greens, lanes: this.#lanes, patches, walls, pieces });
  }

  #move(to: Offset, turn: number, rise = 0): void {
    const { y, heading, mirror } = this.#frame;
    this.#frame = { at: this.here.point(to), y: y + rise, heading: heading + mirror * turn, mirror };
  }

  #stepTo(ahead: number, half: number, isSharp = false): void {
    this.#move([0, ahead], 0);
    this.#cross(0, half, 0, isSharp);
  }

  #cross(ahead: number, half: number, aside = 0, isSharp = false): void {
    const end = (side: number): PlanPoint =>
      this.here.point([aside + side * this.#frame.mirror * half, ahead]);
    this.#green.sections.push({ left: end(-1), right: end(1), isSharp });
  }

  #startGreen(): void {
    this.#green = { y: centimetres(this.#frame.y), tail: this.here.point([0, -WAIST]), sections: [] };
    this.#cross(0, WAIST);
  }

  #endGreen(tip: Offset): void {
    const { y, tail, sections } = this.#green;
    const { hills, terraces, islands } = this.#lists;
    const [rights, lefts] = [sections.map(({ right }) => right), sections.map(({ left }) => left).reverse()];
    const outline = [tail, ...rights, this.here.point(tip), ...lefts];
    const corners = sections
      .flatMap(({ isSharp }, index) => (isSharp ? [1 + index, outline.length - 1 - index] : []))
      .sort((a, b) => a - b);
    this.#greens.push({
      outline,
      smooth: true,
      ...(y !== 0 && { y }),
      ...withoutEmpty({
        corners,
        hills: hills.splice(0),
        terraces: terraces.splice(0),
        islands: islands.splice(0),
      }),
    });
  }
}
