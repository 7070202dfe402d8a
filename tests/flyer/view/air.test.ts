import { Color, PerspectiveCamera, Scene } from 'three/webgpu';
import { describe, expect, it, vi } from 'vitest';
import { AirConditions, WEATHER_NAMES } from '#flyer/view/air/conditions.ts';
import { GatesAndGold } from '#flyer/view/air/gates.ts';
import { brightnessOf } from '#flyer/view/air/grades.ts';
import { Hazards } from '#flyer/view/air/hazards.ts';
import { JourneyClimate } from '#flyer/view/air/journey-climate.ts';
import { FlyerEffects } from '#flyer/view/effects/effects.ts';
import { Atmosphere } from '#platform/render/atmosphere.ts';
import { ENVIRONMENT } from '#platform/render/tuning.ts';
import { TunableRegistry } from '#platform/tunables/tunables.ts';
import { JOURNEY_WORLD_NAMES } from '#sim/flyer/index.ts';
import { JourneyCourse } from '#sim/flyer/journey/course.ts';
import { avalancheFront } from '#sim/flyer/journey/rules/zones.ts';
import { startJourney } from '#sim/flyer/journey/state.ts';
import { createPlane } from '#sim/flyer/plane/state.ts';
import { lightningAt } from '#sim/flyer/world/zones.ts';

const course = new JourneyCourse('birdie');
const planeIn = (world, scored = true) => ({
  ...createPlane(0, 0, 28),
  journey: startJourney(world, scored),
});

describe('the conditions', () => {
  const { fork } = course.route.stage(1);
  const [left, right] = fork.worlds;

  it('ease when a plane changes sides before a fork, and follow a jump at once', () => {
    const conditions = new AirConditions();
    const plane = planeIn(course.blendAt(0, 1).from);
    const fly = (distance, offset) => conditions.update(course, plane, { distance, offset }, 1 / 60);
    fly(fork.distance - 1, -1);
    expect(conditions.worlds[left]).toBeCloseTo(0.5, 1);
    fly(fork.distance - 1, 1);
    expect(conditions.worlds[right]).toBeGreaterThan(0);
    expect(conditions.worlds[right]).toBeLessThan(0.02);
    fly(100, 1);
    expect(conditions.worlds[plane.journey.world]).toBe(1);
    expect(conditions.weathers[course.route.weatherAt(100, 1)]).toBe(1);
  });

  it('stay in the chosen world where two ways have met', () => {
    const conditions = new AirConditions();
    conditions.update(course, planeIn(left), { distance: fork.end + 1, offset: 5 }, 0);
    expect(conditions.worlds[right]).toBe(0);
    expect(conditions.worlds[left]).toBeGreaterThan(0.4);
  });
});

describe('the light', () => {
  const atmosphere = new Atmosphere(new Scene());
  const tuning = new TunableRegistry().of(ENVIRONMENT).values;
  atmosphere.update(0, tuning);

  function skyOf(world, weather, hour) {
    const conditions = Object.assign(new AirConditions(), { hour });
    conditions.worlds[world] = conditions.weathers[weather] = 1;
    new JourneyClimate(conditions).apply(atmosphere, { bounce: new Color(), veil: new Color() }, 600);
    const { horizon, fill, sunlight, fogFar } = atmosphere.sky;
    const light = brightnessOf(fill.value) + brightnessOf(sunlight.value);
    return { horizon: horizon.value.getHex(), light, sight: fogFar.value };
  }

  it('is never too dark or too thick to fly by, in any world, weather and hour', () => {
    for (const world of JOURNEY_WORLD_NAMES)
      for (const weather of WEATHER_NAMES)
        for (let hour = 0; hour < 24; hour += 0.6) {
          const { light, sight } = skyOf(world, weather, hour);
          expect(light > 0.1 && sight >= 280, `${world}, ${weather}, ${hour}: ${light}`).toBe(true);
        }
  });

  it.each([12, 23])('gives each world and weather a sky of its own at %i:00', (hour) => {
    const skies = JOURNEY_WORLD_NAMES.flatMap((world) =>
      WEATHER_NAMES.map((weather) => skyOf(world, weather, hour).horizon),
    );
    expect(new Set(skies).size).toBe(36);
  });

  it('leaves no grade for the next screen', () => {
    skyOf('forest', 'storm', 12);
    atmosphere.update(0, tuning);
    expect(atmosphere.sky.horizon.value.getHex()).toBe(0xb9e0f7);
  });
});

