import { readFile } from 'node:fs/promises';
import { FLYER_GAMES } from '#sim/flyer/index.ts';
import { loadRapier } from '#sim/physics/rapier.ts';
import { readReplay } from '#sim/replay/format.ts';
import { verifyAgainst } from '#sim/replay/verify.ts';
import { expectToFit } from './fit.ts';
import {
  countColours,
  expect,
  frames,
  open,
  picture,
  skipPixels,
  skipScene,
  status,
  stopFilling,
  test,
  until,
} from './game.ts';
import { touchEvents } from './touch-events.ts';

const SEED = '<b>é/🐦</b>';

test('keys fly through a ring, pause, crash and retry against the ghost', async ({ page }) => {
  const { keyboard } = page;
  const start = await open(page, `#/flyer/${encodeURIComponent(SEED)}`);
  expect(start).toMatchObject({
    screen: 'flyer',
    phase: 'waiting',
    seed: SEED,
    distance: 0,
    score: 0,
    fuel: 1,
  });
  await expect(page.getByRole('button', { name: SEED })).toBeVisible();
  expect(countColours(await picture(page))).toBeGreaterThan(100);
  await page.evaluate(stopFilling);

  await keyboard.press('Space');
  await until(page, (now) => now.tally.rings > 0 && now.score >= 200);

  await keyboard.press('Escape');
  const { tick } = await until(page, (now) => now.paused);
  await keyboard.press('Escape');
  const counting = await page.waitForFunction(() => {
    const now = window.birdie.status();
    return now.phase === 'countdown' && document.querySelector('[role=timer]')?.textContent === '1' && now;
  });
  expect((await counting.jsonValue()).tick).toBe(tick);

  await keyboard.down('ArrowDown');
  const { score } = await until(page, (now) => now.phase === 'over');
  await keyboard.up('ArrowDown');
  await expect(page.getByRole('heading', { name: /^You hit / })).toBeVisible();
  await expect(page.getByText('New best').first()).toBeVisible();
  await expectToFit(page);

  const [file] = await Promise.all([page.waitForEvent('download'), page.getByLabel('Save replay').click()]);
  const replay = readReplay(await readFile(await file.path()));
  expect(verifyAgainst(Object.values(FLYER_GAMES), await loadRapier(), replay)).toEqual({ ok: true, score });

  await keyboard.press('Space');
  await until(page, (now) => now.phase === 'flying' && now.ghost);
  await keyboard.down('KeyD');
  await until(page, (now) => now.offset > 1);
  expect((await frames(page)).shaders).toBe(start.shaders);
});

test('a first journey is taught to bank, tells its story, and logs a landmark', async ({ page }) => {
  const { keyboard } = page;
  await skipScene(page);
  // With no hand on the stick, this seed's flight passes its first gate and then the frozen mammoth.
  const start = await open(page, '#/flyer/bank-10?mode=journey');
  expect(start).toMatchObject({ world: 'peaks', plane: 'sparrow', level: null, gamble: { atRisk: 0 } });
  await expectToFit(page);
  await page.evaluate(() => {
    window.said = new Set();
    const note = () => {
      for (const part of document.querySelectorAll('.fly-lesson, [role=status] > *'))
        window.said.add(part.textContent.trim());
    };
    new MutationObserver(note).observe(document.body, { childList: true, subtree: true });
  });
  await keyboard.press('Space');
  expect(await until(page, (now) => now.gamble.atRisk > 0)).toMatchObject({ score: 0 });
  const { score } = await until(page, (now) => now.score > 0);
  await page.waitForFunction(() => window.said.has('The frozen mammoth New in your logbook'));
  await keyboard.down('ArrowDown');
  await until(page, (now) => now.phase === 'over');
  await keyboard.up('ArrowDown');
  const banked = `Banked ${score.toLocaleString('en')}`;
  expect(await page.evaluate(() => [...window.said])).toEqual(
    expect.arrayContaining(['Fly through the gate to bank', expect.stringContaining(banked)]),
  );
  await expect(page.getByRole('region', { name: 'Results' })).toContainText(banked);
  await expectToFit(page);
  await page.getByRole('button', { name: 'The frozen mammoth' }).click();
  await expect(page.getByRole('dialog', { name: 'Logbook: 1 of 12' })).toBeVisible();
});

