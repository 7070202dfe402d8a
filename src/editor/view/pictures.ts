// The palette's pictures: the game's own models, painted on the processor. The real renderer would need a second
// set of shaders to draw them off screen, which takes seconds on a weak machine.

import { Color, type Mesh as SceneMesh, Vector3 } from 'three/webgpu';
import type { Palette } from '#golf/view/course/palette.ts';
import { FINISHES } from '#golf/view/dials.ts';
import type { Kit } from '#golf/view/kit/kit.ts';
import type { SolidSubstance } from '#golf/view/kit/materials.ts';
import { firstMoment, type Moment } from '#golf/view/kit/moment.ts';
import { Joint, type Motion } from '#golf/view/kit/rig.ts';
import { Workshop } from '#golf/view/kit/workshop.ts';
import { matrixOf, type Placement } from '#platform/render/model.ts';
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
const WAVY = /^(hump|dip|jump|loop|bowl|volcano|funnel|mound)$/;
const SMALL = /^(tee|cup|post|bumper|portal|pipe|outlet|plate|lever|key|jump-pad|cannon)$/;
/** Half the side of a small thing's patch of floor. */
const PATCH = 0.33;

/** Fixes each moving part where it is at one moment. */
class StillShop extends Workshop {
  readonly #moment: Moment;

  constructor(kit: Kit, moment: Moment) {
    super(kit);
    this.#moment = moment;
  }

  override moving(placement: Placement, motion: Motion, build: () => void): void {
    const joint = new Joint();
    joint.applyMatrix4(matrixOf(placement));
    motion(joint, this.#moment);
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

export function pictureOf(kit: Kit, palette: Palette, kind: TileName): Uint8ClampedArray<ArrayBuffer> {
  const whole = compileTiles([opened({ at: [0, 0, 0], tile: kind })]);
  const own = SMALL.test(kind) ? closeUp(whole) : whole;
  const climbs = whole.bounds.max.y > 0 && kind !== 'spiral';
  // A slope is seen from the side, on the wall that carries it.
  const footing = climbs ? { ground: -0.07, sea: 0.03, isLand: () => true } : undefined;
  const moment = firstMoment(own, TOWARD);
  for (const [index, { timing, ticks }] of own.movers.entries()) {
    if (timing !== 'door') moment.state.movers[index]!.phase = ticks * 0.27;
  }
  const work = drawTiles(new StillShop(kit, moment), { own, surroundings: own }, palette, footing);
  const solid = (work.group.children as SceneMesh[]).filter(({ name }) => name in FINISHES);
  const tinted = solid.map(({ name, geometry }) => ({
    geometry,
    tint: new Color(FINISHES[name as SolidSubstance].table.colour.value),
  }));
  const pixels = paintMeshes(tinted, climbs || WAVY.test(kind) ? FROM_THE_SIDE : TOWARD, PICTURE_SIZE);
  work.dispose();
  return pixels;
}
