import type { Kit } from '#golf/view/scenery/props.ts';
import { BRAZIER, CRAG, JAGUAR_STATUE, RUINED_COLUMN, STELA, STONE_HEAD } from './carvings.ts';
import { BAMBOO, BANANA, KAPOK, PALM, WATER_LILY } from './flora.ts';
import { CANOE, STILT_HUT } from './timberwork.ts';
import { CROCODILE, FLAMINGO, MONKEY, TOUCAN } from './wildlife.ts';

export const TEMPLE_KIT: Kit<'temple'> = {
  tree: { ...KAPOK, name: /*i18n*/ { id: 'Kapok tree' } },
  palm: { ...PALM, name: /*i18n*/ { id: 'Palm' } },
  banana: { ...BANANA, name: /*i18n*/ { id: 'Banana plant' } },
  bamboo: { ...BAMBOO, name: /*i18n*/ { id: 'Bamboo' } },
  lily: { ...WATER_LILY, name: /*i18n*/ { id: 'Water lily' } },
  rock: { ...CRAG, name: /*i18n*/ { id: 'Mossy rock' } },
  head: { ...STONE_HEAD, name: /*i18n*/ { id: 'Stone head' } },
  stela: { ...STELA, name: /*i18n*/ { id: 'Carved slab' } },
  column: { ...RUINED_COLUMN, name: /*i18n*/ { id: 'Ruined column' } },
  jaguar: { ...JAGUAR_STATUE, name: /*i18n*/ { id: 'Jaguar statue' } },
  brazier: { ...BRAZIER, name: /*i18n*/ { id: 'Brazier' } },
  hut: { ...STILT_HUT, name: /*i18n*/ { id: 'Stilt hut' } },
  canoe: { ...CANOE, name: /*i18n*/ { id: 'Canoe' } },
  monkey: { ...MONKEY, name: /*i18n*/ { id: 'Monkey' } },
  crocodile: { ...CROCODILE, name: /*i18n*/ { id: 'Crocodile' } },
  flamingo: { ...FLAMINGO, name: /*i18n*/ { id: 'Flamingo' } },
  toucan: { ...TOUCAN, name: /*i18n*/ { id: 'Toucan' } },
};
