import type { Quat } from '#sim/core/quat.ts';
import type { TuningChanges } from '#sim/core/tuning.ts';
import type { Vec3 } from '#sim/core/vec3.ts';
import type { GolfRules } from '#sim/golf/rules/versions.ts';
import type { CompassSide } from './compass.ts';
import type { FloorSurface, HoleShapes, OptionValue, SceneryItem } from './course.ts';
import type { HoleId } from './hole-id.ts';
import type { ForceFieldPart, MoverPart, SensorPart, TileSolid } from './parts.ts';
import type { TileName } from './tiles/table.ts';

/** Triangles, anticlockwise from outside, in the world's frame. */
export interface Mesh {
  readonly positions: Float32Array;
  readonly normals: Float32Array;
  readonly indices: Uint32Array;
  /** On the floors of a hole with shapes: for each triangle, what to ask `reliefAt` for, or -1 on a tile. */
  readonly reliefs?: Int32Array;
}

export interface Bounds {
  readonly min: Vec3;
  readonly max: Vec3;
}

/** One cross-section of a rail, already mitred: it stands between `inner` and `outer`. */
export interface RailPoint {
  /** The foot of the face that the ball hits. */
  readonly inner: Vec3;
  /** The foot of the back, on the floor's edge. */
  readonly outer: Vec3;
  /** Straight up, except in a loop. */
  readonly up: Vec3;
  readonly height: number;
  /**
   * Set where the facet from here to the next point stands for a curve: that curve's level normals, toward the
   * floor, at the facet's start and end.
   */
  readonly curve?: readonly [start: Vec3, end: Vec3];
}

/** Runs with the floor on its left. One that is not closed has a flat face at each end. */
export interface Rail {
  readonly points: readonly RailPoint[];
  readonly closed: boolean;
  /** Set if it is one of the hole's `walls`, with floor on both sides: its index there. */
  readonly wall?: number;
}

/** The roof over a stretch of lane. */
export interface Tunnel {
  /** An index into the hole's `lanes`. */
  readonly lane: number;
  /** The feet of the lane's two rails, from one mouth to the other. */
  readonly sections: readonly { readonly left: Vec3; readonly right: Vec3 }[];
  /** The vault: its inside, its outside and both mouths. */
  readonly mesh: Mesh;
}

/** A tile on the grid, or a piece. */
export interface PlacedTile {
  readonly kind: TileName;
  /** With every default filled in. */
  readonly options: Readonly<Record<string, OptionValue | undefined>>;
  readonly surface: FloorSurface;
  readonly facing: CompassSide;
  /** The sides that go without a rail. */
  readonly open: readonly CompassSide[];
  /** The centre of its `at` cell. A model drawn facing north (-z) goes here, turned by `rotation`. */
  readonly position: Vec3;
  readonly rotation: Quat;
  /** The cells that it covers, from its lowest floor to its highest. */
  readonly bounds: Bounds;
  /** Set for a piece, whose `facing` is only the nearest side, and whose `bounds` are not whole cells. */
  readonly piece?: PiecePlacement;
}

/** A piece's `position` is on the floor, and its `rotation` leans it with the floor. */
export interface PiecePlacement {
  /** An index into the hole's `pieces`. */
  readonly index: number;
  readonly heading: number;
  /** Whether it lays a floor of its own, as a loop or a ferry does. It then stands upright. */
  readonly hasFloor: boolean;
  /** In its own frame. A piece with a path stands upright too. */
  readonly path?: readonly Vec3[];
}

/** The switches or keys that work a mechanism, as indices into `sensors`. */
export interface SwitchControl {
  readonly sensors: readonly number[];
  readonly needsAll: boolean;
  readonly inverted: boolean;
}

interface OfTile {
  /** An index into `tiles`; -1 for a coin. */
  readonly tile: number;
}

interface Facing {
  /** The way that its tile faces. */
  readonly direction: Vec3;
}

interface FixedSolid extends TileSolid, OfTile {}

export interface HoleMover extends MoverPart, OfTile, Facing {
  readonly control?: SwitchControl;
  /** All that it can sweep. */
  readonly bounds: Bounds;
}

export interface ForceField extends ForceFieldPart, OfTile, Facing {
  /** Set for a piece's field, whose box is turned by this. */
  readonly rotation?: Quat;
  readonly control?: SwitchControl;
}

export interface Sensor extends Omit<SensorPart, 'direction'>, OfTile, Facing {
  /** Set for a catapult that waits for a channel. */
  readonly control?: SwitchControl;
  /** The sensor at which a portal or pipe lets the ball out. */
  readonly exit?: number;
}

/** A switch or key and a tile that it works, or a portal or pipe and the tile at its other end. */
export interface Wire {
  readonly sensor: number;
  readonly tile: number;
  /** "channel 3", "red key", "portal 1" or "pipe 2". */
  readonly signal: string;
}

export interface Cup extends OfTile {
  /** The centre of its rim. */
  readonly position: Vec3;
  /** Set for a basket, which stands above the floor. */
  readonly radius?: number;
}

export interface Ground {
  readonly floors: Readonly<Record<FloorSurface, Mesh>>;
  /** The insides of cups and drains. */
  readonly liners: Mesh;
  /** The sides of the floor's slab, wherever it has no neighbour. */
  readonly skirts: Mesh;
  /** The slab's bottom: `ceilings` where a ball can touch it, and `undersides` elsewhere. */
  readonly ceilings: Mesh;
  readonly undersides: Mesh;
  /** The walls come last. */
  readonly rails: readonly Rail[];
  readonly tunnels: readonly Tunnel[];
  /** The slab's whole edge, railed or not, as closed lines with the floor on their left. */
  readonly outlines: readonly (readonly Vec3[])[];
}

/** Plain data from which both the colliders and the picture are built. Its ground is built when it is first read. */
export interface CompiledHole extends Ground {
  /** The rules that it was built for, and is played under. */
  readonly rules: GolfRules;
  readonly id: HoleId;
  readonly name: string;
  readonly par: number;
  readonly stimp: number;
  readonly tuning?: TuningChanges;
  readonly limit?: number;
  /** The file's tiles, and then its pieces. For the floor, ask `floor-query.ts`. */
  readonly tiles: readonly PlacedTile[];
  /** As the file has them. Set only if it has any. */
  readonly shapes?: HoleShapes;
  readonly scenery?: readonly SceneryItem[];
  /** The centre of the ball on the tee. */
  readonly tee: Vec3;
  readonly cups: readonly Cup[];
  readonly solids: readonly FixedSolid[];
  readonly movers: readonly HoleMover[];
  readonly fields: readonly ForceField[];
  /** Plates, levers, keys, portals, pipes, cannons and jump pads, then the coins. */
  readonly sensors: readonly Sensor[];
  readonly wires: readonly Wire[];
  /** The bounds of the floors. What stands on them reaches higher. */
  readonly bounds: Bounds;
}
