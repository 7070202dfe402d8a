// The game ignores the second half of a double click, and a script can click twice on one spot far sooner than a
// player who means two clicks. So a locator's click waits that out. Use `dblclick` or the mouse for a double one.
import { setTimeout as sleep } from 'node:timers/promises';

const DOUBLE_MILLISECONDS = 510;
/** Wider than the game's own margin, since a control may still be sliding into place. */
const NEAR_PIXELS = 30;

const lastClicks = new WeakMap();
let installed = false;

export function keepClicksSingle(page) {
  if (installed) return;
  installed = true;
  const locators = Object.getPrototypeOf(page.locator('body'));
  const { click } = locators;
  locators.click = async function (options) {
    // The click itself reports a control that never comes.
    const box = await this.boundingBox({ timeout: 1000 }).catch(() => null);
    const at = box && { x: box.x + box.width / 2, y: box.y + box.height / 2 };
    const last = lastClicks.get(this.page());
    if (last && (!at || !last.at || Math.hypot(at.x - last.at.x, at.y - last.at.y) < NEAR_PIXELS))
      await sleep(Math.max(0, last.time + DOUBLE_MILLISECONDS - performance.now()));
    await click.call(this, options);
    lastClicks.set(this.page(), { at, time: performance.now() });
  };
}
