// The names of worlds, courses and holes in the player's language. A name that a user wrote is left as it is.

import type { MessageDescriptor } from '@lingui/core';
import { COURSE_SUMMARIES } from '#content/catalogue.ts';
import type { BuiltInCourseId, BuiltInHoleId } from '#content/ids.ts';
import { formatDay } from '#i18n/format.ts';
import { i18n } from '#i18n/i18n.ts';
import type { CourseWorld, Hole } from '#sim/golf/course/course.ts';
import { holeId } from '#sim/golf/course/hole-id.ts';
import { dailyDateOf, dailyHoles } from '#sim/golf/daily/daily.ts';
import type { GeneratedHole } from '#sim/golf/daily/generate.ts';
import { HOLE_NAMES, IDEA_NAMES } from './hole-names.ts';

/** A course, or a replay's setup. */
interface NamedHoles {
  readonly name?: string;
  readonly holes: readonly Hole[];
}

const WORLD_NAMES: Readonly<Record<CourseWorld, MessageDescriptor>> = {
  meadow: /*i18n*/ { id: 'Meadow' },
  harbour: /*i18n*/ { id: 'Harbour' },
  aurora: /*i18n*/ { id: 'Aurora' },
  castle: /*i18n*/ { id: 'world.castle', message: 'Castle' },
  temple: /*i18n*/ { id: 'world.temple', message: 'Temple' },
  classic: /*i18n*/ { id: 'world.classic', message: 'Classic' },
};

const COURSE_NAMES: Readonly<Record<BuiltInCourseId, MessageDescriptor>> = {
  ...WORLD_NAMES,
  range: /*i18n*/ { id: 'Practice Range' },
};

/** Names are asked for at every redraw, so the last day's holes are kept. */
let lastDaily: { readonly date: string; readonly holes: readonly GeneratedHole[] } | undefined;

/** A user's copy of a hole keeps its id, and is their own once they rename it. */
function isSameHole(a: Hole, b: Hole): boolean {
  return a.name === b.name && holeId(a) === holeId(b);
}

/** The message for a built-in hole that still has its own name, which is that message's id. */
function builtInName(hole: Hole): MessageDescriptor | undefined {
  const message: MessageDescriptor | undefined = HOLE_NAMES[holeId(hole) as BuiltInHoleId];
  return message?.id === hole.name ? message : undefined;
}

function findDailyHole(hole: Hole, { name = '' }: NamedHoles): GeneratedHole | undefined {
  const date = dailyDateOf(name);
  if (!date) return undefined;
  if (lastDaily?.date !== date) lastDaily = { date, holes: dailyHoles(date) };
  return lastDaily.holes.find((daily) => isSameHole(daily.hole, hole));
}

export function worldName(world: CourseWorld): string {
  return i18n._(WORLD_NAMES[world]);
}

/**
 * The generator writes thousands of English names, too many to translate, and two translated words do not
 * make a name. So other languages have one whole name for each idea.
 */
export function generatedHoleName({ hole, idea }: GeneratedHole): string {
  return i18n.locale === 'en' ? hole.name : i18n._(IDEA_NAMES[idea]);
}

/** A daily hole is known by the course that it is in. */
export function holeName(hole: Hole, course?: NamedHoles): string {
  const builtIn = builtInName(hole);
  if (builtIn) return i18n._(builtIn);
  const daily = course && findDailyHole(hole, course);
  return daily ? generatedHoleName(daily) : hole.name;
}

export function builtInCourseName(id: string): string {
  return i18n._(COURSE_NAMES[id as BuiltInCourseId]);
}

export function courseName(course: NamedHoles): string {
  const { name = '', holes } = course;
  const builtIn = COURSE_SUMMARIES.find((summary) => summary.name === name);
  if (builtIn?.holes.some(({ id }) => holes.some((hole) => holeId(hole) === id && builtInName(hole))))
    return builtInCourseName(builtIn.id);
  if (!holes.some((hole) => findDailyHole(hole, course))) return name;
  // English shows the name that the course's file has.
  const day = dailyDateOf(name)!;
  const date = i18n.locale === 'en' ? day : formatDay(day, { dateStyle: 'medium' });
  return i18n._('Daily Nine, {date}', { date });
}

/** The name that the editor gives a new hole. */
export function numberedHoleName(number: number): string {
  return i18n._('Hole {number}', { number });
}

/** Whether its maker gave it a name, and left it neither blank nor with the editor's numbered one. */
export function hasOwnName(hole: Hole): boolean {
  const name = hole.name.trim();
  const numbered = numberedHoleName(Number(/\d+/.exec(name)?.[0] ?? 1));
  return name !== '' && name.localeCompare(numbered, i18n.locales, { sensitivity: 'base' }) !== 0;
}
