import { expect, test } from 'vitest';
import { controlLabel } from '#platform/input/control-labels.ts';
import { lostKeys } from '#platform/input/lost-keys.ts';

test.each([
  ['lifting ⌘', { type: 'keyup', code: 'MetaLeft', shiftKey: true }, ['KeyW']],
  ['lifting the last Shift', { type: 'keyup', code: 'ShiftRight', shiftKey: false }, ['ShiftLeft']],
  ['lifting one Shift of two', { type: 'keyup', code: 'ShiftRight', shiftKey: true }, []],
  ['a key with no Shift', { type: 'keydown', code: 'KeyA', shiftKey: false }, ['ShiftLeft', 'ShiftRight']],
])('%s shows which keys are up', (_, event, lost) => {
  expect(lostKeys(['KeyW', 'ShiftLeft', 'ShiftRight'], event)).toEqual(lost);
});

test('a key is called by the sign on it', () => {
  const labels = (layout) =>
    ['Semicolon', 'Minus', 'Digit1', 'IntlBackslash', 'NumpadAdd'].map((code) =>
      controlLabel(code, new Map(Object.entries(layout))),
    );
  expect(labels({})).toEqual([';', '-', '1', '<', 'Numpad +']);
  expect(labels({ Semicolon: 'ö', Minus: 'ß', Digit1: '&' })).toEqual(['Ö', 'ß', '1', '<', 'Numpad +']);
});
