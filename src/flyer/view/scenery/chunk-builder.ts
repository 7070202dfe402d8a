import { Matrix4 } from 'three/webgpu';
import {
  GROUND_CHANNELS,
  HALO_CHANNELS,
  SCENERY_CHANNELS,
  type SceneryChannel,
} from '#flyer/view/channels.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import { altitudeOf, type FaceStyle } from '#platform/model/faces.ts';
import type { MeshCapacity } from '#platform/model/mesh-buffers.ts';
import { MeshBuilder, type QuadCorners } from '#platform/model/mesh-builder.ts';
import { frameMatrix, matrixOf, type Placement, type Triple } from '#platform/model/transform.ts';
import { nextBetween, pick, type Random } from '#sim/core/random.ts';
import type { Frame } from '#sim/flyer/index.ts';

export type SceneryStyle = FaceStyle<SceneryChannel>;

export const SIDE_SIGNS = [-1, 1] as const;

/** The most quads of ground, and of halos, in a chunk. Both are enough for the two ways of a fork. */
export const FLAT_QUADS = 420;

/** The most quads of props in any chunk. Their vertices must fit a 16-bit index. */
export const MOST_QUADS = 16_000;

const HALO_UV = [-1, -1, 1, 1] as const;

function quads(count: number): MeshCapacity {
  return { vertices: 4 * count, indices: 6 * count };
}

/** The builder of all that stands in one chunk. It also holds the chunk's ground, its halos and its random numbers. */
export class ChunkBuilder extends MeshBuilder<SceneryChannel> {
  readonly ground = new MeshBuilder(GROUND_CHANNELS, { capacity: quads(FLAT_QUADS) });
  readonly halos = new MeshBuilder(HALO_CHANNELS, { transform: this.transform, capacity: quads(FLAT_QUADS) });
  /** The share of small things to build. It follows the quality level, and is 0 in the backdrop. */
  detail = 1;
  random: Random = { counter: 0 };
  /** The y of the ground under the prop that is being built. */
  groundLevel = 0;
  /** Whether the weather hides the sun from what is being built. */
  sunless = false;
  /** Whether any of its halos shows by day. */
  hasSunlight = false;

  constructor(room = MOST_QUADS) {
    super(SCENERY_CHANNELS, { capacity: quads(room) });
  }

  /** Empties the buffers, and drops the frame of any work that was left unfinished. */
  reset(): void {
    for (const { buffers } of [this, this.ground, this.halos]) buffers.clear();
    this.hasSunlight = false;
    this.transform.matrix = new Matrix4();
  }

  /** `within` for a coroutine: the frame holds until its last step is done. */
  *stepsWithin(frame: Frame | Placement, steps: BuildSteps): BuildSteps {
    const outer = this.transform.matrix;
    this.transform.matrix = ('position' in frame ? frameMatrix(frame) : matrixOf(frame)).premultiply(outer);
    yield* steps;
    this.transform.matrix = outer;
  }

  /** How far a point of the current frame is above the ground. */
  heightOf(point: Triple): number {
    return altitudeOf(this, point) - this.groundLevel;
  }

  between(min: number, max: number): number {
    return nextBetween(this.random, min, max);
  }

  chance(probability: number): boolean {
    return this.between(0, 1) < probability;
  }

  pick<Item>(items: readonly Item[]): Item {
    return pick(this.random, items);
  }

  /** A glow by night that faces the camera. */
  halo(at: Triple, radius: number, colour: number, strength = 1): void {
    this.#addHalo([at, at, at, at], colour, strength, radius);
  }

  /** A glow by night that stands upright and stretches to both sides, as a lighthouse's beams do. */
  lightBeam([x, y, z]: Triple, across: number, up: number, colour: number): void {
    const corner = (right: number, rise: number): Triple => [x + right * across, y + rise * up, z];
    this.#addHalo([corner(-1, -1), corner(1, -1), corner(1, 1), corner(-1, 1)], colour, 0.8);
  }

  /** A glow by night that lies flat on the ground or the water. */
  lightPool([x, y, z]: Triple, across: number, along: number, colour: number, strength: number): void {
    const corner = (right: number, ahead: number): Triple => [x + right * across, y, z - ahead * along];
    this.#addHalo([corner(-1, -1), corner(1, -1), corner(1, 1), corner(-1, 1)], colour, strength);
  }

  /** A glow by day: a shaft of sun, or the patch that it lights. */
  sunlight(corners: QuadCorners, colour: number, strength: number): void {
    if (this.sunless) return;
    this.hasSunlight = true;
    this.#addHalo(corners, colour, -strength);
  }

  #addHalo(corners: QuadCorners, colour: number, strength: number, spread = 0): void {
    this.halos.quad(corners, { colour, channels: { spread, strength }, uv: HALO_UV });
  }
}
