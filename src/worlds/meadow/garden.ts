// What stands on the meadow's island.

import { GOLD, WHITE } from '#golf/view/course/palette.ts';
import { type ColourRamp, clump } from '#golf/view/scenery/plants.ts';
import type { SceneryBuilder, SceneryProp } from '#golf/view/scenery/scenery-builder.ts';
import { smoothNoise } from '#golf/view/scenery/site.ts';
import { BOTH_SIDES } from '#golf/view/tiles/trim.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import { spread } from '#platform/model/primitives.ts';

const WOOL: ColourRamp = [0xcfc8bb, 0xffffff];

export const TOADSTOOLS: SceneryProp = {
  radius: 0.1,
  height: 0.12,
  draw(model) {
    for (const [x, z, scale] of [
      [0, 0, 1],
      [0.07, 0.04, 0.6],
    ] as const) {
      model.within({ at: [x, 0, z], scale }, () => {
        model.paint.lathe(
          [
            [0.022, 0],
            [0.014, 0.075],
          ],
          6,
          { colour: 0xfff4dc },
        );
        model.paint.lathe(
          [
            [0, 0.066],
            [0.056, 0.064],
            [0.05, 0.09],
            [0.028, 0.11],
            [0, 0.115],
          ],
          10,
          { colour: 0xf0402f },
        );
        spread(5, (share, i) => {
          const [out, y] = i % 2 ? [0.022, 0.11] : [0.042, 0.096];
          model.paint.sphere(
            0.009,
            {
              at: [out * Math.cos(share * 6.3), y, out * Math.sin(share * 6.3)],
              scale: [1, 0.6, 1],
              colour: WHITE,
            },
            4,
          );
        });
      });
    }
    model.patch([0.02, 0, 0], 0.12, 0.4);
  },
};

export const SHEEP: SceneryProp = {
  radius: 0.27,
  height: 0.32,
  draw(model, scenery) {
    const [face, phase] = [{ colour: 0x5a4a48 }, scenery.between(0, 9)];
    for (const z of [-0.06, 0.06]) clump(model, [0, 0.165, z], 0.125, WOOL, 1);
    clump(model, [0, 0.19, 0.19], 0.035, WOOL, 0);
    for (const side of BOTH_SIDES)
      for (const z of [-0.08, 0.08])
        model.paint.rod([side * 0.055, 0, z], [side * 0.055, 0.1, z], 0.014, face, 5);
    model.patch([0, 0, 0], 0.28, 0.45);
    model.moving(
      { at: [0, 0.18, -0.12] },
      (joint, { seconds }) =>
        joint.rotateX(
          Math.min(0.25, Math.max(-0.85, 2 * Math.sin(seconds * 0.5 + phase))) + 0.04 * Math.sin(seconds * 7),
        ),
      () => {
        model.paint.sphere(0.052, { at: [0, 0.01, -0.09], scale: [0.9, 1, 1.3], ...face }, 8);
        clump(model, [0, 0.055, -0.07], 0.042, WOOL, 0);
        for (const side of BOTH_SIDES) {
          model.paint.sphere(0.028, { at: [side * 0.06, 0.025, -0.06], scale: [1, 0.4, 0.55], ...face }, 5);
          model.paint.sphere(0.009, { at: [side * 0.032, 0.028, -0.13], colour: WHITE }, 4);
        }
      },
    );
  },
};

export const BENCH: SceneryProp = {
  radius: 0.3,
  height: 0.3,
  draw(model, { palette }) {
    for (const z of [-0.05, 0, 0.05])
      model.wood.box([0.5, 0.016, 0.044], { at: [0, 0.13, z], colour: palette.wood });
    for (const y of [0.2, 0.265])
      model.wood.box([0.5, 0.05, 0.016], { at: [0, y, -0.085], colour: palette.wood });
    for (const side of BOTH_SIDES) {
      model.paint.box([0.022, 0.29, 0.022], { at: [side * 0.2, 0.145, -0.1], colour: palette.dark }, 0);
      model.paint.box([0.022, 0.122, 0.022], { at: [side * 0.2, 0.061, 0.055], colour: palette.dark }, 0);
    }
    model.patch([0, 0, 0], 0.34, 0.3);
  },
};

