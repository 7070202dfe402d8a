// npx tsx scripts/screenshots.ts [NAME]...: photographs the built game for the README and the link preview, with real input.
import type { Page } from '@playwright/test';
import { frames, open, until } from '../tests/e2e/game.ts';
import { withSite } from '../tests/e2e/site.ts';

const DESKTOP = { width: 1280, height: 720 };
const PHONE = { width: 390, height: 844 };

async function takeOff(page: Page): Promise<void> {
  const button = page.getByRole('button', { name: /Take off/ });
  await ((await page.evaluate(() => navigator.maxTouchPoints > 0)) ? button.tap() : button.click());
  await until(page, (now) => now.distance > 64);
}

/** The link preview shows the title's name and scene, without its menu. */
async function hideMenu(page: Page): Promise<void> {
  await page.addStyleTag({ content: '.title nav { display: none }' });
}

const SHOTS = {
  castle: { hash: '#/golf/castle/3', size: DESKTOP },
  temple: { hash: '#/golf/temple/10', size: DESKTOP },
  golf: { hash: '#/golf/meadow/6', size: DESKTOP },
  flyer: { hash: '#/flyer/myna?mode=journey', size: DESKTOP, play: takeOff },
  title: { hash: '#/', size: PHONE },
  harbour: { hash: '#/golf/harbour/18', size: PHONE },
  aurora: { hash: '#/golf/aurora/5', size: PHONE },
  'flyer-phone': { hash: '#/flyer/thrush?mode=journey', size: PHONE, play: takeOff },
  preview: { hash: '#/', size: { width: 1200, height: 630 }, play: hideMenu },
};

const wanted = process.argv.slice(2);
await withSite(async (newPage) => {
  for (const [name, shot] of Object.entries(SHOTS)) {
    if (wanted.length > 0 && !wanted.includes(name)) continue;
    // Play runs in a small window, which a software renderer fills far sooner.
    const small = { width: 390, height: shot.size === PHONE ? 500 : 390 };
    const page: Page = await newPage({
      viewport: small,
      hasTouch: shot.size === PHONE,
      isMobile: shot.size === PHONE,
    });
    await open(page, shot.hash, { quality: 'high' });
    if ('play' in shot) await shot.play(page);
    await page.setViewportSize(shot.size);
    await frames(page);
    const path = `${name === 'preview' ? 'public' : 'docs/images'}/${name}.jpg`;
    await page.screenshot({ path, quality: 85, timeout: 0 });
    console.log(path);
    await page.close();
  }
});