test('the waiting screen picks a mode, a seed and a paint, and two players have their own keys', async ({
  page,
}) => {
  const { keyboard } = page;
  await skipPixels(page);
  const { seed } = await open(page, '#/flyer');
  await expectToFit(page);
  await page.getByRole('button', { name: 'Planes' }).click();
  await page.getByRole('button', { name: /^Gold, locked/ }).click();
  await page.getByRole('button', { name: 'Sky' }).click();
  await expect(page.getByRole('button', { name: 'Sky' })).toHaveAttribute('aria-pressed', 'true');
  const icons = await page.locator('.fly-plane-icon').evaluateAll((all) => all.map((icon) => icon.innerHTML));
  expect(new Set(icons).size).toBe(5);
  await expectToFit(page, '.fly-planes button');
  await keyboard.press('Escape');

  await page.getByRole('button', { name: seed }).click();
  await expect(page.getByRole('textbox')).toBeFocused();
  await keyboard.type('red hen\n');
  await until(page, (now) => now.seed === 'red hen');
  expect(await frames(page)).toMatchObject({ phase: 'waiting', paused: false });

  await page.getByRole('button', { name: '2 players' }).click();
  await until(page, (now) => now.ready && now.mode === 'versus');
  expect(page.url()).toMatch(/#\/flyer\/red%20hen\?mode=versus$/);
  for (const key of ['KeyA', 'ArrowRight', 'Space']) await keyboard.down(key);
  await until(page, ({ players }) => players[0].offset < -4 && players[1].offset > 4);
});

test.describe('by touch alone', () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 844 } });

  test('a thumb steers while another boosts and rolls, upright and sideways', async ({ page }) => {
    const touch = await touchEvents(page);
    const centreOf = async (name) => {
      const { x, y, width, height } = await page.getByRole('button', { name }).boundingBox();
      return { id: 1, x: x + width / 2, y: y + height / 2 };
    };
    const drag = async (dx, dy) => {
      const thumb = { id: 0, x: 120 + dx, y: 250 + dy };
      await touch('touchStart', [{ id: 0, x: 120, y: 250 }]);
      await touch('touchMove', [thumb]);
      return thumb;
    };

    // Nothing can end a calm flight, however slow the machine.
    await open(page, '#/flyer/thumbs?mode=calm');
    await page.getByRole('button', { name: 'Take off' }).tap();
    await until(page, (now) => now.phase === 'flying');
    const thumb = await drag(70, 0);
    await until(page, (now) => now.offset > 2);
    await touch('touchStart', [thumb, await centreOf('Boost')]);
    await until(page, (now) => now.boosting);
    await touch('touchEnd');
    await until(page, (now) => !now.boosting);

    await page.setViewportSize({ width: 844, height: 390 });
    await frames(page);
    await drag(-70, 0);
    await until(page, (now) => now.offset < -2);
    await touch('touchEnd');
    // A plane that is being knocked back cannot roll, so the tap may need repeating.
    await expect(async () => {
      await touch('touchStart', [await centreOf('Roll')]);
      await touch('touchEnd');
      expect((await frames(page)).tally.rolls).toBe(1);
    }).toPass();

    await page.getByRole('button', { name: 'Pause' }).tap();
    await page.getByRole('button', { name: 'End flight' }).tap();
    await expect(page.getByRole('heading', { name: 'You ended the flight' })).toBeVisible();
    await page.getByRole('button', { name: 'Fly again' }).tap();
    await until(page, (now) => now.phase === 'flying');
    expect((await status(page)).tally.rolls).toBe(0);
  });
});
