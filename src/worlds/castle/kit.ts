import type { Kit } from '#golf/view/scenery/props.ts';
import { DRAGON, HOARD } from './dragon.ts';
import { GUARD, KING, KNIGHT, MONK, SWAN, TOWNSFOLK } from './folk.ts';
import { TALL_HOUSE, THATCHED_HOUSE, TOWN_HOUSE } from './houses.ts';
import { DRUM_TOWER, FLAGPOLE, SPIRED_TOWER } from './towers.ts';
import {
  ANVIL,
  ARMOURY,
  CYPRESS,
  FIRE_BASKET,
  HAY_CART,
  HAYSTACK,
  PAVILION,
  STALL,
  TOPIARY,
  TREBUCHET,
  VINE,
} from './wares.ts';

export const CASTLE_KIT: Kit<'castle'> = {
  tower: { ...DRUM_TOWER, name: /*i18n*/ { id: 'Tower' } },
  turret: { ...SPIRED_TOWER, name: /*i18n*/ { id: 'Turret', comment: 'Of a castle.' } },
  house: { ...TOWN_HOUSE, name: /*i18n*/ { id: 'Town house' } },
  'tall-house': { ...TALL_HOUSE, name: /*i18n*/ { id: 'Tall house' } },
  cottage: { ...THATCHED_HOUSE, name: /*i18n*/ { id: 'Thatched cottage' } },
  stall: { ...STALL, name: /*i18n*/ { id: 'Market stall' } },
  pavilion: { ...PAVILION, name: /*i18n*/ { id: 'Pavilion' } },
  flagpole: { ...FLAGPOLE, name: /*i18n*/ { id: 'Flagpole' } },
  brazier: { ...FIRE_BASKET, name: /*i18n*/ { id: 'Brazier' } },
  anvil: { ...ANVIL, name: /*i18n*/ { id: 'Anvil' } },
  armoury: { ...ARMOURY, name: /*i18n*/ { id: 'Spears and shields' } },
  trebuchet: { ...TREBUCHET, name: /*i18n*/ { id: 'Trebuchet' } },
  cart: { ...HAY_CART, name: /*i18n*/ { id: 'Hay cart' } },
  haystack: { ...HAYSTACK, name: /*i18n*/ { id: 'Haystack' } },
  vine: { ...VINE, name: /*i18n*/ { id: 'Grapevine' } },
  topiary: { ...TOPIARY, name: /*i18n*/ { id: 'Topiary' } },
  cypress: { ...CYPRESS, name: /*i18n*/ { id: 'Cypress' } },
  villager: { ...TOWNSFOLK[0]!, name: /*i18n*/ { id: 'Villager' } },
  guard: { ...GUARD, name: /*i18n*/ { id: 'Guard' } },
  monk: { ...MONK, name: /*i18n*/ { id: 'Monk' } },
  king: { ...KING, name: /*i18n*/ { id: 'King' } },
  knight: { ...KNIGHT, name: /*i18n*/ { id: 'Knight' } },
  swan: { ...SWAN, name: /*i18n*/ { id: 'Swan' } },
  dragon: { ...DRAGON, name: /*i18n*/ { id: 'Dragon' } },
  hoard: { ...HOARD, name: /*i18n*/ { id: 'Heap of gold' } },
};
