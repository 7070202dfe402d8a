import { afterEach, expect, test } from 'vitest';
import { builtInCourse, COURSES } from '#content/courses.ts';
import { HOLE_NAMES, IDEA_NAMES } from '#golf/text/hole-names.ts';
import { courseName, hasOwnName, holeName, numberedHoleName } from '#golf/text/names.ts';
import { optionDescription, optionValue, tileDescription } from '#golf/text/tiles.ts';
import { ENGLISH, i18n } from '#i18n/i18n.ts';
import { holeId, withHoleId } from '#sim/golf/course/hole-id.ts';
import { dailyCourse, dailyHoles } from '#sim/golf/daily/daily.ts';

const meadow = builtInCourse('meadow');
const daily = dailyCourse('2027-03-14');
const throughFile = (data) => JSON.parse(JSON.stringify(data));

/** A language whose every name is the English one in capitals. */
function shout() {
  const ids = [...Object.values(HOLE_NAMES), ...Object.values(IDEA_NAMES), { id: 'Meadow' }].map(
    ({ id }) => id,
  );
  const messages = Object.fromEntries(ids.map((id) => [id, id.toUpperCase()]));
  i18n.loadAndActivate({
    locale: 'de',
    locales: 'de',
    messages: { ...messages, 'Daily Nine, {date}': 'DAILY {date}' },
  });
}

afterEach(() => i18n.loadAndActivate(ENGLISH));

test('in English, built-in and daily holes and courses have the names that their files have', () => {
  for (const course of [...COURSES.map((entry) => entry.course), daily]) {
    expect(courseName(course)).toBe(course.name);
    expect(course.holes.map((hole) => holeName(hole, course))).toEqual(course.holes.map(({ name }) => name));
  }
});

test('they are translated, also when they come from a replay', () => {
  shout();
  const setup = throughFile({ name: meadow.name, holes: meadow.holes.slice(9) });
  expect([courseName(setup), holeName(setup.holes[0])]).toEqual(['MEADOW', 'GARDEN GATE']);
  const copy = throughFile(daily);
  expect(courseName(copy)).toBe('DAILY 14.03.2027');
  expect(copy.holes.map((hole) => holeName(hole, copy))).toEqual(
    dailyHoles('2027-03-14').map(({ idea }) => IDEA_NAMES[idea].id.toUpperCase()),
  );
});

test('a user’s names stay as written, even where they match built-in ones', () => {
  shout();
  const [first] = meadow.holes;
  const namesake = { ...first, tiles: first.tiles.slice(1) };
  expect(holeName(namesake)).toBe('First Light');
  expect(holeName({ ...withHoleId(first, holeId(first)), name: 'Mine {x}' })).toBe('Mine {x}');
  expect(holeName(daily.holes[0], { name: 'Mine', holes: [] })).toBe(daily.holes[0].name);
  for (const name of ['Meadow', 'Daily Nine, 2027-03-14', 'Daily Nine, 2027-02-30'])
    expect(courseName({ name, holes: [namesake] })).toBe(name);
});

test('a tile describes an option in its own words, or in the shared ones', () => {
  expect(optionDescription('magnet', 'radius')).toBe('Reach');
  expect(optionDescription('post', 'radius')).toBe('Radius');
  expect(tileDescription('jump-pad')).toContain('gravity is 9.81 m/s² and then the height 0.4 m.');
  expect([optionValue(1, 'cells'), optionValue(3, 'cells')]).toEqual(['1 cell', '3 cells']);
});

test('a blank name, or the editor’s numbered one in the player’s language, is not a hole’s own', () => {
  const own = (name) => hasOwnName({ ...meadow.holes[0], name });
  expect(['', ' ', 'Hole 12', 'hole 3'].filter(own)).toEqual([]);
  expect(['Hole', 'Hole 3 again', 'Route 66'].every(own)).toBe(true);
  i18n.loadAndActivate({ locale: 'de', messages: { 'Hole {number}': 'Bahn {number}' } });
  expect([numberedHoleName(4), own('Bahn 4')]).toEqual(['Bahn 4', false]);
});
