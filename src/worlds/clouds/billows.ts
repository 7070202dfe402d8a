// Clouds, built from round billows. Their shade is painted on, so that they have depth under any light.

import { Color, SphereGeometry, type Vector3 } from 'three/webgpu';
import type { ChunkBuilder } from '#flyer/view/scenery/chunk-builder.ts';
import type { StaticProp } from '#flyer/view/scenery/world-look.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import { addBlock } from '#platform/model/faces.ts';
import type { Triple } from '#platform/model/transform.ts';
import { clamp } from '#sim/core/scalar.ts';

/** The colours of a cloud, from its deepest shade to its sunlit top. */
type Ramp = readonly Color[];

const rampOf = (...colours: number[]): Ramp => colours.map((colour) => new Color(colour));

export const FAIR_CLOUD = rampOf(0x3c4494, 0x8a7cc4, 0xf2aaa4, 0xffe2cc, 0xffffff);
const ROSY_CLOUD = rampOf(0x3a2c78, 0x9a4c94, 0xf0707c, 0xffac80, 0xffe6c0);
const STORM_CLOUD = rampOf(0x0a0a1e, 0x181a3c, 0x30345e, 0x565a8a, 0xb4a8c8);

/** The depth of the troughs between the floor's billows, whose crests are at the height that a plane hits. */
export const TROUGH = 4;
/** A pillar that is at least this wide is a storm, if it stands in the way. */
const STORM_WIDTH = 12;
/** A cloud of the backdrop that is at least this tall is a storm. */
export const STORM_HEIGHT = 130;
/** The radius of a billow in a bank of cloud. */
const BANK_BILLOW = 14;
/** Billows that follow each other at this angle never line up. */
const GOLDEN_ANGLE = 2.4;

const BALLS = [new SphereGeometry(1, 7, 5), new SphereGeometry(1, 9, 6), new SphereGeometry(1, 13, 8)];
const DOMES = [8, 10].map((sides) => new SphereGeometry(1, sides, 3, 0, 2 * Math.PI, 0, Math.PI / 2));
const mixed = new Color();

function rampAt(ramp: Ramp, share: number): Color {
  const place = clamp(share, 0, 0.999) * (ramp.length - 1);
  const below = Math.floor(place);
  return mixed.lerpColors(ramp[below]!, ramp[below + 1]!, place - below);
}

/** `tone` is the place in the ramp of its middle. Its top is lighter, and its underside darker. */
export function addBillow(builder: ChunkBuilder, at: Triple, radii: Triple, ramp: Ramp, tone: number): void {
  const fineness = (builder.detail > 0 ? 1 : 0) + (radii[0] > (builder.detail > 0 ? 5.5 : 16) ? 1 : 0);
  builder.add(BALLS[fineness]!, {
    at,
    scale: radii,
    colour: ({ y }: Vector3) => rampAt(ramp, tone + 0.3 * y),
  });
}

/** A billow of the floor, which rises from the troughs to the height `crest`. */
export function addSwell(builder: ChunkBuilder, x: number, z: number, radius: number, crest: number): void {
  const light = builder.between(0.8, 1.05);
  builder.add(DOMES[builder.detail > 0.6 || radius > 12 ? 1 : 0]!, {
    at: [x, -TROUGH - 0.5, z],
    scale: [radius, crest + TROUGH + 0.5, radius],
    colour: ({ y }: Vector3) => rampAt(FAIR_CLOUD, 0.08 + light * y * (0.45 + 0.5 * y)),
  });
}

/** Billows round the foot of something that stands in the cloud. They are too low to seem solid. */
export function* cloudRuff(builder: ChunkBuilder, x: number, across: number, along: number): BuildSteps {
  for (const [right, ahead] of [
    [-1, 0.6],
    [1, 0.8],
    [0, -1],
  ] as const)
    addSwell(builder, x + right * across * 0.6, ahead * along * 0.6, 3.5 + across * 0.7, 0.9);
  yield;
}

/** A column of billows that wind round a core. `flare` widens its foot by that share. */
function* pillar(
  builder: ChunkBuilder,
  width: number,
  height: number,
  ramp: Ramp,
  flare: number,
): BuildSteps {
  const shoulder = height - width / 2;
  const toneAt = (y: number): number => 0.3 + (0.5 * y) / shoulder;
  builder.centredCylinder(0.45, 1, {
    at: [0, (shoulder - TROUGH) / 2, 0],
    scale: [width, shoulder + TROUGH, width],
    colour: ({ y }) => rampAt(ramp, toneAt((y + 0.5) * shoulder) - 0.2),
  });
  let angle = builder.between(0, 2 * Math.PI);
  for (let y = 0; y < shoulder; y += width * 0.17 + 0.4, angle += GOLDEN_ANGLE) {
    const spread = 1 + flare * (1 - y / shoulder);
    const radius = width * builder.between(0.29, 0.42) * spread;
    const out = width * 0.57 * spread - radius;
    const at: Triple = [out * Math.sin(angle), y, out * Math.cos(angle)];
    addBillow(builder, at, [radius, radius * 0.92, radius], ramp, toneAt(y));
    yield;
  }
  addBillow(builder, [0, shoulder, 0], [width * 0.53, width * 0.52, width * 0.53], ramp, 0.78);
  yield;
}

