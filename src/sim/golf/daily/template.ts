import type { Random } from '#sim/core/random.ts';
import type { HoleSection } from './section.ts';

/** A multiplier that mirrors a section: 1 builds it to the right, and -1 to the left. */
export type Mirror = 1 | -1;

/** One kind of section. Every way in which it can be built lets a ball through, from rest at its entry. */
export interface SectionTemplate {
  /** What it adds to the simulated player's mean score. */
  readonly strokes: number;
  build(random: Random, mirror: Mirror): HoleSection;
}

/** The section that a hole is about, and is named for. */
export interface HoleIdea<Id extends string = string> extends SectionTemplate {
  readonly id: Id;
  /** The last words of the names that its holes have in files and replays. */
  readonly names: readonly string[];
}

export function idea<Id extends string>(
  id: Id,
  names: readonly string[],
  strokes: number,
  build: SectionTemplate['build'],
): HoleIdea<Id> {
  return { id, names, strokes, build };
}

export function sideOf(mirror: number): 'left' | 'right' {
  return mirror > 0 ? 'right' : 'left';
}

/** The direction across a court, to the right or the left. */
export function acrossTo(mirror: number): 'east' | 'west' {
  return mirror > 0 ? 'east' : 'west';
}
