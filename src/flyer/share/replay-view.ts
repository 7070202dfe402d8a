// A recorded flight of any mode, as the replay viewer shows it.
import { FlyerPresenter } from '#flyer/presenter.ts';
import { formatDistance } from '#flyer/text/figures.ts';
import { FIRST_OUTFIT } from '#flyer/view/plane/outfits.ts';
import { i18n } from '#i18n/i18n.ts';
import type { Services } from '#platform/screen.ts';
import type { ReplayView } from '#sharing/replay-handler.ts';
import { attempt } from '#sim/files/attempt.ts';
import type { Plane } from '#sim/flyer/index.ts';
import { isCalm, potValue } from '#sim/flyer/journey/state.ts';
import type { Command, Game, Simulation } from '#sim/match/game.ts';
import { Match } from '#sim/match/match.ts';
import type { Rapier } from '#sim/physics/rapier.ts';
import type { Claim } from '#sim/replay/format.ts';
import { readRecordedMatch } from '#sim/replay/verify.ts';
import { playFlightPath } from './path-flight.ts';

/** Gives nothing if the claim's mode or rules are unknown, or its setup or commands are malformed. */
export function playFlightCommands<Setup, C extends Command, Sim extends Simulation<C>>(
  game: Game<Setup, C, Sim>,
  rapier: Rapier,
  claim: Claim,
): Match<Setup, C, Sim> | undefined {
  if (claim.mode !== game.mode || !game.rulesVersions.includes(claim.rules)) return undefined;
  const recorded = attempt(() => readRecordedMatch(game, claim)).value;
  return recorded && Match.playback(game, rapier, recorded);
}

function caption([first, second]: readonly Plane[]): string {
  const { score } = first!;
  const distance = formatDistance(Math.max(first!.furthest, second?.furthest ?? 0));
  if (isCalm(first!)) return distance;
  const gamble = first!.journey?.gamble;
  if (gamble && !second) {
    const values = { score, atRisk: potValue(gamble), distance };
    return i18n._('{score, number} banked · {atRisk, number} at risk · {distance}', values);
  }
  return second
    ? i18n._('{score, number} to {other, number} points · {distance}', {
        score,
        other: second.score,
        distance,
      })
    : i18n._('{score, plural, one {# point} other {# points}} · {distance}', { score, distance });
}

export function flightReplayView(match: Match, presenter: FlyerPresenter): ReplayView {
  return {
    match,
    presenter,
    marks: [],
    caption: () => caption(presenter.flight.planes),
    leastSpeed: () => 1,
  };
}

/** The plane alone, over open sea, and with no score. */
export function pathReplayView(services: Services, rapier: Rapier, claim: Claim): ReplayView {
  const match = playFlightPath(rapier, claim);
  const presenter = FlyerPresenter.create(services, match, [FIRST_OUTFIT]);
  presenter.view.showScenery(false);
  return {
    ...flightReplayView(match, presenter),
    caption: () => formatDistance(match.sim.planes[0]!.furthest),
  };
}
