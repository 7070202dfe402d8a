import { GOLF_RULES } from '#golf/play/dials.ts';
import { Session } from '#golf/play/round/session.ts';
import { GolfScreen, type Outing } from '#golf/play/screen.tsx';
import type { Screen, Services } from '#platform/screen.ts';
import type { Course } from '#sim/golf/course/course.ts';
import { loadRapier } from '#sim/physics/rapier.ts';

/** The game itself, in practice, on the last hole of a course that leaves no record. Only now are its colliders made. */
export async function openTrial(
  services: Services,
  course: Course,
  ways: Pick<Outing, 'again' | 'leave'>,
): Promise<Screen> {
  const plan = {
    mode: 'practice',
    first: course.holes.length - 1,
    players: 1,
    collisions: false,
    limit: false,
  } as const;
  const session = new Session(await loadRapier(), course, plan, services.dials.of(GOLF_RULES).changes);
  return GolfScreen.open(services, { session, quiet: true, skipsFlyOver: true, leaveLabel: 'Edit', ...ways });
}
