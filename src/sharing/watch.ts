import type { Services } from '#platform/screen.ts';
import type { Claim } from '#sim/replay/format.ts';

const VIEWER_ADDRESS = '#/replay';

/** A replay is too large for an address, so it rides in the history's entry, where it outlasts a reload. */
export function watchReplay({ go, notify }: Pick<Services, 'go' | 'notify'>, claim: Claim): void {
  try {
    history[location.hash === VIEWER_ADDRESS ? 'replaceState' : 'pushState']({ claim }, '', VIEWER_ADDRESS);
  } catch {
    notify('This replay is too large for this browser to show.');
    return;
  }
  go(VIEWER_ADDRESS);
}

export function watchedReplay(): Claim | undefined {
  return history.state?.claim;
}
