// npx tsx scripts/pictures/panel.ts [golf|plane]: photographs the tuning panel's tools in the built game, for the manual.
import { writeFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { frames, open, until } from '../../tests/e2e/game.ts';
import { aiming } from '../../tests/e2e/golfing.ts';
import { panelOf } from '../../tests/e2e/panel.ts';
import { withSite } from '../../tests/e2e/site.ts';

const SIZE = { width: 1120, height: 630 };
/** Play runs in a small window, which a software renderer fills far sooner. */
const SMALL = { width: 420, height: 500 };
const MAX_BYTES = 80_000;

async function photograph(page: Page, name: string): Promise<void> {
  await page.setViewportSize(SIZE);
  await page.evaluate(() => (document.activeElement as HTMLElement).blur());
  // This dismisses the caddie.
  await page.keyboard.press('KeyX');
  await page.addStyleTag({
    content: '.notices, .keyboard-offer, .panel-readout { display: none !important }',
  });
  await frames(page, 3);
  for (let quality = 72; ; quality -= 10) {
    const picture = await page.screenshot({ type: 'jpeg', quality, timeout: 0 });
    writeFileSync(`docs/images/${name}.jpg`, picture);
    if (picture.length <= MAX_BYTES) break;
  }
  await page.setViewportSize(SMALL);
  console.log(`docs/images/${name}.jpg`);
}

async function golf(page: Page): Promise<void> {
  const panel = panelOf(page);
  await open(page, '#/golf/meadow/1?mode=practice');
  await aiming(page);
  await panel.open();
  await panel.set('Show the fan', true);
  await panel.search('fan of');
  await panel.root.getByText(/strokes drop/).waitFor();
  await photograph(page, 'fan');
  await panel.set('Show the fan', false);

  const { heading } = await aiming(page);
  await page.keyboard.down('ArrowRight');
  await until(page, (now, from) => (now.heading - from + 360) % 360 > 22, heading);
  await page.keyboard.up('ArrowRight');
  await page.keyboard.press('Space');
  await until(page, (now) => now.power > 0.48);
  await page.keyboard.press('Space');
  await until(page, (now) => now.strokes === 1 && now.phase !== 'rolling');
  const bank = (await panel.csv()).find(({ events }) => events.includes('hit'));
  await panel.set('Arrows', true);
  await panel.set('Plots', true);
  await panel.set('Scrub back (s)', Number(bank.seconds) + 0.12);
  await panel.search('instruments');
  await frames(page, 20);
  await photograph(page, 'instruments');
  await panel.button('Back to now').click();

  await panel.set('Bounce off rails', 0.3);
  await panel.set('Last stroke under both', true);
  await panel.set('Plots', false);
  await page.keyboard.press('KeyV');
  await panel.search('a and b');
  await panel.root.getByText(/^B \w+ after/).waitFor();
  await frames(page, 20);
  await photograph(page, 'panel-sides');
  await panel.set('Last stroke under both', false);
  await page.keyboard.press('KeyV');

  await panel.set('Bounce off the floor', 0.45);
  await panel.search('bounce');
  await photograph(page, 'panel-search');
  await panel.set('Gravity (m/s²)', 1.62);
  const link = await panel.link();
  await panel.button('Close panel').click();
  await page.goto(new URL(link).hash.replace('#', `${new URL(page.url()).search}#`));
  await page.getByRole('button', { name: 'Try it' }).waitFor();
  await photograph(page, 'panel-link');
}

async function plane(page: Page): Promise<void> {
  const panel = panelOf(page);
  await open(page, '#/flyer/birdie');
  await panel.open();
  await panel.set('Arrows', true);
  await panel.set('Plots', true);
  await panel.search('freeze');
  await panel.leave();
  await page.keyboard.press('Space');
  await until(page, (now) => now.distance > 30);
  await page.keyboard.down('ShiftLeft');
  await until(page, (now) => now.distance > 85);
  await page.keyboard.down('ArrowUp');
  await until(page, (now) => now.distance > 95);
  await page.keyboard.press('KeyE');
  await frames(page, 1);
  await panel.root.getByLabel('Freeze').dispatchEvent('click');
  await page.keyboard.up('ArrowUp');
  await page.keyboard.up('ShiftLeft');
  await panel.search('instruments');
  await photograph(page, 'instruments-plane');
}

const wanted = process.argv.slice(2);
await withSite(async (newPage) => {
  for (const scene of [golf, plane].filter(({ name }) => wanted.length === 0 || wanted.includes(name))) {
    const page = await newPage({ viewport: SMALL });
    await scene(page);
    await page.close();
  }
});
