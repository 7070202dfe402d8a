import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { FLYER_GAMES } from '#sim/flyer/index.ts';
import { loadRapier } from '#sim/physics/rapier.ts';
import { readReplay } from '#sim/replay/format.ts';
import { verifyAgainst } from '#sim/replay/verify.ts';
import { birdie, scratchFile } from './run.ts';

test('fly gives one line for each seed, and any text is a seed', () => {
  const seeds = ['007', '空 <b>\u001b[2J', '007'];
  const run = birdie('fly', `--seed=${seeds.join(',')}`, '--distance', '600', '--json');
  const lines = run.lines();
  expect(run.status).toBe(0);
  expect(lines.map(({ seed, outcome }) => [seed, outcome])).toEqual(seeds.map((seed) => [seed, 'finished']));
  expect(lines[0].distance).toBeGreaterThanOrEqual(600);
  expect(lines[0].distance).toBeLessThan(601);
  expect(lines[0].seconds).toBeCloseTo(20.4, 0);
  expect(lines[2]).toEqual(lines[0]);
  expect(lines[1].hash).not.toBe(lines[0].hash);
});

test('a tuned idle flight says how it ended, and writes a replay that verifies', async () => {
  const preset = { format: 'birdie-preset', version: 1, flyer: { tankTime: 3, glideTime: 0, ringSize: 0.5 } };
  const out = scratchFile('flight.json');
  const tuning = scratchFile('preset.json', preset);
  const run = birdie('fly', '--seed=a', '--distance=5000', '--pilot=idle', '--tuning', tuning, '--out', out);
  expect(run.status).toBe(0);
  expect(run.stdout).toMatch(
    /^"a": ran out of fuel at 25\d m after 9\.0 s, with 600 points and 3 of 4 rings\n$/,
  );
  const replay = readReplay(readFileSync(out));
  expect(replay.tuning).toEqual(preset.flyer);
  expect(verifyAgainst([FLYER_GAMES.classic], await loadRapier(), replay)).toEqual({ ok: true, score: 600 });
});

test('a journey lists its worlds, and pays a bold pilot more', () => {
  const [safe, bold] = [[], ['--style=bold']].map(
    (style) => birdie('fly', '--seed=a', '--distance=4000', '--mode=journey', '--json', ...style).lines()[0],
  );
  expect([safe.outcome, bold.outcome, new Set(safe.worlds).size]).toEqual(['finished', 'finished', 3]);
  expect(bold.score).toBeGreaterThan(2.5 * safe.score);
});

test.each([
  [['--seed=a', '--distance', '-5'], /--distance.*'-5'.*a number from 0/],
  [['--seed=a', '--distance=far'], /--distance.*'far'.*a number from 0/],
  [['--seed=a', '--distance=9', '--mode=race'], /'race' is invalid.*classic, calm, journey, sortie/],
  [['--seed=a', '--distance=9', '--style=bold'], /--style needs --mode journey/],
  [['--seed=a,b', '--distance=9', '--out=never.json'], /--out holds one flight/],
])('fly %j is a usage error', (words, message) => {
  expect(birdie('fly', ...words)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});
