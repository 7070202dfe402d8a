import type { App } from '#app/app.ts';
import { findLink } from '#sim/files/link-text.ts';
import { type Arrival, listenForArrivals } from '#ui/arrivals.ts';

function isOurs(arrival: Arrival): boolean {
  return (
    typeof arrival !== 'string' || /"birdie.(course|replay)/i.test(arrival) || findLink(arrival) !== undefined
  );
}

async function open(app: App, arrival: Arrival): Promise<void> {
  // A replay opens over the game, which must not be running when the player returns to it.
  app.setPaused(true);
  const { openArrival, showOpenDialog } = await import('./open-dialog.tsx');
  const problem = await openArrival(app.services, arrival);
  if (problem) showOpenDialog(app.services, problem);
}

/** A file or a link may be dropped or pasted on any screen. The readers are downloaded only then. */
export function openArrivals(app: App): void {
  listenForArrivals((arrival, inField) => {
    const wanted = isOurs(arrival) && !(inField && typeof arrival === 'string');
    if (wanted) open(app, arrival);
    return wanted;
  });
}
