import { attribute, uniform } from 'three/tsl';
import { Color, Group, NodeMaterial } from 'three/webgpu';
import type { Preview } from '#editor/tools/preview.ts';
import { drawPiece } from '#golf/view/course/course-model.ts';
import { FloorFinder } from '#golf/view/course/floor-finder.ts';
import type { CoursePalette } from '#golf/view/course/palette.ts';
import type { FrameState } from '#golf/view/model/frame-state.ts';
import { GolfModel, type ModelResources, speckOf } from '#golf/view/model/model.ts';
import type { ModelData } from '#golf/view/model/model-data.ts';
import type { GolfResources } from '#golf/view/model/resources.ts';
import { GOLF_MATERIALS } from '#golf/view/model/surfaces.ts';
import { reducedMotion } from '#platform/motion.ts';
import { ghost } from '#shaders/ghost.ts';
import type { Vec3Node } from '#shaders/types.ts';
import { DEGREE } from '#sim/core/trig.ts';
import type { Vec3 } from '#sim/core/vec3.ts';
import type { Tile } from '#sim/golf/course/course.ts';
import { centreOf } from '#sim/golf/course/placement.ts';
import { laysFloor } from '#sim/golf/course/shapes/pieces.ts';
import { offsetBetween, portsOf } from '#sim/golf/edit/footprint.ts';
import { compileTiles } from '#sim/golf/edit/regions.ts';
import { type PieceTemplate, templateOf, tileLike } from '#sim/golf/edit/shapes/pieces.ts';
import { movedBy, withFields } from '#sim/golf/edit/tiles.ts';
import { drawTeeBall, drawTiles, IdleModelBuilder, placedPropModel, sampleHole } from './tile-model.ts';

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

function tilesModel(tiles: readonly Tile[], palette: CoursePalette): ModelData {
  const first = tiles[0]!;
  const bare =
    first.tile === 'floor' ? withFields(first, { open: ['north', 'east', 'south', 'west'] }) : opened(first);
  const own = compileTiles(tiles.length === 1 ? [bare] : tiles);
  return drawTiles(new IdleModelBuilder(own), { own, surroundings: own }, palette, undefined, false);
}

/** With its floor only if it lays one. */
function pieceModel(piece: PieceTemplate, palette: CoursePalette): ModelData {
  if (laysFloor({ ...piece, position: [0, 0] })) return tilesModel([tileLike(piece)], palette);
  const hole = sampleHole(piece, 2);
  const model = new IdleModelBuilder(hole);
  drawPiece({ model, hole, palette, floor: new FloorFinder(hole) }, 0);
  drawTeeBall(model, hole);
  return model.build(false);
}

/** A see-through preview of the piece about to be placed, which hovers over its place. */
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

  show({ ghost: tiles, free, refused }: Preview, palette: CoursePalette): void {
    this.#tint.set(refused ? REFUSED : FITS);
    const [first] = tiles;
    this.group.visible = Boolean(first ?? free);
    if (first) {
      const home = tiles.map((tile) => movedBy(tile, offsetBetween(first.at, [0, 0, 0])));
      this.#stand(centreOf(first.at), 0, [home, palette], () => tilesModel(home, palette));
    } else if (free) {
      const { item, y } = free;
      const [x, z] = item.position;
      const what = 'tile' in item ? templateOf(item) : item.prop;
      this.#stand({ x, y, z }, item.heading ?? 0, [what, palette], () =>
        typeof what === 'string'
          ? placedPropModel({ prop: what, position: [0, 0] }, 0, false)
          : pieceModel(what, palette),
      );
    }
  }

  /** It is modelled again only when what it shows has changed. */
  #stand(at: Vec3, heading: number, what: unknown, draw: () => ModelData): void {
    this.#height = this.group.position.copy(at).y;
    this.group.rotation.y = -heading * DEGREE;
    const key = JSON.stringify(what);
    if (key === this.#modelled) return;
    this.#modelled = key;
    this.#model?.dispose();
    this.#model = new GolfModel(this.#resources, [draw()], OVER_DECALS);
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
