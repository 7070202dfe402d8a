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
      (trouble) => told.push(trouble),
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
