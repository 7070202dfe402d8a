// The coast's two rare sights.

import { Color } from 'three/webgpu';
import { CHARCOAL, CREAM, OFF_WHITE, RED, TIMBER, YELLOW } from '#flyer/view/palette.ts';
import { type ChunkBuilder, SIDE_SIGNS } from '#flyer/view/scenery/chunk-builder.ts';
import { addGleam, addLamp, addSurf } from '#flyer/view/scenery/details.ts';
import { onSolid, plainSolid } from '#flyer/view/scenery/solids.ts';
import type { StaticProp } from '#flyer/view/scenery/world-look.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import {
  addBlock,
  addCap,
  addDecal,
  addLathe,
  addStrut,
  addWalls,
  ballProfile,
  circleLoop,
  discPoints,
  type EdgeLoop,
  rectanglePoints,
} from '#platform/model/faces.ts';
import type { Triple } from '#platform/model/transform.ts';
import type { PropSolid } from '#sim/flyer/index.ts';
import type { LimbJoint } from '#worlds/flyer-parts/limbs.ts';
import { floodlit } from '#worlds/flyer-parts/markers.ts';
import { addTwoSided } from '#worlds/flyer-parts/ornaments.ts';
import { addLimb, addSkin, mixedColour, topLit } from '#worlds/flyer-parts/skins.ts';
import { moundLoops } from './shore.ts';

const GHOST_LIGHT = { colour: 0x5dffc8, channels: { glow: 0.8, nightGlow: 2 } };
const GILT = { colour: YELLOW, channels: { glow: 0.15, nightGlow: 0.4 } };
const REEF = topLit(new Color(0x1c2630), new Color(0x66727c));
/** The hull's planks from the keel up: each one's height, its share of the beam, and its colour. */
const STRAKES = [
  [-6.5, 0.7, 0x1f4a40],
  [-3, 0.98, 0x4a2c1c],
  [-1.2, 1.06, 0x7c4a2d],
  [0.4, 1.08, 0x5c3620],
  [1.8, 1.06, YELLOW],
  [2.2, 1.05, 0x9c2c24],
  [4.4, 1, YELLOW],
  [5, 1, 0],
] as const;

/** A galleon's hull, with her stern toward the oncoming plane. */
function* galleonHull(builder: ChunkBuilder, { half }: PropSolid): BuildSteps {
  const outline = [
    [-0.95, 1],
    [0.95, 1],
    [1, 0],
    [0.95, -0.75],
    [0, -1.1],
    [-0.95, -0.75],
    [-1, 0],
  ] as const;
  const level = (y: number, beam: number): EdgeLoop =>
    outline.map(([x, z]) => [x * half.x * beam, y, z * half.z]);
  const levels = STRAKES.map(([y, beam]) => level(y, beam));
  addWalls(builder, levels, (band) => floodlit(STRAKES[band]![2]));
  addCap(builder, levels.at(-1)!, floodlit(0xb88850));
  yield;
  addBlock(builder, [0, 5, half.z - 4.5], [11, 2, 9], floodlit(0x9c2c24), floodlit(0xb88850));
  addBlock(builder, [0, 6.8, half.z], [11.6, 0.5, 0.6], GILT);
  for (let x = -4; x <= 4; x += 2) {
    addDecal(builder, half.z + 0.06, rectanglePoints(x - 0.85, 2.3, x + 0.85, 6.2), GILT);
    addDecal(builder, half.z + 0.12, rectanglePoints(x - 0.6, 2.6, x + 0.6, 5.9), GHOST_LIGHT);
  }
  addBlock(builder, [0, -6, half.z + 0.6], [0.7, 7, 1.6], TIMBER);
  addDecal(
    builder,
    half.z + 0.06,
    [
      [1.5, -3],
      [2.4, -4.4],
      [4.6, -3.6],
      [5, -1.4],
      [3.9, -0.2],
      [2.2, -0.9],
    ],
    0x0c1014,
  );
  yield;
  for (const side of SIDE_SIGNS) {
    addLamp(builder, [side * 5.4, 6.6, half.z + 0.7], 0.7, GHOST_LIGHT.colour);
    for (let z = -12; z < 16; z += 6)
      addStrut(builder, [side * 5, 3.2, z], [side * 7.4, 3.4, z], 0.8, CHARCOAL);
    yield;
  }
}

/** A square sail on its yard, in striped cloths whose ends are in tatters. */
function addTornSail(builder: ChunkBuilder, [width, height]: Triple): void {
  const cloths = Math.round(width / 1.4);
  const top = height / 2;
  addStrut(builder, [-width / 2 - 1, top, 0], [width / 2 + 1, top, 0], 0.6, floodlit(TIMBER));
  for (let cloth = 0; cloth < cloths; cloth++) {
    const [left, right] = [width * (cloth / cloths - 0.5), width * ((cloth + 1) / cloths - 0.5)];
    const hem = (): number => -top + builder.between(-1.8, 0.3);
    const face: EdgeLoop = [
      [left, hem(), 0.7],
      [right, hem(), 0.7],
      [right, top, 0.1],
      [left, top, 0.1],
    ];
    const style = { colour: cloth % 2 ? CREAM : RED, channels: { glow: 0.15, nightGlow: 0.25 } };
    addTwoSided(builder, face, style);
  }
}