/** Stretches of white picket fence along the cliff's edge. */
export function* drawFences(scenery: SceneryBuilder): BuildSteps {
  const { site, near: model, palette } = scenery;
  const edge = scenery.region((x, z) => site.offshore(x, z) + 0.26);
  const picket = [
    [0.024, 0],
    [0.024, 0.22],
    [0.024, 0.22],
    [0, 0.265],
  ] as const;
  yield* scenery.along(edge, 0.5, 300, (from, to) => {
    const { x, y: z } = from.clone().lerp(to, 0.5);
    if (
      smoothNoise(x * 0.55 + 4, z * 0.55) < -0.05 ||
      site.clearance(x, z) < 0.7 ||
      scenery.isInVista(x, z, 0) ||
      from.distanceTo(to) > 0.7
    )
      return;
    scenery.occupy(x, z, 0.2);
    model.within({ at: [x, site.ground, z], turn: [0, Math.atan2(from.y - to.y, to.x - from.x), 0] }, () => {
      const length = from.distanceTo(to);
      for (const y of [0.07, 0.17])
        model.paint.box([length + 0.01, 0.024, 0.012], { at: [0, y, 0], colour: palette.light }, 0);
      for (const share of [-3, -1, 1, 3]) {
        model.paint.lathe(picket, 4, {
          at: [(share * length) / 8, 0, 0],
          scale: [1.3, 1, 0.6],
          colour: palette.light,
        });
      }
    });
  });
}

/** Stepping stones that follow the course. */
export function* drawPath(scenery: SceneryBuilder): BuildSteps {
  const { site, far: model } = scenery;
  yield* scenery.along(
    scenery.region((x, z) => site.clearance(x, z) - 0.78 - 0.14 * smoothNoise(x * 1.4, z * 1.4)),
    0.3,
    220,
    ({ x, y: z }) => {
      if (smoothNoise(x * 0.5 - 1, z * 0.35 + 3) < -0.25 || !scenery.fits(x, z, { radius: 0.1, height: 0 }))
        return;
      const radius = scenery.between(0.09, 0.125);
      const stone = {
        at: [x, site.ground - 0.004, z],
        turn: [0, x * 9 + z * 5, 0],
        scale: [1, 1, 0.82],
      } as const;
      model.stone.cylinder(
        radius,
        0.018,
        { ...stone, colour: scenery.pick([0xdccdb0, 0xcfc2ab, 0xe6d9bd]) },
        7,
      );
      model.patch([x, site.ground, z], radius * 1.6, 0.4);
      scenery.occupy(x, z, radius * 0.8);
    },
  );
}

export function drawButterflies(scenery: SceneryBuilder, count: number): void {
  const { site, far: model } = scenery;
  for (let tries = 0, left = count; tries < 200 && left > 0; tries++) {
    const [x, z] = scenery.pick(site.cells);
    if (site.clearance(x, z) < 1 || site.offshore(x, z) > -0.4) continue;
    const [colour, phase] = [scenery.pick([GOLD, WHITE, 0xff9a3d, 0x8fd0ff]), left-- * 2.4];
    for (const side of BOTH_SIDES) {
      model.moving(
        { at: [x, site.ground + 0.35, z] },
        (joint, { seconds }) => {
          const time = seconds + phase;
          joint
            .rotateY(time * 0.6)
            .translateX(0.45 + 0.2 * Math.sin(time * 1.3))
            .translateY(0.09 * Math.sin(time * 2.7));
          joint.rotateZ(side * (0.5 + 0.7 * Math.sin(time * 17)));
        },
        () =>
          model.paint.sphere(
            0.024,
            { at: [side * 0.022, 0, 0], scale: [1, 0.08, 1.1], colour, channels: { glow: 0.3 } },
            5,
          ),
      );
    }
  }
}
