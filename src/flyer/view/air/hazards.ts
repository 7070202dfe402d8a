// The zones that can end a flight: avalanches and lightning. Each shows its whole extent before it is dangerous.
import { MathUtils } from 'three/webgpu';
import { warningModel } from '#flyer/view/objects/collectible-models.ts';
import { avalancheFront } from '#sim/flyer/journey/rules/zones.ts';
import { LIGHTNING, lightningAt, lightningSeconds, type Zone } from '#sim/flyer/world/zones.ts';
import { type AirPainter, glowingInk, litInk, type SpriteInk, scatterOf } from './painter.ts';
import type { AirScene } from './scene.ts';

const SNOW = [0xffffff, 0xffffff, 0x8c9cc0].map((tint) => ({ tint, glow: 0.22 }));
const BOULDER = { tint: 0x3c3a48 };
const POWDER = litInk(0xffffff, 'blur');
const TAPE = [glowingInk(0xff5a14, 'bar', 1.1), glowingInk(0x1c1c28, 'bar')] as const;
/** Metres between the lumps of an avalanche, across the way and along it. */
const LUMPS = { across: 7, along: 12 };

const THUNDERCLOUD = {
  quiet: { tint: 0x34304c },
  charging: { tint: 0x5c3468, glow: 0.3 },
  striking: { tint: 0x9a88e8 },
};
const HOT_SPOT = { tint: 0xff5a14, glow: 0.6 };
const CAGE = glowingInk(0x6a3cf0, 'bar', 1);
const CHARGE = { column: glowingInk(0xff5a14, 'band', 1.2), leader: glowingInk(0xffe060, 'disc', 2) };
const STRIKE = { column: glowingInk(0x6a3cf0, 'band'), bolt: glowingInk(0xffffff, 'bar', 3) };
const BOLT_STEPS = 11;

interface BoltCourse {
  readonly distance: number;
  readonly offset: number;
  readonly top: number;
  readonly bottom: number;
  /** The metres across which it zigzags. */
  readonly spread: number;
  /** The same seed gives the same bolt, so that it holds still and never flickers. */
  readonly seed: number;
}

/** Draws the upper `share` of a bolt of lightning. */
export function drawBolt(
  painter: AirPainter,
  { distance, offset, top, bottom, spread, seed }: BoltCourse,
  width: number,
  ink: SpriteInk,
  opacity: number,
  share = 1,
): void {
  painter.to(distance, offset, top);
  for (let step = 1; step <= share * BOLT_STEPS; step++) {
    const aside = (step % 2 === 0 ? 0.5 : -0.5) * spread * (0.15 + 0.85 * scatterOf(step, seed));
    painter
      .to(distance, offset + aside, MathUtils.lerp(top, bottom, step / BOLT_STEPS))
      .line(width, ink, opacity);
  }
}

export class Hazards {
  readonly #sign = warningModel();

