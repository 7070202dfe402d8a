import * as v from 'valibot';
import { expected, fields, integerIn, numberIn, oneOf, validate } from '#sim/files/schema.ts';
import type { Game } from '#sim/match/game.ts';
import type { Match } from '#sim/match/match.ts';
import { FLIGHT_TICKS_PER_SECOND } from './clock.ts';
import { Flight, type FlightSetup } from './flight.ts';
import { CRAFT_NAMES } from './plane/craft.ts';
import { type FlyerCommand, stickSchema } from './stick.ts';
import { FLYER_TUNING } from './tuning.ts';
import { type FlightMode, versionsOfMode } from './versions.ts';
import { flightWork } from './work.ts';

export type FlyerGame = Game<FlightSetup, FlyerCommand, Flight>;
export type FlightMatch = Match<FlightSetup, FlyerCommand, Flight>;

/** In metres: about as far as the autopilot can fly before its replay outgrows the format's limit. */
export const MAX_GOAL = 2_000_000;

const MAX_RACE_SECONDS = 86_400;

const SETUP_FIELDS = {
  seed: v.string(expected('text')),
  players: v.optional(integerIn(1, 2)),
  goal: v.optional(numberIn(0, MAX_GOAL)),
};

const CLASSIC_SETUP = fields(SETUP_FIELDS);
const JOURNEY_SETUP = fields({
  ...SETUP_FIELDS,
  plane: v.optional(oneOf(CRAFT_NAMES)),
  seconds: v.optional(integerIn(1, MAX_RACE_SECONDS)),
});

function flyerGame(mode: FlightMode): FlyerGame {
  const setupSchema: v.GenericSchema<unknown, FlightSetup> =
    mode === 'classic' ? CLASSIC_SETUP : JOURNEY_SETUP;
  return {
    name: 'flyer',
    mode,
    rulesVersions: versionsOfMode(mode),
    ticksPerSecond: FLIGHT_TICKS_PER_SECOND,
    tuning: FLYER_TUNING,
    work: flightWork(25),
    commandSchema: stickSchema,
    readSetup: (data) => validate(setupSchema, data, ['setup']),
    start: (rapier, setup, tuning, rulesVersion) => new Flight(rapier, mode, setup, tuning, rulesVersion),
  };
}

/** A daily flight is one of `dailyFlightMode` on `dailySeed`, and split screen any mode with `players: 2`. */
export const FLYER_GAMES: Readonly<Record<FlightMode, FlyerGame>> = {
  classic: flyerGame('classic'),
  calm: flyerGame('calm'),
  journey: flyerGame('journey'),
};

/** A classic race is just stopped when its time is up, since it has nothing to bank. */
export function raceSetup(mode: string, seed: string, seconds: number): FlightSetup {
  return mode === 'classic' ? { seed } : { seed, seconds };
}
