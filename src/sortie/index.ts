import { randomSeed } from '#flyer/play/plan.ts';
import type { OpenScreen } from '#platform/screen.ts';
import { loadRapier } from '#sim/physics/rapier.ts';
import { SortieScreen } from './play/screen.tsx';

export const openSortie: OpenScreen = async (services, { parts }) =>
  new SortieScreen(services, await loadRapier(), { seed: parts.join('/') || randomSeed() });
