import { Color } from 'three/webgpu';
import type { Weather } from '../../../platform/render/atmosphere.ts';
import { lerp } from '../../../sim/core/scalar.ts';
import { timeOfDayAt, type World, worldBlendAt } from '../../../sim/flyer/index.ts';
import { SIGHT } from './watched.ts';

interface Climate {
  readonly sunHeading: number;
  readonly clouds: number;
  readonly fogNear: number;
  readonly ground: number;
}

/** The corridor runs north: the city is lit from behind, the canyon from the side, and the moon hangs ahead. */
const CLIMATES: Record<World, Climate> = {
  city: { sunHeading: 208, clouds: 0.5, fogNear: 110, ground: 0x9a9a84 },
  canyon: { sunHeading: 215, clouds: 0.55, fogNear: 90, ground: 0xc9784a },
  coast: { sunHeading: 320, clouds: 0.32, fogNear: 110, ground: 0x2c7f8a },
};

const next = new Color();

export function setWeather(weather: Weather, distance: number): void {
  const blend = worldBlendAt(distance);
  const [from, to] = [CLIMATES[blend.from], CLIMATES[blend.to]];
  weather.hour = timeOfDayAt(distance);
  weather.sunHeading = lerp(from.sunHeading, to.sunHeading, blend.share);
  weather.clouds = lerp(from.clouds, to.clouds, blend.share);
  weather.aurora = 0;
  weather.fogNear = lerp(from.fogNear, to.fogNear, blend.share);
  weather.fogFar = SIGHT;
  weather.ground.setHex(from.ground).lerp(next.setHex(to.ground), blend.share);
}
