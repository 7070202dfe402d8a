import { bundle } from './bundle.ts';
import { expect, test } from './game.ts';

const BLACK = [0, 0, 0];
/** A quarter of full red, in sRGB. */
const QUARTER_RED = [expect.closeTo(137, -1), 0, 0];

test('both backends light, shade, smooth, blend and split the picture, at low and high quality', async ({
  page,
}) => {
  // WebGPU needs a secure origin.
  await page.route('**/blank', (route) => route.fulfill({ contentType: 'text/html', body: '' }));
  await page.goto('blank');
  await page.addScriptTag({ content: await bundle(new URL('picture-page.ts', import.meta.url), 'picture') });
  for (const backend of ['webgl', 'webgpu']) {
    for (const level of ['low', 'high']) {
      const seen = await page.evaluate(`picture.observe('${backend}', '${level}')`);
      const check = (value) => expect.soft(value, `${level}: ${JSON.stringify(seen)}`);
      check(seen).toMatchObject({
        backend,
        keptShadows: 0,
        blended: QUARTER_RED,
        below: BLACK,
        sideBySide: [QUARTER_RED, BLACK],
        stacked: [QUARTER_RED, BLACK],
      });
      check(seen.fromStockLighting).toBeLessThan(2);
      check(seen.shadows).toBeGreaterThan(0.3);
      check(seen.smoothedShare).toBeGreaterThan(0.6);
      check(seen.aided[2]).toBeGreaterThan(40);
      check(seen.flashed[2]).toBeGreaterThan(80);
      check(seen.occlusion.open).toBe(0);
      check([seen.occlusion.crease < -3, seen.bloom > 20]).toEqual([level === 'high', level === 'high']);
    }
  }
});
