import { GOLD, IRON, METAL, STEEL } from '#golf/view/course/palette.ts';
import { eased } from '#golf/view/kit/moment.ts';
import { cutout, spread } from '#golf/view/kit/shapes.ts';
import type { Job, TileLook } from './job.ts';
import { SIDES } from './trim.ts';

const UPRIGHT = [Math.PI / 2, 0, 0] as const;

function gateway(job: Job, colour: number): void {
  const { shop, palette } = job;
  for (const solid of job.solids) {
    job.solid(solid, shop.wood, { colour: palette.wood }, ({ x, y, z }) => {
      if (solid.name !== 'beam') return;
      shop.paint.box([x + 0.1, 0.024, z + 0.04], { at: [0, y / 2 + 0.008, 0], colour: palette.roof });
      for (const side of SIDES)
        shop.glass.ball(0.034, {
          at: [side * 0.476, y / 2 + 0.045, 0],
          colour,
          trait: [0.5 + palette.lamps],
        });
      shop.within({ at: [0, 0, z / 2], turn: UPRIGHT }, () => job.pips(0, 0, 0));
    });
  }
}

/** The floor about a switch: its ring, its number, and the way from which it works. */
function switchBase(job: Job, radius: number): readonly [number, number, number] {
  const [x, z] = [job.number('x'), job.number('z')];
  job.shop.paint.drum(radius, 0.002, { at: [x, 0, z], colour: IRON }, 24);
  job.circle([x, z], radius, 0.016, STEEL, METAL, 0.003);
  job.pips(x, 0, z + radius + 0.04);
  if (job.tile.options.entry === 'forward')
    job.chevron([x, z - radius - 0.08], 0.07, 0.022, job.signal, [0.5]);
  return [x, 0, z];
}

