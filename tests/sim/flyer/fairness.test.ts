import { expect, test } from 'vitest';
import { Autopilot, Flight, FlightCourse, SKILLS, warningsAhead } from '#sim/flyer/index.ts';
import { stationDistance } from '#sim/flyer/world/progress.ts';
import { rapier, Stage } from './stage.ts';
import { flyOn, median, run, seeds, shareOfRings } from './sweep.ts';

test('the autopilot finishes 10 km, through the middle of every ring, with no shield spent', () => {
  for (const { outcome, tally } of seeds(5).map((seed) => run(seed, SKILLS.ace, 10_000))) {
    expect(outcome).toBe('finished');
    expect(tally).toMatchObject({ missed: 0, bullseyes: tally.rings, knocks: 0 });
  }
});

test('at 1,000 km, where difficulty is at its limit, it still does', () => {
  for (const seed of seeds(3)) {
    const flight = new Flight(rapier, 'classic', { seed });
    const [plane] = flight.planes;
    const { distance, offset, height } = flight.course.line.ring(13_360);
    Object.assign(plane.pose, { distance, offset, height });
    Object.assign(plane, { nextStation: 13_361, speed: 50 });
    flyOn(flight, new Autopilot(flight), distance + 5000);
    expect(distance).toBeGreaterThan(1e6);
    expect(plane).toMatchObject({ phase: { name: 'flying' }, tally: { missed: 0, knocks: 0 } });
  }
});

test('with a delay of 250 ms and a tremor it passes 2 km on nine seeds in ten', () => {
  const runs = seeds(20).map((seed) => run(seed, SKILLS.steady, 2000));
  expect(SKILLS.steady.delay).toBe(0.25);
  expect(runs.filter(({ outcome }) => outcome === 'finished').length).toBeGreaterThanOrEqual(18);
});

test('a pilot who takes half the rings lasts 45 to 90 s and 1.4 to 3 km', () => {
  const runs = seeds(50).map((seed) => run(seed, SKILLS.novice, 3100));
  expect(Math.abs(shareOfRings(runs) - 0.5)).toBeLessThan(0.06);
  expect(Math.abs(median(runs.map(({ seconds }) => seconds)) - 67.5)).toBeLessThan(22.5);
  expect(Math.abs(median(runs.map(({ distance }) => distance)) - 2200)).toBeLessThan(800);
});

test('an idle pilot takes the first three rings, and nothing else keeps it up for 25 s', () => {
  for (const { seconds, tally } of seeds(25).map((seed) => run(seed, null))) {
    expect(seconds).toBeLessThan(25);
    expect(tally).toMatchObject({ bullseyes: 3, rings: 3, powers: 0 });
  }
});

test('the first ring is worth exactly 200, with nothing to score before it', () => {
  const flight = new Flight(rapier, 'classic', { seed: 'first' });
  flyOn(flight, null, stationDistance(1) - 1);
  expect(flight.score).toBe(0);
  flyOn(flight, null, stationDistance(1));
  expect(flight.score).toBe(200);
});

test('the widest step between rings can be flown at 60% stick after a wait of 250 ms', () => {
  const { line } = new FlightCourse('reach');
  for (const [station, startSpeed] of [
    [3, 29],
    [100_000, 50],
  ]) {
    const seconds = (line.ring(station + 1).distance - line.ring(station).distance) / startSpeed;
    const stage = new Stage({ startSpeed });
    Object.assign(stage.plane.pose, { offset: -12, height: 5 });
    const { offset, height } = stage.fly(0.25).fly(seconds - 0.25, 0.6, 0.6).plane.pose;
    expect(offset + 12).toBeGreaterThan(12);
    expect(height - 5).toBeGreaterThan(8);
  }
});

test('every moving hazard is announced once, at least 1.5 s ahead even at full boost', () => {
  const kinds = new Set();
  for (const seed of seeds(6)) {
    const flight = new Flight(rapier, 'calm', { seed }, {}, 2);
    const pilot = new Autopilot(flight);
    const [plane] = flight.planes;
    const announced = new Map();
    while (plane.furthest < 9000) {
      const command = pilot.command();
      flight.step(command ? [{ ...command, boost: 1, tick: flight.tick, player: 0 }] : []);
      for (const { warning } of flight.events.filter(({ type }) => type === 'warning')) {
        const { id, kind = 'gust' } = warning.prop ?? warning.gust;
        expect(announced.has(id)).toBe(false);
        expect(warningsAhead(flight, plane)).toContainEqual(warning);
        expect((warning.distance - plane.pose.distance - 2) / plane.speed).toBeGreaterThan(1.5);
        announced.set(id, warning);
        kinds.add(kind);
      }
    }
    const chunks = Array.from({ length: 45 }, (_, index) => flight.course.buildChunk(index));
    const hazards = chunks.flatMap(({ props, gusts }) => [...props.filter(({ motion }) => motion), ...gusts]);
    expect(hazards.filter(({ id }) => !announced.has(id))).toEqual([]);
  }
  expect([...kinds].sort().join(' ')).toBe('balloon biplane blimp flock gust rotor wreckingBall');
});
