import { firProp } from '#golf/view/scenery/plants.ts';
import type { Kit } from '#golf/view/scenery/props.ts';
import { CRYSTALS, DRIFT, IGLOO, LANTERN, PENGUIN, SNOWMAN, SNOWY_FIRS, SNOWY_ROCK } from './winter.ts';

export const AURORA_KIT: Kit<'aurora'> = {
  fir: { ...firProp(SNOWY_FIRS), name: /*i18n*/ { id: 'Snowy fir' } },
  rock: { ...SNOWY_ROCK, name: /*i18n*/ { id: 'Snowy rock' } },
  drift: { ...DRIFT, name: /*i18n*/ { id: 'Snowdrift' } },
  crystals: { ...CRYSTALS, name: /*i18n*/ { id: 'Crystals' } },
  lantern: { ...LANTERN, name: /*i18n*/ { id: 'Lantern' } },
  igloo: { ...IGLOO, name: /*i18n*/ { id: 'Igloo' } },
  snowman: { ...SNOWMAN, name: /*i18n*/ { id: 'Snowman' } },
  penguin: { ...PENGUIN, name: /*i18n*/ { id: 'Penguin' } },
};
