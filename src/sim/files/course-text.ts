import { asWritten } from './course-version.ts';
import { isRecord } from './format.ts';
import { MAX_UNPACKED_BYTES } from './link.ts';

/** The course, its holes, a hole, and its tiles or coins are each indented. Anything deeper goes on one line. */
const INDENTED_LEVELS = 4;

function layOut(value: unknown, depth: number): string {
  const list = Array.isArray(value);
  if (!list && !isRecord(value)) return JSON.stringify(value);
  const parts = Object.entries(value)
    .filter(([, part]) => part !== undefined)
    .map(([key, part]) => (list ? '' : `${JSON.stringify(key)}: `) + layOut(part, depth + 1));
  const indent = `\n${'  '.repeat(depth)}`;
  if (depth >= INDENTED_LEVELS) return list ? `[${parts.join(', ')}]` : `{ ${parts.join(', ')} }`;
  return `${list ? '[' : '{'}${parts.map((part) => `${indent}  ${part}`).join(',')}${indent}${list ? ']' : '}'}`;
}

/** A course file with one tile a line, to be read and edited; or with no spaces, if only that fits the limit. */
export function writeCourse(course: object): string {
  const written = asWritten(course);
  const text = `${layOut(written, 0)}\n`;
  return new TextEncoder().encode(text).length <= MAX_UNPACKED_BYTES ? text : JSON.stringify(written);
}
