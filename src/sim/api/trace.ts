// Records a stroke's path and events, for the public API and the command line.
import { TICKS_PER_SECOND } from '#sim/golf/dimensions.ts';
import type { BallEvent, GolfEvent, MechanismEvent } from '#sim/golf/rules/events.ts';
import type { HoleSim } from '#sim/golf/rules/hole-sim.ts';
import type { HoleState } from '#sim/golf/rules/state.ts';
import { playStroke, type Stroke, type StrokeResult } from '#sim/golf/rules/stroke.ts';
import type { PuttEvent, PuttTrace } from './golf-types.ts';

/** The fields that mean something to a script. The rest are indices into the compiled hole. */
const DETAILS = ['speed', 'material', 'surface', 'stage', 'tile', 'on', 'open'] as const;

/** Outside a round, only a ball or a mechanism has events. */
function publicEvent(event: GolfEvent, seconds: number): PuttEvent {
  const { type, position } = event as BallEvent | MechanismEvent;
  const shown: Record<string, unknown> = { type, seconds, position: [position.x, position.y, position.z] };
  for (const name of DETAILS) {
    const value = (event as Record<string, unknown>)[name];
    // A rail has a tile of -1.
    if (value !== undefined && value !== -1) shown[name] = value;
  }
  return shown as unknown as PuttEvent;
}

/** Plays a stroke just as `playStroke` does, and only watches. */
export function traceStroke(sim: HoleSim, from: HoleState, stroke: Stroke): [StrokeResult, PuttTrace] {
  const path: PuttTrace['path'] = [[0, 0, 0, 0]];
  const events: PuttEvent[] = [];
  const played = playStroke(sim, from, stroke, ({ position }, all) => {
    const seconds = path.length / TICKS_PER_SECOND;
    path.push([seconds, position.x, position.y, position.z]);
    while (events.length < all.length) {
      const event = all[events.length]!;
      events.push(publicEvent(event, event.type === 'strike' ? 0 : seconds));
    }
  });
  // A mover may shift the ball during the wait, so only the strike knows where it started. A holed ball has none.
  const { x, y, z } = played.ball.position;
  path[0] = [0, ...(events[0]?.position ?? ([x, y, z] as const))];
  return [played, { path, events }];
}
