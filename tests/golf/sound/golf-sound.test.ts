import { expect, test, vi } from 'vitest';
import { GolfSound } from '#golf/sound/golf-sound.ts';
import { Mixer } from '#platform/audio/mixer.ts';
import { MEADOW_SOUNDSCAPE } from '#worlds/meadow/music.ts';

test('a world that finishes loading after it was left is not heard', async () => {
  const mixer = new Mixer();
  const play = vi.spyOn(mixer, 'playSoundscape');
  const sound = new GolfSound(mixer);
  await Promise.all([sound.setWorld('harbour'), sound.setWorld('meadow')]);
  const late = sound.setWorld('aurora');
  sound.dispose();
  await late;
  expect(play.mock.calls).toEqual([[MEADOW_SOUNDSCAPE]]);
});
