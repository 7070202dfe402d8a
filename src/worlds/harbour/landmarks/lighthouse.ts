// The lighthouse that the last hole's spiral winds round, and its keeper's house.
import { Vector3 } from 'three/webgpu';
import { type CoursePalette, LAMPLIGHT, MASONRY, WHITE } from '#golf/view/course/palette.ts';
import type { GolfModelBuilder } from '#golf/view/model/model-builder.ts';
import { drawHouse } from '#golf/view/scenery/buildings.ts';
import { cutout, drawCasement, drawSmoke, revolving, turned } from '#golf/view/scenery/fittings.ts';
import { boulder } from '#golf/view/scenery/plants.ts';
import type { SceneryProp } from '#golf/view/scenery/props.ts';
import type { HoleDressing } from '#golf/view/world.ts';
import { circlePoints, spread } from '#platform/model/primitives.ts';
import type { Pair } from '#platform/model/transform.ts';
import { SEA_ROCK } from '#worlds/harbour/bay.ts';

const BEAM_LENGTH = 7;
/** Above the sea, where the tower stands on its footing. */
const FOOTING_TOP = 1.05;
/** The stonework between the footing and the painted tower. */
const PLINTH = 0.65;
/** The middle of the spiral. */
const WELL_CENTRE: Pair = [1, -4];

/** It stays when the tower gives way to the camera, so it claims no height. */
const FOOTING: SceneryProp = {
  radius: 0.42,
  height: 0.4,
  draw(model, { palette }) {
    turned(
      model.stone,
      [0.62, -0.1, 0.43, 0.7, 0.42, FOOTING_TOP, 0.42, FOOTING_TOP, 0, FOOTING_TOP],
      { colour: palette.stone, channels: MASONRY },
      14,
    );
    for (const [x, z] of circlePoints(0.6, 6)) boulder(model, [x, 0, z], [0.35, 0.32, 0.35], SEA_ROCK);
    model.ripple([0, 0, 0], 0.8, 0.7);
  },
};

/** A soft wedge of light along +x, in two sheets that cross, so that it shows from every side. */
function drawBeam(model: GolfModelBuilder): void {
  spread(4, (share) =>
    model.within({ turn: [share * 2 * Math.PI, 0, 0] }, () =>
      model.decal.loft(
        [-1, 0, 1].map((up) =>
          [0.03, 0.4, 1].map((out) => ({
            at: new Vector3(out * BEAM_LENGTH, up * (0.16 + 0.7 * out), 0),
            colour: 0xfff0b8,
            channels: { coverage: up === 0 ? 1 - out * out : 0, opacity: 0.55 },
          })),
        ),
      ),
    ),
  );
}

function drawPaintedTower(model: GolfModelBuilder, palette: CoursePalette): void {
  const { paint, glass } = model;
  const [iron, red] = [{ colour: palette.dark }, { colour: 0xd93a2b }];
  const radiusAt = (y: number): number => 0.42 - 0.075 * y;
  spread(4, (_, band) => {
    const [low, high] = [0.4 * band, 0.4 * (band + 1)];
    turned(paint, [radiusAt(low), low, radiusAt(high), high], band % 2 ? red : { colour: WHITE }, 18);
    model.around(3, () =>
      model.within({ turn: [0, band % 2 ? 0.6 : -0.1, 0] }, () =>
        drawCasement(model, [0, low + 0.2, radiusAt(low + 0.2) - 0.005], [0.09, 0.16]),
      ),
    );
  });
  turned(paint, [0.3, 1.5, 0.36, 1.62, 0.52, 1.68, 0.52, 1.73, 0, 1.73], { colour: WHITE }, 18);
  for (const y of [1.83, 1.93]) paint.torus(0.5, 0.012, { at: [0, y, 0], ...iron }, 16);
  model.around(12, () => {
    paint.rod([0.5, 1.73, 0], [0.5, 1.94, 0], 0.011, iron, 3);
    cutout(paint, [0.3, 1.42, 0.5, 1.67, 0.3, 1.67], 0.04, iron);
  });
  paint.cylinder(0.29, 0.16, { at: [0, 1.73, 0], ...red }, 8);
  glass.cylinder(0.26, 0.38, { at: [0, 1.88, 0], colour: LAMPLIGHT, channels: { glow: 3 } }, 8);
  model.around(8, () => paint.rod([0, 1.88, 0.27], [0, 2.27, 0.27], 0.014, iron, 3));
  turned(
    paint,
    [0, 2.25, 0.36, 2.25, 0.36, 2.29, 0.26, 2.42, 0.07, 2.52, 0.04, 2.56, 0.07, 2.61, 0.015, 2.66, 0, 2.8],
    red,
    12,
  );
  model.moving({ at: [0, 2.07, 0] }, revolving('Y', 0.45), () => model.around(2, () => drawBeam(model)));
}

const TOWER: SceneryProp = {
  radius: 0.42,
  height: PLINTH + 2.7,
  draw(model, { palette }) {
    turned(model.stone, [0.42, 0, 0.42, PLINTH], { colour: palette.stone, channels: MASONRY }, 18);
    model.within({ at: [0, PLINTH, 0] }, () => drawPaintedTower(model, palette));
  },
};

const KEEPERS_HOUSE: SceneryProp = {
  radius: 1.3,
  height: 2.3,
  draw(model, { palette }) {
    boulder(model, [0, 0.2, 0], [1.35, 0.85, 1.25], SEA_ROCK);
    boulder(model, [-0.9, 0, 0.7], [0.5, 0.5, 0.5], SEA_ROCK);
    model.within({ at: [0, 1.05, 0], turn: [0, -0.4, 0], scale: 1.15 }, () =>
      drawHouse(model, palette, { walls: WHITE, roof: 0xd93a2b, storeys: 1 }),
    );
    drawSmoke(model, [0.35, 2.45, -0.1], 0.12);
    model.ripple([0, 0, 0], 1.2, 0.8);
  },
};

export const GREAT_LIGHT: HoleDressing = {
  framing: { turn: 6, rise: -10, tilt: 4, zoom: 1.9 },
  weather: { hour: 17.9, clouds: 0.5 },
  landmarks: [
    { prop: TOWER, at: WELL_CENTRE, y: 0.12 },
    { prop: FOOTING, at: WELL_CENTRE, afloat: true },
    { prop: KEEPERS_HOUSE, at: [5.6, -6.4], afloat: true },
  ],
};
