import { existsSync, writeFileSync } from 'node:fs';
import { sql } from 'kysely';
import { expect, test, vi } from 'vitest';
import { addBoardsCommand } from '#cli/boards.ts';
import { openDatabase } from '#server/database/open.ts';
import { runHere, scratchFile } from '../cli/run.ts';
import { DAY, serveBoards } from './board-server.ts';
import { dailyFlight, postOf } from './plays.ts';

const FLYER = { game: 'flyer', day: DAY };
const [short, middling, long] = [3, 6, 9].map((seconds) => dailyFlight(DAY, seconds));
const rowsOf = ({ entries }) => entries.map(({ rank, name, score }) => [rank, name, score]);

/** Puts entries straight into the store, one a second. */
async function fill(store, board, scores) {
  const entries = [];
  for (const [index, score] of scores.entries()) {
    vi.setSystemTime(Date.now() + 1000);
    const play = { score, play: `${board.game} ${index}`, replay: 'none' };
    entries.push(await store.post(board, { name: `P${index}`, secret: String(index) }, play));
  }
  return entries;
}

test('a board keeps each player’s best, and gives its replay back', async () => {
  const { client } = await serveBoards();
  const first = await client.post(FLYER, postOf(short, 1, '<b>Ada</b>\u202e'));
  await client.post(FLYER, postOf(middling, 2, 'Ben'));
  expect(rowsOf((await client.page(FLYER)).value)).toEqual([
    [1, 'Ben', middling.result.score],
    [2, '<b>Ada</b>', short.result.score],
  ]);
  const best = { id: first.value.id, rank: 1, name: 'Ada', score: long.result.score };
  for (const claim of [long, long, short])
    expect(await client.post(FLYER, postOf(claim, 1, 'Ada'))).toEqual({ value: best });
  expect((await client.page(FLYER)).value.total).toBe(2);
  expect(await client.replay(best.id)).toEqual({ value: { replay: postOf(long, 1).replay } });
  expect(await client.post(FLYER, postOf(long, 3))).toEqual({ problem: 'copied' });
  expect((await client.page({ game: 'golf', day: DAY })).value.total).toBe(0);
});

test('fewer strokes rank higher, equals share a rank, and an entry is found beyond its page', async () => {
  const { client, store } = await serveBoards();
  const golf = { game: 'golf', day: DAY };
  const entries = await fill(store, golf, [30, 27, 30, 99, ...Array(48).fill(40)]);
  const { value: page } = await client.page(golf, 0, entries[3].id);
  expect(rowsOf(page).slice(0, 4)).toEqual([
    [1, 'P1', 27],
    [2, 'P0', 30],
    [2, 'P2', 30],
    [4, 'P4', 40],
  ]);
  expect([page.entries.length, page.total, page.entry.rank]).toEqual([50, 52, 52]);
  expect(rowsOf((await client.page(golf, 50)).value)).toEqual([
    [4, 'P51', 40],
    [52, 'P3', 99],
  ]);
});

test('a board opens on its day, and closes at the end of the next', async () => {
  const { client } = await serveBoards();
  const outcomes = [];
  for (const time of ['13T23:59', '14T00:00', '15T23:59', '16T00:00']) {
    vi.setSystemTime(new Date(`2027-03-${time}Z`));
    outcomes.push([
      (await client.post(FLYER, postOf(short, 1))).problem,
      (await client.page(FLYER)).value.open,
    ]);
  }
  expect(outcomes).toEqual([
    ['closed', false],
    [undefined, true],
    [undefined, true],
    ['closed', false],
  ]);
});

test('a bad request gets a refusal of its own, and changes nothing', async () => {
  const { url, client } = await serveBoards();
  const board = `boards/flyer/${DAY}`;
  const post = (body) => ({ method: 'POST', body: typeof body === 'string' ? body : JSON.stringify(body) });
  const large = new Blob(['x'.repeat(600_000)]);
  for (const [path, request, status, error] of [
    ['boards/chess/2027-03-14', {}, 404, 'not-found'],
    ['boards/golf/2027-02-30', {}, 404, 'not-found'],
    [`${board}?skip=-1`, {}, 400, 'bad-request'],
    ['entries/0123456789ab', {}, 404, 'not-found'],
    ['%', {}, 404, 'not-found'],
    [board, { method: 'DELETE' }, 405, 'bad-request'],
    [board, post('{'), 400, 'bad-request'],
    [board, post('null'), 400, 'bad-request'],
    [board, post(postOf(short, 1, ' \n')), 400, 'bad-request'],
    [board, post({ ...postOf(short, 1), secret: 'me' }), 400, 'bad-request'],
    [board, post({ ...postOf(short, 1), replay: 'x' }), 422, 'not-verified'],
    [board, { method: 'POST', body: large }, 413, 'too-large'],
    [board, { method: 'POST', body: large.stream(), duplex: 'half' }, 413, 'too-large'],
  ]) {
    const response = await fetch(`${url}api/${path}`, request);
    expect([path, response.status, await response.json()]).toEqual([
      path,
      status,
      { error, message: expect.any(String) },
    ]);
  }
  expect((await client.page(FLYER)).value.total).toBe(0);
});

