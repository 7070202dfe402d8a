// Generates a hole of tiles by chaining sections: a tee, the idea that the hole is about, perhaps some bends, and a green.
import { nextUnit, pick, type Random } from '#sim/core/random.ts';
import type { Hole, Tile } from '#sim/golf/course/course.ts';
import { parFor } from '#sim/golf/solver/par-for.ts';
import { BEND_TEMPLATES, EXTRA_TEMPLATES } from './bends-and-greens.ts';
import { HAZARD_IDEAS, OBSTACLE_IDEAS, SHOWPIECE_IDEAS, SLOPE_IDEAS } from './ground-ideas.ts';
import { FORCE_IDEAS, MOVER_IDEAS, PUZZLE_IDEAS, RIDE_IDEAS, TRANSPORT_IDEAS } from './machine-ideas.ts';
import { canAppend, chainSections, type HoleSection, laneSection } from './section.ts';
import type { HoleIdea, Mirror, SectionTemplate } from './template.ts';

/** Nine families of ideas, from the gentlest to the grandest. */
export const IDEA_FAMILIES = [
  OBSTACLE_IDEAS,
  SLOPE_IDEAS,
  HAZARD_IDEAS,
  MOVER_IDEAS,
  FORCE_IDEAS,
  TRANSPORT_IDEAS,
  PUZZLE_IDEAS,
  RIDE_IDEAS,
  SHOWPIECE_IDEAS,
] as const;

export type IdeaId = (typeof IDEA_FAMILIES)[number][number]['id'];

export interface GeneratedHole {
  readonly hole: Hole;
  readonly idea: IdeaId;
}

/** The simulated player's mean score before any section adds to it. */
const BASE_STROKES = 1.7;
const PLAIN_FLOOR = laneSection('floor');

interface Recipe {
  readonly idea: HoleIdea<IdeaId>;
  readonly green: SectionTemplate;
  readonly prefix: string;
  /** From 0 to 1: how likely bends and a second piece are. */
  readonly complexity: number;
}

function nextMirror(random: Random): Mirror {
  return nextUnit(random) < 0.5 ? 1 : -1;
}

/** The idea comes first or after one short leg, so that it can be seen from the tee. */
function chooseTemplates(random: Random, { idea, green, complexity }: Recipe): SectionTemplate[] {
  const maybe = (chance: number, templates: readonly SectionTemplate[]): SectionTemplate[] =>
    nextUnit(random) < chance ? [pick(random, templates)] : [];
  const before = maybe(0.25 * complexity, BEND_TEMPLATES.slice(0, 2));
  const after = maybe(before.length > 0 ? 0.3 : 0.35 + 0.5 * complexity, BEND_TEMPLATES);
  return [...before, idea, ...after, ...maybe(0.6 * complexity, EXTRA_TEMPLATES), green];
}

/** A cell of plain floor comes between any two sections, as a place to stop and to strike from. */
function assemble(random: Random, templates: readonly SectionTemplate[]): HoleSection | undefined {
  let whole = laneSection('tee');
  for (const template of templates) {
    const section = template.build(random, nextMirror(random));
    const [first] = section.tiles;
    const startsPlain = first!.tile === 'floor' && !first!.surface && first!.at.join() === '0,0,0';
    const next = startsPlain ? section : chainSections(PLAIN_FLOOR, section);
    if (!canAppend(whole, next)) return undefined;
    whole = chainSections(whole, next);
  }
  return whole;
}

function withoutDefaults({ facing, ...rest }: Tile): Tile {
  return facing === 'north' || rest.tile === 'floor' || rest.tile === 'cup' ? rest : { ...rest, facing };
}

export function buildHole(random: Random, recipe: Recipe): GeneratedHole {
  // Rejection sampling. Only bends can make a hole run into itself, and sooner or later none is drawn.
  for (;;) {
    const templates = chooseTemplates(random, recipe);
    const whole = assemble(random, templates);
    if (!whole) continue;
    const mean = templates.reduce((sum, { strokes }) => sum + strokes, BASE_STROKES);
    const hole = {
      name: `${recipe.prefix} ${pick(random, recipe.idea.names)}`,
      par: parFor(mean),
      tiles: whole.tiles.map(withoutDefaults),
    };
    return { hole, idea: recipe.idea.id };
  }
}
