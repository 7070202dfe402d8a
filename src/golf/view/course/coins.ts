import { eased } from '#golf/view/model/frame-state.ts';
import type { CourseContext } from '#golf/view/tiles/tile-context.ts';
import { starOutline } from '#golf/view/tiles/trim.ts';
import { extrudedGeometry } from '#platform/model/primitives.ts';
import { GOLD, WHITE } from './palette.ts';

const RADIUS = 0.05;
const CLOCK = 0x35c8ff;

/** A coin with a star, or a clock for more time. It spins until it is taken, and then leaps away. */
export function drawCoin({ model, hole, palette }: CourseContext, sensor: number): void {
  const { position, effect } = hole.sensors[sensor]!;
  const givesTime = effect.type === 'coin' && effect.gives === 'time';
  const taken = eased(8, ({ state }) => Number(state.sensors[sensor] !== 0));
  const glow = 0.4 + palette.lamps * 0.5;
  model.moving(
    { at: [position.x, position.y + 0.075, position.z] },
    (joint, frame) => {
      const [gone, phase] = [taken(frame), frame.seconds * 2.6 + position.x * 2 + position.z * 2];
      joint.translateY(0.008 * Math.sin(phase) + 0.35 * gone).rotateY(phase + 9 * gone);
      joint.scale.setScalar(gone > 0.97 ? 0 : 1 - gone * gone);
    },
    () => {
      const rim = [
        [RADIUS * 0.8, -0.007],
        [RADIUS, -0.008],
        [RADIUS, 0.008],
        [RADIUS * 0.8, 0.007],
      ] as const;
      const turn = [Math.PI / 2, 0, 0] as const;
      model.paint.lathe(rim, 14, { turn, colour: givesTime ? CLOCK : GOLD, channels: { glow, metal: 0.6 } });
      model.paint.cylinder(
        RADIUS * 0.82,
        0.01,
        { at: [0, 0, -0.005], turn, colour: givesTime ? WHITE : 0xf29a12, channels: { glow } },
        10,
      );
      const hands = [
        [-0.005, -0.005],
        [0.024, -0.005],
        [0.024, 0.005],
        [0.005, 0.005],
        [0.005, 0.032],
        [-0.005, 0.032],
      ] as const;
      const face = extrudedGeometry(givesTime ? hands : starOutline(RADIUS * 0.66), 0.016);
      model.paint.add(face, { colour: givesTime ? palette.dark : 0xfff1a8, channels: { glow } });
    },
  );
}
