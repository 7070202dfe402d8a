import { Color, MathUtils } from 'three/webgpu';
import type { Atmosphere } from '#platform/render/atmosphere.ts';
import type { Daylight } from '#platform/render/daylight.ts';
import { JOURNEY_WORLD_NAMES } from '#sim/flyer/index.ts';
import { flyerWorld } from '#worlds/flyer-worlds.ts';
import { type AirConditions, WEATHER_NAMES } from './conditions.ts';
import {
  applyGrade,
  brightnessOf,
  CLOUD_GRADE,
  FLASH_GRADE,
  LOW_SUN_GRADE,
  MOON_GRADE,
  WEATHER_LOOKS,
  WORLD_GRADES,
} from './grades.ts';

/** The fill light of every world by moonlight. A world's own is for the day. */
const MOONLIT = { bounce: new Color(0x34425c), veil: new Color(0x080d18) };
/** Metres. However thick the air, four seconds of the way ahead can be seen at the greatest speed. */
const LEAST_SIGHT = 280;
/** The atmosphere lights lamps fully at this strength of stars. */
const STARS_AT_LAMPS = 0.4;

/**
 * Hours from noon on the route, and those that the sky shows for them. The light is flat between sunset and moonrise,
 * so the sky lingers on either side and hurries across.
 */
const TWILIGHT = [
  [0, 0],
  [4.6, 4.6],
  [6.3, 5.7],
  [6.55, 6.2],
  [6.7, 7.05],
  [7.5, 7.5],
  [12, 12],
] as const;

const part = new Color();

function shownHour(hour: number): number {
  const fromNoon = Math.abs(hour - 12);
  const next = Math.max(
    1,
    TWILIGHT.findIndex(([given]) => given >= fromNoon),
  );
  const [before, after] = [TWILIGHT[next - 1]!, TWILIGHT[next]!];
  return 12 + Math.sign(hour - 12) * MathUtils.mapLinear(fromNoon, before[0], after[0], before[1], after[1]);
}

/** The sky, fog and light that one player sees: the hour's, graded by the world and the weather. */
export class JourneyClimate {
  /** The light on a white thing, for sprites, which the scene does not light. */
  readonly light = new Color(1, 1, 1);
  /** From 0 to 1: how dark the hour is, whatever the weather. */
  night = 0;
  /** From 0 to 1: how brightly a storm's lightning lights the clouds. */
  flash = 0;
  readonly #conditions: AirConditions;
  #gloom = 1;

  constructor(conditions: AirConditions) {
    this.#conditions = conditions;
  }

  /** The metres at which the fog hides all, where clear air would at `sight`. */
  fogFar(sight: number): number {
    const { weathers, inCloud } = this.#conditions;
    let share = 0;
    for (const name of WEATHER_NAMES) share += weathers[name] * WEATHER_LOOKS[name].fogFar;
    const least = Math.min(sight, LEAST_SIGHT);
    return MathUtils.lerp(Math.max(least, share * sight), least, inCloud);
  }

  apply(atmosphere: Atmosphere, fill: Record<'bounce' | 'veil', Color>, sight: number): void {
    const { weather } = atmosphere;
    const { worlds, weathers, hour, inCloud } = this.#conditions;
    let [cover, fogNear] = [0, 0];
    weather.sunHeading = weather.clouds = weather.fogNear = weather.aurora = 0;
    for (const colour of [weather.ground, fill.bounce, fill.veil]) colour.setScalar(0);
    for (const name of JOURNEY_WORLD_NAMES) {
      const share = worlds[name];
      const { climate } = flyerWorld(name);
      weather.sunHeading += share * climate.sunHeading;
      cover += share * climate.clouds;
      fogNear += share * climate.fogNear;
      weather.ground.add(part.setHex(climate.ground).multiplyScalar(share));
      fill.bounce.add(part.setHex(climate.bounce).multiplyScalar(share));
      fill.veil.add(part.setHex(climate.veil).multiplyScalar(share));
    }
    for (const name of WEATHER_NAMES) {
      weather.clouds += weathers[name] * (WEATHER_LOOKS[name].cover ?? cover);
      weather.fogNear += weathers[name] * WEATHER_LOOKS[name].fogNear * fogNear;
    }
    weather.hour = shownHour(hour);
    weather.fogNear = MathUtils.lerp(weather.fogNear, 15, inCloud);
    weather.fogFar = this.fogFar(sight);
    atmosphere.regrade(this.#grade);
    fill.bounce.lerp(MOONLIT.bounce, this.night).multiplyScalar(this.#gloom);
    fill.veil.lerp(MOONLIT.veil, this.night).multiplyScalar(this.#gloom);
  }

  readonly #grade = (daylight: Daylight): void => {
    const { worlds, weathers, inCloud } = this.#conditions;
    const night = MathUtils.smoothstep(daylight.stars, 0.1, 0.8);
    // A low sun keeps most of its own colours. The horizon is then redder than it is blue.
    const sunset = MathUtils.smoothstep(daylight.horizon.r - daylight.horizon.b, 0.2, 0.6) * (1 - night);
    for (const name of JOURNEY_WORLD_NAMES) {
      const byDay = worlds[name] * (1 - night);
      applyGrade(daylight, WORLD_GRADES[name].day, byDay * (1 - 0.7 * sunset));
      applyGrade(daylight, WORLD_GRADES[name].night, worlds[name] * night);
    }
    applyGrade(daylight, LOW_SUN_GRADE, sunset);
    applyGrade(daylight, MOON_GRADE, night);
    const fairFill = brightnessOf(daylight.fill);
    let lamps = 0;
    for (const name of WEATHER_NAMES) {
      const share = weathers[name];
      // Dusk and night are dark enough already.
      const gain = share * (1 - Math.max(0.85 * night, 0.4 * sunset));
      applyGrade(daylight, WEATHER_LOOKS[name].grade, share * (1 - 0.45 * sunset - 0.5 * night), gain);
      lamps += share * WEATHER_LOOKS[name].lamps;
    }
    applyGrade(daylight, CLOUD_GRADE, inCloud * (1 - 0.6 * Math.max(night, sunset)));
    applyGrade(daylight, FLASH_GRADE, this.flash);
    // Lamps follow the stars, which by day are too faint to show through cloud.
    daylight.stars = Math.max(daylight.stars, lamps > 0.01 ? STARS_AT_LAMPS * lamps : 0);
    this.night = night;
    this.#gloom = brightnessOf(daylight.fill) / fairFill;
    this.light.copy(daylight.sun).multiplyScalar(0.2 * daylight.sunStrength);
    this.light.add(daylight.fill).addScalar(0.08);
  };
}
