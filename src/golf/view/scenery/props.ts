// Props: the things that stand about a hole, whether a world scatters them or a hole's author places them.
import type { CoursePalette } from '#golf/view/course/palette.ts';
import type { GolfModelBuilder } from '#golf/view/model/model-builder.ts';
import type { Pair } from '#platform/model/transform.ts';
import { nextBetween, pick, type Random } from '#sim/core/random.ts';
import type { CourseWorld } from '#sim/golf/course/course.ts';
import type { PropName } from '#sim/golf/course/prop-names.ts';

/** The room that a thing takes, at a scale of 1. */
export interface PropSize {
  readonly radius: number;
  readonly height: number;
}

/** Something that may stand on the land. It is drawn about the origin. */
export interface SceneryProp extends PropSize {
  draw(model: GolfModelBuilder, context: PropContext): void;
}

/** A prop with a place of its own beside a built-in hole. The shore is redrawn to suit it. */
export interface HoleLandmark {
  readonly prop: SceneryProp;
  readonly at: Pair;
  readonly scale?: number;
  /** Its +z side faces the tee, and is then turned by these degrees, anticlockwise from above. */
  readonly turn?: number;
  /** Whether it stands in the water. */
  readonly afloat?: boolean;
  /** The height of its foot, if it stands on another landmark. */
  readonly y?: number;
}

export interface KitProp extends SceneryProp {
  /** A Lingui message. */
  readonly name: { readonly id: string; readonly message?: string; readonly comment?: string };
}

/** The props that any hole may borrow from a world. Files name them as `world/key`, so a key never changes. */
export type Kit<World extends CourseWorld | undefined = undefined> = Readonly<
  Record<World extends CourseWorld ? PropName<World> : string, KitProp>
>;

/** What a prop is drawn with: its world's colours, and seeded random numbers. */
export class PropContext {
  readonly palette: CoursePalette;
  /** The share of scenery to draw. */
  readonly detail: number;
  readonly #random: Random;

  constructor(palette: CoursePalette, detail: number, random: Random) {
    this.palette = palette;
    this.detail = detail;
    this.#random = random;
  }

  between(min: number, max: number): number {
    return nextBetween(this.#random, min, max);
  }

  pick<Item>(items: readonly Item[]): Item {
    return pick(this.#random, items);
  }
}
