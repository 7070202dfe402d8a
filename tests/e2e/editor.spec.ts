import { buildGateAndMover, button, dragCells, pointsOf, prove, settled, tileAt } from './editor.ts';
import { countColours, expect, frames, open, picture, status, test, until } from './game.ts';

test.use({ viewport: { width: 800, height: 570 } });

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

test('a hole is built with the mouse, proved, tried and kept', async ({ page }) => {
  const starter = await open(page, '#/editor');
  expect(starter).toMatchObject({ screen: 'editor', problems: [], brush: 'floor' });
  expect(countColours(await picture(page))).toBeGreaterThan(150);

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

test('keys and a gamepad build with the grid cursor', async ({ page }) => {
  await page.addInitScript(() => {
    window.pad = { connected: true, axes: [0, 0, 0, 0], buttons: [] };
    navigator.getGamepads = () => [window.pad];
  });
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

  const push = async (index) => {
    for (const pressed of [true, false]) {
      await page.evaluate(
        ([at, down]) => Object.assign(window.pad.buttons, { [at]: { pressed: down, value: +down } }) && 0,
        [index, pressed],
      );
      await frames(page, 1);
    }
  };
  const [X, LS] = [2, 10];
  await push(X);
  await expect(button(page, 'It needs a cup')).toBeVisible();
  await push(LS);
  expect((await status(page)).tiles).toEqual(keyed.tiles);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 700 }, hasTouch: true, isMobile: true });

  test('a finger builds, and two only move the view', async ({ page }) => {
    await open(page, '#/editor');
    const session = await page.context().newCDPSession(page);
    const touch = (type, ...points) =>
      session.send('Input.dispatchTouchEvent', {
        type,
        touchPoints: points.map((point, id) => ({ ...point, id })),
      });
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
