import { cupShot, type GolfFocus } from '#golf/presenter.ts';
import type { RoundPlayback } from './playback.ts';

/** What the presenter looks at in a playback: by default, the ball whose turn it is. */
export function replayFocus(playback: RoundPlayback, player = playback.match.sim.state.player): GolfFocus {
  const { match, heading, comingStrike } = playback;
  const { hole, state } = match.sim;
  const { status, position } = state.hole.balls[player]!;
  const shot = status === 'holed' ? cupShot(hole, position) : ({ type: 'follow' } as const);
  return { player, shot, facing: heading, aim: comingStrike?.heading };
}
