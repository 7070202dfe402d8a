import type { Rerun } from './round/rerun.ts';

export type RerunPurpose = 'replay' | 'repeat' | 'hint';

/** What the players are being shown. The types' names are part of `window.birdie.status()`. */
export type RoundScene =
  | { readonly type: 'flyover' | 'play' | 'results' }
  /** A player is done with the hole. */
  | { readonly type: 'cheer'; readonly player: number }
  /** The live match waits meanwhile. */
  | { readonly type: 'rerun'; readonly purpose: RerunPurpose; readonly rerun: Rerun }
  /** In a room, the player is done with the hole and others are not. */
  | { readonly type: 'watch' }
  /** Between holes, until the players go on. */
  | { readonly type: 'card' }
  /** While the next hole is put in place, behind the loading screen if it has yet to be built. */
  | { readonly type: 'changing' };
