import type { HoleDressings } from '#golf/view/world.ts';

/** In the order of play. A hole downloads only the file that holds its landmark. */
export const HARBOUR_DRESSINGS: HoleDressings = {
  '7239aa3f': async () => (await import('./landmarks/ships.ts')).SHIPYARD,
  a721b0bb: async () => (await import('./landmarks/ships.ts')).RED_TUG,
  '54ff2ac7': async () => (await import('./landmarks/seaside.ts')).KITE_FESTIVAL,
  '5b9ea062': async () => (await import('./landmarks/ships.ts')).OCEAN_LINER,
  a0cab333: async () => (await import('./landmarks/docks.ts')).CONTAINER_YARD,
  '39cf37d9': async () => (await import('./landmarks/docks.ts')).ANCHOR_MONUMENT,
  e696875f: async () => (await import('./landmarks/ships.ts')).STEAM_FERRY,
  '0725a3a1': async () => (await import('./landmarks/seaside.ts')).PIER_CAROUSEL,
  '0a96b561': async () => (await import('./landmarks/ships.ts')).MAN_OF_WAR,
  c4000b14: async () => (await import('./landmarks/seaside.ts')).SANDBANK_CASTLE,
  b862d6a3: async () => (await import('./landmarks/docks.ts')).KEEPERS_LOCK,
  e0de3caf: async () => (await import('./landmarks/docks.ts')).BRICK_WAREHOUSE,
  '5d3a73cf': async () => (await import('./landmarks/monsters.ts')).SPOUTING_WHALE,
  '1188f63b': async () => (await import('./landmarks/seaside.ts')).SMUGGLERS_SKULL,
  '77e223c7': async () => (await import('./landmarks/docks.ts')).SHUNTER,
  '7434bbd0': async () => (await import('./landmarks/monsters.ts')).RISING_KRAKEN,
  b86d3daf: async () => (await import('./landmarks/seaside.ts')).LOBSTER_STALL,
  '8ed8d0d1': async () => (await import('./landmarks/lighthouse.ts')).GREAT_LIGHT,
};
