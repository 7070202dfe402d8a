// Bundled by the sound tests and run in the browser, where it is the global `sound`.
import { Mixer } from '#platform/audio/mixer.ts';
import { loadSoundscapes } from '../platform/audio/soundscapes.ts';

export { FLYER_EFFECTS, FLYER_JINGLES } from '#flyer/sound/effects.ts';
export { FlyerSound } from '#flyer/sound/flyer-sound.ts';
export { JOURNEY_EFFECTS, JOURNEY_JINGLES } from '#flyer/sound/journey-effects.ts';
export { GolfSound } from '#golf/sound/golf-sound.ts';
export { IMPACT_SOUNDS } from '#golf/sound/impacts.ts';
export { GOLF_JINGLES } from '#golf/sound/jingles.ts';
export { MECHANISM_SOUNDS } from '#golf/sound/mechanisms.ts';
export { PIECE_SOUNDS } from '#golf/sound/piece-sounds.ts';
export { playPatch } from '#platform/audio/patch.ts';
export { SoundLoop } from '#platform/audio/sound-loop.ts';
export { UI_SOUNDS } from '#platform/audio/ui-sounds.ts';
export { createPlane } from '#sim/flyer/plane/state.ts';
export { SortieSound } from '#sortie/sound/sortie-sound.ts';
export { Mixer };

export const SOUNDSCAPES = {};
export const ready = loadSoundscapes().then((loaded) => Object.assign(SOUNDSCAPES, loaded));

/** Runs once a frame, with the frame's number. */
export type Frame = (frame: number) => void;

/** Renders offline, stopping the clock for each frame. Gives both channels' samples in base 64. */
export async function render(
  seconds: number,
  frameSeconds: number,
  rate: number,
  setUp: (mixer: Mixer) => Frame | undefined,
) {
  const context = new OfflineAudioContext(2, Math.round(seconds * rate), rate);
  const mixer = new Mixer(() => context);
  const onFrame = setUp(mixer);
  mixer.start();
  const rendered = Promise.withResolvers<AudioBuffer>();
  for (let frame = 0; (frame + 0.5) * frameSeconds < seconds; frame++) {
    context
      .suspend(frame * frameSeconds)
      .then(() => {
        onFrame?.(frame);
        mixer.update();
        return context.resume();
      })
      .catch(rendered.reject);
  }
  context.startRendering().then(rendered.resolve, rendered.reject);
  const buffer = await rendered.promise;
  return [0, 1].map((channel) => new Uint8Array(buffer.getChannelData(channel).buffer).toBase64());
}
