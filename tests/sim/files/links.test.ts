import fc from 'fast-check';
import { deflateSync, strToU8 } from 'fflate';
import { expect, test } from 'vitest';
import { COURSES } from '#content/courses.ts';
import { explainFileError } from '#i18n/file-errors.ts';
import { attempt } from '#sim/files/attempt.ts';
import { courseAddress, unpackCourse } from '#sim/files/course-link.ts';
import { writeCourse } from '#sim/files/course-text.ts';
import { packPayload, sealPayload } from '#sim/files/link.ts';
import { COMPASS_SIDES } from '#sim/golf/course/compass.ts';
import { hasShapes } from '#sim/golf/course/course.ts';
import { checkCourse } from '#sim/golf/course/read.ts';
import { TILE_KINDS, TILE_NAMES } from '#sim/golf/course/tiles/table.ts';
import { courseDataIn, readSharedItem } from '#sim/replay/shared-item.ts';
import { COURSE, released } from '../replay/plays.ts';

const SITE = 'https://example.org/birdie/';
const LINK = SITE + courseAddress(COURSE);

const open = (input) => checkCourse(courseDataIn(readSharedItem(input)));

function optionValues(option) {
  if (option.type === 'flag') return fc.boolean();
  if (option.type === 'word') return fc.constantFrom(...option.words);
  const range = { min: option.min, max: option.max };
  return option.type === 'integer'
    ? fc.integer(range)
    : fc.double({ ...range, noNaN: true }).map((x) => x + 0);
}

/** Of every kind that needs no partner, with any options. */
const anyTile = fc.oneof(
  ...Object.entries(TILE_KINDS)
    .filter(([name, kind]) => TILE_NAMES.includes(name) && name !== 'tee' && !kind.link && !kind.fault)
    .map(([name, { options }]) =>
      fc.record(
        {
          tile: fc.constant(name),
          facing: fc.constantFrom(...COMPASS_SIDES),
          open: fc.subarray([...COMPASS_SIDES]),
          ...Object.fromEntries(Object.entries(options).map(([key, option]) => [key, optionValues(option)])),
        },
        { requiredKeys: ['tile'], noNullPrototype: true },
      ),
    ),
);
const anyName = fc.string({ unit: 'binary', maxLength: 30 });
const anyHole = fc
  .tuple(
    anyName,
    fc.integer({ min: 1, max: 99 }),
    fc.array(fc.tuple(anyTile, fc.integer({ min: -20, max: 40 }), fc.integer({ min: -200, max: 200 })), {
      maxLength: 6,
    }),
  )
  .map(([name, par, tiles]) => ({
    name,
    par,
    tiles: [[{ tile: 'tee' }, 0, 0], ...tiles, [{ tile: 'cup' }, 0, 0]].map(([tile, level, z], index) => ({
      at: [50 * index - 180, level, z],
      ...tile,
    })),
  }));
const anyCourse = fc
  .tuple(anyName, fc.array(anyHole, { minLength: 1, maxLength: 3 }))
  .map(([name, holes]) => ({ format: 'birdie-course', version: 1, name, holes }));

test('any course comes back exactly, from its file and from its link', () => {
  fc.assert(
    fc.property(anyCourse, (course) => {
      expect(open(writeCourse(course))).toEqual(course);
      expect(open(SITE + courseAddress(course))).toEqual(course);
    }),
    { seed: 7, numRuns: 50 },
  );
});

test('every built-in course comes back exactly, and nine tiled holes in ten have a link under 500 characters', () => {
  // A link does not hold a hole's id, so the course is compared as its file has it.
  for (const { course } of COURSES)
    expect(unpackCourse(courseAddress(course).split('/')[2])).toEqual(JSON.parse(writeCourse(course)));
  const lengths = COURSES.flatMap(({ course }) =>
    course.holes
      .filter((hole) => !hasShapes(hole))
      .map((hole) => (SITE + courseAddress({ ...course, holes: [hole] })).length),
  );
  expect(lengths.filter((length) => length < 500).length / lengths.length).toBeGreaterThan(0.9);
});

test.each([
  ['wrapped', LINK.replace(/.{17}/g, '$&\r\n')],
  ['quoted in a reply', LINK.replace(/.{30}/g, '$&\n> ')],
  ['given soft breaks', LINK.replace(/.{9}/g, '$&\u200b\u00ad')],
  ['wrapped, then encoded', encodeURI(LINK.replace(/.{40}/g, '$&\u200b '))],
  ['percent-encoded', encodeURIComponent(LINK)],
  [
    'encoded twice, in a redirect',
    `https://chat.example/out?to=${encodeURIComponent(encodeURIComponent(LINK))}&id=4`,
  ],
  ['escaped for Markdown', `[my hole](${LINK.replace(/[_#-]/g, '\\$&')})`],
  ['in a sentence', `Try this one (<${LINK}>), it’s 100% fair!`],
  ['ended with punctuation', `${LINK}?!…`],
  ['saved in a UTF-16 file', Buffer.from(`\ufeff${LINK}\r\n`, 'utf16le')],
])('a link that was %s still opens', (_, text) => {
  expect(open(text)).toEqual(COURSE);
});

