import type { Group } from 'three/webgpu';
import type { CoursePalette } from '#golf/view/course/palette.ts';
import type { Footing } from '#golf/view/course/supports.ts';
import type { GolfModel } from '#golf/view/model/model-builder.ts';
import type { GolfResources } from '#golf/view/model/resources.ts';
import type { Tile } from '#sim/golf/course/course.ts';
import { compileRegion, type Region, regionsOf, sameRegion } from '#sim/golf/edit/regions.ts';
import { Batch } from './batch.ts';
import { drawTiles, IdleModelBuilder } from './tile-model.ts';

/** The hole being edited. Only the regions that an edit bears on are modelled again. */
export class HoleModel {
  readonly group: Group;
  readonly #resources: GolfResources;
  readonly #batch: Batch;
  readonly #regions = new Map<number, { readonly region: Region; readonly work: GolfModel }>();

  constructor(resources: GolfResources) {
    this.#resources = resources;
    this.#batch = new Batch(resources);
    this.group = this.#batch.group;
  }

  /** After a change of `palette` or `footing`, `clear` comes first. */
  show(tiles: readonly Tile[], palette: CoursePalette, footing: Footing): void {
    const wanted = regionsOf(tiles);
    for (const [key, { region, work }] of this.#regions) {
      if (wanted.has(key) && sameRegion(region, wanted.get(key)!)) continue;
      work.dispose();
      this.#regions.delete(key);
    }
    for (const [key, region] of wanted) {
      if (this.#regions.has(key)) continue;
      const compiled = compileRegion(region);
      const work = drawTiles(new IdleModelBuilder(this.#resources, compiled.own), compiled, palette, footing);
      this.#regions.set(key, { region, work });
    }
    this.#batch.show([...this.#regions.values()].map(({ work }) => work));
  }

  clear(): void {
    for (const { work } of this.#regions.values()) work.dispose();
    this.#regions.clear();
  }

  dispose(): void {
    this.clear();
    this.#batch.dispose();
  }
}
