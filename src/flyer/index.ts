import type { OpenScreen } from '#platform/screen.ts';
import { loadRapier } from '#sim/physics/rapier.ts';
import { brightSeed } from './play/first-seed.ts';
import { loadFlownCourse } from './play/load-course.ts';
import { flightModeOf, readFlightPlan } from './play/plan.ts';
import { JOURNEY_RECORDS } from './play/records.ts';
import { FlyerScreen } from './play/screen.tsx';

export const openFlyer: OpenScreen = async (services, route) => {
  if (route.query.get('mode')?.toLowerCase() === 'sortie')
    return (await import('#sortie/index.ts')).openSortie(services, route);
  const asked = readFlightPlan(route);
  const newcomer = services.saves.read(JOURNEY_RECORDS).peek().distance === 0;
  const plan =
    newcomer && asked.mode === 'journey' && !route.parts.join('') ? { ...asked, seed: brightSeed() } : asked;
  const [rapier] = await Promise.all([loadRapier(), loadFlownCourse(flightModeOf(plan), plan.seed)]);
  return new FlyerScreen(services, rapier, plan);
};
