import { readFileSync } from 'node:fs';
import { outlineFacets } from '#sim/golf/course/shapes/curve.ts';
import { readSharedItem } from '#sim/replay/shared-item.ts';
import { button, pointsOf, settled } from './editor.ts';
import { deliver, expect, open, skipScene, status, test, until } from './game.ts';
import { mockGamepad } from './gamepad.ts';
import { touchEvents } from './touch-events.ts';

const curve = (count, at) => Array.from({ length: count + 1 }, (_, i) => at(i / count));
const drawing = (name) => readFileSync(new URL(`../fixtures/svg/${name}.svg`, import.meta.url), 'utf8');

async function openBlankHole(page, press) {
  await skipScene(page);
  await open(page, '#/editor');
  await button(page, 'Course and holes')[press]();
  await button(page, 'Add a hole')[press]();
  await button(page, 'Draw your own')[press]();
}

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test('a finger sketches, sculpts, proves and shares a curved hole', async ({ page }) => {
    await openBlankHole(page, 'tap');
    const touch = await touchEvents(page);
    const stroke = async (...spots) => {
      const points = await pointsOf(page, ...spots.map(([x, z]) => [x, 0, z]));
      for (const [index, point] of points.entries()) await touch(index ? 'touchMove' : 'touchStart', [point]);
      await touch('touchEnd');
      return settled(page);
    };

    const bean = (angle) => [1.1 * Math.cos(angle) + 0.45 * Math.cos(2 * angle), 2 * Math.sin(angle)];
    const [sketched] = (await stroke(...curve(36, (t) => bean(2 * Math.PI * t)))).greens;
    expect(sketched.smooth).toBe(true);
    expect(sketched.outline.length).toBeLessThanOrEqual(10);
    const widest = sketched.outline.reduce((a, b) => (b[0] > a[0] ? b : a));
    const [pulled] = (await stroke(widest, [widest[0] + 0.3, widest[1]])).greens;
    expect(pulled.outline[sketched.outline.indexOf(widest)][0]).toBeCloseTo(widest[0] + 0.3, 1);

    await expect(page.locator('.ed-lengths span').first()).toBeInViewport({ ratio: 1 });

    await button(page, 'Sculpt').tap();
    await expect(button(page, 'Sculpt')).toHaveAttribute('aria-pressed', 'true');
    const sculpted = await stroke([0.7, -0.2], [0.9, 0.2], [0.7, -0.2]);
    expect(sculpted.greens[0].hills[0].height).toBeGreaterThan(0.01);
    expect(sculpted.problems).toEqual([]);

    await button(page, 'Prove').tap();
    expect((await until(page, (now) => now.proof === 'proved' || now.proof === 'failed')).proof).toBe(
      'proved',
    );
    await button(page, 'Share').tap();
    await button(page, 'This hole').tap();
    const link = await page.getByRole('textbox', { name: 'Link', exact: true }).inputValue();
    expect(link.length).toBeLessThanOrEqual(800);
    expect(readSharedItem(link).data.holes).toMatchObject([
      { greens: sculpted.greens, pieces: sculpted.pieces },
    ]);
  });
});

test('drawings are imported from SVG, and keys and a gamepad draw and drag', async ({ page }) => {
  await page.setViewportSize({ width: 800, height: 570 });
  const pad = await mockGamepad(page);
  await openBlankHole(page, 'click');
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await settled(page);
  const imported = async (name) => {
    await deliver(page, 'paste', drawing(name));
    const now = await until(page, ({ greens }) => greens.length > 0);
    await press('Control+z', 'c');
    const outline = outlineFacets(now.greens[0]).map(({ from }) => from);
    const size = [0, 1].map(
      (axis) => Math.max(...outline.map((at) => at[axis])) - Math.min(...outline.map((at) => at[axis])),
    );
    return { ...now, size };
  };
  const sized = (width, length) => [expect.closeTo(width, 1), expect.closeTo(length, 1)];
  expect(await imported('inkscape')).toMatchObject({
    size: sized(0.9, 5),
    greens: [{ outline: { length: 4 } }],
    walls: [{}],
    problems: [],
  });
  expect(await imported('illustrator')).toMatchObject({
    size: sized(3, 6),
    greens: [{ smooth: true, islands: [{}] }],
    problems: [],
  });
  expect(await imported('figma')).toMatchObject({
    size: sized(2, 6),
    greens: [{ smooth: true }],
    problems: [],
  });
  await button(page, 'SVG').click();
  await deliver(page, 'drop', '{}');
  await expect(page.getByRole('alert')).toContainText('not an SVG file');
  await press('Escape');
  await expect(page.getByRole('dialog')).toHaveCount(0);

  await settled(page);
  await press('r', 'ArrowUp', 'Space', ...Array(8).fill('ArrowUp'), 'Space', 'Space');
  const [{ points }] = (await status(page)).lanes;
  expect(points).toHaveLength(2);
  await pad.hold('A');
  await pad.press('Right');
  await pad.hold('A', false);
  const [dragged] = (await status(page)).lanes;
  expect(Math.hypot(dragged.points[1][0] - points[1][0], dragged.points[1][2] - points[1][2])).toBeCloseTo(
    0.05,
  );
});
