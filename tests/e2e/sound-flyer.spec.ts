import { expect, test } from './game.ts';
import { balance, brightness, cut, level, loadSound, peak, powerAt, record } from './sound-studio.ts';

test.beforeEach(({ page }) => loadSound(page));

/** A plane in the given state, with the music off and the events at 1.2 s. `muted` silences the engine too. */
function fly(page, given, seconds = 2.2) {
  return record(
    page,
    { seconds, given },
    (sound, mixer, { plane, events = [], waiting, muted, burn = 0 }) => {
      const flyer = new sound.FlyerSound(mixer);
      const planes = [{ ...sound.createPlane(0, 0, 30), ...plane }];
      mixer.setVolumes({ music: 0 });
      return (frame) => {
        mixer.graph.ambience.disconnect();
        if (muted) mixer.graph.loops.disconnect();
        planes[0].fuel -= burn;
        flyer.update(planes, waiting);
        if (frame === 12) flyer.hear(events.map((event) => ({ player: 0, ...event })));
      };
    },
  );
}

test('the engine follows speed, boost and glide, and stops at the end', async ({ page }) => {
  const steady = async (given) => cut(await fly(page, given), 1.2, 2.2);
  const cruise = await steady({});
  const glide = await steady({ plane: { phase: { name: 'gliding' } } });
  const motor = (recording) =>
    [48, 49, 50, 51, 52, 53].reduce((sum, note) => sum + powerAt(recording, note), 0);
  expect(level(cruise)).toBeGreaterThan(-33);
  expect(brightness(await steady({ waiting: true }))).toBeLessThan(brightness(cruise) / 2);
  expect(brightness(await steady({ plane: { speed: 48 } }))).toBeGreaterThan(brightness(cruise) * 1.3);
  expect(level(await steady({ plane: { boosting: true } }))).toBeGreaterThan(level(cruise) + 3);
  expect(motor(glide)).toBeLessThan(motor(cruise) / 50);
  expect(level(glide), 'the wind remains').toBeGreaterThan(-40);
  expect(peak(await steady({ plane: { phase: { name: 'over' } } }))).toBe(0);
});

test('ring chimes climb the scale with the streak', async ({ page }) => {
  const notes = Array.from({ length: 24 }, (_, step) => 68 + step);
  const heard = [];
  for (const streak of [1, 2, 3, 4, 5, 6]) {
    const ring = await fly(page, { events: [{ type: 'ring', ring: { offset: 0 }, band: 'edge', streak }] });
    const powers = notes.map((note) => powerAt(cut(ring, 1.2, 1.7), note));
    heard.push(notes[powers.indexOf(Math.max(...powers))]);
  }
  expect(heard).toEqual([72, 74, 76, 79, 81, 84]);
});

test('the alarm repeats only while a low tank drains', async ({ page }) => {
  const draining = await fly(page, { muted: true, plane: { fuel: 0.34 }, burn: 1 / 150 });
  expect(peak(cut(draining, 0, 0.45))).toBe(0);
  expect(peak(cut(draining, 0.45, 1))).toBeGreaterThan(0.1);
  expect(peak(cut(draining, 1.35, 2))).toBeGreaterThan(0.1);
  expect(peak(cut(await fly(page, { muted: true, plane: { fuel: 0.2 } }), 1, 2.2))).toBeLessThan(0.002);
});

test('every event is heard, on its own side, and a crash is the loudest', async ({ page }) => {
  const hear = (event) => fly(page, { muted: true, events: [event] });
  const crash = await hear({ type: 'over', ending: { outcome: 'crashed' } });
  expect(peak(crash)).toBeLessThan(0.96);
  for (const event of [
    ...['nearMiss', 'shieldHit', 'glide', 'rescued', 'level', 'powerEnd'].map((type) => ({ type, side: 0 })),
    ...['star', 'fuel', 'shield', 'new'].map((kind) => ({ type: 'pickup', pickup: { kind, offset: 0 } })),
    { type: 'boost', on: true },
    { type: 'over', ending: { outcome: 'finished' } },
  ]) {
    const recording = await hear(event);
    expect(peak(recording), JSON.stringify(event)).toBeGreaterThan(0.1);
    expect(level(recording), JSON.stringify(event)).toBeLessThan(level(crash));
  }
  for (const fromTheLeft of [
    { type: 'nearMiss', side: -1 },
    { type: 'roll', direction: -1 },
    { type: 'missedRing', ring: { offset: -9 }, lostStreak: 3 },
    { type: 'warning', warning: { hazard: 'mover', prop: { offset: -9 } } },
    { type: 'warning', warning: { hazard: 'gust', gust: { push: 0.2 } } },
  ]) {
    expect(balance(await hear(fromTheLeft)), JSON.stringify(fromTheLeft)).toBeLessThan(-6);
  }
});

test('a crowd of hazards gets one warning', async ({ page }) => {
  const warn = (...distances) =>
    fly(page, {
      muted: true,
      events: distances.map((distance) => ({
        type: 'warning',
        warning: { hazard: 'mover', distance, prop: { offset: 0 } },
      })),
    });
  expect(level(await warn(500, 505, 530))).toBeCloseTo(level(await warn(500)));
});
