// The great hall, at dinner.
import { GOLD, LAMPLIGHT, MASONRY, METAL, STEEL } from '#golf/view/course/palette.ts';
import type { GolfModelBuilder } from '#golf/view/model/model-builder.ts';
import { drawArch, drawBanner, drawBlock } from '#golf/view/place/masonry.ts';
import type { PlaceBuilder } from '#golf/view/place/place-builder.ts';
import { archOutline, BOTH_SIDES } from '#golf/view/tiles/trim.ts';
import { extrudedGeometry, spread } from '#platform/model/primitives.ts';
import type { Triple } from '#platform/model/transform.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import { oblong, plan } from '#sim/golf/course/outlines.ts';
import { BARRELS } from '#worlds/harbour/cargo.ts';
import { ASHLAR, CRIMSON, DEAL, DYES, GLOOM, LINEN, OAK, ROYAL_BLUE, SLATE } from './colours.ts';
import { GUARD, KING, TOWNSFOLK } from './folk.ts';
import { drawPitchedRoof } from './houses.ts';
import { floorEdges, pave, putEach, underpin } from './placing.ts';
import { drawFire } from './wares.ts';

const [MIDDLE, WIDTH, EAVES, RISE] = [0.45, 5.4, 2, 2];
const [BAYS, BAY] = [7, 2];
/** The hall's floor is this much lower than the land about other holes. */
const SUNK = 0.22;
const TABLE = { near: -3, far: -8.4, top: 0.4 };

function drawCandle(model: GolfModelBuilder, [x, y, z]: Triple): void {
  model.paint.rod([x, y, z], [x, y + 0.1, z], 0.016, { colour: LINEN, channels: { glow: 0.4 } });
  model.paint.lathe(plan([0, 0.1, 0.016, 0.12, 0, 0.17]), 5, {
    at: [x, y, z],
    colour: LAMPLIGHT,
    channels: { glow: 4 },
  });
}

function bay(place: PlaceBuilder, z: number, index: number): void {
  for (const side of BOTH_SIDES) {
    place.part('wall', (model) =>
      model.within({ at: [MIDDLE + (side * WIDTH) / 2, 0, z], turn: [0, (-side * Math.PI) / 2, 0] }, () => {
        drawBlock(model, [BAY, 1.3, 0.22], [0, -0.9, 0], ASHLAR);
        model.within({ at: [0, 0.4, 0] }, () =>
          drawArch(model, {
            span: 0.9,
            rise: 1.35,
            width: BAY,
            height: EAVES - 0.4,
            depth: 0.22,
            colour: ASHLAR,
          }),
        );
        model.stone.cuboid([0.05, 1.35, 0.08], { at: [0, 1.07, 0], colour: ASHLAR });
        drawBlock(model, [0.3, 2.4, 0.35], [BAY / 2, -0.9, -0.28], ASHLAR);
        model.within({ at: [BAY / 2, 1.6, 0.18] }, () =>
          drawBanner(model, 0.45, 1.1, index % 2 ? ROYAL_BLUE : CRIMSON, GOLD),
        );
      }),
    );
  }
  place.part('roof', (model) =>
    model.within({ at: [MIDDLE, EAVES, z] }, () => {
      drawPitchedRoof(model, WIDTH, RISE, BAY, SLATE);
      model.wood.cuboid([WIDTH, 0.12, 0.12], { at: [0, -0.06, BAY / 2], colour: OAK });
      model.wood.cuboid([0.12, RISE, 0.12], { at: [0, RISE / 2, BAY / 2], colour: OAK });
    }),
  );
  if (index % 2 === 0) return;
  place.lamp([0, 1.3, z], 3.6, 0.9);
  place.part('prop', (model) =>
    model.within({ at: [0, 1.4, z] }, () => {
      model.paint.torus(0.32, 0.02, { colour: GOLD, channels: METAL }, 12);
      model.around(6, () => {
        drawCandle(model, [0.32, 0, 0]);
        model.paint.rod([0.3, 0, 0], [0, 0.6, 0], 0.005, { colour: GLOOM }, 3);
      });
      model.paint.rod([0, 0.6, 0], [0, 2.3, 0], 0.008, { colour: GLOOM }, 3);
    }),
  );
}

