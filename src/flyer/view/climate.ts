import { Color } from 'three/webgpu';
import type { Weather } from '#platform/render/atmosphere.ts';
import { lerp } from '#sim/core/scalar.ts';
import { timeOfDayAt, type World, worldBlendAt } from '#sim/flyer/index.ts';

interface Climate {
  readonly sunHeading: number;
  /** Hours by which the sky runs ahead of the day, so that the whole canyon has its sunset. */
  readonly later: number;
  readonly clouds: number;
  readonly fogNear: number;
  readonly ground: number;
  readonly bounce: number;
  readonly veil: number;
}

/** The corridor runs north: the sun lights the city and the canyon from behind, and the moon hangs ahead. */
const CLIMATES: Record<World, Climate> = {
  city: {
    sunHeading: 226,
    later: 0,
    clouds: 0.5,
    fogNear: 45,
    ground: 0xb0a890,
    bounce: 0x5c5a5c,
    veil: 0x0c0c18,
  },
  canyon: {
    sunHeading: 200,
    later: 0.3,
    clouds: 0.55,
    fogNear: 30,
    ground: 0xc9906a,
    bounce: 0x38305c,
    veil: 0x201a3c,
  },
  coast: {
    sunHeading: 320,
    later: 0,
    clouds: 0.32,
    fogNear: 110,
    ground: 0x2c7f8a,
    bounce: 0x28384a,
    veil: 0x080c14,
  },
};

const next = new Color();

export function setWeather(
  weather: Weather,
  shade: Record<'bounce' | 'veil', Color>,
  distance: number,
  sight: number,
): void {
  const blend = worldBlendAt(distance);
  const [from, to] = [CLIMATES[blend.from], CLIMATES[blend.to]];
  weather.hour = timeOfDayAt(distance) + lerp(from.later, to.later, blend.share);
  weather.sunHeading = lerp(from.sunHeading, to.sunHeading, blend.share);
  weather.clouds = lerp(from.clouds, to.clouds, blend.share);
  weather.aurora = 0;
  weather.fogNear = lerp(from.fogNear, to.fogNear, blend.share);
  weather.fogFar = sight;
  weather.ground.setHex(from.ground).lerp(next.setHex(to.ground), blend.share);
  shade.bounce.setHex(from.bounce).lerp(next.setHex(to.bounce), blend.share);
  shade.veil.setHex(from.veil).lerp(next.setHex(to.veil), blend.share);
}
