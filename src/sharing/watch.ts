import type { Services } from '#platform/screen.ts';
import type { Claim } from '#sim/replay/format.ts';

/** Opens the replay viewer over the present screen. */
export function watchReplay({ push }: Pick<Services, 'push'>, claim: Claim): void {
  push('#/replay', claim);
}
