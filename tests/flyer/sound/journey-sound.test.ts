import { expect, onTestFinished, test, vi } from 'vitest';
import { FlyerSound } from '#flyer/sound/flyer-sound.ts';
import { JOURNEY_EFFECTS, JOURNEY_JINGLES } from '#flyer/sound/journey-effects.ts';
import { JourneySound } from '#flyer/sound/journey-sound.ts';
import { Mixer } from '#platform/audio/mixer.ts';
import { SoundLoop } from '#platform/audio/sound-loop.ts';
import { JourneyCourse } from '#sim/flyer/journey/course.ts';
import { startJourney } from '#sim/flyer/journey/state.ts';
import { createPlane } from '#sim/flyer/plane/state.ts';
import { flyerWorld, loadFlyerWorlds } from '#worlds/flyer-worlds.ts';

const NAMES = new Map(
  Object.entries({ ...JOURNEY_EFFECTS, ...JOURNEY_JINGLES }).map(([name, patch]) => [patch, name]),
);
const planeIn = (world, scored = true, player = 0) => ({
  ...createPlane(player, 0, 28),
  journey: startJourney(world, scored),
});

function listen({ weather = 'clear', scored = true, zones = [] } = {}) {
  const course = new JourneyCourse('birdie');
  course.route.weatherAt = () => weather;
  const planes = [planeIn('clouds', scored)];
  const flight = {
    course,
    planes,
    tick: 0,
    streamer: { chunk: (index) => (index === 0 ? { zones } : undefined) },
  };
  const heard = [];
  const play = (patch) => NAMES.has(patch) && heard.push(NAMES.get(patch));
  const sound = new JourneySound(new Mixer(), { effect: play, jingle: play, fanfare: play }, flight);
  const flyTo = (tick) => {
    for (; flight.tick < tick; flight.tick++) sound.update(planes[0]);
    return heard;
  };
  return { sound, heard, flyTo };
}

test('a larger sum has a grander jingle, and an empty pot has none', () => {
  const { sound, heard } = listen();
  for (const points of [0, 600, 5000, 90_000]) sound.hear({ type: 'bank', points });
  expect(heard).toEqual(['smallBank', 'largeBank', 'grandBank']);
});

test('lightning is heard to charge before it strikes, but a calm flight is not warned', () => {
  const zones = [{ kind: 'lightning', distance: 60, length: 7, left: 0, right: 7, phase: 0.9 }];
  expect(listen({ zones }).flyTo(140)).toEqual(['charge', 'strike']);
  expect(listen({ zones, scored: false }).flyTo(140)).toEqual(['strike']);
});

test('a storm has rain, wind and thunder, and clear air has none', () => {
  const set = vi.spyOn(SoundLoop.prototype, 'set');
  onTestFinished(() => set.mockRestore());
  expect(listen().flyTo(300)).toEqual([]);
  expect(set).not.toHaveBeenCalled();
  expect(listen({ weather: 'storm' }).flyTo(300)).toEqual(['thunder']);
  expect(new Set(set.mock.contexts).size).toBe(2);
});

test('the music is that of the first player still flying, whoever leads', async () => {
  await loadFlyerWorlds();
  const sound = new FlyerSound(new Mixer());
  const enter = vi.spyOn(sound.world, 'enter');
  const planes = [planeIn('canyon'), { ...planeIn('coast', true, 1), furthest: 50 }];
  sound.update(planes);
  expect(enter.mock.lastCall[0]).toBe(flyerWorld('canyon').soundscape);
  planes[0].phase = { name: 'over' };
  sound.update(planes);
  expect(enter.mock.lastCall[0]).toBe(flyerWorld('coast').soundscape);
});
