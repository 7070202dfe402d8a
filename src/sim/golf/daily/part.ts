import type { Random } from '#sim/core/random.ts';
import type { Section } from './section.ts';

/** 1 for right and -1 for left. */
export type Hand = 1 | -1;

/** One kind of section. Every way in which it can be built lets a ball through, from rest at its entry. */
export interface Part {
  /** What it adds to the simulated player's mean score. */
  readonly strokes: number;
  build(random: Random, hand: Hand): Section;
}

/** The part that a hole is about, and is named for. */
export interface Idea<Id extends string = string> extends Part {
  readonly id: Id;
  /** The last words of the names that its holes have in files and replays. */
  readonly names: readonly string[];
}

export function idea<Id extends string>(
  id: Id,
  names: readonly string[],
  strokes: number,
  build: Part['build'],
): Idea<Id> {
  return { id, names, strokes, build };
}

export function sideOf(hand: number): 'left' | 'right' {
  return hand > 0 ? 'right' : 'left';
}

/** The way across a court, toward `hand`. */
export function toward(hand: number): 'east' | 'west' {
  return hand > 0 ? 'east' : 'west';
}
