import { expect, test } from 'vitest';
import { GOLF_ACHIEVEMENTS } from '#golf/play/progress/achievements.ts';
import { pickUpStrokes } from '#sim/golf/rules/setup.ts';

test('nine holes that were all picked up unlock nothing, but one holed out is enough', () => {
  const setup = { holes: Array(9).fill({ par: 2 }) };
  const pickedUp = Array(9).fill(pickUpStrokes(setup, { par: 2 }, 0));
  const won = (card) => {
    const progress = {
      plan: { date: '2027-01-31' },
      round: { finished: true, setup, state: { cards: [card] } },
    };
    return GOLF_ACHIEVEMENTS.filter(({ met }) => met?.(progress, { holes: {} })).map(({ id }) => id);
  };
  expect(won(pickedUp)).toEqual([]);
  expect(won(pickedUp.with(3, 4))).toEqual(['nine', 'daily']);
});
