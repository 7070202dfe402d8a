// The park's buildings and monuments. All face south.
import { GOLD, IRON, MASONRY, METAL, WHITE } from '#golf/view/course/palette.ts';
import type { GolfModelBuilder } from '#golf/view/model/model-builder.ts';
import { drawBlock } from '#golf/view/place/masonry.ts';
import { drawHouse } from '#golf/view/scenery/buildings.ts';
import { clump, shaded } from '#golf/view/scenery/plants.ts';
import type { SceneryProp } from '#golf/view/scenery/props.ts';
import { archOutline, BOTH_SIDES, finial, shingledRoof } from '#golf/view/tiles/trim.ts';
import { extrudedGeometry, spread } from '#platform/model/primitives.ts';
import { plan } from '#sim/golf/course/outlines.ts';
import { drawDoll } from '#worlds/castle/folk.ts';
import {
  BRICK,
  BUTTERCUP,
  CORNFLOWER,
  IVORY,
  PARK_GREEN,
  POND_BLUE,
  POPPY,
  PORTLAND,
  VERDIGRIS,
  YEW,
} from './colours.ts';

const FACING_SOUTH = [Math.PI / 2, 0, 0] as const;
const BRASS = { colour: GOLD, channels: METAL };

function drawBandsman(model: GolfModelBuilder, beat: number): void {
  model.moving(
    { at: [0, 0.3, 0.75] },
    (joint, { seconds }) => joint.rotateZ(0.08 * Math.sin(3.5 * seconds + beat)),
    () => {
      drawDoll(model, POPPY, 'cap');
      model.paint.lathe(plan([0.01, 0, 0.02, 0.13, 0.07, 0.19, 0, 0.15]), 8, {
        at: [0, 0.3, 0.05],
        turn: [1.3, 0, 0],
        ...BRASS,
      });
    },
  );
}

export const BANDSTAND: SceneryProp = {
  radius: 1.7,
  height: 2.6,
  draw(model) {
    model.stone.lathe(plan([1.5, -0.3, 1.5, 0.3, 1.5, 0.3, 0, 0.3]), 8, { colour: BRICK, channels: MASONRY });
    model.around(8, (side) => {
      model.paint.lathe(plan([0.07, 0.3, 0.045, 0.45, 0.04, 1.3, 0.09, 1.42]), 6, {
        at: [0, 0, 1.38],
        colour: IVORY,
      });
      model.within({ turn: [0, Math.PI / 8, 0] }, () => {
        model.paint.cuboid([1.1, 0.14, 0.05], { at: [0, 1.37, 1.28], colour: IVORY });
        model.paint.cuboid([1.04, 0.04, 0.04], { at: [0, 0.56, 1.27], colour: PARK_GREEN });
        spread(5, (share) =>
          model.paint.cuboid([0.03, 0.25, 0.03], { at: [share - 0.4, 0.42, 1.27], colour: PARK_GREEN }),
        );
        if (side % 4 !== 3) drawBandsman(model, side);
      });
    });
    const roof = plan([
      0, 1.44, 1.7, 1.42, 1.7, 1.42, 1.7, 1.48, 1, 1.7, 0.4, 2.05, 0.3, 2.1, 0.33, 2.25, 0, 2.5,
    ]);
    model.paint.lathe(roof, 8, { colour: VERDIGRIS });
    finial(model, [0, 2.45, 0], POPPY, 2.5);
  },
};

export const KIOSK: SceneryProp = {
  radius: 1,
  height: 1.9,
  draw(model) {
    model.paint.box([1.5, 0.5, 0.9], { at: [0, 0.15, 0], colour: PARK_GREEN });
    model.paint.box([1.5, 0.6, 0.3], { at: [0, 0.7, -0.3], colour: IVORY });
    model.wood.box([1.6, 0.04, 0.25], { at: [0, 0.41, 0.42], colour: 0xc98f56 });
    model.paint.box([1.66, 0.12, 1.05], { at: [0, 1.05, 0], colour: PARK_GREEN });
    model.within({ at: [0.15, 0.28, 0.1] }, () => drawDoll(model, WHITE, 'cap'));
    for (const side of BOTH_SIDES)
      model.paint.box([0.07, 0.6, 0.07], { at: [0.7 * side, 0.7, 0.4], colour: IVORY });
    spread(9, (share, i) =>
      model.paint.box(
        [0.18, 0.03, 0.45],
        { at: [1.62 * share - 0.72, 0.95, 0.68], turn: [0.4, 0, 0], colour: i % 2 ? IVORY : POPPY },
        0,
      ),
    );
    // Its sign is an ice cream.
    model.paint.lathe(plan([0.03, 1.1, 0.17, 1.55]), 10, { colour: 0xe0a458 });
    model.paint.sphere(0.19, { at: [0, 1.6, 0], colour: 0xff9ab8 });
    model.paint.sphere(0.14, { at: [0, 1.79, 0], colour: IVORY });
  },
};

