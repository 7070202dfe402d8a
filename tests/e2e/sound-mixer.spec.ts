import { noteOf } from '#platform/audio/music/scale.ts';
import { expect, test } from './game.ts';
import { cut, level, loadSound, peak, powerAt, record, roughness } from './sound-studio.ts';

test.beforeEach(({ page }) => loadSound(page));

test('every world has music in its key, over a quieter ambience', async ({ page }) => {
  const keys = await page.evaluate(() =>
    Object.entries(sound.SOUNDSCAPES).map(([world, { piece }]) => [world, piece.key]),
  );
  expect(keys).toHaveLength(12);
  for (const [world, key] of keys) {
    const play = (seconds, volumes) =>
      record(page, { seconds, frameSeconds: 0.5, given: { world, volumes } }, (sound, mixer, given) => {
        mixer.setVolumes(given.volumes);
        mixer.playSoundscape(sound.SOUNDSCAPES[given.world]);
      });
    const music = await play(8, { effects: 0 });
    const ambience = await play(4, { music: 0 });
    const scale = [0, 1, 2, 3, 4, 5, 6].map((degree) => noteOf(key, degree) % 12);
    const power = { inKey: 0, outside: 0 };
    for (let note = 60; note < 96; note++)
      power[scale.includes(note % 12) ? 'inKey' : 'outside'] += powerAt(music, note);
    expect(power.outside / power.inKey, world).toBeLessThan(0.03);
    expect(level(music), world).toBeGreaterThan(-30);
    expect(peak(music), world).toBeLessThan(0.6);
    expect(level(ambience), world).toBeGreaterThan(-50);
    expect(level(ambience), world).toBeLessThan(level(music) - 8);
  }
});

test('slow frames give the same music as fast ones, and a stall gives no burst', async ({ page }) => {
  const play = (frameSeconds) =>
    record(page, { seconds: 5, frameSeconds }, (sound, mixer) => {
      mixer.setVolumes({ effects: 0 });
      mixer.playSoundscape(sound.SOUNDSCAPES.harbour);
    });
  const [fast, slow, stalled] = [await play(1 / 60), await play(0.9), await play(3)];
  const apart = (side) => fast[side].map((sample, index) => sample - slow[side][index]);
  expect(peak({ left: apart('left'), right: apart('right') })).toBeLessThan(0.001);
  expect(peak(stalled)).toBeLessThan(peak(fast) * 1.1);
  expect(level(cut(stalled, 3.6, 4.2))).toBeCloseTo(level(cut(fast, 3.6, 4.2)), 0);
});

test('every effect is heard and ends, and all of them at once do not clip', async ({ page }) => {
  const groups = [
    'UI_SOUNDS',
    'IMPACT_SOUNDS',
    'MECHANISM_SOUNDS',
    'PIECE_SOUNDS',
    'GOLF_JINGLES',
    'FLYER_JINGLES',
    'FLYER_EFFECTS',
    'JOURNEY_JINGLES',
    'JOURNEY_EFFECTS',
  ];
  const names = await page.evaluate((groups) => groups.flatMap((group) => Object.keys(sound[group])), groups);
  for (const [index, name] of names.entries()) {
    const alone = await record(
      page,
      { seconds: 1.2, frameSeconds: 0.3, given: { groups, index } },
      (sound, mixer, given) => (frame) => {
        if (frame === 1)
          mixer.play(given.groups.flatMap((group) => Object.values(sound[group]))[given.index]);
      },
    );
    expect(peak(alone), name).toBeGreaterThan(0.05);
  }
  const together = await record(page, { seconds: 6, given: groups }, (sound, mixer, groups) => (frame) => {
    const patches = groups.flatMap((group) => Object.values(sound[group]));
    if (frame === 3) for (const patch of patches) mixer.play(patch, { gain: 2 });
  });
  expect(level(cut(together, 0.3, 0.8))).toBeGreaterThan(-12);
  expect(peak(together)).toBeLessThan(0.96);
  expect(peak(cut(together, 5.8, 6))).toBeLessThan(0.001);
});

test('notes and loops start, change and end without a click', async ({ page }) => {
  const play = (abruptly) =>
    record(page, { seconds: 4.5, given: abruptly }, (sound, mixer, abruptly) => {
      const loop = new sound.SoundLoop(mixer, { wave: 'sine', tremolo: 0.3, smoothingSeconds: 0.03 });
      const steps = {
        3: () => mixer.play([{ hz: 210, gain: 0.3, decay: 0.1 }]),
        8: () => mixer.setPaused(true),
        10: () => mixer.setPaused(false),
        13: () =>
          abruptly ? mixer.graph.master.gain.setValueAtTime(0, 1.301) : mixer.setVolumes({ master: 0 }),
        15: () => mixer.setVolumes({ master: 1 }),
        18: () => loop.stop(),
      };
      return (frame) => {
        steps[frame]?.();
        const setting = { gain: 0.3, hz: frame < 16 ? 110 : 170, cutoff: 900, tremoloHz: 5, pan: frame % 2 };
        if ((frame > 5 && frame < 18) || frame === 22) loop.set(setting);
      };
    });
  const smooth = await play(false);
  // The corner at the top of the shortest attack, 64 samples long, can measure up to 2 × 0.32 / 64.
  expect(roughness(cut(smooth, 0, 0.35))).toBeLessThan(0.01);
  expect(roughness(cut(smooth, 0.35, 4.5))).toBeLessThan(0.002);
  expect(roughness(await play(true)), 'the measure finds a real click').toBeGreaterThan(0.02);
  expect(level(cut(smooth, 4.3, 4.5)), 'a loop that is not updated fades').toBeLessThan(
    level(cut(smooth, 3, 3.5)) - 30,
  );
});

