import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import sirv from 'sirv';
import { BoardClient } from '#protocol/board-client.ts';
import { startBirdie, stopAll } from '../cluster/processes.ts';
import { dailyRound, postOf, utcToday } from '../server/plays.ts';
import { allowStills, audit } from './audit.ts';
import { expectToFit } from './fit.ts';
import { arrived, expect, skipScene, status, test, until } from './game.ts';
import { tap } from './golfing.ts';
import { inRoomPhase } from './rooms.ts';

const MANUAL = readFileSync(new URL('../../docs/scripting/hosting.md', import.meta.url), 'utf8');
const POLICY = ['default-src', 'connect-src']
  .map((name) => new RegExp(`^${name} .*$`, 'm').exec(MANUAL)[0])
  .join('; ');
const NAME = '<b>Ada</b> & Co';

/** A static host on plain HTTP, which sends the manual's policy and names a server at another origin. */
async function startSite() {
  const files = sirv(new URL('../../dist', import.meta.url).pathname);
  const host = createServer((request, response) => {
    response.setHeader(
      'Content-Security-Policy',
      POLICY.replaceAll('s://play.example.org', `://${new URL(server).host}`),
    );
    if (request.url === '/config.json') response.end(JSON.stringify({ server }));
    else files(request, response);
  }).listen(0, '127.0.0.1');
  await once(host, 'listening');
  const site = `http://site.test:${host.address().port}/`;
  const { url } = await startBirdie(['--port=0', `--allow-origin=${site}`]);
  const server = url.replace('127.0.0.1', 'server.test');
  return { site, boards: new BoardClient(url), stop: () => host.close().closeAllConnections() };
}

test.afterEach(stopAll);

test('a static site on plain HTTP uses the server that it names: its boards, their ghosts, and a room', async ({
  page,
}) => {
  const { site, boards, stop } = await startSite();
  const day = utcToday();
  const button = (name) => page.getByRole('button', { name, exact: true });
  const board = page.getByRole('dialog', { name: 'Leaderboard' });
  try {
    await allowStills(page);
    await skipScene(page);
    await page.goto(`${site}?renderer=webgl&quality=low#/flyer?mode=daily`);
    await arrived(page, 'flyer');
    expect(await page.evaluate(() => isSecureContext)).toBe(false);
    await button('Leaderboard').waitFor();
    await expectToFit(page);

    await page.keyboard.press('Space');
    await until(page, (now) => now.score > 0);
    await page.keyboard.press('Escape');
    await button('End flight').click();
    const { score } = await until(page, (now) => now.phase === 'over');
    await expectToFit(page);
    await button('Leaderboard').click();
    await board.getByRole('textbox', { name: 'Your name' }).fill('');
    // The name has spaces, which would take off if the game could hear them.
    await page.keyboard.type(NAME);
    expect((await boards.page({ game: 'flyer', day })).value.total).toBe(0);
    await button('Post').click();
    await expect(board.getByRole('listitem')).toHaveText(`1${NAME}${score.toLocaleString('en')}`);
    await expect(board).toContainText('That proves its commands, not who or what gave them.');
    expect(await status(page)).toMatchObject({ phase: 'over', score });
    await audit(page, 'leaderboard');

    await button(`Watch ${NAME}`).click();
    await until(page, (now) => now.ready && now.screen === 'replay' && now.verified);
    await page.goBack();
    await arrived(page, 'flyer');
    await button(`Race the ghost of ${NAME}`).click();
    expect(await until(page, (now) => now.ready && now.ghost)).toMatchObject({ seed: `daily-${day}` });

    await boards.post({ game: 'golf', day }, postOf(dailyRound(day), 1, 'Ben'));
    await page.evaluate(() => location.assign('#/golf'));
    await arrived(page, 'courses');
    await page.getByRole('button', { name: /Daily nine/ }).click();
    await button('Leaderboard').click();
    await button('Race the ghost of Ben').click();
    await arrived(page, 'golf');
    await tap(page);
    await until(page, (now) => now.ghost);

    await page.evaluate(() => location.assign('#/room/new?course=meadow&play=together'));
    await inRoomPhase(page, 'lobby');
    await page.keyboard.press('Enter');
    await inRoomPhase(page, 'playing');
    await tap(page);
    await until(page, (now) => now.room.players[0].score === 1);
  } finally {
    // A page in a room would log its attempts to reach the stopped server.
    await page.close();
    stop();
  }
});
