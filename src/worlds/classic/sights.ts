// What stands about each lane, in the lane's own frame.
import type { PlaceBuilder } from '#golf/view/place/place-builder.ts';
import { rockProp } from '#golf/view/scenery/plants.ts';
import type { SceneryProp } from '#golf/view/scenery/props.ts';
import { BOTH_SIDES, pennant } from '#golf/view/tiles/trim.ts';
import { spread } from '#platform/model/primitives.ts';
import type { Triple } from '#platform/model/transform.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import { oblong, plan } from '#sim/golf/course/outlines.ts';
import { FLOCK, SWAN } from '#worlds/castle/folk.ts';
import { pave, putEach, putRow } from '#worlds/castle/placing.ts';
import { APPLE_TREE, CHERRY_TREE, CYPRESS, TOPIARY } from '#worlds/castle/wares.ts';
import { HUT, PARASOL } from '#worlds/harbour/cargo.ts';
import { BENCH, TOADSTOOLS } from '#worlds/meadow/garden.ts';
import { CLOCK_TOWER, DOVECOTE, FOUNTAIN, GLASSHOUSE, KIOSK, OBELISK, TOPIARY_SNAIL } from './buildings.ts';
import { BRICK, BUTTERCUP, FAIR_PAINTS, IVORY, POPPY } from './colours.ts';
import {
  BALLOON_SELLER,
  BEEHIVE,
  CAFE_TABLE,
  CLIPPED_HEDGE,
  chessPiece,
  drawHedge,
  flowerBed,
  PARK_LAMP,
  ROSE_ARCH,
  VISITOR,
  YEW_PYRAMID,
} from './furniture.ts';
import { POND_LEVEL } from './land.ts';
import {
  CAROUSEL,
  FERRIS_WHEEL,
  HELTER_SKELTER,
  PARK_RAILWAY,
  POND_YACHT,
  SWINGS,
  TETHERED_BALLOON,
} from './rides.ts';

type Sight = (place: PlaceBuilder, hole: CompiledHole) => void;

const [RED_BED, YELLOW_BED, BLUE_BED] = [POPPY, BUTTERCUP, 0x8f7bff].map(flowerBed) as [
  SceneryProp,
  SceneryProp,
  SceneryProp,
];
const CHESS_COLOURS = [IVORY, 0x2c3550];
const LAVA_ROCK = rockProp([0x3d3538, 0x8a5a4c]);

/** Copies down both sides of a straight lane, `x` from its middle. */
function avenue(place: PlaceBuilder, prop: SceneryProp, x: number, rows: readonly number[], scale = 1): void {
  for (const z of rows) putEach(place, prop, [-x, z, 270, x, z, 90], scale);
}

function hedge(place: PlaceBuilder, line: readonly number[]): void {
  putRow(place, [CLIPPED_HEDGE], plan(line), 1);
}

/** A string of pennants across the lane. */
function bunting(place: PlaceBuilder, z: number): void {
  place.part('roof', (model) => {
    for (const side of BOTH_SIDES)
      model.paint.rod([1.1 * side, -0.2, z], [1.1 * side, 1.15, z], 0.018, { colour: IVORY });
    model.paint.rod([-1.1, 1.12, z], [1.1, 1.12, z], 0.005, { colour: IVORY }, 4);
    spread(12, (share, i) =>
      model.within({ at: [2.1 * share - 0.96, 1.12, z], turn: [0, 0, -Math.PI / 2] }, () =>
        pennant(model, 0.17, 0.14, FAIR_PAINTS[i % FAIR_PAINTS.length]!),
      ),
    );
  });
}

/** Points on the blocks that the ball meets, which make pyramids of them. */
function pyramidCaps(place: PlaceBuilder, { tiles }: CompiledHole): void {
  for (const [i, { position, options }] of tiles.filter(({ kind }) => kind === 'diamond').entries()) {
    const [half, colour] = [0.54 * Number(options.size), FAIR_PAINTS[i % FAIR_PAINTS.length]!];
    const tip: Triple = [0, 0.24, 0];
    place.part('fixed', (model) =>
      model.within({ at: [position.x, 0.165, position.z] }, () =>
        model.around(4, () => model.paint.quad([[0, 0, half], [half, 0, 0], tip, tip], { colour })),
      ),
    );
  }
}

