import { WHITE } from '#golf/view/course/palette.ts';
import { BOTH_SIDES } from '#golf/view/tiles/trim.ts';
import { drawEyes, rocking } from './fittings.ts';
import type { SceneryProp } from './props.ts';

const PINK = 0xf5a3b0;

/** A rabbit or a hare that sits up and twitches its ears. */
export function hareProp(colour: number, earLength: number, glow = 0): SceneryProp {
  return {
    radius: 0.85,
    height: 1.9 + 2 * earLength,
    draw(model) {
      const { paint } = model;
      const [coat, bib] = [colour, WHITE].map((own) => ({ colour: own, channels: { glow } }));
      paint.ellipsoid([0.58, 0.75, 0.6], { at: [0, 0.68, 0], ...coat });
      paint.ellipsoid([0.4, 0.52, 0.3], { at: [0, 0.72, 0.35], ...bib });
      paint.ellipsoid([0.44, 0.4, 0.46], { at: [0, 1.58, 0.14], ...coat });
      paint.sphere(0.22, { at: [0, 0.28, -0.66], ...bib });
      paint.ellipsoid([0.07, 0.05, 0.05], { at: [0, 1.56, 0.6], colour: PINK, sides: 6 });
      paint.box([0.11, 0.13, 0.03], { at: [0, 1.34, 0.54], ...bib });
      drawEyes(model, [0.2, 1.7, 0.48], 0.07);
      paint.mirrored(() => {
        paint.ellipsoid([0.28, 0.36, 0.42], { at: [0.44, 0.36, 0], ...coat, sides: 10 });
        paint.ellipsoid([0.17, 0.12, 0.36], { at: [0.42, 0.1, 0.42], ...bib, sides: 8 });
        paint.ellipsoid([0.11, 0.26, 0.12], {
          at: [0.27, 0.95, 0.52],
          turn: [-0.7, 0, -0.4],
          ...coat,
          sides: 8,
        });
        paint.sphere(0.13, { at: [0.1, 1.46, 0.5], ...bib }, 8);
        for (const y of [1.42, 1.54]) paint.rod([0.15, 1.47, 0.58], [0.62, y, 0.56], 0.008, { ...bib }, 3);
      });
      for (const side of BOTH_SIDES) {
        model.moving(
          { at: [side * 0.19, 1.85, 0.06], turn: [0, 0, -side * 0.22] },
          rocking('Z', 0.1, 1.4, side),
          () => {
            paint.ellipsoid([0.16, earLength, 0.08], { at: [0, earLength * 0.9, 0], ...coat, sides: 8 });
            paint.ellipsoid([0.09, earLength * 0.75, 0.05], {
              at: [0, earLength * 0.9, 0.05],
              colour: PINK,
              sides: 8,
            });
          },
        );
      }
      model.patch([0, 0, 0], 1.1, 0.5);
    },
  };
}
