// The small things of a park. All face south.
import { GOLD, IRON, LAMPLIGHT, METAL } from '#golf/view/course/palette.ts';
import type { GolfModelBuilder } from '#golf/view/model/model-builder.ts';
import { clump, shaded } from '#golf/view/scenery/plants.ts';
import type { SceneryProp } from '#golf/view/scenery/props.ts';
import { BOTH_SIDES } from '#golf/view/tiles/trim.ts';
import { spread } from '#platform/model/primitives.ts';
import type { Pair, Triple } from '#platform/model/transform.ts';
import { plan } from '#sim/golf/course/outlines.ts';
import { drawDoll } from '#worlds/castle/folk.ts';
import { FAIR_PAINTS, IVORY, PARK_GREEN, POPPY, PORTLAND, YEW } from './colours.ts';

/** A clipped block of yew that stands on `at`. */
export function drawHedge(model: GolfModelBuilder, size: Triple, [x, y, z]: Triple): void {
  const colour = ({ y: up }: { y: number }) => shaded(YEW, 0.5 + up / size[1]);
  model.foliage.box(size, { at: [x, y + size[1] / 2, z], colour }, 0.04);
}

/** A round awning in stripes, whose hem is at `y`. */
export function drawAwning(
  model: GolfModelBuilder,
  radius: number,
  y: number,
  rise: number,
  colour: number,
): void {
  const half = radius * Math.tan(Math.PI / 12);
  model.around(12, (side) => {
    const paint = { colour: side % 2 ? IVORY : colour };
    const [left, right, top]: [Triple, Triple, Triple] = [
      [-half, y, radius],
      [half, y, radius],
      [0, y + rise, 0],
    ];
    model.paint.quad([left, right, top, top], paint);
    model.paint.cuboid([2 * half, 0.12 * radius, 0.012], { at: [0, y - 0.06 * radius, radius], ...paint });
  });
  model.paint.lathe(plan([0, y + 0.8 * rise, 0.98 * radius, y - 0.01]), 12, { colour });
  model.paint.sphere(0.06 * radius, { at: [0, y + rise, 0], colour: GOLD, channels: METAL }, 6);
}

export const CLIPPED_HEDGE: SceneryProp = {
  radius: 0.5,
  height: 0.36,
  draw: (model) => drawHedge(model, [1.04, 0.5, 0.28], [0, -0.14, 0]),
};

export const YEW_PYRAMID: SceneryProp = {
  radius: 0.3,
  height: 0.85,
  draw(model) {
    model.paint.box([0.36, 0.2, 0.36], { at: [0, 0.08, 0], colour: IVORY });
    model.foliage.lathe(plan([0, 0.2, 0.33, 0.2, 0.33, 0.2, 0, 0.85]), 4, {
      turn: [0, Math.PI / 4, 0],
      colour: ({ y }) => shaded(YEW, 1.3 * y),
    });
  },
};

export const PARK_LAMP: SceneryProp = {
  radius: 0.12,
  height: 1.15,
  draw(model) {
    model.paint.lathe(plan([0.06, -0.05, 0.05, 0.14, 0.022, 0.2, 0.018, 0.92, 0.05, 0.95]), 6, {
      colour: PARK_GREEN,
    });
    model.paint.centredCylinder(0.045, 0.13, {
      at: [0, 1.01, 0],
      taper: 1.6,
      sides: 6,
      colour: LAMPLIGHT,
      channels: { glow: 0.4 },
    });
    model.paint.cone(0.095, 0.08, { at: [0, 1.07, 0], sides: 6, colour: PARK_GREEN });
  },
};

export function flowerBed(petals: number): SceneryProp {
  return {
    radius: 0.45,
    height: 0.22,
    draw(model) {
      model.stone.cylinder(0.45, 0.14, { at: [0, -0.08, 0], colour: PORTLAND }, 12);
      clump(model, [0, 0.04, 0], 0.39, YEW, 1, 0.3);
      spread(14, (share, i) => {
        const out = 0.33 * Math.sqrt(share);
        const at = [out * Math.cos(2.4 * i), 0.18 - 0.07 * share, out * Math.sin(2.4 * i)] as const;
        model.foliage.sphere(0.055, { at, scale: [1, 0.7, 1], colour: petals }, 5, 2);
      });
    },
  };
}

