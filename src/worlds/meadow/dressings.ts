import type { HoleDressings } from '#golf/view/world.ts';

/** In the order of play. A hole downloads only the file that holds its landmark. */
export const MEADOW_DRESSINGS: HoleDressings = {
  '80ee2423': async () => (await import('./landmarks/farmyard.ts')).COCKEREL_AT_DAWN,
  '70c4a222': async () => (await import('./landmarks/farmyard.ts')).PAINTED_WAGON,
  '7a185865': async () => (await import('./landmarks/farmyard.ts')).RED_BARN,
  '00a02fa4': async () => (await import('./landmarks/fields.ts')).SCARECROW_FIELD,
  b08d384f: async () => (await import('./landmarks/fields.ts')).GIANT_DUCK,
  dd22def0: async () => (await import('./landmarks/fields.ts')).MILL_WHEEL,
  '2bb2664d': async () => (await import('./landmarks/fields.ts')).MINER_MOLE,
  cea47549: async () => (await import('./landmarks/fields.ts')).HILLTOP_STONES,
  '224d6567': async () => (await import('./landmarks/fields.ts')).WISHING_WELL,
  '3475f169': async () => (await import('./landmarks/gardens.ts')).ROSE_GARDEN,
  '631b47f3': async () => (await import('./landmarks/gardens.ts')).GIANT_RABBIT,
  dbb3b166: async () => (await import('./landmarks/gardens.ts')).TOPIARY_WALK,
  '8ef53dfd': async () => (await import('./landmarks/gardens.ts')).CHAPEL_VANE,
  '8462bf52': async () => (await import('./landmarks/gardens.ts')).BROOK_BRIDGE,
  '051eeaa1': async () => (await import('./landmarks/fair.ts')).BIG_WHEEL,
  '0186b241': async () => (await import('./landmarks/fair.ts')).BEE_TERRACES,
  '4f4acab6': async () => (await import('./landmarks/fair.ts')).MARBLE_FOLLY,
  bb87c3a6: async () => (await import('./landmarks/fair.ts')).HARVEST_FAIR,
};