export const LOGIC_LOOKS = {
  plate: {
    fixed(job) {
      const { shop, palette } = job;
      const on = eased(14, job.switched());
      shop.moving(
        { at: switchBase(job, 0.18) },
        (joint, moment) => {
          const pressed = on(moment);
          joint.translateY(-0.007 * pressed).power = 0.1 + 0.3 * palette.lamps + 1.3 * pressed;
        },
        () => {
          shop.paint.drum(0.152, 0.011, { colour: job.signal, trait: [1] }, 24);
          shop.paint.ring(
            0.075,
            0.013,
            { at: [0, 0.011, 0], turn: [0, 2.1, 0], scale: [1, 0.1, 1], colour: palette.light },
            16,
            5.2,
          );
          shop.paint.box([0.024, 0.003, 0.09], { at: [0, 0.011, -0.055], colour: palette.light }, 0);
        },
      );
    },
  },
  lever: {
    fixed(job) {
      const { shop, palette } = job;
      const [on, at] = [eased(12, job.switched()), switchBase(job, 0.12)];
      shop.paint.ball(0.035, { at, scale: [1, 0.6, 1.5], colour: STEEL, trait: METAL });
      shop.moving(
        { at },
        (joint, moment) => {
          const thrown = on(moment);
          joint.rotateX(0.7 - 1.4 * thrown).power = 0.15 + 0.3 * palette.lamps + 1.6 * thrown;
        },
        () => {
          shop.paint.rod([0, 0, 0], [0, 0.18, 0], 0.009, { colour: STEEL, trait: METAL });
          shop.paint.ball(0.036, { at: [0, 0.19, 0], colour: job.signal, trait: [1] }, 12);
        },
      );
    },
  },
  gate: {
    fixed: (job) => gateway(job, job.signal),
    mover(job) {
      const { shop, palette } = job;
      spread(17, (_, bar) =>
        shop.paint.box(
          [0.018, 0.22, 0.02],
          { at: [(bar - 8) * 0.054, 0.11, 0], colour: IRON, trait: [0, 0.5] },
          0,
        ),
      );
      for (const y of [0.03, 0.19]) {
        shop.paint.box([0.92, 0.04, 0.04], {
          at: [0, y, 0],
          colour: job.signal,
          trait: [0.15 + palette.lamps * 0.6],
        });
      }
    },
  },
  key: {
    fixed(job) {
      const { shop, signal: colour } = job;
      const [x, z, taken] = [job.number('x'), job.number('z'), eased(6, job.switched())];
      const metal = { colour, trait: [0.45 + job.palette.lamps * 0.5, 0.5] };
      job.circle([x, z], 0.14, 0.014, colour, [0.5]);
      shop.moving(
        { at: [x, 0.12, z] },
        (joint, moment) => {
          const gone = taken(moment);
          joint
            .translateY(0.015 * Math.sin(moment.seconds * 2.5) + 0.4 * gone)
            .rotateY(moment.seconds * 2)
            .rotateZ(0.4);
          joint.scale.setScalar(gone > 0.98 ? 0 : 1 - gone);
        },
        () => {
          shop.paint.ring(0.036, 0.013, { at: [0, 0.06, 0], turn: UPRIGHT, ...metal }, 14);
          shop.paint.drum(0.011, 0.115, { at: [0, -0.085, 0], ...metal }, 8);
          for (const y of [-0.07, -0.038])
            shop.paint.box([0.04, 0.018, 0.016], { at: [0.024, y, 0], ...metal });
        },
      );
    },
  },
  lock: {
    fixed: (job) => gateway(job, job.signal),
    mover(job) {
      const { shop, palette } = job;
      const metal = { colour: job.signal, trait: [0.25 + palette.lamps * 0.5, 0.4] };
      spread(8, (_, plank) =>
        shop.wood.box(
          [0.115, 0.22, 0.03],
          { at: [(plank - 3.5) * 0.115, 0.11, 0], colour: palette.darkWood },
          0.005,
        ),
      );
      for (const y of [0.04, 0.18]) shop.paint.box([0.92, 0.024, 0.04], { at: [0, y, 0], ...metal });
      shop.paint.box([0.13, 0.1, 0.06], { at: [0, 0.085, 0], ...metal }, 0.02);
      for (const side of SIDES)
        shop.paint.ring(
          0.04,
          0.011,
          { at: [0, 0.135, side * 0.02], turn: UPRIGHT, colour: STEEL, trait: METAL },
          10,
          Math.PI,
        );
      const keyhole = cutout(
        [
          [-0.014, -0.03],
          [0.014, -0.03],
          [0.006, 0],
          [0.017, 0.014],
          [0, 0.03],
          [-0.017, 0.014],
          [-0.006, 0],
        ],
        0.064,
      );
      shop.paint.add(keyhole, { at: [0, 0.085, 0], colour: palette.dark });
    },
  },
  flap: {
    fixed(job) {
      gateway(job, GOLD);
      for (const z of [0.16, 0.28]) job.chevron([0, z], 0.1, 0.026, job.palette.light);
    },
    mover(job, [flap]) {
      const { shop, palette } = job;
      job.solid(flap!, shop.paint, { colour: palette.second, trait: [palette.lamps * 0.3] }, ({ z }) => {
        const arrow = cutout(
          [
            [0, 0.07],
            [-0.06, 0],
            [-0.022, 0],
            [-0.022, -0.07],
            [0.022, -0.07],
            [0.022, 0],
            [0.06, 0],
          ],
          0.003,
        );
        for (const x of [-0.28, 0, 0.28]) {
          shop.paint.add(arrow, { at: [x, 0, z / 2], colour: palette.light });
          shop.paint.drum(0.07, 0.002, { at: [x, 0, -z / 2 - 0.002], turn: UPRIGHT, colour: 0xe0362c });
          shop.paint.box([0.095, 0.026, 0.004], { at: [x, 0, -z / 2 - 0.002], colour: palette.light }, 0);
        }
      });
    },
  },
} satisfies Record<string, TileLook>;
