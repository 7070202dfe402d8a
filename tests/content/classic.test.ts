import { expect, test } from 'vitest';
import { CLASSIC_COURSE } from '#content/courses/classic.ts';
import { compileHole } from '#sim/golf/course/compile.ts';
import { teeAreaOf } from '#sim/golf/rules/tee-area.ts';

test.each(CLASSIC_COURSE.holes)('$name has a tee area, and ends at seven strokes', (hole) => {
  const compiled = compileHole(hole);
  expect([teeAreaOf(compiled)?.options, compiled.limit]).toMatchObject([{ width: 0.7, depth: 0.4 }, 7]);
});
