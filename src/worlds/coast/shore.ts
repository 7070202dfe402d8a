// The coast's rock on a journey: chalk cliffs with gulls and villages, and the marks beside a gold ring.

import { Color } from 'three/webgpu';
import { CHARCOAL, CORAL, NAVY, OFF_WHITE, PASTELS, RED, TEAL, TIMBER } from '#flyer/view/palette.ts';
import { type ChunkBuilder, SIDE_SIGNS } from '#flyer/view/scenery/chunk-builder.ts';
import { addGleam, addLamp, addSurf, addTree } from '#flyer/view/scenery/details.ts';
import { bareRock, toppedRock } from '#flyer/view/scenery/rock.ts';
import { topOf } from '#flyer/view/scenery/solids.ts';
import type { StaticProp } from '#flyer/view/scenery/world-look.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import { addDecal, addLathe, addSlab, circleLoop, type EdgeLoop } from '#platform/model/faces.ts';
import type { Triple } from '#platform/model/transform.ts';
import { floodlit } from '#worlds/flyer-parts/markers.ts';
import { addSkin, topLit } from '#worlds/flyer-parts/skins.ts';
import { addCottage } from './world.ts';

export const STARBOARD_GREEN = 0x30e07a;
/** Grass, gorse and sea pink. */
export const TUSSOCKS = [0x5ca840, 0x84c040, 0x6cb840, 0x4c9c48, 0xe8c830, 0xf0a0c0].map((top) =>
  topLit(new Color(0x2c6c34), new Color(top)),
);
const ROOFS = [CORAL, CORAL, NAVY, TEAL];

/** A rough dome: a tussock, a bush or a low rock. */
export function moundLoops(
  builder: ChunkBuilder,
  [x, y, z]: Triple,
  radius: number,
  height: number,
): EdgeLoop[] {
  const rough = circleLoop([0, 0, 0], radius, 6).map((corner) =>
    corner.map((by) => by * builder.between(0.75, 1.2)),
  );
  return [
    [1, -0.5],
    [0.8, 0.6],
    [0, 1],
  ].map(([out, up]) =>
    rough.map(([east, , south]): Triple => [x + east! * out!, y + up! * height, z + south! * out!]),
  );
}

/** A gull on the wing, as seen from behind. */
function addGull(builder: ChunkBuilder, [x, y, z]: Triple, span: number): void {
  const lift = builder.between(-0.1, 0.35);
  for (const side of SIDE_SIGNS) {
    const wing = [
      [0, -0.08],
      [0.45, 0.2],
      [1, lift],
      [0.45, 0.38],
    ].map(([out, up]) => [x + side * out! * span, y + up! * span] as const);
    addDecal(builder, z, side > 0 ? wing : wing.reverse(), { colour: OFF_WHITE, channels: { glow: 0.3 } });
  }
}

/** Turf on each ledge of a rock, on the three sides that a plane sees. */
function* ledges(builder: ChunkBuilder, { solids, zone }: StaticProp): BuildSteps {
  const size = zone === 'obstacle' ? 1.8 : 3.6;
  for (const layer of solids) {
    const [{ x, z }, y] = [layer.half, topOf(layer)];
    const places: Triple[] = [[builder.between(-x, x) * 0.7, y, z - size * 0.4]];
    for (let along = size - z; along < z; along += size * builder.between(4, 8))
      for (const side of SIDE_SIGNS) places.push([side * (x - size * 0.4), y, along]);
    for (const place of places) {
      addSkin(builder, moundLoops(builder, place, size, size * 0.55), builder.pick(TUSSOCKS));
      yield;
    }
  }
}

/** A fishing village on a cliff's top: rows of cottages, the nearest along its edges. */
function* village(builder: ChunkBuilder, { solids, size }: StaticProp, most: number): BuildSteps {
  const { x, z } = solids.at(-1)!.half;
  for (let house = 0; house < most; house++) {
    const across = (house % 2 ? 1 : -1) * Math.max(0, x - 7) * builder.between(0.6, 1);
    const foot: Triple = [across, size.y, (z - 6) * (1 - (2 * house) / most)];
    builder.within({ at: foot, scale: Math.min(1.6, x / 3.5) }, () => {
      if (builder.chance(0.75)) addCottage(builder, [0, 0, 0], builder.pick(PASTELS), builder.pick(ROOFS));
      else addTree(builder, [0, 0, 0], 2.2);
    });
    yield;
  }
}

export function* chalkCliff(builder: ChunkBuilder, prop: StaticProp): BuildSteps {
  yield* bareRock(builder, prop);
  if (prop.zone !== 'backdrop') yield* ledges(builder, prop);
  if (prop.zone === 'obstacle') addLamp(builder, [0, prop.size.y + 0.5, prop.size.z * 0.3], 0.45);
  else yield* village(builder, prop, prop.zone === 'lining' ? 6 : 4);
}

/** A stack with turf on its ledges. Gulls wheel round those that are out of the plane's way. */
export function* birdStack(builder: ChunkBuilder, prop: StaticProp): BuildSteps {
  yield* toppedRock(builder, prop);
  if (prop.zone === 'backdrop') return;
  for (const layer of prop.solids)
    for (const side of SIDE_SIGNS) {
      yield;
      const [angle, out] = [side * builder.between(0.2, 1.5), layer.half.x - 0.8];
      const place: Triple = [out * Math.sin(angle), topOf(layer), out * Math.cos(angle)];
      addSkin(builder, moundLoops(builder, place, 2, 1.1), builder.pick(TUSSOCKS));
      if (prop.zone === 'lining')
        addGull(builder, [place[0], prop.size.y + builder.between(4, 13), place[2]], 1.5);
    }
}

/** Two painted posts on timber piles: red to port and green to starboard, as in a harbour's mouth. */
export function* channelMarks(builder: ChunkBuilder, { solids, world }: StaticProp): BuildSteps {
  for (const {
    position: { x },
    half,
  } of solids) {
    const colour = x < 0 ? RED : STARBOARD_GREEN;
    const height = 2 * half.y;
    for (const [band, paint] of [CHARCOAL, colour, OFF_WHITE, colour].entries()) {
      addSlab(
        builder,
        [x, (band * height) / 4 - 0.5, 0],
        [2 * half.x, height / 4 + 0.3, 2 * half.z],
        0.2,
        floodlit(paint, 0.6),
      );
      yield;
    }
    for (const z of [-half.z, half.z])
      addLathe(
        builder,
        [x + Math.sign(x) * half.x, 0, z],
        [
          [0.4, -1],
          [0.35, height * 0.6],
          [0, height * 0.64],
        ],
        5,
        TIMBER,
      );
    addLamp(builder, [x, height + 0.2, 0], 0.5, colour);
    yield;
    if (!world.isSea) continue;
    addSurf(builder, [x, 0, 0], 0.4);
    addGleam(builder, x, 0, 2, colour);
    yield;
  }
}
