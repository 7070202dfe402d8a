import type { Bonus } from './stats.ts';
import type { Tag } from './tags.ts';

export interface Item {
  readonly name: string;
  readonly about: string;
  /** The first says what it is; any others, what else it counts as. */
  readonly tags: readonly Tag[];
  /** The most that one cell of the hold takes. */
  readonly stack: number;
  /** What it adds to the plane's stats while it is fitted. */
  readonly bonus?: Bonus;
}

function salvage(name: string, tag: Tag, stack: number, about: string): Item {
  return { name, about, tags: [`salvage.${tag}`], stack };
}

function gear(name: string, tag: Tag, about: string, bonus?: Bonus): Item {
  return { name, about, tags: [tag], stack: 1, ...(bonus && { bonus }) };
}

export const SALVAGE = {
  scrap: salvage('Tin scrap', 'metal.tin', 99, 'The commonest thing to fall from a wreck.'),
  cog: salvage('Brass cog', 'metal.brass', 50, 'Turrets are full of them.'),
  spring: salvage('Spring', 'metal.steel', 50, 'What keeps a drone wound up.'),
  crystal: salvage('Crystal', 'natural.mineral', 30, 'Found in rocks, and in geodes with a drill.'),
  balsa: salvage('Balsa', 'natural.wood', 30, 'From blimps, and from log bundles with a saw.'),
  battery: salvage('Battery', 'electric.battery', 20, 'Rare in turrets. A torch cuts them out of safes.'),
  core: salvage('Golden key', 'rare.key', 10, 'It wound up a boss.'),
} as const;

export const WEAPON_ITEMS = {
  popgun: gear('Popgun', 'weapon.gun.rhythm', 'Pop, pop, boom: each third shot is heavy, and stuns.'),
  scatter: gear('Confetti cannon', 'weapon.gun.spread', 'Five pellets in a fan. Fierce up close.'),
  needle: gear('Dart thrower', 'weapon.gun.piercing', 'Goes through a row of targets, slower after each.'),
  bouncer: gear(
    'Bouncy ball',
    'weapon.gun.bouncing',
    'Rebounds from walls, and from one target to the next.',
  ),
  sparker: gear(
    'Spark coil',
    'weapon.gun.lightning',
    'Three sparks, then lightning that leaps through a crowd.',
  ),
  rockets: gear('Bottle rockets', 'weapon.rocket.homing', 'They chase a target, and burst on it.'),
  swarm: gear('Firework rack', 'weapon.rocket.homing', 'Four small rockets at once, which turn on a coin.'),
  bomb: gear(
    'Cherry bomb',
    'weapon.bomb.dash',
    'Dropped on a roll. Hurts most at its middle, and clears shots.',
  ),
  melon: gear('Melon bomb', 'weapon.bomb.dash', 'Dropped on a roll. A softer blast, twice as wide.'),
} as const;

const TOOL_ITEMS = {
  drill: gear('Drill', 'tool.drill', 'Opens the geodes that you fly near.'),
  saw: gear('Saw', 'tool.saw', 'Opens the log bundles that you fly near.'),
  torch: gear('Torch', 'tool.torch', 'Opens the safes that you fly near.'),
  multitool: {
    ...gear('Pocket knife', 'tool', 'Drill, saw and torch in one.'),
    tags: ['tool.drill', 'tool.saw', 'tool.torch'],
  },
} as const;

const MODULE_ITEMS = {
  plating: gear('Tin plating', 'module.hull.armour', 'A thicker skin.', { hull: 30 }),
  bulwark: gear('Brass armour', 'module.hull.armour', 'Very tough, and a little heavy.', {
    hull: 80,
    agility: -0.08,
  }),
  patcher: gear('Patch kit', 'module.hull.repair', 'Mends the hull three times as fast.', {
    hull: 10,
    mending: 4,
  }),
  dynamo: gear('Dynamo', 'module.engine.energy', 'More energy, and sooner.', { energy: 40, recharge: 6 }),
  magnet: gear('Horseshoe magnet', 'module.engine.magnet', 'Draws drops in from twice as far.', { pull: 7 }),
  turbo: gear('Overwound spring', 'module.engine.speed', 'Fires faster and turns harder.', {
    rate: 0.2,
    agility: 0.1,
  }),
} as const;

const DRONE_ITEMS = {
  scout: gear('Scout drone', 'module.drone.gun', 'Flies at your wing, and pecks at your target.'),
  gunner: gear('Gunner drone', 'module.drone.gun', 'Hits three times as hard as a scout.'),
  medic: gear('Medic drone', 'module.drone.repair', 'Mends your hull, even under fire. Frail.'),
  decoy: gear('Decoy drone', 'module.drone.decoy', 'Tough, and flies in front to draw fire.'),
} as const;

export const ITEMS = { ...SALVAGE, ...WEAPON_ITEMS, ...TOOL_ITEMS, ...MODULE_ITEMS, ...DRONE_ITEMS } as const;

export type ItemId = keyof typeof ITEMS;
export type SalvageId = keyof typeof SALVAGE;
export type WeaponId = keyof typeof WEAPON_ITEMS;
export type DroneId = keyof typeof DRONE_ITEMS;

export const ITEM_IDS = Object.keys(ITEMS) as ItemId[];
export const SALVAGE_IDS = Object.keys(SALVAGE) as SalvageId[];

export function isItemId(id: unknown): id is ItemId {
  return typeof id === 'string' && Object.hasOwn(ITEMS, id);
}

/** What a run has collected. It is kept however the run ends. */
export type Haul = Partial<Record<SalvageId, number>>;
