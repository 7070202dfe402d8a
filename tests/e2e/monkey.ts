import { readFileSync } from 'node:fs';
import { nextInteger, nextUnit, pick, seededRandom } from '#sim/core/random.ts';
import { until } from './game.ts';
import { BUTTONS } from './gamepad.ts';

function shared(name) {
  const link = readFileSync(new URL(`../fixtures/version-1/${name}.link`, import.meta.url), 'utf8');
  return link.slice(link.indexOf('#')).trim();
}

const ADDRESSES = [
  '#/',
  '#/today',
  '#/golf',
  '#/golf/meadow/6',
  '#/golf/range/9?players=2',
  '#/golf/meadow/2?mode=practice',
  '#/flyer/monkey',
  '#/flyer/monkey?mode=journey',
  '#/flyer/monkey?mode=versus',
  '#/flyer/monkey?mode=sortie',
  '#/hangar',
  '#/editor',
  '#/open',
  ...['course', 'round', 'flight', 'sortie'].map(shared),
];
const KEYS = [
  ...'Space Space Space Enter Escape Tab Backspace Delete Backquote ShiftLeft'.split(' '),
  ...['Left', 'Right', 'Up', 'Down'].map((way) => `Arrow${way}`),
  ...[...'WASDQERFVCIUHNMPXZ'].map((letter) => `Key${letter}`),
  ...[1, 2, 3].map((digit) => `Digit${digit}`),
];

const LEANS = [
  [0, 0],
  [0, 0],
  [1, 0],
  [-1, 0],
  [0, 1],
  [-0.6, -0.6],
];

export async function visit(page, hash) {
  await page.evaluate(
    (address) =>
      new Promise((resolve) => {
        if (location.hash === address) return resolve();
        addEventListener('hashchange', () => resolve(), { once: true });
        location.assign(address);
      }),
    hash,
  );
  // An open tuning panel may have frozen time, and with it a hole's fly-over.
  return until(
    page,
    (now) =>
      now.ready ||
      now.paused ||
      (now.scene === 'flyover' &&
        document.querySelector('[data-side-panel]:not([hidden])') &&
        !document.querySelector('#loading.shown')),
  );
}

/** Seeded random keys, clicks, drags and gamepad input, spread evenly over every screen. */
export async function monkey(page, pad, seed, actions) {
  const random = seededRandom(seed);
  const { width, height } = page.viewportSize();
  const spot = () => [nextInteger(random, 0, width - 1), nextInteger(random, 0, height - 1)];
  const button = () => ({ button: pick(random, ['left', 'left', 'right']) });
  const pressAnyButton = (share) => {
    const buttons = [...document.querySelectorAll('#overlay button:enabled')].filter(
      (one) => !one.closest('[inert]'),
    );
    buttons[Math.floor(share * buttons.length)]?.click();
  };
  const moves = [
    () => page.keyboard.press(pick(random, KEYS)),
    () => page.keyboard.press(pick(random, KEYS)),
    () => page.keyboard.press('Space'),
    () => page.keyboard[pick(random, ['down', 'up'])](pick(random, KEYS)),
    () => page.mouse.move(...spot()),
    () => page.mouse.click(...spot(), button()),
    () => page.mouse[pick(random, ['down', 'up'])](button()),
    () => page.mouse.wheel(0, nextInteger(random, -400, 400)),
    () => page.evaluate(pressAnyButton, nextUnit(random)),
    () => pad.press(pick(random, BUTTONS)),
    () => pad.lean(...pick(random, LEANS)),
  ];
  // With a listener, no real file dialog opens.
  page.on('filechooser', () => {});
  const stint = Math.min(100, Math.ceil(actions / ADDRESSES.length));
  for (let done = 0; done < actions; done++) {
    if (done % stint === 0) await visit(page, ADDRESSES[(done / stint) % ADDRESSES.length]);
    await until(page, () => !document.querySelector('#loading.shown'));
    await pick(random, moves)();
  }
  for (const key of KEYS) await page.keyboard.up(key);
  await pad.lean(0, 0);
}
