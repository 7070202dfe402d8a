import { expect, test } from 'vitest';
import { addCompareCommand, judgeChange } from '#cli/solve/compare.ts';
import { holeOf } from '../sim/golf/solver/awkward.ts';
import { runHere, scratchFile } from './run.ts';

const preset = (golf) => scratchFile('preset.json', { format: 'birdie-preset', version: 1, golf });
const SHORT = holeOf('Short', { at: [0, 0, 0], tile: 'tee' }, { at: [1, 0, 0], tile: 'cup' });

async function compare(...words) {
  const { error, printed } = await runHere(addCompareCommand, 'compare', '--json', '--jobs=1', ...words);
  return { error, lines: printed.map((text) => JSON.parse(text)) };
}

test('compare solves a hole under both tunings, and fails if its mean drifts', async () => {
  const course = { format: 'birdie-course', version: 1, name: 'Test', holes: [SHORT, SHORT] };
  const { error, lines } = await compare(
    scratchFile('course.json', course),
    ...['--hole=2', '--effort=0', '--max-drift=0.02'],
    ...['--against', preset({ greenSpeed: 0.5 }), '--tuning', preset({ greenSpeed: 0.2 })],
  );
  const side = { solved: true, ace: true, meanStrokes: expect.any(Number) };
  expect(lines).toEqual([
    { hole: 2, name: 'Short', before: side, after: side, drift: expect.any(Number), ok: false },
  ]);
  expect(lines[0].drift).toBeCloseTo(lines[0].after.meanStrokes - lines[0].before.meanStrokes);
  expect(error).toMatch(/^hole 2 takes 0\.\d+ strokes more, past the limit of 0\.02$/);
});

test('only a hole that is lost, or drifts past the limit either way, is a fault', () => {
  const side = (meanStrokes) => ({ solved: meanStrokes !== null, ace: false, meanStrokes });
  const faultOf = (before, after) => judgeChange(side(before), side(after), 1).fault;
  expect([faultOf(1.2, 2.2), faultOf(null, null), faultOf(null, 9)]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
  expect(faultOf(2, null)).toBe('can no longer be finished');
  expect(faultOf(3.5, 2)).toBe('takes 1.5 strokes fewer, past the limit of 1');
});

test('compare names what is wrong with its presets before it solves', async () => {
  const misspelt = preset({ gravty: 2 });
  expect(await compare('meadow', '--tuning', preset({}), '--against', misspelt)).toEqual({
    error: expect.stringContaining(`${misspelt}: golf, gravty`),
    lines: [],
  });
  expect((await compare('meadow', '--tuning=-', '--against=-')).error).toContain(
    'only one file can come from',
  );
});
