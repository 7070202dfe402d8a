import type { BallLook } from '#golf/view/balls/looks.ts';
import type { Moment } from '#platform/screen.ts';
import type { Claim } from '#sim/replay/format.ts';

/** The last stroke that was struck before a tick, if there is one. */
export function lastStroke(claim: Claim, looks: readonly BallLook[], before = Infinity): Moment | undefined {
  const index = claim.commands.findLastIndex(({ type, tick }) => type === 'strike' && tick < before);
  if (index < 0) return undefined;
  return async (services) => (await import('./footage.ts')).filmStroke(services, claim, index, looks);
}