test('only its own pages and the listed sites may use it', async () => {
  const { url } = await serveBoards({ allowedOrigins: ['https://games.example'] });
  const answerTo = async (origin, method = 'GET') => {
    const { status, headers } = await fetch(`${url}api/boards/golf/${DAY}`, { method, headers: { origin } });
    return [status, headers.get('access-control-allow-origin')];
  };
  for (const origin of [new URL(url).origin, 'https://games.example'])
    for (const method of ['GET', 'OPTIONS']) expect(await answerTo(origin, method)).toEqual([200, origin]);
  for (const origin of ['https://other.example', 'http://games.example', 'http://127.0.0.1:1', 'null'])
    expect(await answerTo(origin, 'POST')).toEqual([403, null]);
});

test('an address that posts too often is refused, and no other is', async () => {
  const { url } = await serveBoards({ trustProxy: true });
  const postFrom = (address) =>
    fetch(`${url}api/boards/golf/${DAY}`, {
      method: 'POST',
      body: '{}',
      headers: { 'x-forwarded-for': address },
    });
  for (let post = 0; post < 30; post++) expect((await postFrom('192.0.2.1')).status).toBe(400);
  const refused = await postFrom('192.0.2.1');
  expect([refused.status, refused.headers.get('retry-after')]).toEqual([429, '600']);
  expect((await postFrom('192.0.2.2')).status).toBe(400);
});

test('a database that fails costs one request, and is logged', async () => {
  const log = { error: vi.fn() };
  const { client, db } = await serveBoards({ log });
  await sql`alter table entries rename to away`.execute(db);
  expect(await client.page(FLYER)).toEqual({ problem: 'server-error' });
  expect(log.error).toHaveBeenCalledOnce();
  await sql`alter table away rename to entries`.execute(db);
  expect((await client.page(FLYER)).value.total).toBe(0);
});

test('the operator lists and removes entries while the server runs', async () => {
  const { client, store, data } = await serveBoards();
  const [gone, kept] = await fill(store, FLYER, [20, 10]);
  const boards = (...words) => runHere(addBoardsCommand, 'boards', '--data', data, ...words);
  expect((await boards('--json')).printed.map((line) => JSON.parse(line))).toEqual([
    { ...FLYER, ...gone },
    { ...FLYER, ...kept },
  ]);
  expect((await boards('--remove', gone.id)).printed).toEqual([
    `Removed from the flyer board of ${DAY}: P0, 20 points\n`,
  ]);
  expect((await client.page(FLYER)).value.entries).toEqual([{ ...kept, rank: 1 }]);
  expect(await client.replay(gone.id)).toEqual({ problem: 'not-found' });
  expect((await boards('--remove', gone.id)).error).toContain(`no entry has the id ${gone.id}`);
  const mistyped = scratchFile('mistyped');
  expect((await boards('--data', mistyped)).error).toContain('there is no database at');
  expect(existsSync(mistyped)).toBe(false);
  expect((await boards('--database', 'mysql://me:hunter2@localhost')).error).toBe(
    'error: --database needs an address that begins with postgres://',
  );
});

test('a database from a newer Birdie, or a file that is none, is refused and left alone', async () => {
  const { db, data, store } = await serveBoards();
  await fill(store, FLYER, [10]);
  await sql`insert into kysely_migration values ('9999-later', '2030-01-01T00:00:00.000Z')`.execute(db);
  await expect(openDatabase({ data })).rejects.toThrow('made by a newer Birdie');
  expect(await store.total(FLYER)).toBe(1);
  const file = scratchFile('birdie.db');
  writeFileSync(file, 'Dear diary, '.repeat(100));
  await expect(openDatabase({ data: `${file}/..` })).rejects.toThrow(
    `cannot use ${file}: file is not a database`,
  );
});
