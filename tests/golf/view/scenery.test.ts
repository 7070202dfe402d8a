import { Vector3 } from 'three/webgpu';
import { expect, test } from 'vitest';
import { GolfResources } from '#golf/view/model/resources.ts';
import { traceRegion } from '#golf/view/scenery/contours.ts';
import { loadKitsFor } from '#golf/view/scenery/hole-props.ts';
import { GolfScenery } from '#golf/view/scenery/scenery.ts';
import { headroom, sightlineScale } from '#golf/view/scenery/scenery-builder.ts';
import { HoleSite } from '#golf/view/scenery/site.ts';
import { completed } from '#platform/model/build-steps.ts';
import { compileHole } from '#sim/golf/course/compile.ts';
import { COURSE_WORLDS } from '#sim/golf/course/course.ts';
import { withHoleId } from '#sim/golf/course/hole-id.ts';
import { dailyCourse } from '#sim/golf/daily/daily.ts';
import { GOLF_WORLDS } from '#worlds/golf-worlds.ts';
import { copiesOf, costOf, headlessServices, holeOf, meshesOf, posedPoints } from './stage.ts';

function sceneryOf(resources, hole, look) {
  return completed(GolfScenery.build(resources, new HoleSite(hole, look.terrain), look));
}

/** A curved green of no tiles, which lies askew. */
const KIDNEY = {
  name: 'Kidney',
  par: 2,
  tiles: [],
  greens: [
    {
      smooth: true,
      outline: [
        [-0.6, 0.6],
        [0.7, 0.4],
        [1.2, -2],
        [3.6, -3],
        [3, -4.6],
        [0, -3],
      ],
    },
  ],
  pieces: [
    { tile: 'tee', position: [0, 0] },
    { tile: 'cup', position: [2.7, -3.7] },
  ],
};

const SITES = COURSE_WORLDS.flatMap((world) => [
  [world, 'tiles'],
  [world, 'shapes'],
]);

test.each(SITES)('%s grows nothing over a hole of %s, nor into the view of it', async (world, kind) => {
  const hole = compileHole(
    kind === 'tiles' ? dailyCourse('2027-01-01').holes[COURSE_WORLDS.indexOf(world)] : KIDNEY,
  );
  const resources = new GolfResources(headlessServices());
  const { group, site } = sceneryOf(resources, hole, await GOLF_WORLDS[world].load());
  const [blocking, floor] = [[], hole.bounds.min.y];
  let standing = 0;
  for (const mesh of meshesOf(group)) {
    for (const { x, y, z } of posedPoints(mesh, resources.rig)) {
      if (y < floor - 0.06) continue;
      const clearance = site.clearance(x, z);
      if (clearance < 1.5) standing++;
      // A crown or a hat may lean a little past the room that its prop claims.
      if (
        clearance === 0 ||
        site.floor.heightAt(x, z) !== undefined ||
        y - floor > headroom(clearance + 0.15)
      )
        blocking.push([mesh.name, x, y, z]);
    }
  }
  expect(standing).toBeGreaterThan(1000);
  expect(blocking.slice(0, 3)).toEqual([]);
});

test('a hole’s own props stand where its author put them, from any world’s kit, and a strange one is left out', async () => {
  const heightOver = async (scenery) => {
    const resources = new GolfResources(headlessServices());
    const look = { ...(await GOLF_WORLDS.meadow.load()), *buildScenery() {} };
    await loadKitsFor(scenery);
    const { group } = sceneryOf(resources, compileHole({ ...KIDNEY, scenery }), look);
    const points = meshesOf(group).flatMap((mesh) =>
      Array.from(posedPoints(mesh, resources.rig), (at) => at.clone()),
    );
    return Math.max(...points.filter(({ x, z }) => Math.hypot(x - 0.4, z + 2) < 0.3).map(({ y }) => y));
  };
  const snowman = { prop: 'aurora/snowman', position: [0.4, -2] };
  const height = await heightOver([snowman]);
  expect(height).toBeGreaterThan(0.3);
  expect(await heightOver([{ ...snowman, scale: 2, y: 1 }])).toBeCloseTo(1 + 2 * height, 1);
  expect(await heightOver([{ ...snowman, prop: 'aurora/yeti' }])).toBe(-Infinity);
});

test.each(['meadow', 'harbour'])(
  'in %s a prop that stands far from the floor has land under it',
  async (world) => {
    const { terrain } = await GOLF_WORLDS[world].load();
    const siteWith = (scenery) => new HoleSite(compileHole({ ...KIDNEY, scenery }), terrain);
    const [bare, planted] = [siteWith([]), siteWith([{ prop: 'meadow/tree', position: [9.3, 2.6] }])];
    expect([bare.isLand(9.3, 2.6), planted.isLand(9.3, 2.6), planted.isLand(12, 2.6)]).toEqual([
      false,
      true,
      false,
    ]);
    expect(planted.cells).toContainEqual([11, 3]);
  },
);

