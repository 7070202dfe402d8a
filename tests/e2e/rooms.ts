// Players for the rooms of the server that Playwright starts.
import { dialServer } from '#protocol/connection.ts';
import { RoomClient } from '#protocol/room-client.ts';
import { test as base, expect, open, skipScene, status, until } from './game.ts';

/**
 * `newPlayer()` gives a page of another browser profile, or with `{ beside: page }` a second tab. `seatBot(code,
 * name)` gives a headless client that sits in a room. Pages draw no scene, and any error on one fails the test.
 */
export const test = base.extend({
  page: async ({ page }, use) => {
    await skipScene(page);
    await use(page);
  },
  newPlayer: async ({ browser }, use) => {
    const [contexts, errors] = [[], []];
    await use(async ({ beside, ...options } = {}) => {
      if (!beside) contexts.push(await browser.newContext(options));
      const page = await (beside?.context() ?? contexts.at(-1)).newPage();
      page.on('pageerror', (error) => errors.push(error.stack));
      // The browser itself logs each request that the server refuses.
      page.on('console', (message) => {
        if (message.type() === 'error' && !/api\/rooms/.test(message.location().url))
          errors.push(message.text());
      });
      await skipScene(page);
      return page;
    });
    for (const context of contexts) await context.close();
    expect(errors).toEqual([]);
  },
  seatBot: async ({ baseURL }, use) => {
    const bots = [];
    await use(async (code, name) => {
      const looks = [{ colour: 0x4cc3ff, pattern: 'dots', trail: 'plain' }];
      bots.push(await RoomClient.enter(dialServer(new URL(baseURL)), { code, name, looks }));
      return bots.at(-1);
    });
    for (const bot of bots) bot.leave();
  },
});

/** Such as `course=meadow&holes=2`. Returns the room's code. */
export async function makeRoom(page, query) {
  return (await open(page, `#/room/new?${query}`)).room.code;
}

export function joinRoom(page, code) {
  return open(page, `#/room/${code}`);
}

/** Waits until the room is in this phase, and its screen is ready. */
export function inRoomPhase(page, phase) {
  return until(
    page,
    (now, wanted) =>
      now.ready && now.room?.phase === wanted && (now.screen === 'room') === (wanted === 'lobby'),
    phase,
  );
}

/** The first page is the host's. */
export async function startRound(host, ...guests) {
  await until(host, (now, count) => now.room.players.length > count, guests.length);
  // This fails if the status is without its room at any moment between the two screens.
  const opened = until(host, (now) => now.room.phase === 'playing' && now.screen !== 'room' && now.ready);
  await host.keyboard.press('Enter');
  await opened;
  await Promise.all([host, ...guests].map((page) => inRoomPhase(page, 'playing')));
}

export async function roomScores(page) {
  return (await status(page)).room.players.map(({ score }) => score);
}

/** Call it before the page opens. The function that it gives cuts the page's socket, and gives one that lets it back. */
export async function allowDrops(page) {
  await page.addInitScript(() => {
    window.WebSocket = class extends WebSocket {
      constructor(...values) {
        super(...values);
        window.roomSocket = this;
      }
    };
  });
  return async () => {
    await page.route('**/api/rooms/**', (route) => route.abort());
    await page.evaluate(() => window.roomSocket.close());
    return () => page.unroute('**/api/rooms/**');
  };
}
