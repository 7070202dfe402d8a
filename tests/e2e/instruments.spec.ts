import { deliver, expect, frames, open, status, until } from './game.ts';
import { mockGamepad } from './gamepad.ts';
import { aiming, tap } from './golfing.ts';
import { panelOf } from './panel.ts';
import { makeRoom, startRound, test } from './rooms.ts';

test('the panel searches, marks, undoes, swaps, shares and measures', async ({ page }) => {
  const pad = await mockGamepad(page);
  await page.setViewportSize({ width: 800, height: 600 });
  await open(page, '#/golf/meadow/1');
  await aiming(page);
  await page.keyboard.press('KeyG');
  await expect(page.locator('.notices')).toContainText('nothing to make a clip of');
  expect((await status(page)).paused).toBe(false);
  await tap(page);
  const { ball: lie } = await aiming(page);
  const panel = panelOf(page);
  const gravity = panel.field('golf.gravity');
  const shownDials = panel.root.locator('[data-tunable]:visible');
  await panel.open();

  await test.step('a stroke from before the panel opened is scrubbed, plotted and saved', async () => {
    const rows = await panel.csv();
    expect([rows[0].events, rows.at(-1).events]).toEqual(['strike', 'rest']);
    expect(Number(rows.at(-1).z)).toBeCloseTo(lie[2], 2);
    await panel.set('Plots', true);
    await panel.set('Scrub back (s)', rows[9].seconds);
    await expect(page.locator('.plots > p', { hasText: 'Speed' })).toContainText(
      Number(rows[9].speed).toFixed(2),
    );
    expect((await frames(page)).ball).toEqual(lie);
  });

  await test.step('the fan costs the round its records', async () => {
    expect((await status(page)).tuned).toBe(false);
    await panel.set('Show the fan', true);
    await expect(panel.root).toContainText(/[1-9]\d* of 21 strokes drop/);
    await until(page, (now) => now.tuned);
    await panel.set('Power (%)', 5);
    await expect(panel.root).toContainText('0 of 21 strokes drop');
  });

  await test.step('search, the mark, reset and undo', async () => {
    await panel.search('no such thing');
    await expect(shownDials).toHaveCount(0);
    await panel.set('Gravity (m/s²)', 3);
    await expect(shownDials).toHaveCount(1);
    await expect(panel.root.locator('[data-changed]')).toHaveCount(1);
    await panel.button('Reset Gravity').click();
    await expect(gravity).toHaveValue('9.81');
    await expect(panel.root.locator('[data-changed]')).toHaveCount(0);
    await panel.search('gravity');
    await panel.leave();
    await page.keyboard.press('Control+z');
    await expect(gravity).toHaveValue('3.00');
    // The browser's own undo would take back the search, and the focus with it.
    await expect(panel.root.getByRole('textbox', { name: 'Search the dials' })).toHaveValue('gravity');
    await expect(panel.root.locator(':focus')).toHaveCount(0);
  });

  await test.step('A and B, by key and by gamepad', async () => {
    await page.keyboard.press('KeyB');
    await expect(gravity).toHaveValue('9.81');
    await gravity.focus();
    await pad.press('Y');
    await expect(gravity).toHaveValue('3.00');
    await pad.press('X');
    await expect(gravity).toHaveValue('9.81');
    await pad.press('LB');
    await expect(gravity).toHaveValue('3.00');
    await panel.set('Last stroke under both', true);
    const lengthOf = async (side) =>
      Number(/after ([\d.]+) m/.exec(await panel.root.getByText(`${side} stops after`).textContent())[1]);
    expect(await lengthOf('A')).toBeGreaterThan(2 * (await lengthOf('B')));
  });

  await test.step('a pasted link leads back to one’s own dials, and a damaged one changes nothing', async () => {
    const link = await panel.link();
    await panel.set('Gravity (m/s²)', 20);
    await deliver(page, 'paste', link.slice(0, -5));
    await expect(page.getByRole('alert')).toContainText('cut off');
    await expect(gravity).toHaveValue('20.00');
    await deliver(page, 'paste', link);
    await page.getByRole('button', { name: 'Try it' }).click();
    await expect(gravity).toHaveValue('3.00');
  });

  await test.step('all of that outlasts a reload', async () => {
    await page.reload();
    await until(page, (now) => now.ready);
    await panel.open();
    await expect(gravity).toHaveValue('3.00');
    await panel.button('Back to my dials').click();
    await expect(gravity).toHaveValue('20.00');
  });

  await test.step('no notice covers the panel on a phone', async () => {
    for (const name of ['One', 'Two', 'Three']) {
      await panel.root.getByRole('textbox', { name: 'Name', exact: true }).fill(name.repeat(20));
      await panel.button('Save').dispatchEvent('click');
    }
    for (const [width, height] of [
      [360, 640],
      [667, 375],
    ]) {
      await page.setViewportSize({ width, height });
      const [notices, box] = [await page.locator('.notices').boundingBox(), await panel.root.boundingBox()];
      expect(notices.height).toBeGreaterThan(100);
      expect(notices.y + notices.height <= box.y || notices.x + notices.width <= box.x).toBe(true);
    }
  });
});

test('the plane has instruments of its own', async ({ page }) => {
  await open(page, '#/flyer/birdie');
  const panel = panelOf(page);
  await panel.open();
  await panel.set('Plots', true);
  await panel.set('Arrows', true);
  await page.keyboard.press('Space');
  await until(page, (now) => now.distance > 20);
  await expect(page.locator('.plots canvas')).toHaveCount(4);
  const rows = await panel.csv();
  expect(Number(rows.at(-1).distance)).toBeGreaterThan(20);
  expect(Number(rows.at(-1).speed)).toBeCloseTo(Number(rows.at(-1).formula_speed), 0);
});

test('in a room the panel measures, but neither the Moon nor a freeze reaches the game', async ({ page }) => {
  await makeRoom(page, 'course=meadow&holes=1&play=together');
  const panel = panelOf(page);
  await panel.open();
  await panel.root.getByRole('combobox', { name: 'Preset' }).selectOption('Moon');
  await panel.set('Freeze', true);
  await page.getByRole('button', { name: /^Start/ }).focus();
  await startRound(page);
  await expect(panel.root.getByText('Others are playing too')).toBeAttached();
  await expect(panel.root.getByText(/Freeze|Slow motion|Gravity|the fan|under both|Repeat last/)).toHaveCount(
    0,
  );
  await tap(page);
  expect((await aiming(page)).tuned).toBe(false);
  const [first, second] = await panel.csv();
  // The Earth's drag on this green, where the Moon's would be a sixth of it.
  expect((first.speed - second.speed) * 120).toBeGreaterThan(0.7);
});
