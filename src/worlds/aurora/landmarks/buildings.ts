// Aurora's landmarks that are built, or grown of crystal.
import type { Vector3 } from 'three/webgpu';
import { GOLD, MASONRY, WHITE } from '#golf/view/course/palette.ts';
import {
  AXIS_Z,
  cutout,
  drawBunting,
  drawCasement,
  drawGabled,
  drawTruss,
  LIT_PANE,
  limb,
  rocking,
  turned,
} from '#golf/view/scenery/fittings.ts';
import { boulder, type ColourRamp } from '#golf/view/scenery/plants.ts';
import type { SceneryProp } from '#golf/view/scenery/props.ts';
import { archOutline, BOTH_SIDES, shingledRoof, starOutline } from '#golf/view/tiles/trim.ts';
import type { HoleDressing } from '#golf/view/world.ts';
import { extrudedGeometry, spread } from '#platform/model/primitives.ts';
import type { Pair, Triple } from '#platform/model/transform.ts';
import { drawCrystals, GLOWS, SNOW } from '#worlds/aurora/winter.ts';
import { LAMP_POOL, LIT_SNOW, luminous, NEON_GREEN, NEON_PINK, STARLIGHT } from './night.ts';

const OBSERVATORY: SceneryProp = {
  radius: 1.5,
  height: 3.6,
  draw(model, { palette }) {
    const { paint, glass } = model;
    model.stone.cylinder(1.2, 1.2, { colour: palette.stone, channels: MASONRY });
    model.around(8, () =>
      glass.add(extrudedGeometry(archOutline(0.26, 0.55), 0.06), { at: [0, 0.35, 1.19], ...LIT_PANE }),
    );
    paint.torus(1.22, 0.06, { at: [0, 1.2, 0], ...NEON_GREEN }, 16);
    turned(paint, [1.15, 1.2, 1.06, 1.65, 0.8, 2.05, 0.42, 2.3, 0, 2.37], LIT_SNOW, 16);
    model.within({ at: [0, 1.2, 0], turn: [0, 0.5, 0] }, () => {
      paint.torus(1.02, 0.17, { turn: AXIS_Z, scale: [1, 1.8, 1], colour: palette.dark }, 10, Math.PI);
      model.within({ turn: [0, 0, 0.85] }, () => {
        turned(
          paint,
          [0.17, 0.8, 0.19, 1.5, 0.24, 1.5, 0.26, 2, 0.31, 2, 0.31, 2.2, 0, 2.15],
          luminous(GOLD, 0.45),
          10,
        );
      });
    });
    // The comet's tail is five streaks that thin out behind it.
    model.within({ at: [-3.4, 3.1, -1], turn: [0, 0, 2.85] }, () => {
      paint.sphere(0.2, luminous(WHITE, 3), 8);
      spread(5, (share, i) =>
        paint.cone(0.11, 1.5 + 0.7 * (i % 2), {
          turn: [0, 0, -1.75 + 0.45 * share],
          sides: 4,
          ...luminous(GLOWS[i % 2 ? 2 : 0]!, 1.6),
        }),
      );
    });
    model.patch([0, 0, 0], 2.4, 0.5, LAMP_POOL);
  },
};

