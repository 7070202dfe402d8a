import { nextUnit, pick, type Random, seededRandom } from '#sim/core/random.ts';
import { type Hole, type Tile, WORLDS, type World } from '#sim/golf/course/course.ts';
import { parFor } from '#sim/golf/solver/par-for.ts';
import { EPITHETS } from './epithets.ts';
import { BENDS, GREENS, TRIMMINGS } from './fittings.ts';
import { HAZARDS, OBSTACLES, SHOWPIECES, SLOPES } from './ground-ideas.ts';
import { FORCES, MOVERS, PUZZLES, RIDES, TRANSPORTS } from './machine-ideas.ts';
import type { Hand, Idea, Part } from './part.ts';
import { chain, fits, run, type Section } from './section.ts';

/** Nine families of ideas, from the gentlest to the grandest. */
export const FAMILIES = [
  OBSTACLES,
  SLOPES,
  HAZARDS,
  MOVERS,
  FORCES,
  TRANSPORTS,
  PUZZLES,
  RIDES,
  SHOWPIECES,
] as const;

export type IdeaId = (typeof FAMILIES)[number][number]['id'];

export interface GeneratedHole {
  readonly hole: Hole;
  readonly idea: IdeaId;
}

/** The simulated player's mean score before any part is counted. */
const PLAIN_STROKES = 1.7;
const PLAIN_FLOOR = run('floor');

interface Recipe {
  readonly idea: Idea<IdeaId>;
  readonly green: Part;
  readonly epithet: string;
  /** From 0 to 1: how likely bends and a second piece are. */
  readonly richness: number;
}

function nextHand(random: Random): Hand {
  return nextUnit(random) < 0.5 ? 1 : -1;
}

/** The idea comes first or after one short leg, so that it can be seen from the tee. */
function choose(random: Random, { idea, green, richness }: Recipe): Part[] {
  const maybe = (chance: number, parts: readonly Part[]): Part[] =>
    nextUnit(random) < chance ? [pick(random, parts)] : [];
  const before = maybe(0.25 * richness, BENDS.slice(0, 2));
  const after = maybe(before.length > 0 ? 0.3 : 0.35 + 0.5 * richness, BENDS);
  return [...before, idea, ...after, ...maybe(0.6 * richness, TRIMMINGS), green];
}

/** A cell of plain floor comes between any two parts, as a place to stop and to strike from. */
function assemble(random: Random, parts: readonly Part[]): Section | undefined {
  let whole = run('tee');
  for (const part of parts) {
    const section = part.build(random, nextHand(random));
    const [first] = section.tiles;
    const startsPlain = first!.tile === 'floor' && !first!.surface && first!.at.join() === '0,0,0';
    const next = startsPlain ? section : chain(PLAIN_FLOOR, section);
    if (!fits(whole, next)) return undefined;
    whole = chain(whole, next);
  }
  return whole;
}

function withoutDefaults({ facing, ...rest }: Tile): Tile {
  return facing === 'north' || rest.tile === 'floor' || rest.tile === 'cup' ? rest : { ...rest, facing };
}

export function buildHole(random: Random, recipe: Recipe): GeneratedHole {
  // Only bends can make a hole run into itself, and sooner or later none is drawn.
  for (;;) {
    const parts = choose(random, recipe);
    const whole = assemble(random, parts);
    if (!whole) continue;
    const mean = parts.reduce((sum, { strokes }) => sum + strokes, PLAIN_STROKES);
    const hole = {
      name: `${recipe.epithet} ${pick(random, recipe.idea.names)}`,
      par: parFor(mean),
      tiles: whole.tiles.map(withoutDefaults),
    };
    return { hole, idea: recipe.idea.id };
  }
}

/** A finished hole for any seed, with a name that suits `world`. */
export function generateHole(seed: string | number, world: World = WORLDS[0]): Hole {
  return generateHoleWithIdea(seed, world).hole;
}

export function generateHoleWithIdea(seed: string | number, world: World = WORLDS[0]): GeneratedHole {
  const random = seededRandom('hole', seed);
  const idea = pick<Idea<IdeaId>>(random, pick(random, FAMILIES));
  return buildHole(random, {
    idea,
    green: pick(random, GREENS),
    epithet: pick(random, EPITHETS[world]),
    richness: 0.7,
  });
}
