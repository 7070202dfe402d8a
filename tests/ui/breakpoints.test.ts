import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { expandBreakpoints } from '../../scripts/vite/breakpoints.ts';

const SIZE_QUERY = /(?:@media|@container|matchMedia\()[^{;]*?\([^{;)]*(?:width|height|aspect-ratio)[^{;]*/g;

test('no style sheet or script asks about the window’s size, except by a named breakpoint', () => {
  const files = readdirSync('src', { recursive: true }).filter((file) => /\.(css|tsx?)$/.test(file));
  const literal = files.flatMap((file) =>
    (readFileSync(`src/${file}`, 'utf8').match(SIZE_QUERY) ?? []).map((query) => `${file}: ${query}`),
  );
  expect(files).toContain('ui/dialog.css');
  expect('@media (orientation: portrait) and (max-width: 5px) {'.match(SIZE_QUERY)).toHaveLength(1);
  expect(literal).toEqual([]);
});

test('the build writes a breakpoint out, and stops at an unknown one', () => {
  expect(expandBreakpoints('(--narrow) and (not (--short))')).toBe(
    '(max-width: 600px) and (not (max-height: 480px))',
  );
  expect(() => expandBreakpoints('(--huge)')).toThrow('no breakpoint named --huge');
});
