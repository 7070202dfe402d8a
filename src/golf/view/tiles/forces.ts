import { GOLD, IRON, METAL, STEEL } from '#golf/view/course/palette.ts';
import type { Moment } from '#golf/view/kit/moment.ts';
import { eased } from '#golf/view/kit/moment.ts';
import { cutout, spread } from '#golf/view/kit/shapes.ts';
import { INLAY, type Job, type TileLook } from './job.ts';
import { around, SIDES, starOutline } from './trim.ts';

const SLAT = 0.25;
const FLAT = [-Math.PI / 2, 0, 0] as const;

/** A clock that runs only while the tile is switched on. */
function running(job: Job): (moment: Moment) => number {
  const pace = eased(5, job.switched());
  let seconds = 0;
  return (moment) => (seconds += pace(moment) * moment.step);
}

/** What `build` makes glows only while the tile is switched on. */
function lamp(job: Job, build: () => void): void {
  const on = eased(10, job.switched());
  job.shop.moving({}, (joint, moment) => (joint.power = on(moment) * (1 + 2 * job.jolt(moment))), build);
}

export const FORCE_LOOKS = {
  bumper: {
    fixed(job) {
      const { shop, palette } = job;
      const [radius, x, z] = [job.number('radius'), job.number('x'), job.number('z')];
      job.circle([x, z], radius + 0.035, 0.014, GOLD, [0.4]);
      shop.moving(
        { at: [x, 0, z] },
        (joint, moment) => {
          const jolt = job.jolt(moment);
          joint.scale.set(1 + 0.25 * jolt, 1 - 0.2 * jolt, 1 + 0.25 * jolt);
          joint.power = 0.25 + 0.4 * palette.lamps + 3 * jolt;
        },
        () => {
          shop.paint.drum(radius - 0.014, 0.1, { colour: GOLD, trait: [1] }, 24);
          shop.paint.ring(radius - 0.016, 0.017, { at: [0, 0.024, 0], colour: palette.light }, 24);
          around(shop, 8, () =>
            shop.paint.rod([radius - 0.012, 0.03, 0], [radius - 0.012, 0.09, 0], 0.005, {
              colour: STEEL,
              trait: METAL,
            }),
          );
          const cap = [
            [0, 0.08],
            [radius, 0.08],
            [radius + 0.004, 0.098],
            [radius * 0.85, 0.12],
            [radius * 0.6, 0.128],
            [0, 0.128],
          ] as const;
          shop.paint.lathe(cap, 24, { colour: palette.accent, trait: [0.5] });
          shop.paint.add(cutout(starOutline(radius * 0.55), 0.006), {
            at: [0, 0.129, 0],
            turn: FLAT,
            colour: palette.light,
            trait: [1],
          });
        },
      );
    },
  },
  booster: {
    fixed(job) {
      const { shop, palette } = job;
      shop.paint.box([0.62, 2 * INLAY, 0.72], { colour: palette.dark }, 0);
      for (const side of SIDES)
        job.line(
          [
            [side * 0.3, 0.36],
            [side * 0.3, -0.36],
          ],
          0.022,
          STEEL,
          METAL,
          0.003,
        );
      lamp(job, () => {
        spread(4, (share) =>
          job.chevron([0, 0.17 - share * 0.6], 0.21, 0.06, 0xffa526, [1.8, 0, 0.1 + share * 0.7], 0.003),
        );
      });
    },
  },
  conveyor: {
    fixed(job) {
      const { shop, palette } = job;
      const [length, speed, clock] = [job.number('length'), job.number('speed'), running(job)];
      const middle = (1 - length) / 2;
      shop.paint.box([0.9, 2 * INLAY, length], { at: [0, 0, middle], colour: IRON }, 0);
      for (const side of SIDES) {
        shop.paint.box(
          [0.9, 0.009, 0.125],
          { at: [0, 0, middle + side * (length / 2 - 0.0625)], colour: STEEL, trait: METAL },
          0.002,
        );
        shop.paint.box([0.04, 0.008, length], { at: [side * 0.43, 0, middle], colour: GOLD }, 0);
      }
      // The belt slides by one slat and starts again, while its ends are under the covers.
      shop.moving(
        {},
        (joint, moment) => joint.translateZ(-((clock(moment) * speed) % (SLAT / 2))),
        () =>
          spread((2 * length) / SLAT - 1, (_, slat) => {
            const z = 0.49 - (slat * SLAT) / 2;
            shop.paint.box([0.82, 0.005, 0.02], { at: [0, 0, z], colour: 0x1c2029 }, 0);
            for (const x of [-0.2, 0.2]) {
              const arrow = cutout(
                [
                  [-0.06, 0],
                  [0, 0.025],
                  [0.06, 0],
                  [0, 0.07],
                ],
                0.002,
              );
              shop.paint.add(arrow, {
                at: [x, 0.002, z - 0.03],
                turn: FLAT,
                colour: GOLD,
                trait: [palette.lamps * 0.6],
              });
            }
          }),
      );
    },
  },
  fan: {
    fixed(job) {
      const { shop, palette } = job;
      const [clock, on, reach] = [running(job), eased(5, job.switched()), job.number('reach')];
      const hub = [0, 0.36, 0.475] as const;
      for (const side of SIDES) {
        shop.paint.box([0.045, 0.39, 0.05], { at: [side * 0.475, 0.195, hub[2]], colour: palette.second });
        shop.paint.rod([side * 0.475, 0.36, hub[2]], [side * 0.2, 0.36, hub[2]], 0.016, {
          colour: STEEL,
          trait: METAL,
        });
      }
      shop.within({ at: hub, turn: [Math.PI / 2, 0, 0] }, () => {
        const cowl = [
          [0.2, -0.05],
          [0.225, -0.05],
          [0.225, 0.05],
          [0.2, 0.05],
          [0.2, -0.05],
        ] as const;
        shop.paint.lathe(cowl, 24, { colour: palette.second, trait: [palette.lamps * 0.5] });
        around(shop, 3, () => shop.paint.rod([0, 0.045, 0], [0, 0.045, 0.21], 0.006, { colour: STEEL }));
      });
      shop.moving(
        { at: hub },
        (joint, moment) => joint.rotateZ(clock(moment) * 13),
        () => {
          shop.paint.ball(0.045, { colour: palette.accent });
          spread(5, (share) => {
            shop.within({ turn: [0, 0, share * 2 * Math.PI] }, () => {
              shop.paint.ball(
                0.085,
                { at: [0, 0.11, 0], turn: [0, 0.5, 0], scale: [0.55, 1, 0.08], colour: palette.light },
                8,
              );
            });
          });
        },
      );
      spread(5 + 2 * reach, (share, i) => {
        shop.moving(
          { at: [Math.sin(i * 2.4) * 0.33, 0.14 + 0.1 * Math.cos(i * 1.7), 0.4] },
          (joint, moment) => {
            const gone = (share + (moment.seconds * 1.4) / reach) % 1;
            joint.translateZ(-gone * reach).scale.setScalar(on(moment) * Math.sin(gone * Math.PI));
          },
          () => shop.paint.ball(0.005, { scale: [1, 1, 20], colour: palette.light, trait: [0.8] }, 4),
        );
      });
    },
  },
  magnet: {
    fixed(job) {
      const { shop, palette } = job;
      const [x, z, draws] = [job.number('x'), job.number('z'), job.number('strength') >= 0];
      const colour = draws ? 0xf5483b : 0x3d9bff;
      shop.within({ at: [x, 0, z] }, () => {
        shop.paint.drum(0.14, 0.002, { colour: palette.dark }, 24);
        shop.paint.ring(
          0.06,
          0.026,
          { at: [0, 0.002, -0.02], scale: [1, 0.08, 1], colour, trait: [0.3] },
          12,
          Math.PI,
        );
        for (const side of SIDES) {
          shop.paint.box([0.052, 0.004, 0.05], { at: [side * 0.06, 0.002, 0.005], colour, trait: [0.3] }, 0);
          shop.paint.box(
            [0.052, 0.004, 0.045],
            { at: [side * 0.06, 0.002, 0.052], colour: palette.light },
            0,
          );
        }
      });
      const room = Math.min(job.number('radius'), 0.44 - Math.max(Math.abs(x), Math.abs(z)));
      lamp(job, () => {
        for (const radius of [0.19, 0.26, 0.33, 0.4].filter((ring) => ring <= Math.max(room, 0.19))) {
          job.circle([x, z], radius, 0.012, colour, [1.6, 0, 2 + (draws ? -radius : radius) * 3]);
        }
      });
    },
  },
  'jump-pad': {
    fixed(job) {
      const { shop, palette } = job;
      shop.paint.drum(0.28, 0.002, { colour: palette.dark }, 32);
      job.circle([0, 0], 0.28, 0.03, palette.second, [0.2 + palette.lamps * 0.5], 0.004);
      around(shop, 16, () =>
        shop.paint.box([0.012, 0.006, 0.06], { at: [0, 0, 0.235], colour: STEEL, trait: METAL }, 0),
      );
      shop.moving(
        {},
        (joint, moment) => joint.translateY(0.09 * job.jolt(moment, 9)),
        () => {
          shop.paint.drum(0.205, 0.004, { colour: palette.accent, trait: [palette.lamps * 0.4] }, 28);
          for (const radius of [0.05, 0.11, 0.17])
            job.circle([0, 0], radius, 0.022, palette.light, [0.9, 0, 1 + radius * 4], 0.0055);
          spread(4, (share) =>
            shop.paint.ring(
              0.1,
              0.007,
              { at: [0, -0.012 - share * 0.04, 0], colour: STEEL, trait: METAL },
              12,
            ),
          );
        },
      );
    },
  },
} satisfies Record<string, TileLook>;
