// Clouds, built from round billows. Their shade is painted on, so that they have depth under any light.

import { mergeVertices } from 'three/addons/utils/BufferGeometryUtils.js';
import {
  type BufferGeometry,
  Color,
  CylinderGeometry,
  IcosahedronGeometry,
  SphereGeometry,
  Vector3,
} from 'three/webgpu';
import { type ChunkBuilder, SIDE_SIGNS } from '#flyer/view/scenery/chunk-builder.ts';
import type { StaticProp } from '#flyer/view/scenery/world-look.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import { addBlock } from '#platform/model/faces.ts';
import type { Triple } from '#platform/model/transform.ts';
import { clamp, lerp } from '#sim/core/scalar.ts';

/** The colours of a cloud, from its deepest shade to its sunlit top. */
type Ramp = readonly Color[];

/** The clouds of one region: most are of the first kind, and a few of the second. */
export interface CloudTones {
  readonly usual: Ramp;
  readonly accent: Ramp;
}

const rampOf = (...colours: number[]): Ramp => colours.map((colour) => new Color(colour));

// No cloud is painted white, which the noon sun would burn out.
export const FAIR_CLOUD = rampOf(0x2c44a4, 0x7088d4, 0xccd0e0, 0xece8dc, 0xf0f0e4);
export const PEACH_CLOUD = rampOf(0x5848a4, 0xb094c4, 0xf8cca4, 0xf8e8c4, 0xf4f0dc);
export const LILAC_CLOUD = rampOf(0x201878, 0x5850b8, 0x9c90d8, 0xccc0e4, 0xe0dce8);
const RAIN_CLOUD = rampOf(0x141c4c, 0x304078, 0x5874a4, 0x98b4cc, 0xccd4d8);
const STORM_CLOUD = rampOf(0x08081a, 0x161838, 0x2c3058, 0x484e80, 0x9494b8);

/** The depth of the troughs between the floor's billows, whose crests are at the height that a plane hits. */
export const TROUGH = 6;
/** A pillar that is at least this wide is a storm, if it stands in the way. */
const STORM_WIDTH = 12;
/** A cloud of the backdrop that is at least this tall is a storm. */
export const STORM_HEIGHT = 130;
/** The radius of a billow in a bank of cloud. */
const BANK_BILLOW = 18;
/** Billows that follow each other at this angle never line up. */
const GOLDEN_ANGLE = 2.4;

/** Light scatters inside a cloud, so its sides are lit almost as its top is. Normals that lean upward do that. */
function softened(shape: BufferGeometry): BufferGeometry {
  const geometry = mergeVertices(shape.deleteAttribute('uv').deleteAttribute('normal'));
  const normals = geometry.attributes.position!.clone();
  // The lift is more than the scale, or the lowest point would have no normal, and be drawn black.
  for (let at = 0; at < normals.count; at++) normals.setY(at, normals.getY(at) * 0.62 + 0.68);
  return geometry.setAttribute('normal', normals);
}

/** Of 42, 80 and 180 triangles. */
const BALLS = [new SphereGeometry(1, 7, 4), new IcosahedronGeometry(1, 1), new IcosahedronGeometry(1, 2)].map(
  softened,
);
/** Of 24 and 45. */
const DOMES = [
  new SphereGeometry(1, 8, 2, 0, 2 * Math.PI, 0, Math.PI / 2),
  new SphereGeometry(1, 9, 3, 0, 2 * Math.PI, 0, Math.PI / 2),
].map(softened);
const mixed = new Color();

/** 1 on the ridges that wind up a whirlwind, and -1 in the grooves between them. */
function ridgeAt({ x, y, z }: Vector3): number {
  return Math.cos(2 * Math.atan2(x, z) - 4 * Math.PI * y);
}

/** A twisted funnel of height 1, whose grooves have a radius of 1 at its foot. */
function funnel(): BufferGeometry {
  const shape = new CylinderGeometry(1, 1, 1, 12, 12, true).translate(0, 0.5, 0);
  const geometry = mergeVertices(shape.deleteAttribute('uv').deleteAttribute('normal'));
  const points = geometry.attributes.position!;
  const point = new Vector3();
  for (let at = 0; at < points.count; at++) {
    point.fromBufferAttribute(points, at);
    const girth = 1.12 + 0.14 * ridgeAt(point) + 0.25 * point.y ** 3;
    points.setXYZ(at, point.x * girth, point.y, point.z * girth);
  }
  return geometry;
}

const FUNNEL = softened(funnel());

