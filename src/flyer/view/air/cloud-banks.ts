// The layer of cloud that a dive or a climb passes through, and the mist that lies on the ground.
import { MathUtils } from 'three/webgpu';
import { CHUNK_LENGTH } from '#sim/flyer/index.ts';
import { blankWay } from '#sim/flyer/world/way.ts';
import { CLOUD_BANKS } from './conditions.ts';
import { litInk, scatterOf } from './painter.ts';
import type { AirScene } from './scene.ts';

const CLOUD = { tint: 0xffffff, glow: 0 };
const WISP = litInk(0xffffff, 'blur');
const HOOPS = 4;
/** Metres between two bands of mist, and how many are drawn. */
const MIST = { gap: 32, bands: 7 };
/** Each hoop's puffs: across the way from -1 to 1 and beyond, and up from its floor at 0 to its ceiling at 1. */
const AROUND = [
  [-1, 0.1],
  [-1, 0.8],
  [-0.6, 1],
  [0, 1],
  [0.6, 1],
  [1, 0.8],
  [1, 0.1],
  [-0.55, 0],
  [0.55, 0],
] as const;

const [leftWay, rightWay] = [blankWay(), blankWay()];

/** Solid puffs stand only outside the air that can be flown, where they hide no ring. Thin wisps drift within it. */
export function drawCloudBank({ painter, course, pose, range, clock, detail, night }: AirScene): void {
  const { arrival, start, index } = course.route.stageAt(pose.distance + range.sight);
  if (arrival === 'level' || pose.distance > start + CHUNK_LENGTH + 40) return;
  CLOUD.glow = 0.16 * (1 - night) + 0.02;
  const { from, to, thickness } = CLOUD_BANKS[arrival];
  // The nearest come first, so that the puffs behind them cost few pixels.
  for (let hoop = 0; hoop < HOOPS; hoop++) {
    const distance = start + CHUNK_LENGTH * MathUtils.lerp(from, to, hoop / (HOOPS - 1));
    const { left } = course.wayAt(leftWay, distance, -1);
    const { right } = course.wayAt(rightWay, distance, 1);
    const ceiling = Math.max(leftWay.ceiling, rightWay.ceiling);
    for (const [place, [across, up]] of AROUND.entries()) {
      const luck = scatterOf(index + hoop, place);
      const radius = 15 + 9 * luck;
      const beside = Math.abs(across) === 1;
      if (!beside && arrival === 'dive') continue;
      // Some are left out, so that no two banks are alike.
      if (scatterOf(place + start, hoop + course.route.hourAt(start)) < 0.25) continue;
      const offset =
        MathUtils.lerp(left, right, (across + 1) / 2) + (beside ? across * (radius + 3) : 12 * (luck - 0.5));
      // The way is steep here, so what is over or under it needs the more room.
      const height = beside ? up * ceiling : up * ceiling + (2 * up - 1) * (0.9 * radius + 6);
      painter.to(distance + 12 * luck, offset, height).puff(radius, 0.62 * radius, CLOUD, 6 * luck);
    }
    for (let wisp = 0; wisp < 6 * detail * thickness; wisp++) {
      const offset =
        MathUtils.lerp(left, right, scatterOf(hoop, wisp + index)) + 3 * Math.sin(0.3 * clock + wisp);
      painter.to(distance + 5 * wisp, offset, ceiling * scatterOf(wisp, hoop + 9)).spot(30, WISP, 0.55, 0.4);
    }
  }
}

/** Flat bands, low enough to leave the rings clear. */
export function drawMist({ painter, course, pose, conditions, clock }: AirScene): void {
  const { mist } = conditions.weathers;
  if (mist < 0.02) return;
  const first = Math.ceil(pose.distance / MIST.gap);
  for (let band = first + MIST.bands - 1; band >= first; band--) {
    const distance = band * MIST.gap;
    const ahead = (distance - pose.distance) / MIST.gap;
    const opacity = 0.6 * mist * Math.min(1, ahead, MIST.bands - ahead);
    const { centre, ground } = course.wayAt(leftWay, distance, pose.offset);
    const offset = centre + (band % 2 === 0 ? 14 : -14) + 9 * Math.sin(0.15 * clock + band);
    const height = ground - course.track.floorAt(distance) + 3.5 + 2 * scatterOf(band);
    painter.to(distance, offset, height).spot(54, WISP, opacity, 0.13);
  }
}
