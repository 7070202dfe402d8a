// The flyer's side of the phase controller: what each attempt flies, and against which ghost.
import { flownDaily } from '#flyer/career/daily.ts';
import { bestOnSeed, offerGhost, savedGhost } from '#flyer/career/ghosts.ts';
import { type FlightResult, flightResultSchema, saveFlightResult } from '#flyer/career/result.ts';
import { chosenOutfits } from '#flyer/career/unlocks.ts';
import { LocalFlyerPilot } from '#flyer/controls/flight-controls.ts';
import { claimedSetup } from '#flyer/share/summary.ts';
import type { TuningChanges } from '#sim/core/tuning.ts';
import { FLYER_GAMES, type FlightMatch, type FlightSetup, type FlyerCommand } from '#sim/flyer/index.ts';
import { Match, type RecordedMatch } from '#sim/match/match.ts';
import type { Rapier } from '#sim/physics/rapier.ts';
import { recordDaily } from '#today/record.ts';
import { ChartSampler } from './chart-sampler.ts';
import { JourneyLog } from './journey-log.ts';
import type { KeptFlight } from './kept-flight.ts';
import type { PhaseServices, PlayMode } from './phases.ts';
import { dailyFlightDay, FLYER_MODES, type FlightPlan, flightModeOf, isRanked, planFor } from './plan.ts';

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
  /** One for each player on a journey, and otherwise none. */
  readonly logs: readonly JourneyLog[];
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
    const { saves } = this.#services;
    const plan = kept ? this.#keptPlan(kept) : this.#nextPlan();
    this.plan = plan;
    const { seed, mode } = plan;
    const challenge =
      seed === this.#firstPlan.seed && mode === this.#firstPlan.mode ? this.#challenge : undefined;
    // Two players once flew the classic course, so a kept flight names its own game.
    const game = FLYER_GAMES[kept?.replay.mode === 'classic' ? 'classic' : flightModeOf(plan)];
    const setup = kept ? game.readSetup(kept.replay.setup) : this.#setupFor(plan, challenge);
    const rules = kept?.replay.rules ?? challenge?.recorded.rules;
    const match: FlightMatch = new Match(game, this.#rapier, { setup, tuning, rules });
    const recorded =
      challenge?.recorded ??
      (FLYER_MODES[mode].ranked ? savedGhost(saves, seed, flightModeOf(plan)) : undefined);
    // A flight holds none of Rapier's memory, so the ghost needs no disposing.
    const ghost = recorded && Match.playback(game, this.#rapier, recorded);
    const samplers = match.sim.planes.map((plane) => new ChartSampler(plane));
    const logs = match.sim.planes.flatMap((plane) => (plane.journey ? new JourneyLog(plane) : []));
    match.listen({
      ticked() {
        ghost?.step();
        for (const sampler of samplers) sampler.note(match.tick);
        for (const log of logs) log.note(match.sim.events);
      },
    });
    return { plan, match, ghost, challenge, samplers, logs };
  }

  outdated({ plan, match, challenge }: FlyerAttempt): boolean {
    // A flight that is under way keeps its plane, whatever another tab has chosen since.
    const refitted = match.tick === 0 && match.setup.plane !== this.#setupFor(plan, challenge).plane;
    return refitted || plan.seed !== this.#nextPlan().seed;
  }

  save(attempt: FlyerAttempt, saved: FlightResult | undefined, leaving: boolean): FlightResult {
    const { saves } = this.#services;
    const result = saveFlightResult(saves, attempt, saved);
    const daily = leaving && flownDaily(attempt.plan, attempt.match);
    if (daily)
      recordDaily(saves, daily, bestOnSeed(saves, attempt.plan.seed, flightModeOf(attempt.plan))?.score);
    // The ghosts are large, and storing them in mid-flight would drop a frame.
    if (leaving && isRanked(attempt.plan, attempt.match.tuned))
      offerGhost(saves, attempt.match, flightModeOf(attempt.plan));
    return result;
  }

  /** The daily course is that of the day on which the attempt starts. */
  #nextPlan(): FlightPlan {
    return this.plan.mode === 'daily' && !this.plan.date ? planFor('daily') : this.plan;
  }

  #keptPlan({ result: { mode }, replay }: KeptFlight<FlightResult>): FlightPlan {
    const { seed } = claimedSetup(replay);
    return mode === this.plan.mode && seed === this.plan.seed ? this.plan : { mode, seed };
  }

  /** A challenge is flown in the challenger's plane, and a daily in the one that everybody has. */
  #setupFor(plan: FlightPlan, challenge: FlightChallenge | undefined): FlightSetup {
    const { players } = FLYER_MODES[plan.mode];
    const free = flightModeOf(plan) !== 'classic' && !dailyFlightDay(plan);
    const chosen = free ? chosenOutfits(this.#services.saves, 1)[0]!.model : undefined;
    const plane = challenge ? challenge.recorded.setup.plane : chosen;
    return { seed: plan.seed, ...(players > 1 && { players }), ...(plane && { plane }) };
  }
}
