// Every released version of golf's rules. To change a rule, add a switch and a row, and leave the old rows' play as it is.
import type { RulesTable } from '#sim/match/game.ts';

export interface GolfRules {
  /** Whether `restart-hole`, `next-hole`, `undo` and `tune` are obeyed from any player, and not only the host. */
  readonly anyoneMayHost: boolean;
  /** Whether a ball that a belt, fan or magnet keeps turning back stops rebounding. */
  readonly pushedBallsSettle: boolean;
  /** Whether mechanisms let go of a ball that they pass round and round, without waiting for the stroke's time limit. */
  readonly cyclesEnd: boolean;
  /** Whether a ball that is knocked out of play goes back to where it lay, and not to where it was last struck. */
  readonly knocksKeepTheLie: boolean;
  /** Whether a rail stops beneath a floor that is stacked over it. */
  readonly railsStopUnderFloors: boolean;
  /** Whether a ball rebounds from a gap that narrows to less than its height, and does not wedge there. */
  readonly lowRoofsRebound: boolean;
  /**
   * Whether a heavy hole gives Rapier only the ground near the ball. Rapier's rounding depends on all of a mesh's
   * triangles, however distant, so this changes the last bits of a stroke.
   */
  readonly groundInPatches: boolean;
}

const FIRST_RULES: GolfRules = {
  anyoneMayHost: true,
  pushedBallsSettle: false,
  cyclesEnd: false,
  knocksKeepTheLie: false,
  railsStopUnderFloors: false,
  lowRoofsRebound: false,
  groundInPatches: false,
};

export const LATEST_GOLF_RULES: GolfRules = {
  anyoneMayHost: false,
  pushedBallsSettle: true,
  cyclesEnd: true,
  knocksKeepTheLie: true,
  railsStopUnderFloors: true,
  lowRoofsRebound: true,
  groundInPatches: true,
};

export const GOLF_RULE_VERSIONS: RulesTable<GolfRules> = {
  1: FIRST_RULES,
  2: { ...FIRST_RULES, anyoneMayHost: false },
  3: LATEST_GOLF_RULES,
};
