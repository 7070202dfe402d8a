// Steps for the material lab, which need the tuning panel to be open.
import { PNG } from 'pngjs';
import { expect, frames } from './game.ts';

/** On Meadow's first tee, as a share of the window. */
export const FELT_POINT = [0.47, 0.68];

export function plainPng(colour, size = 8) {
  const image = new PNG({ width: size, height: size });
  image.data.fill(Buffer.of(...colour, 255));
  return PNG.sync.write(image);
}

/** No test may use the system's desktop, so this is the event that it would send the canvas. `files` are bytes by name. */
export function dropFiles(page, files, [x, y]) {
  const encoded = Object.entries(files).map(([name, bytes]) => [name, bytes.toString('base64')]);
  return page.evaluate(
    ([encoded, x, y]) => {
      const dataTransfer = new DataTransfer();
      for (const [name, text] of encoded)
        dataTransfer.items.add(
          new File([Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0))], name),
        );
      const at = { clientX: x * innerWidth, clientY: y * innerHeight };
      document
        .querySelector('#stage canvas')
        .dispatchEvent(new DragEvent('drop', { bubbles: true, cancelable: true, dataTransfer, ...at }));
    },
    [encoded, x, y],
  );
}

/** Drops a magenta image on the felt of Meadow's first hole. The felt is found by its pixels, so they must be drawn. */
export async function restyleFelt(page) {
  await expect(page.getByText('Pick a surface')).toBeAttached();
  await dropFiles(page, { 'magenta.png': plainPng([255, 0, 255]) }, FELT_POINT);
  await expect(page.locator('.notices')).toContainText('Meadow felt now takes its colour from magenta.png');
  await frames(page);
}

/** The share of a picture that has that image's colour. */
export function magentaShare({ data }) {
  let count = 0;
  for (let at = 0; at < data.length; at += 4)
    count += Number(Math.min(data[at], data[at + 2]) > 2 * data[at + 1] + 60);
  return (4 * count) / data.length;
}
