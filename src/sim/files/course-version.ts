import { hashData } from '#sim/core/hash.ts';
import { isRecord } from './format.ts';

/**
 * A course as a file or a link has it. It gets the oldest version that can hold it, so that older releases open all
 * that they can play, and a tuning that all its holes share is written once.
 */
export function asWritten(course: object): object {
  const { holes, ...head } = course as Record<string, unknown>;
  if (!Array.isArray(holes) || !holes.every(isRecord)) return course;
  const tunings = holes.map(({ tuning }) => tuning);
  if (!head.tuning && !tunings.some(Boolean)) return head.version === 2 ? { ...course, version: 1 } : course;
  const isShared = !head.tuning && holes.length > 1 && new Set(tunings.map(hashData)).size === 1;
  return isShared
    ? { ...head, version: 2, tuning: tunings[0], holes: holes.map(({ tuning: _, ...hole }) => hole) }
    : { ...course, version: 2 };
}
