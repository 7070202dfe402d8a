import { editorAddress, Library } from '#editor/library.ts';
import { GOLF_RULES } from '#golf/play/dials.ts';
import { PICKER_ADDRESS } from '#golf/play/round/address.ts';
import { Session } from '#golf/play/round/session.ts';
import { GolfScreen } from '#golf/play/screen.tsx';
import type { Screen, ScreenAction, Services } from '#platform/screen.ts';
import type { Challenge } from '#sharing/showing.ts';
import { hashData } from '#sim/core/hash.ts';
import { isRecord } from '#sim/files/format.ts';
import type { Course } from '#sim/golf/course/course.ts';
import type { Rapier } from '#sim/physics/rapier.ts';
import { recordGhost } from './ghost.ts';
import { GhostBall } from './ghost-ball.ts';
import type { Rival } from './rival.ts';
import { courseIn } from './summary.ts';

/** Its id in the player's library. A course that is there already is not kept twice. */
function keep(saves: Services['saves'], course: Course): string {
  const library = new Library(saves);
  const hash = hashData(course);
  return (
    library.list().find((kept) => !kept.binned && hashData(kept.course) === hash)?.id ?? library.add(course)
  );
}

function keepingActions({ saves, notify, go }: Services, course: Course): ScreenAction[] {
  const keepAndTell = (): void => {
    keep(saves, course);
    notify('It is among your courses, in the editor.');
  };
  return [
    { label: 'Keep this course', run: keepAndTell },
    { label: 'Edit a copy', run: () => go(editorAddress(keep(saves, course))) },
  ];
}

interface Visit {
  readonly course: Course;
  /** Opens it again. */
  readonly address: string;
  readonly limit?: boolean;
  readonly rival?: Rival;
}

/** A round of a course that came in a link. It sets no record. */
export function playVisit(
  services: Services,
  rapier: Rapier,
  { course, address, limit = true, rival }: Visit,
): Promise<Screen> {
  const plan = { mode: 'round', first: 0, players: 1, collisions: false, limit } as const;
  return GolfScreen.open(services, {
    session: new Session(rapier, course, plan, services.dials.of(GOLF_RULES).changes),
    rival,
    extras: keepingActions(services, course),
    again: () => services.go(address),
    leave: () => services.go(PICKER_ADDRESS),
  });
}

export function playRound(
  services: Services,
  rapier: Rapier,
  { claim, verified, address }: Challenge,
): Promise<Screen> {
  const course = courseIn(claim);
  const limit = !isRecord(claim.setup) || claim.setup.limit !== 0;
  if (!verified) return playVisit(services, rapier, { course, address, limit });
  const holes = recordGhost(rapier, claim);
  const { score, finished } = claim.result;
  const rival = { holes, score: finished ? score : undefined, ball: new GhostBall(services.stage, holes) };
  return playVisit(services, rapier, { course, address, limit, rival });
}
