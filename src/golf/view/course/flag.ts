import { MathUtils, Vector3 } from 'three/webgpu';
import type { FrameState } from '#golf/view/model/frame-state.ts';
import { eased } from '#golf/view/model/frame-state.ts';
import { drawOnFloor } from '#golf/view/tiles/on-floor.ts';
import type { CourseContext } from '#golf/view/tiles/tile-context.ts';
import { pennant } from '#golf/view/tiles/trim.ts';
import { spread } from '#platform/model/primitives.ts';
import { frameMatrix } from '#platform/model/transform.ts';
import type { Cup } from '#sim/golf/course/compiled.ts';
import { CUP_DEPTH, CUP_RADIUS } from '#sim/golf/dimensions.ts';
import { GOLD, METAL, WHITE } from './palette.ts';

const POLE = 0.72;
const LIFT = 0.24;
const NEAR = 0.9;

/** The cup's rim, and a flag that turns its side to the camera and lifts out as a ball comes near. */
export function drawFlag(course: CourseContext, { position, tile, radius }: Cup): void {
  const { model, hole, palette } = course;
  const cup = new Vector3().copy(position);
  const near = ({ ball }: FrameState): number => Number(ball.distanceTo(cup) < NEAR);
  const lifted = eased(7, near);
  const rim = [
    [CUP_RADIUS + 0.009, 0.002],
    [CUP_RADIUS - 0.001, 0.0025],
    [CUP_RADIUS - 0.001, -0.002],
  ] as const;
  const paint = { colour: WHITE, channels: { glow: 0.15 + palette.lamps * 0.7 } };
  const frame = frameMatrix({ position, rotation: hole.tiles[tile]!.rotation });
  // A basket has a radius and a rim of its own.
  if (radius === undefined)
    drawOnFloor(course, hole.tiles[tile]!, (own) =>
      own.model.within(frame, () => own.model.paint.lathe(rim, 32, paint)),
    );
  model.moving(
    { at: [cup.x, cup.y - CUP_DEPTH, cup.z] },
    (joint, frame) => {
      const { camera, seconds, triggered } = frame;
      const cheer = 1 - MathUtils.smoothstep(seconds - (triggered.get(tile) ?? -Infinity), 0, 1.6);
      joint.translateY(
        lifted(frame) * (LIFT + 0.01 * Math.sin(seconds * 3)) + 0.2 * Math.sin(Math.PI * cheer),
      );
      joint.rotateY(Math.atan2(camera.x - cup.x, camera.z - cup.z) + 0.25 + 6 * Math.PI * cheer * cheer);
    },
    () => {
      spread(8, (share, band) => {
        const colour = band % 2 || band > 5 ? WHITE : palette.accent;
        model.paint.rod(
          [0, share * POLE, 0],
          [0, (share + 1 / 8) * POLE, 0],
          0.008,
          { colour, channels: { glow: 0.15 + palette.lamps * 0.6 } },
          8,
        );
      });
      model.paint.sphere(0.008, { colour: palette.accent }, 6);
      model.paint.sphere(0.019, { at: [0, POLE + 0.01, 0], colour: GOLD, channels: METAL });
      model.within({ at: [0.006, POLE - 0.105, 0] }, () =>
        pennant(model, 0.29, 0.19, palette.flag, 1, WHITE),
      );
    },
  );
}
