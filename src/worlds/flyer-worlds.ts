// The art of the classic course's worlds. Every flight starts in the city, and the others download as it nears them.
// A flight never waits for one: until it arrives, the city's look and bare rock stand in.

import { bareRock } from '#flyer/view/scenery/rock.ts';
import type { FlyerWorld, PropModel, PropModels, StaticPropKind } from '#flyer/view/scenery/world-look.ts';
import type { FlightWorld, JourneyWorld } from '#sim/flyer/index.ts';
import { CITY_PROPS } from './city/props.ts';
import { CITY_WORLD } from './city/world.ts';
import { MARKER_PROPS } from './flyer-parts/markers.ts';

interface WorldArt {
  readonly look: FlyerWorld;
  /** Its own and later worlds may use these. Props that move are in `MOVING_PROP_MODELS`. */
  readonly props: Partial<PropModels>;
}

const CITY: WorldArt = { look: CITY_WORLD, props: { ...CITY_PROPS, ...MARKER_PROPS } };

/** The compiler asks for an entry here for each world that the simulation has. */
const LOADERS: Readonly<Record<FlightWorld, () => Promise<WorldArt>>> = {
  city: async () => CITY,
  canyon: () => import('./canyon/index.ts'),
  // The coast borrows the canyon's caves.
  coast: () => Promise.all([import('./coast/index.ts'), loadFlyerWorld('canyon')]).then(([coast]) => coast),
};

const looks: Partial<Record<JourneyWorld, FlyerWorld>> = { city: CITY.look };
const loaded = new Set<FlightWorld>(['city']);
const models = { ...CITY.props };

export async function loadFlyerWorld(world: FlightWorld): Promise<void> {
  const { look, props } = await LOADERS[world]();
  looks[world] = look;
  loaded.add(world);
  Object.assign(models, props);
}

/** Downloads every world, and returns their names. */
export async function loadFlyerWorlds(): Promise<FlightWorld[]> {
  const worlds = Object.keys(LOADERS) as FlightWorld[];
  await Promise.all(worlds.map(loadFlyerWorld));
  return worlds;
}

/** Makes the climate, rings and sounds of a world that only a journey has known to `flyerWorld`. */
export function addFlyerWorld(world: JourneyWorld, look: FlyerWorld): void {
  looks[world] ??= look;
}

export function hasFlyerWorld(world: FlightWorld): boolean {
  return loaded.has(world);
}

export function flyerWorld(world: JourneyWorld): FlyerWorld {
  return looks[world] ?? CITY.look;
}

export function propModel(world: FlyerWorld, kind: StaticPropKind): PropModel {
  return world.propOverrides?.[kind] ?? models[kind] ?? bareRock;
}
