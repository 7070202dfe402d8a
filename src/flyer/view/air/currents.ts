// The zones that carry a plane: slipstreams, thermals, waterfalls and gusts. Each fills the air that the simulation tests.
import { MathUtils } from 'three/webgpu';
import { chevronModel } from '#flyer/view/objects/collectible-models.ts';
import type { Gust } from '#sim/flyer/index.ts';
import { blankWay } from '#sim/flyer/world/way.ts';
import type { Zone } from '#sim/flyer/world/zones.ts';
import { glowingInk, litInk, scatterOf } from './painter.ts';
import type { AirScene } from './scene.ts';

const JET = {
  edge: glowingInk(0x18c8ff, 'bar'),
  rim: glowingInk(0x063a78, 'bar'),
  air: glowingInk(0xd8faff, 'disc'),
};
const HEAT = {
  coil: glowingInk(0xfff2c8, 'bar'),
  core: glowingInk(0xffb030, 'blur'),
  ember: glowingInk(0xfff0b0, 'disc'),
};
const WATER = {
  sheet: litInk(0x58b8e0, 'band'),
  streak: litInk(0xffffff, 'disc'),
  spray: litInk(0xf0faff, 'blur'),
};
const WIND = glowingInk(0xe8fbff, 'bar', 1.1);
const FOAM = { tint: 0xffffff, glow: 0.15 };
const POOL = { tint: 0x3a9ec0, glow: 0.1 };
const FRAMES = 4;
const COIL_STEPS = 26;
const CURLS = 9;
const CURL_STEPS = 14;
/** Metres ahead beyond which a zone's fine parts are too small to see. */
const FINE_WITHIN = 260;

const way = blankWay();

export class Currents {
  readonly #forward = chevronModel(0x30dcff);
  readonly #upward = chevronModel(0xff5a14);

