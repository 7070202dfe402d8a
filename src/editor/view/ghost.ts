import { attribute, uniform } from 'three/tsl';
import { Color, type Group, NodeMaterial } from 'three/webgpu';
import type { Preview } from '#editor/tools/preview.ts';
import type { CoursePalette } from '#golf/view/course/palette.ts';
import { posedVertex } from '#golf/view/model/materials.ts';
import type { GolfModel } from '#golf/view/model/model-builder.ts';
import type { GolfResources } from '#golf/view/model/resources.ts';
import { reducedMotion } from '#platform/motion.ts';
import { ghost } from '#shaders/ghost.ts';
import type { Vec3Node } from '#shaders/types.ts';
import type { Tile } from '#sim/golf/course/course.ts';
import { centreOf } from '#sim/golf/course/placement.ts';
import { offsetBetween, portsOf } from '#sim/golf/edit/footprint.ts';
import { compileTiles } from '#sim/golf/edit/regions.ts';
import { movedBy, withFields } from '#sim/golf/edit/tiles.ts';
import { ModelBatch } from './model-batch.ts';
import { drawTiles, IdleModelBuilder } from './tile-model.ts';

const HOVER = 0.05;
const BOB = 0.02;
const FITS = 0x9fe0ff;
const REFUSED = 0xff2a1a;

/** A lone piece as a length of lane, open where the ball goes in and out. */
export function opened(tile: Tile): Tile {
  const ports = portsOf(tile);
  const ends = ports.filter(
    ({ side }) =>
      ports.length === 2 || /north|south/.test(side) === /north|south/.test(tile.facing ?? 'north'),
  );
  return withFields(tile, { open: [...new Set(ends.map(({ side }) => side))] });
}

/** A see-through preview of the piece about to be placed, which hovers over its cell. */
export class TileGhost {
  readonly group: Group;
  readonly #resources: GolfResources;
  readonly #batch: ModelBatch;
  readonly #tint = new Color();
  readonly #material: NodeMaterial;
  #model: GolfModel | undefined;
  #modelled = '';
  #height = 0;

  constructor(resources: GolfResources) {
    this.#resources = resources;
    const { position, normal } = posedVertex(resources.rig);
    const fragmentNode = ghost(
      attribute<'vec3'>('color'),
      normal,
      uniform(this.#tint) as unknown as Vec3Node,
    );
    this.#material = Object.assign(new NodeMaterial(), {
      positionNode: position,
      fragmentNode,
      transparent: true,
      fog: false,
    });
    this.#batch = new ModelBatch(resources, this.#material);
    this.group = this.#batch.group;
  }

  show({ ghost: tiles, refused }: Preview, palette: CoursePalette): void {
    this.#tint.set(refused ? REFUSED : FITS);
    const [first] = tiles;
    this.group.visible = first !== undefined;
    if (!first) return;
    const home = tiles.map((tile) => movedBy(tile, offsetBetween(first.at, [0, 0, 0])));
    const key = JSON.stringify([home, palette]);
    this.#height = this.group.position.copy(centreOf(first.at)).y;
    if (key === this.#modelled) return;
    const bare =
      first.tile === 'floor'
        ? withFields(home[0]!, { open: ['north', 'east', 'south', 'west'] })
        : opened(home[0]!);
    const own = compileTiles(home.length === 1 ? [bare] : home);
    this.#modelled = key;
    this.#model?.dispose();
    this.#model = drawTiles(new IdleModelBuilder(this.#resources, own), { own, surroundings: own }, palette);
    this.#batch.show([this.#model]);
  }

  hover(seconds: number): void {
    this.group.position.y = this.#height + HOVER + (reducedMotion() ? 0 : BOB * Math.sin(seconds * 4));
  }

  dispose(): void {
    this.#model?.dispose();
    this.#batch.dispose();
    this.#material.dispose();
  }
}
