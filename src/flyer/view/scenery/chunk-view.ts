import { Group, type Material, Mesh, Sphere, Vector3 } from 'three/webgpu';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import { SHADOW_LAYER } from '#platform/render/layers.ts';
import { seededRandom } from '#sim/core/random.ts';
import type { Chunk } from '#sim/flyer/index.ts';
import { propModel } from '#worlds/flyer-worlds.ts';
import type { PlacedProp } from './backdrop.ts';
import { ChunkBuilder } from './chunk-builder.ts';
import type { CourseLand, Footing } from './landscape.ts';
import { ListedMesh } from './listed-mesh.ts';
import { TriangleIndex } from './triangle-index.ts';
import type { PropZone, StaticPropKind } from './world-look.ts';

/** Work is counted in vertices, and this much is spread evenly. Every chunk that fits is less, and so is done early. */
const PACED_WORK = 72_000;
/** The fixed cost of one step, in vertices. */
const STEP_WORK = 8;
/** A vertex of ground blends two worlds, and costs as much as this many others. */
const GROUND_WORK = 4;
/** The fewest vertices that are worth a draw call to upload. */
const MIN_UPLOAD = 1500;
/** A chunk runs to the horizon on both sides. Its sphere serves only to sort it among the others. */
const BOUNDS = new Sphere(new Vector3(), 2000);

/** A pooled set of meshes that draws one chunk after another. Each is built by a coroutine, a few steps a frame. */
export class ChunkView {
  readonly group = new Group();
  readonly builder: ChunkBuilder;
  /** The props, as each camera draws them. `FlyerScenery` merges the ground and the halos of all chunks. */
  readonly props: readonly ListedMesh[];
  /** What moves in this chunk, and so is instanced every frame rather than built. */
  readonly movers: PlacedProp[] = [];
  chunk: Chunk | undefined;
  shown = false;
  /** How many chunks it has taken on. */
  serial = 0;
  readonly #triangles: TriangleIndex;
  /** All the props, for the sun. */
  readonly #caster: Mesh;
  /** How many indices there were at the end of each tier of shadows. */
  readonly #tierEnds: number[] = [];
  /** The work that is left, if any. */
  #steps: BuildSteps | undefined;
  #stepsDone = 0;

  /** `room` is the most quads of props that it can hold. */
  constructor(material: Material, cameras: number, room?: number) {
    this.builder = new ChunkBuilder(room);
    this.#triangles = new TriangleIndex(this.builder.buffers);
    const whole = Object.assign(this.builder.buffers.liveGeometry, { boundingSphere: BOUNDS });
    this.props = Array.from({ length: cameras }, () => new ListedMesh(whole, this.#triangles, material));
    this.#caster = Object.assign(new Mesh(whole, material), { name: 'props', castShadow: true });
    this.#caster.layers.set(SHADOW_LAYER);
    this.#caster.userData.stillShadow = true;
    this.group.add(...this.props, this.#caster);
    this.castShadows(false);
  }

  release(): void {
    this.builder.reset();
    this.#triangles.clear();
    for (const mesh of this.props) mesh.forget();
    this.castShadows(false);
    this.shown = false;
    this.chunk = this.#steps = undefined;
    this.movers.length = this.#tierEnds.length = this.#stepsDone = 0;
  }

  /** Takes on a chunk. Nothing is built until `buildTo`. */
  assign(chunk: Chunk, landscape: CourseLand, detail: number): void {
    this.release();
    this.chunk = chunk;
    this.serial++;
    this.#steps = this.#build(chunk, landscape, detail);
  }

  /** Works until this share of the work is done. The result never depends on how the work was sliced. */
  buildTo(share: number): void {
    const due = share < 1 ? share * PACED_WORK : Number.POSITIVE_INFINITY;
    while (this.#steps && this.#workDone < due) {
      if (this.#steps.next().done) this.#steps = undefined;
      this.#stepsDone++;
    }
    this.#triangles.measure();
  }

  /** Marks the new vertices for upload, if they are in sight or are worth a draw call. Says whether it did. */
  flush(): boolean {
    const { buffers } = this.builder;
    const due = buffers.pendingVertices >= (this.#steps && !this.shown ? MIN_UPLOAD : 1);
    if (due) buffers.flush();
    return due;
  }

  /** A hidden mesh keeps one triangle, so that the warm-up compiles its shadow shader too. */
  castShadows(wanted: boolean, lastTier = Number.POSITIVE_INFINITY): void {
    this.#caster.visible = wanted;
    this.#caster.geometry.setDrawRange(
      0,
      wanted ? (this.#tierEnds[lastTier] ?? this.builder.buffers.indexCount) : 3,
    );
  }

  get #workDone(): number {
    const { buffers, ground } = this.builder;
    return buffers.vertexCount + GROUND_WORK * ground.buffers.vertexCount + STEP_WORK * this.#stepsDone;
  }

  *#build(chunk: Chunk, landscape: CourseLand, detail: number): BuildSteps {
    const { builder } = this;
    let parts = 0;
    // Each part has random numbers of its own, so that a change to one model leaves the others as they were.
    const startPart = (kind?: 'fine'): void => {
      this.#triangles.startPart(kind === 'fine');
      builder.random = seededRandom(landscape.seed, 'look', chunk.index, parts++);
      builder.detail = detail;
      builder.groundLevel = 0;
    };
    for (const prop of chunk.props) {
      startPart();
      yield* this.#buildProp(prop, 'obstacle', landscape.footingOf(prop));
    }
    for (const prop of chunk.lining) {
      startPart();
      yield* this.#buildProp(prop, 'lining', landscape.footingOf(prop));
    }
    const addBackdrop = (prop: PlacedProp, footing: Footing): BuildSteps => {
      builder.detail = 0;
      return this.#buildProp(prop, 'backdrop', footing);
    };
    const startTier = (): void => void this.#tierEnds.push(builder.buffers.indexCount);
    yield* landscape.build({ builder, chunk, startPart, startTier, addBackdrop });
  }

  *#buildProp(prop: PlacedProp, zone: PropZone, { look, ground, sunless = false }: Footing): BuildSteps {
    if (prop.motion) this.movers.push(prop);
    else {
      const model = propModel(look, prop.kind as StaticPropKind);
      this.builder.groundLevel = ground;
      this.builder.sunless = sunless;
      yield* this.builder.stepsWithin(prop, model(this.builder, { ...prop, world: look, zone }));
    }
    yield;
  }
}
