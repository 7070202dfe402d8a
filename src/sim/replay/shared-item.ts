// Finds out whether a file, a link or pasted text holds a course or a replay, and reads it.
import { unpackCourse } from '#sim/files/course-link.ts';
import { asWritten } from '#sim/files/course-version.ts';
import { isRecord } from '#sim/files/format.ts';
import { fileText, OPENING_LENGTH, readJson, refuseSize } from '#sim/files/json.ts';
import { MAX_UNPACKED_BYTES } from '#sim/files/link.ts';
import { findLink, looksLikeJson, MAX_LINK_LENGTH } from '#sim/files/link-text.ts';
import { refuse } from '#sim/files/problems.ts';
import { unpackClaim } from './challenge-link.ts';
import { type Claim, checkReplay, MAX_REPLAY_BYTES, REPLAY_FORMAT } from './format.ts';

/** What a file or a link holds. A course has not been validated yet. */
export type SharedItem =
  { readonly type: 'course'; readonly data: unknown } | { readonly type: 'replay'; readonly claim: Claim };

/** Reads a link, a file's text or its bytes, of any kind. Throws a FileError. */
export function readSharedItem(input: string | Uint8Array): SharedItem {
  const opening = fileText(input, OPENING_LENGTH);
  if (!looksLikeJson(opening)) {
    const link = findLink(fileText(input, 3 * MAX_LINK_LENGTH));
    if (link?.kind === 'course') return { type: 'course', data: unpackCourse(link.payload) };
    if (link) return { type: 'replay', claim: unpackClaim(link.payload) };
    if (/^\s*https?(:|%3a)/i.test(opening)) refuse({ code: 'link-without-payload' });
  }
  // Only a replay may be large, so that an oversized course is refused unread.
  const large = input.length > MAX_UNPACKED_BYTES;
  if (large && !(looksLikeJson(opening) && fileText(input, MAX_REPLAY_BYTES).includes(REPLAY_FORMAT)))
    refuseSize(input, MAX_UNPACKED_BYTES);
  const data = readJson(input, MAX_REPLAY_BYTES);
  if (isRecord(data) && data.format === REPLAY_FORMAT) return { type: 'replay', claim: checkReplay(data) };
  return large ? refuseSize(input, MAX_UNPACKED_BYTES) : { type: 'course', data };
}

/** A course as it stands, or the holes of a round. Throws a FileError. */
export function courseDataIn(item: SharedItem): unknown {
  if (item.type === 'course') return item.data;
  const { game, setup } = item.claim;
  if (game !== 'golf' || !isRecord(setup)) refuse({ code: 'flight-not-course' });
  const { name = 'Shared course', world, holes } = setup;
  return asWritten({ format: 'birdie-course', version: 1, name, world, holes });
}
