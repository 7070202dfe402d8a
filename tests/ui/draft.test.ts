import { expect, test } from 'vitest';
import { deleteBack, draftOf, insert, moveCaret, textOf } from '#ui/keyboard/draft.ts';

test('typing and rubbing out happen at the caret, which stops at both ends', () => {
  const inside = moveCaret(draftOf('bird'), -1);
  expect(textOf(insert(deleteBack(inside), 'n', 10))).toBe('bind');
  expect(textOf(insert(deleteBack(moveCaret(inside, -9)), 'a ', 10))).toBe('a bird');
  expect(textOf(insert(moveCaret(inside, 9), 'ie', 10))).toBe('birdie');
});

test('no character is cut in two, by a rubbing out or by the limit', () => {
  expect(textOf(deleteBack(draftOf('a👩‍✈️')))).toBe('a');
  expect(textOf(insert(draftOf('ab'), 'c🐦d', 4))).toBe('abc');
});
