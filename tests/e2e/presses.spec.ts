import { bundle } from './bundle.ts';
import { button } from './editor.ts';
import { expect, frames, open, skipScene, test, until } from './game.ts';
import { mockGamepad } from './gamepad.ts';
import { aiming } from './golfing.ts';
import { noticeCards } from './hands.ts';
import { touchEvents } from './touch-events.ts';

const centreOf = async (control) => {
  const { x, y, width, height } = await control.boundingBox();
  return [x + width / 2, y + height / 2];
};

test.use({ hasTouch: true });

test('no control takes a press that was begun for another', async ({ page }) => {
  const { keyboard, mouse } = page;
  await page.clock.install();
  await page.setContent('<div id="stage" style="height: 100px"></div><div id="overlay"></div>');
  await page.addScriptTag({ content: await bundle(new URL('presses-page.ts', import.meta.url), 'presses') });
  // The page's clock stands still, so that a slow machine cannot outlast the guard.
  await page.clock.pauseAt(Date.now() + 60_000);
  const show = (html) => page.evaluate((markup) => presses.show(markup), html);
  const clicks = () => page.evaluate(() => presses.clicks.splice(0));
  const card = '<dialog open><button>Again</button></dialog>';
  const touch = await touchEvents(page);

  await keyboard.press('Space');
  await show(card);
  await keyboard.press('Space');
  await keyboard.down('Space');
  await page.clock.runFor(1000);
  await keyboard.down('Space');
  await keyboard.up('Space');
  expect(await clicks(), 'a late Space, and one held from then on').toEqual([]);
  await keyboard.press('Space');
  expect(await clicks(), 'a later Space').toEqual(['Again']);

  for (const deliberate of [
    () => keyboard.press('Enter'),
    () => button(page, 'Again').dispatchEvent('click'),
  ]) {
    await show('');
    await keyboard.press('Space');
    await show(card);
    await deliberate();
    expect(await clicks(), 'another key, or a screen reader').toEqual(['Again']);
  }

  const doubled = {
    '<button data-becomes="<button>Remove</button>">Fit</button>': ['Fit'],
    '<button data-says="Sure?">Erase</button>': ['Erase'],
    '<button data-once>Delete</button>': ['Delete'],
    '<button>More</button>': ['More', 'More'],
    '<label><input type="checkbox">On</label>': ['On', 'On'],
  };
  for (const [place, [html, expected]] of Object.entries(doubled).entries()) {
    await show(`<div style="margin-left: ${place * 60}px">${html}</div>`);
    await mouse.dblclick(...(await centreOf(page.locator('button, label'))));
    expect(await clicks(), html).toEqual(expected);
  }

  await show('<button data-hold>Roll</button>');
  const [x, y] = await centreOf(button(page, 'Roll'));
  await touch('touchStart', [{ x, y }]);
  await show('<button>Menu</button>');
  await touch('touchEnd');
  await page.touchscreen.tap(300, 50);
  expect(await clicks(), 'a finger that lifts from a new button').toEqual([]);

  await show('<button>Menu</button><input><a href="#">Link</a>');
  const offersMenu = (control) =>
    control.dispatchEvent(new MouseEvent('contextmenu', { bubbles: true, cancelable: true }));
  const offered = [];
  for (const tag of ['button', 'input', 'a']) offered.push(await page.locator(tag).evaluate(offersMenu));
  expect(offered, 'the browser’s own menu').toEqual([false, true, true]);

  await show('<dialog open style="position: fixed; inset: 0 auto auto 0"><button>Quit</button></dialog>');
  await page.clock.runFor(1000);
  await keyboard.press('Enter');
  await mouse.click(30, 30);
  expect(await clicks()).toEqual(['Quit', 'Quit']);
  const pressed = await page.evaluateHandle(() => new WeakRef(document.querySelector('button')));
  await show('');
  const isKept = async () => {
    await page.requestGC();
    return pressed.evaluate((control) => control.deref() !== undefined);
  };
  await expect.poll(isKept, 'the last control pressed, which would keep its screen in memory').toBe(false);
});

