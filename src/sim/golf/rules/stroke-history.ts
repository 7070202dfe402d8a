import type { RoundState } from './state.ts';

/** The state before each stroke or pick-up on a hole, the latest first. It never changes, so keyframes share it. */
export interface StrokeHistory {
  readonly before: RoundState;
  readonly pickedUp?: true;
  readonly earlier: StrokeHistory | undefined;
}

export function beforeLatestStroke(history: StrokeHistory | undefined): RoundState | undefined {
  return history?.pickedUp ? beforeLatestStroke(history.earlier) : history?.before;
}
