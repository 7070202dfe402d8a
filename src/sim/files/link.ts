// A link's payload: its version (1 character), its whole length (5), deflated JSON in base64url, and a checksum (7).
// Links live for ever in other people's messages, so nothing here may change within a version.
import { deflateSync, Inflate } from 'fflate';
import { MEGABYTE, readJson } from './json.ts';
import { LONGEST_LINK } from './link-text.ts';
import { refuse } from './problems.ts';

const LINK_VERSION = 1;
const HEAD = 6;
const TAIL = 7;
export const MOST_UNPACKED_BYTES = 4 * MEGABYTE;
/** Deflate expands by about 1,000 at most, so a slice can overshoot the limit by no more than 1 MB. */
const SLICE_BYTES = 1024;

/** What deflate takes as already said. A word that is missing here only costs its letters. */
const DICTIONARY = new TextEncoder().encode(
  [
    'corner diagonal narrow split bridge tunnel long-ramp steep-ramp steps side-slope hump dip half-pipe mound bowl',
    'volcano funnel banked-turn loop spiral post block diamond wedge slalom arch castle windmill spinner slider',
    'pendulum turntable ferry lift drawbridge bumper booster conveyor fan magnet jump-pad outlet portal cannon',
    'plate lever gate key lock flap rough sand ice water harbour aurora right left',
    ',"width":,"rise":,"height":,"depth":,"radius":,"size":,"turn":",,"reverse":true,"inverted":true,"speed":',
    ',"strength":,"pair":,"colour":",,"length":,"x":-0.,"z":0.,"period":,"phase":0.,"channel":',
    '{"game":"flyer","mode":"classic","setup":{"seed":""type":["stick","stick"],"x":[0,0],"y":[],"boost":[],"roll":[',
    '{"game":"golf","mode":"round","rules":1,"result":{"score":,"ticks":,"finished":true,"hash":""},"setup":{"name":"',
    '],"players":1,"collisions":false},"tuning":{},"commands":{"type":["begin-power","strike","next-hole"],"tick":[',
    '],"player":[0,0,0],"speed":[null,],"heading":[null,null]}}',
    '{"format":"birdie-course","version":1,"name":"","world":"meadow","holes":[{"name":"Hole ","par":3,"tiles":[',
    '{"at":[0,0,0],"tile":"tee","facing":"north"},{"at":[0,1,-1],"tile":"ramp","facing":"south"},',
    '{"at":[-1,0,0],"tile":"floor","facing":"west","open":["north"]},{"at":[0,0,1],"tile":"floor","surface":"sand"},',
    '{"at":[1,0,0],"tile":"floor","facing":"east"},{"at":[0,0,-1],"tile":"floor"},{"at":[0,0,-1],"tile":"cup"}]}]}',
  ].join(''),
);

function digits(number: number, count: number): string {
  return number.toString(36).padStart(count, '0');
}

/** FNV-1a, which any one changed character changes. Its digits end the link, so no app trims a last `-` or `_`. */
function checksumOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return digits(hash >>> 0, TAIL);
}

function refuseDamage(): never {
  return refuse(
    '',
    'the link is damaged: part of it was changed or cut off. Ask for it again, or for the file',
  );
}

/** Wraps deflated bytes. */
export function sealPayload(bytes: Uint8Array): string {
  const body = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))
    .replaceAll('=', '')
    .replaceAll('+', '-')
    .replaceAll('/', '_');
  const text = digits(LINK_VERSION, 1) + digits(HEAD + body.length + TAIL, HEAD - 1) + body;
  return text + checksumOf(text);
}

/** The payload without whatever followed it. Throws a FileError unless it is whole. */
export function wholePayload(text: string): string {
  const advice = 'Copy all of it, or ask for the file';
  if (text.length < HEAD) refuse('', `the link was cut off near its start. ${advice}`);
  if (!/^[1-9][\da-z]{5}/.test(text)) refuseDamage();
  if (Number(text[0]) > LINK_VERSION)
    refuse(
      '',
      `the link is of version ${text[0]}, newer than this Birdie reads (${LINK_VERSION}); update Birdie`,
    );
  const length = Number.parseInt(text.slice(1, HEAD), 36);
  if (length > LONGEST_LINK) refuse('', `the link is longer than the limit of ${LONGEST_LINK} characters`);
  if (text.length < length)
    refuse(
      '',
      `the link was cut off: ${length - text.length} of its ${length} characters are missing. ${advice}`,
    );
  const payload = text.slice(0, length);
  if (checksumOf(payload.slice(0, -TAIL)) !== payload.slice(-TAIL)) refuseDamage();
  return payload;
}

function inflate(body: string): Uint8Array {
  const unpacked = new Uint8Array(MOST_UNPACKED_BYTES);
  let length = 0;
  try {
    const binary = atob(body.replaceAll('-', '+').replaceAll('_', '/'));
    const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
    const inflater = new Inflate({ dictionary: DICTIONARY }, (part) => {
      if (length + part.length <= unpacked.length) unpacked.set(part, length);
      length += part.length;
    });
    for (let at = 0; at < bytes.length && length <= unpacked.length; at += SLICE_BYTES)
      inflater.push(bytes.subarray(at, at + SLICE_BYTES), at + SLICE_BYTES >= bytes.length);
  } catch {
    refuseDamage();
  }
  if (length > unpacked.length)
    refuse('', `the link unpacks to more than the limit of ${MOST_UNPACKED_BYTES / MEGABYTE} MB`);
  return unpacked.subarray(0, length);
}

/** Throws a FileError if the data is too much for a link. */
export function packPayload(data: unknown): string {
  const json = new TextEncoder().encode(JSON.stringify(data));
  const fits = json.length <= MOST_UNPACKED_BYTES;
  const payload = fits && sealPayload(deflateSync(json, { level: 9, mem: 8, dictionary: DICTIONARY }));
  return payload && payload.length <= LONGEST_LINK ? payload : refuseLength();
}

export function refuseLength(): never {
  return refuse('', 'this is too large for a link; send it as a file');
}

/** Throws a FileError that says whether the link was cut off, damaged or too large. */
export function unpackPayload(text: string): unknown {
  return readJson(inflate(wholePayload(text).slice(HEAD, -TAIL)), MOST_UNPACKED_BYTES);
}
