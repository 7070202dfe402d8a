import { finishSet } from '#platform/tunables/finish.ts';
import type { TunableSet } from '#platform/tunables/tunables.ts';
import { GOLF_WORLDS } from '#worlds/golf-worlds.ts';

/** The tunables of each solid material, by its name. The felt's are swapped for those of the world in view. */
export const GOLF_FINISHES = {
  felt: GOLF_WORLDS.meadow.felt,
  rough: finishSet('golf-rough', /*i18n*/ { id: 'tuning.rough', message: 'Rough' }, { roughness: 1 }),
  sand: finishSet('golf-sand', /*i18n*/ { id: 'Sand' }, { colour: 0xf0d49a, roughness: 0.95 }),
  ice: finishSet('golf-ice', /*i18n*/ { id: 'Ice' }, { colour: 0xe4f8ff, roughness: 0.12, emission: 0.15 }),
  water: finishSet('golf-water', /*i18n*/ { id: 'Water' }, { roughness: 0.2 }),
  wood: finishSet('golf-wood', /*i18n*/ { id: 'Wood' }, { roughness: 0.55 }),
  paint: finishSet('golf-paint', /*i18n*/ { id: 'Painted metal' }, { roughness: 0.4 }),
  stone: finishSet('golf-stone', /*i18n*/ { id: 'Stone' }, { roughness: 0.9 }),
  glass: finishSet('golf-glass', /*i18n*/ { id: 'Glass' }, { roughness: 0.1 }),
  land: finishSet('golf-land', /*i18n*/ { id: 'tuning.land', message: 'Land' }, { roughness: 1 }),
  foliage: finishSet('golf-foliage', /*i18n*/ { id: 'Foliage' }, { roughness: 0.85 }),
  cloth: finishSet('golf-cloth', /*i18n*/ { id: 'Flags' }, { roughness: 0.8 }),
} as const;

export const BALL_FINISH = finishSet('golf-ball', /*i18n*/ { id: 'Ball' }, { roughness: 0.25 }, 0.12);

export const GOLF_VIEW_TUNABLES: readonly TunableSet[] = [
  ...new Set([
    ...Object.values(GOLF_WORLDS).map(({ felt }) => felt),
    ...Object.values(GOLF_FINISHES),
    BALL_FINISH,
  ]),
];
