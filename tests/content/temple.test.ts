import { expect, test } from 'vitest';
import { TEMPLE_COURSE } from '#content/courses/temple.ts';
import { startHole } from '#sim/index.ts';

test('however hard a ball enters the temple’s sluice, the stone fires it into the idol’s bowl', async () => {
  const hole = await startHole(TEMPLE_COURSE, 18);
  for (const speed of [1, 7]) {
    hole.reset();
    const { outcome, events } = hole.strike({ from: [-2.8, 10.1], heading: 0, speed, trace: true });
    const links = events.filter(({ type, stage }) => type === 'switch' || stage).map(({ type }) => type);
    expect([...links, outcome].join(' ')).toBe('pipe pipe switch switch cannon switch cannon holed');
  }
  hole.dispose();
});
