// Finds text that is cut off, spills out of its box, breaks within a word, overlaps other text, or has not followed a change of language.
import { offeredLanguages } from '../../scripts/languages/catalogue.ts';

/** The longest words, the widest letters, and a script with no spaces. */
const HARDEST = ['de', 'ru', 'ja'].filter((code) => offeredLanguages().includes(code));
export const CHECKED = process.env.LANGUAGES?.split(',') ?? (HARDEST.length > 0 ? HARDEST : ['en']);
/** A folder for a picture of each screen that has a fault. */
export const { SHOTS } = process.env;
const SIZES = [
  { width: 360, height: 640 },
  { width: 1280, height: 720 },
];

/** Runs in the page. It reads the top dialog, or else the screen, and then whatever floats over either. */
function misfitText() {
  const SLACK = 1.5;
  /** These take their places over the screen by design, so each is compared only with itself. */
  const FLOATING = '[data-side-panel], .notice-layer, .banner, dialog';
  /** These follow places in the scene, wherever the camera puts them. */
  const IN_SCENE = '.floating-label, [data-in-scene]';
  const faults = new Set();
  for (const animation of document.getAnimations()) {
    const { iterations, duration, delay } = animation.effect.getComputedTiming();
    // An entrance is skipped. A longer animation, such as a banner's, is taken where it stands still.
    if (iterations < Infinity && duration <= 1000) animation.finish();
    else if (iterations < Infinity)
      animation.currentTime = Math.max(animation.currentTime, delay + duration / 2);
  }
  const describe = (element) =>
    `<${element.localName} class="${element.closest('[class]')?.getAttribute('class')}">`;
  const report = (line, fault) =>
    faults.add(`“${line.text.slice(0, 50)}” in ${describe(line.element)} ${fault}`);
  const beyond = (box, frame) => ({
    x: box.left < frame.left - SLACK || box.right > frame.right + SLACK,
    y: box.top < frame.top - SLACK || box.bottom > frame.bottom + SLACK,
  });
  const common = (a, b) => ({
    left: Math.max(a.left, b.left),
    right: Math.min(a.right, b.right),
    top: Math.max(a.top, b.top),
    bottom: Math.min(a.bottom, b.bottom),
  });
  const hasArea = ({ left, right, top, bottom }) => right - left > SLACK && bottom - top > SLACK;
  const isPainted = (style) =>
    style.backgroundImage !== 'none' || !/^rgba.*, 0\)$/.test(style.backgroundColor);

  /** The part of a line that shows, after each box round it has had its say. */
  const follow = (line) => {
    let { box } = line;
    let contained = false;
    for (let parent = line.element; parent !== document.body; parent = parent.parentElement) {
      const style = getComputedStyle(parent);
      if (style.display === 'contents' || (style.display === 'inline' && !isPainted(style))) continue;
      const frame = parent.getBoundingClientRect();
      const out = beyond(box, frame);
      if (style.overflowX !== 'visible' || style.overflowY !== 'visible') {
        // Text for screen readers alone has a box of one pixel.
        if (frame.width <= 1 || frame.height <= 1) return undefined;
        const scrolls = /auto|scroll/.test(style.overflowY);
        // A row may scroll sideways, but a page that scrolls down may not do both.
        const isRow = scrolls && style.display.includes('flex') && style.flexDirection === 'row';
        const isUsers = style.textOverflow === 'ellipsis' && !line.element.translate;
        if (!isUsers && ((out.x && !isRow && !parent.matches('[data-scrolls]')) || (out.y && !scrolls)))
          report(line, `is cut off by ${describe(parent)}`);
        box = common(box, frame);
        if (!hasArea(box)) return undefined;
      } else if (!contained && (isPainted(style) || parent.matches('button')) && (out.x || out.y))
        report(line, `spills out of ${describe(parent)}`);
      contained ||= /absolute|fixed/.test(style.position);
      if (parent.matches(':modal, :popover-open')) break;
    }
    const out = beyond(box, { left: 0, top: 0, right: innerWidth, bottom: innerHeight });
    if (out.x || out.y) report(line, 'is off the screen');
    return box;
  };

  const top = [...document.querySelectorAll('dialog.modal[open]')].at(-1);
  const isRead = (element) =>
    element.checkVisibility({ opacityProperty: true, visibilityProperty: true }) &&
    !element.closest(`option, #loading, ${IN_SCENE}`) &&
    (!top || top.contains(element) || element.closest('[data-side-panel]'));
  const lines = [];
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  const range = document.createRange();
  while (walker.nextNode()) {
    const node = walker.currentNode;
    const element = node.parentElement;
    if (!node.data.trim() || !isRead(element)) continue;
    range.selectNodeContents(node);
    for (const { left, right, top, bottom, height } of range.getClientRects()) {
      // A font's box has empty room above and below its letters.
      const line = {
        element,
        text: node.data.trim(),
        box: { left, right, top: top + height / 5, bottom: bottom - height / 5 },
      };
      const box = hasArea(line.box) && follow(line);
      if (box) lines.push({ ...line, box, node, layer: element.closest(FLOATING) });
    }
  }
  const buttons = [...document.querySelectorAll('button.button')].filter(isRead);
  for (const [at, line] of lines.entries()) {
    for (const other of lines.slice(at + 1))
      if (other.layer === line.layer && other.node !== line.node && hasArea(common(line.box, other.box)))
        report(line, `overlaps “${other.text.slice(0, 50)}”`);
    for (const button of buttons) {
      if (button.contains(line.element) || button.closest(FLOATING) !== line.layer) continue;
      const shared = common(line.box, button.getBoundingClientRect());
      const middle = [(shared.left + shared.right) / 2, (shared.top + shared.bottom) / 2];
      if (hasArea(shared) && document.elementsFromPoint(...middle).includes(button))
        report(line, `overlaps the button “${button.ariaLabel ?? button.textContent}”`);
    }
  }
  for (const node of new Set(lines.map((line) => line.node))) {
    if (!node.parentElement.translate) continue;
    // These scripts have spaces, so a word on two lines has been broken for want of room.
    for (const { 0: word, index } of node.data.matchAll(/[\p{Script=Latin}\p{Script=Cyrillic}]{4,}/gu)) {
      range.setStart(node, index);
      range.setEnd(node, index + word.length);
      if (new Set([...range.getClientRects()].map(({ top }) => top)).size > 1)
        report({ element: node.parentElement, text: word }, 'is broken across lines');
    }
  }
  const pen = new OffscreenCanvas(1, 1).getContext('2d');
  for (const element of [...document.querySelectorAll('input[placeholder]')].filter(isRead)) {
    const { fontWeight, fontSize, fontFamily, paddingLeft, paddingRight } = getComputedStyle(element);
    pen.font = `${fontWeight} ${fontSize} ${fontFamily}`;
    const room = element.clientWidth - Number.parseFloat(paddingLeft) - Number.parseFloat(paddingRight);
    if (pen.measureText(element.placeholder).width > room + SLACK)
      report({ element, text: element.placeholder }, 'is cut off by its field');
  }
  return [...faults];
}

