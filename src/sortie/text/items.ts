// The names and descriptions of Sortie's items, of the slots that take them, and of a chest's upgrades.
import type { MessageDescriptor } from '@lingui/core';
import { i18n } from '#i18n/i18n.ts';
import type { ItemId } from '#sim/sortie/items.ts';
import type { SlotName } from '#sim/sortie/loadout.ts';
import type { UpgradeName } from '#sim/sortie/loot/upgrades.ts';

interface Described {
  readonly name: MessageDescriptor;
  readonly about: MessageDescriptor;
}

export const ITEM_TEXT: Readonly<Record<ItemId, Described>> = {
  scrap: {
    name: /*i18n*/ { id: 'Tin scrap' },
    about: /*i18n*/ { id: 'The commonest thing to fall from a wreck.' },
  },
  cog: { name: /*i18n*/ { id: 'Brass cog' }, about: /*i18n*/ { id: 'Turrets are full of them.' } },
  spring: {
    name: /*i18n*/ { id: 'item.spring', message: 'Spring' },
    about: /*i18n*/ { id: 'What keeps a drone wound up.' },
  },
  crystal: {
    name: /*i18n*/ { id: 'item.crystal', message: 'Crystal' },
    about: /*i18n*/ { id: 'Found in rocks, and in geodes with a drill.' },
  },
  balsa: {
    name: /*i18n*/ { id: 'Balsa' },
    about: /*i18n*/ { id: 'From blimps, and from log bundles with a saw.' },
  },
  battery: {
    name: /*i18n*/ { id: 'Battery' },
    about: /*i18n*/ { id: 'Rare in turrets. A torch cuts them out of safes.' },
  },
  core: { name: /*i18n*/ { id: 'Golden key' }, about: /*i18n*/ { id: 'It wound up a boss.' } },
  sunflowerSeed: {
    name: /*i18n*/ { id: 'Sunflower seed' },
    about: /*i18n*/ { id: 'From drones and blimps. Sow it in the garden.' },
  },
  chilliSeed: {
    name: /*i18n*/ { id: 'Chilli seed' },
    about: /*i18n*/ { id: 'From turrets. Sow it in the garden.' },
  },
  pumpkinSeed: {
    name: /*i18n*/ { id: 'Pumpkin seed' },
    about: /*i18n*/ { id: 'From rocks and bosses. Sow it in the garden.' },
  },
  sunflower: {
    name: /*i18n*/ { id: 'Sunflower' },
    about: /*i18n*/ { id: 'From the garden. It is pressed for oil.' },
  },
  chilli: {
    name: /*i18n*/ { id: 'Chilli' },
    about: /*i18n*/ { id: 'From the garden. It makes any shot hotter.' },
  },
  pumpkin: {
    name: /*i18n*/ { id: 'Pumpkin' },
    about: /*i18n*/ { id: 'From the garden. Its rind dries as hard as tin.' },
  },
  popgun: {
    name: /*i18n*/ { id: 'Popgun' },
    about: /*i18n*/ { id: 'Pop, pop, boom: each third shot is heavy, and stuns.' },
  },
  scatter: {
    name: /*i18n*/ { id: 'Confetti cannon' },
    about: /*i18n*/ { id: 'Five pellets in a fan. Fierce up close.' },
  },
  needle: {
    name: /*i18n*/ { id: 'Dart thrower' },
    about: /*i18n*/ { id: 'Goes through a row of targets, slower after each.' },
  },
  bouncer: {
    name: /*i18n*/ { id: 'Bouncy ball' },
    about: /*i18n*/ { id: 'Rebounds from walls, and from one target to the next.' },
  },
  sparker: {
    name: /*i18n*/ { id: 'Spark coil' },
    about: /*i18n*/ { id: 'Three sparks, then lightning that leaps through a crowd.' },
  },
  rockets: {
    name: /*i18n*/ { id: 'Bottle rockets' },
    about: /*i18n*/ { id: 'They chase a target, and burst on it.' },
  },
  swarm: {
    name: /*i18n*/ { id: 'Firework rack' },
    about: /*i18n*/ { id: 'Four small rockets at once, which turn on a coin.' },
  },
  bomb: {
    name: /*i18n*/ { id: 'Cherry bomb' },
    about: /*i18n*/ { id: 'Dropped on a roll. Hurts most at its middle, and clears shots.' },
  },
  melon: {
    name: /*i18n*/ { id: 'Melon bomb' },
    about: /*i18n*/ { id: 'Dropped on a roll. A softer blast, twice as wide.' },
  },
  drill: {
    name: /*i18n*/ { id: 'item.drill', message: 'Drill' },
    about: /*i18n*/ { id: 'Opens the geodes that you fly near.' },
  },
  saw: {
    name: /*i18n*/ { id: 'item.saw', message: 'Saw' },
    about: /*i18n*/ { id: 'Opens the log bundles that you fly near.' },
  },
  torch: {
    name: /*i18n*/ { id: 'item.torch', message: 'Torch' },
    about: /*i18n*/ { id: 'Opens the safes that you fly near.' },
  },
  multitool: {
    name: /*i18n*/ { id: 'Pocket knife' },
    about: /*i18n*/ { id: 'Drill, saw and torch in one.' },
  },
  plating: { name: /*i18n*/ { id: 'Tin plating' }, about: /*i18n*/ { id: 'A thicker skin.' } },
  bulwark: {
    name: /*i18n*/ { id: 'Brass armour' },
    about: /*i18n*/ { id: 'Very tough, and a little heavy.' },
  },
  patcher: {
    name: /*i18n*/ { id: 'Patch kit' },
    about: /*i18n*/ { id: 'Mends the hull three times as fast.' },
  },
  dynamo: { name: /*i18n*/ { id: 'Dynamo' }, about: /*i18n*/ { id: 'More energy, and sooner.' } },
  magnet: {
    name: /*i18n*/ { id: 'Horseshoe magnet' },
    about: /*i18n*/ { id: 'Draws drops in from twice as far.' },
  },
  turbo: {
    name: /*i18n*/ { id: 'Overwound spring' },
    about: /*i18n*/ { id: 'Fires faster and turns harder.' },
  },
  oilcan: {
    name: /*i18n*/ { id: 'Sunflower oil' },
    about: /*i18n*/ { id: 'Turns harder, and recharges sooner.' },
  },
  pepperpot: {
    name: /*i18n*/ { id: 'Pepper pot' },
    about: /*i18n*/ { id: 'All that you and your drones fire hurts more.' },
  },
  rind: {
    name: /*i18n*/ { id: 'Pumpkin armour' },
    about: /*i18n*/ { id: 'Tough, light, and it grows back.' },
  },
  scout: {
    name: /*i18n*/ { id: 'Scout drone' },
    about: /*i18n*/ { id: 'Flies at your wing, and pecks at your target.' },
  },
  gunner: {
    name: /*i18n*/ { id: 'Gunner drone' },
    about: /*i18n*/ { id: 'Hits three times as hard as a scout.' },
  },
  medic: {
    name: /*i18n*/ { id: 'Medic drone' },
    about: /*i18n*/ { id: 'Mends your hull, even under fire. Frail.' },
  },
  decoy: {
    name: /*i18n*/ { id: 'Decoy drone' },
    about: /*i18n*/ { id: 'Tough, and flies in front to draw fire.' },
  },
};

