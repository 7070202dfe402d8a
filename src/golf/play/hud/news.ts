import type { Golfer } from '#golf/play/progress/party.ts';
import { DASH } from '#golf/play/round/dash.ts';
import type { Session } from '#golf/play/round/session.ts';
import { scoreKind, scoreName, starsFor } from '#golf/play/scores.ts';
import type { GolfEvent } from '#sim/golf/rules/events.ts';
import type { Banner } from './readout.ts';

export function strokesText(strokes: number): string {
  return `${strokes} ${strokes === 1 ? 'stroke' : 'strokes'}`;
}

/** The big words that an event deserves, if any. */
export function bannerFor(
  event: GolfEvent,
  session: Session,
  golfers: readonly Golfer[],
): Banner | undefined {
  if (!('position' in event && 'player' in event)) return undefined;
  const { par } = session.round.hole;
  const who = golfers.length > 1 ? `${golfers[event.player]!.name} · ` : '';
  if (event.type === 'out' && event.penalty)
    return { text: 'Lost ball', detail: `${who}+1 stroke`, kind: 'news' };
  if (event.type === 'limit')
    return { text: 'Stroke limit', detail: who + strokesText(event.strokes), kind: 'news' };
  if (event.type !== 'holed') return undefined;
  if (session.dash)
    return { text: 'In!', detail: `+${DASH.cupCoins} coins · +${DASH.cupSeconds} s`, kind: 'birdie' };
  const { strokes } = event;
  const stars = starsFor(strokes, par);
  return {
    text: scoreName(strokes, par) + (stars === 3 ? '!' : ''),
    detail: who + strokesText(strokes),
    kind: scoreKind(strokes, par),
    stars: session.setsRecords && !session.plan.date ? stars : undefined,
  };
}
