import { expect, test, vi } from 'vitest';
import { Mixer } from '#platform/audio/mixer.ts';
import { SoundLoop } from '#platform/audio/sound-loop.ts';

function fakeWindow() {
  return Object.assign(new EventTarget(), { document: Object.assign(new EventTarget(), { hidden: false }) });
}

test('asks for no context until a gesture, and for none once detached', () => {
  const createContext = vi.fn();
  const window = fakeWindow();
  const mixer = new Mixer(createContext);
  const detach = mixer.attach(window);
  window.dispatchEvent(new Event('pointermove'));
  window.document.dispatchEvent(new Event('visibilitychange'));
  mixer.click('select');
  mixer.update();
  detach();
  window.dispatchEvent(new Event('keydown'));
  expect(createContext).not.toHaveBeenCalled();
  expect(mixer.state).toBe('waiting');
});

test('where Web Audio is missing, says so and does nothing', () => {
  const window = fakeWindow();
  const mixer = new Mixer();
  const start = vi.fn();
  mixer.attach(window);
  window.dispatchEvent(new Event('keydown'));
  mixer.playSoundscape({ start });
  mixer.setVolumes({ master: 0.5 });
  mixer.setPaused(true);
  mixer.click('back');
  mixer.duck(1);
  mixer.update();
  const loop = new SoundLoop(mixer, { wave: 'noise', tremolo: 0, smoothingSeconds: 0.1 });
  loop.set({ gain: 1, hz: 100, cutoff: 1000, tremoloHz: 1, pan: 0 });
  loop.stop();
  expect(mixer.state).toBe('unavailable');
  expect(start).not.toHaveBeenCalled();
});
