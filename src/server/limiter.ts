// Limits how often one address may do something. With Redis, all processes share the count.
import type { Redis } from 'ioredis';
import { RateLimiterMemory, RateLimiterRedis, RateLimiterRes } from 'rate-limiter-flexible';
import { HttpRefusal } from './http.ts';

export interface RateLimit {
  readonly count: number;
  readonly seconds: number;
}

/** Both methods throw an `HttpRefusal` with status 429 and the code `too-many`. */
export interface Limiter {
  /** Counts one use, and refuses it if it is over the limit. */
  take(key: string): Promise<void>;
  /** Refuses if no use is left, and counts nothing. It suits a limit on failures. */
  check(key: string): Promise<void>;
}

export function createLimiter(name: string, { count, seconds }: RateLimit, redis?: Redis): Limiter {
  const options = { keyPrefix: `limit:${name}`, points: count, duration: seconds };
  const memory = new RateLimiterMemory(options);
  // While Redis is away, each process counts by itself.
  const counter = redis
    ? new RateLimiterRedis({
        ...options,
        storeClient: redis,
        rejectIfRedisNotReady: true,
        insuranceLimiter: memory,
      })
    : memory;
  const refusal = ({ msBeforeNext }: RateLimiterRes): HttpRefusal => {
    const wait = Math.max(1, Math.ceil(msBeforeNext / 1000));
    const message = `The limit on ${name} is ${count} in ${seconds} s. Try again in ${wait} s.`;
    return new HttpRefusal(429, 'too-many', message, { 'Retry-After': String(wait) });
  };
  return {
    async take(key) {
      await counter.consume(key).catch((error: unknown) => {
        throw error instanceof RateLimiterRes ? refusal(error) : error;
      });
    },
    async check(key) {
      const used = await counter.get(key);
      if (used && used.consumedPoints >= count) throw refusal(used);
    },
  };
}
