import { expect, test } from 'vitest';
import { challengeAddress } from '#sim/replay/challenge-link.ts';
import { readSharedItem } from '#sim/replay/shared-item.ts';
import { COURSE, recordFlight, released } from '../sim/replay/plays.ts';
import { birdie } from './run.ts';

test('link takes a link as its course, and gives one hole of it for another site', () => {
  const { status, stdout } = birdie(
    'link',
    `${released('course.link').trim()}.`,
    '--hole=2',
    '--site=https://example.net/golf/',
  );
  expect([status, stdout]).toEqual([
    0,
    expect.stringMatching(/^https:\/\/example\.net\/golf\/#\/course\/[\w-]+\n$/),
  ]);
  expect(readSharedItem(stdout).data.holes).toEqual([COURSE.holes[1]]);
});

test('verify takes a challenge link', () => {
  const flight = recordFlight();
  const { status, lines } = birdie('verify', `https://example.org/${challengeAddress(flight)}`, '--json');
  expect([status, lines()]).toEqual([0, [{ ok: true, score: flight.result.score }]]);
});
