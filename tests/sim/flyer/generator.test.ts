import { expect, test } from 'vitest';
import { vec3 } from '#sim/core/vec3.ts';
import * as flyer from '#sim/flyer/index.ts';
import { JOURNEY_KINDS } from '#sim/flyer/world/kinds/index.ts';
import { PIECES } from '#sim/flyer/world/pieces/index.ts';
import { stationAt, stationDistance } from '#sim/flyer/world/progress.ts';
import { leastGap, ringClearance, seeds } from './sweep.ts';

const range = (from, to) => Array.from({ length: to - from }, (_, index) => from + index);
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
const courses = seeds(24).map((seed) => new flyer.FlightCourse(seed));
const sectionsIn = (from, to) => courses.flatMap((course) => range(from, to).map(course.section));
const sections = [...sectionsIn(0, 32), ...sectionsIn(3000, 3012)];

test('every set piece, prop and pickup turns up, and no piece has to leave out a prop', () => {
  const names = (list) => [...new Set(list)].sort();
  expect(PIECES.length).toBeGreaterThanOrEqual(20);
  expect(names(sections.map(({ piece }) => piece.name))).toEqual(
    ['runway', ...PIECES.map(({ name }) => name)].sort(),
  );
  expect(names(sections.flatMap(({ props }) => props.map(({ kind }) => kind)))).toEqual(
    Object.keys(flyer.PROP_KINDS)
      .filter((kind) => !(kind in JOURNEY_KINDS))
      .sort(),
  );
  expect(names(sections.flatMap(({ pickups }) => pickups.map(({ kind }) => kind)))).toHaveLength(6);
  expect(
    sections.flatMap(({ piece, refused }) => refused.map(({ kind }) => `${piece.name}: ${kind}`)),
  ).toEqual([]);
});

test('every solid has a real size, and every id is its own', () => {
  const solids = sections.flatMap(({ props }) =>
    props.flatMap((prop) => prop.solids.map((solid) => [prop.kind, solid])),
  );
  expect(solids.filter(([, { half }]) => !(Math.min(half.x, half.y, half.z) > 0.01))).toEqual([]);
  const chunks = range(-2, 60).map((index) => courses[0].buildChunk(index));
  const ids = chunks.flatMap(({ props, lining, pickups }) =>
    [...props, ...lining, ...pickups].map(({ id }) => id),
  );
  expect(new Set(ids).size).toBe(ids.length);
});

test('a prop on the line or on a ring is refused, and its whole group with it', () => {
  const section = new flyer.FlightCourse('refusal').section(0);
  const post = (distance, offset) => ({ kind: 'tower', distance, offset, size: [2, 30, 2], variant: 0 });
  expect(section.put(post(84, 12), post(84, 4))).toBe(false);
  expect(section.put(post(stationDistance(1), 5.3))).toBe(false);
  expect(section.put(post(84, 5.3))).toBe(true);
  expect(section.props).toHaveLength(1);
});

test('three tense pieces, all different, follow each rest', () => {
  for (const course of courses)
    for (let bar = 0; bar < 10; bar++) {
      const pieces = range(4 * bar, 4 * bar + 4).map((index) => course.line.plan(index).piece);
      expect(pieces.map(({ mood }) => mood)).toEqual(['rest', 'tense', 'tense', 'tense']);
      expect(new Set(pieces).size).toBe(4);
    }
});

test('rings come 2 s apart, tending to 1.5', () => {
  const seconds = (station) =>
    (stationDistance(station + 1) - stationDistance(station)) /
    (28 + 22 * flyer.difficultyAt(stationDistance(station)));
  expect([0, 60, 100_000].map(seconds)).toEqual([
    expect.closeTo(2, 1),
    expect.closeTo(1.75, 1),
    expect.closeTo(1.5, 2),
  ]);
  expect(stationAt(stationDistance(12_345.5))).toBeCloseTo(12_345.5, 6);
});