const SKI_JUMP_TOWER: SceneryProp = {
  radius: 2.1,
  height: 4,
  draw(model) {
    const { paint } = model;
    const heightAt = (x: number): number => 1 + 0.3 * (x - 1.2) ** 2;
    const run = spread(10, (_, i) => [0.38 * i - 1.45, heightAt(0.38 * i - 1.45)] as const);
    cutout(paint, [...run.flat(), ...run.toReversed().flatMap(([x, y]) => [x, y - 0.25])], 0.6, LIT_SNOW);
    for (const side of BOTH_SIDES)
      limb(
        paint,
        run.flatMap(([x, y]) => [x, y + 0.06, side * 0.31]),
        [0.04, 0.04],
        NEON_PINK,
        4,
      );
    for (const x of [-1.7, -0.3, 1.5])
      drawTruss(model, { at: [x, 0, 0] }, 0.42, Math.min(3, heightAt(x) - 0.2), 0xff8a4d);
    model.within({ at: [-1.75, 3, 0] }, () => {
      drawGabled(model, { size: [0.8, 0.55, 0.8], rise: 0.3, walls: 0xe8403f, roof: SNOW });
      drawCasement(model, [0, 0.32, 0.4], [0.45, 0.26], LIT_PANE);
    });
    model.moving({ at: [2.3, 2.1, 0], turn: [0, 0, 0.3] }, rocking('Z', 0.1, 1.2), () => {
      for (const z of [-0.1, 0.1])
        paint.cuboid([1, 0.035, 0.08], { at: [0, 0, z], turn: [0, -z * 2, 0], ...STARLIGHT });
      limb(paint, [-0.15, 0, 0, -0.05, 0.25, 0, 0.3, 0.38, 0], [0.06, 0.12], luminous(0x59c8ff, 0.8), 6);
      paint.sphere(0.11, { at: [0.38, 0.42, 0], ...luminous(0xff5da2, 0.8) }, 7);
    });
  },
};

const STAR_TOWERS: SceneryProp = {
  radius: 1.5,
  height: 3.2,
  draw(model, { palette }) {
    const { paint, stone } = model;
    for (const side of BOTH_SIDES) {
      model.within({ at: [side * 0.95, 0, 0] }, () => {
        turned(
          stone,
          [0.5, 0, 0.36, 0.4, 0.3, 1.5, 0.44, 1.62, 0.44, 1.7],
          { colour: palette.light, channels: MASONRY },
          10,
        );
        turned(
          paint,
          [0.42, 1.7, 0.46, 1.9, 0.3, 2.12, 0.07, 2.3, 0.02, 2.6],
          luminous(side > 0 ? 0xff5da2 : 0x2fd0b0, 0.4),
        );
        for (const y of [0.45, 1])
          model.glass.add(extrudedGeometry(archOutline(0.16, 0.32), 0.1), { at: [0, y, 0.31], ...LIT_PANE });
        model.moving({ at: [0, 2.8, 0] }, rocking('Y', 0.7, 0.9, side), () =>
          paint.add(extrudedGeometry(starOutline(0.45), 0.1), STARLIGHT),
        );
        model.patch([0, 0, 0], 1.4, 0.45, LAMP_POOL);
      });
    }
    stone.torus(
      0.72,
      0.13,
      { at: [0, 0.75, 0], turn: [-Math.PI / 2, 0, Math.PI], colour: palette.light },
      8,
      Math.PI,
    );
    drawBunting(model, [-0.6, 1.65, 0.2], [0.6, 1.65, 0.2], GLOWS);
  },
};

const ICE_PALACE: SceneryProp = {
  radius: 1.9,
  height: 3.6,
  draw(model) {
    const { glass } = model;
    const frosted = { colour: 0x8fd8ff, channels: ({ y }: Vector3) => ({ glow: 0.15 + 0.25 * Math.abs(y) }) };
    const spire = (at: Triple, scale: number): void =>
      model.within({ at, scale }, () => {
        turned(glass, [0.3, 0, 0.26, 1.2, 0.36, 1.3], frosted, 6);
        turned(glass, [0.38, 1.3, 0.14, 1.7, 0, 2.3], luminous(0xb48cff, 0.8), 6);
        glass.add(extrudedGeometry(archOutline(0.13, 0.3), 0.06), {
          at: [0, 0.75, 0.26],
          ...luminous(WHITE, 1.5),
        });
      });
    glass.box([3, 0.95, 0.9], { at: [0, 0.47, 0], ...frosted }, 0.05);
    spread(9, (share) =>
      glass.cone(0.11, 0.3, { at: [2.7 * share - 1.2, 0.94, 0.36], sides: 4, ...LIT_SNOW }),
    );
    spire([0, 0, -0.15], 1.6);
    glass.mirrored(() => {
      spire([1.55, 0, 0.25], 0.9);
      spire([0.75, 0.3, -0.25], 1.05);
      for (const x of [0.6, 1])
        glass.add(extrudedGeometry(archOutline(0.24, 0.55), 0.04), { at: [x, 0.2, 0.45], ...NEON_GREEN });
    });
    glass.add(extrudedGeometry(archOutline(0.55, 0.85), 0.14), { at: [0, 0, 0.45], ...NEON_PINK });
    model.patch([0, 0, 0.4], 2.6, 0.4, 0x6fc8ff);
  },
};

