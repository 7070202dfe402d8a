// The game ignores the second half of a double click, and a script can click twice on one spot far sooner than a
// player who means two clicks. So a locator's click or tap waits that out. Use `dblclick` or the mouse for a double one.
import { setTimeout as sleep } from 'node:timers/promises';

const DOUBLE_MILLISECONDS = 510;
/** Wider than the game's own margin, since a control may still be sliding into place. */
const NEAR_PIXELS = 30;

const lastClicks = new WeakMap();
let installed = false;

/**
 * Runs in the page, and gives the point at which a control will be clicked. Playwright may first scroll it to any
 * place in a list that overflows, or wait until it has appeared or stopped moving. That coordinate is then null.
 */
function clickPoint(control) {
  const { x, y, width, height } = control.getBoundingClientRect();
  const at = { x: x + width / 2, y: y + height / 2 };
  for (let box = control; box; box = box.parentElement) {
    if (width === 0 || (box !== control && box.getAnimations().length > 0)) return { x: null, y: null };
    if (box === control || getComputedStyle(box).overflow === 'visible') continue;
    if (box.scrollWidth > box.clientWidth) at.x = null;
    if (box.scrollHeight > box.clientHeight) at.y = null;
  }
  return at;
}

function mayMeet(a, b) {
  return ['x', 'y'].every(
    (axis) => a[axis] === null || b[axis] === null || Math.abs(a[axis] - b[axis]) < NEAR_PIXELS,
  );
}

export function keepClicksSingle(page) {
  if (installed) return;
  installed = true;
  const locators = Object.getPrototypeOf(page.locator('body'));
  for (const name of ['click', 'tap', 'check', 'uncheck']) {
    const press = locators[name];
    locators[name] = async function (options) {
      // The press itself reports a control that never comes.
      const at = await this.evaluate(clickPoint, null, { timeout: 1000 }).catch(() => ({ x: null, y: null }));
      const last = lastClicks.get(this.page());
      if (last && mayMeet(at, last.at))
        await sleep(Math.max(0, last.time + DOUBLE_MILLISECONDS - performance.now()));
      await press.call(this, options);
      lastClicks.set(this.page(), { at, time: performance.now() });
    };
  }
}
