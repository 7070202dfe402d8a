// A recorded sortie's crash or boss fight, as footage for a clip.
import { AFTERMATH_TICKS, flightClipName, leadUpTo } from '#flyer/share/footage.ts';
import type { Outfit } from '#flyer/view/plane/outfits.ts';
import type { Footage, Services } from '#platform/screen.ts';
import { footageOf, type TickSpan } from '#sharing/footage.ts';
import { FLIGHT_TICKS_PER_SECOND } from '#sim/flyer/index.ts';
import { Match } from '#sim/match/match.ts';
import { loadRapier } from '#sim/physics/rapier.ts';
import type { Claim } from '#sim/replay/format.ts';
import { readRecordedMatch } from '#sim/replay/verify.ts';
import { TICKS_PER_YIELD } from '#sim/replay/work.ts';
import { SORTIE, type SortieMatch } from '#sim/sortie/game.ts';
import type { Enemy } from '#sim/sortie/state.ts';
import { SortiePresenter } from '#sortie/presenter.ts';

/** Of a longer fight, the clip shows the end. */
const MAX_FIGHT_TICKS = 20 * FLIGHT_TICKS_PER_SECOND;

/** Plays up to a tick. A crash there is later than any boss that was already gone, and so comes first. */
export function* findFight(match: SortieMatch, claim: Claim, tick: number): Generator<number, TickSpan> {
  let fight: { readonly boss: Enemy; readonly from: number; end?: number } | undefined;
  while (match.tick < tick && !match.ended) {
    match.step();
    for (const event of match.sim.events) {
      const news = event.type === 'boss' ? event.news : event.type;
      if (!('enemy' in event)) continue;
      if (news === 'arrived') fight = { boss: event.enemy, from: match.tick };
      else if (event.enemy === fight?.boss && (news === 'destroyed' || news === 'escaped'))
        fight.end = match.tick;
    }
    if (match.tick % TICKS_PER_YIELD === 0) yield match.tick / tick;
  }
  const latest = leadUpTo(claim, tick);
  if (!fight || (fight.end !== undefined && match.sim.finished)) return latest;
  const to = fight.end === undefined ? latest.to : fight.end + AFTERMATH_TICKS;
  return { from: Math.max(Math.min(fight.from, latest.from), to - MAX_FIGHT_TICKS), to };
}

/** Throws a FileError. */
export async function filmSortie(
  services: Services,
  claim: Claim,
  tick: number,
  outfit: Outfit,
): Promise<Footage> {
  const match = Match.playback(SORTIE, await loadRapier(), readRecordedMatch(SORTIE, claim));
  const search = findFight(match, claim, tick);
  return footageOf(flightClipName(claim), match, search, () => new SortiePresenter(services, match, outfit));
}
