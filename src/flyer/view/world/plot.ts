import { Group, type Material } from 'three/webgpu';
import { seededRandom } from '#sim/core/random.ts';
import { CHUNK_LENGTH, type Chunk } from '#sim/flyer/index.ts';
import { backdropLot, RANKS, type Sight } from './backdrop.ts';
import type { Rank } from './dress/dressing.ts';
import { DRESSINGS, type StillKind } from './dress/index.ts';
import { GROUND_ROWS, layGround } from './ground.ts';
import { CAPACITIES, Layer, type LayerName } from './layer.ts';
import { Mason } from './mason.ts';
import { layVerge, VERGE_STEP } from './verge.ts';

type Job = () => void;

/** Work is counted in vertices. This much is paced evenly; every chunk that fits is less, and so is done early. */
const PACED_WORK = 72_000;
/** What a job or a task costs before it lays any. */
const STEP_WORK = 8;
/** Vertices worth a draw call to upload. */
const SLICE = 1500;

/** One place in the pool: it draws one chunk after another, each built a few jobs at a time. */
export class Plot {
  readonly group = new Group();
  readonly layers: Readonly<Record<LayerName, Layer>>;
  /** What moves in this chunk, and so is posed every frame rather than built. */
  readonly movers: Sight[] = [];
  chunk: Chunk | undefined;
  seen = false;
  readonly #mason: Mason;
  #seed = '';
  #detail = 1;
  #jobs: Job[] = [];
  #done = 0;
  #steps = 0;
  #finished = false;

  constructor(materials: Readonly<Record<LayerName, Material>>) {
    const names = Object.keys(CAPACITIES) as LayerName[];
    const layers = Object.fromEntries(names.map((name) => [name, new Layer(name, materials[name])]));
    this.layers = layers as Record<LayerName, Layer>;
    this.#mason = new Mason(this.layers);
    this.group.add(...Object.values(layers).map(({ mesh }) => mesh));
  }

  release(): void {
    for (const layer of Object.values(this.layers)) layer.clear();
    this.chunk = undefined;
    this.movers.length = this.#done = this.#steps = 0;
    this.#finished = false;
    this.#mason.abandon();
    this.#jobs = [];
  }

  /** Lists the work, and does none of it. What can be hit comes first. */
  take(chunk: Chunk, seed: string, detail: number): void {
    const mason = this.#mason;
    this.release();
    this.chunk = chunk;
    this.#seed = seed;
    this.#detail = detail;
    const jobs = this.#jobs;
    for (const prop of chunk.props) jobs.push(() => this.#dress(prop, 'way'));
    for (const prop of chunk.lining) jobs.push(() => this.#dress(prop, 'lining'));
    for (let row = 0; row < GROUND_ROWS; row++) jobs.push(() => layGround(mason.layers.land, chunk, row));
    for (const [rank, { lots }] of RANKS.entries())
      for (let lot = 0; lot < 2 * lots; lot++)
        jobs.push(() => {
          for (const sight of backdropLot(mason, chunk, rank, lot >> 1, lot % 2 === 0 ? -1 : 1))
            this.#dress(sight, 'distance');
        });
    for (let step = 0; step < CHUNK_LENGTH / VERGE_STEP; step++)
      jobs.push(() => layVerge(mason, chunk, step));
  }

  /** Works until this share of the work is done. The picture never depends on how it was sliced. */
  buildTo(share: number): void {
    const { solid, land } = this.layers;
    const due = share < 1 ? share * PACED_WORK : Number.POSITIVE_INFINITY;
    for (; !this.#finished && solid.vertices + land.vertices + STEP_WORK * this.#steps < due; this.#steps++)
      if (!this.#mason.resume()) this.#startJob();
  }

  show(seen: boolean, lamps: boolean): void {
    const { solid, land, halo } = this.layers;
    this.seen = seen;
    solid.show(seen);
    land.show(seen);
    halo.show(seen && lamps);
  }

  /** Sends one layer's news to the graphics card ahead of need, and says whether there was any. */
  upload(): boolean {
    const { solid, land } = this.layers;
    const due = [solid, land].find(({ unsent }) => unsent >= (this.#finished ? 1 : SLICE));
    due?.upload();
    return due !== undefined;
  }

  /** A hidden layer always may, so that the warm-up prepares its shadow too. */
  castShadows(wanted: boolean): void {
    const { mesh } = this.layers.solid;
    mesh.castShadow = wanted || !mesh.visible;
  }

  #startJob(): void {
    const mason = this.#mason;
    const job = this.#jobs[this.#done];
    this.#finished = !job;
    Object.assign(mason.random, seededRandom(this.#seed, 'look', this.chunk!.index, this.#done++));
    mason.detail = this.#detail;
    job?.();
  }

  #dress(sight: Sight, rank: Rank): void {
    if (rank === 'distance') this.#mason.detail = 0;
    if (sight.motion) this.movers.push(sight);
    else this.#mason.within(sight, () => DRESSINGS[sight.kind as StillKind](this.#mason, { ...sight, rank }));
  }
}
