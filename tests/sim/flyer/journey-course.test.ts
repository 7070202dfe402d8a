import { expect, test } from 'vitest';
import { vec3 } from '#sim/core/vec3.ts';
import { JourneyCourse } from '#sim/flyer/journey/course.ts';
import { STAGE_LENGTH } from '#sim/flyer/journey/layout.ts';
import { WORLD_DESIGNS } from '#sim/flyer/journey/worlds/index.ts';
import { gapToProp } from '#sim/flyer/world/clearance.ts';
import { LANDMARK_NAMES } from '#sim/flyer/world/kinds/landmarks.ts';
import { sweepOf } from '#sim/flyer/world/motion.ts';
import { solidsExtent } from '#sim/flyer/world/solids.ts';
import { blankWay } from '#sim/flyer/world/way.ts';
import { seeds } from './sweep.ts';

const course = new JourneyCourse('map');
const chunks = Array.from({ length: 72 }, (_, index) => course.buildChunk(index));
const wayAt = (distance, side, of = course) => of.wayAt(blankWay(), distance, side);

test('a chunk is the same whatever was built before it, and its ids are its own', () => {
  expect(new JourneyCourse('map').buildChunk(31)).toEqual(chunks[31]);
  for (const lists of [['rings'], ['props', 'lining', 'pickups', 'zones', 'gusts']]) {
    const ids = chunks.flatMap((chunk) => lists.flatMap((list) => chunk[list].map(({ id }) => id)));
    expect(new Set(ids).size).toBe(ids.length);
  }
});

test.each([false, true])('the ways have no jumps, and never dip under the ground (roomy: %s)', (roomy) => {
  const own = new JourneyCourse('map', roomy);
  let [jump, dip] = [0, 0];
  for (const side of [-1, 1])
    for (let distance = -200; distance < 4 * STAGE_LENGTH; distance += 2) {
      const [here, next] = [wayAt(distance, side, own), wayAt(distance + 2, side, own)];
      for (const key of ['centre', 'lift', 'ceiling', side < 0 ? 'left' : 'right'])
        jump = Math.max(jump, Math.abs(next[key] - here[key]));
      jump = Math.max(jump, Math.abs(own.track.floorAt(distance + 2) - own.track.floorAt(distance)));
      dip = Math.max(dip, here.ground - here.lift - own.track.floorAt(distance));
    }
  expect(jump).toBeLessThan(2);
  expect(dip).toBeLessThan(1e-9);
});

test('the ways of a fork really part, and a valley is three corridors wide', () => {
  for (const { fork } of [0, 1].map(course.route.stage)) {
    const middle = (fork.distance + fork.end) / 2;
    const [left, right] = [wayAt(middle, -1), wayAt(middle, 1)];
    expect(right.left - left.right).toBeGreaterThan(34);
    expect(Math.abs(right.ground - left.ground)).toBe(36);
    expect([left.world, right.world]).toEqual(fork.worlds);
  }
  expect(wayAt(720, 1).right).toBeGreaterThan(51);
  expect(wayAt(360, 1).right).toBe(17);
  expect(wayAt(360, 1, new JourneyCourse('map', true)).right).toBeGreaterThan(40);
});

test('nothing on one way of a fork reaches the other', () => {
  const forked = chunks.flatMap(({ props }) => props).filter(({ distance }) => course.route.forkAt(distance));
  const reach = (prop) => {
    const sweep = sweepOf(prop.solids, prop.motion);
    const axes = prop.kind === 'train' ? [vec3(0, 0, 1)] : [vec3(1, 0, 0), vec3(-1, 0, 0)];
    return Math.max(...axes.map((axis) => solidsExtent(sweep, axis)));
  };
  expect(forked.length).toBeGreaterThan(100);
  expect(forked.filter((prop) => reach(prop) > Math.abs(prop.offset) + 15).map(({ kind }) => kind)).toEqual(
    [],
  );
});

test('the lining, which cannot be hit, is beyond the widest wingtip', () => {
  let least = Infinity;
  for (const prop of chunks.slice(0, 36).flatMap(({ lining }) => lining)) {
    const gapTo = gapToProp(course.track, prop);
    for (let distance = prop.distance - prop.reach; distance < prop.distance + prop.reach; distance += 8)
      for (const { left, right, lift, ceiling } of [wayAt(distance, -1), wayAt(distance, 1)])
        for (const offset of [left, right])
          for (const height of [lift + 2, ceiling])
            least = Math.min(least, gapTo({ distance, offset, height }));
  }
  expect(least).toBeGreaterThan(2.6);
});

test('each world has five set pieces, a mechanic of its own in every visit, and two landmarks', () => {
  const designs = Object.values(WORLD_DESIGNS);
  for (const { pieces } of designs) expect(pieces.length).toBeGreaterThanOrEqual(5);
  expect(designs.flatMap(({ landmarks }) => landmarks).sort()).toEqual(LANDMARK_NAMES.toSorted());
  const met = new Set();
  for (const section of new Set(chunks.flatMap(({ index }) => course.sectionsOf(index)))) {
    const { world, zones, gusts, refused } = course.section(section);
    for (const { kind = 'gust' } of [...zones, ...gusts]) met.add(`${world} ${kind}`);
    expect(refused.map(({ kind }) => kind)).not.toContain('landmark');
  }
  expect([...met].sort().join(', ')).toBe(
    'canyon thermal, city slipstream, clouds lightning, coast gust, forest waterfall, peaks avalanche',
  );
});

test('seeds differ in their hour and weather, and most have a cliff to dive and cloud to climb', () => {
  const routes = seeds(60).map((seed) => new JourneyCourse(seed).route);
  expect(new Set(routes.map((route) => Math.floor(route.hourAt(0) / 3))).size).toBe(8);
  expect(new Set(routes.map((route) => route.weatherAt(0, 1))).size).toBeGreaterThanOrEqual(5);
  for (const arrival of ['dive', 'climb']) {
    const having = routes.filter((route) =>
      [1, 2, 3, 4, 5].some((at) => route.stage(at).arrival === arrival),
    );
    expect(having.length, arrival).toBeGreaterThan(40);
  }
});
