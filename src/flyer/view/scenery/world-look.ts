// What a world in src/worlds gives to the code that draws any world.

import type { MoverKind } from '#flyer/view/objects/mover-models.ts';
import type { Soundscape } from '#platform/audio/soundscape.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import type { Triple } from '#platform/model/transform.ts';
import type { PropForm, PropKindName, PropSolid } from '#sim/flyer/index.ts';
import type { ChunkBuilder } from './chunk-builder.ts';

/** Beyond this offset the ground runs due east and west, because following a curve would fold it over itself. */
export const CURVED_GROUND_EDGE = 130;
/** The outermost strip of ground reaches this offset, which the fog hides. */
export const FAR_GROUND_EDGE = 1000;
/** On a verge, anything taller than a car stands at this offset: beyond a wingtip at the corridor's edge. */
export const KERB_OFFSET = 19.8;

export interface FlyerWorld {
  readonly soundscape: Soundscape;
  readonly climate: Climate;
  /** It should stand out from the world's own colours. */
  readonly ringColour: number;
  /** From the middle outward. Every world has as many, so that each strip blends into the next world's. */
  readonly ground: readonly [Strip, Strip, Strip, Strip, Strip, Strip, Strip];
  /** Metres by which the three innermost strips wander from the middle, as a river does. */
  meander?(distance: number): number;
  /** Open sea has ground only at its shores, and surf round its rocks. */
  readonly isSea?: boolean;
  readonly rock: RockColours;
  /** For rock in the plane's way, if that would not stand out from the rest. */
  readonly obstacleRock?: RockColours;
  /** Adds what stands on top of a cliff or a stack. */
  topRock?(builder: ChunkBuilder, prop: StaticProp): void;
  /** Adds the small things on one side of one step of the floor, whose middle is the origin. */
  verge(builder: ChunkBuilder, site: VergeSite): void;
  /** Chooses what stands on a lot of the backdrop. `row` counts outward from 0, and `floor` is the corridor's height. */
  landmark(builder: ChunkBuilder, row: number, floor: number): Landmark | undefined;
  /** Models that this world uses in place of the usual ones. */
  readonly propOverrides?: Partial<PropModels>;
}

interface Climate {
  readonly sunHeading: number;
  /** Hours by which the sky runs ahead of the simulation's time of day. */
  readonly hoursAhead: number;
  readonly clouds: number;
  readonly fogNear: number;
  /** The colour of the light that comes up from the ground. */
  readonly ground: number;
  /** See `FlyerMaterials`. */
  readonly bounce: number;
  readonly veil: number;
}

/** A strip of ground, from the one before it out to the offset `edge`, where it has the height `y`. */
interface Strip {
  readonly edge: number;
  readonly y: number;
  readonly colour: number;
  readonly road?: number;
  readonly lawn?: number;
}

export interface RockColours {
  /** The strata, from the ground up. They repeat. */
  readonly beds: readonly number[];
  readonly top: number;
}

export interface VergeSite {
  /** Counts the steps within a chunk. */
  readonly step: number;
  /** -1 on the left, and 1 on the right. */
  readonly side: number;
  readonly distance: number;
  /** How far out anything taller than a car must stand: `KERB_OFFSET` in a corridor, and up to 63 m in a valley. */
  readonly kerb: number;
  /** The y of the ground. The coast is sea where it is 0, and a headland above. */
  readonly ground: number;
  /** Whether it faces the other way of a fork. */
  readonly inner: boolean;
  /** Whether no prop stands at this offset. */
  isFree(offset: number): boolean;
}

export interface Landmark {
  readonly kind: PropKindName;
  readonly size: Triple;
  readonly yaw?: number;
}

/**
 * An `obstacle` can be hit, so nothing may stick far out of its solids. The `lining` is just out of reach, and the
 * `backdrop` is too far off for small things to show.
 */
export type PropZone = 'obstacle' | 'lining' | 'backdrop';

export interface StaticProp extends PropForm {
  readonly solids: readonly PropSolid[];
  readonly world: FlyerWorld;
  readonly zone: PropZone;
  readonly distance: number;
}

/** Builds one kind of prop round its solids, in the prop's own frame. It yields at least every 250 vertices. */
export type PropModel = (builder: ChunkBuilder, prop: StaticProp) => BuildSteps;

export type StaticPropKind = Exclude<PropKindName, MoverKind | 'cableCar' | 'train'>;
export type PropModels = Readonly<Record<StaticPropKind, PropModel>>;
