// A race's side of the phase controller: the player's own flight, which runs here and is reported to the room.
import * as v from 'valibot';
import { LocalFlyerPilot } from '#flyer/controls/flight-controls.ts';
import type { PhaseController, PhaseServices, PlayMode } from '#flyer/play/phases.ts';
import { ROOM_LIMITS, ROOM_TIMES } from '#protocol/limits.ts';
import type { RoomClient } from '#protocol/room-client.ts';
import {
  FLIGHT_TICKS_PER_SECOND,
  FLYER_GAMES,
  type FlightMatch,
  type FlyerGame,
  raceSetup,
} from '#sim/flyer/index.ts';
import { Match } from '#sim/match/match.ts';
import type { Rapier } from '#sim/physics/rapier.ts';

export interface RaceAttempt {
  readonly match: FlightMatch;
}

/** A race is flown with the standard physics, and it is the server that keeps it through a reload. */
export function raceServices(services: PhaseServices): PhaseServices {
  return {
    ...services,
    rules: { changes: {}, watch: () => () => {} },
    visit: { read: () => undefined, write() {} },
  };
}

export class RaceMode implements PlayMode<RaceAttempt, undefined> {
  readonly online = true;
  readonly resultSchema = v.undefined();
  readonly pilots: readonly [LocalFlyerPilot];
  readonly game: FlyerGame;
  readonly seed: string;
  /** Every pilot has as many ticks, however late they fly them. */
  readonly lastTick: number;
  /** Someone who came late has none, and only watches. */
  readonly feed: RoomClient['feed'];
  readonly #client: RoomClient;
  readonly #rapier: Rapier;
  #stopDriving: (() => void) | undefined;

  constructor(services: PhaseServices, rapier: Rapier, client: RoomClient) {
    const { settings, round } = client.state;
    this.pilots = [new LocalFlyerPilot(services, 0, 1)];
    this.game = FLYER_GAMES[settings.flight];
    this.seed = round?.seed ?? '';
    this.lastTick = settings.raceSeconds * FLIGHT_TICKS_PER_SECOND;
    this.feed = client.feed;
    this.#client = client;
    this.#rapier = rapier;
  }

  /** The flight as far as the room has it. */
  start(): RaceAttempt {
    const { feed, game, seed } = this;
    const setup = raceSetup(game.mode, seed, this.lastTick / FLIGHT_TICKS_PER_SECOND);
    const match: FlightMatch = new Match(game, this.#rapier, { setup, rules: feed?.header.rules });
    this.#stopDriving?.();
    this.#stopDriving = feed?.drive(match);
    while (feed && match.tick < feed.through && !match.ended) match.step();
    return { match };
  }

  outdated(): boolean {
    return false;
  }

  /** A flight may lag behind the room's clock, as after a pause, but the server refuses one that leads it. */
  stopped({ match }: RaceAttempt): boolean {
    const allowed = (this.#secondsSinceStart + ROOM_LIMITS.leadSeconds / 2) * FLIGHT_TICKS_PER_SECOND;
    return match.tick >= Math.min(this.lastTick, allowed);
  }

  /** A race sets no records. All that there is to save goes to the room. */
  save(): undefined {
    this.feed?.flush();
  }

  /** Takes off and lands by the room's clock. Call it before each of the controller's frames. */
  direct(phases: PhaseController<RaceAttempt, undefined>): void {
    const { match } = phases;
    const out =
      !this.feed || match.ended || match.tick >= this.lastTick || this.#client.state.phase !== 'playing';
    if (phases.phase.peek() === 'waiting' && (out || this.#secondsSinceStart >= 0)) {
      phases.takeOff();
      // Whoever comes back, or has missed the start, gets time to find the keys.
      if (match.tick > 0 || this.#secondsSinceStart > 1) phases.countDown();
    }
    if (out) phases.finish();
    else if (phases.phase.peek() === 'countdown') this.save();
  }

  /** Those that a flight has yet to fly, unless it lags so far that the room will not wait for them. */
  secondsLeft({ tick }: FlightMatch): number {
    const beforeCutOff =
      this.lastTick / FLIGHT_TICKS_PER_SECOND + ROOM_TIMES.overtime - this.#secondsSinceStart;
    return Math.max(0, Math.min((this.lastTick - tick) / FLIGHT_TICKS_PER_SECOND, beforeCutOff));
  }

  get #secondsSinceStart(): number {
    return (this.#client.serverNow() - (this.#client.state.round?.startsAt ?? Infinity)) / 1000;
  }
}
