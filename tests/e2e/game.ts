import { test as base, expect } from '@playwright/test';
import { PNG } from 'pngjs';
import { keepClicksSingle } from './single-clicks.ts';

export { expect };

/** Fails on any uncaught error or console error of the page. */
export const test = base.extend({
  page: async ({ page }, use) => {
    keepClicksSingle(page);
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.stack));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await use(page);
    expect(errors).toEqual([]);
  },
});

export function status(page) {
  return page.evaluate(() => window.birdie.status());
}

/** Waits until `condition(status, argument)` holds. It runs in the page, so it cannot close over anything. */
export async function until(page, condition, argument = null) {
  // A plain evaluation, since a strict content security policy forbids the `eval` in `waitForFunction`.
  return page.evaluate(`new Promise((resolve, reject) => {
    const deadline = performance.now() + 120000;
    const look = () => {
      const now = window.birdie?.status();
      if (now && (${condition})(now, ${JSON.stringify(argument)})) resolve(now);
      else if (performance.now() > deadline) reject(new Error('Gave up waiting, at ' + JSON.stringify(now)));
      else requestAnimationFrame(look);
    };
    look();
  })`);
}

/** Waits until the screen of that name is ready. */
export function arrived(page, name) {
  return until(page, (now, screen) => now.ready && now.screen === screen, name);
}

export async function frames(page, count = 2) {
  return until(page, (now, goal) => now.frames >= goal, (await status(page)).frames + count);
}

export async function open(page, hash, { renderer = 'webgl', quality = 'low' } = {}) {
  await page.goto(`?renderer=${renderer}&quality=${quality}${hash}`);
  return until(page, (now) => now.ready);
}

/** The canvas alone, without the HUD and menus. */
export async function picture(page) {
  // A modal dialog is in the top layer, where its ancestors' opacity does not reach it.
  const style =
    'body > :not(#stage), #stage > :not(canvas), dialog, ::backdrop { opacity: 0 !important; transition: none !important; animation: none !important }';
  return PNG.sync.read(await page.screenshot({ style }));
}

/** A blank canvas has one, and a bare sky a few dozen. */
export function countColours({ data }) {
  const colours = new Set();
  for (let at = 0; at < data.length; at += 4) colours.add(data.readUInt32BE(at) & 0xf0f0f000);
  return colours.size;
}

/** The mean difference of two pictures' channels, from 0 to 255. */
export function difference(a, b) {
  let sum = 0;
  for (let at = 0; at < a.data.length; at++) sum += Math.abs(a.data[at] - b.data[at]);
  return sum / (a.data.length * 0.75);
}

/** Runs in the page. All is still prepared, uploaded and counted, but WebGL fills no pixel. */
export function stopFilling() {
  const fills = /^(draw(Elements|Arrays)(Instanced)?|clear|clearBufferf[vi]|blitFramebuffer)$/;
  for (const name of Object.getOwnPropertyNames(WebGL2RenderingContext.prototype)) {
    if (fills.test(name)) WebGL2RenderingContext.prototype[name] = () => {};
  }
  // Compositing the loading screen's motion in software takes as long as the loading does.
  const still = new CSSStyleSheet();
  still.replaceSync('#loading * { animation: none !important; transition: none !important }');
  document.adoptedStyleSheets.push(still);
}

/** For work that never looks at the canvas: a software renderer spends nearly all its time filling pixels. */
export function skipPixels(page) {
  return page.addInitScript(stopFilling);
}

/** No test may read the system's clipboard or desktop, so these are the events that they would send. */
export function deliver(page, type, text) {
  return page.evaluate(
    ([type, text]) => {
      const data = new DataTransfer();
      if (type === 'drop') data.items.add(new File([text], 'sent.json'));
      else data.setData('text/plain', text);
      const options = { bubbles: true, cancelable: true, dataTransfer: data, clipboardData: data };
      document.body.dispatchEvent(new (type === 'drop' ? DragEvent : ClipboardEvent)(type, options));
    },
    [type, text],
  );
}

/** Runs in the page. three.js announces each new renderer to this global, which is meant for its developer tools. */
function stopDrawingObjects() {
  window.__THREE_DEVTOOLS__ = new EventTarget();
  window.__THREE_DEVTOOLS__.addEventListener('observe', ({ detail: renderer }) => {
    if (!renderer.isRenderer) return;
    const { renderObject } = renderer;
    renderer.renderObject = (object, ...rest) =>
      object.isQuadMesh && renderObject.call(renderer, object, ...rest);
  });
}

/**
 * For tests of menus and the HUD alone. The scene is still built and posed, but its shaders, which are most of
 * a screen's loading time, are not. Each game's own tests use `skipPixels`, which compiles them.
 */
export async function skipScene(page) {
  await skipPixels(page);
  await page.addInitScript(stopDrawingObjects);
}
