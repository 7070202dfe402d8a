import type { Kit } from '#golf/view/scenery/props.ts';
import { BARRELS, COIL, CRATES, HUT, LAMP, LIFEBUOY, PARASOL, PLANTER } from './cargo.ts';
import { CRAB, STARFISH } from './creatures.ts';

export const HARBOUR_KIT: Kit<'harbour'> = {
  hut: { ...HUT, name: /*i18n*/ { id: 'Beach hut' } },
  parasol: { ...PARASOL, name: /*i18n*/ { id: 'Parasol' } },
  lamp: { ...LAMP, name: /*i18n*/ { id: 'Street lamp' } },
  crates: { ...CRATES, name: /*i18n*/ { id: 'Crates' } },
  barrels: { ...BARRELS, name: /*i18n*/ { id: 'Barrels' } },
  planter: { ...PLANTER, name: /*i18n*/ { id: 'Planter', comment: 'A flower tub.' } },
  lifebuoy: { ...LIFEBUOY, name: /*i18n*/ { id: 'Lifebuoy' } },
  coil: { ...COIL, name: /*i18n*/ { id: 'Coil of rope' } },
  crab: { ...CRAB, name: /*i18n*/ { id: 'Crab' } },
  starfish: { ...STARFISH, name: /*i18n*/ { id: 'Starfish' } },
};