export function itemName(id: ItemId): string {
  return i18n._(ITEM_TEXT[id].name);
}

export const SLOT_LABELS: Readonly<Record<SlotName, MessageDescriptor>> = {
  gun: /*i18n*/ { id: 'Gun' },
  pods: /*i18n*/ { id: 'Rockets' },
  bay: /*i18n*/ { id: 'Bomb' },
  tool: /*i18n*/ { id: 'Tool' },
  hull: /*i18n*/ { id: 'Hull' },
  engine: /*i18n*/ { id: 'Engine' },
  leftDrone: /*i18n*/ { id: 'Left drone' },
  rightDrone: /*i18n*/ { id: 'Right drone' },
};

export const UPGRADE_TEXT: Readonly<Record<UpgradeName, Described>> = {
  ricochet: {
    name: /*i18n*/ { id: 'Rubber tips' },
    about: /*i18n*/ { id: 'Gun shots bounce on to two more enemies' },
  },
  splash: {
    name: /*i18n*/ { id: 'Popcorn' },
    about: /*i18n*/ { id: 'Gun shots burst, and hurt all that is near' },
  },
  freeze: {
    name: /*i18n*/ { id: 'Ice cubes' },
    about: /*i18n*/ { id: 'Enemies that your gun hits attack half as fast' },
  },
  fork: {
    name: /*i18n*/ { id: 'Second barrel' },
    about: /*i18n*/ { id: 'Your gun also fires at a second enemy' },
  },
  wheel: {
    name: /*i18n*/ { id: 'Catherine wheel' },
    about: /*i18n*/ { id: 'Each roll throws six homing fireworks' },
  },
  power: { name: /*i18n*/ { id: 'Bigger bangs' }, about: /*i18n*/ { id: '30% more damage' } },
  rate: { name: /*i18n*/ { id: 'Hair trigger' }, about: /*i18n*/ { id: 'Fire 25% faster' } },
  hull: { name: /*i18n*/ { id: 'Extra rivets' }, about: /*i18n*/ { id: '40 more hull, and a full repair' } },
  mending: { name: /*i18n*/ { id: 'Sticky tape' }, about: /*i18n*/ { id: 'Mend 4 more hull a second' } },
  energy: {
    name: /*i18n*/ { id: 'Fresh battery' },
    about: /*i18n*/ { id: '50 more energy, which comes back faster' },
  },
  pull: { name: /*i18n*/ { id: 'Fridge magnet' }, about: /*i18n*/ { id: 'Draw in drops from 8 m further' } },
};
