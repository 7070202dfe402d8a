import { expect, test } from 'vitest';
import { findRoomCode, settingsIn } from '#online/room-address.ts';
import { RouteError } from '#platform/screen.ts';

test.each(['BCDFG', ' bc-dfg ', '#/room/bcdfg', 'Come! http://10.0.0.2:4173/#/room/BCDFG.'])(
  '“%s” names the room',
  (text) => expect(findRoomCode(text)).toBe('BCDFG'),
);

test.each(['', 'HELLO', '#/room/new', '#/room/BCDFGH', '#/flyer/BCDFG'])('“%s” names none', (text) => {
  expect(findRoomCode(text)).toBeUndefined();
});

test('a new room has only the settings that its address gives', () => {
  const read = (query) => settingsIn(new URLSearchParams(query));
  expect(read('')).toStrictEqual({ play: 'together' });
  expect(read('course=Harbour&play=turns&holes=3&seconds=20')).toStrictEqual({
    play: 'turns',
    course: 'harbour',
    holes: 3,
    turnSeconds: 20,
  });
  expect(read('play=race&seed=Ab&seconds=45')).toStrictEqual({ play: 'race', seed: 'Ab', raceSeconds: 45 });
  expect(() => read('play=tag')).toThrow(RouteError);
});
