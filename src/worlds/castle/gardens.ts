// The terraces up the crag: the vineyard, the knot garden and the cloister.
import { GOLD, LAMPLIGHT, METAL } from '#golf/view/course/palette.ts';
import { drawArch, drawBlock, drawStairs } from '#golf/view/place/masonry.ts';
import type { PlaceBuilder } from '#golf/view/place/place-builder.ts';
import { clump, shaded } from '#golf/view/scenery/plants.ts';
import { archOutline, BOTH_SIDES } from '#golf/view/tiles/trim.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import { extrudedGeometry, spread } from '#platform/model/primitives.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import { arcAbout, oblong, plan } from '#sim/golf/course/outlines.ts';
import { BARRELS } from '#worlds/harbour/cargo.ts';
import { BENCH } from '#worlds/meadow/garden.ts';
import { ASHLAR, BOX_LEAVES, DEAL, OAK, SLATE } from './colours.ts';
import { MONK, TOWNSFOLK } from './folk.ts';
import { drawPitchedRoof, THATCHED_HOUSE } from './houses.ts';
import { alongEdges, floorEdges, pave, putEach, putRow } from './placing.ts';
import { drawTower } from './towers.ts';
import { CYPRESS, ROSE_BUSH, TOPIARY, VINE } from './wares.ts';

function vineyard(place: PlaceBuilder): void {
  // The cart track runs through a tun that lies on its side.
  place.part('roof', (model) =>
    model.within({ at: [-2.6, 0.36, -3.2], turn: [Math.PI / 2 + 0.1, 0, 0] }, () => {
      model.wood.lathe(
        plan([
          0.56, -0.7, 0.62, -0.7, 0.62, -0.7, 0.72, -0.25, 0.72, 0.25, 0.62, 0.7, 0.62, 0.7, 0.56, 0.7, 0.56,
          0.7, 0.56, -0.7,
        ]),
        14,
        { colour: DEAL },
      );
      for (const [radius, y] of plan([0.65, -0.58, 0.72, -0.25, 0.72, 0.25, 0.65, 0.58]))
        model.paint.torus(radius, 0.025, { at: [0, y, 0], colour: OAK }, 14);
    }),
  );
  for (const x of [-1.5, -0.85]) putRow(place, [VINE], plan([x, -2, x, -4.5]), 0.6);
  for (const x of [0.9, 1.6]) putRow(place, [VINE], plan([x, -1.8, x, -4.4]), 0.6);
  for (const x of [-1.5, -2.2, -2.9]) putRow(place, [VINE], plan([x, -7.2, x, -13]), 0.6);
  putRow(place, [VINE], plan([2, -5, 2.6, -7.5, 2.7, -12]), 0.6);
  putEach(place, BARRELS, [1.3, -0.6, 90, -3.6, -1.4, 20]);
  putEach(place, TOWNSFOLK[0]!, [1.25, -2.6, 60, -1.85, -8, 300]);
  place.put(THATCHED_HOUSE, -0.8, -14.2, { heading: 340 });
}

function knotGarden(place: PlaceBuilder, hole: CompiledHole): void {
  const inner = floorEdges(hole, 0.3).filter(({ at }) => Math.hypot(at.x, at.z + 4) < 2.5);
  alongEdges(place, inner, (model, length) =>
    model.foliage.box([length + 0.04, 0.17, 0.12], {
      at: [0, 0.18, 0.025],
      colour: ({ y }) => shaded(BOX_LEAVES, 0.5 + 4 * y),
    }),
  );
  pave(place, oblong(-4, -8, 4, 1.2).outline, [0xd9c49a, 0xf0e0bc]);
  for (const [x, z] of [...arcAbout([0, -4], 3.45, -150, 150)]) place.put(TOPIARY, x, z);
  for (const [x, z] of arcAbout([0, -4], 3.4, -129, 129)) place.put(ROSE_BUSH, x, z);
  putEach(place, CYPRESS, [-3.7, -7.6, 0, 3.7, -7.6, 0, -3.7, -0.4, 0, 3.7, -0.4, 0]);
  putEach(place, BENCH, [-1.6, -0.5, 200]);
  putEach(place, TOWNSFOLK[1]!, [1, -0.7, 60]);
  place.part('prop', (model) => {
    // A sundial.
    model.stone.lathe(plan([0.14, -0.14, 0.06, 0, 0.06, 0.22, 0.17, 0.3, 0.17, 0.3, 0, 0.3]), 8, {
      at: [2.6, 0, -1],
      colour: ASHLAR,
    });
    model.paint.torus(
      0.13,
      0.01,
      { at: [2.6, 0.38, -1], turn: [0.9, 0, 0], colour: GOLD, channels: METAL },
      12,
    );
  });
  place.part('prop', (model) =>
    // An arch of roses at the far gap.
    spread(11, (_, i) => {
      const angle = (Math.PI * i) / 10;
      const at = [0.5 * Math.cos(angle), 0.1 + 0.8 * Math.sin(angle) ** 0.6, -7.3] as const;
      if (i % 10 === 0) clump(model, [at[0], 0, at[2]], 0.16, BOX_LEAVES, 0);
      else clump(model, at, 0.14, i % 2 ? BOX_LEAVES : [0xd63a5a, 0xff8fb0], 0);
    }),
  );
}

