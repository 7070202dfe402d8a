// The palette's pictures: the game's own models, painted on the processor. The real renderer would need a second
// set of shaders to draw them off screen, which takes seconds on a weak machine.

import { Color, Vector3 } from 'three/webgpu';
import type { CoursePalette } from '#golf/view/course/palette.ts';
import { type FrameState, initialFrameState } from '#golf/view/model/frame-state.ts';
import { GolfModelBuilder } from '#golf/view/model/model-builder.ts';
import { Joint, type JointAnimation } from '#golf/view/model/rig.ts';
import type { FinishedSurface } from '#golf/view/model/surfaces.ts';
import { GOLF_FINISHES } from '#golf/view/tunables.ts';
import { matrixOf, type Placement } from '#platform/model/transform.ts';
import { clamp } from '#sim/core/scalar.ts';
import type { CompiledHole, Mesh } from '#sim/golf/course/compiled.ts';
import type { TileName } from '#sim/golf/course/tiles/table.ts';
import { compileTiles } from '#sim/golf/edit/regions.ts';
import { opened } from './ghost.ts';
import { paintMeshes } from './raster.ts';
import { drawTiles } from './tile-model.ts';

export const PICTURE_SIZE = 192;

const TOWARD = new Vector3(0.62, 0.72, 1).normalize();
const FROM_THE_SIDE = new Vector3(1, 0.62, 0.55).normalize();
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

export function pictureOf(palette: CoursePalette, kind: TileName): Uint8ClampedArray<ArrayBuffer> {
  const whole = compileTiles([opened({ at: [0, 0, 0], tile: kind })]);
  const own = SMALL.includes(kind) ? closeUp(whole) : whole;
  const climbs = whole.bounds.max.y > 0 && kind !== 'spiral';
  // A slope is seen from the side, on the wall that carries it.
  const foundation = climbs ? { ground: -0.07, sea: 0.03, isLand: () => true } : undefined;
  const frame = initialFrameState(own, TOWARD);
  for (const [index, { timing, ticks }] of own.movers.entries()) {
    if (timing !== 'door') frame.state.movers[index]!.phase = ticks * 0.27;
  }
  const model = drawTiles(new StillModelBuilder(frame), { own, surroundings: own }, palette, foundation);
  const solid = model.parts.filter(({ surface }) => surface in GOLF_FINISHES);
  const tinted = solid.map(({ surface, geometry }) => ({
    geometry,
    tint: new Color(GOLF_FINISHES[surface as FinishedSurface].table.colour.value),
  }));
  return paintMeshes(tinted, climbs || WAVY.includes(kind) ? FROM_THE_SIDE : TOWARD, PICTURE_SIZE);
}