test('each ring lies within 12 m sideways and 8 vertically of the last, swing included', () => {
  let most = [0, 0];
  for (const seed of seeds(100)) {
    const { line } = new flyer.FlightCourse(seed);
    for (const station of range(1, 160)) {
      const [last, ring] = [line.ring(station - 1), line.ring(station)];
      const across = Math.abs(ring.offset - last.offset) + ring.sway + last.sway;
      const up = Math.abs(ring.height - last.height) + ring.bob + last.bob;
      most = [Math.max(most[0], across, Math.abs(ring.offset) + ring.sway), Math.max(most[1], up)];
    }
  }
  expect(most).toEqual([expect.closeTo(12, 9), expect.closeTo(8, 9)]);
});

test('rings hang still, then bob by 300 m, then shift, then swing, never faster than 4 m/s', () => {
  for (const { line } of seeds(200).map((seed) => new flyer.FlightCourse(seed)))
    expect([line.ring(4).motion, line.ring(4).distance < 300]).toEqual(['bob', true]);
  const motions = [];
  let fastest = 0;
  for (const ring of sectionsIn(0, 12).flatMap(({ rings }) => rings)) {
    motions[flyer.levelAt(ring.distance)] ??= new Set();
    motions[flyer.levelAt(ring.distance)].add(ring.motion);
    for (let tick = 0; tick < 240; tick += 8) {
      const [a, b] = [tick, tick + 1].map((when) => flyer.ringCentre(flyer.trackPoint(), ring, when));
      fastest = Math.max(fastest, 60 * Math.hypot(b.offset - a.offset, b.height - a.height));
    }
  }
  const words = motions.slice(0, 5).map((set) => [...set].sort().join(' '));
  expect(words).toEqual(['still', 'bob still', 'shift still', 'shift still swing', 'bob shift still swing']);
  expect(fastest).toBeGreaterThan(3.9);
  expect(fastest).toBeLessThan(4);
});

test('difficulty never resets: rings shrink and move more, gaps narrow and props crowd in', () => {
  const stages = [sectionsIn(1, 8), sectionsIn(20, 32), sectionsIn(3000, 3012)];
  const measure = (read) => stages.map((stage) => mean(stage.flatMap(read)));
  const rising = [
    measure(({ rings }) => rings.map(({ radius }) => -radius)),
    measure(({ rings }) => rings.map(({ sway, bob }) => sway + bob)),
    measure((section) => -section.opening(2, 0).width),
    measure(({ piece, props }) => (piece.name === 'slalom' ? props.length : [])),
  ];
  for (const [early, middle, late] of rising) expect([early < middle, middle < late]).toEqual([true, true]);
  expect([199, 200, 600, 3000, 1e6].map(flyer.levelAt)).toEqual([0, 1, 2, 5, 99]);
});

test('no ring touches the ground or a solid anywhere in its swing', () => {
  for (const seed of seeds(10)) {
    expect(ringClearance(seed, 0, 30)).toBeGreaterThan(0.1);
    expect(ringClearance(seed, 4000, 4012)).toBeGreaterThan(0.1);
  }
});

test('the line keeps 3 m from all that stands or moves, and the lining is out of any reach', () => {
  let [fromLine, fromEdge] = [Infinity, Infinity];
  for (const { track, line, seed } of courses.slice(0, 6))
    for (const index of [...range(0, 25), ...range(4000, 4010)]) {
      const { props, lining } = new flyer.FlightCourse(seed).buildChunk(index);
      const along = ({ distance, reach }) =>
        range(0, Math.ceil(reach) + 3).map((step) => distance - reach - 2 + 2 * step);
      const gap = (prop, place) =>
        leastGap(
          track,
          index,
          along(prop).map((d) => track.position(vec3(), index, place(d))),
          prop,
        );
      for (const prop of props)
        fromLine = Math.min(
          fromLine,
          gap(prop, (d) => line.at(flyer.linePoint(), d)),
        );
      for (const prop of lining) {
        const offset = Math.sign(prop.offset) * flyer.HALF_WIDTH;
        fromEdge = Math.min(
          fromEdge,
          gap(prop, (distance) => ({ distance, offset, height: 1 })),
        );
      }
    }
  expect(fromLine).toBeGreaterThan(3);
  expect(fromEdge).toBeGreaterThan(flyer.WINGSPAN / 2 + 1);
});
