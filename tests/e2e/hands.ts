// One player's ways of doing the same things, each with a single device and its real events.
import { button, pointsOf } from './editor.ts';
import { expect, frames, until } from './game.ts';
import { mockGamepad } from './gamepad.ts';
import { aiming, touchScreen } from './golfing.ts';

const inPhase = (page, name) => until(page, (now, phase) => now.phase === phase, name);
const hasFocus = (control) => control.evaluate((it) => it.matches(':focus'));
const onScreenKey = (page, name) => page.locator('.keyboard').getByRole('button', { name, exact: true });

/** Waits, as a player would, until a card that has interrupted play takes presses. */
export function noticeCards(page) {
  return expect(page.locator('[data-fresh]')).toHaveCount(0);
}

async function typeOnScreen(page, choose, text) {
  for (const key of ['Clear', ...text, 'Done']) await choose(onScreenKey(page, key));
}

/** Runs in the page. Steps toward a control, and never leaves the same place the same way twice while another is untried. */
async function padWalk(goal) {
  const BUTTON = { View: 8, Up: 12, Down: 13, Left: 14, Right: 15 };
  const press = async (name) => {
    for (const pressed of [true, false]) {
      window.pad.buttons = Object.assign([], { [BUTTON[name]]: { pressed, value: 1 } });
      await window.padPolled();
    }
  };
  const tries = new Map();
  window.pad.connected = true;
  for (let steps = 0; steps < 80 && document.activeElement !== goal; steps++) {
    const at = document.activeElement;
    const [from, to] = [at, goal].map((control) => control.getBoundingClientRect());
    const gaps = {
      Up: from.top - to.bottom,
      Down: to.top - from.bottom,
      Left: from.left - to.right,
      Right: to.left - from.right,
    };
    const ways = Object.keys(gaps)
      .filter((way) => !(at.matches('[type=range], [data-side-panel] *') && /Left|Right/.test(way)))
      .sort((a, b) => gaps[b] - gaps[a]);
    const apart =
      at === document.body || at.closest('[data-side-panel]') !== goal.closest('[data-side-panel]');
    tries.set(at, (tries.get(at) ?? -1) + 1);
    await press(apart ? 'View' : ways[tries.get(at) % ways.length]);
  }
  return document.activeElement === goal;
}

async function gamepad(page) {
  const pad = await mockGamepad(page);
  const reach = async (control) => {
    await expect(control).toBeEnabled();
    expect(await control.evaluate(padWalk), `the gamepad reaches ${control}`).toBe(true);
  };
  const choose = async (control) => {
    await reach(control);
    await noticeCards(page);
    await pad.press('A');
  };
  const toGame = async () => (await page.locator(':focus').count()) > 0 && pad.press('B');
  return {
    pad,
    reach,
    choose,
    async type(field, text) {
      await choose(field);
      await typeOnScreen(page, choose, text);
    },
    async next(control) {
      await reach(control);
      await pad.press('Right');
    },
    pause: () => pad.press('Menu'),
    async putt() {
      await toGame();
      await pad.press('A');
      await inPhase(page, 'power');
      await pad.press('A');
    },
    steer: (on) => pad.lean(-Number(on), 0),
    async build() {
      await toGame();
      await pad.press('A', 'Up', 'A');
    },
  };
}

function keys(page) {
  const { keyboard } = page;
  const reach = async (control) => {
    await expect(control).toBeEnabled();
    for (let steps = 0; steps < 90 && !(await hasFocus(control)); steps++) await keyboard.press('Tab');
    await expect(control).toBeFocused();
  };
  const toGame = async () => {
    if ((await page.locator(':focus').count()) === 0) return;
    await keyboard.press('Escape');
    if ((await frames(page)).paused) await keyboard.press('Escape');
    await frames(page);
  };
  return {
    async choose(control) {
      await reach(control);
      await noticeCards(page);
      await keyboard.press('Space');
    },
    async type(field, text) {
      await reach(field);
      await keyboard.press('Control+A');
      await keyboard.type(text);
    },
    async next(control) {
      await reach(control);
      await keyboard.press('ArrowRight');
    },
    pause: () => keyboard.press('Escape'),
    async putt() {
      await toGame();
      await keyboard.press('Space');
      await keyboard.press('Space');
    },
    steer: (on) => keyboard[on ? 'down' : 'up']('ArrowLeft'),
    async build() {
      await toGame();
      for (const key of ['Space', 'ArrowUp', 'Space']) await keyboard.press(key);
    },
  };
}

/** The browser's own list of a select is out of a test's reach. */
const pickNext = (select) => select.selectOption({ index: 1 });

function mouse(page) {
  const choose = (control) => control.click();
  return {
    choose,
    async type(field, text) {
      await field.click();
      await button(page, 'Type on screen').click();
      await typeOnScreen(page, choose, text);
    },
    next: pickNext,
    pause: () => button(page, 'Pause').click(),
    async putt() {
      await page.mouse.click(300, 220);
      await inPhase(page, 'power');
      await page.mouse.click(300, 220);
    },
    async steer(on) {
      await page.mouse.move(on ? 250 : 150, 220);
      await page.mouse[on ? 'down' : 'up']();
      await frames(page);
      await page.mouse.move(150, 220);
    },
    async build() {
      const [{ x, y }] = await pointsOf(page, [0, 0, -1]);
      await page.mouse.click(x, y);
    },
  };
}

/** Runs in the page. A quick tap on a control that lies where the last one did would count as half of a double tap. */
function untilNoDoubleTap(control) {
  const { left, top, width, height } = control.getBoundingClientRect();
  const { clientX, clientY, timeStamp } = window.lastTap ?? {};
  const near = Math.hypot(left + width / 2 - clientX, top + height / 2 - clientY) < 25;
  return new Promise((done) => setTimeout(done, near ? timeStamp + 360 - performance.now() : 0));
}

async function finger(page) {
  const touch = await touchScreen(page);
  await page.addInitScript(() =>
    addEventListener('pointerdown', (lastTap) => Object.assign(window, { lastTap }), true),
  );
  return {
    async choose(control) {
      await control.evaluate(untilNoDoubleTap);
      await control.tap();
    },
    // A phone brings its own keyboard.
    async type(field, text) {
      await field.tap();
      await field.fill(text);
    },
    next: pickNext,
    pause: () => button(page, 'Pause').tap(),
    async putt() {
      await touch('touchStart', [200, 200]);
      await touch('touchMove', [200, 220]);
      await touch('touchEnd');
    },
    async steer(on) {
      if (!on) return touch('touchEnd');
      await touch('touchStart', [200, 220]);
      await touch('touchMove', [120, 220]);
    },
    async build() {
      const [{ x, y }] = await pointsOf(page, [0, 0, -1]);
      await page.touchscreen.tap(x, y);
    },
  };
}

/** Call it before `open`. */
export async function handsOn(page, device) {
  const hands = await { gamepad, keys, mouse, finger }[device](page);
  return {
    ...hands,
    /** Presses buttons by name, one after the other. */
    async press(...names) {
      for (const name of names) {
        await until(page, (now) => now.ready);
        await hands.choose(button(page, name).last());
      }
    },
    /** A soft stroke. */
    async stroke() {
      const { strokes, player } = await aiming(page);
      await hands.putt();
      await until(page, (now, was) => now.strokes > was.strokes || now.player !== was.player, {
        strokes,
        player,
      });
    },
    async fly() {
      await inPhase(page, 'flying');
      await hands.steer(true);
      await until(page, (now) => now.offset < -1);
      await hands.steer(false);
    },
  };
}
