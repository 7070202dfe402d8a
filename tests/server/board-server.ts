import { once } from 'node:events';
import { createServer } from 'node:http';
import { onTestFinished, vi } from 'vitest';
import { BoardClient } from '#protocol/board-client.ts';
import { judgePlay } from '#server/boards/judge.ts';
import { boardRoutes } from '#server/boards/routes.ts';
import { BoardStore } from '#server/boards/store.ts';
import { openDatabase } from '#server/database/open.ts';
import { apiHandler, sendJson } from '#server/router.ts';
import { createServices } from '#server/services.ts';
import { scratchFile } from '../cli/run.ts';
import { rapier } from './plays.ts';

export const DAY = '2027-03-14';

/** The boards' routes at noon on `DAY`, over a libsql file. It verifies on this thread, where Rapier has started. */
export async function serveBoards(options = {}) {
  vi.useFakeTimers({ toFake: ['Date'], now: new Date(`${DAY}T12:00Z`) });
  const data = scratchFile('data');
  const db = await openDatabase({ data });
  const [store, services] = [new BoardStore(db), createServices(options)];
  const verifier = { judge: async (board, payload) => judgePlay(rapier, board, payload) };
  const health = { method: 'GET', path: /^health$/, handle: async () => ({ ok: true, boards: true }) };
  const api = apiHandler([health, ...boardRoutes(store, verifier, services)], services);
  const server = createServer((request, response) =>
    request.url === '/config.json' ? sendJson(response, 200, { server: './' }) : api(request, response),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const stop = () => server.close().closeAllConnections();
  onTestFinished(async () => {
    vi.useRealTimers();
    stop();
    await db.destroy();
  });
  const url = `http://127.0.0.1:${server.address().port}/`;
  return { url, client: new BoardClient(url), store, db, data, stop };
}
