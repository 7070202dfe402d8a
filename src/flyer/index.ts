import type { OpenScreen } from '#platform/screen.ts';
import { loadRapier } from '#sim/physics/rapier.ts';
import { readFlightPlan } from './play/plan.ts';
import { FlyerScreen } from './play/screen.tsx';

export const openFlyer: OpenScreen = async (services, route) => {
  if (route.query.get('mode')?.toLowerCase() === 'sortie')
    return (await import('#sortie/index.ts')).openSortie(services, route);
  const plan = readFlightPlan(route);
  return new FlyerScreen(services, await loadRapier(), plan);
};