export const ROSE_ARCH: SceneryProp = {
  radius: 0.8,
  height: 1.3,
  draw(model) {
    const bend = spread(
      9,
      (_, i): Pair => [0.75 * Math.cos((Math.PI * i) / 8), 0.65 + 0.55 * Math.sin((Math.PI * i) / 8)],
    );
    for (const side of BOTH_SIDES)
      model.paint.box([0.06, 0.75, 0.06], { at: [0.75 * side, 0.3, 0], colour: IVORY });
    bend.forEach(([x, y], i) => {
      clump(model, [x, y, 0], 0.15, YEW, 0);
      clump(model, [0.94 * x, y - 0.03, 0.09], 0.075, i % 2 ? [0xd63a5a, 0xff7a9a] : [0xff9ab8, 0xffe0ea], 0);
    });
  },
};

export const CAFE_TABLE: SceneryProp = {
  radius: 0.42,
  height: 0.85,
  draw(model, context) {
    model.paint.rod([0, 0, 0], [0, 0.78, 0], 0.012, { colour: IVORY });
    model.paint.cylinder(0.17, 0.025, { at: [0, 0.2, 0], colour: IVORY }, 10);
    for (const side of BOTH_SIDES)
      model.paint.cylinder(0.065, 0.13, { at: [0.27 * side, 0, 0], colour: PARK_GREEN }, 8);
    drawAwning(model, 0.4, 0.68, 0.16, context.pick(FAIR_PAINTS));
  },
};

export const VISITOR: SceneryProp = {
  radius: 0.13,
  height: 0.48,
  draw(model, context) {
    drawDoll(
      model,
      context.pick(FAIR_PAINTS),
      context.pick(['straw', 'cap']),
      context.pick([0xf5c9a0, 0xe0a878, 0xa8704a]),
    );
    model.paint.rod([0.1, 0.17, 0.045], [0.13, 0.01, 0.12], 0.005, { colour: IRON }, 4);
    model.paint.cuboid([0.05, 0.016, 0.016], { at: [0.145, 0.01, 0.12], colour: IRON });
  },
};

export const BALLOON_SELLER: SceneryProp = {
  radius: 0.25,
  height: 1.1,
  draw(model) {
    drawDoll(model, POPPY, 'straw');
    model.moving(
      { at: [0.1, 0.17, 0.04] },
      (joint, { seconds }) => joint.rotateZ(0.07 * Math.sin(1.3 * seconds)),
      () =>
        FAIR_PAINTS.forEach((colour, i) => {
          const at = [0.14 * Math.cos(2.4 * i), 0.6 + 0.05 * i, 0.14 * Math.sin(2.4 * i)] as const;
          model.paint.rod([0, 0, 0], at, 0.002, { colour: IVORY }, 3);
          model.paint.ellipsoid([0.07, 0.085, 0.07], { at, colour, sides: 8 });
        }),
    );
  },
};

export const BEEHIVE: SceneryProp = {
  radius: 0.2,
  height: 0.45,
  draw(model, context) {
    const colour = context.pick(FAIR_PAINTS);
    spread(3, (_, i) =>
      model.paint.box([0.27, 0.12, 0.27], { at: [0, 0.06 + 0.12 * i, 0], colour: i === 1 ? colour : IVORY }),
    );
    model.paint.cuboid([0.1, 0.02, 0.01], { at: [0, 0.05, 0.135], colour: IRON });
    model.paint.cone(0.24, 0.1, {
      at: [0, 0.36, 0],
      turn: [0, Math.PI / 4, 0],
      sides: 4,
      colour: PARK_GREEN,
    });
  },
};

export function chessPiece(colour: number, isKing: boolean): SceneryProp {
  const neck = isKing ? 0.62 : 0.3;
  return {
    radius: 0.17,
    height: neck + 0.3,
    draw(model) {
      model.paint.lathe(
        plan([0.16, 0, 0.16, 0.05, 0.09, 0.11, 0.05, neck - 0.04, 0.11, neck, 0, neck + 0.02]),
        10,
        { colour },
      );
      model.paint.sphere(0.09, { at: [0, neck + 0.08, 0], colour });
      if (!isKing) return;
      model.paint.box([0.035, 0.16, 0.035], { at: [0, neck + 0.23, 0], colour: GOLD });
      model.paint.box([0.11, 0.035, 0.035], { at: [0, neck + 0.25, 0], colour: GOLD });
    },
  };
}
