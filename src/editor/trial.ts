import type { GolfScreenOptions } from '#golf/play/options.ts';
import { LocalRound } from '#golf/play/round/local-round.ts';
import { openGolfScreen } from '#golf/play/screen.tsx';
import { GOLF_RULES } from '#golf/play/tunables.ts';
import { i18n } from '#i18n/i18n.ts';
import type { Screen, Services } from '#platform/screen.ts';
import type { Course } from '#sim/golf/course/course.ts';
import { startedRapier } from '#sim/physics/rapier.ts';

/** A practice round of the course's last hole, which sets no record. It can be aimed before Rapier has arrived. */
export function openTrial(
  services: Services,
  course: Course,
  exits: Pick<GolfScreenOptions, 'again' | 'leave'>,
): Promise<Screen> {
  const plan = {
    mode: 'practice',
    first: course.holes.length - 1,
    players: 1,
    collisions: false,
    limit: false,
  } as const;
  const local = new LocalRound(startedRapier(), course, plan, services.tunables.of(GOLF_RULES).changes);
  return openGolfScreen(services, {
    local,
    quiet: true,
    skipsFlyOver: true,
    leaveLabel: () => i18n._('Edit'),
    ...exits,
  });
}
