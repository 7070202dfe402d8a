// A bot's part in a round. It plays the obvious stroke along the route, and tries nothing out, so it costs little.
import type { MatchFeed } from '#protocol/match-feed.ts';
import type { RoomClient } from '#protocol/room-client.ts';
import { SharedHoleRound } from '#server/rooms/simulation/shared-holes.ts';
import { nextBetween, nextNormal } from '#sim/core/random.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import { TICKS_PER_SECOND } from '#sim/golf/dimensions.ts';
import { type GolfCommand, strikeCommand } from '#sim/golf/rules/commands.ts';
import { GOLF } from '#sim/golf/rules/game.ts';
import { HoleSim } from '#sim/golf/rules/hole-sim.ts';
import type { Round } from '#sim/golf/rules/round.ts';
import type { GolfSetup } from '#sim/golf/rules/setup.ts';
import type { GolfMatch } from '#sim/golf/rules/simulation.ts';
import { totalStrokes } from '#sim/golf/rules/turns.ts';
import { ShotSampler } from '#sim/golf/solver/shot-sampler.ts';
import { ShotSimulator } from '#sim/golf/solver/shot-simulator.ts';
import { Match } from '#sim/match/match.ts';
import type { Send } from '#sim/match/sources.ts';
import type { Rapier } from '#sim/physics/rapier.ts';
import { type BotPlayer, type BotStyle, catchUp } from './player.ts';

const AIM_ERROR_DEGREES = 1;
const SPEED_ERROR = 0.04;

const SHARED_GOLF: typeof GOLF = {
  ...GOLF,
  start: (rapier, setup, _, version) => new SharedHoleRound(rapier, setup, version),
};

const simulators = new WeakMap<CompiledHole, ShotSimulator>();

/** It holds the hole's route, which takes a while to plan. It is never asked to simulate. */
function simulatorFor(rapier: Rapier, hole: CompiledHole): ShotSimulator {
  if (!simulators.has(hole)) {
    const sim = new HoleSim(rapier, hole);
    sim.dispose();
    simulators.set(hole, new ShotSimulator(sim));
  }
  return simulators.get(hole)!;
}

export class BotGolfer implements BotPlayer {
  readonly #match: GolfMatch<Round>;
  readonly #client: RoomClient;
  readonly #feed: MatchFeed;
  readonly #rapier: Rapier;
  readonly #style: BotStyle;
  readonly #stop: () => void;
  #nextStroke: number;

  constructor(client: RoomClient, feed: MatchFeed, rapier: Rapier, style: BotStyle) {
    const { setup, rules } = feed.header;
    this.#match = new Match(SHARED_GOLF, rapier, { setup: setup as GolfSetup, rules });
    this.#client = client;
    this.#feed = feed;
    this.#rapier = rapier;
    this.#style = style;
    this.#stop = feed.drive(this.#match);
    catchUp(this.#match, feed);
    // Planning the first stroke is part of loading, so that it does not hold up other bots' strokes.
    this.#obviousStroke();
    this.#nextStroke = this.#tickAfter(nextBetween(style.random, 0, 1));
    this.#match.addSource({ players: [feed.player], poll: (send) => this.#act(send) });
  }

  advance(seconds: number): void {
    this.#match.advance(seconds, () => Number(this.#hasControls || this.#match.tick < this.#feed.through));
  }

  finalScores(): number[] {
    catchUp(this.#match, this.#feed);
    return this.#feed.header.seats.map((_, player) => totalStrokes(this.#match.sim.state, player));
  }

  dispose(): void {
    this.#stop();
    this.#match.dispose();
  }

  get #hasControls(): boolean {
    const { player, phase } = this.#match.sim.state;
    return (
      this.#client.state.settings.play === 'together' || (player === this.#feed.player && phase !== 'holed')
    );
  }

  #tickAfter(waits: number): number {
    return this.#match.tick + waits * (this.#style.every ?? 0.5) * TICKS_PER_SECOND;
  }

  #act(send: Send<GolfCommand>): void {
    const { tick, state } = this.#match.sim;
    const { random, struck } = this.#style;
    if (tick < this.#feed.through || !this.#hasControls) return;
    if (state.phase === 'holed' && this.#client.state.round!.hole > state.holeIndex) {
      send({ type: 'next-hole' });
      this.#nextStroke = this.#tickAfter(nextBetween(random, 0, 1));
    } else if ((state.phase === 'aim' || state.phase === 'power') && tick >= this.#nextStroke) {
      const { speed, heading } = this.#obviousStroke();
      send(
        strikeCommand(
          speed * (1 + SPEED_ERROR * nextNormal(random)),
          heading + AIM_ERROR_DEGREES * nextNormal(random),
        ),
      );
      this.#nextStroke = this.#tickAfter(1);
      struck?.();
    }
  }

  #obviousStroke(): { speed: number; heading: number } {
    const { hole, state, ball } = this.#match.sim;
    return new ShotSampler(simulatorFor(this.#rapier, hole), { ...state.hole, balls: [ball] }).next();
  }
}