function gables(place: PlaceBuilder): void {
  const end = -BAYS * BAY;
  const gable = extrudedGeometry(plan([-WIDTH / 2, 0, WIDTH / 2, 0, 0, RISE]), 0.22);
  for (const z of [0, end])
    place.part('roof', (model) =>
      model.stone.add(gable, { at: [MIDDLE, EAVES, z], colour: ASHLAR, channels: MASONRY }),
    );
  place.part('wall', (model) => {
    drawBlock(model, [WIDTH + 0.22, EAVES + 0.9, 0.22], [MIDDLE, -0.9, end], ASHLAR);
    // A rose window.
    model.within({ at: [0, 1.45, end] }, () =>
      model.paint.around('z', 10, (petal) =>
        model.paint.add(extrudedGeometry(plan([0, 0.07, 0.12, 0.42, 0, 0.52, -0.12, 0.42]), 0.26), {
          colour: DYES[petal % 3],
          channels: { glow: 2 },
        }),
      ),
    );
  });
  place.part('roof', (model) =>
    model.within({ at: [MIDDLE, -0.15, 0] }, () => {
      drawArch(model, {
        span: 4.5,
        rise: 1.9,
        width: WIDTH + 0.22,
        height: EAVES + 0.15,
        depth: 0.26,
        colour: ASHLAR,
      });
      for (const x of [-0.55, 0, 0.55])
        model.paint.add(extrudedGeometry(archOutline(0.34, x ? 0.8 : 1.15), 0.26), {
          at: [x, EAVES + 0.35, 0],
          colour: LAMPLIGHT,
          channels: { glow: 1 },
        });
    }),
  );
}

function feast(place: PlaceBuilder, { tiles }: CompiledHole): void {
  const { near, far, top } = TABLE;
  place.part('fixed', (model) => {
    model.wood.box([1, 0.07, near - far], { at: [0, top - 0.04, (near + far) / 2], colour: DEAL });
    for (const side of BOTH_SIDES) {
      model.wood.box([0.24, 0.04, near - far - 0.4], {
        at: [side * 0.74, 0.14, (near + far) / 2],
        colour: DEAL,
      });
      spread(5, (_, i) => {
        const z = near - 0.35 - 1.18 * i;
        model.wood.cuboid([0.09, 0.5, 0.09], { at: [side * 0.35, 0.09, z], colour: OAK });
        model.wood.cuboid([0.18, 0.28, 0.06], { at: [side * 0.74, -0.01, z], colour: OAK });
      });
      spread(7, (_, i) =>
        model.paint.lathe(plan([0.09, 0, 0.085, 0.005, 0.06, 0.002, 0, 0.002]), 10, {
          at: [side * 0.36, top, near - 0.6 - 0.7 * i],
          colour: STEEL,
        }),
      );
    }
    for (const {
      position: { x, z },
    } of tiles.filter(({ kind }) => kind === 'post')) {
      model.paint.lathe(plan([0.056, 0, 0.056, 0.2, 0.075, 0.23, 0, 0.23]), 10, {
        at: [x, top, z],
        colour: GOLD,
        channels: { ...METAL, glow: 0.3 },
      });
      drawCandle(model, [x, top + 0.23, z]);
    }
  });
  for (const side of BOTH_SIDES)
    spread(7, (_, i) =>
      place.put(place.pick(TOWNSFOLK), side * 0.72, near - 0.6 - 0.7 * i, {
        y: 0.16,
        heading: side * 80,
        scale: 1.15,
      }),
    );
}

function interior(place: PlaceBuilder, hole: CompiledHole): void {
  pave(place, oblong(-2.3, -14, 3.2, 2).outline, [0xa8553f, 0xc4795a]);
  spread(BAYS, (_, index) => bay(place, -BAY * (index + 0.5), index));
  gables(place);
  feast(place, hole);
  place.part('prop', (model) => {
    drawBlock(model, [2.8, 0.6, 0.8], [-0.2, -0.14, -13.48], ASHLAR);
    model.paint.add(extrudedGeometry(archOutline(0.5, 0.75), 0.06), {
      at: [-0.6, 0.46, -13.7],
      colour: GOLD,
      channels: METAL,
    });
    model.paint.add(extrudedGeometry(archOutline(0.38, 0.68), 0.08), {
      at: [-0.6, 0.46, -13.7],
      colour: CRIMSON,
    });
  });
  place.put(KING, -0.6, -13.45, { y: 0.46, scale: 1.25 });
  putEach(place, GUARD, [-1.3, -13.4, 0, 0.3, -13.4, 0], 1, 0.46);
  place.part('prop', (model) => {
    drawBlock(model, [0.5, 0.2, 0.9], [-1.85, -0.14, -6], GLOOM);
    for (const z of [-5.85, -6.2]) drawFire(model, [-1.85, 0.06, z], 0.55);
  });
  place.lamp([-1.7, 0.4, -6], 2.4, 1, 0xff8a3d);
  putEach(place, BARRELS, [-1.7, -1.6, 90, 2.6, -11, 0]);
}

export function greatHall(place: PlaceBuilder, hole: CompiledHole): void {
  underpin(
    place,
    floorEdges(hole, 0.6).filter(({ at }) => at.x > 1 || at.z > TABLE.near || at.z < TABLE.far + 0.01),
  );
  place.within({ at: [0, -SUNK, 0] }, () => interior(place, hole));
}