test('each volume turns down its own sounds, and a pause or a fanfare the music', async ({ page }) => {
  const play = async (change) => {
    const recording = await record(
      page,
      { seconds: 2, given: change },
      (sound, mixer, { volumes, paused, duck }) => {
        const loop = new sound.SoundLoop(mixer, { wave: 'sine', tremolo: 0, smoothingSeconds: 0.03 });
        mixer.setVolumes({ master: 1, music: 1, effects: 1 });
        return (frame) => {
          loop.set({ gain: 0.1, hz: 220, cutoff: 9000, tremoloHz: 1, pan: 0 });
          if (frame !== 1) return;
          sound.playPatch(mixer.graph, mixer.graph.music, [{ hz: 880, gain: 0.1, hold: 3, decay: 1 }]);
          mixer.play([{ hz: 440, gain: 0.1, hold: 3, decay: 1 }]);
          mixer.setVolumes(volumes ?? {});
          mixer.setPaused(paused ?? false);
          if (duck) mixer.duck(duck);
        };
      },
    );
    return [81, 69, 57].map((note) => 10 * Math.log10(powerAt(cut(recording, 1.5, 2), note)));
  };
  const full = await play({});
  const drops = async (change) =>
    (await play(change)).map((db, index) => Math.min(60, Math.round(full[index] - db)) + 0);
  expect(await drops({ volumes: { master: 0.5 } })).toEqual([12, 12, 12]);
  expect(await drops({ volumes: { music: 0 } })).toEqual([60, 0, 0]);
  expect(await drops({ volumes: { effects: 0.5 } })).toEqual([0, 12, 12]);
  expect(await drops({ volumes: { master: 7, music: null, effects: 'loud' } })).toEqual([0, 0, 0]);
  expect(await drops({ paused: true })).toEqual([9, 0, 60]);
  expect(await drops({ duck: 2 })).toEqual([14, 0, 0]);
});

test('the newest soundscape plays, and a shared one plays on', async ({ page }) => {
  const log = await page.evaluate(() => {
    const log = [];
    const soundscape = (name) => ({
      start() {
        log.push(`start ${name}`);
        return { schedule() {}, stop: () => log.push(`stop ${name}`) };
      },
    });
    const mixer = new sound.Mixer(() => new OfflineAudioContext(2, 128, 32_000));
    const meadow = soundscape('meadow');
    const leaveTitle = mixer.playSoundscape(meadow);
    mixer.start();
    mixer.update();
    mixer.playSoundscape(meadow);
    leaveTitle();
    mixer.update();
    const leaveCity = mixer.playSoundscape(soundscape('city'));
    mixer.update();
    leaveCity();
    mixer.update();
    return log;
  });
  expect(log).toEqual(['start meadow', 'stop meadow', 'start city', 'stop city', 'start meadow']);
});

test('starts on the first gesture, sleeps while hidden, and wakes on return or on a tap', async ({
  page,
}) => {
  const becomes = (state) => page.waitForFunction((state) => window.mixer.state === state, state);
  const setHidden = (hidden) =>
    page.evaluate((value) => {
      Object.defineProperty(document, 'hidden', { value, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'));
    }, hidden);
  await page.evaluate(() => {
    window.mixer = new sound.Mixer();
    mixer.attach(window);
  });
  await becomes('waiting');
  await page.keyboard.press('Space');
  await becomes('running');
  await setHidden(true);
  await becomes('suspended');
  expect(await page.evaluate(() => mixer.graph)).toBeUndefined();
  await setHidden(false);
  await becomes('running');
  await page.evaluate(() => mixer.graph.context.suspend());
  await becomes('suspended');
  await page.mouse.click(50, 50);
  await becomes('running');
  await page.evaluate(() => {
    window.meter = new AnalyserNode(mixer.graph.context);
    mixer.graph.master.connect(meter);
    mixer.playSoundscape(sound.SOUNDSCAPES.meadow);
  });
  await page.waitForFunction(() => {
    const samples = new Float32Array(meter.fftSize);
    mixer.update();
    meter.getFloatTimeDomainData(samples);
    return Math.max(...samples) > 0.03;
  });
});
