// What stands about each lane, in the lane's own frame.
import type { PlaceBuilder } from '#golf/view/place/place-builder.ts';
import { rockProp } from '#golf/view/scenery/plants.ts';
import type { SceneryProp } from '#golf/view/scenery/props.ts';
import { BOTH_SIDES, pennant } from '#golf/view/tiles/trim.ts';
import { spread } from '#platform/model/primitives.ts';
import type { Triple } from '#platform/model/transform.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import { plan } from '#sim/golf/course/outlines.ts';
import { FLOCK, SWAN } from '#worlds/castle/folk.ts';
import { putEach, putRow } from '#worlds/castle/placing.ts';
import { APPLE_TREE, CHERRY_TREE, CYPRESS, ROSE_BUSH, TOPIARY } from '#worlds/castle/wares.ts';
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
  STEAM_ENGINE,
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
  const y = place.groundAt(0, -5.2) + 0.06;
  place.part('fixed', (model) =>
    spread(24, (_, i) => {
      const [file, rank] = [i % 6, Math.floor(i / 6)];
      const at = [0.8 * file - 1.6, y - 0.15, -4.3 - 0.8 * rank] as const;
      model.stone.cuboid([0.8, 0.3, 0.8], { at, colour: CHESS_COLOURS[(file + rank) % 2] });
    }),
  );
  putEach(place, chessPiece(IVORY, true), [-0.8, -4.3, 0], 2.5, y);
  putEach(place, chessPiece(POPPY, true), [1.6, -4.3, 0], 2.5, y);
  putEach(place, chessPiece(IVORY, false), [-1.6, -4.3, 0, 0, -5.1, 0], 2.3, y);
  putEach(place, chessPiece(POPPY, false), [0.8, -5.1, 0, 2.4, -4.3, 0], 2.3, y);
}

/** Square hedges that rise toward a clipped tree in their middle. */
function maze(place: PlaceBuilder, x: number, z: number): void {
  const y = place.groundAt(x, z) - 0.2;
  spread(3, (_, ring) =>
    place.part('wall', (model) =>
      model.within({ at: [x, y, z] }, () =>
        model.around(4, (side) => {
          const [half, tall] = [1.5 - 0.5 * ring, 0.75 + 0.4 * ring];
          if (side % 2 === 1) drawHedge(model, [2 * half + 0.2, tall, 0.22], [0, 0, half]);
          else
            for (const end of BOTH_SIDES)
              drawHedge(model, [half - 0.2, tall, 0.22], [end * (half / 2 + 0.1), 0, half]);
        }),
      ),
    ),
  );
  place.put(TOPIARY, x, z, { scale: 3.1 });
}

/** The upturned flowerpot on which a lane's hidden ball rests. */
export function flowerpot(place: PlaceBuilder, [x, top, z]: Triple): void {
  const foot = place.groundAt(x, z) - 0.02;
  const profile = plan([0.1, foot, 0.1, foot + 0.05, 0.085, foot + 0.05, 0.06, top, 0.06, top, 0, top]);
  place.part('fixed', (model) => model.paint.lathe(profile, 10, { at: [x, 0, z], colour: BRICK }));
  place.keepClear(x, z, 0.3);
}

/**
 * In the course's order. A landmark stands close beside its lane, on the side where the next lane is farther off, and
 * is as tall as the view from the tee allows.
 */
