// What rooms and boards share: one log, one set of metrics, one Redis, and one way to tell clients apart.
import type { IncomingMessage } from 'node:http';
import type { Redis } from 'ioredis';
import { type Logger, pino } from 'pino';
import { Registry } from 'prom-client';
import { clientAddress, isAllowedOrigin } from './clients.ts';
import type { ApiRoute } from './http.ts';
import { createLimiter, type Limiter, type RateLimit } from './limiter.ts';

export interface ServiceOptions {
  readonly log?: Logger;
  /** Already connected. */
  readonly redis?: Redis;
  /** How clients reach this process and no other, as `host[:port][/path]`. */
  readonly publicAddress?: string;
  /** Whether `X-Forwarded-For` holds the client's address. */
  readonly trustProxy?: boolean;
  /** The origins of static sites that may use this server. */
  readonly allowedOrigins?: readonly string[];
}

export interface ServerServices extends Pick<ServiceOptions, 'redis' | 'publicAddress'> {
  readonly log: Logger;
  /** Give it to a metric as `registers: [metrics]`. Names begin with `birdie_`. */
  readonly metrics: Registry;
  /** `name` is a plural that the refusal quotes, such as `wrong codes`. */
  limiter(name: string, limit: RateLimit): Limiter;
  addressOf(request: IncomingMessage): string;
  allowsOrigin(request: IncomingMessage): boolean;
}

/** Rooms or boards, once started. */
export interface ServerPart {
  readonly routes: readonly ApiRoute[];
  close(): Promise<void>;
}

export function createServices(options: ServiceOptions = {}): ServerServices {
  const { log = pino({ enabled: false }), redis, publicAddress } = options;
  const { trustProxy = false, allowedOrigins = [] } = options;
  return {
    log,
    redis,
    publicAddress,
    metrics: new Registry(),
    limiter: (name, limit) => createLimiter(name, limit, redis),
    addressOf: (request) => clientAddress(request, trustProxy),
    allowsOrigin: (request) => isAllowedOrigin(request, allowedOrigins),
  };
}
