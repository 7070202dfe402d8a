import type { OpenScreen } from '#platform/screen.ts';
import { loadRapier } from '#sim/physics/rapier.ts';
import { loadFlownCourse } from './play/load-course.ts';
import { flightModeOf, readFlightPlan } from './play/plan.ts';
import { FlyerScreen } from './play/screen.tsx';

export const openFlyer: OpenScreen = async (services, route) => {
  if (route.query.get('mode')?.toLowerCase() === 'sortie')
    return (await import('#sortie/index.ts')).openSortie(services, route);
  const plan = readFlightPlan(route);
  const [rapier] = await Promise.all([loadRapier(), loadFlownCourse(flightModeOf(plan), plan.seed)]);
  return new FlyerScreen(services, rapier, plan);
};