function rampAt(ramp: Ramp, share: number): Color {
  const place = clamp(share, 0, 0.999) * (ramp.length - 1);
  const below = Math.floor(place);
  return mixed.lerpColors(ramp[below]!, ramp[below + 1]!, place - below);
}

/** `tone` is the place in the ramp of its middle. Its top is lighter, and its underside darker. */
export function addBillow(builder: ChunkBuilder, at: Triple, radii: Triple, ramp: Ramp, tone: number): void {
  const sizes = builder.detail > 0 ? [2.6, 12 / builder.detail] : [18, 70];
  builder.add(BALLS[sizes.filter((size) => radii[1] > size).length]!, {
    at,
    scale: radii,
    colour: ({ y }: Vector3) => rampAt(ramp, tone + 0.32 * y),
  });
}

/** A billow of the floor, which rises from the troughs to its crest at the given point. A lower one lies in deeper shade. */
export function addSwell(
  builder: ChunkBuilder,
  [x, crest, z]: Triple,
  radius: number,
  tones: CloudTones,
): void {
  const light = Math.min(1, 0.9 + 0.13 * crest);
  const ramp = builder.chance(crest > 2 ? 0.25 : 0.04) ? tones.accent : tones.usual;
  // A small one buds from the side of a larger, and so starts higher up and in lighter shade.
  const height = Math.min(crest + TROUGH + 0.5, radius * (crest > 2 ? 1.3 : 0.85));
  const foot = Math.max(0, 1 - height / TROUGH) * 0.7;
  const isNear = Math.abs(x) < 4 + 8 * builder.detail && radius > 5;
  builder.add(DOMES[isNear || crest > 2 ? 1 : 0]!, {
    at: [x, crest - height, z],
    turn: [0, builder.between(0, 1), 0],
    scale: [radius, height, radius],
    colour: ({ y }: Vector3) => rampAt(ramp, lerp(0.05 + foot, light, y * (0.25 + 0.75 * y ** 1.6))),
  });
}

/** Billows that wind up from the floor to `top`. Their radius and their reach from the axis follow the height. */
function* spiral(
  builder: ChunkBuilder,
  ramp: Ramp,
  count: number,
  top: number,
  girthAt: (share: number) => { reach: number; radius: number },
): BuildSteps {
  let angle = builder.between(0, 2 * Math.PI);
  for (let index = 0; index < count; index++, angle += GOLDEN_ANGLE) {
    const share = index / (count - 1);
    const { reach, radius: usual } = girthAt(share);
    const radius = usual * builder.between(0.82, 1.15);
    const out = Math.max(0, reach - radius);
    const at: Triple = [out * Math.sin(angle), lerp(-1, top, share), out * Math.cos(angle)];
    addBillow(builder, at, [radius, radius * 0.9, radius], ramp, lerp(0.34, 0.64, share));
    yield;
  }
}

/** A narrow pillar in the plane's way: a whirlwind, under a cloud of its own. */
function* whirlwind(builder: ChunkBuilder, width: number, height: number): BuildSteps {
  builder.add(FUNNEL, {
    at: [0, -TROUGH, 0],
    turn: [0, builder.between(0, Math.PI), 0],
    scale: [width * 0.44, height + TROUGH, width * 0.44],
    colour: (at: Vector3) => rampAt(RAIN_CLOUD, 0.4 + 0.3 * ridgeAt(at) + 0.3 * at.y),
  });
  yield;
  for (const side of SIDE_SIGNS) {
    const radius = width * builder.between(0.65, 0.9);
    const at: Triple = [side * width * 0.4, height - 3 + radius * 0.55, builder.between(-1, 1)];
    addBillow(builder, at, [radius, radius * 0.55, radius * 1.1], RAIN_CLOUD, 0.75);
  }
  yield;
}

/** A broad one: a tower of storm cloud. Its core and its head fill its solids, whatever the billows leave. */
function* stormTower(builder: ChunkBuilder, width: number, height: number): BuildSteps {
  const shoulder = height - width / 2;
  builder.centredCylinder(0.43, 1, {
    at: [0, (shoulder - TROUGH) / 2, 0],
    scale: [width, shoulder + TROUGH, width],
    colour: STORM_CLOUD[1],
  });
  const girth = { reach: width * 0.44 + 1.7, radius: width * 0.4 };
  yield* spiral(builder, STORM_CLOUD, Math.ceil(shoulder / 3), shoulder, () => girth);
  addBillow(builder, [0, shoulder, 0], [width * 0.55, width * 0.54, width * 0.55], STORM_CLOUD, 0.6);
  yield;
}

