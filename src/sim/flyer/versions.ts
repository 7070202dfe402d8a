// The versions of the flyer's rules. A change to the generator, the flight model or the scoring needs a new row,
// and a switch that keeps the old behaviour for the rows before it.
import { type RulesTable, versionsOf } from '#sim/match/game.ts';

export type FlightMode = 'classic' | 'calm' | 'journey';

export interface FlightRules {
  /** Whether `tune` is refused from all but the first player. */
  readonly onlyHostTunes: boolean;
  /** Whether the course and the rules are Journey's. */
  readonly journey: boolean;
}

export const FLIGHT_RULES_TABLE: RulesTable<FlightRules> = {
  1: { onlyHostTunes: false, journey: false },
  2: { onlyHostTunes: true, journey: false },
  3: { onlyHostTunes: true, journey: true },
};

export const LATEST_FLIGHT_RULES = versionsOf(FLIGHT_RULES_TABLE).at(-1)!;

/** Oldest first. Calm has flown both courses, and each other mode only its own. */
export function versionsOfMode(mode: FlightMode): number[] {
  return versionsOf(FLIGHT_RULES_TABLE).filter(
    (version) => mode === 'calm' || FLIGHT_RULES_TABLE[version]!.journey === (mode === 'journey'),
  );
}
