import type { HoleDressings } from '#golf/view/world.ts';

/** In the order of play. A hole downloads only the file that holds its landmark. */
export const AURORA_DRESSINGS: HoleDressings = {
  '994ff5ce': async () => (await import('./landmarks/animals.ts')).WALRUS_FLOE,
  '3ba72334': async () => (await import('./landmarks/toys.ts')).GILT_MIRROR,
  c38e89e5: async () => (await import('./landmarks/animals.ts')).BEAR_AT_THE_POLE,
  '3ff2f445': async () => (await import('./landmarks/toys.ts')).NEON_ARCADE,
  '91acbf20': async () => (await import('./landmarks/buildings.ts')).COMET_WATCH,
  '54799328': async () => (await import('./landmarks/buildings.ts')).SKI_FLYER,
  '676a4a84': async () => (await import('./landmarks/animals.ts')).BIG_CATCH,
  ca542cf1: async () => (await import('./landmarks/animals.ts')).WHITE_HARE,
  '843b6f83': async () => (await import('./landmarks/animals.ts')).REINDEER_SLEIGH,
  '2d5d7f6a': async () => (await import('./landmarks/buildings.ts')).GEMINI,
  d5804a0d: async () => (await import('./landmarks/toys.ts')).GIANT_MAGNET,
  '4f58bbd1': async () => (await import('./landmarks/buildings.ts')).PALACE_OF_ICE,
  '157033d9': async () => (await import('./landmarks/toys.ts')).SNOWMAN_IN_A_GALE,
  '900dba2e': async () => (await import('./landmarks/toys.ts')).SKATER_ON_A_BOX,
  b70cc70d: async () => (await import('./landmarks/toys.ts')).MELTING_HOURGLASS,
  e917c9f6: async () => (await import('./landmarks/buildings.ts')).LAUNCH_PAD,
  '116cb3d4': async () => (await import('./landmarks/buildings.ts')).GEODE,
  fac0eb52: async () => (await import('./landmarks/buildings.ts')).CHURCH_OF_LIGHTS,
};
