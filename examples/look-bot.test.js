import { expect, test } from 'vitest';
import { flyBySight } from './look-bot.js';

test('the bot passes 2 km on nine seeds in ten', { timeout: 60_000 }, async () => {
  const fallen = [];
  for (let seed = 1; seed <= 10; seed++) {
    const { outcome, distance } = await flyBySight(`seed ${seed}`, 2000);
    if (outcome !== 'flying') fallen.push(`seed ${seed} ${outcome} at ${Math.floor(distance)} m`);
  }
  expect(fallen.length, fallen.join(', ')).toBeLessThanOrEqual(1);
});