/** The head of a storm, which spreads from `y` up and leans downwind. */
function* anvil(builder: ChunkBuilder, y: number, width: number): BuildSteps {
  for (const [x, rise, radius] of [
    [-0.5, 0.06, 0.36],
    [0.05, 0, 0.44],
    [0.6, 0.08, 0.38],
    [-0.95, 0.3, 0.26],
    [1.1, 0.32, 0.28],
    [0.2, 0.4, 0.5],
  ] as const) {
    const radii: Triple = [width * radius * 1.35, width * radius * 0.8, width * radius * 1.5];
    addBillow(
      builder,
      [x * width, y + rise * width + radii[1] * 0.8, 0],
      radii,
      STORM_CLOUD,
      0.5 + 0.6 * rise,
    );
    yield;
  }
}

/** A crack of light down the front of a storm, at `z`. */
function addVein(builder: ChunkBuilder, width: number, top: number, z: number): void {
  const style = { colour: 0xffe27a, channels: { glow: 2.2 } };
  const kinks = 5;
  const edges = Array.from({ length: kinks + 1 }, (_, kink) => {
    const x = (kink % 2 ? -1 : 1) * builder.between(0.02, 0.12) * width;
    const [y, half] = [top * (1 - (0.7 * kink) / kinks), width * 0.024 * (1.05 - kink / kinks)];
    return [[x - half, y, z] as const, [x + half, y, z] as const] as const;
  });
  for (const [kink, [left, right]] of edges.slice(1).entries())
    builder.quad([left, right, edges[kink]![1], edges[kink]![0]], style);
  builder.halo([0, top * 0.65, z], width * 0.7, 0xb8a0ff, 0.5);
}

/** A cumulus: broad at its foot, with one great billow at its heart. */
function* heap(builder: ChunkBuilder, width: number, height: number, ramp: Ramp, count: number): BuildSteps {
  yield* spiral(builder, ramp, count, Math.max(0, height - width * 0.34), (share) => ({
    reach: width * lerp(0.72, 0.52, share),
    radius: width * lerp(0.44, 0.36, share),
  }));
  addBillow(builder, [0, height * 0.4, 0], [width * 0.37, height * 0.48, width * 0.37], ramp, 0.4);
  yield;
}

export function* thunderhead(
  builder: ChunkBuilder,
  { size: { x, y }, zone }: StaticProp,
  tones: CloudTones,
): BuildSteps {
  const isObstacle = zone === 'obstacle';
  const isStorm = isObstacle ? x >= STORM_WIDTH : y >= STORM_HEIGHT;
  const fair = builder.chance(0.3) ? tones.accent : tones.usual;
  if (isObstacle) yield* (isStorm ? stormTower : whirlwind)(builder, x, y);
  else if (isStorm) yield* heap(builder, x * 1.3, y, STORM_CLOUD, 7);
  else yield* heap(builder, x, y, fair, zone === 'lining' ? Math.round(2 + (2.3 * y) / x) : 4);
  if (!isStorm) return;
  yield* anvil(builder, isObstacle ? y - 3 : y * 0.7, x);
  addVein(builder, x, y * 0.7, isObstacle ? x * 0.44 + 1.8 : x * 0.8);
}

/** A wall of cloud that fills a box: billows all round its sides and over its top. */
export function* cloudBank(builder: ChunkBuilder, { size }: StaticProp, tones: CloudTones): BuildSteps {
  const shares = (metres: number): number[] => {
    const length = Math.max(1, Math.round(metres / (1.45 * BANK_BILLOW)));
    return Array.from({ length }, (_, index) => (index + 0.5) / length);
  };
  const [across, up, along] = [shares(size.x), shares(size.y), shares(size.z)];
  const thickness = Math.min(BANK_BILLOW, size.x * 0.6);
  const isInner = (place: number, { length }: number[]): boolean => place > 0 && place < length - 1;
  addBlock(builder, [0, -TROUGH, 0], [size.x * 0.7, size.y * 0.9, size.z * 0.8], tones.usual[1]!.getHex());
  for (const [row, y] of up.entries())
    for (const z of along)
      for (const [file, x] of across.entries()) {
        if (row < up.length - 1 && isInner(file, across)) continue;
        const swell = builder.between(0.9, 1.15);
        const at: Triple = [
          (x - 0.5) * size.x,
          y * size.y + builder.between(-7, 0),
          (z - 0.5) * size.z + (row % 2 ? -4 : 4),
        ];
        const radii: Triple = [thickness * swell, BANK_BILLOW * swell, BANK_BILLOW * swell];
        addBillow(builder, at, radii, builder.chance(0.15) ? tones.accent : tones.usual, 0.42 + 0.35 * y);
        yield;
      }
}
