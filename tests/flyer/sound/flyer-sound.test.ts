import { expect, test, vi } from 'vitest';
import { FLYER_EFFECTS } from '#flyer/sound/effects.ts';
import { FlyerSound } from '#flyer/sound/flyer-sound.ts';
import { Mixer } from '#platform/audio/mixer.ts';
import { createPlane } from '#sim/flyer/plane/state.ts';

test('hazards close together share one warning, and a retry is warned of them again', () => {
  const sound = new FlyerSound(new Mixer());
  const effect = vi.spyOn(sound.world, 'effect');
  const warningsInAFlight = () => {
    const planes = [createPlane(0, 0, 28)];
    effect.mockClear();
    for (const distance of [300, 320]) {
      sound.update(planes);
      sound.hear([
        { type: 'warning', player: 0, warning: { hazard: 'mover', distance, prop: { offset: 0 } } },
      ]);
    }
    return effect.mock.calls.filter(([patch]) => patch === FLYER_EFFECTS.warning).length;
  };
  expect([warningsInAFlight(), warningsInAFlight()]).toEqual([1, 1]);
});
