// The props that a hole's `scenery` may name. The compiler holds each world's kit to its list.
import { nearestWord } from '#sim/files/nearest.ts';
import { COURSE_WORLDS, type CourseWorld, type Hole, type PlanPoint } from './course.ts';

const PROP_NAMES = {
  meadow: ['tree', 'apple-tree', 'blossom', 'fir', 'bush', 'rock', 'toadstools', 'sheep', 'bench', 'cottage'],
  harbour: ['hut', 'parasol', 'lamp', 'crates', 'barrels', 'planter', 'lifebuoy', 'coil', 'crab', 'starfish'],
  aurora: ['fir', 'rock', 'drift', 'crystals', 'lantern', 'igloo', 'snowman', 'penguin'],
  castle: [
    'tower',
    'turret',
    'house',
    'tall-house',
    'cottage',
    'stall',
    'pavilion',
    'flagpole',
    'brazier',
    'anvil',
    'armoury',
    'trebuchet',
    'cart',
    'haystack',
    'vine',
    'topiary',
    'cypress',
    'villager',
    'guard',
    'monk',
    'king',
    'knight',
    'swan',
    'dragon',
    'hoard',
  ],
  temple: [
    'tree',
    'palm',
    'banana',
    'bamboo',
    'lily',
    'rock',
    'head',
    'stela',
    'column',
    'jaguar',
    'brazier',
    'hut',
    'canoe',
    'monkey',
    'crocodile',
    'flamingo',
    'toucan',
  ],
  classic: [
    'bandstand',
    'kiosk',
    'glasshouse',
    'clock-tower',
    'fountain',
    'obelisk',
    'dovecote',
    'big-wheel',
    'carousel',
    'helter-skelter',
    'swings',
    'railway',
    'balloon',
    'hedge',
    'yew',
    'snail',
    'rose-arch',
    'flower-bed',
    'lamp',
    'table',
    'beehive',
    'golfer',
    'balloon-seller',
  ],
} as const satisfies Record<CourseWorld, readonly string[]>;

export type PropName<World extends CourseWorld> = (typeof PROP_NAMES)[World][number];

export const PROP_IDS: readonly string[] = COURSE_WORLDS.flatMap((world) =>
  PROP_NAMES[world].map((name) => `${world}/${name}`),
);

const MAX_REPORTED = 20;

/** It may come from a later release, so it is only a warning. */
export interface UnknownProp {
  readonly code: 'unknown-prop';
  /** An index into the hole's scenery. */
  readonly index: number;
  readonly at: PlanPoint;
  readonly prop: string;
  readonly suggestion?: string;
}

/** A near miss, or else the same name in another world, as when the world is left out. */
function propLike(prop: string): string | undefined {
  const name = prop.split('/').at(-1);
  return nearestWord(prop, PROP_IDS) ?? PROP_IDS.find((id) => id.endsWith(`/${name}`));
}

export function unknownProps({ scenery = [] }: Pick<Hole, 'scenery'>): UnknownProp[] {
  return [...scenery.entries()]
    .filter(([, { prop }]) => !PROP_IDS.includes(prop))
    .slice(0, MAX_REPORTED)
    .map(([index, { prop, position }]) => ({
      code: 'unknown-prop',
      index,
      at: position,
      prop,
      suggestion: propLike(prop),
    }));
}