export const GLASSHOUSE: SceneryProp = {
  radius: 1.6,
  height: 1.9,
  draw(model) {
    const pane = { colour: 0x8fd4d8 };
    drawBlock(model, [3, 0.4, 1.1], [0, -0.2, 0], BRICK);
    model.within({ at: [0, 0.2, 0], turn: [0, Math.PI / 2, 0] }, () => {
      model.paint.add(extrudedGeometry(archOutline(1, 0.9), 2.9), pane);
      spread(11, (_, i) =>
        model.paint.add(extrudedGeometry(archOutline(1.05, 0.93), 0.04), {
          at: [0, 0, 0.29 * i - 1.45],
          colour: WHITE,
        }),
      );
    });
    model.paint.lathe(plan([0.66, 0, 0.66, 1.15, 0.58, 1.42, 0.35, 1.64, 0, 1.72]), 12, pane);
    for (const y of [0.22, 0.75, 1.15]) model.paint.torus(0.665, 0.025, { at: [0, y, 0], colour: WHITE }, 12);
    model.around(12, () => {
      model.paint.rod([0, 0, 0.67], [0, 1.15, 0.67], 0.018, { colour: WHITE }, 4);
      model.paint.rod([0, 1.15, 0.67], [0, 1.44, 0.59], 0.018, { colour: WHITE }, 4);
      model.paint.rod([0, 1.44, 0.59], [0, 1.68, 0.33], 0.018, { colour: WHITE }, 4);
    });
    model.paint.add(extrudedGeometry(archOutline(0.36, 0.66), 0.1), { at: [0, 0, 0.66], colour: PARK_GREEN });
    finial(model, [0, 1.7, 0], BUTTERCUP, 1.5);
  },
};

export const DOVECOTE: SceneryProp = {
  radius: 0.55,
  height: 1.9,
  draw(model) {
    model.paint.lathe(plan([0.14, 0, 0.07, 0.2, 0.07, 0.6, 0.42, 0.8, 0.42, 0.8, 0.38, 0.82, 0.38, 1.4]), 8, {
      colour: IVORY,
    });
    model.around(6, (side) => {
      const y = 0.88 + 0.24 * (side % 2);
      model.paint.add(extrudedGeometry(archOutline(0.13, 0.18), 0.06), { at: [0, y, 0.36], colour: IRON });
      model.paint.cuboid([0.2, 0.02, 0.14], { at: [0, y, 0.42], colour: POPPY });
      model.paint.ellipsoid([0.06, 0.04, 0.035], { at: [0.04, y + 0.045, 0.45], colour: WHITE, sides: 6 });
    });
    shingledRoof(model, 0.55, 0.5, [0, 1.38, 0], POPPY);
  },
};

export const FOUNTAIN: SceneryProp = {
  radius: 1.1,
  height: 1.6,
  draw(model) {
    model.stone.lathe(plan([1.1, -0.2, 1.1, 0.22, 1.1, 0.22, 0.98, 0.22, 0.98, 0.22, 0.98, 0]), 16, {
      colour: PORTLAND,
    });
    const stem = plan([
      0.25, 0, 0.1, 0.5, 0.58, 0.68, 0.58, 0.72, 0.08, 0.72, 0.07, 1, 0.3, 1.12, 0.3, 1.15, 0, 1.15,
    ]);
    model.stone.lathe(stem, 12, { colour: PORTLAND });
    model.paint.cylinder(1, 0.16, { colour: POND_BLUE });
    const spray = (along: number) => ({ colour: 0xc4f1ee, channels: { glow: 0.6, chase: 1 + along } });
    model.paint.lathe(plan([0.025, 1.15, 0.03, 1.45, 0.12, 1.5, 0, 1.6]), 6, spray(0));
    model.around(10, () => {
      model.paint.rod([0, 1.5, 0.08], [0, 1.2, 0.33], 0.012, spray(0.3), 4);
      model.paint.rod([0, 1.2, 0.33], [0, 0.72, 0.45], 0.014, spray(0.6), 4);
      model.paint.rod([0, 0.72, 0.58], [0, 0.16, 0.76], 0.018, spray(0.9), 4);
    });
  },
};

