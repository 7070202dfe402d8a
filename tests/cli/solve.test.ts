import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { verifyReplay } from '#sim/index.ts';
import { holeOf, STRAIGHT } from '../sim/golf/solver/awkward.ts';
import { birdie, scratchFile } from './run.ts';

const courseOf = (...holes) =>
  scratchFile('course.json', { format: 'birdie-course', version: 1, name: 'Test', holes });
const SHORT = holeOf('Short', { at: [0, 0, 0], tile: 'tee' }, { at: [1, 0, 0], tile: 'cup' });

test('solve shares holes among threads, prints them in order and writes a replay that verifies', async () => {
  const out = scratchFile('proof.json');
  const { status, lines } = birdie(
    'solve',
    courseOf(STRAIGHT, SHORT),
    '--json',
    '--jobs=2',
    '--effort=0',
    '--out',
    out,
  );
  expect(status).toBe(0);
  expect(lines()).toMatchObject([
    {
      hole: 1,
      par: 3,
      solved: true,
      strokes: 1,
      suggestedPar: 2,
      ace: true,
      shots: [{ heading: 0, wait: 0 }],
    },
    { hole: 2, par: 3, solved: true, strokes: 1, suggestedPar: 2, ace: true, shots: [{ heading: 90 }] },
  ]);
  expect(await verifyReplay(readFileSync(out))).toEqual({ ok: true, score: 2 });
});

test('solve exits 1 for a hole with no way in, and says how far the ball got', () => {
  const apart = holeOf(
    'Apart',
    { at: [0, 0, 0], tile: 'tee', surface: 'sand' },
    { at: [3, 0, 0], tile: 'cup' },
  );
  const out = scratchFile('proof.json');
  const { status, stdout, stderr } = birdie('solve', courseOf(SHORT, apart), '--hole', '2', '--out', out);
  expect(status).toBe(1);
  expect(stdout).toMatch(
    /^Hole 2, Apart \(par 3\): no way found in \d+ simulated strokes.*2\.6 m from the cup/,
  );
  expect(stderr).toContain('for hole 2');
  expect(existsSync(out)).toBe(false);
});
