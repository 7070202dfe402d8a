// Every item's rules. Their names and descriptions are in sortie/text/items.ts.
import type { Bonus } from './stats.ts';
import type { Tag } from './tags.ts';

export interface Item {
  /** The first says what it is; any others, what else it counts as. */
  readonly tags: readonly Tag[];
  /** The most that one cell of the hold takes. */
  readonly stack: number;
  /** What it adds to the plane's stats while it is fitted. */
  readonly bonus?: Bonus;
}

function salvage(tag: Tag, stack: number): Item {
  return { tags: [`salvage.${tag}`], stack };
}

function gear(tag: Tag, bonus?: Bonus): Item {
  return { tags: [tag], stack: 1, ...(bonus && { bonus }) };
}

export const SALVAGE = {
  scrap: salvage('metal.tin', 99),
  cog: salvage('metal.brass', 50),
  spring: salvage('metal.steel', 50),
  crystal: salvage('natural.mineral', 30),
  balsa: salvage('natural.wood', 30),
  battery: salvage('electric.battery', 20),
  core: salvage('rare.key', 10),
} as const;

const SEED_ITEMS = {
  sunflowerSeed: salvage('garden.seed', 30),
  chilliSeed: salvage('garden.seed', 30),
  pumpkinSeed: salvage('garden.seed', 30),
} as const;

const CROP_ITEMS = {
  sunflower: salvage('garden.crop', 30),
  chilli: salvage('garden.crop', 30),
  pumpkin: salvage('garden.crop', 30),
} as const;

const WEAPON_ITEMS = {
  popgun: gear('weapon.gun.rhythm'),
  scatter: gear('weapon.gun.spread'),
  needle: gear('weapon.gun.piercing'),
  bouncer: gear('weapon.gun.bouncing'),
  sparker: gear('weapon.gun.lightning'),
  rockets: gear('weapon.rocket.homing'),
  swarm: gear('weapon.rocket.homing'),
  bomb: gear('weapon.bomb.dash'),
  melon: gear('weapon.bomb.dash'),
} as const;

const TOOL_ITEMS = {
  drill: gear('tool.drill'),
  saw: gear('tool.saw'),
  torch: gear('tool.torch'),
  multitool: { ...gear('tool'), tags: ['tool.drill', 'tool.saw', 'tool.torch'] },
} as const;

const MODULE_ITEMS = {
  plating: gear('module.hull.armour', { hull: 30 }),
  bulwark: gear('module.hull.armour', { hull: 80, agility: -0.08 }),
  patcher: gear('module.hull.repair', { hull: 10, mending: 4 }),
  dynamo: gear('module.engine.energy', { energy: 40, recharge: 6 }),
  magnet: gear('module.engine.magnet', { pull: 7 }),
  turbo: gear('module.engine.speed', { rate: 0.2, agility: 0.1 }),
  oilcan: gear('module.engine.speed', { agility: 0.2, recharge: 4 }),
  pepperpot: gear('module.engine.power', { power: 0.2 }),
  rind: gear('module.hull.armour', { hull: 45, mending: 1 }),
} as const;

const DRONE_ITEMS = {
  scout: gear('module.drone.gun'),
  gunner: gear('module.drone.gun'),
  medic: gear('module.drone.repair'),
  decoy: gear('module.drone.decoy'),
} as const;

export const ITEMS = {
  ...SALVAGE,
  ...SEED_ITEMS,
  ...CROP_ITEMS,
  ...WEAPON_ITEMS,
  ...TOOL_ITEMS,
  ...MODULE_ITEMS,
  ...DRONE_ITEMS,
} as const;

export type ItemId = keyof typeof ITEMS;
export type SalvageId = keyof typeof SALVAGE;
export type SeedId = keyof typeof SEED_ITEMS;
export type CropId = keyof typeof CROP_ITEMS;
/** What a run can bring home. */
export type HaulId = SalvageId | SeedId;
export type WeaponId = keyof typeof WEAPON_ITEMS;
export type DroneId = keyof typeof DRONE_ITEMS;

export const ITEM_IDS = Object.keys(ITEMS) as ItemId[];
export const SALVAGE_IDS = Object.keys(SALVAGE) as SalvageId[];
export const SEED_IDS = Object.keys(SEED_ITEMS) as SeedId[];
export const HAUL_IDS: readonly HaulId[] = [...SALVAGE_IDS, ...SEED_IDS];

export function isItemId(id: unknown): id is ItemId {
  return typeof id === 'string' && Object.hasOwn(ITEMS, id);
}

/** What a run has collected. It is kept however the run ends. */
export type Haul = Partial<Record<HaulId, number>>;
