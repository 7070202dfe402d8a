import type { Claim } from '#sim/replay/format.ts';

export function hasCommand({ commands }: Claim, type: string): boolean {
  return commands.some((command) => command.type === type);
}

/** What a friend should know of any score before trying to beat it. */
export function commonNotes(claim: Claim): string[] {
  return Object.keys(claim.tuning).length > 0 || hasCommand(claim, 'tune') ? ['Changed physics'] : [];
}

export function formatClock(seconds: number): string {
  return `${Math.floor(seconds / 60)}:${String(Math.floor(seconds % 60)).padStart(2, '0')}`;
}

/** `lead` is how much better the player did than the challenge. */
export function describeOutcome(lead: number, target: string): string {
  if (lead === 0) return `You tied the challenge: ${target}`;
  return lead > 0 ? `You beat the challenge of ${target}!` : `The challenge stands: ${target}`;
}