const MOON_ROCKET: SceneryProp = {
  radius: 1.4,
  height: 3.7,
  draw(model, { palette }) {
    const { paint } = model;
    const red = luminous(0xf0353f, 0.45);
    model.stone.cylinder(1.35, 0.15, { colour: palette.stone }, 10);
    turned(paint, [0, 0.7, 0.34, 0.7, 0.52, 1.3, 0.56, 1.9, 0.46, 2.6], LIT_SNOW, 14);
    turned(paint, [0.46, 2.6, 0.28, 3.1, 0.04, 3.5, 0, 3.8], red, 14);
    turned(paint, [0, 0.15, 0.24, 0.5, 0.2, 0.72], luminous(0xff9a3d, 2.2), 8);
    for (const y of [1.5, 2.1]) {
      paint.torus(0.17, 0.04, { at: [0, y, 0.53], turn: AXIS_Z, ...red }, 10);
      model.glass.ellipsoid([0.17, 0.17, 0.07], { at: [0, y, 0.53], sides: 8, ...luminous(0x59c8ff, 1.2) });
    }
    model.around(4, () =>
      cutout(paint, [0.35, 0.8, 0.8, 0.55, 0.95, 0.15, 1.05, 0.8, 0.5, 1.55], 0.08, {
        turn: [0, 0.6, 0],
        ...red,
      }),
    );
    drawTruss(model, { at: [-1.05, 0.1, -0.4] }, 0.32, 2.6, 0xffc53d);
    paint.cuboid([0.8, 0.07, 0.2], { at: [-0.7, 2.3, -0.25], turn: [0, -0.4, 0], colour: GOLD });
    // A crescent hangs in the sky behind it.
    const rim = (radius: number, from: number): Pair[] =>
      spread(11, (_, i) => [radius * Math.cos(from * (i / 5 - 1)), radius * Math.sin(from * (i / 5 - 1))]);
    cutout(
      paint,
      [
        ...rim(0.8, 2.1).flat(),
        ...rim(0.7, 1.45)
          .slice(1, -1)
          .reverse()
          .flatMap(([x, y]) => [x - 0.4, y]),
      ],
      0.1,
      { at: [2.6, 2.9, -1.5], turn: [0, 0, -0.4], ...luminous(0xfff0b8, 1.3) },
    );
    model.patch([0, 0.15, 0], 1.3, 0.6, LAMP_POOL);
  },
};

const CRYSTAL_CAVE: SceneryProp = {
  radius: 1.9,
  height: 2.8,
  draw(model) {
    const rock: ColourRamp = [0x39406a, 0xa9b8dc];
    boulder(model, [0, 0.7, -0.7], [1.5, 1.5, 0.6], [0x1a1238, 0x2a2058]);
    spread(7, (_, i) => {
      const angle = (i * Math.PI) / 6;
      const [x, y] = [1.4 * Math.cos(angle), 0.3 + 1.8 * Math.sin(angle)];
      boulder(model, [x, y, 0], [0.58, 0.58, 0.7], rock);
      model.glass.cone(0.16, 0.95, {
        at: [x, y, 0.35],
        turn: [0, 0, angle + Math.PI / 2],
        sides: 5,
        ...luminous(GLOWS[i % 4]!, 1.2),
      });
    });
    model.within({ at: [0, 0, 0.3], scale: 1.15 }, () => drawCrystals(model, 0xff5da2));
    for (const side of BOTH_SIDES)
      model.within({ at: [side * 1.45, 0, 0.85], scale: 0.9 }, () => drawCrystals(model, GLOWS[1 + side]!));
  },
};

