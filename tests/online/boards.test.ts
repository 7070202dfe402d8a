import { expect, test, vi } from 'vitest';
import { BoardModel } from '#online/boards/model.ts';
import { keepResult, unpostedResult } from '#online/boards/own-results.ts';
import { Saves } from '#platform/storage/saves.ts';
import { DAY, serveBoards } from '../server/board-server.ts';
import { dailyFlight, postOf } from '../server/plays.ts';

const BOARD = { game: 'flyer', day: DAY };
const [worse, better] = [3, 9].map((seconds) => dailyFlight(DAY, seconds));

function newStorage() {
  const items = new Map();
  return { getItem: (key) => items.get(key) ?? null, setItem: (key, text) => items.set(key, text) };
}

/** A visit to the board. Visits that share their storage are the same browser. */
async function visit(url, storage = newStorage()) {
  const services = { saves: new Saves(() => storage, vi.fn()), push: vi.fn(), go: vi.fn() };
  const model = new BoardModel(services, url, BOARD);
  await model.read();
  return { ...services, model, storage };
}

test('the day’s best waits on the device, through a reload, until the player posts it', async () => {
  const { url, store } = await serveBoards();
  const { saves, storage } = await visit(url);
  for (const claim of [worse, better, worse]) expect(keepResult(saves, BOARD, claim)).toBeUndefined();
  expect(keepResult(saves, BOARD, { ...better, tuning: { startSpeed: 1 } })).toBe('tuned');
  expect(keepResult(saves, { ...BOARD, day: '2027-03-12' }, better)).toBe('closed');
  expect(await store.total(BOARD)).toBe(0);

  const later = await visit(url, storage);
  const { offer } = later.model;
  await Promise.all([later.model.post(offer, 'Ada'), later.model.post(offer, 'Ada')]);
  expect(later.model.page.value).toMatchObject({
    total: 1,
    entry: { name: 'Ada', score: better.result.score },
  });
  keepResult(later.saves, BOARD, worse);
  expect(later.model.offer).toBeUndefined();
});

test('a result outlasts a server that is away, but not a refusal that is final', async () => {
  const { url, client, stop } = await serveBoards();
  await client.post(BOARD, postOf(better, 1));
  const { saves, model } = await visit(url);
  keepResult(saves, BOARD, better);
  await model.post(model.offer, 'Ben');
  expect([model.problem.value, model.offer]).toEqual(['copied', undefined]);
  keepResult(saves, BOARD, worse);
  stop();
  await model.post(model.offer, 'Ben');
  expect([model.problem.value, unpostedResult(saves, BOARD).score]).toEqual([
    'unreachable',
    worse.result.score,
  ]);
});

test('an entry opens as a replay or a challenge, unless the dialog has closed', async () => {
  const { url, client } = await serveBoards();
  const post = postOf(better, 1);
  const { value: entry } = await client.post(BOARD, post);
  const { model, push, go } = await visit(url);
  await model.watch(entry);
  expect(push).toHaveBeenCalledWith('#/replay', expect.objectContaining({ result: better.result }));
  await model.race(entry);
  const late = model.race(entry);
  model.close();
  await late;
  expect(go.mock.calls).toEqual([[`#/challenge/${post.replay}?play`]]);
});