  /** A heap at one side, and tape at the height to clear. Once it is set off, a wall of snow rolls across. */
  avalanche(scene: AirScene, zone: Zone): void {
    const { painter, plane, tick, clock, detail } = scene;
    const { distance, length, left, right, bottom, top, from } = zone;
    const source = from < 0 ? left : right;
    const front = plane.journey ? avalancheFront(zone, plane.journey, tick) : source;
    const slid = Math.abs(front - source);
    const rolling = slid > 0 && slid < right - left;
    const depth = top - bottom;
    const rows = Math.round(length / LUMPS.along);
    for (let row = 0; row < rows; row++) {
      const at = distance + (length * (row + 0.5)) / rows;
      // The lumps ride along with the front, and more come out of the heap behind them.
      for (let lump = 0; lump * LUMPS.across < slid + 1; lump++) {
        const luck = scatterOf(row, lump);
        const offset = front + from * (0.6 * depth + lump * LUMPS.across);
        const roll = lump === 0 ? (from * slid) / 4 : 0;
        painter.to(at + 2 * luck - 1, offset, bottom + depth * (lump === 0 ? 0.42 : 0.25));
        const style = SNOW[Math.floor(3 * luck)]!;
        if (lump === 0) painter.puff(0.72 * depth, 0.66 * depth, style, 0, roll + 6 * luck);
        else painter.puff(0.95 * depth, (0.68 + 0.1 * luck) * depth, style, 6 * luck);
      }
      painter
        .to(at, source + from * 1.7 * depth, bottom + 0.5 * depth)
        .puff(1.4 * depth, 1.7 * depth, SNOW[row % 2]!, row);
      if (slid === 0) continue;
      const bounce = rolling ? Math.abs(Math.sin(4 * clock + 2 * row)) : 0;
      painter.to(at - 5, front + from * (1 + 2 * (row % 3)), bottom + 1 + 0.6 * depth * bounce);
      painter.puff(1.8, 1.5, BOULDER, row, slid);
      // Rocks on its back tell it from the snow on the ground.
      painter
        .to(at - 3, MathUtils.lerp(front, source, 0.15 + 0.7 * scatterOf(row, 7)), top - 1.4)
        .puff(1.8, 1.5, BOULDER, row, slid / 3);
      for (let cloud = 0; rolling && cloud < 3 * detail; cloud++) {
        const age = (scatterOf(row, cloud) + 0.9 * clock) % 1;
        painter.to(at - 4, front + from * (2 + 8 * age), top - 1 + 16 * age);
        painter.spot(6 + 6 * age, POWDER, 0.75 * Math.sin(Math.PI * age));
      }
    }
    if (scene.calm) return;
    const dashes = Math.round((right - left) / 2.5);
    const shown = MathUtils.smoothstep(distance - scene.pose.distance, -6, 8);
    painter.to(distance - 2, left, top);
    for (let dash = 1; dash <= dashes; dash++)
      painter
        .to(distance - 2, MathUtils.lerp(left, right, dash / dashes), top)
        .line(0.5, TAPE[dash % 2]!, shown);
    // A net under the tape says that the way is over it.
    painter.to(distance - 2, left, top);
    for (let strand = 1; strand <= dashes; strand++) {
      painter.to(distance - 2, MathUtils.lerp(left, right, strand / dashes), strand % 2 === 0 ? top : bottom);
      painter.line(0.22, TAPE[0], 0.8 * shown);
    }
    for (const offset of [left, right]) {
      painter
        .to(distance - 2, offset, bottom - 1)
        .to(distance - 2, offset, top + 1)
        .line(0.4, TAPE[1], shown);
      this.#warn(scene, distance - 3, offset, top + 2.5);
    }
  }

  /** A dark cloud over a marked column. The column fills from the top as it charges, and the bolt falls when it is full. */
  lightning(scene: AirScene, zone: Zone): void {
    const { painter, tick, clock } = scene;
    const { distance, length, left, right, bottom, top, id } = zone;
    const [along, across, width, tall] = [
      distance + length / 2,
      (left + right) / 2,
      right - left,
      top - bottom,
    ];
    const state = lightningAt(zone, tick);
    const seconds = lightningSeconds(zone, tick);
    for (let lump = 0; lump < 3; lump++)
      painter
        .to(along, across + 6 * (lump - 1), top + 2 + 2 * (lump % 2))
        .puff(7, 4.5, THUNDERCLOUD[state], lump + 0.2 * clock);
    painter
      .to(along, across, bottom)
      .puff(0.85 * width, 0.7, state === 'charging' ? HOT_SPOT : THUNDERCLOUD[state], 0);
    for (const offset of [left, right])
      for (let dash = 0; dash < 10; dash++) {
        painter
          .to(distance, offset, bottom + (tall * dash) / 10)
          .to(distance, offset, bottom + (tall * (dash + 0.55)) / 10);
        painter.line(state === 'charging' ? 0.55 : 0.35, state === 'charging' ? TAPE[0] : CAGE, 0.9);
      }
    const bolt = { distance, offset: across, top, bottom, spread: 0.85 * width, seed: id % 97 };
    if (state === 'charging') {
      const share = seconds / LIGHTNING.charge;
      painter
        .to(along, across, top)
        .to(along, across, bottom)
        .line(width, CHARGE.column, 0.15 + 0.25 * share);
      painter
        .to(along, across, top)
        .to(along, across, top - share * tall)
        .line(width, CHARGE.column, 0.5);
      drawBolt(painter, bolt, 0.5, CHARGE.leader, 1, share);
    } else {
      const glow = 1 - MathUtils.smoothstep(seconds - LIGHTNING.charge - LIGHTNING.strike, 0, 0.2);
      painter
        .to(along, across, top)
        .to(along, across, bottom)
        .line(1.2 * width, STRIKE.column, 0.7 * glow);
      drawBolt(painter, bolt, 1.1 * glow, STRIKE.bolt, glow);
    }
    if (!scene.calm) this.#warn(scene, distance - 1, across, bottom + 0.42 * tall);
  }

  #warn({ painter, pose, clock }: AirScene, distance: number, offset: number, height: number): void {
    const ahead = distance - pose.distance;
    const size = MathUtils.smoothstep(ahead, 0, 12) * (1 - MathUtils.smoothstep(ahead, 220, 260));
    painter
      .to(distance, offset, height)
      .token(this.#sign, size * (1.7 + ahead / 120 + 0.1 * Math.sin(10 * clock)));
  }
}