  /** A tunnel of square frames that rush ahead, with arrows at its mouth. */
  slipstream({ painter, clock, pose }: AirScene, zone: Zone): void {
    const { distance, length, left, right, bottom, top } = zone;
    for (let frame = FRAMES - 1; frame >= -1; frame--) {
      // The first stands still, at the mouth.
      const along = frame < 0 ? 0 : (frame + ((2 * clock) % 1)) / FRAMES;
      const at = distance + along * length;
      const opacity = Math.min(1, 4 * (1 - along)) * MathUtils.smoothstep(at - pose.distance, -8, 4);
      for (const ink of frame < 0 ? [JET.rim, JET.edge] : [JET.edge]) {
        const width = ink === JET.rim ? 0.85 : frame < 0 ? 0.5 : 0.28;
        painter.to(at, left, bottom);
        painter.to(at, left, top).line(width, ink, opacity);
        painter.to(at, right, top).line(width, ink, opacity);
        painter.to(at, right, bottom).line(width, ink, opacity);
        painter.to(at, left, bottom).line(width, ink, opacity);
      }
    }
    const size = 1.7 * MathUtils.smoothstep(distance - pose.distance, 0, 16);
    for (const rise of [-0.9, 0.9])
      painter
        .to(distance, (left + right) / 2, (bottom + top) / 2 + rise)
        .token(this.#forward, size, Math.PI / 2);
    if (distance - pose.distance > FINE_WITHIN) return;
    for (let streak = 0; streak < 14; streak++) {
      const along = (scatterOf(streak) + 1.8 * clock) % 1;
      const offset = MathUtils.lerp(left, right, scatterOf(streak, 1));
      const height = MathUtils.lerp(bottom, top, scatterOf(streak, 2));
      const at = distance - 10 + along * (length + 4);
      painter
        .to(at, offset, height)
        .to(at + 7, offset, height)
        .line(0.12, JET.air, Math.sin(Math.PI * along));
    }
  }

  /** Curls of wind that sweep across the way. `Warnings` adds streaks and arrows as the plane nears. */
  gust({ painter, clock, pose, course }: AirScene, { distance, length, push }: Gust): void {
    const { centre, lift } = course.wayAt(way, distance, pose.offset);
    const toward = Math.sign(push);
    for (let curl = CURLS - 1; curl >= 0; curl--) {
      const at = distance + (length * (curl + 0.5)) / CURLS;
      const swept = (curl * 0.382 + 0.55 * clock) % 1;
      const opacity =
        Math.min(0.85, 2 * Math.sin(Math.PI * swept)) * MathUtils.smoothstep(at - pose.distance, -4, 12);
      let [offset, height, heading] = [
        centre + toward * (52 * swept - 34),
        lift + 2 + 19 * ((curl * 0.618) % 1),
        -0.15,
      ];
      painter.to(at, offset, height);
      for (let step = 1; step <= CURL_STEPS; step++) {
        // It runs nearly straight, and then winds up ever tighter.
        const tight = MathUtils.smoothstep(step / CURL_STEPS, 0.25, 0.7);
        const stride = MathUtils.lerp(3, 0.9, tight);
        heading += 0.03 + 0.7 * tight;
        offset += toward * stride * Math.cos(heading);
        height += stride * Math.sin(heading);
        painter.to(at, offset, height).line(0.1 + 0.06 * Math.min(step, 5), WIND, opacity);
      }
    }
  }

  /** A warm column, with coils and arrows that rise through it. */
  thermal({ painter, clock, pose, detail }: AirScene, zone: Zone): void {
    const { distance, length, left, right, bottom, top } = zone;
    const [along, across, radius, tall] = [
      distance + length / 2,
      (left + right) / 2,
      (right - left) / 2,
      top - bottom,
    ];
    painter.to(along, across, bottom + 0.42 * tall).spot(2.6 * radius, HEAT.core, 0.5, tall / (2.2 * radius));
    for (let coil = 0; coil < 2; coil++)
      for (let step = 0; step <= COIL_STEPS; step++) {
        const up = step / COIL_STEPS;
        const angle = 4 * Math.PI * up + Math.PI * coil - 3 * clock;
        painter.to(
          along + (length / 2) * Math.sin(angle),
          across + radius * Math.cos(angle),
          bottom + up * tall,
        );
        if (step > 0) painter.line(0.5, HEAT.coil, Math.min(0.9, 3 * (1 - up)));
      }
    const shown = MathUtils.smoothstep(along - pose.distance, 0, 20);
    for (let arrow = 0; arrow < 4; arrow++) {
      const up = (arrow / 4 + 0.22 * clock) % 1;
      painter.to(along, across, bottom + 0.75 * up * tall);
      painter.token(this.#upward, 2 * shown * Math.min(1, 3 * Math.sin(Math.PI * up)), Math.PI / 2);
    }
    if (distance - pose.distance > FINE_WITHIN) return;
    for (let ember = 0; ember < 36 * detail; ember++) {
      const up = (scatterOf(ember) + 0.3 * clock) % 1;
      const offset = MathUtils.lerp(left, right, scatterOf(ember, 2));
      painter.to(distance + length * scatterOf(ember, 1), offset, bottom + up * tall);
      painter.spot(0.22, HEAT.ember, 1 - up, 4);
    }
  }

  /** A curtain that curls over its cliff's edge, and falls into foam and a pool. */
  waterfall({ painter, clock, pose, detail, course }: AirScene, zone: Zone): void {
    const { distance, length, left, right, top, from } = zone;
    const [along, across, width] = [distance + length / 2, (left + right) / 2, right - left];
    const foot = zone.bottom + course.track.groundAt(along) - course.track.floorAt(along);
    const tall = top - foot;
    const fine = distance - pose.distance < FINE_WITHIN;
    painter.to(along, across + from, top - 0.6).puff(0.85 * width, 1.8, FOAM, 0);
    if (fine) painter.to(along, across, foot).puff(9, 0.35, POOL, 0);
    for (let lump = 0; fine && lump < 2; lump++) {
      const boil = 1 + 0.15 * Math.sin(7 * clock + 2 * lump);
      painter.to(distance + length * (0.15 + 0.5 * lump), across + 2 * lump - 1, foot + 0.2);
      painter.puff(4.4 * boil, 1.9 * boil, FOAM, clock + lump);
    }
    for (const at of [distance + 0.8 * length, distance + 0.1 * length])
      for (const side of [-1, 1])
        painter
          .to(at, across + (side * width) / 5, foot + 0.42 * tall)
          .spot(0.72 * width, WATER.sheet, 0.72, (1.8 * tall) / width);
    for (let streak = 0; streak < (fine ? 24 + 30 * detail : 12); streak++) {
      const fallen = (scatterOf(streak) + 0.55 * clock) % 1;
      const offset = MathUtils.lerp(left, right, scatterOf(streak, 1));
      const at = distance + 0.3 * length * scatterOf(streak, 2);
      const height = top - tall * fallen * (0.5 + 0.5 * fallen);
      painter.to(at, offset, height).to(at, offset, height - 3 - 7 * fallen);
      painter.line(0.3 + 0.6 * scatterOf(streak, 3), WATER.streak, 0.85);
    }
    for (let cloud = 0; fine && cloud < 4; cloud++) {
      const age = (cloud / 4 + 0.5 * clock) % 1;
      painter.to(distance - 1, across + (cloud % 2 ? 5 : -5) * age, foot + 1 + 4 * age);
      painter.spot(5 + 5 * age, WATER.spray, 0.7 * Math.sin(Math.PI * age));
    }
  }
}