test('in a flight, a second finger pauses while a thumb steers', async ({ page }) => {
  await skipScene(page);
  await open(page, '#/flyer/presses');
  const touch = await touchEvents(page);
  await button(page, 'Take off').tap();
  await until(page, (now) => now.phase === 'flying');
  const thumb = { x: 200, y: 220, id: 0 };
  await touch('touchStart', [thumb]);
  for (const [name, paused] of [
    ['Pause', true],
    ['Resume', false],
  ]) {
    await button(page, name).click({ trial: true });
    const [x, y] = await centreOf(button(page, name));
    await touch('touchStart', [thumb, { x, y, id: 1 }]);
    await touch('touchEnd', [{ x, y, id: 1 }]);
    expect((await frames(page)).paused).toBe(paused);
  }
});

test('keys, locks and pads behave as real devices make them', async ({ page }) => {
  const { keyboard } = page;
  await skipScene(page);
  const pad = await mockGamepad(page);
  await page.addInitScript(() => {
    navigator.audioSession = { type: 'auto' };
  });
  await open(page, '#/golf/meadow/1');
  await aiming(page);
  const paused = async () => (await frames(page)).paused;

  await test.step('a key released under ⌘ stops turning the aim', async () => {
    await keyboard.down('ArrowLeft');
    await keyboard.press('Meta');
    const { heading } = await frames(page);
    expect((await frames(page)).heading).toBe(heading);
    await keyboard.up('ArrowLeft');
  });

  await test.step('M mutes, and iOS is asked to play only while there is sound', async () => {
    const session = () => page.evaluate(() => navigator.audioSession.type);
    expect(await session()).toBe('playback');
    await keyboard.press('m');
    expect(await session()).toBe('ambient');
    await keyboard.press('Escape');
    await expect(button(page, 'Mute')).toHaveAttribute('aria-pressed', 'true');
    await button(page, 'Mute').click();
    expect(await session()).toBe('playback');
  });

  await test.step('Tab after the pause menu stays in the page', async () => {
    await button(page, 'Resume').click();
    await keyboard.press('Tab');
    await expect(page.locator('main :focus')).toHaveCount(1);
    expect(await paused()).toBe(false);
  });

  await test.step('leaving pointer lock or fullscreen pauses', async () => {
    for (const [enter, held, leave] of [
      ['requestPointerLock', 'pointerLockElement', 'exitPointerLock'],
      ['requestFullscreen', 'fullscreenElement', 'exitFullscreen'],
    ]) {
      await page
        .locator(enter === 'requestFullscreen' ? 'html' : '#stage')
        .evaluate((it, name) => it[name](), enter);
      await page.waitForFunction((name) => document[name], held);
      expect(await paused()).toBe(false);
      await page.evaluate((name) => document[name](), leave);
      await button(page, 'Resume').click();
    }
  });

  await test.step('the A that was putting does not work a card that interrupts it', async () => {
    await pad.press('A');
    await until(page, (now) => now.phase === 'power');
    // The page's timers stand still, so that a slow machine cannot outlast the guard.
    await page.evaluate(() => {
      const [timer, waiting] = [window.setTimeout, []];
      window.setTimeout = (...call) => waiting.push(call);
      window.runTimers = () => {
        window.setTimeout = timer;
        for (const call of waiting) timer(...call);
      };
      window.dispatchEvent(new Event('blur'));
    });
    await expect(button(page, 'Resume')).toBeFocused();
    await pad.press('A');
    expect(await paused()).toBe(true);
    await page.evaluate(() => window.runTimers());
    await noticeCards(page);
    await pad.press('A');
    expect(await paused()).toBe(false);
  });

  await test.step('in the tuning panel, Enter keeps the focus and an input method its keys', async () => {
    await keyboard.press('Backquote');
    const name = page.getByRole('textbox', { name: 'Name', exact: true });
    await name.click();
    await keyboard.press('Enter');
    await expect(name).toBeFocused();
    const session = await page.context().newCDPSession(page);
    await session.send('Input.imeSetComposition', { text: 'に', selectionStart: 1, selectionEnd: 1 });
    for (const code of ['ArrowDown', 'Escape'])
      await session.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', code, windowsVirtualKeyCode: 229 });
    await expect(name).toBeFocused();
    const [field, offer] = [await name.boundingBox(), await button(page, 'Type on screen').boundingBox()];
    expect([offer.y, offer.x + offer.width]).toEqual(
      [field.y, field.x + field.width].map((it) => expect.closeTo(it, 0)),
    );
  });
});
