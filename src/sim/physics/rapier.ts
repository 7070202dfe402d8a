import type RAPIER from '@dimforge/rapier3d-compat';

/** The started module. Simulations take it as an argument, so the title can run before it has loaded. */
export type Rapier = typeof RAPIER;

let starting: Promise<Rapier> | undefined;
let started: Rapier | undefined;

/** Some browsers remember a failed import, and name its address in the error. Another query makes it a new one. */
let failed: { readonly address: string; readonly tries: number } | undefined;

async function importRapier(): Promise<{ default: Rapier }> {
  try {
    return await (failed
      ? import(/* @vite-ignore */ `${failed.address}?retry=${failed.tries}`)
      : import('@dimforge/rapier3d-compat'));
  } catch (error) {
    const address = /https?:[^\s?]+\.js/.exec(String(error))?.[0];
    if (address) failed = { address, tries: (failed?.tries ?? 0) + 1 };
    throw error;
  }
}

async function start(): Promise<Rapier> {
  const { default: rapier } = await importRapier();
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
