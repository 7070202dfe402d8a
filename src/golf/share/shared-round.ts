// Playing what came in a link: a shared course, or a challenge.

import * as v from 'valibot';
import { CourseLibrary, editorAddress } from '#editor/library.ts';
import { PICKER_ADDRESS } from '#golf/play/round/address.ts';
import { LocalRound } from '#golf/play/round/local-round.ts';
import { resumeRound } from '#golf/play/round/resume.ts';
import { savedRoundSchema } from '#golf/play/round/saved-rounds.ts';
import { openGolfScreen } from '#golf/play/screen.tsx';
import { GOLF_RULES } from '#golf/play/tunables.ts';
import { i18n } from '#i18n/i18n.ts';
import type { Screen, ScreenAction, Services } from '#platform/screen.ts';
import { VisitStore } from '#platform/storage/visit.ts';
import { withProgress } from '#sharing/progress.tsx';
import type { Challenge } from '#sharing/replay-handler.ts';
import { hashData } from '#sim/core/hash.ts';
import { isRecord } from '#sim/files/format.ts';
import type { Course } from '#sim/golf/course/course.ts';
import { golfGameOf } from '#sim/golf/rules/game.ts';
import { type Rapier, startedRapier } from '#sim/physics/rapier.ts';
import { type GolfRival, recordGhost } from './ghost.ts';
import { courseIn } from './summary.ts';

/** Adds a course to the player's library, and gives its id. A course that is there already is not kept twice. */
function keep(saves: Services['saves'], course: Course): string {
  const library = new CourseLibrary(saves);
  const hash = hashData(course);
  return (
    library.list().find((kept) => !kept.binned && hashData(kept.course) === hash)?.id ?? library.add(course)
  );
}

function keepingActions({ saves, notify, go }: Services, course: Course): ScreenAction[] {
  const keepAndTell = (): void => {
    keep(saves, course);
    notify(() => i18n._('It is among your courses, in the editor.'));
  };
  return [
    { label: i18n._('Keep this course'), run: keepAndTell },
    { label: i18n._('Edit a copy'), run: () => go(editorAddress(keep(saves, course))) },
  ];
}

interface SharedRound {
  readonly course: Course;
  /** The address that opens it again. */
  readonly address: string;
  readonly limit?: boolean;
  readonly chips?: boolean;
  readonly mode?: 'round' | 'dash';
  readonly rules?: number;
  readonly rival?: GolfRival;
}

/** A round of a course that came in a link. It sets no record, but a reload or Back finds it as it was left. */
export async function playSharedCourse(
  services: Services,
  { course, address, limit = true, chips, mode = 'round', rules, rival }: SharedRound,
): Promise<Screen> {
  const plan = { mode, first: 0, players: 1, collisions: false, limit, chips } as const;
  const visit = new VisitStore();
  const link = hashData(address);
  const kept = v.safeParse(v.object({ link: v.literal(link), round: savedRoundSchema }), visit.read());
  const saved = kept.success ? kept.output.round : undefined;
  const resumed = saved && (await resumeRound(course, saved));
  return openGolfScreen(services, {
    local:
      resumed ??
      new LocalRound(startedRapier(), course, plan, services.tunables.of(GOLF_RULES).changes, rules),
    savedId: resumed && saved.id,
    keep: (round) => visit.write({ link, round }),
    rival,
    extras: () => keepingActions(services, course),
    again: () => services.go(address),
    leave: () => services.go(PICKER_ADDRESS),
  });
}

/** It runs under the challenge's own rules, if this build has them, so that the two scores compare. */
export async function playGolfChallenge(
  services: Services,
  rapier: Rapier,
  { claim, verified, address }: Challenge,
): Promise<Screen> {
  const { score, finished } = claim.result;
  const holes =
    verified && (await withProgress(() => i18n._('Preparing the ghost'), recordGhost(rapier, claim)));
  return playSharedCourse(services, {
    course: courseIn(claim),
    address,
    limit: !isRecord(claim.setup) || claim.setup.limit !== 0,
    chips: isRecord(claim.setup) && claim.setup.chips === true,
    mode: claim.mode === 'dash' ? 'dash' : 'round',
    rules: golfGameOf(claim) && claim.rules,
    rival: holes ? { holes, score: finished ? score : undefined } : undefined,
  });
}
