import { MathUtils, Vector3 } from 'three/webgpu';
import type { Moment } from '#golf/view/kit/moment.ts';
import { eased } from '#golf/view/kit/moment.ts';
import { spread } from '#golf/view/kit/shapes.ts';
import type { Course } from '#golf/view/tiles/job.ts';
import { pennant } from '#golf/view/tiles/trim.ts';
import type { Cup } from '#sim/golf/course/compiled.ts';
import { CUP_DEPTH, CUP_RADIUS } from '#sim/golf/dimensions.ts';
import { GOLD, METAL, WHITE } from './palette.ts';

const POLE = 0.72;
const LIFT = 0.24;
const NEAR = 0.9;

/** The cup's rim, and a flag that turns its side to the camera and lifts out as a ball comes near. */
export function drawFlag({ shop, palette }: Course, { position, tile }: Cup): void {
  const cup = new Vector3().copy(position);
  const near = ({ ball }: Moment): number => Number(ball.distanceTo(cup) < NEAR);
  const lifted = eased(7, near);
  const rim = [
    [CUP_RADIUS + 0.009, 0.002],
    [CUP_RADIUS - 0.001, 0.0025],
    [CUP_RADIUS - 0.001, -0.002],
  ] as const;
  shop.paint.lathe(rim, 32, { at: cup.toArray(), colour: WHITE, trait: [0.15 + palette.lamps * 0.7] });
  shop.moving(
    { at: [cup.x, cup.y - CUP_DEPTH, cup.z] },
    (joint, moment) => {
      const { camera, seconds, triggered } = moment;
      const cheer = 1 - MathUtils.smoothstep(seconds - (triggered.get(tile) ?? -Infinity), 0, 1.6);
      joint.translateY(
        lifted(moment) * (LIFT + 0.01 * Math.sin(seconds * 3)) + 0.2 * Math.sin(Math.PI * cheer),
      );
      joint.rotateY(Math.atan2(camera.x - cup.x, camera.z - cup.z) + 0.25 + 6 * Math.PI * cheer * cheer);
    },
    () => {
      spread(8, (share, band) => {
        const colour = band % 2 || band > 5 ? WHITE : palette.accent;
        shop.paint.rod(
          [0, share * POLE, 0],
          [0, (share + 1 / 8) * POLE, 0],
          0.008,
          { colour, trait: [0.15 + palette.lamps * 0.6] },
          8,
        );
      });
      shop.paint.ball(0.008, { colour: palette.accent }, 6);
      shop.paint.ball(0.019, { at: [0, POLE + 0.01, 0], colour: GOLD, trait: METAL });
      shop.within({ at: [0.006, POLE - 0.105, 0] }, () => pennant(shop, 0.29, 0.19, palette.flag, 1, WHITE));
    },
  );
}
