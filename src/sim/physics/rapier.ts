import type RAPIER from '@dimforge/rapier3d-compat';

/** The started module. Simulations take it as an argument, so the title can run before it has loaded. */
export type Rapier = typeof RAPIER;

let starting: Promise<Rapier> | undefined;
let started: Rapier | undefined;

async function start(): Promise<Rapier> {
  const { default: rapier } = await import('@dimforge/rapier3d-compat');
  await rapier.init();
  started = rapier;
  return rapier;
}

/** Safe to call often: Rapier starts once, and a failed download can be tried again. */
export function loadRapier(): Promise<Rapier> {
  starting ??= start().catch((error: unknown) => {
    starting = undefined;
    throw error;
  });
  return starting;
}

/** Undefined until `loadRapier` has finished. */
export function startedRapier(): Rapier | undefined {
  return started;
}
