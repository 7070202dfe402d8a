// The versions of the flyer's rules. A change to the generator, the flight model or the scoring needs a new row,
// and a switch that keeps the old behaviour for the rows before it.
import { type RulesTable, versionsOf } from '#sim/match/game.ts';

export interface FlightRules {
  /** Whether `tune` is refused from all but the first player. */
  readonly onlyHostTunes: boolean;
}

export const FLIGHT_RULES_TABLE: RulesTable<FlightRules> = {
  1: { onlyHostTunes: false },
  2: { onlyHostTunes: true },
};

export const LATEST_FLIGHT_RULES = versionsOf(FLIGHT_RULES_TABLE).at(-1)!;
