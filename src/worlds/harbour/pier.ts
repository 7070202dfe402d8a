import { Vector3 } from 'three/webgpu';
import { COMPASS } from '#golf/view/course/floor-finder.ts';
import type { SceneryBuilder } from '#golf/view/scenery/scenery-builder.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import { spread } from '#platform/model/primitives.ts';
import { ROPE } from './cargo.ts';
import { drawGull } from './creatures.ts';

const PLANKS = [0xe6c9a0, 0xd4b186, 0xf0dab4, 0xc9a880, 0xdcc6a4];
const PILE = 0x8a6a4c;

/** Of a vast hole, only so many cells get a boardwalk of separate planks. */
const MAX_PLANKED_CELLS = 400;

function drawPile(scenery: SceneryBuilder, x: number, z: number, index: number): void {
  const { near: model, site, palette } = scenery;
  const top = site.ground + 0.2;
  model.wood.cylinder(0.055, top - site.sea + 0.2, { at: [x, site.sea - 0.2, z], colour: PILE }, 8);
  model.paint.lathe(
    [
      [0.057, -0.04],
      [0.057, -0.005],
      [0.04, 0.01],
      [0, 0.016],
    ],
    8,
    { at: [x, top, z], colour: palette.light },
  );
  scenery.far.paint.lathe(
    [
      [0.058, 0],
      [0.057, 0.12],
    ],
    8,
    { at: [x, site.sea, z], colour: 0x3f5f48 },
  );
  scenery.far.ripple([x, site.sea, z], 0.04, 0.34);
  scenery.occupy(x, z, 0.08);
  if (index % 9 === 4 && site.clearance(x, z) > 0.8) {
    model.within({ at: [x, top + 0.012, z], turn: [0, index, 0] }, () => drawGull(model));
  }
}

function drawRope({ far: model, site }: SceneryBuilder, from: Vector3, to: Vector3): void {
  const points = spread(6, (_, i) => {
    const share = i / 5;
    return from
      .clone()
      .lerp(to, share)
      .setY(site.ground + 0.14 - 0.28 * share * (1 - share))
      .toArray();
  });
  for (let i = 1; i < points.length; i++)
    model.paint.rod(points[i - 1]!, points[i]!, 0.009, { colour: ROPE }, 4);
}

/** Only its top, with edges that darken toward the gaps. */
function drawPlank(scenery: SceneryBuilder, x: number, z: number): void {
  const [colour, shift] = [scenery.pick(PLANKS), scenery.between(0, 9)];
  const rows = [0.068, 0.056, -0.056, -0.068].map((south, row) =>
    [-0.497, 0.497].map((east) => ({
      at: new Vector3(x + east, scenery.site.ground, z + south),
      colour: row % 3 === 0 ? PILE : colour,
      uv: [east + shift * 3, south + shift] as const,
    })),
  );
  scenery.far.wood.loft(rows);
}

/** A boardwalk on piles beside the course, roped off wherever it meets the sea. */
export function* drawPier(scenery: SceneryBuilder): BuildSteps {
  const { site, near, far } = scenery;
  const piles = new Map<string, Vector3>();
  const cells = site.cells.filter(([x, z]) => site.isLand(x, z));
  for (const [index, [x, z]] of cells.entries()) {
    yield;
    const planked = index < MAX_PLANKED_CELLS;
    near.wood.box(
      [1, 0.06, 1],
      { at: [x, site.ground - (planked ? 0.05 : 0.03), z], colour: planked ? 0x54402e : PLANKS[0] },
      0,
    );
    if (!planked) continue;
    spread(7, (share) => {
      drawPlank(scenery, x, z + share - 3 / 7);
    });
    for (const [east, south] of COMPASS) {
      if (site.isLand(x + east, z + south) || site.clearance(x + east, z + south) === 0) continue;
      const ends = [-0.5, 0.5].map(
        (along) => new Vector3(x + east / 2 + south * along, 0, z + south / 2 + east * along),
      );
      const beam = {
        at: [x + east / 2, site.ground - 0.04, z + south / 2],
        turn: [0, (east * Math.PI) / 2, 0],
      } as const;
      far.wood.box([1, 0.11, 0.05], { ...beam, colour: PILE }, 0);
      const free = ends.filter((end) => site.clearance(end.x, end.z) > 0);
      for (const end of free) piles.set(`${end.x} ${end.z}`, end);
      if (free.length === 2) drawRope(scenery, ends[0]!, ends[1]!);
    }
  }
  for (const [index, { x, z }] of [...piles.values()].entries()) yield drawPile(scenery, x, z, index);
}
