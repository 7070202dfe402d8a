// Builds a place: its land, all that its world draws, and a stand-in for each hole. Start here.
import { Box3, type Matrix4, Vector3 } from 'three/webgpu';
import { drawCourse } from '#golf/view/course/course-model.ts';
import { FloorFinder } from '#golf/view/course/floor-finder.ts';
import type { Foundation } from '#golf/view/course/supports.ts';
import { initialFrameState } from '#golf/view/model/frame-state.ts';
import { GolfModelBuilder } from '#golf/view/model/model-builder.ts';
import type { MovingPart } from '#golf/view/model/rig.ts';
import type { CoverPlant, PlantCopy } from '#golf/view/scenery/ground-cover.ts';
import { drawHoleProp } from '#golf/view/scenery/hole-props.ts';
import type { GolfWorld } from '#golf/view/world.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import { type Assembly, assemble } from './assemble.ts';
import { LightBaker } from './baked-light.ts';
import { HiddenBall } from './hidden-ball.ts';
import { landChunks } from './land-model.ts';
import type { GolfPlace, HoleSetting } from './place.ts';
import { PlaceBuilder, type PlacePart } from './place-builder.ts';
import { settingFrame } from './setting.ts';
import { Terrain } from './terrain.ts';

/** A hole as it lies in a landscape. */
export interface HoleLot {
  readonly id: CompiledHole['id'];
  readonly setting: HoleSetting;
  /** From its own frame into the place's. */
  readonly frame: Matrix4;
  /** In the place's frame. */
  readonly bounds: Box3;
  readonly tee: Vector3;
  /** The land and water about it, in its own frame. */
  readonly site: Foundation;
  readonly hiddenBall: HiddenBall;
}

export interface Landscape extends Assembly {
  readonly place: GolfPlace;
  readonly look: GolfWorld;
  readonly terrain: Terrain;
  readonly lots: readonly HoleLot[];
  readonly cover: ReadonlyMap<CoverPlant, readonly PlantCopy[]>;
  /** The height of the land, or of whatever stands on it. */
  skylineAt(x: number, z: number): number;
}

/** Masonry carries a hole up to this height over the land, and legs beyond it. */
const WALL_HEIGHT = 6;

function siteOf(terrain: Terrain, { bounds: { min, max } }: CompiledHole, frame: Matrix4): Foundation {
  const point = new Vector3();
  const level = frame.elements[13];
  const placed = (x: number, z: number): [number, number] => {
    point.set(x, 0, z).applyMatrix4(frame);
    return [point.x, point.z];
  };
  let sea = -Infinity;
  for (let x = min.x - 1; x < max.x + 1; x += 0.5)
    for (let z = min.z - 1; z < max.z + 1; z += 0.5)
      sea = Math.max(sea, terrain.waterAt(...placed(x, z)) ?? sea);
  const groundAt = (x: number, z: number): number => terrain.groundAt(...placed(x, z)) - level;
  const ground = groundAt(min.x, min.z);
  return {
    ground,
    sea: sea > -Infinity ? sea - level : ground,
    wallHeight: WALL_HEIGHT,
    groundAt,
    isLand: (x, z) => terrain.waterAt(...placed(x, z)) === undefined,
  };
}

/** What the supports of a hole stand on, unless its place carries it. They reach the bed of any water. */
export function footingOf({ setting, site }: HoleLot): Foundation | undefined {
  return setting.fit === 'free' ? undefined : { ...site, isLand: () => true };
}

/** The hole as it is seen from the others, with its mechanisms as they are at the start. */
function* standInFor(hole: CompiledHole, lot: HoleLot, look: GolfWorld): Generator<void, PlacePart['model']> {
  const model = new GolfModelBuilder();
  const palette = { ...look.palette, ...lot.setting.palette };
  yield* drawCourse({ hole, palette, floor: new FloorFinder(hole), model }, footingOf(lot));
  const own = initialFrameState(hole, new Vector3(0, 100, 0));
  const { parts, joints } = yield* model.buildSteps(true);
  const idle = (part: MovingPart): MovingPart => ({
    ...part,
    animate(joint, { seconds, step }) {
      own.seconds = seconds;
      own.step = step;
      part.animate(joint, own);
    },
  });
  return { parts, joints: joints.map(idle) };
}

export function* buildLandscape(
  place: GolfPlace,
  look: GolfWorld,
  course: readonly CompiledHole[],
  detail: number,
): Generator<void, Landscape, void> {
  const terrain = new Terrain(place.land);
  const holes = course
    .slice(0, place.holes.length)
    .map((hole, i) => ({ hole, setting: place.holes[i]!, frame: settingFrame(place.holes[i]!) }));
  yield* terrain.grade(holes);
  const builder = new PlaceBuilder(terrain, holes, look.palette, detail);
  const { parts } = builder;
  for (const [index, { hole }] of holes.entries()) {
    builder.atHole(index + 1, () => {
      for (const item of hole.scenery ?? [])
        builder.part('prop', (model) => drawHoleProp(model, item, builder.groundAt(...item.position)));
    });
  }
  yield* place.build(builder);
  terrain.occupyUnder(parts);
  const lots: HoleLot[] = [];
  for (const [index, { hole, setting, frame }] of holes.entries()) {
    const bounds = new Box3()
      .setFromPoints([hole.bounds.min, hole.bounds.max] as Vector3[])
      .applyMatrix4(frame);
    const tee = new Vector3().copy(hole.tee).applyMatrix4(frame);
    const hiddenBall = new HiddenBall(setting.hiddenBall);
    const lot = { id: hole.id, setting, frame, bounds, tee, hiddenBall, site: siteOf(terrain, hole, frame) };
    lots.push(lot);
    parts.push({ kind: 'hole', hole: index, model: yield* standInFor(hole, lot, look), copy: frame });
    builder.atHole(index + 1, () => builder.part('fixed', (model) => hiddenBall.draw(model)));
  }
  for (const model of landChunks(terrain)) yield void parts.push({ kind: 'land', model });
  const baker = new LightBaker(place.land, builder.lights);
  const assembly = yield* assemble(
    parts,
    baker,
    lots.map(({ bounds }) => bounds),
  );
  // A moving part's animation may hold on to the builder, which must not keep every model with it.
  parts.length = 0;
  return {
    ...assembly,
    place,
    look,
    terrain,
    lots,
    cover: builder.cover,
    skylineAt: skylineOf(terrain, baker),
  };
}

function skylineOf(terrain: Terrain, baker: LightBaker): Landscape['skylineAt'] {
  return (x, z) => Math.max(terrain.groundAt(x, z), baker.topAt(x, z));
}