function chapel(place: PlaceBuilder): void {
  place.part('wall', (model) => {
    drawBlock(model, [1.8, 2, 4], [-3.1, -0.5, -6.6], ASHLAR);
    model.within({ at: [-3.1, 1.5, -6.6] }, () => {
      model.stone.add(extrudedGeometry(plan([-0.9, 0, 0.9, 0, 0, 1.1]), 4), { colour: ASHLAR });
      drawPitchedRoof(model, 1.8, 1.1, 4.2, SLATE);
    });
    const pane = { colour: LAMPLIGHT, channels: { glow: 1 } };
    model.paint.add(extrudedGeometry(archOutline(0.45, 1), 4.04), { at: [-3.1, 0.5, -6.6], ...pane });
    for (const z of [-5.4, -6.6, -7.8])
      model.paint.add(extrudedGeometry(archOutline(0.3, 0.8), 1.84), {
        at: [-3.1, 0.5, z],
        turn: [0, Math.PI / 2, 0],
        ...pane,
      });
    model.within({ at: [-2.9, -0.1, -9] }, () => drawTower(model, 0.55, 2.9, true));
  });
}

function cloister(place: PlaceBuilder, hole: CompiledHole): void {
  const edges = floorEdges(hole, 0.75).filter(({ at, length }) => at.z < -0.9 && length > 0.5);
  alongEdges(place, edges, (model, length) =>
    model.within({ at: [0, -0.14, 0.22] }, () => {
      drawArch(model, {
        span: length - 0.16,
        rise: 0.82,
        width: length + 0.06,
        height: 1,
        depth: 0.12,
        colour: ASHLAR,
      });
      model.paint.cuboid([length + 0.25, 0.04, 0.55], {
        at: [0, 1.1, 0.16],
        turn: [-0.4, 0, 0],
        colour: 0xc4573a,
      });
    }),
  );
  pave(place, plan([0, 1.8, 4.8, -3, 2, -6, 2, -10.6, -2, -10.6, -2.8, -3, -1.6, 1]));
  place.part('fixed', (model) => {
    for (const [i, [x, z]] of plan([
      1.6, -3, -0.9, -2.3, -1.1, -3.6, 0.8, -2.3, 0.7, -3.8, -0.5, -4.1, 1.2, -2.7,
    ]).entries()) {
      model.foliage.cylinder(0.11 + 0.02 * (i % 3), 0.012, { at: [x, 0, z], colour: 0x58ad48 }, 8);
      if (i % 2)
        model.foliage.lathe(plan([0, 0, 0.07, 0.06, 0, 0.03]), 6, { at: [x, 0.012, z], colour: 0xffb3d1 });
    }
  });
  putEach(place, MONK, [-1.3, -0.6, 310, 1.7, -0.3, 50, -2.3, -3, 270, 3, -4.6, 40]);
  for (const side of BOTH_SIDES) place.put(CYPRESS, side * 1.2, -10.6);
  chapel(place);
}

export function* buildGardens(place: PlaceBuilder): BuildSteps {
  yield place.atHole(14, () => vineyard(place));
  for (const z of [8.6, 9.4, 10.2]) putRow(place, [VINE], plan([-3.5, z + 0.4, 1.2, z - 0.6]), 0.6);
  place.part('fixed', (model) => {
    drawStairs(model, [-13, 1.66, 1.3], [-13.3, 2.8, -0.4], 0.7, ASHLAR);
    drawStairs(model, [-12.2, 2.78, -9.2], [-12, 3.6, -11], 0.7, ASHLAR);
  });
  yield place.atHole(15, (hole) => knotGarden(place, hole));
  yield place.atHole(16, (hole) => cloister(place, hole));
}
