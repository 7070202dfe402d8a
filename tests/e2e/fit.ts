import { expect } from './game.ts';

/** Two small frames in another page, a phone under its browser's bars, and a low laptop window. */
const SIZES = [
  [480, 320],
  [320, 480],
  [390, 664],
  [1024, 600],
];

/** Runs in the page. */
function misfits(selector) {
  for (const animation of document.getAnimations())
    if (animation.effect.getComputedTiming().endTime < Infinity) animation.finish();
  const parts = [...document.querySelectorAll(selector)]
    .filter((part) => part.checkVisibility())
    .map((part) => ({ part, name: part.ariaLabel ?? part.textContent, box: part.getBoundingClientRect() }));
  const shared = (a, b) => Math.min(a.right - b.left, b.right - a.left, a.bottom - b.top, b.bottom - a.top);
  const faults = parts.flatMap(({ part, name, box }, at) => [
    Math.min(box.left, box.top, innerWidth - box.right, innerHeight - box.bottom) < -1 &&
      `${name} is off screen`,
    part.matches('.button, .choices button') && part.scrollWidth > part.clientWidth + 1 && `${name} spills`,
    part.matches('.results-report') && part.scrollHeight > part.clientHeight + 1 && 'the report is cut short',
    ...parts
      .slice(at + 1)
      .map(
        (other) => !part.contains(other.part) && shared(box, other.box) > 1 && `${name} meets ${other.name}`,
      ),
  ]);
  return parts.length > 1 ? faults.filter(Boolean) : ['nothing is shown'];
}

/** In small windows, nothing that `selector` finds overlaps another, leaves the screen or is cut short. */
export async function expectToFit(page, selector = '#overlay button, .results-report') {
  const usual = page.viewportSize();
  for (const [width, height] of SIZES) {
    await page.setViewportSize({ width, height });
    expect.soft(await page.evaluate(misfits, selector), `at ${width}×${height}`).toEqual([]);
  }
  await page.setViewportSize(usual);
}
