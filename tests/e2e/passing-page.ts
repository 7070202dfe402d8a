// Runs in the page. It shows what play brings only for a moment, or after minutes: banners, a fork and a chest.
import { Flag } from 'lucide-preact';
import { h, render } from 'preact';
import { FLIGHT_GOALS, flightGoalText } from '#flyer/career/goals.ts';
import { LANDMARK_ENTRIES } from '#flyer/hud/journey/landmarks.ts';
import { ForkChoice } from '#flyer/hud/journey/panel.tsx';
import { FLIGHT_WORLD_NAMES, warningText } from '#flyer/text/flight.ts';
import { GOLF_ACHIEVEMENTS, prizeName } from '#golf/play/progress/achievements.ts';
import { scoreName } from '#golf/play/scores.ts';
import { SURPRISE_TEXT } from '#golf/text/party.ts';
import { i18n } from '#i18n/i18n.ts';
import { unpackMessages } from '#i18n/pack.ts';
import { ChestDialog } from '#sortie/hud/chest.tsx';
import { fightBanner } from '#sortie/hud/news.ts';
import { BOSS_NAMES, DEPOSIT_HINTS, DRONE_NEWS } from '#sortie/text/battle.ts';
import { ITEM_TEXT, itemName, UPGRADE_TEXT } from '#sortie/text/items.ts';
import { Banner } from '#ui/banner.tsx';
import { wordBanner } from '#ui/banner-queue.ts';
import { goalToast } from '#ui/goals.tsx';
import { Hint, Prompt } from '#ui/hint.tsx';

const VALUES = { points: 12_345, multiplier: '×2.5', count: 12 };
const { keys, values } = Object;

/** An id that the catalogue has lost stays in English, which fails the walk. */
const say = (message, more = {}) => i18n._(message.id ?? message, { ...VALUES, ...more });
const strip = (text, detail) => ({ icon: Flag, text, detail });
const toast = (name, detail) =>
  wordBanner(
    goalToast(
      () => name,
      () => detail,
    ),
  );
const headline = (text, tone) => ({ look: 'headline', text, tone });

/** By the selector of the place where they show. */
const BANNERS = {
  '.banners.upper-middle': () => [
    ...[1, 2, 3, 4, 5].map((strokes) => headline(say('{score}!', { score: scoreName(strokes, 6) }), 'great')),
    ...[3, 4, 5, 6, 9].map((strokes) => headline(scoreName(strokes, 3))),
    ...['Lost ball', 'Picked up', 'Stroke limit', 'Your turn', 'Time’s up!'].map((id) =>
      headline(say(id), 'plain'),
    ),
    ...values(SURPRISE_TEXT).map(({ name, description }) => strip(say(name), say(description))),
  ],
  '.banners.top-right': () =>
    GOLF_ACHIEVEMENTS.map(({ name, prize }) =>
      toast(name, say('Unlocked: {prize}', { prize: prizeName(prize) })),
    ),
  '.fly-banners': () => [
    ...[
      ...values(FLIGHT_WORLD_NAMES).map((world) => world.headline),
      'New best score',
      'Furthest yet',
      'Banked {points}',
      'Gate skipped: now {multiplier}',
      'Missed a ring: −{points, number}',
      'Hit something: −{points, number}',
      'Out of fuel: −{points, number}',
      'Never banked: −{points, number}',
      'Slipstream: free boost',
      'Thermal: lift and fuel',
      'Waterfall: pull up',
      'Lightning ahead',
      'Avalanche! Climb or boost',
    ].map((message) => strip(say(message))),
    ...['flock', 'balloon', 'blimp', 'biplane', 'rotor', 'wreckingBall', 'train'].map((kind) =>
      strip(warningText({ prop: { kind } })),
    ),
    ...FLIGHT_GOALS.map((goal) => strip(say('Done: {goal}', { goal: flightGoalText(goal) }))),
    ...values(LANDMARK_ENTRIES).map(({ name }) => toast(say(name), say('New in your logbook'))),
  ],
  '.sortie-banners': () => [
    ...keys(BOSS_NAMES).flatMap((kind) =>
      ['arrived', 'cracked', 'enraged', 'escaped', 'beaten'].map((news) =>
        wordBanner(fightBanner({ type: 'boss', enemy: { kind }, news })),
      ),
    ),
    ...[
      ...[...values(DRONE_NEWS), ...values(DEPOSIT_HINTS)].flatMap(values),
      'Fly out of the beam!',
      'Frozen: slow to fly and fire',
      'Out of energy',
      'In line: fire!',
      'Fly into the gold hoops',
    ].map((message) => strip(say(message))),
  ],
  '.hangar-message': () =>
    keys(ITEM_TEXT).flatMap((id) =>
      ['{item} is built, and in your hold.', '{count, number} × {item} went to your hold.'].map(
        (message) => ({
          text: say(message, { item: itemName(id) }),
        }),
      ),
    ),
};

/**
 * Renders each item of `content()` in a host of its own, and gives the function that removes them all.
 * This script has its own copy of Lingui, so it follows the page's language.
 */
async function keepShown(languages, newHost, content) {
  const packs = {};
  for (const code of [...languages, 'pseudo'].filter((each) => each !== 'en'))
    packs[code] = await (await fetch(`languages/${code}.json`)).json();
  const hosts = [];
  const draw = () => {
    const locale = document.documentElement.lang.replace('en-XA', 'pseudo');
    const pack = packs[locale];
    i18n.loadAndActivate({ locale, locales: pack?.formats, messages: pack ? unpackMessages(pack) : {} });
    for (const [at, item] of content().entries()) {
      hosts[at] ??= newHost();
      render(item, hosts[at]);
    }
  };
  const observer = new MutationObserver(draw);
  observer.observe(document.documentElement, { attributeFilter: ['lang'] });
  draw();
  return () => {
    observer.disconnect();
    for (const host of hosts) {
      render(null, host);
      host.remove();
    }
  };
}

/** Each banner stands alone in a copy of its place, and the copies lie over each other. */
export function showBanners(selector, languages) {
  const place = document.querySelector(selector);
  return keepShown(
    languages,
    () => place.parentElement.appendChild(place.cloneNode()),
    () => BANNERS[selector]().map((banner) => h(Banner, banner)),
  );
}

/** The fork with the most words, over the longest lesson in place of the present one. */
export function showFork(languages) {
  const hud = document.querySelector('.fly-hud');
  const readouts = { fork: { value: { worlds: ['city', 'city'], highSide: 1 } }, side: { value: 1 } };
  const lesson = () => h(Prompt, { icon: Flag }, say('Follow gold rings: skimming multiplies'));
  return keepShown(
    languages,
    () => hud.parentElement.appendChild(Object.assign(hud.cloneNode(), { ariaLabel: null })),
    () => [
      [
        h('style', {}, '.fly-lesson:not(.longest) { display: none }'),
        h(ForkChoice, { readouts }),
        h(Hint, { class: 'fly-lesson longest', done: true }, lesson()),
      ],
    ],
  );
}

/** A chest with every upgrade, three to a row as in play. */
export function showChest(languages) {
  return keepShown(
    languages,
    () => document.querySelector('.fly').appendChild(document.createElement('div')),
    () => [h(ChestDialog, { offer: keys(UPGRADE_TEXT), showKeys: true, choose() {} })],
  );
}