export const CLOCK_TOWER: SceneryProp = {
  radius: 0.65,
  height: 2.8,
  draw(model) {
    drawBlock(model, [0.9, 0.5, 0.9], [0, -0.2, 0], PORTLAND);
    drawBlock(model, [0.7, 1.1, 0.7], [0, 0.3, 0], BRICK);
    model.stone.box([0.84, 0.7, 0.84], { at: [0, 1.7, 0], colour: PORTLAND });
    model.paint.add(extrudedGeometry(archOutline(0.3, 0.6), 0.94), { colour: PARK_GREEN });
    model.around(4, () => {
      model.paint.cylinder(0.3, 0.02, { at: [0, 1.7, 0.42], turn: FACING_SOUTH, colour: WHITE });
      model.paint.torus(0.3, 0.025, { at: [0, 1.7, 0.43], turn: FACING_SOUTH, ...BRASS }, 16);
      model.paint.rod([0, 1.7, 0.45], [0, 1.95, 0.45], 0.016, { colour: IRON }, 4);
      model.paint.rod([0, 1.7, 0.45], [0.17, 1.66, 0.45], 0.02, { colour: IRON }, 4);
    });
    model.paint.lathe(plan([0, 2.05, 0.7, 2.05, 0.7, 2.05, 0.25, 2.3, 0, 2.7]), 4, {
      turn: [0, Math.PI / 4, 0],
      colour: VERDIGRIS,
    });
    finial(model, [0, 2.65, 0], BUTTERCUP, 1.5);
  },
};

export const OBELISK: SceneryProp = {
  radius: 0.8,
  height: 2.1,
  draw(model) {
    spread(3, (share, step) =>
      drawBlock(model, [1.4 - share, 0.3, 1.4 - share], [0, 0.12 * step - 0.18, 0], PORTLAND),
    );
    model.stone.box([0.52, 0.36, 0.52], { at: [0, 0.54, 0], colour: PORTLAND });
    model.paint.cuboid([0.3, 0.18, 0.54], { at: [0, 0.54, 0], ...BRASS });
    model.stone.lathe(plan([0.26, 0.72, 0.14, 1.7, 0.14, 1.7, 0, 1.85]), 4, {
      turn: [0, Math.PI / 4, 0],
      colour: IVORY,
    });
    model.paint.sphere(0.13, { at: [0, 1.95, 0], ...BRASS });
  },
};

/** It crawls to the west. */
export const TOPIARY_SNAIL: SceneryProp = {
  radius: 1.3,
  height: 1.5,
  draw(model) {
    model.foliage.ellipsoid([1.25, 0.26, 0.33], { at: [0, 0.1, 0], colour: ({ y }) => shaded(YEW, 0.6 + y) });
    clump(model, [-0.95, 0.5, 0], 0.25, YEW, 1, 1.9);
    for (const side of BOTH_SIDES) {
      model.foliage.rod([-0.95, 0.85, 0], [-1 + 0.17 * side, 1.22, 0], 0.035, { colour: YEW[1] });
      model.foliage.sphere(0.08, { at: [-1 + 0.17 * side, 1.25, 0], colour: IVORY }, 6);
    }
    spread(26, (share, i) => {
      const [out, angle] = [0.5 * (1 - share), 12.5 * share ** 1.25 - 2];
      const at = [0.15 + out * Math.cos(angle), 0.78 + out * Math.sin(angle), 0.25 * share] as const;
      clump(model, at, 0.27 - 0.15 * share, i % 2 ? [0xe0701f, 0xffa53d] : [0xe8a520, 0xffdc55], 0);
    });
  },
};

const STUCCO = [0xfff1d6, 0xf6d59a, 0xf3bfa8, 0xcfe3dc, 0xd9825f, 0xc9dcef];

export const TERRACED_HOUSE: SceneryProp = {
  radius: 0.75,
  height: 2,
  draw(model, context) {
    const roof = context.pick([BRICK, 0x566a8c, 0xa84a38, CORNFLOWER]);
    drawHouse(model, context.palette, { walls: context.pick(STUCCO), roof, storeys: context.pick([2, 3]) });
  },
};
