// The palette's pictures: the game's own models, painted on the processor. The real renderer would need a second
// set of shaders to draw them off screen, which takes seconds on a weak machine.
import { Color, type Mesh, Vector3 } from 'three/webgpu';
import { matrixOf, type Placement } from '../../../../platform/render/model.ts';
import type { TileName } from '../../../../sim/golf/course/tiles/table.ts';
import { compileTiles } from '../../../../sim/golf/edit/regions.ts';
import type { Palette } from '../../view/course/palette.ts';
import { FELTS, FINISHES } from '../../view/dials.ts';
import type { Kit } from '../../view/kit/kit.ts';
import { Joint, type Moment, type Motion } from '../../view/kit/rig.ts';
import { Workshop } from '../../view/kit/workshop.ts';
import { opened } from './ghost.ts';
import { paintMeshes } from './raster.ts';
import { drawTiles, idleMoment } from './tile-model.ts';

export const PICTURE_SIZE = 192;

const TOWARD = new Vector3(0.62, 0.72, 1).normalize();
const SETS: Readonly<Record<string, (typeof FELTS)['meadow']>> = { ...FINISHES, felt: FELTS.meadow };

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

export function pictureOf(kit: Kit, palette: Palette, kind: TileName): Uint8ClampedArray<ArrayBuffer> {
  const own = compileTiles([opened({ at: [0, 0, 0], tile: kind })]);
  const moment = idleMoment(own, TOWARD);
  for (const [index, { timing, ticks }] of own.movers.entries()) {
    if (timing !== 'door') moment.state.movers[index]!.phase = ticks / 8;
  }
  const work = drawTiles(new StillShop(kit, moment), { own, surroundings: own }, palette);
  const solid = (work.group.children as Mesh[]).filter(({ name }) => name in SETS);
  const tinted = solid.map(({ name, geometry }) => ({
    geometry,
    tint: new Color(SETS[name]!.table.colour.value),
  }));
  const pixels = paintMeshes(tinted, TOWARD, PICTURE_SIZE);
  work.dispose();
  return pixels;
}
