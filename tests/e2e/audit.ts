import AxeBuilder from '@axe-core/playwright';
import { bundle } from './bundle.ts';
import { expect } from './game.ts';
import { noticeCards } from './hands.ts';

export const UPRIGHT = { width: 390, height: 844 };
const SIDEWAYS = { width: 844, height: 390 };

let focusScript = '';

/** Lets an audit stop the game's frames, so that a flight cannot end under it. Call it before `open`. */
export async function allowStills(page) {
  focusScript ||= await bundle(new URL('../../src/ui/focus.ts', import.meta.url), 'menus');
  await page.addInitScript(`${focusScript}; window.menus = menus;`);
  await page.addInitScript(() => {
    const request = window.requestAnimationFrame.bind(window);
    let held = null;
    window.requestAnimationFrame = (draw) => request((time) => (held ? held.push(draw) : draw(time)));
    window.holdStill = (still) => {
      for (const draw of held ?? []) request(draw);
      held = still ? [] : null;
    };
  });
}

/** Runs in the page. A control in a list that scrolls is on screen if scrolling brings it there. */
function misplacedControls(within) {
  for (const animation of document.getAnimations())
    if (animation.effect.getComputedTiming().endTime < Infinity) animation.finish();
  const usable = (element) =>
    element.checkVisibility({ visibilityProperty: true }) && !element.closest('[inert]');
  const scope = [...document.querySelectorAll(within)].findLast(usable) ?? document.body;
  const controls = [...scope.querySelectorAll('button, a[href], input, select, textarea')].filter(usable);
  const scrolls = (element) =>
    element && (/auto|scroll/.test(getComputedStyle(element).overflow) || scrolls(element.parentElement));
  const faults = controls.flatMap((control) => {
    const target = (control.type === 'checkbox' && control.closest('label')) || control;
    if (scrolls(target.parentElement)) target.scrollIntoView({ block: 'center', inline: 'center' });
    const { left, top, right, bottom, width, height } = target.getBoundingClientRect();
    const name = `“${control.ariaLabel ?? target.textContent.trim()}”`;
    if (Math.min(width, height) < 43.5) return `${name} is ${Math.round(width)}×${Math.round(height)}`;
    if (Math.min(left, top, innerWidth - right, innerHeight - bottom) < -0.5) return `${name} is off screen`;
    const over = document.elementFromPoint(left + width / 2, top + height / 2);
    return target.contains(over) ? [] : `${name} is under ${over.tagName}.${over.className}`;
  });
  return controls.length > 0 ? faults : ['there are no controls'];
}

/** Runs in the page. Tries every push of a D-pad from every control that pushes lead to. */
function strandedControls() {
  const { controlsIn, focusFirst, moveFocus, topMenu } = window.menus;
  const [before, menu] = [document.activeElement, topMenu(document.body) ?? document.querySelector('main')];
  focusFirst(menu);
  const reached = new Set([document.activeElement]);
  for (const from of reached) {
    for (const way of from.type === 'range' ? ['Up', 'Down'] : ['Up', 'Down', 'Left', 'Right']) {
      from.focus();
      moveFocus(menu, from, way);
      reached.add(document.activeElement);
    }
  }
  document.activeElement.blur();
  before.focus();
  return controlsIn(menu)
    .filter((control) => !reached.has(control))
    .map((control) => `no D-pad reaches “${control.ariaLabel ?? control.textContent.trim()}”`);
}

/** Checks what is on screen now: its controls on a phone held both ways and for a D-pad, and all of it by axe-core. */
export async function audit(page, screen, within = 'dialog[open]') {
  const [faults, before] = [[], page.viewportSize()];
  await noticeCards(page);
  await page.evaluate(() => window.holdStill(true));
  for (const size of [SIDEWAYS, UPRIGHT]) {
    await page.setViewportSize(size);
    const found = [await page.evaluate(misplacedControls, within), await page.evaluate(strandedControls)];
    for (const fault of found.flat()) faults.push(`at ${size.width}: ${fault}`);
  }
  // The legacy mode spares a second page, which only frames need.
  const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] });
  for (const { id, impact, nodes } of (await axe.analyze()).violations) {
    if (impact !== 'serious' && impact !== 'critical') continue;
    for (const { html, any } of nodes) faults.push(`${id}: ${html.slice(0, 100)} ${any[0]?.message ?? ''}`);
  }
  await page.setViewportSize(before);
  await page.evaluate(() => window.holdStill(false));
  expect.soft(faults, screen).toEqual([]);
}