/** Runs in the page. Text that is still in the pseudo-locale. A floating label is gone within a second, and the loading screen nearly so. */
function staleText() {
  const PASSING = '.floating-label, #loading, [translate=no]';
  // No real language of the game has these letters.
  const PSEUDO = /[ēţĺōũĩŕƥĥḿàď]{2}|[ēţĺōũĩŕƥĥḿď]/;
  return [...document.body.querySelectorAll('*')]
    .filter((element) => element.checkVisibility() && !element.closest(PASSING))
    .flatMap((element) =>
      [...element.childNodes]
        .map((node) => node.data)
        .concat(element.ariaLabel, element.title, element.placeholder)
        .filter((text) => PSEUDO.test(text ?? ''))
        .map(
          (text) =>
            `“${text.slice(0, 50)}” in <${element.localName} class="${element.getAttribute('class')}"> stays in the old language`,
        ),
    );
}

/** Runs in the page. Changes the setting as another tab would, and waits until the page has followed. */
async function switchLanguage({ language, whole }) {
  const key = 'birdie.settings';
  const stored = JSON.parse(localStorage.getItem(key)) ?? { version: 1, data: {} };
  localStorage.setItem(key, JSON.stringify({ ...stored, data: { ...stored.data, language } }));
  dispatchEvent(new StorageEvent('storage', { key }));
  const lang = language === 'pseudo' ? 'en-XA' : language;
  while (document.documentElement.lang !== lang) await new Promise((resolve) => setTimeout(resolve));
  // Some text is written in the game's frame. A pause draws few, so it is spared them unless the `whole`
  // page is to be read, or the tuning panel shows.
  const { frames, paused } = birdie.status();
  const needsFrame = document.querySelector(
    paused && !whole ? '[data-side-panel]:not([hidden])' : '#overlay > main',
  );
  do await new Promise(requestAnimationFrame);
  while (needsFrame && birdie.status().frames === frames);
}

/** Runs in the page. The game takes its time from `performance.now`, so fixing that stops play while frames go on. */
function holdClock(held) {
  window.runningClock ??= performance.now.bind(performance);
  window.holds = (window.holds ?? 0) + (held ? 1 : -1);
  const time = performance.now();
  performance.now = holds > 0 ? () => time : runningClock;
}

/** Stops play for as long as `work` takes, so that a slow machine's plane flies no further than a quick one's. */
export async function withClockHeld(page, work) {
  await page.evaluate(holdClock, true);
  const result = await work();
  await page.evaluate(holdClock, false);
  return result;
}

/** Runs in the page. Whether the screen has words, digits aside, that no earlier stop had. */
function showsNewText() {
  window.textsSeen ??= new Set();
  const before = textsSeen.size;
  const top = [...document.querySelectorAll('dialog.modal[open]')].at(-1);
  const { screen } = birdie.status();
  for (const part of [top ?? document.body, document.querySelector('[data-side-panel]:not([hidden])')]) {
    // biome-ignore lint/performance/useDomNodeTextContent: only the text that shows counts.
    const lines = part?.innerText.split('\n') ?? [];
    for (const line of lines) textsSeen.add(`${screen} ${line.replace(/\d+/g, '')}`);
  }
  return textsSeen.size > before;
}

async function faultsInEachLanguage(page) {
  const faults = [];
  for (const size of SIZES) {
    await page.setViewportSize(size);
    for (const language of CHECKED) {
      const whole = size === SIZES[0] && language === CHECKED[0];
      await page.evaluate(switchLanguage, { language, whole });
      if (whole) faults.push(...(await page.evaluate(staleText)));
      const found = await page.evaluate(misfitText);
      if (SHOTS && found.length > 0)
        await page.screenshot({ path: `${SHOTS}/${language}-${size.width}-${Date.now()}.png` });
      faults.push(...found.map((fault) => `${language}, ${size.width}×${size.height}: ${fault}`));
    }
  }
  await page.evaluate(switchLanguage, { language: 'pseudo', whole: true });
  return faults;
}

/** What is wrong with the text on the present screen, in each language and at each size. It starts and ends in `pseudo`. */
export async function checkText(page) {
  return (await page.evaluate(showsNewText)) ? withClockHeld(page, () => faultsInEachLanguage(page)) : [];
}
