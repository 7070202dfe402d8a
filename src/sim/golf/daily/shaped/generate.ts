// Generates a free-form hole: a tee, the idea that the hole is about, perhaps bends and a second idea, and a green.
import { nextUnit, pick, type Random, seededRandom } from '#sim/core/random.ts';
import { COURSE_WORLDS, type CourseWorld } from '#sim/golf/course/course.ts';
import { type GeneratedHole, IDEA_FAMILIES } from '#sim/golf/daily/generate.ts';
import { NAME_PREFIXES } from '#sim/golf/daily/name-prefixes.ts';
import type { HoleIdea } from '#sim/golf/daily/template.ts';
import { parFor } from '#sim/golf/solver/par-for.ts';
import { Fairway } from './fairway.ts';
import { SEQUELS, SHAPED_FAMILIES, type ShapedIdea } from './ideas.ts';
import type { Offset, Stretch } from './stretch.ts';

/** The simulated player's mean score before the idea adds to it, and what each bend adds. */
const BASE_STROKES = 2;
const BEND_STROKES = 0.1;
/** What the length of a second idea adds, besides the idea itself. */
const SEQUEL_STROKES = 0.2;

/** Furnishes the last stretch of a hole, about its cup. */
type Approach = (green: Stretch, cup: Offset) => void;

/** Each leaves half a metre of gentle green about the cup. */
export const APPROACHES: readonly Approach[] = [
  // The putt breaks away from a shoulder.
  (green, [aside, ahead]) => green.hill([aside - 0.9, ahead + 0.1], 1.5, 0.05),
  // A bunker guards the near side.
  (green, [aside, ahead]) => green.patch('sand', [aside + 0.45, ahead - 1], [0.5, 0.4]),
  // A hollow beside the cup gathers what is short.
  (green, [aside, ahead]) => green.hill([aside - 0.6, ahead - 0.3], 1, -0.04),
  // A bank behind the cup sends back what is long.
  (green, [aside, ahead]) => green.hill([aside + 0.3, ahead + 1.2], 1.3, 0.1),
  // A mound stands in the way.
  (green, [aside, ahead]) =>
    green.hill([aside - 0.35, ahead - 0.95], 0.6, 0.06).patch('rough', [aside + 0.2, ahead + 1], [0.8, 0.4]),
];

interface ShapedRecipe {
  readonly idea: ShapedIdea;
  readonly approach: Approach;
  readonly prefix: string;
  /** From 0 to 1: how likely bends and a second idea are. */
  readonly complexity: number;
}

export function buildShapedHole(
  random: Random,
  { idea, approach, prefix, complexity }: ShapedRecipe,
): GeneratedHole {
  const way = new Fairway(random, idea.drop ?? 0);
  let mean = BASE_STROKES + idea.strokes;
  const maybeBend = (chance: number, least: number, most: number): void => {
    way.toss();
    if (nextUnit(random) >= chance || idea.isWhole) return;
    way.bend(Math.round(way.vary(least, most)));
    way.toss();
    mean += BEND_STROKES;
  };
  // The first bend is slight, so that the idea can be seen from the tee.
  maybeBend(0.3 * complexity, 25, 35);
  idea.build(way);
  maybeBend(0.4 + 0.5 * complexity, 40, 70);
  if (nextUnit(random) < complexity - 0.3 && !idea.isWhole) {
    const sequel = pick(
      random,
      SEQUELS.filter((other) => other !== idea),
    );
    sequel.build(way);
    mean += SEQUEL_STROKES + sequel.strokes;
  }
  const radius = way.vary(1.2, 1.45);
  const cup: Offset = [way.vary(0.15, 0.45), way.vary(0, 0.35)];
  approach(way.oval(radius).piece('cup', cup), cup);
  const { names } = IDEA_FAMILIES.flat().find(({ id }: HoleIdea) => id === idea.id)!;
  const hole = {
    name: `${prefix} ${pick(random, names)}`,
    par: parFor(mean),
    tiles: [],
    ...way.finish(radius),
  };
  return { hole, idea: idea.id };
}

/** A finished hole for any seed, with a name that suits `world`. */
export function generateHoleWithIdea(
  seed: string | number,
  world: CourseWorld = COURSE_WORLDS[0],
): GeneratedHole {
  const random = seededRandom('shaped hole', seed);
  return buildShapedHole(random, {
    idea: pick(random, pick(random, SHAPED_FAMILIES)),
    approach: pick(random, APPROACHES),
    prefix: pick(random, NAME_PREFIXES[world]),
    complexity: 0.7,
  });
}
