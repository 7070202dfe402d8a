// What the benches of places share.
import { chromium } from '@playwright/test';
import { COURSES } from '#content/courses.ts';
import { GOLF_WORLDS } from '#worlds/golf-worlds.ts';
import { bundle } from '../e2e/bundle.ts';
import { launchOptions } from '../e2e/chromium.ts';

/** `PLACES=castle,temple` in the environment measures only those. */
export const PLACES = COURSES.filter(
  ({ id }) => GOLF_WORLDS[id]?.place && (process.env.PLACES?.includes(id) ?? true),
);

/** `work` gets a function that opens a page with golf-view-page.ts in it, after running what it is given there. */
export async function withViewPages(work) {
  const content = await bundle(new URL('golf-view-page.ts', import.meta.url), 'golfView');
  const browser = await chromium.launch(launchOptions);
  const newPage = async (prepare = () => {}) => {
    const page = await browser.newPage();
    await page.evaluate(prepare);
    await page.addScriptTag({ content });
    return page;
  };
  try {
    await work(newPage, browser);
  } finally {
    await browser.close();
  }
}
