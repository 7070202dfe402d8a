// Answers requests under `/api/`: it checks the origin, finds the route, and turns its result or refusal into JSON.
import type { IncomingMessage, ServerResponse } from 'node:http';
import { Counter } from 'prom-client';
import type { RefusalBody } from '#protocol/config.ts';
import { type ApiRoute, HttpRefusal } from './http.ts';
import type { ServerServices } from './services.ts';

export const API_PREFIX = '/api/';

export type AsyncHandler = (message: IncomingMessage, response: ServerResponse) => Promise<void>;

export function sendJson(response: ServerResponse, status: number, body: object): void {
  response.writeHead(status, {
    'Content-Type': 'application/json',
    'Cache-Control': 'no-store',
    'X-Content-Type-Options': 'nosniff',
  });
  response.end(JSON.stringify(body));
}

/** Its promise never rejects. */
export function apiHandler(routes: readonly ApiRoute[], services: ServerServices): AsyncHandler {
  const answers = new Counter({
    name: 'birdie_api_responses_total',
    help: 'Answers to requests under /api/, by status',
    labelNames: ['status'],
    registers: [services.metrics],
  });

  async function route(message: IncomingMessage, response: ServerResponse): Promise<object> {
    const { origin } = message.headers;
    response.setHeader('Vary', 'Origin');
    if (!services.allowsOrigin(message))
      throw new HttpRefusal(403, 'origin', 'This server does not serve that site. See --allow-origin.');
    if (origin) response.setHeader('Access-Control-Allow-Origin', origin);
    if (message.method === 'OPTIONS') {
      response.setHeader('Access-Control-Allow-Headers', 'Content-Type');
      response.setHeader('Access-Control-Max-Age', 7200);
      return {};
    }
    const { pathname, searchParams: query } = new URL(`http://server${message.url}`);
    const path = pathname.slice(API_PREFIX.length);
    const method = message.method === 'HEAD' ? 'GET' : message.method;
    const matching = routes.filter((each) => each.path.test(path));
    if (matching.length === 0) throw new HttpRefusal(404, 'not-found', 'There is no such route.');
    const found = matching.find((each) => each.method === method);
    if (!found) {
      const allowed = matching.map((each) => each.method).join(', ');
      throw new HttpRefusal(405, 'bad-request', `This route takes ${allowed}.`, { Allow: allowed });
    }
    const params = found.path.exec(path)!.groups ?? {};
    return found.handle({ message, params, query, address: services.addressOf(message) });
  }

  function refusalFor(error: unknown, { method, url = '' }: IncomingMessage): HttpRefusal {
    if (error instanceof HttpRefusal) return error;
    // The query is left out, since it may hold a secret.
    services.log.error({ err: error, method, path: url.split('?')[0] }, 'request failed');
    return new HttpRefusal(500, 'server-error', 'The server failed. Its log says why.');
  }

  return async (message, response) => {
    try {
      sendJson(response, 200, await route(message, response));
    } catch (error) {
      const { status, code, message: words, headers } = refusalFor(error, message);
      response.setHeaders(new Map(Object.entries(headers)));
      sendJson(response, status, { error: code, message: words } satisfies RefusalBody);
    }
    answers.inc({ status: response.statusCode });
  };
}
