// The flyer's side of the phase controller: what each attempt flies, and against which ghost.
import { savedGhost } from '#flyer/career/ghosts.ts';
import { type FlightResult, saveFlightResult } from '#flyer/career/result.ts';
import { LocalFlyerPilot } from '#flyer/controls/flight-controls.ts';
import type { TuningChanges } from '#sim/core/tuning.ts';
import type { FlightMatch, FlightSetup, FlyerCommand } from '#sim/flyer/index.ts';
import { Match, type RecordedMatch } from '#sim/match/match.ts';
import type { Rapier } from '#sim/physics/rapier.ts';
import { ChartSampler } from './chart-sampler.ts';
import type { PhaseServices, PlayMode } from './phases.ts';
import { FLYER_MODES, type FlightPlan } from './plan.ts';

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

  start(tuning: TuningChanges): FlyerAttempt {
    const { plan } = this;
    const { seed, mode } = plan;
    const { game, players, ranked } = FLYER_MODES[mode];
    const challenge =
      seed === this.#firstPlan.seed && mode === this.#firstPlan.mode ? this.#challenge : undefined;
    const setup = players > 1 ? { seed, players } : { seed };
    const match: FlightMatch = new Match(
      game,
      this.#rapier,
      { setup, tuning, rules: challenge?.recorded.rules },
      this.pilots,
    );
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

  finish(attempt: FlyerAttempt): FlightResult {
    return saveFlightResult(this.#services.saves, attempt);
  }
}