function chessboard(place: PlaceBuilder): void {
  const y = place.groundAt(0, -5.6) + 0.06;
  place.part('fixed', (model) =>
    spread(36, (_, i) => {
      const [file, rank] = [i % 6, Math.floor(i / 6)];
      const at = [0.5 * file - 1.25, y - 0.15, -4.4 - 0.5 * rank] as const;
      model.stone.cuboid([0.5, 0.3, 0.5], { at, colour: CHESS_COLOURS[(file + rank) % 2] });
    }),
  );
  putEach(place, chessPiece(IVORY, true), [-0.75, -4.9, 0], 1.5, y);
  putEach(place, chessPiece(POPPY, true), [0.75, -5.9, 0], 1.5, y);
  putEach(place, chessPiece(IVORY, false), [-1.25, -4.4, 0, 0.25, -4.9, 0, 1.25, -4.4, 0], 1.3, y);
  putEach(place, chessPiece(POPPY, false), [-0.25, -5.9, 0, 1.25, -5.4, 0, -1.25, -6.4, 0], 1.3, y);
}

function maze(place: PlaceBuilder): void {
  const y = place.groundAt(0.4, -8.4) - 0.2;
  spread(3, (_, ring) =>
    place.part('wall', (model) =>
      model.within({ at: [0.4, y, -8.4] }, () =>
        model.around(4, (side) => {
          const [half, tall] = [1.5 - 0.5 * ring, 0.7 + 0.25 * ring];
          if (side % 2 === 1) drawHedge(model, [2 * half + 0.2, tall, 0.22], [0, 0, half]);
          else
            for (const end of BOTH_SIDES)
              drawHedge(model, [half - 0.2, tall, 0.22], [end * (half / 2 + 0.1), 0, half]);
        }),
      ),
    ),
  );
  place.put(TOPIARY, 0.4, -8.4, { scale: 2 });
}

/** The upturned flowerpot on which a lane's hidden ball rests. */
export function flowerpot(place: PlaceBuilder, [x, top, z]: Triple): void {
  const foot = place.groundAt(x, z) - 0.02;
  const profile = plan([0.1, foot, 0.1, foot + 0.05, 0.085, foot + 0.05, 0.06, top, 0.06, top, 0, top]);
  place.part('fixed', (model) => model.paint.lathe(profile, 10, { at: [x, 0, z], colour: BRICK }));
  place.keepClear(x, z, 0.3);
}

