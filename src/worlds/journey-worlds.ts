// The art of a journey's six worlds, each a download of its own. A flight waits only for its first.

import type { MoverModel } from '#flyer/view/objects/mover-models.ts';
import type { PropModels } from '#flyer/view/scenery/world-look.ts';
import type { JourneyLook } from '#flyer/view/terrain/journey-look.ts';
import {
  type FlightWorld,
  JOURNEY_WORLD_NAMES,
  type JourneyWorld,
  type PropKindName,
} from '#sim/flyer/index.ts';
import { addFlyerWorld, loadFlyerWorld } from './flyer-worlds.ts';

/** What each world's journey.ts exports. */
interface JourneyArt {
  readonly look: JourneyLook;
  /** These stand in this world alone. For other kinds it uses the classic course's models. */
  readonly props: Partial<PropModels>;
  readonly movers?: Partial<Record<PropKindName, MoverModel>>;
}

async function withClassic(world: FlightWorld, art: Promise<JourneyArt>): Promise<JourneyArt> {
  return (await Promise.all([art, loadFlyerWorld(world)]))[0];
}

/** The compiler asks for an entry here for each world that the simulation has. */
const LOADERS: Readonly<Record<JourneyWorld, () => Promise<JourneyArt>>> = {
  city: () => import('./city/journey.ts'),
  canyon: () => withClassic('canyon', import('./canyon/journey.ts')),
  coast: () => withClassic('coast', import('./coast/journey.ts')),
  peaks: () => import('./peaks/journey.ts'),
  forest: () => import('./forest/journey.ts'),
  clouds: () => import('./clouds/journey.ts'),
};

interface ArrivedArt extends JourneyArt {
  /** One for each region, with the world's props as its overrides. */
  readonly looks: readonly JourneyLook[];
}

const arrived = new Map<JourneyWorld, ArrivedArt>();

export async function loadJourneyWorld(world: JourneyWorld): Promise<void> {
  const { look, props, movers } = await LOADERS[world]();
  if (arrived.has(world)) return;
  const looks = [look, ...(look.regions ?? [])].map((region) => ({
    ...look,
    ...region,
    propOverrides: { ...look.propOverrides, ...props, ...(region !== look && region.propOverrides) },
  }));
  arrived.set(world, { look: looks[0]!, looks, props, movers });
  addFlyerWorld(world, look);
}

export async function loadJourneyWorlds(): Promise<void> {
  await Promise.all(JOURNEY_WORLD_NAMES.map(loadJourneyWorld));
}

export function hasJourneyWorld(world: JourneyWorld): boolean {
  return arrived.has(world);
}

/** Until a world arrives, the first that did stands in for it. */
export function journeyArt(world: JourneyWorld): ArrivedArt {
  return arrived.get(world) ?? arrived.values().next().value!;
}
