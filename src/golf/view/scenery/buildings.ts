// Houses and boats that any world may use.
import { type CoursePalette, LAMPLIGHT, MASONRY, WHITE } from '#golf/view/course/palette.ts';
import type { GolfModelBuilder } from '#golf/view/model/model-builder.ts';
import type { JointAnimation } from '#golf/view/model/rig.ts';
import { archOutline, BOTH_SIDES, pennant } from '#golf/view/tiles/trim.ts';
import { extrudedGeometry, spread } from '#platform/model/primitives.ts';
import type { Pair, Triple } from '#platform/model/transform.ts';

interface House {
  readonly walls: number;
  readonly roof: number;
  readonly storeys: number;
}

/** A gabled house 1 m wide, with its door toward +z. */
export function drawHouse(
  model: GolfModelBuilder,
  palette: CoursePalette,
  { walls, roof, storeys }: House,
): void {
  const eaves = 0.15 + 0.45 * storeys;
  const pane = {
    colour: palette.lamps > 0.2 ? LAMPLIGHT : 0x3f6f9f,
    channels: { glow: palette.lamps * 1.6 },
  };
  model.stone.box([1.04, 0.7, 1.14], { at: [0, -0.25, 0], colour: palette.stone, channels: MASONRY }, 0);
  model.paint.add(
    extrudedGeometry(
      [
        [-0.5, 0],
        [0.5, 0],
        [0.5, eaves],
        [0, eaves + 0.45],
        [-0.5, eaves],
      ],
      1.1,
    ),
    { colour: walls },
  );
  model.paint.add(extrudedGeometry(archOutline(0.2, 0.38), 0.04), {
    at: [0, 0.08, 0.55],
    colour: palette.dark,
  });
  model.stone.box([0.14, 0.4, 0.14], { at: [0.24, eaves + 0.4, -0.2], colour: palette.stone }, 0);
  for (const side of BOTH_SIDES) {
    model.paint.box(
      [0.84, 0.07, 1.28],
      { at: [side * 0.29, eaves + 0.22, 0], turn: [0, 0, -side * 0.73], colour: roof },
      0,
    );
    spread(storeys, (_, storey) => {
      const y = 0.38 + 0.45 * storey;
      model.paint.box([0.2, 0.24, 1.115], { at: [side * 0.29, y, 0], colour: WHITE }, 0);
      model.glass.box([0.14, 0.18, 1.13], { at: [side * 0.29, y, 0], ...pane }, 0);
      model.glass.box([1.02, 0.18, 0.16], { at: [0, y, side * 0.25], ...pane }, 0);
    });
  }
}

/** Rocks a floating thing on the swell. */
export function bobbing(phase: number, swell = 1): JointAnimation {
  return (joint, { seconds }) => {
    joint.translateY(0.02 * swell * Math.sin(seconds * 1.1 + phase));
    joint
      .rotateZ(0.06 * swell * Math.sin(seconds * 0.9 + phase * 2))
      .rotateX(0.03 * swell * Math.sin(seconds * 1.3 + phase));
  };
}

/** An open hull 1.2 m long, with its bow toward -z and its waterline at the origin. */
export function drawHull(model: GolfModelBuilder, palette: CoursePalette, colour: number): void {
  const shape: Triple = [1, 1, 2.5];
  const outside: Pair[] = [
    [0, -0.08],
    [0.15, -0.05],
    [0.22, 0.05],
    [0.24, 0.13],
  ];
  model.paint.lathe(outside, 10, { scale: shape, colour });
  model.paint.lathe(
    [
      [0.24, 0.13],
      [0.255, 0.15],
      [0.24, 0.17],
      [0.21, 0.16],
    ],
    10,
    { scale: shape, colour: palette.light },
  );
  model.wood.lathe(
    [
      [0.21, 0.16],
      [0.19, 0.06],
      [0.19, 0.06],
      [0, 0.06],
    ],
    10,
    { scale: shape, colour: palette.wood },
  );
  for (const z of [-0.2, 0.2])
    model.wood.box([0.4, 0.02, 0.1], { at: [0, 0.13, z], colour: palette.darkWood }, 0);
}

export function drawSailingBoat(
  model: GolfModelBuilder,
  palette: CoursePalette,
  hull: number,
  sail: number,
): void {
  drawHull(model, palette, hull);
  model.wood.rod([0, 0.05, -0.12], [0, 1.35, -0.12], 0.016, { colour: palette.darkWood });
  model.within({ at: [0, 0, -0.12], turn: [0, -1.25, 0] }, () => {
    model.paint.add(
      extrudedGeometry(
        [
          [0.03, 0.3],
          [0.68, 0.3],
          [0.42, 0.82],
          [0.03, 1.28],
        ],
        0.01,
      ),
      { colour: palette.light, channels: { glow: 0.25 } },
    );
    model.paint.add(
      extrudedGeometry(
        [
          [0.03, 0.48],
          [0.59, 0.48],
          [0.51, 0.64],
          [0.03, 0.64],
        ],
        0.016,
      ),
      { colour: sail, channels: { glow: 0.2 } },
    );
    model.paint.add(
      extrudedGeometry(
        [
          [-0.46, 0.24],
          [-0.04, 0.28],
          [-0.03, 1.1],
        ],
        0.01,
      ),
      { colour: sail, channels: { glow: 0.25 } },
    );
    model.within({ at: [0, 1.33, 0] }, () => pennant(model, 0.18, 0.07, palette.accent));
  });
}
