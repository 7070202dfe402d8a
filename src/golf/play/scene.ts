import { TICKS_PER_SECOND } from '#sim/golf/dimensions.ts';

/** What the players are being shown. The round has its own phases; these lie over them. */
export type Scene =
  | { readonly type: 'flyover' | 'play' }
  /** A player is done with the hole. */
  | { readonly type: 'cheer'; readonly player: number }
  /** A stroke that does not count, while the round stands still: an instant replay, a comparison of tunings, or a hint. */
  | { readonly type: 'rerun'; readonly purpose: 'replay' | 'repeat' | 'hint' }
  /** Between holes, waiting for the players to go on. */
  | { readonly type: 'card' }
  /** Behind the curtain, while the next hole is built. */
  | { readonly type: 'changing' }
  | { readonly type: 'results' };

/** In ticks, so that no scene's length depends on the frame rate. */
export const SCENE_TICKS = {
  flyover: 2.2 * TICKS_PER_SECOND,
  cheer: 2 * TICKS_PER_SECOND,
  /** A rerun holds still for this long before the stroke, and again after it. */
  rerunPause: 0.6 * TICKS_PER_SECOND,
} as const;
