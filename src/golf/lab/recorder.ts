import type { LocalRound } from '#golf/play/round/local-round.ts';
import { Rerun } from '#golf/play/round/rerun.ts';
import type { GolfMatch } from '#sim/golf/rules/simulation.ts';
import { type GolfTuning, physicsOn } from '#sim/golf/tuning.ts';
import { StrokeTrace } from './trace.ts';

/** The physics in effect. A dash and a party's round each hold a plain round. */
function physicsOf({ sim, tuning }: GolfMatch): GolfTuning {
  const holder = ('round' in sim ? sim.round : sim) as { readonly tuning?: GolfTuning };
  return holder.tuning ?? physicsOn(sim.hole, tuning);
}

/** Keeps the measurements of the latest stroke that was seen. */
export class StrokeRecorder {
  #latest: StrokeTrace | undefined;
  /** The latest that was seen to its end. */
  #whole: StrokeTrace | undefined;
  #recording = false;

  get trace(): StrokeTrace | undefined {
    return this.#latest;
  }

  /** Whether the stroke is still under way. */
  get recording(): boolean {
    return this.#recording;
  }

  ticked(match: GolfMatch): void {
    const { hole, state, events } = match.sim;
    const newHole = events.findLastIndex(({ type }) => type === 'hole');
    if (newHole >= 0) this.interrupt();
    // A stroke whose hole was left in the same tick has nothing to measure.
    for (const event of events.slice(newHole + 1)) {
      if (event.type !== 'strike') continue;
      this.#latest = new StrokeTrace(hole, event.player);
      this.#recording = true;
    }
    if (!this.#recording) return;
    this.#latest!.add(state.hole, events, physicsOf(match));
    this.#recording = !this.#latest!.ended;
    if (!this.#recording) this.#whole = this.#latest;
  }

  /** A stroke that is cut short, as a replay that is skipped is, gives way to the last whole one. */
  interrupt(): void {
    if (this.#recording) this.#latest = this.#whole ?? this.#latest;
    this.#recording = false;
  }

  /** Plays the round's latest stroke again, as far as it has got, since it was struck before anything measured it. */
  catchUp(local: LocalRound): void {
    if (!local.stroke || !local.hasPhysics) return;
    const { match, stroke } = new Rerun(local, local.stroke);
    const lastTick = local.stroke.ended ? Infinity : local.match.tick;
    match.listen({ ticked: () => this.ticked(match) });
    while (!stroke.ended && !match.ended && match.tick < lastTick) match.step();
    match.dispose();
  }
}
