import type { Redis } from 'ioredis';
import type { Logger } from 'pino';
import { SetupError } from './setup-error.ts';

/** It fails at once if Redis is not there. After that it reconnects by itself, for as long as it takes. */
export async function connectRedis(url: string, log?: Logger): Promise<Redis> {
  const { Redis } = await import('ioredis');
  const redis = new Redis(url, { connectTimeout: 5000 });
  await new Promise((resolve, reject) => redis.once('ready', resolve).once('error', reject)).catch(
    (error: unknown) => {
      redis.on('error', () => {}).disconnect();
      throw new SetupError(`cannot use Redis at ${new URL(url).host}`, error);
    },
  );
  return redis.on('error', (error) => log?.error({ err: error }, 'Redis failed'));
}