const STAVE_CHURCH: SceneryProp = {
  radius: 1.6,
  height: 4.2,
  draw(model) {
    const timber = 0xb5623c;
    let foot = 0;
    for (const [width, eaves] of [
      [2.4, 0.9],
      [1.5, 1],
      [0.8, 0.95],
    ] as const) {
      drawGabled(
        model,
        { size: [width, eaves, width * 0.85], rise: width * 0.42, walls: timber, roof: SNOW },
        { at: [0, foot, 0] },
        0xffc46b,
      );
      const [front, ridge] = [width * 0.425, foot + eaves + width * 0.42];
      for (const x of width > 1 ? [-0.3, 0, 0.3] : [0])
        model.glass.add(extrudedGeometry(archOutline(0.22, 0.42), 0.05), {
          at: [x * width, foot + eaves - 0.45, front],
          ...LIT_PANE,
        });
      model.paint.mirrored(() => {
        model.paint.rod(
          [width / 2 + 0.1, foot + eaves - 0.04, front + 0.14],
          [0, ridge + 0.04, front + 0.14],
          0.025,
          STARLIGHT,
          4,
        );
        limb(
          model.paint,
          [
            width / 2,
            foot + eaves,
            front,
            width / 2 + 0.28,
            foot + eaves + 0.1,
            front,
            width / 2 + 0.34,
            foot + eaves + 0.42,
            front,
          ],
          [0.07, 0.02],
          luminous(timber),
          4,
        );
      });
      foot += eaves + width * 0.12;
    }
    shingledRoof(model, 0.3, 0.9, [0, 3.5, 0], timber);
    model.paint.add(extrudedGeometry(starOutline(0.18), 0.05), { at: [0, 4.45, 0], ...STARLIGHT });
    model.patch([0, 0, 0.8], 2.2, 0.55, LAMP_POOL);
  },
};

export const COMET_WATCH: HoleDressing = {
  framing: { turn: 9, rise: -12, tilt: 4, zoom: 1.35 },
  weather: { hour: 20.3, aurora: 1.1 },
  landmarks: [{ prop: OBSERVATORY, at: [5.5, -7.4], scale: 1.25 }],
};

export const SKI_FLYER: HoleDressing = {
  framing: { turn: -5, rise: -4, tilt: 4, zoom: 1.3 },
  weather: { hour: 21 },
  landmarks: [{ prop: SKI_JUMP_TOWER, at: [-2, -10.4], scale: 1.1 }],
};

export const GEMINI: HoleDressing = {
  framing: { turn: -10, rise: -11, tilt: 4, zoom: 1.5 },
  weather: { clouds: 0 },
  landmarks: [{ prop: STAR_TOWERS, at: [4.6, -3.9] }],
};

export const PALACE_OF_ICE: HoleDressing = {
  framing: { turn: 9, rise: -9, tilt: 4, zoom: 1.45 },
  landmarks: [{ prop: ICE_PALACE, at: [-5, -7.2], scale: 1.15 }],
};

export const LAUNCH_PAD: HoleDressing = {
  framing: { rise: -12, tilt: 4, zoom: 1.2 },
  weather: { hour: 3.6, aurora: 1.1 },
  landmarks: [{ prop: MOON_ROCKET, at: [-1.7, -9.5], scale: 1.2 }],
};

export const GEODE: HoleDressing = {
  framing: { turn: 8, rise: -10, tilt: 4, zoom: 1.3 },
  weather: { aurora: 1.7 },
  landmarks: [{ prop: CRYSTAL_CAVE, at: [-5.8, -0.7] }],
};

export const CHURCH_OF_LIGHTS: HoleDressing = {
  framing: { turn: 7, rise: -13, tilt: 4, zoom: 1.6 },
  weather: { clouds: 0, aurora: 2.2 },
  landmarks: [{ prop: STAVE_CHURCH, at: [-1.4, -8.6], scale: 1.05 }],
};
