// A sign hangs from balloons over each way of a fork. It points to its side, and says what lies that way.

import { FLIGHT_WORLD_NAMES } from '#flyer/text/flight.ts';
import { CORAL, CREAM, NAVY, TIMBER, YELLOW } from '#flyer/view/palette.ts';
import { type ChunkBuilder, SIDE_SIGNS } from '#flyer/view/scenery/chunk-builder.ts';
import { groundPosition } from '#flyer/view/scenery/ground.ts';
import type { ChunkWork } from '#flyer/view/scenery/landscape.ts';
import { i18n } from '#i18n/i18n.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import { addDecal, addStrut, addWalls, ballProfile, latheSteps } from '#platform/model/faces.ts';
import type { Pair, Triple } from '#platform/model/transform.ts';
import { quat } from '#sim/core/quat.ts';
import { type Chunk, chunkIndexAt, floorAlong, headingAlong } from '#sim/flyer/index.ts';
import type { RouteFork } from '#sim/flyer/journey/route.ts';
import { orient } from '#sim/flyer/world/frame.ts';
import { onSide } from '#sim/flyer/world/way.ts';
import { type Emblem, UP_ARROW, WORLD_EMBLEMS } from './emblems.ts';
import { letteringOf, prepareLettering } from './lettering.ts';

/** In metres. The board fits between the walls of the narrowest way, and hangs above its rings. */
const BOARD = { width: 19.5, height: 11, point: 3.5, rim: 0.5, offset: 10.6, above: 24 };
const LETTERS = { em: 4.8, width: 15 };
const BALLOON_RADIUS = 2.6;
const SHAPES_PER_STEP = 40;
/** It glows, so that it reads in shade, in fog and by night. */
const LIT = { glow: 0.55, nightGlow: 0.5 };

const ROAD_NAMES = { high: /*i18n*/ { id: 'High road' }, low: /*i18n*/ { id: 'Low road' } };

interface ForkSign {
  readonly text: string;
  readonly colour: number;
  readonly emblem: Emblem | undefined;
  readonly high: boolean;
}

/** A fork into two worlds names them, and any other names its roads. */
export function forkSignOf({ worlds, highSide }: RouteFork, side: number): ForkSign {
  const high = side === highSide;
  if (worlds[0] === worlds[1])
    return {
      text: i18n._(ROAD_NAMES[high ? 'high' : 'low']),
      colour: high ? 0x1a62b0 : NAVY,
      emblem: undefined,
      high,
    };
  const world = onSide(worlds, side);
  return { text: i18n._(FLIGHT_WORLD_NAMES[world].label), ...WORLD_EMBLEMS[world], high };
}

export function prepareForkSigns(): Promise<void> {
  const names = [
    ...Object.values(ROAD_NAMES),
    ...Object.values(FLIGHT_WORLD_NAMES).map(({ label }) => label),
  ];
  return prepareLettering(names.map((name) => i18n._(name)));
}

i18n.on('change', prepareForkSigns);

/** Anticlockwise, with its point to one side. */
function boardOutline(side: number, inset: number): Pair[] {
  const [x, y] = [BOARD.width / 2 - inset, BOARD.height / 2 - inset];
  const outline: Pair[] = [
    [-x, -y],
    [x - BOARD.point, -y],
    [x, 0],
    [x - BOARD.point, y],
    [-x, y],
  ];
  return side > 0 ? outline : outline.map(([across, up]): Pair => [-across, up]).reverse();
}

/** A negative scale turns the shapes upside down. */
function* addShapes(
  builder: ChunkBuilder,
  shapes: Emblem,
  [x, y]: Pair,
  scale: Pair,
  colour: number,
): BuildSteps {
  for (const [index, shape] of shapes.entries()) {
    const corners = shape.map(([across, up]): Pair => [x + across * scale[0], y + up * scale[1]]);
    addDecal(builder, 0.3, corners, { colour, channels: LIT });
    if (index % SHAPES_PER_STEP === 0) yield;
  }
}

function* addSign(builder: ChunkBuilder, { text, colour, emblem, high }: ForkSign, side: number): BuildSteps {
  const outline = boardOutline(side, 0);
  const rim = (z: number): Triple[] => outline.map(([x, y]) => [x, y, z]);
  addWalls(builder, [rim(-0.7), rim(0)], TIMBER);
  addDecal(builder, -0.7, outline.toReversed(), TIMBER);
  addDecal(builder, 0, outline, { colour: CREAM, channels: LIT });
  addDecal(builder, 0.15, boardOutline(side, BOARD.rim), { colour, channels: LIT });
  const middle = -side * 1.3;
  const turned = high ? 1 : -1;
  yield* addShapes(builder, UP_ARROW, [middle + (emblem ? 3 * side : 0), 2.3], [turned, turned], YELLOW);
  if (emblem) yield* addShapes(builder, emblem, [middle - 3 * side, 2.3], [1, 1], CREAM);
  const { shapes, width } = letteringOf(text);
  // A long name is narrowed first, which keeps its letters tall.
  const across = Math.min(LETTERS.em, LETTERS.width / width);
  yield* addShapes(builder, shapes, [middle, -2.3], [across, Math.min(LETTERS.em, 1.4 * across)], CREAM);
  for (const end of SIDE_SIGNS) {
    const [x, y] = [middle + 5.5 * end, BOARD.height / 2];
    addStrut(builder, [x, y, -0.35], [x, y + 3.2, -0.35], 0.2, TIMBER);
    const centre: Triple = [x, y + 3 + BALLOON_RADIUS, -0.35];
    yield* latheSteps(builder, centre, ballProfile(BALLOON_RADIUS, 6), 10, (_, gore) => ({
      colour: gore % 2 === 0 ? CORAL : CREAM,
      channels: { glow: 0.1, nightGlow: 0.7 },
    }));
  }
}

export function holdsFork({ index }: Chunk, fork: RouteFork): boolean {
  return chunkIndexAt(fork.distance) === index;
}

/** Adds a fork's two signs, if they stand in this chunk. */
export function* addForkSigns({ builder, chunk, startPart }: ChunkWork, fork: RouteFork): BuildSteps {
  if (!holdsFork(chunk, fork)) return;
  const along = fork.distance - chunk.start;
  const rotation = orient(quat(), headingAlong(chunk.bend, along), 0, 0);
  for (const side of SIDE_SIGNS) {
    const position = groundPosition(chunk.bend, along, side * BOARD.offset);
    position.y = floorAlong(chunk.bend, along) + BOARD.above;
    startPart('fine');
    yield* builder.stepsWithin({ position, rotation }, addSign(builder, forkSignOf(fork, side), side));
  }
}
