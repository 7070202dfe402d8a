// One process of the server: the site, rooms, boards, health and metrics on one port, and a clean way to stop.
import { once } from 'node:events';
import { createServer, type IncomingMessage, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import { collectDefaultMetrics } from 'prom-client';
import { CONFIG_FILE, type ServerHealth, type SiteConfig } from '#protocol/config.ts';
import { startBoards } from './boards/index.ts';
import type { DatabaseLocation } from './database/open.ts';
import { type ApiRoute, HttpRefusal } from './http.ts';
import { isLocalHost, networkUrls } from './network.ts';
import { connectRedis } from './redis.ts';
import { startRooms } from './rooms/index.ts';
import { API_PREFIX, type AsyncHandler, apiHandler, sendJson } from './router.ts';
import { createServices, type ServerPart, type ServerServices, type ServiceOptions } from './services.ts';

/** A client that sends slowly must not keep its connection for ever. */
const HTTP_TIMEOUTS = { headersTimeout: 10_000, requestTimeout: 30_000, connectionsCheckingInterval: 5000 };
/** How long a shutdown waits for the requests that it finds under way. */
const DRAIN_MILLISECONDS = 10_000;

export interface ServerOptions extends Omit<ServiceOptions, 'redis'>, DatabaseLocation {
  readonly port: number;
  readonly host: string;
  /** Answers all that is not the server's own. */
  readonly site: RequestListener;
  /** A `redis://` address. */
  readonly redis?: string;
}

export interface RunningServer extends AddressInfo {
  close(): Promise<void>;
}

function healthRoute({ redis }: ServerServices, hasBoards: () => Promise<boolean>): ApiRoute {
  return {
    method: 'GET',
    path: /^health$/,
    async handle(): Promise<ServerHealth> {
      if (redis && redis.status !== 'ready') throw new HttpRefusal(503, 'busy', 'Redis cannot be reached.');
      return { ok: true, boards: await hasBoards() };
    },
  };
}

/** The network's address is only for a browser on this machine, whose own address is no use in a link. */
function configFor({ headers }: IncomingMessage, { address, port }: AddressInfo): SiteConfig {
  return {
    server: './',
    networkUrl: isLocalHost(headers.host ?? '') ? networkUrls(address, port)[0] : undefined,
  };
}

/** Gives the handler of the server's own routes. Each thing that it starts adds its own end to `cleanups`. */
async function startParts(
  http: Server,
  options: ServerOptions,
  cleanups: (() => unknown)[],
): Promise<{ rooms: ServerPart; answer: AsyncHandler }> {
  const redis = options.redis === undefined ? undefined : await connectRedis(options.redis, options.log);
  cleanups.push(() => redis?.quit().catch(() => redis.disconnect()));
  const services = createServices({ ...options, redis });
  const { metrics } = services;
  collectDefaultMetrics({ register: metrics });
  const boards = await startBoards(options, services);
  cleanups.push(() => boards.close());
  const rooms = await startRooms(http, services);
  const api = apiHandler(
    [healthRoute(services, boards.isReady), ...boards.routes, ...rooms.routes],
    services,
  );
  const answer: AsyncHandler = async (message, response) => {
    if (message.url!.startsWith(API_PREFIX)) return api(message, response);
    const text = await metrics.metrics();
    response.writeHead(200, { 'Content-Type': metrics.contentType }).end(text);
  };
  return { rooms, answer };
}

/** It listens first, so that a port in use fails before anything is opened. Requests wait until all has started. */
export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const http = createServer(HTTP_TIMEOUTS).listen(options.port, options.host);
  await once(http, 'listening');
  const bound = http.address() as AddressInfo;
  const cleanups: (() => unknown)[] = [];
  const underWay = new Set<Promise<unknown>>();
  let closing: Promise<void> | undefined;

  const onRequest: RequestListener = (message, response) => {
    const path = message.url!.split('?')[0]!;
    if (path === `/${CONFIG_FILE}`) return sendJson(response, 200, configFor(message, bound));
    if (path !== '/metrics' && !path.startsWith(API_PREFIX)) return options.site(message, response);
    if (closing) return sendJson(response, 503, { error: 'busy', message: 'The server is stopping.' });
    const answering = starting
      .then(({ answer }) => answer(message, response))
      .catch(() => response.destroy())
      .finally(() => underWay.delete(answering));
    underWay.add(answering);
  };

  async function release(): Promise<void> {
    http.close().closeAllConnections();
    for (const cleanup of cleanups.reverse()) await cleanup();
  }

  // A connection that cannot be accepted, as when file handles run out, must not end the server.
  http.on('request', onRequest).on('error', (error) => options.log?.error({ err: error }, 'cannot accept'));
  const starting = startParts(http, options, cleanups);
  const { rooms } = await starting.catch((error: unknown) => release().then(() => Promise.reject(error)));

  async function close(): Promise<void> {
    await rooms.close();
    await Promise.race([Promise.all(underWay), setTimeout(DRAIN_MILLISECONDS, undefined, { ref: false })]);
    await release();
  }

  return { ...bound, close: () => (closing ??= close()) };
}
