import { expect, test } from 'vitest';
import { startFlight } from '#sim/index.ts';
import { birdie, scratchFile } from './run.ts';

const flight = await startFlight('verify');
for (let tick = 0; tick < 180; tick++) flight.step();

test('a true replay passes, and a boastful one exits 1', () => {
  const good = birdie('verify', scratchFile('flight.json', flight.replay()), '--json');
  expect([good.status, good.lines()]).toEqual([0, [{ ok: true, score: 200 }]]);
  const bad = birdie(
    'verify',
    scratchFile('flight.json', flight.replay().replace('"score":200', '"score":900')),
    '--json',
  );
  expect([bad.status, bad.lines()]).toMatchObject([1, [{ ok: false, score: 200 }]]);
  expect(bad.stderr).toContain('claims a score of 900');
});

test('a missing file is named, with no stack trace', () => {
  const path = scratchFile('none.json');
  expect(birdie('verify', path)).toMatchObject({
    status: 1,
    stdout: '',
    stderr: `birdie: ${path}: cannot be read: no such file or folder\n`,
  });
});

test('a misspelt command is a usage error', () => {
  expect(birdie('verfy')).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('Did you mean verify?'),
  });
});

test('a misspelt course gets the nearest built-in one', () => {
  expect(birdie('link', 'medow')).toMatchObject({
    status: 1,
    stderr: 'birdie: medow: no such file; did you mean "meadow"?\n',
  });
});