/** The flat head of a storm, which spreads from `y` up. */
function* anvil(builder: ChunkBuilder, y: number, width: number): BuildSteps {
  const thickness = width * 0.17;
  for (const [x, rise, reach] of [
    [-0.35, 0, 0.62],
    [0.4, 0.1, 0.66],
    [0.1, 1, 1.05],
  ] as const) {
    const radii: Triple = [width * reach, thickness, width * reach * 0.8];
    addBillow(builder, [x * width, y + (1 + rise) * thickness, 0], radii, STORM_CLOUD, 0.5 + 0.3 * rise);
    yield;
  }
}

/** A crack of light down the front of a storm. */
function addVein(builder: ChunkBuilder, width: number, top: number, bottom: number): void {
  const style = { colour: 0xffe27a, channels: { glow: 2.2 } };
  const [kinks, z] = [5, width * 0.575];
  let [x, y] = [builder.between(-0.1, 0.1) * width, top];
  for (let kink = 0; kink < kinks; kink++) {
    const [toX, toY] = [
      (kink % 2 ? -1 : 1) * builder.between(0.03, 0.12) * width,
      y - (top - bottom) / kinks,
    ];
    const [upper, lower] = [kink, kink + 1].map((end) => width * 0.022 * (1.05 - end / kinks)) as [
      number,
      number,
    ];
    builder.quad(
      [
        [toX - lower, toY, z],
        [toX + lower, toY, z],
        [x + upper, y, z],
        [x - upper, y, z],
      ],
      style,
    );
    [x, y] = [toX, toY];
  }
  builder.halo([0, (top + bottom) / 2, z], width * 0.7, 0xb8a0ff, 0.5);
}

function* storm(builder: ChunkBuilder, width: number, height: number): BuildSteps {
  yield* pillar(builder, width, height, STORM_CLOUD, 0);
  yield* anvil(builder, height - 3, width);
  addVein(builder, width, height * 0.7, height * 0.2);
}

/** A fair-weather heap: one great billow, with smaller ones down its flanks. */
function* heap(builder: ChunkBuilder, width: number, height: number, ramp: Ramp): BuildSteps {
  const count = 7;
  let angle = builder.between(0, 2 * Math.PI);
  for (let index = 0; index < count; index++, angle += GOLDEN_ANGLE) {
    const down = index / (count - 1);
    const radius = width * builder.between(0.22, 0.32);
    const [out, y] = [width * 0.42 * Math.sqrt(down), Math.max(0, height - radius) * (1 - down) ** 1.3];
    const at: Triple = [out * Math.sin(angle), y, out * Math.cos(angle)];
    addBillow(builder, at, [radius, radius * 0.88, radius], ramp, 0.82 - 0.3 * down);
    yield;
  }
}

export function* thunderhead(builder: ChunkBuilder, { size: { x, y }, zone }: StaticProp): BuildSteps {
  if (zone === 'obstacle')
    yield* x >= STORM_WIDTH ? storm(builder, x, y) : pillar(builder, x, y, ROSY_CLOUD, 0);
  else if (zone === 'lining') yield* pillar(builder, x, y, FAIR_CLOUD, 0.2);
  else if (y >= STORM_HEIGHT) yield* storm(builder, x, y);
  else yield* heap(builder, x, y, builder.chance(0.25) ? ROSY_CLOUD : FAIR_CLOUD);
}

/** A wall of cloud that fills a box: billows all round its sides and over its top. */
export function* cloudBank(builder: ChunkBuilder, { size }: StaticProp): BuildSteps {
  const shares = (metres: number): number[] => {
    const length = Math.ceil(metres / (1.45 * BANK_BILLOW));
    return Array.from({ length }, (_, index) => (index + 0.5) / length);
  };
  const [across, up, along] = [shares(size.x), shares(size.y), shares(size.z)];
  const thickness = Math.min(BANK_BILLOW, size.x * 0.6);
  addBlock(builder, [0, -TROUGH, 0], [size.x * 0.7, size.y * 0.9, size.z * 0.8], FAIR_CLOUD[1]!.getHex());
  for (const [row, y] of up.entries())
    for (const [column, z] of along.entries())
      for (const [file, x] of across.entries()) {
        const isHidden = (place: number, { length }: number[]): boolean => place > 0 && place < length - 1;
        if (row < up.length - 1 && isHidden(column, along) && isHidden(file, across)) continue;
        const swell = builder.between(0.85, 1.15);
        const at: Triple = [
          (x - 0.5) * size.x,
          y * size.y + builder.between(-5, 2),
          (z - 0.5) * size.z + (row % 2 ? -3 : 3),
        ];
        const radii: Triple = [thickness * swell, BANK_BILLOW * swell, BANK_BILLOW * swell];
        addBillow(builder, at, radii, FAIR_CLOUD, 0.4 + 0.42 * y);
        yield;
      }
}
