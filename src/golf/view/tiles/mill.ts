// The windmill, which is both a tile and a landmark.
import { type CoursePalette, GOLD, MASONRY, METAL } from '#golf/view/course/palette.ts';
import type { GolfModelBuilder } from '#golf/view/model/model-builder.ts';
import { spread } from '#platform/model/primitives.ts';
import { archedWindow, finial, shingledRoof } from './trim.ts';

/** A mill's tower, standing on the origin, with its axle toward +z at a height of 0.414. */
export function millTower(model: GolfModelBuilder, palette: CoursePalette): void {
  const eighth = Math.PI / 8;
  model.stone.lathe(
    [
      [0.3, 0],
      [0.295, 0.07],
      [0.295, 0.07],
      [0, 0.07],
    ],
    16,
    { colour: palette.stone, channels: MASONRY },
  );
  model.stone.lathe(
    [
      [0.285, 0.07],
      [0.25, 0.3],
      [0.225, 0.56],
    ],
    16,
    { colour: palette.light },
  );
  for (const [radius, y] of [
    [0.29, 0.07],
    [0.243, 0.53],
  ] as const) {
    model.wood.cylinder(radius + 0.006, 0.028, { at: [0, y, 0], colour: palette.darkWood });
  }
  model.within({ turn: [0, eighth, 0] }, () => {
    model.around(8, () =>
      model.wood.rod([0, 0.08, 0.28], [0, 0.55, 0.222], 0.014, { colour: palette.darkWood }, 4),
    );
  });
  model.around(4, () =>
    archedWindow(model, palette, { at: [0, 0.15, 0.272], turn: [-0.14, 0, 0] }, palette.second),
  );
  shingledRoof(model, 0.3, 0.34, [0, 0.555, 0], palette.roof);
  finial(model, [0, 0.87, 0], palette.second);
  model.wood.rod([0, 0.414, 0.2], [0, 0.414, 0.32], 0.032, { colour: palette.darkWood }, 8);
}

/** Four sails about the z axis. Each is canvas on a lattice, 0.2 m wide, and reaches 0.66 m. */
export function millSails(model: GolfModelBuilder, palette: CoursePalette): void {
  spread(4, (share) => {
    model.within({ turn: [0, 0, share * 2 * Math.PI] }, () => {
      model.wood.box([0.028, 0.66, 0.03], { at: [0, -0.33, 0], colour: palette.darkWood }, 0.006);
      model.paint.box(
        [0.186, 0.4, 0.008],
        { at: [0, -0.33, -0.004], colour: palette.light, channels: { glow: 0.12 } },
        0,
      );
      model.paint.box(
        [0.186, 0.12, 0.008],
        { at: [0, -0.59, -0.004], colour: palette.accent, channels: { glow: 0.12 + palette.lamps * 0.5 } },
        0,
      );
      for (const x of [-0.093, 0.093])
        model.wood.box([0.014, 0.54, 0.022], { at: [x, -0.39, 0], colour: palette.wood }, 0);
      spread(5, (_, bar) =>
        model.wood.box([0.19, 0.012, 0.018], { at: [0, -0.126 - bar * 0.132, 0], colour: palette.wood }, 0),
      );
    });
  });
  model.paint.cylinder(0.06, 0.04, { at: [0, 0, -0.015], turn: [Math.PI / 2, 0, 0], colour: palette.accent });
  model.paint.sphere(0.028, { at: [0, 0, 0.025], colour: GOLD, channels: METAL });
}
