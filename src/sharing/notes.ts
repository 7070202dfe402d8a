// Words that every game's shared results have in common.
import { formatNumber } from '#i18n/format.ts';
import { i18n } from '#i18n/i18n.ts';
import type { Claim } from '#sim/replay/format.ts';

export function hasCommand({ commands }: Claim, type: string): boolean {
  return commands.some((command) => command.type === type);
}

/** What a friend should know of any score before trying to beat it. */
export function commonNotes(claim: Claim): string[] {
  const tuned = Object.keys(claim.tuning).length > 0 || hasCommand(claim, 'tune');
  const chips = Reflect.get(Object(claim.setup), 'chips') === true;
  return [tuned && i18n._('Changed physics'), chips && i18n._('Chips and spin')].filter(
    (note) => note !== false,
  );
}

/** Such as "1:05". */
export function formatClock(seconds: number): string {
  return `${formatNumber(Math.floor(seconds / 60))}:${formatNumber(Math.floor(seconds % 60), 0, { minimumIntegerDigits: 2 })}`;
}

/** `lead` is how much better the player did than the challenge. */
export function describeOutcome(lead: number, target: string): string {
  if (lead === 0) return i18n._('You tied the challenge: {target}', { target });
  return lead > 0
    ? i18n._('You beat the challenge of {target}!', { target })
    : i18n._('The challenge stands: {target}', { target });
}
