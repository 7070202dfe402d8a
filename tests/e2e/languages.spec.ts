// Choosing a language, and what it downloads. pseudo.spec.ts checks the text of each screen.
import { readFileSync } from 'node:fs';
import { offeredLanguages, readCatalogue } from '../../scripts/languages/catalogue.ts';
import { LANGUAGES } from '../../src/i18n/languages.ts';
import { TYPED_SCRIPTS } from '../../src/i18n/typed-scripts.ts';
import { button } from './editor.ts';
import { arrived, expect, open, skipScene, status, test, until } from './game.ts';
import { aiming, tap } from './golfing.ts';

const OTHERS = offeredLanguages().slice(1);
/** An allowance for the script that switches languages, and for the headers of both. */
const SHARED_BYTES = 2000;
const [code] = OTHERS;
const NAMES =
  'Łucja Nguyễn Ελένη Наташа Әлия שרה فاطمة प्रिया রিয়া கவிதா สมชาย 김민준 똠 さくら 髙橋 王小明 陳 𠮟 婭';
const lang = (page) => expect(page.locator('html'));

function packsAsked(page) {
  const asked = [];
  page.on('request', (request) =>
    asked.push(...(/languages\/(.+)\.json/.exec(request.url())?.slice(1) ?? [])),
  );
  return asked;
}

/** Runs in the page. The characters of the text that the game's fonts draw as a box. */
async function boxesIn(text) {
  const pen = new OffscreenCanvas(32, 32).getContext('2d', { willReadFrequently: true });
  pen.font = `24px ${getComputedStyle(document.body).fontFamily}`;
  const draw = (character) => {
    pen.clearRect(0, 0, 32, 32);
    pen.fillText(character, 2, 26);
    return pen.getImageData(0, 0, 32, 32).data.join();
  };
  const box = draw('\u{10FFFF}');
  return [...new Set(text)].filter((character) => draw(character) === box).join('');
}

/** Runs in the page. The characters of the text that no font for typed names claims. */
async function withoutTypedFont(text) {
  const faces = await Promise.all(
    [...text].map((character) => document.fonts.load('1em birdie-typed', character)),
  );
  return [...text].filter((_, at) => faces[at].length === 0).join('');
}

test.describe('with a second language', () => {
  test.skip(!code, 'There is no catalogue but the English one.');
  test.use({ locale: `${code?.split('-')[0]}-CH` });

  test('the browser chooses, the address and Settings override it, and a round goes on', async ({ page }) => {
    const words = await readCatalogue(code);
    const asked = packsAsked(page);
    await skipScene(page);
    await page.goto('?lang=en&renderer=webgl&quality=low#/golf/meadow/3');
    await arrived(page, 'golf');
    await tap(page);
    await aiming(page);
    await page.keyboard.press('Space');
    await until(page, (now) => now.power > 0.1);
    await page.keyboard.press('Space');
    const { ball } = await until(page, (now) => now.strokes > 0 && now.phase === 'aim');
    const { strokes } = await status(page);
    await lang(page).toHaveAttribute('lang', 'en');
    expect(asked).toEqual([]);

    for (const name of ['Pause', 'Settings', 'Language English']) await button(page, name).click();
    // Playwright can miss a request that starts while a route is being set.
    await expect.poll(() => asked).toEqual(['names']);
    // A host's own page, as a captive portal sends, is no language either.
    await page.route(`**/languages/${code}.json`, (route) => route.fulfill({ body: '<html>' }), { times: 1 });
    await button(page, LANGUAGES[code].name).click();
    await expect(page.getByRole('alert')).toContainText('The language could not be downloaded.');
    await button(page, 'The browser’s language').click();
    await lang(page).toHaveAttribute('lang', code);
    await expect(page.getByRole('dialog', { name: words.get('Settings') })).toBeVisible();
    expect(page.url()).not.toContain('lang=');
    expect(await status(page)).toMatchObject({ ball, strokes, paused: true });
    expect(asked).toEqual(['names', code, code]);

    // Once chosen, it needs no network. The watchdog has its words too.
    await page.route('**/languages/*', (route) => route.fulfill({ body: '' }));
    await page.route('**/assets/index-*.js', (route) => route.fulfill({ contentType: 'text/javascript' }), {
      times: 1,
    });
    await page.reload();
    await expect(page.getByText(words.get('Birdie did not arrive. Check your connection.'))).toBeVisible();
    await Promise.all([page.waitForEvent('load'), button(page, words.get('Try again')).click()]);
    await arrived(page, 'golf');
    await lang(page).toHaveAttribute('lang', code);
    await expect(button(page, words.get('Pause'))).toBeVisible();
  });
});

test('a first language that does not arrive leaves the game in English, with a notice', async ({ page }) => {
  await skipScene(page);
  await page.route('**/languages/*', (route) => route.fulfill({ body: '' }));
  await page.goto('?lang=pseudo&renderer=webgl&quality=low');
  await expect(page.getByText('The language could not be downloaded.')).toBeVisible();
  await lang(page).toHaveAttribute('lang', 'en');
});

test('each language keeps to its download limit, and none is in the offline copy', () => {
  const built = (name) => readFileSync(new URL(`../../dist/${name}`, import.meta.url));
  for (const other of OTHERS) {
    const isAlphabet = /^[\p{Script=Latin}\p{Script=Cyrillic}]/u.test(LANGUAGES[other].name);
    const size = built(`languages/${other}.json.gz`).length + SHARED_BYTES;
    expect.soft(size, other).toBeLessThanOrEqual(isAlphabet ? 60_000 : 300_000);
  }
  expect(String(built('sw.js'))).toContain('fredoka-latin');
  expect(String(built('sw.js'))).not.toMatch(/languages\//);
});

test('no letter of any language, and no typed name, shows as a box', async ({ page }) => {
  const asked = [];
  page.on('request', (request) => asked.push(...(/typed\W(.+)/.exec(request.url())?.slice(1) ?? [])));
  await skipScene(page);
  await open(page, '#/');
  expect(asked).toEqual([]);
  await page.evaluate(() => document.body.append('สมชาย'));
  await expect.poll(() => page.evaluate(boxesIn, 'สมชาย')).toBe('');
  expect(asked.filter((name) => /woff/.test(name) && !name.startsWith('thai'))).toEqual([]);
  const names = `${NAMES} ⛳✈️⭐🔵🟢⚪🟧🟥🥇🔥🦆`;
  await page.evaluate((text) => document.body.append(text), names);
  await expect.poll(() => page.evaluate(boxesIn, names)).toBe('');
  expect(await page.evaluate(boxesIn, 'a\u{10FFFE}')).toBe('\u{10FFFE}');

  // This system may have fonts that another lacks, so the game's are also tried alone.
  for (const script of Object.keys(TYPED_SCRIPTS))
    await page.addStyleTag({ url: `languages/typed/${script}.css` });
  const letters = `${NAMES}${Object.values(TYPED_SCRIPTS)}`.replace(/[ -~]/g, '');
  expect(await page.evaluate(withoutTypedFont, letters)).toBe('');

  // With the fonts for names shut out, each language must bring its own letters.
  await page.route(/typed-fonts/, (route) => route.fulfill({ contentType: 'text/javascript' }));
  for (const other of OTHERS.filter((each) => LANGUAGES[each].typeface)) {
    await page.goto(`?lang=${other}&renderer=webgl&quality=low`);
    await lang(page).toHaveAttribute('lang', other);
    const text = [...(await readCatalogue(other)).values()].join('');
    expect.soft(await page.evaluate(boxesIn, text), other).toBe('');
  }
});
