import { toPar } from '#golf/play/scores.ts';
import { commonNotes, hasCommand } from '#sharing/notes.ts';
import { attempt } from '#sim/files/attempt.ts';
import { isRecord } from '#sim/files/format.ts';
import { type Course, coursePar, type Hole } from '#sim/golf/course/course.ts';
import { checkCourse } from '#sim/golf/course/read.ts';
import type { Claim } from '#sim/replay/format.ts';
import { courseDataIn } from '#sim/replay/parcel.ts';
import type { ResultFacts } from '#ui/result-card.ts';

export function describeHoles(holes: readonly Hole[]): string {
  return `${holes.length} ${holes.length === 1 ? 'hole' : 'holes'} · Par ${coursePar({ holes })}`;
}

/** The holes of a round, under any rules. Throws a FileError. */
export function courseIn(claim: Claim): Course {
  return checkCourse(courseDataIn({ type: 'replay', claim }));
}

export function summariseRound(claim: Claim): ResultFacts {
  const { score, finished } = claim.result;
  const course = attempt(() => courseIn(claim)).value;
  const { players = 1 } = isRecord(claim.setup) ? claim.setup : {};
  const standing = course && finished ? ` · ${toPar(score - coursePar(course))}` : '';
  return {
    game: 'Minigolf',
    place: course?.name ?? 'Shared course',
    score: String(score),
    unit: score === 1 ? 'stroke' : 'strokes',
    detail: course ? describeHoles(course.holes) + standing : '',
    notes: [
      ...commonNotes(claim),
      ...(hasCommand(claim, 'undo') || hasCommand(claim, 'restart-hole') ? ['Strokes taken back'] : []),
      ...(typeof players === 'number' && players > 1 ? [`Best of ${players} players`] : []),
      ...(finished ? [] : ['Not finished']),
    ],
  };
}