/** A galleon that heels on a reef, with a ghostly light in her cabin. */
export function* shipwreck(builder: ChunkBuilder, { solids }: StaticProp): BuildSteps {
  for (const solid of solids) {
    if (solid.part === 'hull') yield* builder.stepsWithin(solid, galleonHull(builder, solid));
    else if (solid.part === 'sail') onSolid(builder, solid, (_, size) => addTornSail(builder, size));
    else {
      yield* plainSolid(builder, solid, floodlit(TIMBER));
      onSolid(builder, solid, ([, foot]) => {
        addLathe(
          builder,
          [0, -foot - 1.6, 0],
          [
            [0, 0],
            [1.2, 0],
            [1.5, 1.3],
          ],
          7,
          floodlit(0x5c3620),
        );
        addDecal(
          builder,
          0.6,
          [
            [0, -foot + 0.2],
            [2.1, -foot],
            [1.6, -foot + 0.9],
            [2.1, -foot + 1.6],
            [0, -foot + 1.7],
          ],
          CHARCOAL,
        );
        addDecal(builder, 0.7, discPoints(0.85, -foot + 0.95, 0.5, 6), floodlit(OFF_WHITE));
      });
    }
    yield;
  }
  addSurf(builder, [-1, 0, 0], 11, 26);
  addGleam(builder, 0, 22, 6, GHOST_LIGHT.colour);
  for (const [x, , z] of circleLoop([0, 0, 0], 1, 11)) {
    yield;
    addSkin(builder, moundLoops(builder, [x * 8, 0, z * 22], builder.between(2.4, 4), 1.3), REEF);
  }
}

/** A humpback that leaps clear of the sea, with its pleated throat to the sky. */
export function* whale(builder: ChunkBuilder, { solids }: StaticProp): BuildSteps {
  const [back, belly, pleat] = [new Color(0x3c6cac), new Color(0xf4f8fc), new Color(0x8ca8c4)];
  const channels = { glow: 0.16, nightGlow: 0.3 };
  const along = (share: number, radius: number): LimbJoint => [10 * share - 5, 22 * share, 0, radius];
  const body = [
    along(-0.2, 4.2),
    along(0.15, 4.7),
    along(0.45, 5.4),
    along(0.75, 5.5),
    along(1, 5),
    along(1.14, 3.9),
    along(1.23, 2.1),
    along(1.26, 0),
  ];
  addLimb(builder, body, 24, {
    colourAt: ({ x, y, z }, _, side) =>
      mixedColour(back, side % 2 ? pleat : belly, 8 * (0.85 * x - 0.38 * y + 0.3 * z) - 0.4),
    channels,
  });
  yield;
  for (const fin of solids.filter(({ part }) => part === 'flipper'))
    onSolid(builder, fin, ([, foot]) =>
      builder.within({ scale: [1, 1, 0.4] }, () =>
        addLimb(
          builder,
          [
            [0, foot, 0, 1.3],
            [0, 0, 0, 1.9],
            [0, -foot - 0.6, 0, 1.2],
            [0, -foot + 1.4, 0, 0],
          ],
          8,
          {
            colourAt: (_, loop) => mixedColour(back, belly, loop / 2),
            channels,
          },
        ),
      ),
    );
  addLathe(builder, [1.4, 18.6, 4.75], ballProfile(0.95, 4), 8, floodlit(OFF_WHITE, 0.6));
  addDecal(builder, 5.75, discPoints(1.4, 18.6, 0.5, 8), CHARCOAL);
  yield;
  const dark = { colourAt: () => 0x101c30 };
  addLimb(
    builder,
    [
      [1.4, 16.4, 5.3, 0.15],
      [3, 17.2, 5.4, 0.24],
      [4.9, 21.6, 5, 0.24],
      [6.4, 25, 3.9, 0.22],
      [7.4, 27.2, 1.9, 0.15],
    ],
    4,
    dark,
  );
  addSurf(builder, [-5, 0, 0], 8);
  yield;
  const spray = topLit(new Color(0x9cdce8), new Color(0xffffff), { glow: 0.3, nightGlow: 0.3 });
  for (const [x, , z] of circleLoop([0, 0, 0], 1, 16)) {
    const rise = builder.between(3, 6.5);
    const lean = rise * 0.2;
    const at = (out: number, y: number, radius: number): LimbJoint => [
      x * out - 5 + y * 0.45,
      y,
      z * out,
      radius,
    ];
    addLimb(
      builder,
      [at(5.4, -0.6, 1.6), at(5.2 + lean * 0.4, rise * 0.6, 0.9), at(5.2 + lean, rise, 0)],
      5,
      spray,
    );
    yield;
  }
}
