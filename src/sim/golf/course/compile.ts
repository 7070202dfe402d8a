// Compiles a hole's tiles into meshes, solids, movers, fields and sensors in the world's frame.
import { multiply, type Quat, quat } from '#sim/core/quat.ts';
import { type Vec3, vec3 } from '#sim/core/vec3.ts';
import { BALL_RADIUS, DEFAULT_STIMP } from '#sim/golf/dimensions.ts';
import { boundsOf } from './bounds.ts';
import { directionOf, turnTo } from './compass.ts';
import type { CompiledHole, ForceField, HoleMover, PlacedTile, Sensor } from './compiled.ts';
import type { Coin, Hole } from './course.ts';
import { buildGround } from './geometry/ground.ts';
import { type Shape, shapeOf } from './geometry/shape.ts';
import { sweptBounds } from './geometry/solids.ts';
import { holeId } from './hole-id.ts';
import type { Effect } from './parts.ts';
import { centreOf, placeTile, type TilePlacement, tileExtentOf, toWorld } from './placement.ts';
import type { TileGeometry } from './tiles/kind.ts';
import { TILE_KINDS } from './tiles/table.ts';
import { wire } from './wiring.ts';

const COIN_REACH = 0.1;

function placeAll(hole: Hole): TilePlacement[] {
  const shapes = new Map<string, Shape>();
  return hole.tiles.map((source) => {
    const tile = placeTile(source);
    const key = JSON.stringify([tile.kind, tile.options]);
    if (!shapes.has(key))
      shapes.set(key, shapeOf(TILE_KINDS[tile.kind].build(tile.options), tileExtentOf(tile)));
    return { tile, shape: shapes.get(key)!, open: source.open ?? [] };
  });
}

function turned(tile: PlacedTile, rotation: Quat): Quat {
  return multiply(quat(), tile.rotation, rotation);
}

function turnedSize(tile: PlacedTile, size: Vec3): Vec3 {
  const { x, y, z } = turnTo(tile.facing, size);
  return vec3(Math.abs(x), y, Math.abs(z));
}

function turnedEffect(tile: PlacedTile, effect: Effect): Effect {
  return 'entry' in effect && effect.entry ? { ...effect, entry: turnTo(tile.facing, effect.entry) } : effect;
}

function coinSensor({ at, gives = 'score' }: Coin): Sensor {
  const effect = { type: 'coin', gives } as const;
  return { effect, position: centreOf(at), radius: COIN_REACH, tile: -1, direction: directionOf('north') };
}

/** Takes a hole whose fields `readCourse` would accept. Its layout may be unfinished, as in an editor. */
export function compileHole(hole: Hole): CompiledHole {
  const placements = placeAll(hole);
  const tiles = placements.map(({ tile }) => tile);
  const gather = <Part extends { readonly position: Vec3 }, Placed>(
    partsOf: (piece: TileGeometry) => readonly Part[] | undefined,
    finish: (part: Part & { tile: number }, tile: PlacedTile) => Placed,
  ): Placed[] =>
    placements.flatMap(({ tile, shape }, index) =>
      (partsOf(shape.piece) ?? []).map((part) =>
        finish({ ...part, position: toWorld(tile, part.position), tile: index }, tile),
      ),
    );

  const sensors = gather(
    (piece) => piece.sensors,
    (part, tile): Sensor => ({
      ...part,
      effect: turnedEffect(tile, part.effect),
      direction: directionOf(tile.facing),
    }),
  );
  const wiring = wire(tiles, sensors);
  const tee = tiles.find(({ kind }) => kind === 'tee')?.position ?? vec3();
  return {
    id: holeId(hole),
    name: hole.name,
    par: hole.par,
    stimp: hole.stimp ?? DEFAULT_STIMP,
    tiles,
    tee: vec3(tee.x, tee.y + BALL_RADIUS, tee.z),
    cups: gather(
      ({ cup }) => cup && [{ position: cup }],
      (cup) => cup,
    ),
    ...buildGround(placements),
    solids: gather(
      (piece) => piece.solids,
      (part, tile) => ({ ...part, rotation: turned(tile, part.rotation) }),
    ),
    movers: gather(
      (piece) => piece.movers,
      (part, tile): HoleMover => {
        const mover = { ...part, rotation: turned(tile, part.rotation), direction: directionOf(tile.facing) };
        return { ...mover, bounds: sweptBounds(mover), control: wiring.controls.get(part.tile) };
      },
    ),
    fields: gather(
      (piece) => piece.fields,
      (part, tile): ForceField => ({
        ...part,
        size: turnedSize(tile, part.size),
        direction: directionOf(tile.facing),
        control: wiring.controls.get(part.tile),
      }),
    ),
    sensors: [
      ...sensors.map((sensor, index) => ({ ...sensor, exit: wiring.exits.get(index) })),
      ...(hole.coins ?? []).map(coinSensor),
    ],
    wires: wiring.wires,
    bounds: boundsOf(tiles.flatMap(({ bounds }) => [bounds.min, bounds.max])),
  };
}
