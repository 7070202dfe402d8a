import { formatCount, formatDistance } from '#flyer/play/figures.ts';
import { commonNotes, formatClock } from '#sharing/notes.ts';
import { isRecord } from '#sim/files/format.ts';
import { TICKS_A_SECOND } from '#sim/flyer/index.ts';
import type { Claim } from '#sim/replay/format.ts';
import type { ResultFacts } from '#ui/result-card.ts';

/** The parts of a flight's setup that any rules have. */
export function flightIn({ setup }: Claim): { seed: string; pair: boolean } {
  const { seed, players } = isRecord(setup) ? setup : ({} as Record<string, unknown>);
  return { seed: typeof seed === 'string' ? seed : '', pair: players === 2 };
}

/** A replay does not state its `distance`, so only a flight just flown has one. */
export function summariseFlight(claim: Claim, distance?: number): ResultFacts {
  const { seed, pair } = flightIn(claim);
  const time = `${formatClock(claim.result.ticks / TICKS_A_SECOND)} in the air`;
  return {
    game: claim.mode === 'sortie' ? 'Sortie' : 'Flyer',
    place: seed,
    score: formatCount(claim.result.score),
    unit: 'points',
    detail: distance === undefined ? time : `${formatDistance(distance)} · ${time}`,
    notes: [
      ...commonNotes(claim),
      ...(claim.mode === 'calm' ? ['Calm: no fuel, no crashes'] : []),
      ...(pair ? ['Best of 2 players'] : []),
    ],
  };
}
