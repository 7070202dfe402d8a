import type { Group } from 'three/webgpu';
import type { CoursePalette } from '#golf/view/course/palette.ts';
import type { Foundation } from '#golf/view/course/supports.ts';
import type { GolfModel } from '#golf/view/model/model-builder.ts';
import type { GolfResources } from '#golf/view/model/resources.ts';
import type { Tile } from '#sim/golf/course/course.ts';
import { compileRegion, regionsOf, sameRegion, type TileRegion } from '#sim/golf/edit/regions.ts';
import { ModelBatch } from './model-batch.ts';
import { drawTiles, IdleModelBuilder } from './tile-model.ts';

/** The hole being edited. Only the regions that an edit bears on are modelled again. */
export class HoleModel {
  readonly group: Group;
  readonly #resources: GolfResources;
  readonly #batch: ModelBatch;
  readonly #regions = new Map<number, { readonly region: TileRegion; readonly model: GolfModel }>();

  constructor(resources: GolfResources) {
    this.#resources = resources;
    this.#batch = new ModelBatch(resources);
    this.group = this.#batch.group;
  }

  /** After a change of `palette` or `footing`, `clear` comes first. */
  show(tiles: readonly Tile[], palette: CoursePalette, foundation: Foundation): void {
    const wanted = regionsOf(tiles);
    for (const [key, { region, model }] of this.#regions) {
      if (wanted.has(key) && sameRegion(region, wanted.get(key)!)) continue;
      model.dispose();
      this.#regions.delete(key);
    }
    for (const [key, region] of wanted) {
      if (this.#regions.has(key)) continue;
      const compiled = compileRegion(region);
      const model = drawTiles(
        new IdleModelBuilder(this.#resources, compiled.own),
        compiled,
        palette,
        foundation,
      );
      this.#regions.set(key, { region, model });
    }
    this.#batch.show([...this.#regions.values()].map(({ model }) => model));
  }

  clear(): void {
    for (const { model } of this.#regions.values()) model.dispose();
    this.#regions.clear();
  }

  dispose(): void {
    this.clear();
    this.#batch.dispose();
  }
}
