import { SKILLS } from '#sim/flyer/index.ts';
import { loadRapier } from '#sim/physics/rapier.ts';
import { botSortie } from '#sim/sortie/pilot/fighter.ts';
import { FIGHT_EFFECTS, FIGHT_JINGLES, SHOT_SOUNDS } from '#sortie/sound/effects.ts';
import { crowd } from '../bench/crowd.ts';
import { expect, test } from './game.ts';
import { balance, cut, level, loadSound, peak, record, roughness } from './sound-studio.ts';

test.beforeEach(({ page }) => loadSound(page));

const TICKS_A_FRAME = 3;
const FRAME_SECONDS = TICKS_A_FRAME / 60;
const UNHEARD = new Set(['was', 'push', 'post', 'hurt', 'velocity', 'charge']);
const WARNINGS = ['windUp', 'ouch', 'ram', 'chill', 'orb', 'shell', 'sting', 'seeker', 'arrived', 'enraged'];

/** What the sound reads of each tick of a real fight, which may be topped up to a crowd. */
async function fought(seconds, enemies, shots) {
  const loadout = { gun: 'sparker', pods: 'swarm', bay: 'melon', leftDrone: 'gunner', rightDrone: 'scout' };
  const start = { setup: { seed: 'crowd', loadout }, tuning: { enemyDamage: 0.05 } };
  const match = botSortie(await loadRapier(), start, SKILLS.ace);
  const sortie = match.sim;
  const ticks = Array.from({ length: (2 + seconds) * 60 }, () => {
    match.step();
    crowd(sortie, enemies, shots);
    const heard = { ship: sortie.battle.ship, events: sortie.events, flown: sortie.flight.events };
    return JSON.parse(JSON.stringify(heard, (key, value) => (UNHEARD.has(key) ? undefined : value)));
  });
  sortie.dispose();
  return ticks.slice(2 * 60);
}

/** Plays ticks from 0.2 s on. `flying` adds the engine and the music, and `plain` makes every layer a low sine. */
function hear(page, seconds, given) {
  return record(
    page,
    { seconds, frameSeconds: FRAME_SECONDS, given: { ...given, each: TICKS_A_FRAME } },
    (sound, mixer, { ticks, each, flying, plain }) => {
      const fight = new sound.SortieSound(mixer);
      const planes = [sound.createPlane(0, 0, 30)];
      const play = mixer.play.bind(mixer);
      const low = ({ gain, delay, attack, hold, decay }) => ({
        hz: 100,
        gain: gain / 4,
        delay,
        attack,
        hold,
        decay,
      });
      if (plain) mixer.play = (patch, ...rest) => play(patch.map(low), ...rest);
      return (frame) => {
        if (flying) fight.flyer.update(planes);
        for (const { ship, events, flown = [] } of frame < 4 ? [] : ticks.splice(0, each)) {
          for (const event of events) if (event.body?.id === ship.id) event.body = ship;
          fight.hear({ battle: { ship }, events, flight: { tick: 1, events: flown } });
        }
      };
    },
  );
}

/** The level of the loudest twentieth of a second. */
function loudest(recording, from, to) {
  const starts = Array.from({ length: Math.floor((to - from) * 40) - 1 }, (_, step) => from + step / 40);
  return Math.max(...starts.map((start) => level(cut(recording, start, start + 0.05))));
}

test('every sound of a fight is heard over the engine and the music, and warnings most of all', async ({
  page,
}) => {
  let end = 0.3;
  const turns = Object.entries({ ...SHOT_SOUNDS, ...FIGHT_EFFECTS, ...FIGHT_JINGLES }).map(
    ([name, patch]) => {
      const at = end;
      end += 0.15 + Math.max(...patch.map(({ delay = 0, hold = 0, decay }) => delay + hold + decay));
      return { name, patch, at, until: end };
    },
  );
  const all = await record(
    page,
    { seconds: end, frameSeconds: 0.5, given: turns },
    (_, mixer, turns) => (frame) => {
      for (const { patch, at } of turns) if (Math.floor(at * 2 - 0.1) === frame) mixer.play(patch, { at });
    },
  );
  const flight = level(cut(await hear(page, 2, { ticks: [], flying: true }), 1, 2));
  for (const { name, at, until } of turns) {
    expect.soft(peak(cut(all, at, until)), name).toBeGreaterThan(0.05);
    expect.soft(loudest(all, at, until) - flight, name).toBeGreaterThan(WARNINGS.includes(name) ? -3 : -12);
  }
});

test('a crowded fight neither clips nor clicks, and a hit on the plane stands out of it', async ({
  page,
}) => {
  const ticks = await fought(2, 50, 500);
  const whole = await hear(page, 2.2, { ticks, flying: true });
  expect(level(whole)).toBeGreaterThan(-22);
  expect(peak(whole), 'under the knee of the soft clipper').toBeLessThan(0.8);
  // Noise and high tones would hide a jump in the wave.
  const plain = await hear(page, 2.2, { ticks, plain: true });
  expect(peak(plain)).toBeGreaterThan(0.1);
  expect(roughness(plain)).toBeLessThan(0.02);

  const unhurt = ticks.map((tick) => ({
    ...tick,
    events: tick.events.filter(({ body }) => body?.id !== tick.ship.id),
  }));
  const { ship, events } = unhurt[60];
  events.push({ type: 'hurt', body: ship, at: ship.at });
  const hit = await hear(page, 1.5, { ticks: unhurt });
  expect(loudest(hit, 1.2, 1.35)).toBeGreaterThan(level(cut(hit, 0.5, 1.2)) + 3);
});

test('an enemy is heard on its own side', async ({ page }) => {
  const ship = { id: 1, at: { x: 0, y: 0, z: 0 }, health: { hull: 100, most: 100 } };
  const windUp = (x) => ({ ship, events: [{ type: 'windUp', enemy: { at: { x, y: 0, z: 30 } } }] });
  const both = await hear(page, 1.8, {
    ticks: [windUp(-12), ...Array(47).fill({ ship, events: [] }), windUp(12)],
  });
  expect(balance(cut(both, 0.2, 0.8))).toBeLessThan(-6);
  expect(balance(cut(both, 1, 1.6))).toBeGreaterThan(6);
});
