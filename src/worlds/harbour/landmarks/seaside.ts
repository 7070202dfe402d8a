import { GOLD, WHITE } from '#golf/view/course/palette.ts';
import {
  AXIS_Z,
  cutout,
  drawEyes,
  drawGabled,
  drawGores,
  LIT_PANE,
  limb,
  revolving,
  rocking,
  turned,
} from '#golf/view/scenery/fittings.ts';
import { boulder, clump } from '#golf/view/scenery/plants.ts';
import type { SceneryProp } from '#golf/view/scenery/props.ts';
import { archOutline, BOTH_SIDES, finial } from '#golf/view/tiles/trim.ts';
import type { HoleDressing } from '#golf/view/world.ts';
import { extrudedGeometry, spread } from '#platform/model/primitives.ts';
import type { Triple } from '#platform/model/transform.ts';
import { SEA_ROCK } from '#worlds/harbour/bay.ts';
import { HUT_COLOURS } from '#worlds/harbour/cargo.ts';

const BEACH = 0xf0d28e;

const KITES: SceneryProp = {
  radius: 1.2,
  height: 3.6,
  draw(model, { palette }) {
    const { paint } = model;
    turned(paint, [0.35, 0, 0.3, 0.15, 0.06, 0.25, 0.04, 2.1, 0.09, 2.16, 0, 2.25], { colour: WHITE }, 8);
    model.moving({ at: [0, 1.85, 0] }, rocking('Y', 0.25, 1.5), () =>
      spread(5, (share, i) =>
        paint.centredCylinder(0.3 - 0.2 * share, 0.3, {
          at: [0.2 + 0.29 * i, -0.012 * i * i, 0],
          turn: [0, 0, -1.6 - 0.07 * i],
          taper: 0.86,
          colour: i % 2 ? WHITE : 0xff6a26,
          sides: 10,
        }),
      ),
    );
    for (const [i, [x, y]] of (
      [
        [-1.4, 2.5],
        [0.7, 3],
        [2.5, 2.6],
      ] as const
    ).entries()) {
      model.moving({ at: [0, 0.2, -0.3] }, rocking('Z', 0.07, 0.8, 2 * i), () => {
        paint.rod([0, 0, 0], [x, y, -0.4], 0.01, { colour: WHITE }, 3);
        model.within({ at: [x, y, -0.4], turn: [0, 0, -0.2 * x] }, () => {
          const colours = [
            [palette.accent, GOLD],
            [0x8a4fd0, 0xff8fc0],
            [palette.second, 0x7fe6b4],
          ][i]!;
          paint.mirrored((side) => {
            for (const up of BOTH_SIDES)
              cutout(paint, [0, 0, 0.45, 0, 0, up > 0 ? 0.4 : -0.75], 0.02, {
                colour: colours[Number(side === up)],
                channels: { glow: 0.25 },
              });
          });
          limb(
            paint,
            [0, -0.75, 0, 0.15, -1, 0, -0.05, -1.25, 0, 0.25, -1.55, 0],
            [0.035, 0.02],
            { colour: colours[0] },
            4,
          );
        });
      });
    }
  },
};

const CAROUSEL: SceneryProp = {
  radius: 1.6,
  height: 3,
  draw(model, { palette }) {
    const { paint } = model;
    paint.cylinder(1.5, 0.22, { colour: palette.dark });
    drawGores(model, [0.36, 0.2, 0.36, 1.8], 8, [GOLD, palette.accent]);
    model.moving({}, revolving('Y', 0.35), () => {
      drawGores(model, [0, 1.8, 1.55, 1.65, 1.6, 1.95, 0.8, 2.3, 0.25, 2.6, 0, 2.9], 16, [0xf06aa0, WHITE]);
      model.around(16, () => model.glass.sphere(0.06, { at: [0, 1.8, 1.59], ...LIT_PANE }, 4));
      model.around(6, (i) => {
        const colour = i % 2 ? WHITE : HUT_COLOURS[i + 1];
        paint.rod([0, 0.2, 1.15], [0, 1.75, 1.15], 0.025, { colour: GOLD }, 4);
        model.within({ at: [0, 0.72 + 0.22 * (i % 2), 1.15] }, () => {
          cutout(
            paint,
            [
              -0.28, 0.1, 0.12, 0.1, 0.22, 0.4, 0.27, 0.46, 0.46, 0.26, 0.41, 0.2, 0.31, 0.24, 0.28, -0.02,
              0.46, -0.1, 0.42, -0.28, 0.36, -0.15, -0.14, -0.13, -0.38, -0.36, -0.32, -0.04, -0.48, -0.1,
            ],
            0.15,
            { colour: colour ?? GOLD },
          );
          paint.cuboid([0.2, 0.14, 0.18], { at: [-0.03, 0.06, 0], colour: palette.accent });
        });
      });
    });
    finial(model, [0, 2.85, 0], palette.second, 3);
  },
};

