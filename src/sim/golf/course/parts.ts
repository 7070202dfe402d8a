// What tiles are made of, besides their floor. A kind of tile gives its parts in its own frame, facing north.
// A compiled hole has them in the world's frame.
import type { Quat } from '#sim/core/quat.ts';
import type { Vec3 } from '#sim/core/vec3.ts';
import type { FloorSurface } from './course.ts';
import type { PiecePath } from './path.ts';

export type Material = 'wood' | 'stone' | 'metal' | 'rubber';
export type Point2 = readonly [x: number, z: number];

/** Centred on the solid's position, with its height along the solid's own y. */
export type SolidShape =
  | { readonly type: 'box'; readonly size: Vec3 }
  | { readonly type: 'cylinder'; readonly radius: number; readonly height: number }
  | { readonly type: 'sphere'; readonly radius: number }
  /** The outline is convex, and runs anticlockwise seen from above. */
  | { readonly type: 'prism'; readonly outline: readonly Point2[]; readonly height: number };

export interface TileSolid {
  /** What it is within its tile ("blade", "tower", "pier"), so that the view can model it. */
  readonly name: string;
  readonly shape: SolidShape;
  readonly position: Vec3;
  readonly rotation: Quat;
  readonly material: Material;
  /** Set if its top is a deck to play on. */
  readonly surface?: FloorSurface;
  /** For a bumper, the speed that it adds to a rebound, in m/s. */
  readonly kick?: number;
}

/** `by`, `axis` and `path` are in the mover's own frame. */
export type Travel =
  | { readonly type: 'slide'; readonly by: Vec3 }
  | { readonly type: 'turn'; readonly axis: Vec3; readonly from: number; readonly to: number }
  /** It faces the way that the path goes within `span` of it either way, and rolls forward by `roll` radians over the whole of it. */
  | { readonly type: 'path'; readonly path: PiecePath; readonly span: number; readonly roll: number };

/**
 * How a phase becomes a share of the travel. `steady` runs from 0 to 1 and starts again, `swing` goes
 * there and back, `shuttle` also waits at each end, and `door` goes to 1 while it is on and back while off.
 */
export type Timing = 'steady' | 'swing' | 'shuttle' | 'door';

export interface MoverPart {
  /** The mover's frame before any travel. It turns about this point. */
  readonly position: Vec3;
  readonly rotation: Quat;
  /** In the mover's frame. */
  readonly solids: readonly TileSolid[];
  readonly travel: Travel;
  readonly timing: Timing;
  /** One cycle, or a door's time to open. */
  readonly ticks: number;
  readonly startPhase: number;
  /** A flap swings open for a ball going the way that its tile faces, and is a wall to any other. */
  readonly oneWay?: boolean;
  /** The ticks for which a door waits before it moves, as each domino does. They are part of `ticks`. */
  readonly delay?: number;
  /** A shuttle that waits on its way back while a ball is where it would end. */
  readonly yields?: boolean;
}

export type Force =
  | { readonly type: 'booster'; readonly speed: number }
  | { readonly type: 'conveyor'; readonly speed: number }
  /** One stretch of a stream. It flows along `step`, which is in the field's frame and centred on it. */
  | { readonly type: 'current'; readonly speed: number; readonly width: number; readonly step: Vec3 }
  | { readonly type: 'fan'; readonly strength: number }
  | { readonly type: 'magnet'; readonly strength: number };

/** A box, along the world's axes, in which a force acts the way that its tile faces. */
export interface ForceFieldPart {
  readonly force: Force;
  readonly position: Vec3;
  readonly size: Vec3;
}

export type Effect =
  /** `ticks` is how long it stays on: -1 for good. `entry` is the only way of travel that works it. */
  | { readonly type: 'plate' | 'lever'; readonly ticks: number; readonly entry?: Vec3 }
  /** A switch that a mover works, and not a ball. */
  | { readonly type: 'tripwire'; readonly ticks: number }
  | { readonly type: 'key' }
  | { readonly type: 'coin'; readonly gives: 'score' | 'time' }
  | { readonly type: 'portal'; readonly keepsDirection?: boolean }
  | { readonly type: 'pipe' }
  /** `path` is in its piece's frame, and `metres` long. Its exit is the next sensor. */
  | { readonly type: 'tube'; readonly path: PiecePath; readonly metres: number; readonly speed: number }
  | { readonly type: 'outlet'; readonly speed: number }
  /** A catapult has a `rise`: how much higher the ball lands. */
  | { readonly type: 'cannon'; readonly range: number; readonly degrees: number; readonly rise?: number }
  | { readonly type: 'jump'; readonly speed: number; readonly gravity: number };

/** Acts on a ball whose centre comes within `radius` of `position`, and within 0.1 m of its height. */
export interface SensorPart {
  readonly effect: Effect;
  readonly position: Vec3;
  readonly radius: number;
  /** By default, the way that its tile faces. */
  readonly direction?: Vec3;
}
