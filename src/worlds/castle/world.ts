import type { GolfWorld } from '#golf/view/world.ts';
import { MEADOW_WORLD } from '#worlds/meadow/world.ts';

export const CASTLE_WORLD: GolfWorld = { ...MEADOW_WORLD };
