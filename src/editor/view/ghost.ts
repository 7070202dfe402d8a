import { attribute, uniform } from 'three/tsl';
import { Color, Group, NodeMaterial } from 'three/webgpu';
import type { Preview } from '#editor/tools/preview.ts';
import type { CoursePalette } from '#golf/view/course/palette.ts';
import type { FrameState } from '#golf/view/model/frame-state.ts';
import { GolfModel, type ModelResources, speckOf } from '#golf/view/model/model.ts';
import type { GolfResources } from '#golf/view/model/resources.ts';
import { GOLF_MATERIALS } from '#golf/view/model/surfaces.ts';
import { reducedMotion } from '#platform/motion.ts';
import { ghost } from '#shaders/ghost.ts';
import type { Vec3Node } from '#shaders/types.ts';
import type { Tile } from '#sim/golf/course/course.ts';
import { centreOf } from '#sim/golf/course/placement.ts';
import { offsetBetween, portsOf } from '#sim/golf/edit/footprint.ts';
import { compileTiles } from '#sim/golf/edit/regions.ts';
import { movedBy, withFields } from '#sim/golf/edit/tiles.ts';
import { drawTiles, IdleModelBuilder } from './tile-model.ts';

const HOVER = 0.05;
const BOB = 0.02;
const OVER_DECALS = 4;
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
  readonly group = new Group();
  readonly #resources: ModelResources;
  readonly #speck: GolfModel;
  readonly #tint = new Color();
  readonly #material: NodeMaterial;
  #model: GolfModel | undefined;
  #modelled = '';
  #height = 0;

  constructor(resources: GolfResources) {
    const { position, normal } = resources.vertex;
    const colorNode = ghost(attribute<'vec3'>('color'), normal, uniform(this.#tint) as unknown as Vec3Node);
    this.#material = Object.assign(new NodeMaterial(), {
      positionNode: position,
      colorNode,
      transparent: true,
      fog: false,
    });
    const solids = GOLF_MATERIALS.filter((name) => name !== 'decal').map((name) => [name, this.#material]);
    this.#resources = { rig: resources.rig, materials: Object.fromEntries(solids) };
    this.#speck = speckOf(this.#resources, false);
    this.group.add(this.#speck.group);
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
    const drawn = drawTiles(new IdleModelBuilder(own), { own, surroundings: own }, palette, undefined, false);
    this.#model = new GolfModel(this.#resources, [drawn], OVER_DECALS);
    this.group.add(this.#model.group);
  }

  hover(frame: FrameState): void {
    const { seconds } = frame;
    this.#model?.animate(frame);
    this.group.position.y = this.#height + HOVER + (reducedMotion() ? 0 : BOB * Math.sin(seconds * 4));
  }

  dispose(): void {
    this.#model?.dispose();
    this.#speck.dispose();
    this.#material.dispose();
  }
}
