import { bobbing } from '#golf/view/scenery/buildings.ts';
import { drawEyes, limb, rocking, turned } from '#golf/view/scenery/fittings.ts';
import type { SceneryProp } from '#golf/view/scenery/props.ts';
import { BOTH_SIDES } from '#golf/view/tiles/trim.ts';
import type { HoleDressing } from '#golf/view/world.ts';
import type { Triple } from '#platform/model/transform.ts';

const SPRAY = { colour: 0xe6faff, channels: { glow: 0.35 } };

const WHALE: SceneryProp = {
  radius: 2.5,
  height: 3,
  draw(model) {
    const { paint } = model;
    const skin = { colour: 0x3a68b0 };
    model.moving({}, bobbing(1, 1.2), () => {
      paint.ellipsoid([1.55, 1.1, 1.05], { at: [0.75, 0.6, 0], sides: 16, ...skin });
      paint.ellipsoid([1.45, 0.6, 1.03], { at: [0.92, 0.22, 0], sides: 14, colour: 0xe6eef5 });
      limb(paint, [0.2, 0.5, 0, -0.9, 0.4, 0, -1.7, 0.9, 0, -1.9, 1.8, 0], [1, 0.14], skin, 10);
      model.moving({ at: [-1.9, 1.7, 0] }, rocking('Z', 0.2, 1.1), () =>
        paint.mirrored(() =>
          paint.ellipsoid([0.55, 0.24, 0.11], { at: [0.38, 0.26, 0], turn: [0, 0, 0.55], sides: 8, ...skin }),
        ),
      );
      model.within({ at: [1.2, 0, 0], turn: [0, Math.PI / 2, 0] }, () =>
        drawEyes(model, [0.92, 0.85, 0.1], 0.12),
      );
      for (const side of BOTH_SIDES)
        paint.ellipsoid([0.55, 0.2, 0.12], {
          at: [0.2, 0.3, side * 1.05],
          turn: [0, side * 0.4, 0.5],
          sides: 8,
          ...skin,
        });
      model.moving(
        { at: [1, 1.6, 0] },
        (joint, { seconds }) => joint.scale.multiplyScalar(0.9 + 0.15 * Math.sin(seconds * 1.7)),
        () =>
          model.around(6, () => {
            limb(paint, [0, 0, 0, 0.1, 0.8, 0, 0.38, 1.2, 0, 0.65, 0.95, 0], [0.04, 0.1], SPRAY, 5);
            paint.sphere(0.11, { at: [0.68, 0.9, 0], ...SPRAY }, 5);
          }),
      );
    });
    model.within({ scale: [1, 1, 0.55] }, () => model.ripple([0.3, 0, 0], 1.7, 1.2));
  },
};

const KRAKEN: SceneryProp = {
  radius: 2.4,
  height: 3,
  draw(model) {
    const { paint } = model;
    const skin = { colour: 0xa548b8 };
    turned(paint, [1.05, -0.1, 0.75, 0.5, 0.78, 1.1, 1, 1.8, 0.85, 2.45, 0.45, 2.78, 0, 2.85], skin, 14);
    paint.mirrored(() =>
      paint.sphere(0.28, { at: [0.38, 1.25, 0.62], colour: 0xfff0b8, channels: { glow: 0.4 } }),
    );
    drawEyes(model, [0.39, 1.24, 0.8], 0.14);
    [-2, -1.2, -0.55, 0.7, 1.35, 2.1].forEach((angle, i) => {
      const at: Triple = [1.75 * Math.sin(angle), 0, 1.5 * Math.cos(angle)];
      const scale = Math.abs(angle) < 1 ? 0.6 : 0.95 + 0.2 * (i % 2);
      model.moving(
        { at, turn: [0, angle < 0 ? Math.PI : 0, 0], scale },
        rocking('Z', 0.13, 1.1, i * 2),
        () => {
          const spine = [
            0, -0.2, 0, 0.25, 0.7, 0, 0.05, 1.5, 0, 0.2, 2.2, 0, 0.62, 2.3, 0, 0.72, 1.95, 0, 0.48, 1.88, 0,
          ];
          limb(paint, spine, [0.3, 0.03], skin);
          for (const [x, y] of [
            [0.38, 0.35],
            [0.44, 0.75],
            [0.33, 1.15],
            [0.21, 1.55],
            [0.24, 1.95],
          ] as const)
            paint.ellipsoid([0.1, 0.11, 0.15], { at: [x, y, 0], colour: 0xffc0dc, sides: 5 });
        },
      );
      model.ripple(at, 0.2, 0.6);
    });
    model.ripple([0, 0, 0], 0.95, 1.2);
  },
};

export const SPOUTING_WHALE: HoleDressing = {
  framing: { turn: 5, rise: -3, tilt: 4, zoom: 1.5 },
  weather: { hour: 17.4, clouds: 0.65 },
  landmarks: [{ prop: WHALE, at: [2, -10.4], scale: 1.45, turn: -15, afloat: true }],
};

export const RISING_KRAKEN: HoleDressing = {
  framing: { turn: 6, rise: -5, tilt: 4, zoom: 1.4 },
  weather: { hour: 17.6, clouds: 1 },
  landmarks: [{ prop: KRAKEN, at: [8.4, -9], scale: 1.7, afloat: true }],
};