/** In the course's order. */
export const LANE_SIGHTS: readonly Sight[] = [
  (place, hole) => {
    pyramidCaps(place, hole);
    pave(place, oblong(0.7, -6.4, 3.4, -2).outline, [0xd2bd94, 0xeadab8]);
    place.put(KIOSK, 2.1, -5.4, { heading: 25 });
    putEach(place, CAFE_TABLE, [1.4, -3.1, 0, 2.6, -3.4, 40]);
    putEach(place, YEW_PYRAMID, [-1.1, -1.6, 0, -1.1, -3.1, 0, -1.2, -4.6, 0]);
    putEach(place, VISITOR, [1.35, -4.4, 200, 1.1, -1.3, 60]);
  },
  (place) => {
    putEach(place, POND_YACHT, [-1.1, -8.4, 0, 0.5, -9.3, 0], 1, POND_LEVEL);
    putEach(place, HUT, [-2, -3.4, 300, -2.2, -4.5, 300, -2.4, -5.6, 300], 1.2);
    putEach(place, PARASOL, [1.3, -2.6, 0, 1.6, -4.3, 0], 1.4);
  },
  (place) => {
    putEach(place, ROSE_ARCH, [0, -2.2, 0, 0, -3.3, 0, 0, -4.3, 0]);
    hedge(place, [-2.9, -2.2, -0.9, -2.2]);
    hedge(place, [0.9, -2.2, 2.9, -2.2]);
    putEach(place, RED_BED, [0, -6.9, 0], 1.5);
  },
  (place) => {
    chessboard(place);
    putEach(place, BENCH, [-1.3, -2.2, 270], 1.3);
    putEach(place, VISITOR, [-1.9, -4.6, 300, 1.2, -1.7, 60]);
  },
  (place) => {
    place.put(GLASSHOUSE, 0.4, -7.9);
    avenue(place, APPLE_TREE, 1.7, [-4.4], 0.75);
    avenue(place, TOADSTOOLS, 0.9, [-1.2, -2.9], 1.8);
  },
  (place) => {
    putEach(place, SWAN, [-1, -2.5, 0, 0.95, -2.7, 0], 1, POND_LEVEL);
    putEach(place, CHERRY_TREE, [-1.6, -5.6, 0, 1.7, -6.2, 0, -0.1, -7.8, 0], 1.15);
  },
  (place) => {
    place.put(DOVECOTE, 0.3, -7);
    place.put(FLOCK, 0.3, -7, { y: 1.6, scale: 0.7, kind: 'fixed' });
    avenue(place, BEEHIVE, 1.15, [-1.9, -3.5]);
    avenue(place, BLUE_BED, 1.3, [-2.7, -4.5]);
  },
  (place) => {
    place.put(FERRIS_WHEEL, -1.2, -9.4);
    putEach(place, BALLOON_SELLER, [1.2, -3.4, 30]);
    putEach(place, VISITOR, [1.5, -2.9, 120, -1.3, -4.6, 320]);
  },
  (place) => {
    place.put(CAROUSEL, 0.4, -7.9);
    for (const z of [-2.4, -4.2]) bunting(place, z);
  },
  (place) => {
    place.put(HELTER_SKELTER, -0.6, -8.6);
    for (const z of [-1.6, -2.9, -4.2]) place.put(YELLOW_BED, 1.25, z);
    putEach(place, BENCH, [-1.3, -2.2, 270, -1.3, -3.8, 270], 1.3);
  },
  (place) => {
    place.put(FOUNTAIN, 0.5, -7.7, { scale: 1.15 });
    avenue(place, TOPIARY, 1.15, [-1.8, -3.2, -4.6]);
  },
  (place) => {
    place.put(CLOCK_TOWER, -0.3, -8.6);
    pave(place, oblong(-2.6, -9.6, 2.2, -5.2).outline);
    putEach(place, PARK_LAMP, [0.9, -2.6, 0, -1.4, -1.4, 0, 0.9, -5.2, 0, -2.3, -5.2, 0]);
    putEach(place, VISITOR, [0.4, -3.6, 30]);
  },
  (place) => {
    place.put(OBELISK, 0.2, -7.6);
    avenue(place, CYPRESS, 1.5, [-2.6, -4.2, -5.8], 0.9);
  },
  (place) => {
    place.put(TOPIARY_SNAIL, -0.5, -7.6);
    hedge(place, [-1.2, -1, -1.2, -4]);
    putEach(place, RED_BED, [1.2, -2.4, 0, 1.3, -4, 0]);
  },
  (place) => {
    place.put(SWINGS, 0.5, -7.2, { heading: 15 });
    pave(place, oblong(-1, -8.2, 2, -6.3).outline, [0xd9703f, 0xe88a55]);
    putEach(place, VISITOR, [1.1, -2.6, 60, 1.35, -3, 40, -1.2, -3.6, 300], 0.8);
    putEach(place, CAFE_TABLE, [-1.7, -4.8, 0]);
  },
  (place) => {
    place.put(PARK_RAILWAY, 0.2, -5.6);
    place.put(HUT, 0.2, -5.6, { scale: 1.4 });
    putEach(place, BLUE_BED, [-1.5, -1.7, 0], 0.9);
    putEach(place, PARK_LAMP, [1, -2.6, 0]);
  },
  (place) => {
    maze(place);
    for (const side of BOTH_SIDES)
      hedge(place, [1.9 * side, -1.6, 0.95 * side, -1.6, 0.95 * side, -4.4, 1.9 * side, -4.4]);
  },
  (place) => {
    place.put(TETHERED_BALLOON, -0.9, -10);
    putEach(place, LAVA_ROCK, [-1.1, -5, 0, 1.15, -5.6, 70, 0.2, -6.5, 140, -0.9, -6.2, 200, 1, -3.9, 20], 2);
    putEach(place, VISITOR, [-1.1, -2, 300, -1.3, -2.6, 290, -1.1, -3.2, 300, 1.1, -2.2, 60, 1.3, -2.9, 70]);
    bunting(place, -4.3);
  },
];
