import { Color } from 'three/webgpu';
import type { Weather } from '#platform/render/atmosphere.ts';
import { lerp } from '#sim/core/scalar.ts';
import { timeOfDayAt, worldBlendAt } from '#sim/flyer/index.ts';
import { flyerWorld } from '#worlds/flyer-worlds.ts';

const next = new Color();

/** Sets the weather and the fill light at a distance, blending the climates of two worlds at their border. */
export function applyClimate(
  weather: Weather,
  fill: Record<'bounce' | 'veil', Color>,
  distance: number,
  sight: number,
): void {
  const blend = worldBlendAt(distance);
  const [from, to] = [flyerWorld(blend.from).climate, flyerWorld(blend.to).climate];
  weather.hour = timeOfDayAt(distance) + lerp(from.hoursAhead, to.hoursAhead, blend.share);
  weather.sunHeading = lerp(from.sunHeading, to.sunHeading, blend.share);
  weather.clouds = lerp(from.clouds, to.clouds, blend.share);
  weather.aurora = 0;
  weather.fogNear = lerp(from.fogNear, to.fogNear, blend.share);
  weather.fogFar = sight;
  weather.ground.setHex(from.ground).lerp(next.setHex(to.ground), blend.share);
  fill.bounce.setHex(from.bounce).lerp(next.setHex(to.bounce), blend.share);
  fill.veil.setHex(from.veil).lerp(next.setHex(to.veil), blend.share);
}
