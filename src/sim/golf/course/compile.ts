// Compiles a hole's tiles and shapes into meshes, solids, movers, fields and sensors in the world's frame.
import { multiply, type Quat, quat } from '#sim/core/quat.ts';
import { type Vec3, vec3 } from '#sim/core/vec3.ts';
import { BALL_RADIUS, DEFAULT_STIMP } from '#sim/golf/dimensions.ts';
import { type GolfRules, LATEST_GOLF_RULES } from '#sim/golf/rules/versions.ts';
import { boundsOf } from './bounds.ts';
import { directionOf, turnTo } from './compass.ts';
import type { CompiledHole, ForceField, Ground, HoleMover, PlacedTile, Sensor } from './compiled.ts';
import { type Coin, type Hole, shapesIn } from './course.ts';
import { groundWithin } from './geometry/ground.ts';
import { sweptBounds } from './geometry/solids.ts';
import { holeId } from './hole-id.ts';
import type { Effect } from './parts.ts';
import { centreOf, placeTile, toWorld, turnedBy } from './placement.ts';
import { shapeCompiler } from './shape-compiler.ts';
import { siteOf } from './site.ts';
import type { TileGeometry } from './tiles/kind.ts';
import { wire } from './wiring.ts';

const COIN_REACH = 0.1;
const GROUND_KEYS = [
  'floors',
  'liners',
  'skirts',
  'ceilings',
  'undersides',
  'rails',
  'tunnels',
  'outlines',
] as const;

function turned(tile: PlacedTile, rotation: Quat): Quat {
  return multiply(quat(), tile.rotation, rotation);
}

function turnedBox(tile: PlacedTile, size: Vec3): Pick<ForceField, 'size' | 'rotation'> {
  if (tile.piece) return { size, rotation: tile.rotation };
  const { x, y, z } = turnTo(tile.facing, size);
  return { size: vec3(Math.abs(x), y, Math.abs(z)) };
}

function forwardOf(tile: PlacedTile): Vec3 {
  return turnedBy(tile, directionOf('north'));
}

/** On a slope a ball's centre is more than its radius above the floor beneath it. */
function ballOn(tee: PlacedTile | undefined): Vec3 {
  if (!tee) return vec3(0, BALL_RADIUS, 0);
  const { x, y, z } = tee.position;
  return vec3(x, y + BALL_RADIUS / turnedBy(tee, vec3(0, 1, 0)).y, z);
}

function turnedEffect(tile: PlacedTile, effect: Effect): Effect {
  return 'entry' in effect && effect.entry ? { ...effect, entry: turnedBy(tile, effect.entry) } : effect;
}

function coinSensor({ at, gives = 'score' }: Coin): Sensor {
  const effect = { type: 'coin', gives } as const;
  return { effect, position: centreOf(at), radius: COIN_REACH, tile: -1, direction: directionOf('north') };
}

/** A stroke on a heavy hole needs only the ground near the ball, so the whole is not built until it is read. */
function withGround(parts: Omit<CompiledHole, keyof Ground>): CompiledHole {
  let ground: Ground | undefined;
  for (const key of GROUND_KEYS) {
    const get = (): unknown => {
      ground ??= groundWithin(parts);
      return ground[key];
    };
    Object.defineProperty(parts, key, { get, enumerable: true });
  }
  return parts as CompiledHole;
}

/** Takes a hole whose fields `readCourse` would accept. Its layout may be unfinished, as in an editor. */
export function compileHole(hole: Hole, rules: GolfRules = LATEST_GOLF_RULES): CompiledHole {
  const [gridTiles, shapes] = [hole.tiles.map(placeTile), shapesIn(hole)];
  const plan = shapes && shapeCompiler().planOf({ tiles: gridTiles, shapes });
  const tiles = plan?.tiles ?? gridTiles;
  const site = siteOf(tiles);
  const gather = <Part extends { readonly position: Vec3 }, Placed>(
    partsOf: (piece: TileGeometry) => readonly Part[] | undefined,
    finish: (part: Part & { tile: number }, tile: PlacedTile) => Placed,
  ): Placed[] =>
    tiles.flatMap((tile, index) =>
      (partsOf(site.shape(index).piece) ?? []).map((part) =>
        finish({ ...part, position: toWorld(tile, part.position), tile: index }, tile),
      ),
    );

  const sensors = gather(
    (piece) => piece.sensors,
    (part, tile): Sensor => ({
      ...part,
      effect: turnedEffect(tile, part.effect),
      direction: part.direction ? turnedBy(tile, part.direction) : forwardOf(tile),
    }),
  );
  const wiring = wire(tiles, sensors);
  const parts: Omit<CompiledHole, keyof Ground> = {
    rules,
    id: holeId(hole),
    name: hole.name,
    par: hole.par,
    stimp: hole.stimp ?? DEFAULT_STIMP,
    ...(hole.tuning && { tuning: hole.tuning }),
    ...(hole.limit && { limit: hole.limit }),
    ...(hole.scenery && { scenery: hole.scenery }),
    ...(shapes && { shapes }),
    tiles,
    tee: ballOn(tiles.find(({ kind }) => kind === 'tee')),
    cups: gather(
      ({ cup, cupRadius }) => cup && [{ position: cup, ...(cupRadius && { radius: cupRadius }) }],
      (cup) => cup,
    ),
    solids: gather(
      (piece) => piece.solids,
      (part, tile) => ({ ...part, rotation: turned(tile, part.rotation) }),
    ),
    movers: gather(
      (piece) => piece.movers,
      (part, tile): HoleMover => {
        const mover = { ...part, rotation: turned(tile, part.rotation), direction: forwardOf(tile) };
        return { ...mover, bounds: sweptBounds(mover), control: wiring.controls.get(part.tile) };
      },
    ),
    fields: gather(
      (piece) => piece.fields,
      (part, tile): ForceField => ({
        ...part,
        ...turnedBox(tile, part.size),
        direction: forwardOf(tile),
        control: wiring.controls.get(part.tile),
      }),
    ),
    sensors: [
      ...sensors.map((sensor, index) => ({
        ...sensor,
        exit: wiring.exits.get(index),
        control: wiring.controls.get(sensor.tile),
      })),
      ...(hole.coins ?? []).map(coinSensor),
    ],
    wires: wiring.wires,
    bounds: plan?.bounds() ?? boundsOf(tiles.flatMap(({ bounds }) => [bounds.min, bounds.max])),
  };
  return withGround(parts);
}
