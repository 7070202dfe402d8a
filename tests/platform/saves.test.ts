import * as v from 'valibot';
import { expect, test } from 'vitest';
import { Saves } from '#platform/storage/saves.ts';

const SCORES = { name: 'scores', schema: v.array(v.number()), initial: [] };
const add = (score) => (scores) => [...scores, score];

function visit(stored, faults = {}) {
  const told = [];
  const shelf = {
    getItem: (key) => stored[key] ?? null,
    setItem: (key, text) => Object.assign(stored, { [key]: text }),
    removeItem: (key) => delete stored[key],
    ...faults,
  };
  return {
    saves: new Saves(
      () => shelf,
      (trouble) => told.push(trouble()),
    ),
    told,
  };
}

function refuse() {
  throw new Error('refused');
}

test('what one visit saves, the next reads', () => {
  const stored = {};
  visit(stored).saves.update(SCORES, add(3));
  expect(stored['birdie.scores']).toBe('{"version":1,"data":[3]}');
  expect(visit(stored).saves.read(SCORES).value).toEqual([3]);
});

test('two tabs lose nothing of each other', () => {
  const stored = {};
  const [first, second] = [visit(stored).saves, visit(stored).saves];
  second.read(SCORES);
  first.update(SCORES, add(1));
  second.update(SCORES, add(2));
  expect(visit(stored).saves.read(SCORES).value).toEqual([1, 2]);
});

test('an old version goes through each later migration in turn', () => {
  const slot = { ...SCORES, migrations: [(best) => [best], (scores) => scores.map((score) => score * 10)] };
  expect(visit({ 'birdie.scores': '{"version":1,"data":4}' }).saves.read(slot).value).toEqual([40]);
  expect(visit({ 'birdie.scores': '{"version":2,"data":[5]}' }).saves.read(slot).value).toEqual([50]);
});

test.each([
  ['blocked', '{"version":1,"data":[7]}', { getItem: refuse }, [1, 2], /blocks storage/],
  ['full', '{"version":1,"data":[7]}', { setItem: refuse }, [7, 1, 2], /full/],
  ['from a newer version', '{"version":9,"data":{}}', {}, [1, 2], /newer/],
])(
  'with storage %s, play goes on, the player is told once, and the save is kept',
  (_, text, faults, scores, words) => {
    const stored = { 'birdie.scores': text };
    const { saves, told } = visit(stored, faults);
    saves.update(SCORES, add(1));
    saves.update(SCORES, add(2));
    expect(saves.read(SCORES).value).toEqual(scores);
    expect(told).toEqual([expect.stringMatching(words)]);
    expect(stored).toEqual({ 'birdie.scores': text });
  },
);

test.each(['{"version":1,"da', '{"version":1,"data":["x"]}', 'null'])(
  'a damaged save is set aside: %s',
  (text) => {
    const stored = { 'birdie.scores': text };
    const { saves, told } = visit(stored);
    saves.update(SCORES, add(1));
    expect(stored['birdie.scores.damaged']).toBe(text);
    expect(saves.read(SCORES).value).toEqual([1]);
    expect(told).toEqual([expect.stringContaining('damaged')]);
  },
);

test('a write cut off at any character falls back to the last good copy', () => {
  const next = '{"version":1,"data":[1,2]}';
  for (let length = 0; length < next.length; length++) {
    const stored = {};
    visit(stored).saves.update(SCORES, add(1));
    stored['birdie.scores'] = next.slice(0, length);
    const { saves, told } = visit(stored);
    expect([saves.read(SCORES).value, told]).toEqual([[1], [expect.stringContaining('last good copy')]]);
  }
});

test('once there is room again, what was held in memory is stored', () => {
  const stored = {};
  let full = true;
  const { saves } = visit(stored, {
    setItem: (key, text) => (full ? refuse() : Object.assign(stored, { [key]: text })),
  });
  saves.update(SCORES, add(1));
  full = false;
  saves.update(SCORES, add(2));
  expect(visit(stored).saves.read(SCORES).value).toEqual([1, 2]);
});

test('a tab shows what another has just stored', () => {
  const stored = {};
  const { saves } = visit(stored);
  const scores = saves.read(SCORES);
  visit(stored).saves.update(SCORES, add(4));
  saves.refresh('birdie.scores');
  expect(scores.value).toEqual([4]);
});

/** Storage that holds so many characters, as a browser's does. */
function withQuota(stored, quota) {
  const used = (all) => Object.values(all).join('').length;
  const shelf = {
    getItem: (key) => stored[key] ?? null,
    setItem: (key, text) =>
      used({ ...stored, [key]: text }) > quota ? refuse() : Object.assign(stored, { [key]: text }),
    removeItem: (key) => delete stored[key],
    key: (index) => Object.keys(stored)[index],
    get length() {
      return Object.keys(stored).length;
    },
  };
  const told = [];
  return {
    saves: new Saves(
      () => shelf,
      (trouble) => told.push(trouble()),
    ),
    told,
  };
}

const note = (name) => ({ name, schema: v.string(), initial: '' });
/** Takes so many characters when stored. */
const filler = (length) => () => 'x'.repeat(length - '{"version":1,"data":""}'.length);

test('storage is full only once no spare copy is left, even of slots that this visit has not read', () => {
  const stored = { 'other.copy': '' };
  for (const name of 'abcde') withQuota(stored, 1000).saves.update(note(name), filler(100));
  stored['birdie.a.copy'] = stored['birdie.a.copy'].replace('x', 'y');
  const { saves, told } = withQuota(stored, 1000);
  for (const name of 'fghij') saves.update(note(name), filler(100));
  expect(told).toEqual([]);
  expect(Object.keys(stored).sort()).toEqual([
    ...[...'abcdefghij'].map((name) => `birdie.${name}`),
    'other.copy',
  ]);
  saves.update(note('k'), filler(100));
  expect(told).toEqual([expect.stringContaining('full')]);
});

test('the last good copy of a damaged slot is never given up for room', () => {
  const stored = {};
  withQuota(stored, 200).saves.update(note('a'), filler(100));
  stored['birdie.a'] = '{"ver';
  withQuota(stored, 200).saves.update(note('b'), filler(150));
  expect(withQuota(stored, 200).saves.read(note('a')).value).toBe(filler(100)());
});

test('room that one slot frees goes at once to another that is waiting', () => {
  const stored = {};
  const { saves } = withQuota(stored, 200);
  saves.update(note('a'), filler(150));
  saves.update(note('b'), filler(150));
  expect(saves.isPersisted(note('b'))).toBe(false);
  saves.update(note('a'), () => '');
  expect([saves.isPersisted(note('b')), stored['birdie.b'].length]).toEqual([true, 150]);
});

test('what a tab held back while storage was full never overwrites what another has stored since', () => {
  const stored = {};
  let full = true;
  const { saves } = visit(stored, {
    setItem: (key, text) => (full ? refuse() : Object.assign(stored, { [key]: text })),
  });
  saves.update(SCORES, add(1));
  full = false;
  visit(stored).saves.update(SCORES, add(2));
  saves.update(SCORES, add(3));
  expect(visit(stored).saves.read(SCORES).value).toEqual([2]);
  expect([saves.read(SCORES).value, saves.isPersisted(SCORES)]).toEqual([[1, 3], false]);
});

test('a page that slept through other tabs’ writes catches up on all of them', () => {
  const stored = {};
  const { saves } = visit(stored);
  const scores = saves.read(SCORES);
  visit(stored).saves.update(SCORES, add(4));
  saves.refresh(null);
  expect(scores.value).toEqual([4]);
});
