import { afterEach, expect, test, vi } from 'vitest';

async function visit(navigator) {
  vi.resetModules();
  vi.stubGlobal('navigator', navigator);
  return import('#platform/storage/persistence.ts');
}

const manager = (persist) => ({ persisted: async () => false, persist: vi.fn(persist) });

afterEach(() => vi.unstubAllGlobals());

test.each([
  ['refuses', manager(async () => false)],
  ['fails', manager(() => Promise.reject(new Error('denied')))],
  ['waits for the player', manager(() => new Promise(() => {}))],
  ['cannot be asked', undefined],
])('a browser that %s brings the warning', async (_, storage) => {
  const { evictionWarning } = await visit({ storage });
  await expect.poll(evictionWarning).toMatch(/seven days/);
});

test('a browser that agrees is asked once, and brings no warning', async () => {
  const storage = manager(async () => true);
  const { askToPersist, evictionWarning } = await visit({ storage });
  askToPersist('quietly');
  await vi.waitFor(() => expect(storage.persist).toHaveResolved());
  expect([evictionWarning(), storage.persist.mock.calls.length]).toEqual([undefined, 1]);
});

test('Firefox, which asks the player, is asked only for their own courses', async () => {
  const storage = { ...manager(async () => true), persisted: vi.fn(async () => false) };
  const { askToPersist, evictionWarning } = await visit({ storage, userAgent: 'Gecko Firefox/140.0' });
  askToPersist('quietly');
  expect(storage.persisted).not.toHaveBeenCalled();
  evictionWarning();
  await vi.waitFor(() => expect(storage.persist).toHaveResolved());
});
