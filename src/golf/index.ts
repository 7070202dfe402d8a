// Golf's addresses: the course picker, and a round of a built-in or daily course.

import { COURSE_SUMMARIES, loadBuiltInCourse } from '#content/catalogue.ts';
import { formatList } from '#i18n/format.ts';
import { i18n } from '#i18n/i18n.ts';
import { type OpenScreen, type Route, RouteError, type Screen, type Services } from '#platform/screen.ts';
import { today } from '#platform/today.ts';
import { dateIn } from '#sharing/route-date.ts';
import { quote } from '#sim/files/english.ts';
import { loadShapeCompiler } from '#sim/golf/course/shape-compiler.ts';
import { dailyCourse } from '#sim/golf/daily/daily.ts';
import { startedRapier } from '#sim/physics/rapier.ts';
import { openCoursePicker } from './menus/screen.tsx';
import { PARTY } from './play/progress/party.ts';
import { DAILY, PICKER_ADDRESS, planIn, roundAddress } from './play/round/address.ts';
import { LocalRound } from './play/round/local-round.ts';
import { resumeRound } from './play/round/resume.ts';
import { findRound, pinGolfers, SAVED_ROUNDS } from './play/round/saved-rounds.ts';
import { openGolfScreen } from './play/screen.tsx';
import { GOLF_RULES } from './play/tunables.ts';

async function openRound(services: Services, route: Route): Promise<Screen> {
  const { saves, tunables, go, notify } = services;
  const courseId = route.parts[0]!.toLowerCase();
  const named = findRound(saves, route.query.get('round'));
  const saved = named?.plan.courseId === courseId ? named : undefined;
  const date = courseId === DAILY ? (saved?.plan.date ?? dateIn(route)) : undefined;
  const course = date ? dailyCourse(date) : await loadBuiltInCourse(courseId);
  if (!course) {
    throw new RouteError(() =>
      i18n._('There is no course {name}. The courses are {courses}.', {
        name: quote(courseId),
        courses: formatList([...COURSE_SUMMARIES.map(({ id }) => id), DAILY]),
      }),
    );
  }
  await loadShapeCompiler(course.holes);
  const plan = { ...planIn(route, course, saves.read(PARTY).peek()), courseId, date };
  const restored = saved && (await resumeRound(course, saved));
  if (saved && !restored) {
    // It is no longer offered, but stays stored: an older tab may still be able to play it.
    saves.update(SAVED_ROUNDS, (rounds) =>
      rounds.map((round) => (round.id === saved.id ? { ...round, over: true } : round)),
    );
    notify(() =>
      i18n._(
        'The course or the rules have changed since this round was saved, so it starts afresh from this hole.',
      ),
    );
  }
  const local = restored ?? new LocalRound(startedRapier(), course, plan, tunables.of(GOLF_RULES).changes);
  // Playing again after midnight gives the new day's nine, unless the address asked for another day's.
  const followsToday = date !== undefined && (saved !== undefined || date === today());
  return openGolfScreen(services, {
    local,
    savedId: restored && saved.id,
    golfers: saved?.plan.players === local.plan.players ? saved.golfers : undefined,
    quiet: !route.query.has('mode'),
    again: () => go(roundAddress({ ...local.plan, date: followsToday ? today() : date })),
    leave: () => go(PICKER_ADDRESS),
  });
}

/** `#/golf` is the course picker, and `#/golf/<course>/<hole>` a round from that hole on. */
export const openGolf: OpenScreen = (services, route) => {
  pinGolfers(services.saves);
  return route.parts.length === 0 ? openCoursePicker(services) : openRound(services, route);
};
