import {
  buildGateAndMover,
  button,
  clickCell,
  dragCells,
  holeOut,
  pointsOf,
  prove,
  settled,
  tileAt,
} from './editor.ts';
import {
  countColours,
  difference,
  expect,
  frames,
  open,
  picture,
  skipPixels,
  status,
  test,
  until,
} from './game.ts';
import { mockGamepad } from './gamepad.ts';
import { touchEvents } from './touch-events.ts';

test.use({ viewport: { width: 800, height: 570 } });

const back = (page) => page.evaluate(() => history.back());

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

test('a hole is built with the mouse, proved, tried and kept', async ({ page }) => {
  await skipPixels(page);
  const starter = await open(page, '#/editor');
  expect(starter).toMatchObject({ screen: 'editor', problems: [], brush: 'floor' });

  const built = await buildGateAndMover(page);
  expect(
    [
      [0, 0, -3],
      [0, 0, -1],
      [2, 0, -4],
    ].map((cell) => tileAt(built, cell).tile),
  ).toEqual(['gate', 'plate', 'slider']);
  expect(built.problems).toEqual([]);
  expect(built.shaders).toBe(starter.shaders);

  expect((await prove(page)).proof).toBe('proved');
  await press(page, '1');
  await dragCells(page, [3, 0, -4], [3, 0, -2]);
  const longer = await settled(page);
  expect(tileAt(longer, [3, 0, -2]).tile).toBe('cup');
  expect(longer.proof).toBe('none');

  await press(page, 'p');
  expect(await until(page, (now) => now.trial && now.ready)).toMatchObject({ screen: 'golf', phase: 'aim' });
  await press(page, 'p');
  expect((await settled(page)).tiles).toEqual(longer.tiles);
  await press(page, 'Control+z');
  expect(await status(page)).toMatchObject({ tiles: built.tiles, proof: 'proved' });

  await page.reload();
  expect((await settled(page)).tiles).toEqual(built.tiles);
});

test('Back closes only the top dialog or the trial, and undo survives', async ({ page }) => {
  await skipPixels(page);
  const starter = await open(page, '#/editor');
  await press(page, '7');
  await clickCell(page, [0, 0, -2]);
  const built = await settled(page);

  await button(page, 'Course and holes').click();
  await button(page, 'Add a hole').click();
  await expect(page.getByRole('dialog', { name: 'Add a hole' })).toBeVisible();
  await back(page);
  await expect(page.getByRole('dialog', { name: 'Course' })).toBeVisible();
  await back(page);
  await expect(page.getByRole('dialog')).toHaveCount(0);

  await button(page, 'Play').click();
  await until(page, (now) => now.trial && now.ready);
  await back(page);
  expect((await settled(page)).tiles).toEqual(built.tiles);
  await button(page, 'Undo').click();
  expect((await status(page)).tiles).toEqual(starter.tiles);
});

test('a trial’s replay is watched, and the editor comes back with its undo and its proof', async ({
  page,
}) => {
  await skipPixels(page);
  const starter = await open(page, '#/editor');
  await press(page, '3');
  await clickCell(page, [0, 0, -1]);
  const proved = await prove(page);
  expect(proved.proof).toBe('proved');

  await press(page, 'p');
  await holeOut(page);
  await button(page, 'Watch').click();
  await until(page, (now) => now.screen === 'replay' && now.ready);
  // Under the viewer, the editor must not take its keys.
  await press(page, 'Control+z');
  await back(page);
  await until(page, (now) => now.trial && now.ready);
  await page.getByRole('dialog').getByRole('button', { name: 'Edit' }).click();
  expect(await settled(page)).toMatchObject({ tiles: proved.tiles, proof: 'proved' });
  await press(page, 'Control+z');
  expect((await status(page)).tiles).toEqual(starter.tiles);
});

test('tiles are selected, copied, tuned and painted, and a course is arranged, in two tabs', async ({
  page,
  context,
}) => {
  await skipPixels(context);
  await open(page, '#/editor');
  await press(page, '7');
  await clickCell(page, [0, 0, -2]);
  await page.getByRole('slider', { name: 'Radius' }).fill('0.15');
  await press(page, 'Escape', 'b');
  await clickCell(page, [0, 0, -1]);
  await press(page, 'g');
  await dragCells(page, [-1, 0, -1], [0, 0, -2]);
  await press(page, 'Control+c', 'Control+v');
  await clickCell(page, [2, 0, -1]);
  const pasted = await settled(page);
  expect(pasted.tiles.filter(({ radius }) => radius === 0.15)).toHaveLength(2);
  expect(pasted.tiles.filter(({ surface }) => surface === 'sand')).toHaveLength(2);

  const other = await context.newPage();
  expect((await open(other, '#/editor')).tiles).toEqual(pasted.tiles);
  await button(other, 'Course and holes').click();
  await other.getByRole('textbox', { name: 'Course name' }).fill('<b>庭</b>');
  await button(other, 'Duplicate').click();
  await other.close();
  expect(await until(page, (now) => now.holes === 2)).toMatchObject({
    course: '<b>庭</b>',
    tiles: pasted.tiles,
  });

  await button(page, 'Course and holes').click();
  await button(page, 'My courses').click();
  await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click();
  await button(page, 'Restore').click();
  await expect(button(page, '<b>庭</b>')).toBeVisible();
});

