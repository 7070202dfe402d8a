// The models of the pieces that move along a path.
import { Color } from 'three/webgpu';
import { GOLD, IRON, METAL, SHADE, STEEL } from '#golf/view/course/palette.ts';
import type { TileContext, TileModel } from '#golf/view/tiles/tile-context.ts';
import { BOTH_SIDES, warningStripes } from '#golf/view/tiles/trim.ts';
import { spread } from '#platform/model/primitives.ts';
import { PieceRoute } from './route.ts';

/** Each is a place on a domino's half, in steps from its middle. A half with n pips has those from the nth list. */
const PIPS = [[4], [0, 8], [0, 4, 8], [0, 2, 6, 8], [0, 2, 4, 6, 8], [0, 2, 3, 5, 6, 8]] as const;

/** Among more movers than this, dominoes go without their pips. */
const MAX_SPOTTED = 300;

/** The floor is worn where a heavy thing passes, which shows a golfer where it will come. */
function drawWear(context: TileContext, half: number, opacity: number): void {
  const route = new PieceRoute(context);
  const rows = route.stations(0.12).map((station, i, all) =>
    [-1, -0.5, 0, 0.5, 1].map((side) => ({
      at: route.onFloor(station, side * half, 0.002),
      colour: SHADE,
      channels: { coverage: Math.abs(side) < 1 && i > 0 && i < all.length - 1 ? 1 : 0, opacity },
    })),
  );
  if (rows.length > 0) context.model.decal.loft(rows);
}

export const PATH_MOVER_MODELS = {
  'path-mover': {
    fixed(context) {
      const route = new PieceRoute(context);
      const stations = route.stations(0.07);
      for (const side of stations.length > 0 ? BOTH_SIDES : []) {
        context.model.paint.loft(
          stations.map((station) =>
            [-0.007, 0.007].map((edge) => ({
              at: route.onFloor(station, side * 0.035 + edge, 0.003),
              colour: STEEL,
              channels: METAL,
            })),
          ),
        );
      }
      drawWear(context, 0.07, 0.3);
    },
    mover(context, [block]) {
      const { model, palette } = context;
      const paint = { colour: palette.accent, channels: { glow: palette.lamps * 0.3 } };
      context.solid(block!, model.paint, paint, ({ x, y, z }) => {
        const least = Math.min(x, z);
        if (block!.shape.type === 'box') {
          warningStripes(model, [x - 0.03, y * 0.4, z], palette.light);
          model.within({ turn: [0, Math.PI / 2, 0] }, () =>
            warningStripes(model, [z - 0.03, y * 0.4, x], palette.light),
          );
          model.paint.box([x - 0.03, 0.016, z - 0.03], { at: [0, y / 2, 0], colour: IRON });
        } else {
          model.paint.cylinder(x / 2 + 0.002, y * 0.3, { at: [0, -y * 0.15, 0], colour: palette.light }, 24);
          model.paint.cylinder(x / 2 - 0.015, 0.01, { at: [0, y / 2 - 0.002, 0], colour: IRON }, 24);
        }
        model.paint.cylinder(least * 0.16, 0.018, { at: [0, y / 2, 0], colour: STEEL, channels: METAL }, 12);
        model.glass.sphere(least * 0.12, { at: [0, y / 2 + 0.02, 0], colour: GOLD, channels: { glow: 1.2 } });
      });
    },
  },
  'rolling-stone': {
    fixed: (context) => drawWear(context, context.number('radius') * 0.8, 0.3),
    mover(context, [stone]) {
      const { model, palette } = context;
      const radius = context.number('radius');
      const carving = { colour: new Color(palette.stone).multiplyScalar(0.4) };
      context.solid(stone!, undefined, {}, () => {
        model.stone.sphere(radius, { colour: palette.stone }, 24);
        // Carved rings and gold studs, on every axis, show that it rolls.
        for (const turn of [
          [0, 0, 0],
          [Math.PI / 2, 0, 0],
          [0, 0, Math.PI / 2],
        ] as const) {
          model.within({ turn }, () => {
            for (const side of BOTH_SIDES) {
              model.stone.torus(
                radius * 0.52,
                radius * 0.05,
                { at: [0, side * radius * 0.82, 0], ...carving },
                16,
              );
              model.paint.sphere(
                radius * 0.24,
                {
                  at: [0, side * radius * 0.95, 0],
                  scale: [1, 0.3, 1],
                  colour: GOLD,
                  channels: { metal: 1, glow: palette.lamps * 0.5 },
                },
                8,
              );
            }
          });
        }
      });
    },
  },
  dominoes: {
    mover(context, [domino], number) {
      const { model, palette } = context;
      context.solid(domino!, model.paint, { colour: palette.light }, ({ x, y, z }) => {
        const colour = number % 2 ? palette.second : palette.accent;
        model.paint.box([x * 0.8, y * 0.025, z + 0.002], { colour: IRON }, 0);
        if (context.course.hole.movers.length > MAX_SPOTTED) return;
        spread(2, (_, half) => {
          for (const pip of PIPS[(number + half) % PIPS.length]!) {
            const at = [
              ((pip % 3) - 1) * x * 0.26,
              (half - 0.5 + (Math.floor(pip / 3) - 1) * 0.26) * y * 0.5,
              0,
            ] as const;
            model.paint.centredCylinder(Math.min(x, y / 2) * 0.1, z + 0.002, {
              at,
              turn: [Math.PI / 2, 0, 0],
              colour,
              sides: 6,
            });
          }
        });
      });
    },
  },
} satisfies Record<string, TileModel>;
