// A hole's model as the game draws it, but in parts that a person would name.
import { freeFormArt } from '#golf/view/course/art.ts';
import { drawSurfaceDetail } from '#golf/view/course/borders.ts';
import { drawCoin } from '#golf/view/course/coins.ts';
import { drawFlag } from '#golf/view/course/flag.ts';
import { FloorFinder } from '#golf/view/course/floor-finder.ts';
import { drawFloors } from '#golf/view/course/floors.ts';
import { wholeGround } from '#golf/view/course/ground.ts';
import { drawRail } from '#golf/view/course/rails.ts';
import { repeatedTiles } from '#golf/view/course/repeats.ts';
import { drawSupports } from '#golf/view/course/supports.ts';
import { drawWires } from '#golf/view/course/wires.ts';
import { GolfModelBuilder, JointCollector } from '#golf/view/model/model-builder.ts';
import type { ModelData } from '#golf/view/model/model-data.ts';
import { drawTile } from '#golf/view/tiles/table.ts';
import type { CourseContext } from '#golf/view/tiles/tile-context.ts';
import type { GolfWorld } from '#golf/view/world.ts';
import { completed } from '#platform/model/build-steps.ts';
import { type Vec3, vec3 } from '#sim/core/vec3.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';

export interface NamedPart {
  readonly name: string;
  /** The point that it stands on. The model itself is in the hole's frame. */
  readonly origin: Readonly<Vec3>;
  readonly model: ModelData;
  /** An earlier part of the same shape. The model then has only its joints. */
  readonly original?: NamedPart;
}

/** A piece is named after its kind of tile. A part may be empty, as a plain floor's piece is. */
export function* namedParts(hole: CompiledHole, { palette, terrain }: GolfWorld): Generator<NamedPart> {
  const floor = new FloorFinder(hole);
  const ground = wholeGround(hole);
  const level = hole.bounds.min.y - terrain.drop;
  const part = (
    name: string,
    draw: (course: CourseContext) => void,
    origin = vec3(),
    original?: NamedPart,
  ): NamedPart => {
    const model = original ? new JointCollector() : new GolfModelBuilder();
    draw({ model, hole, palette, floor });
    return { name, origin, model: model.build(false), original };
  };
  yield part('floor', (course) => {
    completed(drawFloors(course, ground));
    completed(drawSurfaceDetail(course, ground));
  });
  for (const name of ['rails', 'walls']) {
    const own = ground.rails.filter(({ rail }) => (rail.wall === undefined) === (name === 'rails'));
    yield part(name, (course) => {
      for (const stretch of own) drawRail(course, stretch);
    });
  }
  for (const tunnel of hole.tunnels)
    yield part('tunnel', (course) => freeFormArt().drawTunnel(course, tunnel));
  // The scenery is left out, so the hole stands on level land, and there is none for its feet to shade.
  const foundation = { ground: level, sea: level, isLand: () => true };
  yield part('supports', (course) => {
    completed(drawSupports(course, foundation));
    course.model.decal.buffers.clear();
  });
  yield part('wires', drawWires);
  const firstOf = new Map(repeatedTiles(hole).flatMap((alike) => alike.map((index) => [index, alike[0]!])));
  const originals = new Map<number | undefined, NamedPart>();
  for (const [index, { kind, position }] of hole.tiles.entries()) {
    const piece = part(
      kind,
      (course) => drawTile(course, index),
      position,
      originals.get(firstOf.get(index)),
    );
    if (firstOf.get(index) === index) originals.set(index, piece);
    yield piece;
  }
  for (const cup of hole.cups) yield part('flag', (course) => drawFlag(course, cup), cup.position);
  for (const [index, { effect, position }] of hole.sensors.entries())
    if (effect.type === 'coin') yield part('coin', (course) => drawCoin(course, index), position);
}
