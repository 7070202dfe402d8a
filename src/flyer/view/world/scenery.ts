import { Group, type Material, Mesh, PlaneGeometry } from 'three/webgpu';
import type { FloatingOrigin } from '#flyer/view/floating-origin.ts';
import { MAX_SIGHT, type ViewRange } from '#flyer/view/view-range.ts';
import type { Watched } from '#flyer/view/watched.ts';
import { CHUNK_LENGTH, chunkIndexAt } from '#sim/flyer/index.ts';
import type { LayerName } from './layer.ts';
import { Plot } from './plot.ts';

const BEHIND = 1;
const AHEAD = 5;
/** A chunk is built while its start comes from the first of these distances ahead to the second. */
const BUILT_FROM = AHEAD * CHUNK_LENGTH - 10;
const BUILT_BY = (AHEAD - 1) * CHUNK_LENGTH;
/** A curve, or a thing that overhangs its chunk, can bring a chunk nearer than its start by this share. */
const SHORTCUT = 0.16;
/** Metres behind the plane from which shadows still reach the picture. */
const KEPT_BEHIND = 45;

export interface SceneryMaterials {
  readonly layers: Readonly<Record<LayerName, Material>>;
  readonly sea: Material;
}

function inSight({ chunk }: Plot, distance: number, { sight }: ViewRange): boolean {
  const ahead = chunk ? chunk.start - distance : Number.POSITIVE_INFINITY;
  return ahead < sight * (1 + SHORTCUT) && ahead + CHUNK_LENGTH > -KEPT_BEHIND;
}

/** The still world: a fixed pool of plots that follows the simulation's streamer, and the water under them. */
export class FlyerScenery {
  readonly land = new Group();
  readonly plots: readonly Plot[];
  readonly sea: Mesh;

  constructor({ layers, sea }: SceneryMaterials, players: number) {
    this.plots = Array.from({ length: players * (BEHIND + 1 + AHEAD) }, () => new Plot(layers));
    const surface = new PlaneGeometry(3 * MAX_SIGHT, 3 * MAX_SIGHT, 12, 12).rotateX(-Math.PI / 2);
    // Drawn after the land, which then hides most of it at no cost.
    this.sea = Object.assign(new Mesh(surface, sea), { name: 'sea', receiveShadow: true, renderOrder: 1 });
    this.land.add(...this.plots.map(({ group }) => group));
  }

  clear(): void {
    for (const plot of this.plots) plot.release();
  }

  /** The work done follows the metres flown, so it is spread evenly at any frame rate and speed. */
  stream(flight: Watched, distances: readonly number[], detail: number): void {
    for (const plot of this.plots) {
      const index = plot.chunk?.index;
      if (index === undefined) continue;
      const wanted = distances.some((distance) => {
        const ahead = index - chunkIndexAt(distance);
        return ahead >= -BEHIND && ahead <= AHEAD;
      });
      if (!wanted) plot.release();
    }
    for (const distance of distances) {
      const centre = chunkIndexAt(distance);
      for (let index = centre - BEHIND; index <= centre + AHEAD; index++) {
        const share = (BUILT_FROM - (index * CHUNK_LENGTH - distance)) / (BUILT_FROM - BUILT_BY);
        if (share > 0) this.#plotFor(flight, index, detail).buildTo(share);
      }
    }
  }

  /** Once a frame: shows what any camera can see, from these distances along the corridor. */
  show(origin: FloatingOrigin, distances: readonly number[], range: ViewRange, lamps: boolean): void {
    for (const plot of this.plots) {
      plot.show(
        distances.some((distance) => inSight(plot, distance, range)),
        lamps,
      );
      if (plot.chunk) origin.fromChunk(plot.group.position.set(0, 0, 0), plot.chunk.index);
    }
    // One upload a frame at most, since each is a draw call.
    this.plots.some((plot) => plot.upload());
  }

  /** Before each camera draws: leaves out what only the other sees, and shadows that fall too far off. */
  narrowTo(distance: number, range: ViewRange, uploads: boolean): void {
    for (const plot of this.plots) {
      const seen = inSight(plot, distance, range);
      plot.group.visible = seen || (uploads && !plot.seen);
      plot.castShadows(seen && Math.max(0, plot.chunk!.start - distance) < range.shadowReach);
    }
  }

  #plotFor({ streamer, course }: Watched, index: number, detail: number): Plot {
    const held = this.plots.find(({ chunk }) => chunk?.index === index);
    if (held) return held;
    const plot = this.plots.find(({ chunk }) => !chunk)!;
    plot.take(streamer.chunk(index) ?? course.buildChunk(index), course.seed, detail);
    return plot;
  }
}
