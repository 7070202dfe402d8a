import { readFileSync } from 'node:fs';
import { nextInteger, nextUnit, pick, seededRandom } from '#sim/core/random.ts';
import { presetOf } from '#tuning/dials.ts';
import { tuningAddress } from '#tuning/link.ts';
import { until } from './game.ts';
import { BUTTONS } from './gamepad.ts';
import { noticeCards } from './hands.ts';
import { panelOf } from './panel.ts';

function shared(name) {
  const link = readFileSync(new URL(`../fixtures/version-1/${name}.link`, import.meta.url), 'utf8');
  return link.slice(link.indexOf('#')).trim();
}

export const SHARED_TUNING = tuningAddress({
  preset: presetOf('Light', { golf: { gravity: 4 } }),
  place: '#/golf/meadow/1',
});

/** A stop is an address, and the steps to take there before the random input starts. These are the screens. */
export const SCREEN_STOPS = [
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
  '#/room/new',
  '#/benchmark',
  SHARED_TUNING,
  ...['course', 'round', 'flight', 'sortie'].map(shared),
].map((address) => [address]);

/** Random input may have folded the whole panel. */
async function unfoldedPanel(page) {
  const panel = panelOf(page);
  const title = panel.root.locator('> .lil-title');
  if ((await title.getAttribute('aria-expanded')) === 'false') await title.dispatchEvent('click');
  return panel;
}

async function showInstruments(page) {
  const panel = await unfoldedPanel(page);
  for (const name of ['Arrows', 'Plots', 'Show the fan']) await panel.set(name, true);
  await panel.search('');
}

async function pickSurface(page) {
  const panel = await unfoldedPanel(page);
  await panel.search('Pick a surface');
  await panel.button('Pick a surface').click();
  await panel.search('');
}

function flyOn(page) {
  return until(page, (now) => now.distance > 60);
}

/** What lies a few presses deep, where chance would seldom lead. */
export const DEEPER_STOPS = [
  ['#/room'],
  ['#/golf/castle/3?mode=practice&chips=1'],
  ['#/golf/temple/2?players=3&format=skins&surprises=1'],
  ['#/flyer/monkey?mode=calm'],
  ['#/golf/classic/1?mode=dash'],
  ['#/', 'Settings', 'Language'],
  ['#/', 'Settings', 'Language', 'Русский', 'Готово?'],
  ['#/', 'Settings', 'Language', '日本語', '完了?'],
  ['#/', 'Settings', 'Comfort'],
  ['#/', 'Settings', 'Save'],
  ['#/today', 'Previous month'],
  ['#/golf', 'Achievements'],
  ['#/golf', '\\d player', 'Ball of player 1'],
  ['#/flyer/deep?mode=journey', 'Logbook'],
  ['#/flyer/deeper?mode=journey', 'Planes'],
  ['#/flyer/deepest?mode=journey', 'Take off', 'Pause', 'End flight'],
  ['#/flyer?mode=daily', 'Leaderboard'],
  ['#/flyer/home?mode=sortie', 'Take off', flyOn, 'Pause', 'Head home'],
  ['#/flyer/film?mode=calm', 'Take off', flyOn, 'Pause', 'Save clip'],
  ['#/hangar', 'Garden'],
  ['#/editor', 'Course and holes', 'Add a hole', 'Draw your own'],
  ['#/editor', 'Draw'],
  ['#/editor', 'Sculpt'],
  ['#/editor', 'Course and holes', 'My courses'],
  ['#/golf/harbour/4?mode=practice', 'Pause', 'Tuning panel', showInstruments],
  ['#/golf/meadow/4?mode=practice', 'Pause', 'Tuning panel', pickSurface],
  ['#/golf/aurora/4?mode=practice', 'Pause', 'Photo mode'],
  ['#/room/new?play=turns', 'Start'],
  ['#/room/new?play=race', 'Start'],
  ['#/room/new?play=together&holes=1&seconds=10', 'Start', 'Rematch?'],
  ['#/room/new?play=race&seconds=5', 'Start', 'Rematch?'],
  ['#/benchmark', 'Stop'],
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
  return takingInput(page);
}

function takingInput(page) {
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

/** Changes the stored settings, as another tab would. */
export function overrideSettings(page, changes) {
  return page.evaluate((changes) => {
    const key = 'birdie.settings';
    const stored = JSON.parse(localStorage.getItem(key));
    if (!stored) return;
    Object.assign(stored.data, changes);
    localStorage.setItem(key, JSON.stringify(stored));
    dispatchEvent(new StorageEvent('storage', { key }));
  }, changes);
}

/** A step is a function, or the start of a button's name. A name that ends in `?` is only waited for. */
async function takeStep(page, step) {
  if (typeof step === 'function') return step(page);
  const button = page.getByRole('button', { name: new RegExp(`^${step.replace('?', '')}`) }).last();
  await button.waitFor({ timeout: 45_000 });
  await takingInput(page);
  await noticeCards(page);
  if (!step.endsWith('?')) await button.dispatchEvent('click');
}

/** Returns whether every step could be taken. */
async function goToStop(page, [address, ...steps]) {
  if (steps.length > 0) {
    // Random input may have chosen another language, or have come here already and opened anything.
    await overrideSettings(page, { language: '' });
    await visit(page, '#/room');
    // A screen that was left paused is still there while the next one loads.
    await until(page, (now) => now.ready);
    // The tuning panel outlasts a screen, and may cover its buttons.
    const close = page.getByRole('button', { name: 'Close panel' });
    if (await close.isVisible()) await close.dispatchEvent('click');
  }
  await visit(page, address);
  try {
    for (const step of steps) await takeStep(page, step);
    return true;
  } catch (error) {
    console.warn(address, error.message, await page.evaluate(() => document.body.textContent));
    return false;
  }
}

/** No real file dialog opens while this listens. One that is left waiting would keep its screen in memory. */
async function cancelChooser(chooser) {
  await chooser.element().dispatchEvent('cancel');
  await chooser.element().dispose();
}

/**
 * Seeded random keys, clicks, drags and gamepad input, spread evenly over the stops.
 * Returns the stops that it reached, and the name of the screen that took each action.
 */
export async function monkey(page, pad, seed, actions, stops = SCREEN_STOPS) {
  const random = seededRandom(seed);
  const { width, height } = page.viewportSize();
  const spot = () => [nextInteger(random, 0, width - 1), nextInteger(random, 0, height - 1)];
  const button = () => ({ button: pick(random, ['left', 'left', 'right']) });
  const pressAnyButton = (share) => {
    const scope = [...document.querySelectorAll('dialog:modal')].at(-1) ?? document;
    const buttons = [...scope.querySelectorAll(':is(#overlay, [data-side-panel]) button:enabled')].filter(
      (one) => one.checkVisibility() && !one.closest('[inert]'),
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
  page.off('filechooser', cancelChooser).on('filechooser', cancelChooser);
  const letGo = async () => {
    for (const key of KEYS) await page.keyboard.up(key);
    await pad.lean(0, 0);
  };
  const stint = Math.min(100, Math.floor(actions / stops.length));
  const reached = new Set();
  const screens = [];
  for (let done = 0; done < actions; done++) {
    if (done % stint === 0) {
      const stop = stops[(done / stint) % stops.length];
      if (stop.length > 1) await letGo();
      if (await goToStop(page, stop)) reached.add(stop);
    }
    screens.push((await until(page, () => !document.querySelector('#loading.shown'))).screen);
    await pick(random, moves)();
  }
  await letGo();
  return { reached, screens };
}
