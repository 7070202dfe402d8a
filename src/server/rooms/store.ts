// Where rooms are kept outside the process, and which process has each. With one process, nothing is kept.
import { randomUUID } from 'node:crypto';
import type { Redis } from 'ioredis';
import { ROOM_TIMES } from '#protocol/limits.ts';

export type RoomClaim = { readonly elsewhere: string } | { readonly parts: Record<string, string> };

export interface RoomStore {
  /** Whether `save` keeps anything. */
  readonly durable: boolean;
  /** Says whether the code was free. */
  reserve(code: string): Promise<boolean>;
  /** Finds a room that this process does not have, and takes it over if its process has gone. */
  claim(code: string): Promise<RoomClaim | undefined>;
  /** An empty text deletes a part. `missing` means that the store has lost the room, and needs the whole of it. */
  save(code: string, parts: readonly (readonly [string, string])[]): Promise<'saved' | 'missing' | 'taken'>;
  delete(code: string): Promise<void>;
  /** Lets other processes take this one's rooms at once. */
  close(): Promise<void>;
}

export const NO_STORE: RoomStore = {
  durable: false,
  reserve: async () => true,
  claim: async () => undefined,
  save: async () => 'saved',
  delete: async () => {},
  close: async () => {},
};

const HEARTBEAT_MILLISECONDS = 1000;
/** A process that has been silent for this long is taken for dead. */
const ALIVE_MILLISECONDS = 5000;
const PROCESS_PREFIX = 'birdie:process:';

// A room is one hash, whose `owner` field names its process. Each script checks that field and acts in one step, so
// a process that was taken for dead cannot write over its successor. ARGV[1] is the caller.
const RESERVE = `
  if redis.call('HSETNX', KEYS[1], 'owner', ARGV[1]) == 0 then return 0 end
  return redis.call('EXPIRE', KEYS[1], ${ROOM_TIMES.emptyRoom})`;
const CLAIM = `
  local owner = redis.call('HGET', KEYS[1], 'owner')
  if not owner then return false end
  local address = owner ~= ARGV[1] and redis.call('GET', '${PROCESS_PREFIX}' .. owner)
  if address then return address end
  redis.call('HSET', KEYS[1], 'owner', ARGV[1])
  return redis.call('HGETALL', KEYS[1])`;
const SAVE = `
  local owner = redis.call('HGET', KEYS[1], 'owner')
  if not owner then return 'missing' end
  if owner ~= ARGV[1] then return 'taken' end
  for at = 2, #ARGV, 2 do
    if ARGV[at + 1] == '' then redis.call('HDEL', KEYS[1], ARGV[at])
    else redis.call('HSET', KEYS[1], ARGV[at], ARGV[at + 1]) end
  end
  redis.call('EXPIRE', KEYS[1], ${ROOM_TIMES.emptyRoom})
  return 'saved'`;
const DELETE = `if redis.call('HGET', KEYS[1], 'owner') == ARGV[1] then redis.call('DEL', KEYS[1]) end`;

/** `address` is where clients reach this process. */
export async function redisStore(redis: Redis, address: string): Promise<RoomStore> {
  const me = randomUUID();
  const beat = (): Promise<unknown> => redis.set(PROCESS_PREFIX + me, address, 'PX', ALIVE_MILLISECONDS);
  const run = (script: string, code: string, values: string[] = []): Promise<unknown> =>
    redis.eval(script, 1, `birdie:room:${code}`, me, ...values);
  await beat();
  // The connection reports its own failures.
  const timer = setInterval(() => beat().catch(() => {}), HEARTBEAT_MILLISECONDS);
  return {
    durable: true,
    reserve: async (code) => (await run(RESERVE, code)) === 1,
    async claim(code) {
      const found = (await run(CLAIM, code)) as string | string[] | null;
      if (!Array.isArray(found)) return found === null ? undefined : { elsewhere: found };
      return {
        parts: Object.fromEntries(found.flatMap((key, at) => (at % 2 ? [] : [[key, found[at + 1]!]]))),
      };
    },
    save: (code, parts) => run(SAVE, code, parts.flat()) as ReturnType<RoomStore['save']>,
    delete: async (code) => void (await run(DELETE, code)),
    async close() {
      clearInterval(timer);
      if (redis.status === 'ready') await redis.del(PROCESS_PREFIX + me).catch(() => {});
    },
  };
}
