// The versions of Sortie's rules. A change to the fight or its tables needs a new row, and a switch that keeps
// the old behaviour for the rows before it. So does each new version of the flyer's rules.
import { type RulesTable, versionsOf } from '#sim/match/game.ts';

export interface SortieRules {
  /** The version of the flyer's rules that the flight follows. */
  readonly flightVersion: number;
  /** Whether the fight stands still from the opening of a chest until its upgrade is chosen. */
  readonly chestHoldsFight: boolean;
}

export const SORTIE_RULES_TABLE: RulesTable<SortieRules> = {
  1001: { flightVersion: 1, chestHoldsFight: false },
  1002: { flightVersion: 2, chestHoldsFight: true },
};

export const LATEST_SORTIE_RULES = versionsOf(SORTIE_RULES_TABLE).at(-1)!;
