import { Group, Mesh, PlaneGeometry } from 'three/webgpu';
import type { DrawnFlight } from '#flyer/view/drawn-flight.ts';
import type { FloatingOrigin } from '#flyer/view/floating-origin.ts';
import type { FlyerMaterials } from '#flyer/view/materials.ts';
import { MAX_SIGHT, type ViewRange } from '#flyer/view/view-range.ts';
import { CHUNK_LENGTH, chunkIndexAt, type FlightWorld, worldBlendAt } from '#sim/flyer/index.ts';
import { hasFlyerWorld, loadFlyerWorld } from '#worlds/flyer-worlds.ts';
import { ChunkView } from './chunk-view.ts';

/** The chunks that are kept behind and ahead of each plane's own. */
const BEHIND = 1;
const AHEAD = 5;
/** A chunk is built while its start comes from the first of these distances ahead to the second. */
const BUILT_FROM = AHEAD * CHUNK_LENGTH - 10;
const BUILT_BY = (AHEAD - 1) * CHUNK_LENGTH;
/** A curve, or a thing that overhangs its chunk, can bring a chunk nearer than its start by this share. */
const SHORTCUT = 0.16;
/** Metres behind the plane from which shadows still reach the picture. */
const KEPT_BEHIND = 45;
/** A world is downloaded from this far off: just after take-off for the second, and before any of it is built. */
const DOWNLOADED_FROM = (AHEAD + 1) * CHUNK_LENGTH + 50;

function inSight({ chunk }: ChunkView, distance: number, { sight }: ViewRange): boolean {
  const ahead = chunk ? chunk.start - distance : Number.POSITIVE_INFINITY;
  return ahead < sight * (1 + SHORTCUT) && ahead + CHUNK_LENGTH > -KEPT_BEHIND;
}

/** The static scenery: a fixed pool of chunk views that follows the planes, and the water under them. */
export class FlyerScenery {
  readonly land = new Group();
  readonly chunks: readonly ChunkView[];
  readonly sea: Mesh;
  readonly #askedFor = new Set<FlightWorld>();

  constructor(materials: FlyerMaterials, players: number) {
    this.chunks = Array.from({ length: players * (BEHIND + 1 + AHEAD) }, () => new ChunkView(materials));
    const surface = new PlaneGeometry(3 * MAX_SIGHT, 3 * MAX_SIGHT, 12, 12).rotateX(-Math.PI / 2);
    // Drawn after the land, which then hides most of it at no cost.
    this.sea = Object.assign(new Mesh(surface, materials.sea), {
      name: 'sea',
      receiveShadow: true,
      renderOrder: 1,
    });
    this.land.add(...this.chunks.map(({ group }) => group));
  }

  clear(): void {
    for (const view of this.chunks) view.release();
  }

  /** The work done follows the metres flown, so it is spread evenly at any frame rate and speed. */
  stream(flight: DrawnFlight, distances: readonly number[], detail: number): void {
    for (const view of this.chunks) {
      const index = view.chunk?.index;
      if (index === undefined) continue;
      const wanted = distances.some((distance) => {
        const ahead = index - chunkIndexAt(distance);
        return ahead >= -BEHIND && ahead <= AHEAD;
      });
      if (!wanted) view.release();
    }
    for (const distance of distances) {
      this.#download(worldBlendAt(distance).from);
      this.#download(worldBlendAt(distance + DOWNLOADED_FROM).from);
      this.#download(worldBlendAt(distance + DOWNLOADED_FROM).to);
      const centre = chunkIndexAt(distance);
      for (let index = centre - BEHIND; index <= centre + AHEAD; index++) {
        const share = (BUILT_FROM - (index * CHUNK_LENGTH - distance)) / (BUILT_FROM - BUILT_BY);
        if (share > 0) this.#viewOf(flight, index, detail).buildTo(share);
      }
    }
  }

  /** Once a frame: shows what any camera can see, from these distances along the corridor. */
  show(origin: FloatingOrigin, distances: readonly number[], range: ViewRange, night: boolean): void {
    for (const view of this.chunks) {
      view.show(
        distances.some((distance) => inSight(view, distance, range)),
        night,
      );
      if (view.chunk) origin.fromChunk(view.group.position.set(0, 0, 0), view.chunk.index);
    }
    // One upload a frame at most, since each is a draw call.
    this.chunks.some((view) => view.upload());
  }

  /** Before each camera draws: leaves out what only the other sees, and shadows that fall too far off. */
  narrowTo(distance: number, range: ViewRange, uploads: boolean): void {
    for (const view of this.chunks) {
      const seen = inSight(view, distance, range);
      view.group.visible = seen || (uploads && !view.shown);
      view.castShadows(seen && Math.max(0, view.chunk!.start - distance) < range.shadowReach);
    }
  }

  /** If the world comes late, what was built with its stand-in is built again. The app explains a failed download. */
  #download(world: FlightWorld): void {
    if (hasFlyerWorld(world) || this.#askedFor.has(world)) return;
    this.#askedFor.add(world);
    loadFlyerWorld(world).then(() => {
      for (const view of this.chunks) {
        const start = view.chunk?.start;
        if (start === undefined) continue;
        if (worldBlendAt(start).from === world || worldBlendAt(start + CHUNK_LENGTH).to === world)
          view.release();
      }
    });
  }

  #viewOf({ streamer, course }: DrawnFlight, index: number, detail: number): ChunkView {
    const held = this.chunks.find(({ chunk }) => chunk?.index === index);
    if (held) return held;
    const view = this.chunks.find(({ chunk }) => !chunk)!;
    view.assign(streamer.chunk(index) ?? course.buildChunk(index), course.seed, detail);
    return view;
  }
}
