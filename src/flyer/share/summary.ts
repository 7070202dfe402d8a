import { formatCount, formatDistance } from '#flyer/text/figures.ts';
import { i18n } from '#i18n/i18n.ts';
import { commonNotes, formatClock } from '#sharing/notes.ts';
import { isRecord } from '#sim/files/format.ts';
import { FLIGHT_TICKS_PER_SECOND } from '#sim/flyer/index.ts';
import type { Claim } from '#sim/replay/format.ts';
import type { ResultFacts } from '#ui/result-picture.ts';

/** The parts of a flight's setup that any rules have. */
export function claimedSetup({ setup }: Claim): { seed: string; pair: boolean } {
  const { seed, players } = isRecord(setup) ? setup : ({} as Record<string, unknown>);
  return { seed: typeof seed === 'string' ? seed : '', pair: players === 2 };
}

/** A replay does not state its `distance`, so only a flight just flown has one. */
export function summariseFlight(claim: Claim, distance?: number): ResultFacts {
  const { seed, pair } = claimedSetup(claim);
  const { score, ticks } = claim.result;
  const time = formatClock(ticks / FLIGHT_TICKS_PER_SECOND);
  const calm = claim.mode === 'calm';
  const facts = {
    game:
      claim.mode === 'sortie'
        ? i18n._('Sortie')
        : claim.mode === 'journey'
          ? i18n._('Journey')
          : i18n._('Flyer'),
    place: seed,
    score: formatCount(score),
    unit: i18n._('{score, plural, one {point} other {points}}', { score }),
    detail:
      distance === undefined
        ? i18n._('{time} in the air', { time })
        : i18n._('{distance} · {time} in the air', { distance: formatDistance(distance), time }),
    notes: [
      ...commonNotes(claim),
      ...(calm ? [i18n._('Calm: no fuel, no crashes')] : []),
      ...(pair
        ? [i18n._('{players, plural, one {Best of # player} other {Best of # players}}', { players: 2 })]
        : []),
    ],
  };
  // A calm flight has no score, unless it is a race or of the first rules.
  if (!calm || score > 0) return facts;
  return {
    ...facts,
    unscored: true,
    score: time,
    unit: i18n._('in the air'),
    detail: distance === undefined ? i18n._('Calm') : formatDistance(distance),
  };
}
