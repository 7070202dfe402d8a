// A flight outlasts reloads, other tabs, dialogs and stray fingers.
import { button } from './editor.ts';
import { arrived, deliver, expect, frames, open, skipScene, status, test, until } from './game.ts';
import { touchEvents } from './touch-events.ts';

test.beforeEach(({ context }) => skipScene(context));

test('a reload returns to the flight, and Back from its replay or its challenge to the results', async ({
  page,
}) => {
  await open(page, '#/flyer/kept?mode=calm');
  await page.keyboard.press('Space');
  await until(page, (now) => now.tick > 20);
  await deliver(page, 'drop', 'not a replay');
  await page.getByRole('dialog').last().waitFor();
  const { tick } = await frames(page);
  expect((await frames(page, 5)).tick, 'behind a dialog').toBe(tick);
  await page.reload();
  expect(await arrived(page, 'flyer')).toMatchObject({ phase: 'countdown', mode: 'calm', tick });

  await button(page, 'Pause').click();
  await button(page, 'End flight').click();
  const { distance } = await until(page, (now) => now.phase === 'over');
  await button(page, 'Watch').click();
  await arrived(page, 'replay');
  await button(page, 'Play against it').click();
  await until(page, (now) => now.ready && now.phase === 'waiting');
  await page.goBack();
  expect(await until(page, (now) => now.ready && now.phase === 'over')).toMatchObject({ distance });
});

test('Sortie’s lobby follows a refit in another tab, where a double click fits once', async ({
  page,
  context,
}) => {
  await open(page, '#/flyer/plucky-kestrel-88?mode=sortie');
  for (const [width, height] of [
    [900, 560],
    [667, 375],
  ]) {
    await page.setViewportSize({ width, height });
    const hidden = await page
      .locator('.fly-seed bdi')
      .evaluate((seed) => seed.scrollWidth - seed.clientWidth);
    expect(hidden, `pixels of the seed cut off at ${width}×${height}`).toBe(0);
  }
  await page.evaluate(() => {
    const data = { hold: [{ id: 'scatter', count: 1 }], loadout: { gun: 'popgun' } };
    localStorage.setItem('birdie.hangar', JSON.stringify({ version: 1, data }));
  });
  const hangar = await context.newPage();
  await open(hangar, '#/hangar');
  await hangar.locator('.hangar-recipe[data-item="scatter"]').click();
  await button(hangar, 'Fit to plane').dblclick({ delay: 40 });
  expect((await frames(hangar)).loadout).toEqual({ gun: 'scatter' });
  await hangar.close();
  await until(page, (now) => now.ready && now.loadout.gun === 'scatter');
  await expect(page.getByLabel('Loadout')).toContainText('Confetti cannon');
});

test.describe('by touch', () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 844 } });

  test('Pause works under a second finger, and late taps on Roll press nothing on the results', async ({
    page,
  }) => {
    const touch = await touchEvents(page);
    const fingerOn = async (name) => {
      const { x, y, width, height } = await page.getByRole('button', { name }).boundingBox();
      return { id: 1, x: x + width / 2, y: y + height / 2 };
    };
    const thumb = { id: 0, x: 120, y: 300 };
    await open(page, '#/flyer/kept');
    await touch('touchStart', [thumb]);
    await until(page, (now) => now.phase === 'flying');
    const [pause, roll] = [await fingerOn('Pause'), await fingerOn('Roll')];
    await touch('touchStart', [thumb, pause]);
    await touch('touchEnd', [pause]);
    await until(page, (now) => now.paused);
    await touch('touchEnd');
    await button(page, 'Resume').tap();

    await page.keyboard.down('ArrowDown');
    await until(page, (now) => now.phase === 'flying');
    const tapRoll = () => Promise.all([touch('touchStart', [roll]), touch('touchEnd')]);
    while (!(await button(page, 'Watch').isVisible())) await tapRoll();
    await tapRoll();
    await frames(page);
    expect(await status(page)).toMatchObject({ screen: 'flyer', phase: 'over' });
  });
});