/** What a part of the air asks its painter to draw. */
function painted(draw, scene) {
  const marks = [];
  let at = {};
  const painter = {
    to(distance, offset, height) {
      at = { distance, offset, height };
      return painter;
    },
  };
  for (const kind of ['spot', 'line', 'puff', 'token'])
    painter[kind] = (...given) => {
      marks.push({ kind, ...at, given });
      return painter;
    };
  draw({ painter, clock: 0, tick: 0, detail: 1, pose: { distance: 0 }, plane: planeIn('peaks'), ...scene });
  return marks;
}

describe('a deadly zone', () => {
  const hazards = new Hazards();
  const zone = {
    id: 1,
    distance: 100,
    length: 70,
    left: -21,
    right: 21,
    bottom: 0,
    top: 8,
    from: -1,
    phase: 0,
  };
  const column = { ...zone, length: 7, left: 0, right: 7, top: 44 };

  it.each([-1, 1])('shows snow from side %i up to the front that the simulation tests', (from) => {
    const slope = { ...zone, from };
    const plane = planeIn('peaks');
    plane.journey.avalanche = { id: 1, tick: 0 };
    for (const tick of [30, 150, 290]) {
      const reaches = painted((scene) => hazards.avalanche(scene, slope), { plane, tick })
        .filter(({ kind }) => kind === 'puff')
        .map(({ offset, given: [radius] }) => radius - from * offset);
      const beyond = Math.max(...reaches) + from * avalancheFront(slope, plane.journey, tick);
      expect(beyond).toBeGreaterThan(0);
      expect(beyond).toBeLessThan(1.5);
    }
  });

  it('shows a whole white bolt in every tick that lightning can hit, and none as it charges', () => {
    for (let tick = 0; tick < 144; tick++) {
      const state = lightningAt(column, tick);
      const whole = painted((scene) => hazards.lightning(scene, column), { tick }).some(
        ({ kind, height, given: [, ink, opacity] }) =>
          kind === 'line' && height === 0 && ink.colour.b > 2 && opacity > 0.99,
      );
      if (state !== 'quiet') expect(whole, `tick ${tick}`).toBe(state === 'striking');
    }
  });

  it.each(['avalanche', 'lightning'])('has signs for its %s, but not in a calm flight', (kind) => {
    const hasSigns = (calm) =>
      painted((scene) => hazards[kind](scene, column), { calm }).some((mark) => mark.kind === 'token');
    expect([hasSigns(false), hasSigns(true)]).toEqual([true, false]);
  });
});

it('a calm flight has no bank, and throws up no score', () => {
  const ring = { id: 1, kind: 'gate', distance: 100, offset: 0, height: 12, radius: 5 };
  const gates = new GatesAndGold();
  const scene = { range: { sight: 600 }, flight: { tuning: { ringSize: 1 } } };
  const hasBank = (calm) => painted((air) => gates.draw(air, ring), { ...scene, calm }).length > 0;
  expect([hasBank(false), hasBank(true)]).toEqual([true, false]);

  const effects = new FlyerEffects({ cameras: [new PerspectiveCamera()] }, 1);
  const label = vi.spyOn(effects, 'label').mockImplementation(() => {});
  const zero = { x: 0, y: 0, z: 0 };
  const player = { aircraft: { toy: { object: { position: zero } }, velocity: zero } };
  const star = { type: 'pickup', pickup: { kind: 'star' }, points: 10, player: 0 };
  for (const scored of [false, true]) {
    effects.play({ flight: { planes: [planeIn('city', scored)] } }, star, player);
    expect(label).toHaveBeenCalledTimes(Number(scored));
  }
});