test('a link cut off anywhere says so', () => {
  for (let length = 'https:'.length; length < LINK.length; length++)
    expect(() => open(`${LINK.slice(0, length)}…`)).toThrow('cut off');
  expect(() => open(`${LINK.slice(0, -9)} and have fun with it`)).toThrow('cut off');
});

test('a link with any one character changed is refused', () => {
  for (let at = LINK.lastIndexOf('/') + 1; at < LINK.length; at++) {
    const changed = LINK.slice(0, at) + (LINK[at] === 'a' ? 'b' : 'a') + LINK.slice(at + 1);
    expect(() => open(changed)).toThrow(/^the link/);
  }
});

test.each([
  ['of a later version', () => LINK.replace('course/1', 'course/2'), 'version 2, newer'],
  [
    'that unpacks past the limit',
    () => `#/course/${sealPayload(deflateSync(new Uint8Array(6e6).fill(32), { level: 1 }))}`,
    'limit of 4 MB',
  ],
  [
    'nested absurdly deep',
    () => `#/course/${sealPayload(deflateSync(strToU8('['.repeat(1e5))))}`,
    'nested deeper',
  ],
  [
    'with a misspelt tile',
    () => courseAddress(JSON.parse(released('course.json').replace('"ramp"', '"rmap"'))),
    /hole 2, tile 2.*"ramp"/,
  ],
  ['of a flight', () => released('flight.link'), 'a flight, not a course'],
  [
    'with too many commands',
    () => `#/challenge/${packPayload({ commands: { tick: Array(110_001).fill(0) } })}`,
    'limit of 110000',
  ],
])('a link %s is refused with the cause', (_, link, words) => {
  expect(() => open(link())).toThrow(words);
});

test('a course over the limit is refused unread, though a replay may be larger', () => {
  expect(() => open(`{"format":"birdie-course",${' '.repeat(5e6)}`)).toThrow('limit of 4 MB');
  expect(readSharedItem(released('flight.replay.json') + ' '.repeat(4.2e6)).type).toBe('replay');
});

test('a course pasted with a chat app’s code fence opens', () => {
  expect(open(`\`\`\`json\n${writeCourse(COURSE)}\`\`\`\n`)).toEqual(COURSE);
});

test('a link in a name or a comment does not make a file a link', () => {
  expect(open(`// from ${released('flight.link')}${writeCourse(COURSE)}`)).toEqual(COURSE);
});

const edits = fc.array(
  fc.tuple(
    fc.nat(),
    fc.nat(12),
    fc.oneof(fc.string({ maxLength: 3 }), fc.constantFrom('null', '[', '{}', '1e999', '"', '-')),
  ),
  {
    minLength: 1,
    maxLength: 3,
  },
);

function mutate(text, changes) {
  return changes.reduce((now, [place, removed, added]) => {
    const at = place % (now.length + 1);
    return now.slice(0, at) + added + now.slice(at + removed);
  }, text);
}

// `attempt` lets any error through that is not a FileError.
function survives(input) {
  const { value, error } = attempt(() => {
    const item = readSharedItem(input);
    return item.type === 'course' || item.claim.game === 'golf' ? checkCourse(courseDataIn(item)) : item;
  });
  expect(value ?? (error.message && explainFileError(error))).toBeTruthy();
  // `other` would be a schema's issue that has no code, and so no translation.
  expect(error?.faults.map(({ fault }) => fault.code) ?? []).not.toContain('other');
}

test('mutated files and links open, or are refused in words', () => {
  const samples = ['course.json', 'course.link', 'round.replay.json', 'round.link', 'flight.link'].map(
    released,
  );
  const property = fc.property(fc.constantFrom(...samples), edits, (text, changes) =>
    survives(mutate(text, changes)),
  );
  fc.assert(property, { seed: 11, numRuns: 300 });
});

test('so do links with a good checksum around any bytes or any JSON', () => {
  const shaped = fc.record({
    holes: fc.array(fc.record({ tiles: fc.array(fc.record({ at: fc.jsonValue() })) }), { maxLength: 2 }),
    commands: fc.jsonValue(),
  });
  const payloads = fc.oneof(
    fc.uint8Array({ maxLength: 60 }).map(sealPayload),
    fc.oneof(fc.jsonValue(), shaped).map(packPayload),
  );
  const property = fc.property(fc.constantFrom('course', 'challenge'), payloads, (kind, payload) =>
    survives(`#/${kind}/${payload}`),
  );
  fc.assert(property, { seed: 13, numRuns: 100 });
});
