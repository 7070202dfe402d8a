// Works the editor as a player would. A cell is [x, level, z]. The starter hole runs north from its tee at [0, 0, 0]
// to a corner at [0, 0, -4], and east to its cup at [3, 0, -4].
import { until } from './game.ts';

/** The editor's status, once its picture has caught up and its camera has stopped. */
export function settled(page) {
  return until(page, (now) => now.screen === 'editor' && now.ready && now.settled);
}

/** Where the centres of cells are on the screen. */
export async function pointsOf(page, ...cells) {
  const { projection } = await settled(page);
  const { width, height } = page.viewportSize();
  return cells.map(([x, level, z]) => {
    const row = (i) =>
      projection[i] * x + projection[4 + i] * level * 0.25 + projection[8 + i] * z + projection[12 + i];
    return { x: ((1 + row(0) / row(3)) * width) / 2, y: ((1 - row(1) / row(3)) * height) / 2 };
  });
}

export async function clickCell(page, cell) {
  const [{ x, y }] = await pointsOf(page, cell);
  await page.mouse.click(x, y);
}

export async function dragCells(page, ...cells) {
  const [first, ...rest] = await pointsOf(page, ...cells);
  await page.mouse.move(first.x, first.y);
  await page.mouse.down();
  for (const { x, y } of rest) await page.mouse.move(x, y);
  await page.mouse.up();
}

export function button(page, name) {
  return page.getByRole('button', { name, exact: true });
}

/** Fetches any kind from the palette by its name. */
export async function takePiece(page, kind) {
  await page.keyboard.press('/');
  await page.getByRole('searchbox').fill(kind);
  await page.getByRole('searchbox').press('Enter');
  await until(page, (now, wanted) => now.brush === wanted, kind);
}

/** On the starter hole: a gate at [0, 0, -3] wired to a plate at [0, 0, -1], and a slider at [2, 0, -4]. */
export async function buildGateAndMover(page) {
  await settled(page);
  await page.keyboard.press('8');
  await clickCell(page, [0, 0, -3]);
  await clickCell(page, [0, 0, -1]);
  await takePiece(page, 'slider');
  await clickCell(page, [2, 0, -4]);
  await page.keyboard.press('Escape');
  return settled(page);
}

/** Its `proof` is `proved` or `failed`. */
export async function prove(page) {
  await button(page, 'Prove').click();
  return until(page, (now) => now.proof === 'proved' || now.proof === 'failed');
}

export function tileAt({ tiles }, [x, level, z]) {
  return tiles.find(({ at }) => at[0] === x && at[1] === level && at[2] === z);
}

/** Plays gentle strokes in a trial whose cup is beside its tee, and finishes the round. */
export async function holeOut(page) {
  const canAct = (now) =>
    now.trial && now.ready && (now.scene === 'card' || (now.scene === 'play' && now.phase === 'aim'));
  for (let now = await until(page, canAct); now.scene !== 'card'; now = await until(page, canAct)) {
    await page.keyboard.press('Space');
    await until(page, ({ phase, power }) => phase === 'power' && power >= 0.12);
    await page.keyboard.press('Space');
    await until(page, ({ strokes }, before) => strokes > before, now.strokes);
  }
  await button(page, 'Finish').click();
}
