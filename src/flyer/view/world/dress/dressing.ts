import type { Mason } from '#flyer/view/world/mason.ts';
import type { Form, Solid, World } from '#sim/flyer/index.ts';

/**
 * Where a thing stands. What is in the `way` can be hit, so nothing may stick far out of its solids; the `lining`
 * is just out of reach, and the `distance` is too far off for small things to show.
 */
export type Rank = 'way' | 'lining' | 'distance';

export interface Subject extends Form {
  readonly solids: readonly Solid[];
  readonly world: World;
  readonly rank: Rank;
}

/** Builds one kind of prop round its solids, in the prop's own frame. */
export type Dressing = (mason: Mason, subject: Subject) => void;

export function bottomOf({ position, half }: Solid): number {
  return position.y - half.y;
}

export function topOf({ position, half }: Solid): number {
  return position.y + half.y;
}