const SANDCASTLE: SceneryProp = {
  radius: 2,
  height: 3.3,
  draw(model, { palette }) {
    const { stone, paint } = model;
    const sand = { colour: BEACH };
    const turret = (at: Triple, scale: number): void =>
      model.within({ at, scale }, () => {
        turned(stone, [0.4, 0, 0.3, 0.8, 0.36, 0.86, 0.36, 0.98, 0, 0.98], sand, 10);
        model.around(6, () => stone.cuboid([0.17, 0.16, 0.1], { at: [0, 1.04, 0.3], ...sand }));
        paint.add(extrudedGeometry(archOutline(0.12, 0.22), 0.08), { at: [0, 0.45, 0.32], colour: 0x8a6a3c });
      });
    turned(
      stone,
      [2.05, -0.05, 1.75, 0.45, 1.5, 0.7, 0, 0.72],
      { colour: ({ y }) => (y > 0.3 ? BEACH : 0xc9a468) },
      14,
    );
    stone.box([1.9, 0.7, 1.2], { at: [0, 1.05, 0], ...sand }, 0.06);
    spread(5, (share) => stone.cuboid([0.15, 0.16, 0.12], { at: [1.3 * share - 0.52, 1.46, 0.54], ...sand }));
    paint.add(extrudedGeometry(archOutline(0.42, 0.52), 0.08), { at: [0, 0.72, 0.6], colour: 0x6a4c2c });
    for (const side of BOTH_SIDES) turret([side * 0.98, 0.68, 0.45], 1.1);
    turret([0, 1.3, -0.15], 1.45);
    finial(model, [0, 2.75, -0.15], palette.accent, 3.5);
    model.within({ at: [-1.65, 0.3, 0.75], turn: [0.2, 0, 0.25] }, () => {
      turned(paint, [0, 0, 0.24, 0, 0.33, 0.6, 0.36, 0.62, 0.3, 0.62, 0, 0.3], { colour: palette.accent });
      paint.torus(0.34, 0.025, { at: [0, 0.6, 0], turn: AXIS_Z, colour: GOLD }, 8, Math.PI);
    });
    model.within({ at: [1.55, 0.45, 0.4], turn: [0, 0, -0.3] }, () => {
      paint.box([0.36, 0.5, 0.05], { at: [0, 0.2, 0], colour: palette.second });
      paint.rod([0, 0.4, 0], [0, 1.25, 0], 0.04, { colour: palette.second });
      paint.torus(0.12, 0.035, { at: [0, 1.36, 0], turn: AXIS_Z, colour: palette.second }, 8);
    });
    model.ripple([0, 0, 0], 1.85, 0.8);
  },
};

const SKULL_ROCK: SceneryProp = {
  radius: 2.1,
  height: 3.6,
  draw(model) {
    const { stone, paint, wood } = model;
    const [bone, hollow] = [{ colour: 0xdccbb2 }, { colour: 0x1c1620 }];
    stone.ellipsoid([1.35, 1.2, 1.15], { at: [0, 2.4, -0.2], sides: 10, ...bone });
    stone.roundedBox([1.55, 0.75, 1.3], 0.2, { at: [0, 1.6, 0.2], ...bone });
    paint.ellipsoid([0.95, 1.3, 0.6], { at: [0, 0.3, 0], sides: 8, ...hollow });
    cutout(paint, [-0.19, 0, 0, 0.05, 0.19, 0, 0, 0.38], 0.2, { at: [0, 1.6, 0.83], ...hollow });
    paint.mirrored(() => {
      paint.ellipsoid([0.37, 0.33, 0.2], { at: [0.52, 2.3, 0.74], turn: [0, 0.4, 0.3], sides: 8, ...hollow });
      model.glass.sphere(0.08, { at: [0.52, 2.27, 0.92], ...LIT_PANE }, 6);
      for (const x of [0.15, 0.45])
        stone.box([0.25, 0.36, 0.2], { at: [x, 1.12, 0.72], colour: WHITE }, 0.05);
      boulder(model, [1.15, 0.6, 0], [0.6, 1.3, 0.9], SEA_ROCK);
      boulder(model, [1.7, 0.1, 0.3], [0.55, 0.7, 0.6], SEA_ROCK);
    });
    boulder(model, [0, 0, 0.9], [0.8, 0.4, 0.55], SEA_ROCK);
    wood.box([0.6, 0.28, 0.36], { at: [0, 0.5, 0.95], colour: 0x7a4a2c });
    wood.box([0.6, 0.34, 0.1], { at: [0, 0.8, 0.75], colour: 0x7a4a2c });
    paint.ellipsoid([0.27, 0.14, 0.16], {
      at: [0, 0.66, 0.96],
      colour: GOLD,
      channels: { glow: 1.2 },
      sides: 7,
    });
    for (const x of [-0.5, 0.1, 0.6])
      clump(model, [x, 3.45 - 0.35 * x * x, -0.1], 0.42, [0x35704a, 0x7fae58], 0, 0.5);
    model.ripple([0, 0, 0.2], 1.6, 1);
  },
};

