// A link's payload: its version (1 character), its whole length (5), deflated JSON in base64url, and a checksum (7).
// Links live for ever in other people's messages, so nothing here may change within a version.
import { deflateSync, Inflate } from 'fflate';
import { MEGABYTE, readJson } from './json.ts';
import { MAX_LINK_LENGTH } from './link-text.ts';
import { refuse } from './problems.ts';

const LINK_VERSION = 1;
const HEAD = 6;
const TAIL = 7;
export const MAX_UNPACKED_BYTES = 4 * MEGABYTE;
/** Deflate expands by about 1,000 at most, so a slice can overshoot the limit by no more than 1 MB. */
const SLICE_BYTES = 1024;

/** Deflate's preset dictionary. A word that is missing from it only makes a link a little longer. */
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

/** FNV-1a. It goes last because it is all letters and digits, and chat apps trim a final `-` or `_`. */
function checksumOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return digits(hash >>> 0, TAIL);
}

/** Makes a payload of deflated bytes, by adding the version, the length and the checksum. */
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
  if (text.length < HEAD) refuse({ code: 'link-cut-at-start' });
  if (!/^[1-9][\da-z]{5}/.test(text)) refuse({ code: 'link-damaged' });
  const version = Number(text[0]);
  if (version > LINK_VERSION) refuse({ code: 'link-newer', version, newest: LINK_VERSION });
  const length = Number.parseInt(text.slice(1, HEAD), 36);
  if (length > MAX_LINK_LENGTH) refuse({ code: 'link-too-long', limit: MAX_LINK_LENGTH });
  if (text.length < length) refuse({ code: 'link-cut-off', missing: length - text.length, length });
  const payload = text.slice(0, length);
  if (checksumOf(payload.slice(0, -TAIL)) !== payload.slice(-TAIL)) refuse({ code: 'link-damaged' });
  return payload;
}

function inflate(body: string): Uint8Array {
  const unpacked = new Uint8Array(MAX_UNPACKED_BYTES);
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
    refuse({ code: 'link-damaged' });
  }
  if (length > unpacked.length)
    refuse({ code: 'link-unpacks-too-large', megabytes: MAX_UNPACKED_BYTES / MEGABYTE });
  return unpacked.subarray(0, length);
}

/** Throws a FileError if the data is too much for a link. */
export function packPayload(data: unknown): string {
  const json = new TextEncoder().encode(JSON.stringify(data));
  const fits = json.length <= MAX_UNPACKED_BYTES;
  const payload = fits && sealPayload(deflateSync(json, { level: 9, mem: 8, dictionary: DICTIONARY }));
  return payload && payload.length <= MAX_LINK_LENGTH ? payload : refuseTooLargeForLink();
}

export function refuseTooLargeForLink(): never {
  return refuse({ code: 'too-large-for-link' });
}

/** Throws a FileError that says whether the link was cut off, damaged or too large. */
export function unpackPayload(text: string): unknown {
  return readJson(inflate(wholePayload(text).slice(HEAD, -TAIL)), MAX_UNPACKED_BYTES);
}
