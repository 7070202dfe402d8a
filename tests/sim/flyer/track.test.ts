import { expect, test } from 'vitest';
import { rotate } from '#sim/core/quat.ts';
import { distance, dot, normalize, subtract, vec3 } from '#sim/core/vec3.ts';
import { chunkIndexAt, frame, Track, timeOfDayAt, worldAt, worldBlendAt } from '#sim/flyer/index.ts';
import { seeds } from './sweep.ts';

const at = (distance, offset = 0) => ({ distance, offset, height: 10 });

test.each([0, 1_000_000])(
  'from %d m the corridor has no kink or gap, and its frames face along it',
  (start) => {
    const track = new Track('smooth');
    for (let here = start - 0.05; here < start + 4000; here += 50) {
      const space = chunkIndexAt(here);
      const { position, rotation } = track.frame(frame(), space, at(here));
      const step = subtract(vec3(), track.position(vec3(), space, at(here + 0.1)), position);
      expect(Math.hypot(step.x, step.z)).toBeCloseTo(0.1, 7);
      expect(dot(normalize(step, step), rotate(vec3(), vec3(0, 0, -1), rotation))).toBeCloseTo(1, 6);
      const right = rotate(vec3(), vec3(17, 0, 0), rotation);
      expect(
        distance(subtract(step, track.position(step, space, at(here, 17)), position), right),
      ).toBeCloseTo(0, 7);
      expect(Math.hypot(position.x, position.z)).toBeLessThan(201);
    }
  },
);

test('every corridor curves, climbs and dives within 3 km, and never goes underground or turns back', () => {
  for (const seed of seeds(100)) {
    const track = new Track(seed);
    const places = Array.from({ length: 60 }, (_, index) => index * 50);
    const headings = places.map((place) => Math.abs(track.headingAt(place)));
    const slopes = places.map((place) => track.slopeAt(place));
    expect(Math.max(...headings)).toBeGreaterThan(0.1);
    expect(Math.max(...headings)).toBeLessThan(0.5);
    expect(Math.max(...slopes)).toBeGreaterThan(0.02);
    expect(Math.min(...slopes)).toBeLessThan(-0.02);
    expect(Math.max(...slopes.map(Math.abs))).toBeLessThan(0.08);
    expect(Math.min(...places.map((place) => track.floorAt(place)))).toBeGreaterThanOrEqual(0);
  }
});

test('the city gives way to the canyon by 1.5 km, then the coast, and the day goes round with them', () => {
  const places = [-100, 500, 1500, 2800, 4200, 5300];
  expect(places.map(worldAt)).toEqual(['city', 'city', 'canyon', 'canyon', 'coast', 'city']);
  expect(places.map((place) => Math.floor(timeOfDayAt(place)))).toEqual([10, 12, 16, 17, 1, 12]);
  expect(worldBlendAt(1400)).toEqual({ from: 'city', to: 'canyon', share: 0.5 });
});

test('neither the blend of worlds nor the hour ever jumps', () => {
  const shareOf = (world, { from, to, share }) =>
    (from === world ? 1 - share : 0) + (to === world ? share : 0);
  for (let place = -200; place < 10_000; place += 4) {
    expect((timeOfDayAt(place + 4) - timeOfDayAt(place) + 24) % 24).toBeLessThan(0.07);
    const change = shareOf('canyon', worldBlendAt(place + 4)) - shareOf('canyon', worldBlendAt(place));
    expect(Math.abs(change)).toBeLessThan(0.03);
  }
});