const LOBSTER_SHACK: SceneryProp = {
  radius: 1.4,
  height: 3.4,
  draw(model, { palette }) {
    const { paint } = model;
    const shell = { colour: 0xe8382a };
    drawGabled(
      model,
      { size: [1.3, 1.05, 2], rise: 0.35, walls: 0x58b9e8, roof: palette.dark },
      { turn: [0, Math.PI / 2, 0] },
    );
    model.glass.cuboid([1.4, 0.4, 0.04], { at: [0, 0.62, 0.65], ...LIT_PANE });
    model.wood.box([1.6, 0.06, 0.3], { at: [0, 0.4, 0.76], colour: palette.wood });
    spread(8, (share, i) =>
      paint.cuboid([0.225, 0.03, 0.5], {
        at: [1.8 * share - 0.79, 0.95, 0.9],
        turn: [0.4, 0, 0],
        colour: i % 2 ? WHITE : GOLD,
      }),
    );
    model.within({ at: [0, 1.4, 0.1] }, () => {
      paint.ellipsoid([0.32, 0.55, 0.3], { at: [0, 0.95, 0], sides: 10, ...shell });
      spread(3, (_, i) =>
        paint.ellipsoid([0.3 - 0.03 * i, 0.17, 0.26], {
          at: [0, 0.5 - 0.17 * i, 0.1 * i * i],
          sides: 8,
          ...shell,
        }),
      );
      drawEyes(model, [0.12, 1.33, 0.2], 0.07);
      paint.mirrored(() => {
        paint.ellipsoid([0.16, 0.05, 0.3], { at: [0.15, 0, 0.7], turn: [0.5, 0.5, 0], sides: 6, ...shell });
        limb(paint, [0.06, 1.4, 0, 0.15, 1.85, 0, 0.5, 2.1, 0], [0.025, 0.012], shell, 3);
        for (const y of [0.55, 0.7, 0.85])
          limb(paint, [0.2, y, 0, 0.55, y, 0.05, 0.7, y - 0.25, 0.1], [0.045, 0.02], shell, 4);
      });
      for (const side of BOTH_SIDES) {
        model.moving({ at: [side * 0.25, 1.05, 0] }, rocking('Z', 0.15, 1.5, side), () => {
          limb(paint, [0, 0, 0, side * 0.45, 0, 0, side * 0.65, 0.25, 0], [0.08, 0.1], shell, 5);
          paint.ellipsoid([0.19, 0.42, 0.13], {
            at: [side * 0.8, 0.55, 0],
            turn: [0, 0, -side * 0.3],
            sides: 8,
            ...shell,
          });
          paint.ellipsoid([0.09, 0.28, 0.09], {
            at: [side * 0.55, 0.52, 0],
            turn: [0, 0, side * 0.35],
            sides: 6,
            ...shell,
          });
        });
      }
    });
    model.patch([0, 0, 0], 1.7, 0.5);
  },
};

export const KITE_FESTIVAL: HoleDressing = {
  framing: { rise: -11, tilt: 4, zoom: 1.45 },
  weather: { hour: 16.1, clouds: 0.8 },
  landmarks: [{ prop: KITES, at: [-0.9, -7.1], scale: 1.1 }],
};

export const PIER_CAROUSEL: HoleDressing = {
  framing: { turn: -6, rise: -7, tilt: 3, zoom: 1.25 },
  weather: { hour: 16.9, clouds: 0.25 },
  landmarks: [{ prop: CAROUSEL, at: [-1.5, -7.7], scale: 1.15 }],
};

export const SANDBANK_CASTLE: HoleDressing = {
  framing: { rise: -4, tilt: 4, zoom: 1.6 },
  weather: { hour: 17.1, sunHeading: 220, clouds: 0.1 },
  landmarks: [{ prop: SANDCASTLE, at: [5, -6.4], scale: 1.25, afloat: true }],
};

export const SMUGGLERS_SKULL: HoleDressing = {
  framing: { turn: -12, rise: -3, tilt: 4, zoom: 1.05 },
  weather: { hour: 17.5, sunHeading: 300, clouds: 0.85 },
  landmarks: [{ prop: SKULL_ROCK, at: [0.6, 8.2], scale: 0.95, afloat: true }],
};

export const LOBSTER_STALL: HoleDressing = {
  framing: { turn: -3, rise: -10, tilt: 4, zoom: 1.4 },
  weather: { hour: 17.7, clouds: 0.35 },
  landmarks: [{ prop: LOBSTER_SHACK, at: [1.5, -6.3], scale: 1.05, turn: -10 }],
};