test('an edit is drawn, and undoing it frees what it took', async ({ page }) => {
  await page.setViewportSize({ width: 400, height: 300 });
  await open(page, '#/editor');
  const before = await picture(page);
  const redraw = async (...keys) => {
    await press(page, ...keys);
    return frames(page, 2);
  };
  await redraw('Control+a', 'Delete');
  expect(countColours(before)).toBeGreaterThan(100);
  expect(difference(before, await picture(page))).toBeGreaterThan(2);
  await redraw('Control+z', 'm');
  const { gpuBytes } = await redraw('Control+z');
  for (let round = 0; round < 2; round++) for (const key of ['m', 'Control+z']) await redraw(key);
  expect((await status(page)).gpuBytes).toBeLessThanOrEqual(gpuBytes);
});

test('keys and a gamepad build with the grid cursor', async ({ page }) => {
  await skipPixels(page);
  const pad = await mockGamepad(page);
  await open(page, '#/editor');
  await press(page, 'ArrowUp');
  await page.keyboard.down('Space');
  await press(page, 'ArrowLeft', 'ArrowLeft');
  await page.keyboard.up('Space');
  await press(page, 'ArrowLeft', '4', 'Space', 'ArrowLeft', '3', 'Space');
  const keyed = await status(page);
  expect(tileAt(keyed, [-3, 0, 0])).toMatchObject({ tile: 'ramp', facing: 'west' });
  expect(tileAt(keyed, [-4, 1, 0]).tile).toBe('cup');
  expect(keyed.problems).toEqual([]);

  await pad.press('X');
  await expect(button(page, 'It needs a cup')).toBeVisible();
  await pad.press('LS');
  expect((await status(page)).tiles).toEqual(keyed.tiles);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 700 }, hasTouch: true, isMobile: true });

  test('a finger builds, and two only move the view', async ({ page }) => {
    await skipPixels(page);
    await open(page, '#/editor');
    const send = await touchEvents(page);
    const touch = (type, ...points) =>
      send(
        type,
        points.map((point, id) => ({ ...point, id })),
      );
    const [from, to, middle] = await pointsOf(page, [1, 0, -1], [3, 0, -1], [0, 0, -3]);
    await touch('touchStart', from);
    await touch('touchMove', to);
    await touch('touchEnd');
    await button(page, 'Gate').tap();
    await page.touchscreen.tap(middle.x, middle.y);
    await button(page, 'Auto').tap();
    const built = await settled(page);
    expect(
      [
        [2, 0, -1],
        [0, 0, -3],
      ].map((cell) => tileAt(built, cell).tile),
    ).toEqual(['floor', 'gate']);
    expect(built.problems).toEqual([]);

    await button(page, 'Lane').tap();
    const [a, b] = [
      { x: 60, y: 200 },
      { x: 200, y: 200 },
    ];
    await touch('touchStart', a);
    await touch('touchStart', a, b);
    await touch('touchMove', a, { x: 260, y: 220 });
    await touch('touchEnd');
    await frames(page, 1);
    const pinched = await status(page);
    expect(pinched.tiles).toEqual(built.tiles);
    expect(pinched.projection).not.toEqual(built.projection);
  });
});

test('the palette can be closed while its pictures are still filling in', async ({ page }) => {
  await skipPixels(page);
  await open(page, '#/editor');
  const closed = await page.evaluateHandle(() => ({
    early: new Promise((resolve) => {
      const { putImageData } = CanvasRenderingContext2D.prototype;
      CanvasRenderingContext2D.prototype.putImageData = () => {
        Object.assign(CanvasRenderingContext2D.prototype, { putImageData });
        const waiting = document.querySelectorAll('dialog[open] canvas').length - 1;
        document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { code: 'Escape', bubbles: true }));
        resolve(waiting);
      };
    }),
  }));
  await press(page, '/');
  expect(await closed.evaluate(({ early }) => early)).toBeGreaterThan(10);
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await frames(page, 10);
  await expect(page.getByText('Something went wrong')).toHaveCount(0);
});
