import { wakeMaterialLab } from '#lab/materials/wake.ts';
import type { Services } from '#platform/screen.ts';
import { Dials } from '#tuning/dials.ts';
import { TuningSession } from '#tuning/session.ts';
import { KEPT_DIALS } from './kept-dials.ts';
import { TUNABLE_SETS } from './tunable-sets.ts';

let session: TuningSession | undefined;

/** The page's one session, which the panel and a shared tuning both work on. */
export function tuningSession(services: Services): TuningSession {
  if (session) return session;
  const made = new TuningSession(new Dials(services.tunables, TUNABLE_SETS), KEPT_DIALS.read());
  const keep = (): void => KEPT_DIALS.write(made.kept);
  made.watch(keep);
  // The store drops its oldest entries, so this one is written last of all.
  window.addEventListener('pagehide', keep);
  session = made;
  return made;
}

/** Finishes need the material lab, which otherwise comes only with the panel. Call it when dials are set without that. */
export function showFinishes(services: Services): Promise<void> {
  return wakeMaterialLab(services, TUNABLE_SETS);
}
