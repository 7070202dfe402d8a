// Turns a compiled hole into its model. Start here to see how a course is drawn.
import { Vector3 } from 'three/webgpu';
import { CopiedModel } from '#golf/view/model/copied-model.ts';
import { DRAW_ORDER, GolfModel, type SceneModel } from '#golf/view/model/model.ts';
import { GolfModelBuilder, JointCollector } from '#golf/view/model/model-builder.ts';
import type { ModelData } from '#golf/view/model/model-data.ts';
import type { GolfResources } from '#golf/view/model/resources.ts';
import { drawTile } from '#golf/view/tiles/table.ts';
import type { CourseContext } from '#golf/view/tiles/tile-context.ts';
import { type BuildSteps, completed } from '#platform/model/build-steps.ts';
import type { Vec3 } from '#sim/core/vec3.ts';
import { freeFormArt } from './art.ts';
import { drawSurfaceDetail } from './borders.ts';
import { drawCoin } from './coins.ts';
import { drawFlag } from './flag.ts';
import { drawFloors } from './floors.ts';
import { type CourseGround, wholeGround } from './ground.ts';
import { drawRail } from './rails.ts';
import { repeatedGround, repeatedTiles } from './repeats.ts';
import { drawSupports, type Foundation } from './supports.ts';
import { drawWires } from './wires.ts';

type CourseSource = Omit<CourseContext, 'model'>;

export function* drawGround(course: CourseContext, ground: CourseGround): BuildSteps {
  yield* drawFloors(course, ground);
  for (const stretch of ground.rails) {
    drawRail(course, stretch);
    yield;
  }
}

/** All that stands on a tile, or makes up a piece. */
export function drawPiece(course: CourseContext, index: number): void {
  drawTile(course, index);
  for (const cup of course.hole.cups) if (cup.tile === index) drawFlag(course, cup);
}

/**
 * Floors, rails, pieces and flags, for the game and the editor alike. It knows nothing of scenery, and without a
 * `foundation` it stands on nothing. What is `copied` is left out, to be drawn by instancing.
 */
export function* drawCourse(
  course: CourseContext,
  foundation?: Foundation,
  ground = wholeGround(course.hole),
  copied: ReadonlySet<number> = new Set(),
): BuildSteps {
  yield* drawGround(course, ground);
  yield* drawSurfaceDetail(course, wholeGround(course.hole));
  for (const tunnel of course.hole.tunnels) yield freeFormArt().drawTunnel(course, tunnel);
  for (const index of course.hole.tiles.keys()) {
    if (!copied.has(index)) drawPiece(course, index);
    yield;
  }
  if (foundation) yield* drawSupports(course, foundation);
}

function aboutOrigin(
  source: CourseSource,
  { x, y, z }: Vec3,
  draw: (course: CourseContext) => void,
): ModelData {
  const model = new GolfModelBuilder();
  model.within({ at: [-x, -y, -z] }, () => draw({ ...source, model }));
  return model.build(true);
}

/** A hole as it is played, with its coins and wires. Each model is given to `keep` as soon as it is made. */
export function* buildCourse(
  resources: GolfResources,
  source: CourseSource,
  keep: (model: SceneModel) => void,
  foundation?: Foundation,
  { cullsBackFaces = false } = {},
): BuildSteps {
  const { hole } = source;
  const course = { ...source, model: new GolfModelBuilder() };
  const { rest, repeats } = yield* repeatedGround(hole);
  const kinds = repeatedTiles(hole);
  yield* drawCourse(course, foundation, rest, new Set(kinds.flat()));
  for (const [index, { effect }] of hole.sensors.entries()) {
    if (effect.type === 'coin') yield drawCoin(course, index);
  }
  yield drawWires(course);
  const main = yield* course.model.buildSteps(true);
  yield keep(new GolfModel(resources, [main], DRAW_ORDER.course, { cullsBackFaces }));

  for (const { ground, places } of repeats) {
    const model = aboutOrigin(source, places[0]!, (own) => completed(drawGround(own, ground)));
    const copies = places.map((position) => ({ position, joints: [] }));
    yield keep(new CopiedModel(resources, model, copies));
  }
  for (const indices of kinds) {
    const { position, bounds } = hole.tiles[indices[0]!]!;
    const model = aboutOrigin(source, position, (own) => drawPiece(own, indices[0]!));
    const collector = new JointCollector();
    const copies = [];
    for (const index of indices) {
      if (model.joints.length > 0) yield drawPiece({ ...source, model: collector }, index);
      copies.push({ position: hole.tiles[index]!.position, joints: collector.joints.splice(0) });
    }
    yield keep(
      new CopiedModel(resources, model, copies, new Vector3().subVectors(bounds.max, bounds.min).length()),
    );
  }
}
