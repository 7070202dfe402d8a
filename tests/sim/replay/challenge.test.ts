import fc from 'fast-check';
import { expect, test } from 'vitest';
import { verifyParsed } from '#sim/api/verify.ts';
import { checkCourse } from '#sim/golf/course/read.ts';
import { GOLF } from '#sim/golf/rules/game.ts';
import { challengeAddress } from '#sim/replay/challenge-link.ts';
import { writeReplay } from '#sim/replay/format.ts';
import { courseDataIn, readSharedItem } from '#sim/replay/shared-item.ts';
import { verifyInSteps } from '#sim/replay/verify.ts';
import { COURSE, rapier, recordFlight, recordRound, released } from './plays.ts';

const [ROUND, FLIGHT] = [recordRound(), recordFlight({ startSpeed: 30 })];

const sent = (replay) => readSharedItem(challengeAddress(replay)).claim;
const bare = ({ path: _, checksums: __, ...claim }) => claim;

test('a round in a link verifies, and gives back its whole replay', () => {
  const steps = verifyInSteps([GOLF], rapier, sent(ROUND));
  let step = steps.next();
  while (!step.done) step = steps.next();
  expect(step.value).toEqual({ score: 7, replay: ROUND });
});

test('a flight in a link verifies, with its changed tuning', async () => {
  expect(await verifyParsed(sent(FLIGHT))).toEqual({ ok: true, score: FLIGHT.result.score });
});

test.each([
  ['score', (replay) => replay.result.score++, 'claims a score'],
  ['command', (replay) => Object.assign(replay.commands.at(-2), { x: 100 }), 'final state differs'],
  ['version of the rules', (replay) => Object.assign(replay, { rules: 999 }), 'the rules changed'],
])('a link made with a changed %s is not verified', async (_, change, words) => {
  const replay = structuredClone(FLIGHT);
  change(replay);
  expect(await verifyParsed(sent(replay))).toMatchObject({
    ok: false,
    reason: expect.stringContaining(words),
  });
});

test('any commands come back exactly, from a file and from a link', () => {
  const timing = { tick: fc.nat(1e6), player: fc.nat(7) };
  const anyCommand = fc.oneof(
    ...[
      { type: fc.constant('strike'), speed: fc.nat(15_000), heading: fc.nat(35_999) },
      { type: fc.constant('stick'), x: fc.integer({ min: -100, max: 100 }), roll: fc.constantFrom(-1, 0, 1) },
      { type: fc.constant('tune'), key: fc.string(), millionths: fc.integer({ min: -1e12, max: 1e12 }) },
      { type: fc.constant('next-hole') },
    ].map((fields) => fc.record({ ...fields, ...timing })),
  );
  const property = fc.property(fc.array(anyCommand), fc.string({ unit: 'binary' }), (commands, seed) => {
    const replay = { ...FLIGHT, setup: { seed }, commands };
    expect(readSharedItem(writeReplay(replay)).claim).toEqual(replay);
    expect(sent(replay)).toEqual(bare(replay));
  });
  fc.assert(property, { seed: 17, numRuns: 50 });
});

test('the first release’s course opens, from its file and from its link', () => {
  expect(COURSE).toEqual(JSON.parse(released('course.json')));
  expect(checkCourse(courseDataIn(readSharedItem(released('course.link'))))).toEqual(COURSE);
});

test.each(['round', 'flight', 'sortie'])(
  'the first release’s %s opens, from its file and from its link',
  (name) => {
    const replay = JSON.parse(released(`${name}.replay.json`));
    expect(readSharedItem(released(`${name}.replay.json`)).claim).toEqual(replay);
    expect(readSharedItem(released(`${name}.link`)).claim).toEqual(bare(replay));
  },
);
