// Chooses what each stretch of a journey will be, and where its rings hang.
import { nextBetween, pick, seededRandom, shuffled } from '#sim/core/random.ts';
import { START_HEIGHT } from '#sim/flyer/world/corridor.ts';
import type { RandomBetween, RingPosition } from '#sim/flyer/world/pieces/piece.ts';
import { type ForkSide, onSide } from '#sim/flyer/world/way.ts';
import type { JourneyWorld } from '#sim/flyer/world/worlds.ts';
import { hasTwoWorlds, STATIONS_PER_STAGE, type StretchLayout } from './layout.ts';
import type { JourneyStage } from './route.ts';
import { WORLD_DESIGNS } from './worlds/index.ts';
import { SLOT_ROAD } from './worlds/parts.ts';
import type { JourneyPiece } from './worlds/world.ts';

export interface StretchPlan extends StretchLayout {
  /** The station that it starts at, counted from the start of the journey. */
  readonly station: number;
  readonly side: ForkSide;
  readonly world: JourneyWorld;
  readonly piece: JourneyPiece | undefined;
  /** -1 mirrors the piece. */
  readonly mirror: number;
  /** Where its rings hang, both ends included, from the middle of its way's floor. Already mirrored. */
  readonly spots: readonly RingPosition[];
}

/** Stretches meet here, so that each can be built alone. */
const JOINT: RingPosition = [0, START_HEIGHT];
/** At a fork's signs, each way's ring hangs this far from the middle. */
const SIGN_OFFSET = 6;
const GATE_HEIGHT = 12;
/** Every gate but the first stands this far aside, so that no pilot banks or refuels at one without steering. */
const GATE_OFFSET = 7;

function valleyLine(between: RandomBetween): RingPosition[] {
  return [
    [between(-2, 2), between(10, 12)],
    [-9, GATE_HEIGHT],
    [between(-2, 2), between(10, 12)],
  ];
}

/** The inner rings of a stretch that has no set piece. */
function openLine(
  { role }: StretchLayout,
  stage: number,
  side: ForkSide,
  between: RandomBetween,
): RingPosition[] {
  const atSigns: RingPosition = [side * SIGN_OFFSET, START_HEIGHT];
  const loose = (offset: number): RingPosition => [offset + between(-2, 2), between(9, 13)];
  if (role === 'part') return [atSigns, loose(side * 3), loose(0)];
  if (role === 'merge') return [[side * GATE_OFFSET, GATE_HEIGHT], [side * 4, between(9, 11)], atSigns];
  if (role === 'gate') return [[stage === 0 ? between(-3, 3) : GATE_OFFSET, GATE_HEIGHT]];
  return [loose(4), loose(-4), loose(4)];
}

/** The set pieces of one visit to a world, in order. */
function piecesOf(seed: string, { index, fork, layout }: JourneyStage, side: ForkSide): JourneyPiece[] {
  const world = onSide(fork.worlds, side);
  const { signature, pieces } = WORLD_DESIGNS[world];
  const left = shuffled(seededRandom(seed, 'pieces', index, world), pieces);
  const take = (...barred: JourneyPiece['needs'][]): JourneyPiece =>
    left.splice(
      left.findIndex(({ needs }) => !needs || !barred.includes(needs)),
      1,
    )[0]!;
  if (hasTwoWorlds(index)) return [take('width'), signature, take('width'), take('width')];
  const [first, highRoad] = [take(), take('width', 'water')];
  const road = side === fork.highSide ? highRoad : SLOT_ROAD;
  const roadIsFirst = layout.find(({ role }) => role === 'piece' || role === 'road')!.role === 'road';
  return roadIsFirst ? [road, first, signature] : [first, road, signature];
}

/** The stretches of a stage, for a pilot who takes one side of its fork. */
export function planStage(seed: string, stage: JourneyStage, side: ForkSide): StretchPlan[] {
  const world = onSide(stage.fork.worlds, side);
  const pieces = piecesOf(seed, stage, side);
  return stage.layout.map((layout) => {
    const { role, first, forked } = layout;
    const station = stage.index * STATIONS_PER_STAGE + first;
    const random = seededRandom(seed, 'stretch', station, forked ? side : 0);
    const between: RandomBetween = (min, max) => nextBetween(random, min, max);
    const piece = role === 'piece' || role === 'road' ? pieces.shift() : undefined;
    const mirror = role === 'part' || role === 'merge' ? 1 : pick(random, [-1, 1]);
    const inner =
      piece?.line(between) ??
      (role === 'valley' ? valleyLine(between) : openLine(layout, stage.index, side, between));
    // Every flight's first three rings are dead ahead.
    const spots = inner.map(
      ([offset, height]): RingPosition => (station === 0 ? JOINT : [offset * mirror, height]),
    );
    return { ...layout, station, side, world, piece, mirror, spots: [JOINT, ...spots, JOINT] };
  });
}
