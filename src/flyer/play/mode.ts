// The flyer's side of the phase controller: what each attempt flies, and against which ghost.
import { offerGhost, savedGhost } from '#flyer/career/ghosts.ts';
import { type FlightResult, flightResultSchema, saveFlightResult } from '#flyer/career/result.ts';
import { LocalFlyerPilot } from '#flyer/controls/flight-controls.ts';
import { claimedSetup } from '#flyer/share/summary.ts';
import type { TuningChanges } from '#sim/core/tuning.ts';
import type { FlightMatch, FlightSetup, FlyerCommand } from '#sim/flyer/index.ts';
import { Match, type RecordedMatch } from '#sim/match/match.ts';
import type { Rapier } from '#sim/physics/rapier.ts';
import { ChartSampler } from './chart-sampler.ts';
import type { KeptFlight } from './kept-flight.ts';
import type { PhaseServices, PlayMode } from './phases.ts';
import { FLYER_MODES, type FlightPlan, isRanked, planFor } from './plan.ts';

/** A friend's verified flight. */
export interface FlightChallenge {
  readonly recorded: RecordedMatch<FlightSetup, FlyerCommand>;
  readonly score: number;
  /** Opens it again. */
  readonly address: string;
}

export interface FlyerAttempt {
  readonly plan: FlightPlan;
  readonly match: FlightMatch;
  /** The challenge, or else the player's best flight on this seed. It plays one tick for each of the match's. */
  readonly ghost: FlightMatch | undefined;
  readonly challenge: FlightChallenge | undefined;
  /** One for each player. */
  readonly samplers: readonly ChartSampler[];
}

export class FlyerMode implements PlayMode<FlyerAttempt, FlightResult> {
  readonly pilots: readonly LocalFlyerPilot[];
  readonly resultSchema = flightResultSchema;
  /** What the next attempt flies. It may change, but not its number of players. */
  plan: FlightPlan;
  readonly #services: PhaseServices;
  readonly #rapier: Rapier;
  readonly #firstPlan: FlightPlan;
  readonly #challenge: FlightChallenge | undefined;

  /** A challenge holds for as long as `plan` is the one that is flown. */
  constructor(services: PhaseServices, rapier: Rapier, plan: FlightPlan, challenge?: FlightChallenge) {
    const { players } = FLYER_MODES[plan.mode];
    this.pilots = Array.from(
      { length: players },
      (_, player) => new LocalFlyerPilot(services, player, players),
    );
    this.plan = this.#firstPlan = plan;
    this.#services = services;
    this.#rapier = rapier;
    this.#challenge = challenge;
  }

  start(tuning: TuningChanges, kept?: KeptFlight<FlightResult>): FlyerAttempt {
    const plan = kept ? { mode: kept.result.mode, seed: claimedSetup(kept.replay).seed } : this.#nextPlan();
    this.plan = plan;
    const { seed, mode } = plan;
    const { game, players, ranked } = FLYER_MODES[mode];
    const challenge =
      seed === this.#firstPlan.seed && mode === this.#firstPlan.mode ? this.#challenge : undefined;
    const setup = players > 1 ? { seed, players } : { seed };
    const rules = kept?.replay.rules ?? challenge?.recorded.rules;
    const match: FlightMatch = new Match(game, this.#rapier, { setup, tuning, rules });
    const recorded = challenge?.recorded ?? (ranked ? savedGhost(this.#services.saves, seed) : undefined);
    // A flight holds none of Rapier's memory, so the ghost needs no disposing.
    const ghost = recorded && Match.playback(game, this.#rapier, recorded);
    const samplers = match.sim.planes.map((plane) => new ChartSampler(plane));
    match.listen({
      ticked() {
        ghost?.step();
        for (const sampler of samplers) sampler.note(match.tick);
      },
    });
    return { plan, match, ghost, challenge, samplers };
  }

  outdated({ plan }: FlyerAttempt): boolean {
    return plan.seed !== this.#nextPlan().seed;
  }

  save(attempt: FlyerAttempt, saved: FlightResult | undefined, leaving: boolean): FlightResult {
    const { saves } = this.#services;
    const result = saveFlightResult(saves, attempt, saved);
    // The ghosts are large, and storing them in mid-flight would drop a frame.
    if (leaving && isRanked(attempt.plan, attempt.match.tuned)) offerGhost(saves, attempt.match);
    return result;
  }

  /** The daily course is that of the day on which the attempt starts. */
  #nextPlan(): FlightPlan {
    return this.plan.mode === 'daily' ? planFor('daily') : this.plan;
  }
}
