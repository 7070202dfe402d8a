import { expect, test } from 'vitest';
import { CASTLE_COURSE } from '#content/courses/castle.ts';
import { startHole } from '#sim/index.ts';

test('a putt that runs over the keep’s lever to its booster is thrown into the cup', async () => {
  const hole = await startHole(CASTLE_COURSE, 18);
  for (const speed of [3.3, 7]) {
    hole.reset();
    const { outcome, events } = hole.strike({ from: [4.1, 1.05, -3], heading: 270, speed, trace: true });
    const links = events
      .filter(({ type, stage }) => type === 'switch' || stage === 'out')
      .map(({ type }) => type);
    expect([...links, outcome].join(' ')).toBe('switch switch switch switch cannon cannon cannon holed');
  }
  hole.dispose();
});
