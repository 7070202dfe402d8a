import { Group } from 'three/webgpu';
import { CourseCache } from '#golf/view/course/course-cache.ts';
import type { CoursePalette } from '#golf/view/course/palette.ts';
import type { Foundation } from '#golf/view/course/supports.ts';
import { DRAW_ORDER, GolfModel, type ModelResources } from '#golf/view/model/model.ts';
import { GolfModelBuilder } from '#golf/view/model/model-builder.ts';
import type { ModelData } from '#golf/view/model/model-data.ts';
import { kitProp } from '#golf/view/scenery/hole-props.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import { type Hole, hasShapes, type Tile } from '#sim/golf/course/course.ts';
import { compiledDraft, drawableHole } from '#sim/golf/edit/load.ts';
import { compileRegion, regionsOf, sameRegion, type TileRegion } from '#sim/golf/edit/regions.ts';
import { floorInSight } from '#sim/golf/edit/shapes/floors.ts';
import { drawTeeBall, drawTiles, IdleModelBuilder, placedPropModel } from './tile-model.ts';

/** The hole being edited. Only the parts that an edit bears on are modelled again. */
export class HoleModel {
  readonly group = new Group();
  /** All the parts, merged. */
  model: GolfModel | undefined;
  readonly #resources: ModelResources;
  readonly #regions = new Map<number, { readonly region: TileRegion; readonly model: ModelData }>();

  readonly #shapes = new CourseCache((hole) => new IdleModelBuilder(hole));
  #props = new Map<string, ModelData>();

  constructor(resources: ModelResources) {
    this.#resources = resources;
  }

  /** After a change of `palette` or `footing`, `clear` comes first. */
  show(hole: Hole, palette: CoursePalette, foundation: Foundation): void {
    const drawn = drawableHole(hole);
    const compiled = hasShapes(drawn) ? compiledDraft(hole) : undefined;
    const course = compiled
      ? [...this.#shapes.modelsOf(compiled, palette, foundation), this.#teeBall(compiled)]
      : this.#regionModels(drawn.tiles, palette, foundation);
    this.model?.dispose();
    this.model = new GolfModel(
      this.#resources,
      [...course, ...this.#propModels(hole, foundation)],
      DRAW_ORDER.course,
    );
    this.group.add(this.model.group);
  }

  clear(): void {
    for (const cache of [this.#regions, this.#shapes, this.#props]) cache.clear();
  }

  #regionModels(tiles: readonly Tile[], palette: CoursePalette, foundation: Foundation): ModelData[] {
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
    return [...this.#regions.values()].map(({ model }) => model);
  }

  #teeBall(hole: CompiledHole): ModelData {
    const model = new GolfModelBuilder();
    drawTeeBall(model, hole);
    return model.build(true);
  }

  /** Those whose kits have yet to arrive are left out. */
  #propModels(hole: Hole, { ground }: Foundation): ModelData[] {
    const known = this.#props;
    this.#props = new Map();
    for (const item of hole.scenery?.filter(({ prop }) => kitProp(prop)) ?? []) {
      const y = floorInSight(hole, { at: item.position, y: 0 })?.y ?? ground;
      const key = JSON.stringify([item, y]);
      this.#props.set(key, known.get(key) ?? placedPropModel(item, y));
    }
    return [...this.#props.values()];
  }

  dispose(): void {
    this.model?.dispose();
  }
}
