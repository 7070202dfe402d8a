import type { Outfit } from '#flyer/view/plane/outfits.ts';
import type { Moment } from '#platform/screen.ts';
import type { Claim } from '#sim/replay/format.ts';

/** The crash or the last boss fight of a sortie, up to a tick. With neither, it is the last few seconds. */
export function sortieMoment(claim: Claim, outfit: Outfit, tick = claim.result.ticks): Moment | undefined {
  if (tick === 0) return undefined;
  return async (services) => (await import('./footage.ts')).filmSortie(services, claim, tick, outfit);
}
