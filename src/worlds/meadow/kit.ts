import { drawHouse } from '#golf/view/scenery/buildings.ts';
import { bushProp, firProp, rockProp, treeProp } from '#golf/view/scenery/plants.ts';
import type { Kit } from '#golf/view/scenery/props.ts';
import { BENCH, SHEEP, TOADSTOOLS } from './garden.ts';
import { BLOSSOM, FIRS, GRANITE, LEAF_GREENS } from './lake.ts';

export const MEADOW_KIT: Kit<'meadow'> = {
  tree: { ...treeProp(LEAF_GREENS), name: /*i18n*/ { id: 'Tree' } },
  'apple-tree': { ...treeProp(LEAF_GREENS, 0xff5040), name: /*i18n*/ { id: 'Apple tree' } },
  blossom: { ...treeProp([BLOSSOM]), name: /*i18n*/ { id: 'Cherry tree' } },
  fir: { ...firProp(FIRS), name: /*i18n*/ { id: 'Fir' } },
  bush: { ...bushProp(LEAF_GREENS[0]!, [0xffffff, 0xff8fc0, 0xff5040]), name: /*i18n*/ { id: 'Bush' } },
  rock: { ...rockProp(GRANITE), name: /*i18n*/ { id: 'Rock' } },
  toadstools: { ...TOADSTOOLS, name: /*i18n*/ { id: 'Toadstools' } },
  sheep: { ...SHEEP, name: /*i18n*/ { id: 'Sheep' } },
  bench: { ...BENCH, name: /*i18n*/ { id: 'Bench' } },
  cottage: {
    name: /*i18n*/ { id: 'Cottage' },
    radius: 0.8,
    height: 1.2,
    draw: (model, { palette }) =>
      drawHouse(model, palette, { walls: palette.light, roof: palette.roof, storeys: 1 }),
  },
};
