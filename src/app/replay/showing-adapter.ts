import type { ReplayView, Showing } from '#sharing/showing.ts';
import { Clock } from '#sim/match/clock.ts';
import type { Match } from '#sim/match/match.ts';

/** @deprecated It goes with `Showing`. */
export function asReplayView(showing: Showing | ReplayView): ReplayView {
  if ('match' in showing) return showing;
  const { reel, ticksPerSecond } = showing;
  const clock = new Clock(ticksPerSecond);
  const step = (): void => {
    reel.step();
    showing.ticked();
  };
  const match = {
    game: { ticksPerSecond },
    get tick() {
      return reel.tick;
    },
    get ended() {
      return reel.ended;
    },
    advance: (seconds: number, speed: () => number) =>
      clock.advance(seconds, step, () => (reel.ended ? 0 : speed())),
    seek(tick: number): boolean {
      reel.jumpToward(tick);
      while (reel.tick < tick && !reel.ended) reel.step();
      showing.cut();
      return true;
    },
    dispose() {},
  };
  return {
    match: match as unknown as Match,
    marks: showing.marks,
    caption: () => showing.caption,
    leastSpeed: () => reel.pace,
    presenter: {
      views: showing.views,
      dialSets: showing.dialSets,
      frame: (frame) =>
        showing.frame(frame.seconds, frame.realSeconds, reel.ended ? 1 : clock.alpha, frame.camera),
      qualityChanged: () => showing.qualityChanged(),
      showColliders() {},
      dispose: () => showing.dispose(),
    },
  };
}
