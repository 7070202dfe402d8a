import { Color, MathUtils, Vector3 } from 'three/webgpu';
import { LAWN, PAVING } from '#flyer/view/palette.ts';
import { ROAD_OFFSET } from '#shaders/flyer/land.ts';
import { clamp, lerp } from '#sim/core/scalar.ts';
import {
  type Bend,
  CHUNK_LENGTH,
  type Chunk,
  positionInChunk,
  type World,
  worldBlendAt,
} from '#sim/flyer/index.ts';
import type { Layer } from './layer.ts';

/** A strip of ground, from the one before it out to `edge`, where it has the height `y`. */
interface Strip {
  readonly edge: number;
  readonly y: number;
  readonly colour: number;
  readonly road?: number;
  readonly lawn?: number;
}

const SAND = 0xf8cc88;
const FAR = 1000;
/** Beyond this offset the land runs due east and west, where following a curve would fold it over itself. */
const FOLLOWS_CURVE = 130;
export const GROUND_ROWS = 16;

/** From the middle outward. Each world has as many, so that a park can sink into a river, and a street into the sea. */
const STRIPS: Record<World, readonly Strip[]> = {
  city: [
    { edge: 1.3, y: 0, colour: 0xf0dcae },
    { edge: 6.4, y: 0, colour: LAWN, lawn: 1 },
    { edge: ROAD_OFFSET - 4.6, y: 0, colour: PAVING },
    { edge: ROAD_OFFSET + 4.6, y: 0, colour: 0x5d6478, road: 1 },
    { edge: 48, y: 0, colour: PAVING },
    { edge: FOLLOWS_CURVE, y: 0, colour: 0x86b868 },
    { edge: FAR, y: 0, colour: 0x86b868 },
  ],
  canyon: [
    { edge: 4.5, y: -1.2, colour: 0x3a9a9a },
    { edge: 7.5, y: -0.2, colour: 0xf7dcaa },
    { edge: 10, y: 0, colour: 0x90c858 },
    { edge: 17, y: 0, colour: SAND },
    { edge: 48, y: 0, colour: 0xe8a868 },
    { edge: FOLLOWS_CURVE, y: 0, colour: SAND },
    { edge: FAR, y: 0, colour: SAND },
  ],
  coast: [5, 8, 11, 17, 48, FOLLOWS_CURVE, FAR].map((edge) => ({ edge, y: -2.5, colour: 0xf0d9a8 })),
};

const UP = new Vector3(0, 1, 0);
const place = new Vector3();
const colour = new Color();
const other = new Color();

/** A place on the ground in a chunk's space, however far to the side. */
export function groundPosition(out: Vector3, bend: Bend, along: number, offset: number): Vector3 {
  const near = clamp(offset, -FOLLOWS_CURVE, FOLLOWS_CURVE);
  positionInChunk(out, bend, along, near, 0);
  return out.set(out.x + offset - near, 0, out.z);
}

/** How far the canyon's river has wandered from the middle. */
export function meander(distance: number): number {
  return 4.5 * Math.sin(distance / 31) + 2.5 * Math.sin(distance / 13.7);
}

function corner(
  layer: Layer,
  chunk: Chunk,
  along: number,
  side: number,
  strip: number,
  outer: boolean,
): void {
  const distance = chunk.start + along;
  const { from, to, share } = worldBlendAt(distance);
  const mixed = (read: (world: World) => number, by = share): number => lerp(read(from), read(to), by);
  const rim = outer ? strip : strip - 1;
  const wander = rim < 3 ? mixed((world) => Number(world === 'canyon')) * meander(distance) : 0;
  const offset = side * mixed((world) => STRIPS[world][rim]?.edge ?? 0) + wander;
  // The shore lies at the border itself, where the simulation's ground turns to water.
  const shore = from === 'coast' ? [0.25, 0.58] : to === 'coast' ? [0.42, 0.75] : [0, 1];
  const sinking = MathUtils.smoothstep(share, shore[0]!, shore[1]!);
  groundPosition(place, chunk.bend, along, offset).y = mixed(
    (world) => STRIPS[world][Math.max(0, rim)]!.y,
    sinking,
  );
  colour.setHex(STRIPS[from][strip]!.colour).lerp(other.setHex(STRIPS[to][strip]!.colour), share);
  const marked = (mark: 'road' | 'lawn'): number => mixed((world) => STRIPS[world][strip]![mark] ?? 0) ** 4;
  layer.vertex(place, UP, colour, [offset, along, marked('road'), marked('lawn')]);
}

/** One row of a chunk's ground, from horizon to horizon. The open sea has none. */
export function layGround(layer: Layer, chunk: Chunk, row: number): void {
  const [near, far] = [(row * CHUNK_LENGTH) / GROUND_ROWS, ((row + 1) * CHUNK_LENGTH) / GROUND_ROWS];
  const { from, to } = worldBlendAt(chunk.start + near);
  if (from === 'coast' && to === 'coast') return;
  for (let strip = 0; strip < STRIPS.city.length; strip++)
    for (const side of [-1, 1]) {
      const rightIsOuter = side > 0;
      corner(layer, chunk, near, side, strip, !rightIsOuter);
      corner(layer, chunk, near, side, strip, rightIsOuter);
      corner(layer, chunk, far, side, strip, rightIsOuter);
      corner(layer, chunk, far, side, strip, !rightIsOuter);
    }
}