export const LANE_SIGHTS: readonly Sight[] = [
  (place, hole) => {
    pyramidCaps(place, hole);
    place.put(KIOSK, 1.95, -3.9, { heading: 25, scale: 1.2 });
    putEach(place, CAFE_TABLE, [1.75, -1.1, 0], 0.9);
    putEach(place, YEW_PYRAMID, [-1.1, -1.6, 0, -1.1, -3.1, 0, -1.2, -4.6, 0], 1.2);
    putEach(place, VISITOR, [0.95, -2.3, 200]);
  },
  (place) => {
    putEach(place, POND_YACHT, [-2.6, -4.2, 0], 1.7, POND_LEVEL);
    putEach(place, HUT, [1.9, -3.4, 50, 1.6, -5, 50, 0.4, -7.1, 10], 1.7);
    putEach(place, PARASOL, [-1.5, -1, 0, 1.3, -1.6, 0], 1.5);
  },
  (place) => {
    putEach(place, ROSE_ARCH, [0, -2.2, 0, 0, -3.2, 0, 0, -6.5, 0], 1.4);
    hedge(place, [-3.2, -2.2, -1.2, -2.2]);
    hedge(place, [1.2, -2.2, 3.2, -2.2]);
    avenue(place, ROSE_BUSH, 1.05, [-1.3], 1.1);
    putEach(place, RED_BED, [0, -7.2, 0], 1.5);
  },
  (place) => {
    chessboard(place);
    putEach(place, chessPiece(IVORY, false), [1.25, -0.9, 0], 1.3);
    putEach(place, BENCH, [-1.3, -2.2, 270], 1.3);
    putEach(place, VISITOR, [1.2, -1.9, 60]);
  },
  (place) => {
    place.put(GLASSHOUSE, 0.9, -7.2, { heading: 12, scale: 1.35 });
    putEach(place, APPLE_TREE, [-1.7, -3.8, 0]);
    putEach(place, TOADSTOOLS, [1.1, -0.5, 0, 1.5, -1.5, 120, -1.05, -2.2, 240], 3.2);
  },
  (place) => {
    putEach(place, SWAN, [-1, -2.5, 0, 0.95, -2.7, 0], 1.4, POND_LEVEL);
    putEach(place, CHERRY_TREE, [-2.3, -4.2, 0, 2.3, -4.4, 90, -0.1, -7, 200, -2.6, -1.4, 140], 1.15);
  },
  (place) => {
    place.put(DOVECOTE, 1.35, -3, { scale: 1.1 });
    place.put(FLOCK, 1.35, -3, { y: 1.4, scale: 0.5, kind: 'fixed' });
    putEach(place, BEEHIVE, [1.1, -0.8, 20, 1.9, -1.4, 30, -1.15, -1.9, 340], 1.3);
    putEach(place, BLUE_BED, [-1.4, -3, 0, 2.5, -2.7, 0], 1.4);
  },
  (place) => {
    place.put(FERRIS_WHEEL, -2.1, -4.6, { heading: 340, scale: 0.92 });
    putEach(place, BALLOON_SELLER, [1, -1.7, 30], 1.25);
    putEach(place, VISITOR, [-1.2, -1.5, 200, -1.5, -2.1, 160]);
  },
  (place) => {
    place.put(CAROUSEL, 2.3, -3.5, { scale: 1.35 });
    bunting(place, -6.2);
    putEach(place, VISITOR, [1.2, -1.1, 220, -1.1, -2.6, 290]);
  },
  (place) => {
    place.put(HELTER_SKELTER, -1.5, -3.9, { scale: 0.92 });
    for (const z of [-1.6, -2.9, -4.2]) place.put(YELLOW_BED, 1.25, z);
    putEach(place, BENCH, [-1.3, -1, 270], 1.3);
  },
  (place) => {
    place.put(FOUNTAIN, 2.15, -3.4, { scale: 1.35 });
    putEach(place, TOPIARY, [-1.1, -1.6, 0, -1.1, -3, 0, -1.2, -4.4, 0, 0, -6.6, 0], 1.3);
    putEach(place, BLUE_BED, [1.3, -0.8, 0]);
  },
  (place) => {
    place.put(CLOCK_TOWER, 0.75, -4.3, { heading: 15, scale: 0.95 });
    putEach(place, PARK_LAMP, [1.1, -1.5, 0, -1.3, -0.9, 0, -2.3, -3.2, 0], 1.3);
    putEach(place, BENCH, [1.7, -2.6, 60], 1.4);
    putEach(place, VISITOR, [0.55, -2.9, 30]);
  },
  (place) => {
    place.put(OBELISK, 0, -7.3, { scale: 1.6 });
    avenue(place, CYPRESS, 1.7, [-1.9, -3.6, -5.3], 0.9);
    avenue(place, RED_BED, 1, [-0.9], 0.8);
  },
  (place) => {
    place.put(TOPIARY_SNAIL, -2.4, -3.3, { heading: 325, scale: 1.45 });
    hedge(place, [1.1, -1.6, 1.1, -4.6]);
    putEach(place, RED_BED, [-1.25, -0.8, 0]);
  },
  (place) => {
    place.put(SWINGS, 2.2, -2.9, { heading: 25, scale: 1.35 });
    putEach(place, VISITOR, [1.1, -0.7, 60, 1.4, -1, 40, -1.1, -2.4, 300], 0.9);
    putEach(place, CAFE_TABLE, [-1.5, -3.8, 0], 1.5);
  },
  (place) => {
    place.put(PARK_RAILWAY, 0.9, -5.5, { scale: 1.45 });
    place.put(STEAM_ENGINE, 0.9, -5.5, { heading: 60, scale: 1.15 });
    putEach(place, BLUE_BED, [-1.5, -1.7, 0], 0.9);
    putEach(place, PARK_LAMP, [-1.1, -0.9, 0]);
  },
  (place) => {
    maze(place, 2.5, -4);
    hedge(place, [-1.9, -1.2, -0.95, -1.2, -0.95, -4.2, -1.9, -4.2]);
    hedge(place, [0.95, -1.4, 0.95, -0.4, 1.95, -0.4]);
  },
  (place) => {
    place.put(TETHERED_BALLOON, -1.8, -5.2, { scale: 0.95 });
    putEach(
      place,
      LAVA_ROCK,
      [-1.2, -0.9, 0, 1.15, -5.6, 70, 0.2, -6.5, 140, -2.3, -2.4, 200, 1.1, -3.9, 20],
      2,
    );
    putEach(place, VISITOR, [-1.1, -2, 300, -1.3, -2.6, 290, -1.1, -3.2, 300, 1.1, -2.2, 60, 1.3, -2.9, 70]);
  },
];
