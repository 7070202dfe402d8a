import { treeProp } from '#golf/view/scenery/plants.ts';
import type { Kit } from '#golf/view/scenery/props.ts';

export const TEMPLE_KIT = {
  tree: { ...treeProp([[0x2f7a3c, 0x8cc653]]), name: /*i18n*/ { id: 'Tree' } },
} satisfies Kit;
