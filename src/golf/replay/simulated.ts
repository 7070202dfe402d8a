import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import type { GolfCommand } from '#sim/golf/rules/commands.ts';
import type { GolfEvent } from '#sim/golf/rules/events.ts';
import { GOLF } from '#sim/golf/rules/game.ts';
import { Round } from '#sim/golf/rules/round.ts';
import { copyState, type HoleState, type RoundState } from '#sim/golf/rules/state.ts';
import { GOLF_RULE_VERSIONS } from '#sim/golf/rules/versions.ts';
import type { GolfTuning } from '#sim/golf/tuning.ts';
import type { Rapier } from '#sim/physics/rapier.ts';
import type { Claim } from '#sim/replay/format.ts';
import { Playback, type Tape } from '#sim/replay/playback.ts';
import { readRecordedMatch } from '#sim/replay/verify.ts';
import { RoundReel } from './reel.ts';

interface Bookmark {
  readonly state: RoundState;
  readonly tuning: GolfTuning;
}

/** A round played again from its commands. It notes the start of each hole, so that a rewind costs one hole at most. */
export class SimulatedRound extends RoundReel {
  readonly #rapier: Rapier;
  readonly #tape: Tape<GolfCommand>;
  readonly #bookmarks: Bookmark[] = [];
  #playback: Playback<GolfCommand, Round>;

  /** Throws a FileError. */
  constructor(rapier: Rapier, claim: Claim) {
    const play = readRecordedMatch(GOLF, claim);
    super(claim, play.setup.holes.length);
    this.#rapier = rapier;
    this.#tape = play;
    this.#playback = new Playback(GOLF.start(rapier, play.setup, play.tuning, play.rules), play);
    this.#mark();
  }

  get round(): Round {
    return this.#playback.sim;
  }

  get tick(): number {
    return this.round.tick;
  }

  get ended(): boolean {
    return this.#playback.ended;
  }

  get holeIndex(): number {
    return this.round.state.holeIndex;
  }

  get hole(): CompiledHole {
    return this.round.hole;
  }

  get state(): HoleState {
    return this.round.state.hole;
  }

  get player(): number {
    return this.round.state.player;
  }

  get events(): readonly GolfEvent[] {
    return this.round.events;
  }

  step(): void {
    this.#playback.step();
    // A stroke in a hole's very first tick leaves no moment of rest to go back to.
    if (
      this.holeIndex > this.#bookmarks.at(-1)!.state.holeIndex &&
      this.round.state.phase === 'aim' &&
      this.state.tick <= 1
    )
      this.#mark();
  }

  jumpToward(tick: number): void {
    const { state, tuning } = this.#bookmarks.findLast((bookmark) => bookmark.state.tick <= tick)!;
    if (state.tick <= this.tick && this.tick <= tick) return;
    this.dispose();
    this.#playback = new Playback(
      new Round(this.#rapier, this.round.setup, GOLF_RULE_VERSIONS[1]!, tuning, state),
      this.#tape,
    );
  }

  dispose(): void {
    this.round.dispose();
  }

  #mark(): void {
    this.#bookmarks.push({ state: copyState(this.round.state), tuning: { ...this.round.tuning } });
  }
}
