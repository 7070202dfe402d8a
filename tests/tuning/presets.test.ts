import { expect, onTestFinished, test } from 'vitest';
import { TUNABLE_SETS } from '#app/tunable-sets.ts';
import { ENGLISH, i18n } from '#i18n/i18n.ts';
import { Saves } from '#platform/storage/saves.ts';
import { TunableRegistry } from '#platform/tunables/tunables.ts';
import { BUILT_IN_PRESETS } from '#tuning/built-in-presets.ts';
import { Dials } from '#tuning/dials.ts';
import { PresetLibrary } from '#tuning/preset-library.ts';

function visit(stored = {}) {
  const shelf = {
    getItem: (key) => stored[key] ?? null,
    setItem: (key, text) => Object.assign(stored, { [key]: text }),
  };
  const tunables = new TunableRegistry();
  const library = new PresetLibrary(new Dials(tunables, TUNABLE_SETS), new Saves(() => shelf, expect.fail));
  return { tunables, library, values: () => TUNABLE_SETS.map((set) => ({ ...tunables.of(set).values })) };
}

test('every set has an id of its own, and every default lies in its range', () => {
  expect(new Set(TUNABLE_SETS.map(({ id }) => id)).size).toBe(TUNABLE_SETS.length);
  const strays = TUNABLE_SETS.flatMap(({ table }) => Object.values(table)).filter(
    ({ value, min, max }) => value < min || value > max,
  );
  expect(strays).toEqual([]);
});

test.each(BUILT_IN_PRESETS)(
  '$name sets just what it holds, and Defaults undoes it',
  ({ label: _, ...preset }) => {
    const { library, values } = visit();
    const defaults = values();
    library.choose(preset.name);
    expect(JSON.parse(library.export(preset.name))).toEqual({
      format: 'birdie-preset',
      version: 1,
      ...preset,
    });
    library.choose('Defaults');
    expect(values()).toEqual(defaults);
  },
);

test('a preset with every tunable changed comes back whole on the next visit', () => {
  const stored = {};
  const first = visit(stored);
  for (const set of TUNABLE_SETS) {
    for (const [key, { value, min, max }] of Object.entries(set.table))
      first.tunables.of(set).setValue(key, value === max ? min : max);
  }
  expect(first.library.save('Moon')).toBe('Moon (mine)');
  const second = visit(stored);
  second.library.choose('Moon (mine)');
  expect(second.values()).toEqual(first.values());
});

test('in another language a built-in preset is chosen by its id, and neither id nor label can be saved over', () => {
  i18n.loadAndActivate({ locale: 'fr', messages: { Moon: 'Lune' } });
  onTestFinished(() => i18n.loadAndActivate(ENGLISH));
  const { library } = visit();
  expect(library.list()).toContainEqual({ name: 'Moon', label: 'Lune' });
  library.choose('Moon');
  expect(JSON.parse(library.export('x')).golf.gravity).toBe(1.62);
  expect(['Moon', 'Lune'].map((name) => library.save(name))).toEqual(['Moon (mine)', 'Lune (mine)']);
});

test.each([
  [{ golf: { bounce: 0.1, gravity: 900 } }, 'golf, gravity: expected a number from 1 to 30, found 900'],
  [{ golf: { bounce: 0.1 }, picture: { environment: { exposur: 1 } } }, 'did you mean "exposure"?'],
  [{ flyer: { startSpeed: 'fast' } }, 'flyer, startSpeed'],
  [{ version: 2 }, 'newer'],
])('bad preset %# names its field and changes nothing', (fields, words) => {
  const { library, values } = visit();
  library.choose('Pinball');
  const before = values();
  expect(() => library.import(JSON.stringify({ format: 'birdie-preset', version: 1, ...fields }))).toThrow(
    words,
  );
  expect(values()).toEqual(before);
});

function withGravity(page, gravity) {
  page.tunables.of(TUNABLE_SETS.find(({ id }) => id === 'golf')).setValue('gravity', gravity);
  return page.library;
}

function gravityOf(library, name) {
  library.choose(name);
  return JSON.parse(library.export(name)).golf.gravity;
}

test('Save replaces only the preset that the values came from', () => {
  const page = visit();
  const { library } = page;
  withGravity(page, 5).save('Mine');
  expect(withGravity(page, 6).save('Mine')).toBe('Mine');
  library.choose('Moon');
  expect(library.save('Mine')).toBe('Mine 2');
  expect([gravityOf(library, 'Mine'), gravityOf(library, 'Mine 2')]).toEqual([6, 1.62]);
});

test('Save keeps what another tab has saved under that name since', () => {
  const stored = {};
  const first = visit(stored);
  withGravity(first, 5).save('Mine');
  const second = visit(stored);
  second.library.choose('Mine');
  withGravity(second, 6).save('Mine');
  expect(withGravity(first, 7).save('Mine')).toBe('Mine 2');
  expect(gravityOf(first.library, 'Mine')).toBe(6);
});

test('an imported preset joins the list once, beside its namesake', () => {
  const file = withGravity(visit(), 4).export('Mine');
  const library = withGravity(visit(), 5);
  library.save('Mine');
  expect([library.import(file), library.import(file), library.current]).toEqual(Array(3).fill('Mine 2'));
  expect(gravityOf(library, 'Mine')).toBe(5);
});

test('the current preset is one that the values match', () => {
  const page = visit();
  const { library } = page;
  const seen = [];
  library.watch(() => seen.push(library.current));
  withGravity(page, 5).save('Mine');
  expect(seen.slice(0, 2)).toEqual(['Defaults', undefined]);
  expect(library.current).toBe('Mine');
  library.remove('Mine');
  expect(library.current).toBeUndefined();
  library.choose('Moon');
  expect(seen.at(-1)).toBe('Moon');
});

test.each([
  [{}, 'Low gravity.preset.json', 'Low gravity'],
  [{ name: '  ' }, 'v1.2.json', 'v1.2'],
  [{}, '.json', 'My preset'],
  [{ name: 'Preset' }, 'other.json', 'Preset'],
])('a preset with %j in the file %s is listed as %s', (fields, fileName, name) => {
  const file = JSON.stringify({ format: 'birdie-preset', version: 1, golf: { gravity: 3 }, ...fields });
  expect(visit().library.import(file, fileName)).toBe(name);
});
