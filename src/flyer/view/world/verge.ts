import { Quaternion, Vector3 } from 'three/webgpu';
import { BRIGHTS, LAMP_YELLOW, NAVY, OFF_WHITE, RED } from '#flyer/view/palette.ts';
import { ROAD_OFFSET } from '#shaders/flyer/land.ts';
import { type Chunk, headingAlong, type World, worldBlendAt } from '#sim/flyer/index.ts';
import { STONES } from './crag.ts';
import { buoy, cactus, car, lamp, tree } from './dress/trimmings.ts';
import { groundPosition, meander } from './ground.ts';
import type { Mason } from './mason.ts';
import { block, cap, circle, lathe, loft, type Outline, strut } from './shapes.ts';

export const VERGE_STEP = 12.5;
/** Anything taller than a car stands this far out, beyond a wingtip at the corridor's edge. */
const KERB = 19.8;
const HEDGE = 0x2f8a45;
const UP = new Vector3(0, 1, 0);

interface Spot {
  readonly step: number;
  readonly side: number;
  readonly distance: number;
  /** Whether no prop stands at this offset. */
  free(offset: number): boolean;
}

function boulder(mason: Mason, x: number, z: number, radius: number): void {
  const level = (y: number, share: number): Outline =>
    circle([0, y * radius, 0], share * radius, 6).map(([east, up, south]) => {
      const rough = mason.between(0.8, 1.2);
      return [x + east * rough, up, z + south * rough];
    });
  const levels = [level(-0.8, 0.9), level(0.45, 1), level(0.9, 0.5)];
  const stone = { colour: mason.pick(STONES.canyon.beds), rock: true };
  loft(mason, levels, stone);
  cap(mason, levels[2]!, stone);
}

const VERGES: Record<World, (mason: Mason, spot: Spot) => void> = {
  city(mason, { step, side, free }) {
    const x = side * KERB;
    if (step % 4 === 0) {
      strut(mason, [x, 0, 0], [x, 6, 0], 0.25, NAVY);
      lamp(mason, [x, 6.3, 0], 0.45);
      mason.pool([x - side * 3, 0.2, 0], 9, 9, LAMP_YELLOW, 0.4);
    } else if (step % 2 === 0 || mason.chance(mason.detail)) tree(mason, [x, 0, 0], mason.between(1.4, 1.9));
    const lane = side * (ROAD_OFFSET + mason.pick([-2.3, 2.3]));
    if (free(lane) && mason.chance(0.5)) car(mason, [lane, 0, mason.between(-2, 2)], side > 0 ? 0 : Math.PI);
    if (step % 2 === 1 && free(side * 4)) {
      const flowers = mason.pick([...BRIGHTS, OFF_WHITE]);
      block(mason, [side * 5.4, 0, 0], [1.3, 0.4, 9], HEDGE);
      for (let z = -3.6; z < 4; z += 1.8)
        lathe(
          mason,
          [side * 5.4, 0.4, z],
          [
            [0.6, 0],
            [0, 0.4],
          ],
          5,
          flowers,
        );
    }
  },
  canyon(mason, { side, distance, free }) {
    if (mason.chance(0.45)) cactus(mason, [side * mason.between(KERB, 21), 0, 0], mason.between(3.5, 6.5));
    const x = meander(distance) + side * mason.between(5, 14);
    if (free(x) && mason.chance(0.5)) boulder(mason, x, mason.between(-5, 5), mason.between(0.7, 1.5));
    const bush = [
      [0.9, -0.2],
      [1.1, 0.4],
      [0, 1.1],
    ] as const;
    if (mason.chance(mason.detail))
      lathe(mason, [meander(distance) + side * mason.between(8, 11), 0, 0], bush, 5, 0x6f9a40);
  },
  coast(mason, { step, side }) {
    if (step % 4 === 0) buoy(mason, [side * KERB, 0, 0], side < 0 ? RED : 0x30e07a);
  },
};

/** The small things along one step of the corridor's floor, which give its speed a measure. */
export function layVerge(mason: Mason, chunk: Chunk, step: number): void {
  const along = (step + 0.5) * VERGE_STEP;
  const distance = chunk.start + along;
  const { from, to, share } = worldBlendAt(distance);
  if (share > 0.25 && share < 0.75) return;
  const free = (offset: number): boolean =>
    !chunk.props.some(
      (prop) =>
        !prop.motion &&
        Math.abs(prop.distance - distance) < prop.reach + 6 &&
        Math.abs(prop.offset - offset) < prop.size.x / 2 + 3,
    );
  const position = groundPosition(new Vector3(), chunk.bend, along, 0);
  const rotation = new Quaternion().setFromAxisAngle(UP, -headingAlong(chunk.bend, along));
  mason.within({ position, rotation }, () => {
    for (const side of [-1, 1]) VERGES[share < 0.5 ? from : to](mason, { step, side, distance, free });
  });
}