test('only the ground cover in view is drawn, and more simply from afar', async () => {
  const services = headlessServices();
  const { camera } = services.stage;
  const resources = new GolfResources(services);
  const hole = compileHole(dailyCourse('2027-01-01').holes[5]);
  const scenery = sceneryOf(resources, hole, await GOLF_WORLDS.meadow.load());
  const covers = scenery.group.getObjectsByProperty('name', 'cover');
  const drawn = () => ({
    copies: covers.flatMap(meshesOf).flatMap(copiesOf).length,
    triangles: covers.reduce((sum, cover) => sum + costOf(cover).triangles, 0),
  });
  const from = (height, lookAtY) => {
    camera.position.set(hole.tee.x, height, hole.tee.z + 1);
    camera.lookAt(hole.tee.x, lookAtY, hole.tee.z);
    scenery.follow(camera);
    scenery.cull(resources.viewpoints());
    return drawn();
  };
  const [all, above, skyward] = [drawn(), from(90, 0), from(2, 50)];
  expect(all.copies).toBeGreaterThan(100);
  expect([above.copies, skyward.copies]).toEqual([all.copies, 0]);
  expect(above.triangles - skyward.triangles).toBeLessThan(0.7 * (all.triangles - skyward.triangles));
});

test('a hole keeps its scenery when it is renamed', async () => {
  const resources = new GolfResources(headlessServices());
  const look = await GOLF_WORLDS.harbour.load();
  const tiles = [{ at: [0, 0, 0], tile: 'floor' }];
  const [first, renamed, other] = [
    ['a', 'One'],
    ['a', 'Two'],
    ['b', 'One'],
  ].map(([id, name]) => {
    const { group } = sceneryOf(resources, compileHole(withHoleId({ name, par: 2, tiles }, id)), look);
    return group
      .getObjectsByProperty('name', 'land')
      .map(({ geometry }) => geometry.attributes.position.array.join())
      .join();
  });
  expect([renamed === first, other === first]).toEqual([true, false]);
});

test('a tree gives way only while it stands between the camera and the ball', () => {
  const clear = sightlineScale(new Vector3(0, 0, 3), { radius: 0.6, height: 1.7 });
  const from = (...camera) => clear({ ball: new Vector3(), camera: new Vector3(...camera) });
  expect([from(0, 2, 5), from(0, 0.8, 1.4), from(4, 2, 5), from(0, 9, 5), from(0, 9, 0)]).toEqual([
    0, 1, 1, 1, 1,
  ]);
});

test('water runs under a bridge, and the lane on either side has land', async () => {
  const tiles = [
    ['tee', 0],
    ['bridge', -1],
    ['cup', -3],
  ].map(([tile, z]) => ({ at: [0, 0, z], tile }));
  const site = new HoleSite(holeOf(...tiles), (await GOLF_WORLDS.meadow.load()).terrain);
  expect([0, -1, -2, -3].map((z) => site.isLand(0.3, z))).toEqual([true, false, false, true]);
});

test.each(COURSE_WORLDS)('%s leaves out only such sea as its land hides', async (world) => {
  const { sea } = new GolfResources(headlessServices());
  const tiles = [
    ['tee', 0],
    ['floor', -1],
    ['bridge', -2],
    ['cup', -4],
  ].map(([tile, z]) => ({ at: [0, 0, z], tile }));
  const site = new HoleSite(holeOf(...tiles), (await GOLF_WORLDS[world].load()).terrain);
  const { position } = meshesOf(sea.group)[0].geometry.attributes;
  const seenThrough = [];
  let widest = 0;
  sea.surround(site, 0);
  for (let step = 0; step < 200; step++) {
    const eye = new Vector3(3 * Math.sin(step), 0.3 + (step % 5), 2 - step / 25);
    sea.follow(eye);
    const rim = (spoke) => new Vector3().fromBufferAttribute(position, position.count - spoke);
    for (let spoke = 1; spoke < 33; spoke += 0.5) {
      const edge = rim(Math.floor(spoke)).lerp(rim(Math.ceil(spoke)), 0.5);
      widest = Math.max(widest, edge.length());
      for (const share of edge.length() > 0.01 ? [0.25, 0.5, 0.75, 1] : []) {
        const atLand = (share * (eye.y - site.ground)) / (eye.y - site.sea);
        if (!site.isLand(eye.x + edge.x * atLand, eye.z + edge.z * atLand)) seenThrough.push(eye);
      }
    }
  }
  expect(seenThrough).toEqual([]);
  if (world !== 'harbour') expect(widest).toBeGreaterThan(2);
});

test('a ring-shaped region has two closed edges, each with the region on its left', () => {
  const points = Array.from({ length: 49 }, (_, i) => [(i % 7) - 3, Math.floor(i / 7) - 3]);
  const { loops } = traceRegion((x, z) => Math.abs(Math.hypot(x, z) - 2) - 0.9, points, 0.25);
  const areas = loops.map((loop) => loop.reduce((sum, point, i) => sum + point.cross(loop.at(i - 1)) / 2, 0));
  expect(
    areas.map((area) => Math.sign(area) * Math.sqrt(Math.abs(area) / Math.PI)).sort((a, b) => a - b),
  ).toEqual([expect.closeTo(-1.1, 1), expect.closeTo(2.9, 1)]);
});
