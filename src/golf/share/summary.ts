// A round or a dash in words, for the viewer and the shared picture.
import { sum, toPar } from '#golf/play/scores.ts';
import { courseName } from '#golf/text/names.ts';
import { PARTY_FORMAT_TEXT } from '#golf/text/party.ts';
import { formatNumber } from '#i18n/format.ts';
import { i18n } from '#i18n/i18n.ts';
import { commonNotes, hasCommand } from '#sharing/notes.ts';
import { attempt } from '#sim/files/attempt.ts';
import { isRecord } from '#sim/files/format.ts';
import { type Course, coursePar, type Hole } from '#sim/golf/course/course.ts';
import { checkCourse } from '#sim/golf/course/read.ts';
import { PARTY_FORMATS } from '#sim/golf/party.ts';
import { surpriseOn } from '#sim/golf/party-surprise.ts';
import type { Claim } from '#sim/replay/format.ts';
import { courseDataIn } from '#sim/replay/shared-item.ts';
import type { ResultFacts } from '#ui/result-picture.ts';

export function describeHoles(holes: readonly Pick<Hole, 'par'>[]): string {
  return i18n._('{holes, plural, one {# hole} other {# holes}} · Par {par, number}', {
    holes: holes.length,
    par: sum(holes.map(({ par }) => par)),
  });
}

/** The holes of a round, under any rules. Throws a FileError. */
export function courseIn(claim: Claim): Course {
  return checkCourse(courseDataIn({ type: 'replay', claim }));
}

function notesOn(claim: Claim, course: Course | undefined): string[] {
  const { players = 1, format } = isRecord(claim.setup) ? claim.setup : {};
  const notes = commonNotes(claim);
  const known = PARTY_FORMATS.find((name) => name === format && name !== 'strokes');
  if (known) notes.push(i18n._(PARTY_FORMAT_TEXT[known].name));
  if (course?.holes.every(surpriseOn)) notes.push(i18n._('Surprise physics'));
  if (hasCommand(claim, 'undo') || hasCommand(claim, 'restart-hole'))
    notes.push(i18n._('Strokes taken back'));
  if (typeof players === 'number' && players > 1)
    notes.push(i18n._('{players, plural, one {Best of # player} other {Best of # players}}', { players }));
  if (!claim.result.finished) notes.push(i18n._('Not finished'));
  return notes;
}

function detailOf({ mode, result }: Claim, course: Course): string {
  if (mode === 'dash')
    return i18n._({ id: 'Coin dash', comment: 'A mode: collect coins against the clock.' });
  if (!result.finished) return describeHoles(course.holes);
  const par = coursePar(course);
  return i18n._('{holes, plural, one {# hole} other {# holes}} · Par {par, number} · {score}', {
    holes: course.holes.length,
    par,
    score: toPar(result.score - par),
  });
}

export function summariseRound(claim: Claim): ResultFacts {
  const { score } = claim.result;
  const course = attempt(() => courseIn(claim)).value;
  return {
    game: i18n._('Minigolf'),
    place: course ? courseName(course) : i18n._('Shared course'),
    score: formatNumber(score),
    unit:
      claim.mode === 'dash'
        ? i18n._('{score, plural, one {coin} other {coins}}', { score })
        : i18n._('{score, plural, one {stroke} other {strokes}}', { score }),
    detail: course ? detailOf(claim, course) : '',
    notes: notesOn(claim, course),
  };
}
