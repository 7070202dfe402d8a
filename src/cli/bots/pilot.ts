// A bot's part in a race: the autopilot, with an unsteady hand.
import type { MatchFeed } from '#protocol/match-feed.ts';
import type { RoomClient } from '#protocol/room-client.ts';
import { nextBetween } from '#sim/core/random.ts';
import { ticksIn } from '#sim/flyer/clock.ts';
import type { FlightSetup } from '#sim/flyer/flight.ts';
import { FLYER_GAMES, type FlightMatch } from '#sim/flyer/game.ts';
import { Autopilot } from '#sim/flyer/pilot/autopilot.ts';
import { SKILLS } from '#sim/flyer/pilot/skills.ts';
import type { FlightMode } from '#sim/flyer/versions.ts';
import { Match } from '#sim/match/match.ts';
import type { Rapier } from '#sim/physics/rapier.ts';
import { type BotPlayer, type BotStyle, catchUp } from './player.ts';

export class BotPilot implements BotPlayer {
  readonly #match: FlightMatch;
  readonly #feed: MatchFeed;
  readonly #lastTick: number;
  readonly #stop: () => void;

  constructor(client: RoomClient, feed: MatchFeed, rapier: Rapier, { random }: BotStyle) {
    const { mode, setup, rules } = feed.header;
    const match = new Match(FLYER_GAMES[mode as FlightMode], rapier, { setup: setup as FlightSetup, rules });
    this.#match = match;
    this.#feed = feed;
    this.#lastTick = ticksIn(client.state.settings.raceSeconds);
    this.#stop = feed.drive(match);
    catchUp(match, feed);
    match.addSource(new Autopilot(match.sim, { ...SKILLS.casual, wander: nextBetween(random, 0.5, 3) }));
  }

  advance(seconds: number): void {
    this.#match.advance(seconds, () => Number(this.#match.tick < this.#lastTick));
    if (this.#match.tick === this.#lastTick) this.#feed.flush();
  }

  finalScores(): number[] {
    return [this.#match.sim.score];
  }

  dispose(): void {
    this.#stop();
    this.#match.dispose();
  }
}
