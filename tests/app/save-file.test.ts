import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BEFORE_IMPORT, exportSave, importSave, undoImport } from '#app/save/file.ts';
import { SAVE_SLOTS } from '#app/save/slots.ts';
import { changeSettings } from '#app/settings/slot.ts';
import { Saves } from '#platform/storage/saves.ts';
import { FileError } from '#sim/files/problems.ts';
import { released } from '../sim/replay/plays.ts';
import { migratedSave } from './released-save.ts';

const SAVE = released('save.json');
const EMPTY = exportSave(visit({}));

/** The page closes after that many writes. */
function visit(stored, writes = Infinity) {
  const shelf = {
    getItem: (key) => stored[key] ?? null,
    setItem: (key, text) => writes-- > 0 && Object.assign(stored, { [key]: text }),
    removeItem: (key) => delete stored[key],
  };
  return new Saves(() => shelf, expect.unreachable);
}

const contents = (stored) => JSON.parse(exportSave(visit(stored)));

function stocked() {
  const stored = {};
  importSave(visit(stored), SAVE);
  return stored;
}

function changed(change) {
  const save = JSON.parse(SAVE);
  change(save);
  return JSON.stringify(save);
}

test('a version 1 save imports whole, and twice is as once', () => {
  const stored = stocked();
  expect(contents(stored)).toMatchObject(migratedSave());
  importSave(visit(stored), SAVE);
  expect(contents(stored)).toMatchObject(migratedSave());
  const fresh = JSON.parse(EMPTY).parts;
  for (const [name, part] of Object.entries(migratedSave().parts))
    expect(part, name).not.toEqual(fresh[name]);
  expect(contents(stored).courses.map(({ binned }) => binned)).toEqual([false, true]);
});

test('the same save opens whole from the browser’s storage, as the first release left it there', () => {
  const stored = JSON.parse(released('local-storage.json'));
  expect(contents(stored)).toMatchObject(migratedSave());
  expect(contents(stored).courses).toEqual(JSON.parse(SAVE).courses);
});

test.each([
  ['cut off', SAVE.slice(0, -40), /JSON|end/],
  ['a course', released('course.json'), /birdie-save|course/],
  ['newer', changed((save) => save.version++), /newer/],
  ['newer in its last part', changed(({ parts }) => parts.hangar.version++), /hangar.*newer/],
  ['damaged in its last part', changed(({ parts }) => delete parts.hangar.data.hold), /hangar.*damaged/],
  ['damaged in a course', changed(({ courses }) => delete courses[1].course.holes), /not a course/],
])('a file that is %s is refused, and nothing changes', (_, file, reason) => {
  const stored = {};
  const saves = visit(stored);
  expect(() => importSave(saves, file)).toThrow(FileError);
  expect(() => importSave(saves, file)).toThrow(reason);
  expect([stored, exportSave(saves)]).toEqual([{}, EMPTY]);
});

test('after imports in a row, undo goes back through each to the player’s own save, and round again', () => {
  const stored = {};
  const withVolume = (master) => changed((save) => Object.assign(save.parts.settings.data, { master }));
  const undone = () => {
    undoImport(visit(stored));
    return contents(stored).parts.settings.data.master;
  };
  changeSettings(visit(stored), { master: 0.05 });
  for (const master of [0.1, 0.1, 0.1, 0.1, 0.2]) importSave(visit(stored), withVolume(master));
  expect([undone(), undone(), undone()]).toEqual([0.1, 0.05, 0.2]);
});

test('the way back from an import holds no second copy of the courses', () => {
  const stored = stocked();
  importSave(visit(stored), EMPTY);
  expect(JSON.parse(visit(stored).read(BEFORE_IMPORT).peek()[0]).courses).toEqual([]);
  undoImport(visit(stored));
  expect(contents(stored).courses).toEqual(JSON.parse(SAVE).courses);
});

test('the one earlier save that version 1 of the slot held is still there to undo to', () => {
  const stored = { 'birdie.before-import': JSON.stringify({ version: 1, data: SAVE }) };
  undoImport(visit(stored));
  expect(contents(stored)).toMatchObject(migratedSave());
});

test('whichever write of an import or an undo is the last, the earlier save is there or one undo away', () => {
  const good = contents(stocked());
  const holdsGood = (stored) =>
    [exportSave(visit(stored)), visit(stored).read(BEFORE_IMPORT).peek()[0]].map((text) => ({
      ...JSON.parse(text),
      courses: contents(stored).courses,
    }));
  for (let writes = 0; writes <= 2 * (SAVE_SLOTS.length + 1); writes++) {
    const stored = stocked();
    importSave(visit(stored, writes), EMPTY);
    expect(holdsGood(stored)).toContainEqual(good);
    importSave(visit(Object.assign(stored, stocked())), EMPTY);
    undoImport(visit(stored, writes));
    expect(holdsGood(stored)).toContainEqual(good);
  }
});

test('every slot that the source declares is exported', () => {
  const source = new URL('../../src/', import.meta.url);
  const declared = readdirSync(source, { recursive: true })
    .filter((path) => /\.tsx?$/.test(path))
    .flatMap((path) => [
      ...readFileSync(new URL(path, source), 'utf8').matchAll(/: SaveSlot<.*> = \{\s*name: '(.+?)'/g),
    ])
    .map(([, name]) => name);
  // The library's index goes as the file's `courses`, and the way back from an import stays in its browser.
  const exported = [...SAVE_SLOTS.map(({ name }) => name), 'courses', BEFORE_IMPORT.name];
  expect(declared.sort()).toEqual(exported.sort());
});
