import { Group, type Material } from 'three/webgpu';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import { seededRandom } from '#sim/core/random.ts';
import { CHUNK_LENGTH, type Chunk } from '#sim/flyer/index.ts';
import { flyerWorld, propModel } from '#worlds/flyer-worlds.ts';
import { BACKDROP_ROWS, backdropLot, type PlacedProp } from './backdrop.ts';
import { ChunkBuilder, SIDE_SIGNS } from './chunk-builder.ts';
import { addGroundRow, GROUND_ROWS } from './ground.ts';
import { StreamedMesh } from './streamed-mesh.ts';
import { VERGE_STEP, vergeSteps } from './verge.ts';
import type { PropZone, StaticPropKind } from './world-look.ts';

export type ChunkMaterials = Readonly<Record<'props' | 'ground' | 'halos', Material>>;

/** Work is counted in vertices, and this much is spread evenly. Every chunk that fits is less, and so is done early. */
const PACED_WORK = 72_000;
/** The fixed cost of one step, in vertices. */
const STEP_WORK = 8;
/** A vertex of ground blends two worlds, and costs as much as this many others. */
const GROUND_WORK = 4;
/** The fewest vertices that are worth a draw call to upload. */
const MIN_UPLOAD = 1500;

/** A pooled set of meshes that draws one chunk after another. Each is built by a coroutine, a few steps a frame. */
export class ChunkView {
  readonly group = new Group();
  readonly meshes: Readonly<Record<keyof ChunkMaterials, StreamedMesh>>;
  /** What moves in this chunk, and so is instanced every frame rather than built. */
  readonly movers: PlacedProp[] = [];
  chunk: Chunk | undefined;
  shown = false;
  readonly #builder = new ChunkBuilder();
  /** The work that is left, if any. */
  #steps: BuildSteps | undefined;
  #stepsDone = 0;

  constructor(materials: ChunkMaterials) {
    const builder = this.#builder;
    const props = new StreamedMesh('props', builder.buffers, materials.props);
    const ground = new StreamedMesh('ground', builder.ground.buffers, materials.ground);
    const halos = new StreamedMesh('halos', builder.halos.buffers, materials.halos);
    props.castShadow = props.receiveShadow = ground.receiveShadow = true;
    props.userData.stillShadow = true;
    this.meshes = { props, ground, halos };
    this.group.add(props, ground, halos);
  }

  release(): void {
    this.#builder.reset();
    this.show(false, false);
    this.chunk = this.#steps = undefined;
    this.movers.length = this.#stepsDone = 0;
  }

  /** Takes on a chunk. Nothing is built until `buildTo`. */
  assign(chunk: Chunk, seed: string, detail: number): void {
    this.release();
    this.chunk = chunk;
    this.#steps = this.#build(chunk, seed, detail);
  }

  /** Works until this share of the work is done. The result never depends on how the work was sliced. */
  buildTo(share: number): void {
    const due = share < 1 ? share * PACED_WORK : Number.POSITIVE_INFINITY;
    while (this.#steps && this.#workDone < due) {
      if (this.#steps.next().done) this.#steps = undefined;
      this.#stepsDone++;
    }
  }

  show(shown: boolean, night: boolean): void {
    const { props, ground, halos } = this.meshes;
    this.shown = shown;
    props.show(shown);
    ground.show(shown);
    halos.show(shown && night);
  }

  /** Uploads the new vertices of one mesh ahead of need, and says whether there were any. */
  upload(): boolean {
    const { props, ground } = this.meshes;
    const due = [props, ground].find(
      ({ buffers }) => buffers.pendingVertices >= (this.#steps ? MIN_UPLOAD : 1),
    );
    due?.upload();
    return due !== undefined;
  }

  /** A hidden mesh always casts one, so that the warm-up compiles its shadow shader too. */
  castShadows(wanted: boolean): void {
    const { props } = this.meshes;
    props.castShadow = wanted || !props.visible;
  }

  get #workDone(): number {
    const { buffers, ground } = this.#builder;
    return buffers.vertexCount + GROUND_WORK * ground.buffers.vertexCount + STEP_WORK * this.#stepsDone;
  }

  *#build(chunk: Chunk, seed: string, detail: number): BuildSteps {
    const builder = this.#builder;
    let parts = 0;
    // Each part has random numbers of its own, so that a change to one model leaves the others as they were.
    const startPart = (): void => {
      builder.random = seededRandom(seed, 'look', chunk.index, parts++);
    };
    builder.detail = detail;
    for (const prop of chunk.props) {
      startPart();
      yield* this.#buildProp(prop, 'obstacle');
    }
    for (const prop of chunk.lining) {
      startPart();
      yield* this.#buildProp(prop, 'lining');
    }
    for (let row = 0; row < GROUND_ROWS; row++) {
      startPart();
      addGroundRow(builder, chunk, row);
      yield;
    }
    builder.detail = 0;
    for (const [row, { lots }] of BACKDROP_ROWS.entries())
      for (let lot = 0; lot < lots; lot++)
        for (const side of SIDE_SIGNS) {
          startPart();
          for (const prop of backdropLot(builder, chunk, row, lot, side))
            yield* this.#buildProp(prop, 'backdrop');
        }
    builder.detail = detail;
    for (let step = 0; step < CHUNK_LENGTH / VERGE_STEP; step++) {
      startPart();
      yield* vergeSteps(builder, chunk, step);
    }
  }

  *#buildProp(prop: PlacedProp, zone: PropZone): BuildSteps {
    if (prop.motion) this.movers.push(prop);
    else {
      const world = flyerWorld(prop.world);
      const kind = prop.kind as StaticPropKind;
      const model = propModel(world, kind);
      yield* this.#builder.stepsWithin(prop, model(this.#builder, { ...prop, world, zone }));
    }
    yield;
  }
}
