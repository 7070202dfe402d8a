// Every released version of golf's rules. To change a rule, add a switch and a row, and leave the old rows' play as it is.
import type { RulesTable } from '#sim/match/game.ts';

export interface GolfRules {
  /** Whether `restart-hole`, `next-hole`, `undo` and `tune` are obeyed from any player, and not only the host. */
  readonly anyoneMayHost: boolean;
}

export const GOLF_RULE_VERSIONS: RulesTable<GolfRules> = {
  1: { anyoneMayHost: true },
  2: { anyoneMayHost: false },
};
