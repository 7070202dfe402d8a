// The versions of Sortie's rules. A change to the fight or its tables needs a new row, and a switch that keeps
// the old behaviour for the rows before it. So does each new version of Classic's rules.
import { type RulesTable, versionsOf } from '#sim/match/game.ts';

export interface SortieRules {
  /** The version of the flyer's rules that the flight follows. */
  readonly flightVersion: number;
  /** Whether the fight stands still from the opening of a chest until its upgrade is chosen. */
  readonly chestHoldsFight: boolean;
  /** Whether a boss is hurt only through a weak point, and attacks with beams. */
  readonly armouredBosses: boolean;
  /** Whether a chest offers mods, which change how weapons behave. */
  readonly chestMods: boolean;
  readonly wrecksDropSeeds: boolean;
}

// biome-ignore format: one version a line
export const SORTIE_RULES_TABLE: RulesTable<SortieRules> = {
  1001: { flightVersion: 1, chestHoldsFight: false, armouredBosses: false, chestMods: false, wrecksDropSeeds: false },
  1002: { flightVersion: 2, chestHoldsFight: true, armouredBosses: false, chestMods: false, wrecksDropSeeds: false },
  1003: { flightVersion: 2, chestHoldsFight: true, armouredBosses: true, chestMods: true, wrecksDropSeeds: true },
};

export const LATEST_SORTIE_RULES = versionsOf(SORTIE_RULES_TABLE).at(-1)!;
