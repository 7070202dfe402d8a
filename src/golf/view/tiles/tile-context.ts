import { type Matrix4, Quaternion, Vector3 } from 'three/webgpu';
import type { FloorFinder } from '#golf/view/course/floor-finder.ts';
import { type CoursePalette, signalColour } from '#golf/view/course/palette.ts';
import type { FrameState } from '#golf/view/model/frame-state.ts';
import type { GolfModelBuilder } from '#golf/view/model/model-builder.ts';
import type { ChannelOf } from '#golf/view/model/surfaces.ts';
import type { MeshBuilder, MeshPart } from '#platform/model/mesh-builder.ts';
import { spread } from '#platform/model/primitives.ts';
import type { Pair } from '#platform/model/transform.ts';
import { frameMatrix } from '#platform/model/transform.ts';
import type { Channels } from '#shaders/channels.ts';
import type { CompiledHole, PlacedTile } from '#sim/golf/course/compiled.ts';
import type { TileSolid } from '#sim/golf/course/parts.ts';
import { isOn } from '#sim/golf/rules/state.ts';
import { geometryOfSolid, sizeOf } from './solids.ts';

/** How a kind of tile is drawn, beyond its floor and rails. Where a part is left out, its solids are drawn plain. */
export interface TileModel {
  /** In the tile's frame, facing north. It must draw `context.solids` too. */
  fixed?(context: TileContext): void;
  /** In the mover's frame. `number` is its place among the hole's movers. */
  mover?(context: TileContext, solids: readonly TileSolid[], number: number): void;
}

type PaintChannels = Channels<ChannelOf<'paint'>>;

/** Paint lies this far above the felt. */
export const INLAY = 0.0016;

export interface CourseContext {
  readonly model: GolfModelBuilder;
  readonly hole: CompiledHole;
  readonly palette: CoursePalette;
  readonly floor: FloorFinder;
}

/** Whether it is a piece that is modelled on a flat floor, and then fitted to the real one. */
export function isDraped({ piece }: PlacedTile): boolean {
  return piece !== undefined && !piece.hasFloor && !piece.path;
}

/** What a tile's model is given: the tile, the builder, and helpers for painting on its floor. */
export class TileContext {
  readonly model: GolfModelBuilder;
  readonly palette: CoursePalette;
  readonly tile: PlacedTile;
  readonly frame: Matrix4;
  /** In the tile's frame. */
  readonly solids: readonly TileSolid[];
  readonly course: CourseContext;
  readonly index: number;

  constructor(course: CourseContext, index: number) {
    this.model = course.model;
    this.palette = course.palette;
    this.tile = course.hole.tiles[index]!;
    this.frame = frameMatrix(this.tile);
    this.course = course;
    this.index = index;
    const toTile = this.frame.clone().invert();
    this.solids = course.hole.solids
      .filter(({ tile }) => tile === index)
      .map((solid) => {
        const [position, rotation] = [new Vector3(), new Quaternion()];
        frameMatrix(solid).premultiply(toTile).decompose(position, rotation, new Vector3());
        return { ...solid, position, rotation };
      });
  }

  get signal(): number {
    return signalColour(this.tile.options);
  }

  number(option: string): number {
    return Number(this.tile.options[option] ?? 0);
  }

  /** 1 while the tile's switch is on, or its key taken, or its force at work. */
  switched(): (frame: FrameState) => number {
    const { fields, sensors } = this.course.hole;
    const field = fields.find(({ tile }) => tile === this.index);
    const sensor = sensors.findIndex(({ tile }) => tile === this.index);
    return ({ state }) => Number(field ? isOn(field.control, state) : state.sensors[sensor] !== 0);
  }

  /** Jumps to 1 when a ball sets the tile off, and then decays exponentially. */
  pulse({ seconds, triggered }: FrameState, rate = 7): number {
    return Math.exp(rate * ((triggered.get(this.index) ?? -Infinity) - seconds));
  }

  /** Draws a solid's own shape, and then `trim` in its frame. */
  solid<Name extends string>(
    solid: TileSolid,
    mesh: MeshBuilder<Name> | undefined,
    part: MeshPart<NoInfer<Name>>,
    trim?: (size: Vector3) => void,
  ): void {
    this.model.within(frameMatrix(solid), () => {
      mesh?.add(geometryOfSolid(solid), part);
      trim?.(sizeOf(solid));
    });
  }

  /** A painted line through (x, z) points, which follows the floor. */
  line(
    points: readonly Pair[],
    width: number,
    colour: number,
    channels: PaintChannels = {},
    lift = INLAY,
  ): void {
    const rows = points.map(([x, z], i) => {
      const [before, after] = [points[i - 1] ?? points[i]!, points[i + 1] ?? points[i]!];
      const [back, on] = [
        new Vector3(x - before[0], 0, z - before[1]),
        new Vector3(after[0] - x, 0, after[1] - z),
      ];
      const along = back.normalize().clone().add(on.normalize()).normalize();
      const half = width / 2 / Math.max(0.4, along.dot(back), along.dot(on));
      return [-half, half].map((right) => ({
        at: this.#onFloor(x - along.z * right, z + along.x * right, lift),
        colour,
        channels,
      }));
    });
    this.model.paint.loft(rows);
  }

  /** Paint over a grid of (x, z) points, in rows as for a loft. */
  sheet(rows: readonly (readonly Pair[])[], colour: number, channels: PaintChannels): void {
    this.model.paint.loft(
      rows.map((row) => row.map(([x, z]) => ({ at: this.#onFloor(x, z, 0.003), colour, channels }))),
    );
  }

  /** A painted circle. */
  circle(
    [x, z]: Pair,
    radius: number,
    width: number,
    colour: number,
    channels?: PaintChannels,
    lift?: number,
  ): void {
    const sides = radius > 0.4 ? 56 : 28;
    const points = spread(sides + 2, (_, i): Pair => {
      const angle = (2 * Math.PI * i) / sides;
      return [x + radius * Math.cos(angle), z + radius * Math.sin(angle)];
    });
    this.line(points, width, colour, channels, lift);
  }

  /** A painted arrowhead that points north. */
  chevron(
    [x, z]: Pair,
    half: number,
    width: number,
    colour: number,
    channels?: PaintChannels,
    lift?: number,
  ): void {
    const points = [-1, -0.5, 0, 0.5, 1].map(
      (side): Pair => [x + side * half, z + Math.abs(side) * half * 0.6],
    );
    this.line(points, width, colour, channels, lift);
  }

  /** Shows the tile's channel or pair as a row of dots, so that colour is not the only sign of its partner. */
  pips(x: number, y: number, z: number): void {
    const count = ((this.number('channel') + this.number('pair') - 1) % 6) + 1;
    for (let pip = 0; pip < count; pip++) {
      const at = [x + (pip - (count - 1) / 2) * 0.04, y, z] as const;
      this.model.paint.cylinder(0.014, 0.003, { at, colour: this.palette.light, channels: { glow: 0.3 } }, 8);
    }
  }

  #onFloor(x: number, z: number, lift: number): Vector3 {
    if (isDraped(this.tile)) return new Vector3(x, lift, z);
    const world = new Vector3(x, 0, z).applyMatrix4(this.frame);
    const height = this.course.floor.heightAt(world.x, world.z, this.tile.bounds.max.y + 0.42) ?? world.y;
    return new Vector3(x, Math.max(height, this.tile.bounds.min.y) - world.y + lift, z);
  }
}
