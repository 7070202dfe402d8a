import type { Outfit } from '#flyer/view/plane/outfits.ts';
import type { Moment } from '#platform/screen.ts';
import type { Claim } from '#sim/replay/format.ts';

/** The seconds of a flight that lead up to a tick: by default, to its crash or to where it now is. */
export function flightMoment(
  claim: Claim,
  outfits: readonly Outfit[],
  tick = claim.result.ticks,
): Moment | undefined {
  if (tick === 0) return undefined;
  return async (services) => (await import('./footage.ts')).filmFlight(services, claim, tick, outfits);
}
