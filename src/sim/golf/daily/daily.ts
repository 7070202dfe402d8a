// The daily nine: holes generated from the date alone, so that everyone plays the same ones.
import { type Random, seededRandom, shuffled } from '#sim/core/random.ts';
import { wrap } from '#sim/core/scalar.ts';
import { COURSE_FORMAT, type Course, type CourseWorld } from '#sim/golf/course/course.ts';
import { GREEN_TEMPLATES } from './bends-and-greens.ts';
import { buildHole, type GeneratedHole, IDEA_FAMILIES, type IdeaId } from './generate.ts';
import { NAME_PREFIXES } from './name-prefixes.ts';
import { APPROACHES, buildShapedHole } from './shaped/generate.ts';
import { SHAPED_FAMILIES } from './shaped/ideas.ts';
import type { HoleIdea } from './template.ts';

/** From this date the holes are free-form. Before it they are made of tiles. */
const FIRST_SHAPED_DATE = '2027-02-01';
const COURSE_NAME_PREFIX = 'Daily Nine, ';
const ISO_DATE = /^(\d{4})-(\d\d)-(\d\d)(?=$|T)/;
const MONTH_DAYS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

/** Days since the start of year 0, counted here because the simulation may not use `Date`. */
function parseDay(isoDate: string): number | undefined {
  const [year = 0, month = 0, day = 0] = ISO_DATE.exec(isoDate)?.slice(1).map(Number) ?? [];
  const leapDaysBy = (last: number): number =>
    Math.floor(last / 4) - Math.floor(last / 100) + Math.floor(last / 400);
  const months = MONTH_DAYS.with(1, 28 + leapDaysBy(year) - leapDaysBy(year - 1));
  if (!(day >= 1 && day <= (months[month - 1] ?? 0))) return undefined;
  return months
    .slice(0, month - 1)
    .reduce((sum, days) => sum + days, 365 * year + leapDaysBy(year - 1) + day);
}

function dayNumber(isoDate: string): number {
  const day = parseDay(isoDate);
  if (day === undefined)
    throw new RangeError(`${JSON.stringify(isoDate.slice(0, 40))} is not a date such as 2027-03-14`);
  return day;
}

/** A shuffle bag: a family gives each of its ideas once, one a day, before it is shuffled again. */
function ideaOf<Idea>(family: readonly Idea[], name: string, day: number): Idea {
  const deal = seededRandom('ideas', name, Math.floor(day / family.length));
  return shuffled(deal, family)[day % family.length]!;
}

/** A date's nine must never change, so a new world does not join this rotation. */
const DAILY_WORLDS: readonly CourseWorld[] = ['meadow', 'harbour', 'aurora'];

function worldOf(day: number): CourseWorld {
  return DAILY_WORLDS[wrap(day, DAILY_WORLDS.length)]!;
}

/** Each hole takes its idea from a different family, so that the round opens gently and closes on a showpiece. */
function inPlayingOrder<Family>(random: Random, families: readonly Family[]): Family[] {
  return [
    ...shuffled(random, families.slice(0, 3)),
    ...shuffled(random, families.slice(3, -1)),
    families.at(-1)!,
  ];
}

function tileNine(day: number): GeneratedHole[] {
  const random = seededRandom('daily', day);
  const families = inPlayingOrder<readonly HoleIdea<IdeaId>[]>(random, IDEA_FAMILIES);
  const prefixes = shuffled(random, NAME_PREFIXES[worldOf(day)]);
  const greens = [
    GREEN_TEMPLATES[0]!,
    ...shuffled(random, [...GREEN_TEMPLATES.slice(1), ...GREEN_TEMPLATES.slice(0, 2)]),
  ];
  return families.map((family, index) =>
    buildHole(random, {
      idea: ideaOf(family, family[0]!.names[0]!, day),
      green: greens[index]!,
      prefix: prefixes[index]!,
      complexity: index / (families.length - 1),
    }),
  );
}

function shapedNine(day: number): GeneratedHole[] {
  const random = seededRandom('shaped daily', day);
  const families = inPlayingOrder(random, SHAPED_FAMILIES);
  const prefixes = shuffled(random, NAME_PREFIXES[worldOf(day)]);
  const approaches = shuffled(random, APPROACHES);
  return families.map((family, index) =>
    buildShapedHole(random, {
      idea: ideaOf(family, family[0]!.id, day),
      approach: approaches[index % approaches.length]!,
      prefix: prefixes[index]!,
      complexity: index / (families.length - 1),
    }),
  );
}

function isShapedDay(day: number): boolean {
  return day >= dayNumber(FIRST_SHAPED_DATE);
}

/** The nine holes of a date, given as `2027-03-14` or as a whole ISO time. */
export function dailyHoles(isoDate: string): GeneratedHole[] {
  const day = dayNumber(isoDate);
  return isShapedDay(day) ? shapedNine(day) : tileNine(day);
}

export function dailyCourse(isoDate: string): Course {
  return {
    format: COURSE_FORMAT,
    version: isShapedDay(dayNumber(isoDate)) ? 2 : 1,
    name: COURSE_NAME_PREFIX + isoDate.slice(0, 10),
    world: worldOf(dayNumber(isoDate)),
    holes: dailyHoles(isoDate).map(({ hole }) => hole),
  };
}

/** The date in a daily course's name, which is all that a file or a replay has to say where it came from. */
export function dailyDateOf(courseName: string): string | undefined {
  if (!courseName.startsWith(COURSE_NAME_PREFIX)) return undefined;
  const date = courseName.slice(COURSE_NAME_PREFIX.length);
  return date.length === 10 && parseDay(date) !== undefined ? date : undefined;
}
