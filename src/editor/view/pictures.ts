// The palette's pictures: the game's own models, painted on the processor. The real renderer would need a second
// set of shaders to draw them off screen, which takes seconds on a weak machine.

import { Color, Vector3 } from 'three/webgpu';
import { drawCoin } from '#golf/view/course/coins.ts';
import { FloorFinder } from '#golf/view/course/floor-finder.ts';
import type { CoursePalette } from '#golf/view/course/palette.ts';
import { type FrameState, initialFrameState } from '#golf/view/model/frame-state.ts';
import { GolfModelBuilder } from '#golf/view/model/model-builder.ts';
import type { ModelData } from '#golf/view/model/model-data.ts';
import { Joint, type JointAnimation } from '#golf/view/model/rig.ts';
import type { FinishedSurface } from '#golf/view/model/surfaces.ts';
import { GOLF_FINISHES } from '#golf/view/tunables.ts';
import { matrixOf, type Placement } from '#platform/model/transform.ts';
import { clamp } from '#sim/core/scalar.ts';
import { compileHole } from '#sim/golf/course/compile.ts';
import type { CompiledHole, Mesh } from '#sim/golf/course/compiled.ts';
import type { Coin } from '#sim/golf/course/course.ts';
import type { TileName } from '#sim/golf/course/tiles/table.ts';
import { compileTiles } from '#sim/golf/edit/regions.ts';
import { isPieceOnly, tileKindOf } from '#sim/golf/edit/tiles.ts';
import { opened } from './ghost.ts';
import { paintMeshes } from './raster.ts';
import { drawTiles, placedPropModel, sampleHole } from './tile-model.ts';

export const PICTURE_SIZE = 192;

const TOWARD = new Vector3(0.62, 0.72, 1).normalize();
const FROM_THE_SIDE = new Vector3(1, 0.62, 0.55).normalize();
const LOW = new Vector3(0.62, 0.45, 1).normalize();
const WAVY: readonly TileName[] = ['hump', 'dip', 'jump', 'loop', 'bowl', 'volcano', 'funnel', 'mound'];
const SMALL: readonly TileName[] = [
  'tee',
  'cup',
  'post',
  'bumper',
  'portal',
  'pipe',
  'outlet',
  'plate',
  'lever',
  'key',
  'jump-pad',
  'cannon',
];
/** Half the side of a small thing's patch of floor. */
const PATCH = 0.33;

/** Fixes each moving part where it is at one moment. */
class StillModelBuilder extends GolfModelBuilder {
  readonly #frame: FrameState;

  constructor(frame: FrameState) {
    super();
    this.#frame = frame;
  }

  override moving(placement: Placement, animate: JointAnimation, build: () => void): void {
    const joint = new Joint();
    joint.applyMatrix4(matrixOf(placement));
    animate(joint, this.#frame);
    joint.updateMatrix();
    this.within(joint.matrix, build);
  }
}

/** A small thing is shown large, on a patch of floor without rails. */
function closeUp(hole: CompiledHole): CompiledHole {
  const cut = (mesh: Mesh): Mesh => ({
    ...mesh,
    positions: mesh.positions.map((metres, at) => (at % 3 === 1 ? metres : clamp(metres, -PATCH, PATCH))),
  });
  const floors = { ...hole.floors, green: cut(hole.floors.green) };
  return {
    ...hole,
    floors,
    rails: [],
    skirts: cut(hole.skirts),
    ceilings: cut(hole.ceilings),
    undersides: cut(hole.undersides),
  };
}

function painted({ parts }: ModelData, toward: Vector3): Uint8ClampedArray<ArrayBuffer> {
  const tinted = parts
    .filter(({ surface }) => surface in GOLF_FINISHES)
    .map(({ surface, geometry }) => ({
      geometry,
      tint: new Color(GOLF_FINISHES[surface as FinishedSurface].table.colour.value),
    }));
  return paintMeshes(tinted, toward, PICTURE_SIZE);
}

function coinModel(palette: CoursePalette, gives: Coin['gives']): ModelData {
  const hole = compileHole({ name: '', par: 1, tiles: [], coins: [{ at: [0, 0, 0], gives }] });
  const model = new StillModelBuilder(initialFrameState(hole, TOWARD));
  drawCoin({ model, hole, palette, floor: new FloorFinder(hole) }, 0);
  return model.build(true);
}

/** Of a kind of piece, of a coin by what it gives, or of a prop whose kit is loaded. */
export function pictureOf(palette: CoursePalette, subject: string): Uint8ClampedArray<ArrayBuffer> {
  if (subject === 'score' || subject === 'time') return painted(coinModel(palette, subject), TOWARD);
  if (subject.includes('/')) return painted(placedPropModel({ prop: subject, position: [0, 0] }, 0), LOW);
  const kind = subject as TileName;
  const [pieceOnly, { path }] = [isPieceOnly({ tile: kind }), tileKindOf({ tile: kind })];
  const whole = pieceOnly
    ? sampleHole({ tile: kind }, path ? 0.7 : 0.5)
    : compileTiles([opened({ at: [0, 0, 0], tile: kind })]);
  const own = SMALL.includes(kind) ? closeUp(whole) : whole;
  const climbs = !pieceOnly && whole.bounds.max.y > 0 && kind !== 'spiral';
  // A slope is seen from the side, on the wall that carries it.
  const foundation = climbs ? { ground: -0.07, sea: 0.03, isLand: () => true } : undefined;
  const frame = initialFrameState(own, TOWARD);
  for (const [index, { timing, ticks }] of own.movers.entries()) {
    if (timing !== 'door') frame.state.movers[index]!.phase = ticks * 0.27;
  }
  const model = drawTiles(new StillModelBuilder(frame), { own, surroundings: own }, palette, foundation);
  return painted(model, climbs || WAVY.includes(kind) ? FROM_THE_SIDE : TOWARD);
}
