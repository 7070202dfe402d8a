// Golf in the replay viewer.
import { GolfPresenter } from '#golf/presenter.ts';
import { PLAYER_LOOKS } from '#golf/view/balls/looks.ts';
import { i18n } from '#i18n/i18n.ts';
import type { Services } from '#platform/screen.ts';
import type { ReplayView } from '#sharing/replay-handler.ts';
import { Dash } from '#sim/golf/rules/dash.ts';
import type { GolfSimulation } from '#sim/golf/rules/simulation.ts';
import type { Rapier } from '#sim/physics/rapier.ts';
import type { Claim } from '#sim/replay/format.ts';
import { replayFocus } from './focus.ts';
import { lastStroke } from './moment.ts';
import { RoundPlayback } from './playback.ts';

function captionOf(sim: GolfSimulation): string {
  const {
    holeIndex,
    player,
    hole: { balls },
  } = sim.state;
  const hole = holeIndex + 1;
  if (sim instanceof Dash) {
    return i18n._(
      'Hole {hole, number} · {coins, plural, one {# coin} other {# coins}} · {seconds, number} s left',
      {
        hole,
        coins: sim.coins,
        seconds: Math.ceil(sim.secondsLeft),
      },
    );
  }
  const values = { hole, par: sim.hole.par, player: player + 1, strokes: balls[player]!.strokes };
  return balls.length > 1
    ? i18n._(
        'Hole {hole, number} · Par {par, number} · Player {player, number} · {strokes, plural, one {# stroke} other {# strokes}}',
        values,
      )
    : i18n._(
        'Hole {hole, number} · Par {par, number} · {strokes, plural, one {# stroke} other {# strokes}}',
        values,
      );
}

/** Throws a FileError. */
export async function openRoundReplay(services: Services, rapier: Rapier, claim: Claim): Promise<ReplayView> {
  const playback = new RoundPlayback(rapier, claim);
  const { match } = playback;
  const looks = PLAYER_LOOKS.slice(0, match.sim.state.order.length);
  const presenter = new GolfPresenter(services, match, looks, () => replayFocus(playback));
  await presenter.showHole();
  return {
    match,
    presenter,
    marks: playback.holeStarts,
    caption: () => captionOf(match.sim),
    leastSpeed: () => playback.skipSpeed,
    moment: (tick) => lastStroke(claim, looks, tick),
  };
}
