import { Group } from 'three/webgpu';
import type { CoursePalette } from '#golf/view/course/palette.ts';
import type { Foundation } from '#golf/view/course/supports.ts';
import { DRAW_ORDER, GolfModel, type ModelResources } from '#golf/view/model/model.ts';
import type { ModelData } from '#golf/view/model/model-data.ts';
import type { Tile } from '#sim/golf/course/course.ts';
import { compileRegion, regionsOf, sameRegion, type TileRegion } from '#sim/golf/edit/regions.ts';
import { drawTiles, IdleModelBuilder } from './tile-model.ts';

/** The hole being edited. Only the regions that an edit bears on are modelled again. */
export class HoleModel {
  readonly group = new Group();
  /** All the regions, merged. */
  model: GolfModel | undefined;
  readonly #resources: ModelResources;
  readonly #regions = new Map<number, { readonly region: TileRegion; readonly model: ModelData }>();

  constructor(resources: ModelResources) {
    this.#resources = resources;
  }

  /** After a change of `palette` or `footing`, `clear` comes first. */
  show(tiles: readonly Tile[], palette: CoursePalette, foundation: Foundation): void {
    const wanted = regionsOf(tiles);
    for (const [key, { region }] of this.#regions) {
      if (!wanted.has(key) || !sameRegion(region, wanted.get(key)!)) this.#regions.delete(key);
    }
    for (const [key, region] of wanted) {
      if (this.#regions.has(key)) continue;
      const compiled = compileRegion(region);
      const model = drawTiles(new IdleModelBuilder(compiled.own), compiled, palette, foundation);
      this.#regions.set(key, { region, model });
    }
    const models = [...this.#regions.values()].map(({ model }) => model);
    this.model?.dispose();
    this.model = new GolfModel(this.#resources, models, DRAW_ORDER.course);
    this.group.add(this.model.group);
  }

  clear(): void {
    this.#regions.clear();
  }

  dispose(): void {
    this.model?.dispose();
  }
}
