import { PerspectiveCamera, Scene, Vector3 } from 'three/webgpu';
import { afterAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { spotBeside } from '#flyer/hud/shared/clear-spot.ts';
import { ChaseCamera } from '#flyer/view/camera/chase-camera.ts';
import { isNearSolid } from '#flyer/view/camera/clearance.ts';
import { loadCourseView } from '#flyer/view/course-view.ts';
import { FloatingOrigin } from '#flyer/view/floating-origin.ts';
import { FlyerView } from '#flyer/view/flyer-view.ts';
import { CHASE_CAMERA } from '#flyer/view/tunables.ts';
import { MAX_SIGHT, viewRangeFor } from '#flyer/view/view-range.ts';
import { Atmosphere } from '#platform/render/atmosphere.ts';
import * as labels from '#platform/render/floating-labels.ts';
import { QUALITIES } from '#platform/render/quality.ts';
import { TunableRegistry } from '#platform/tunables/tunables.ts';
import * as flyer from '#sim/flyer/index.ts';
import { blankWay } from '#sim/flyer/world/way.ts';
import * as worlds from '#worlds/flyer-worlds.ts';
import { putOnLine } from '../../../scripts/views/flight-poser.ts';
import { rapier } from '../../sim/flyer/stage.ts';
import { flyOn } from '../../sim/flyer/sweep.ts';

// Test files share their loaded modules, so `vi.mock` would miss a view that another file had loaded first.
const floatLabel = vi.spyOn(labels, 'floatLabel').mockImplementation(() => {});
afterAll(() => floatLabel.mockRestore());

await worlds.loadFlyerWorlds();
const SEED = 'birdie';

function open(players) {
  const scene = new Scene();
  const cameras = [new PerspectiveCamera(), new PerspectiveCamera()];
  const atmosphere = new Atmosphere(scene);
  const stage = { scene, cameras, atmosphere, quality: QUALITIES.low, castShadows() {}, flash: vi.fn() };
  const tunables = new TunableRegistry();
  const view = new FlyerView(
    { stage, tunables },
    new flyer.Flight(rapier, 'classic', { seed: SEED, players }),
    [],
  );
  return { stage, tunables, view, camera: cameras[0] };
}

const { stage, tunables, view, camera } = open(1);
const plane = view.players[0].aircraft.toy.object;

function start(aspect = 16 / 9) {
  const flight = new flyer.Flight(rapier, 'classic', { seed: SEED });
  camera.aspect = aspect;
  view.reset(flight);
  view.frame(0, 1);
  return flight;
}

/** Moves the plane by hand, for one frame. */
function put(flight, pose, seconds = 0) {
  Object.assign(flight.planes[0].pose, pose);
  flight.tick++;
  flight.streamer.update([flight.planes[0].pose]);
  view.frame(seconds, 1);
}

function onScreen(point) {
  camera.updateMatrixWorld();
  const { x, y, z } = point.clone().project(camera);
  return Math.max(Math.abs(x), Math.abs(y), z) < 1;
}

describe('the chase camera', () => {
  it.each([
    [1280 / 720, 60],
    [390 / 844, 85],
  ])('at aspect %f sits 12 m behind and 3 above, with a view of %i°', (aspect, fov) => {
    put(start(aspect), {});
    expect(
      camera.position
        .clone()
        .sub(plane.position)
        .toArray()
        .map((metres) => +metres.toFixed(2)),
    ).toEqual([0, 3, 12]);
    expect(camera.fov).toBe(fov);
  });

  it.each([5, 60, 144])('lags 0.1 s sideways and not at all forward, at %i frames a second', (rate) => {
    const flight = start();
    for (let frame = 1; frame <= rate; frame++)
      put(flight, { offset: (10 * frame) / rate, distance: (28 * frame) / rate }, 1 / rate);
    expect(plane.position.x - camera.position.x).toBeCloseTo(1, 2);
    expect(camera.position.z - plane.position.z).toBeCloseTo(12, 2);
  });

  it.each([1280 / 720, 390 / 844])(
    'keeps both wingtips and the next ring on screen at aspect %f',
    (aspect) => {
      const flight = start(aspect);
      const pilot = new flyer.Autopilot(flight);
      const lost = [];
      for (let distance = 4; distance < 1900; distance += 4) {
        const before = flight.tick;
        flyOn(flight, pilot, distance);
        view.frame((flight.tick - before) * flyer.TICK_SECONDS, 1);
        plane.updateMatrixWorld();
        const ring = flyer.ringCentre(
          flyer.trackPoint(),
          flight.course.line.ring(flight.planes[0].nextStation),
          flight.tick,
        );
        const tips = [-2, 2].map((x) => plane.localToWorld(new Vector3(x, 0, 0)));
        if (![...tips, view.origin.place(new Vector3(), ring)].every(onScreen)) lost.push(distance);
      }
      expect(flight.finished).toBe(false);
      expect(lost).toEqual([]);
    },
  );

  it('ducks under a roof that the plane only just clears', () => {
    const flight = start();
    const bay = Array.from({ length: 8 }, (_, index) => flight.course.buildChunk(index).props)
      .flat()
      .find(({ kind }) => kind === 'gatehouse');
    const height = bay.hole.top - 1 - flight.course.track.floorAt(bay.distance);
    const line = (distance) => ({ distance, offset: bay.offset, height });
    expect(isNearSolid(flight, { ...line(bay.distance), height: height + 3 }, 0.01)).toBe(true);
    put(flight, line(bay.distance - 40));
    view.reset(flight);
    for (let distance = bay.distance - 40; distance < bay.distance + 12; distance += 0.5) {
      put(flight, line(distance), 1 / 60);
      if (distance - 12 > bay.distance - bay.size.z / 2)
        expect(camera.position.y).toBeLessThan(bay.hole.top - 0.3);
    }
  });

  it.each(Object.entries(CHASE_CAMERA.table))('answers its %s tunable', (key, { max }) => {
    const picture = () => {
      const flight = start(1);
      Object.assign(flight.planes[0], { turn: 1, speed: 40 });
      put(flight, { offset: 2, distance: 4 }, 0.1);
      return [...camera.position, ...camera.quaternion, camera.fov];
    };
    const before = picture();
    expect(picture()).toEqual(before);
    tunables.of(CHASE_CAMERA).setValue(key, max);
    expect(picture()).not.toEqual(before);
    tunables.of(CHASE_CAMERA).load({});
  });
});

describe('the view', () => {
  it('has finished every chunk before it comes in sight', () => {
    const flight = start();
    const size = ({ builder }) =>
      [builder, builder.ground, builder.halos].reduce((sum, { buffers }) => sum + buffers.vertexCount, 0);
    const whenFirstShown = new Map();
    for (let distance = 0; distance < 900; distance += 9) {
      put(flight, { distance }, 0.2);
      const shown = view.scenery.chunks.filter((chunkView) => chunkView.shown);
      expect(
        Math.max(...shown.map(({ chunk }) => chunk.start)) + flyer.CHUNK_LENGTH - distance,
      ).toBeGreaterThan(MAX_SIGHT + 50);
      for (const chunkView of shown) {
        if (!whenFirstShown.has(chunkView.chunk.index))
          whenFirstShown.set(chunkView.chunk.index, size(chunkView));
        expect(size(chunkView)).toBe(whenFirstShown.get(chunkView.chunk.index));
      }
    }
  });

  it('asks for each world before any of it is built, and builds again what a late one missed', async () => {
    // The loop below never waits, so the worlds arrive only after it.
    const promise = Promise.resolve();
    const touches = (world) => (chunkView) =>
      chunkView.chunk && flyer.worldBlendAt(chunkView.chunk.start + flyer.CHUNK_LENGTH).to === world;
    const builtWhenAsked = {};
    const has = vi.spyOn(worlds, 'hasFlyerWorld').mockImplementation((world) => world === 'city');
    const load = vi.spyOn(worlds, 'loadFlyerWorld').mockImplementation((world) => {
      builtWhenAsked[world] = view.scenery.chunks.filter(touches(world)).length;
      return promise;
    });
    onTestFinished(() => [has, load].map((spy) => spy.mockRestore()));
    const flight = start();
    for (let distance = 0; distance <= 2400; distance += 50) put(flight, { distance });
    expect(builtWhenAsked).toEqual({ canyon: 0, coast: 0 });
    expect(view.scenery.chunks.some(touches('coast'))).toBe(true);
    await promise;
    expect(view.scenery.chunks.some(touches('coast'))).toBe(false);
    put(flight, {});
    expect(view.scenery.chunks.some(touches('coast'))).toBe(true);
  });

  it('moves as smoothly at 1,000 km as at the start, in the 32 bits of a graphics card', () => {
    const flight = start();
    put(flight, { distance: 999_990 });
    view.reset(flight);
    const landmark = { distance: 1_000_100, offset: 5, height: 10 };
    const seen = Array.from({ length: 40 }, (_, frame) => {
      put(flight, { distance: 999_990 + frame / 2, height: 60 }, 1 / 60);
      const [from, to] = [camera.position, view.origin.place(new Vector3(), landmark)].map(
        (point) => new Vector3(...point.toArray().map(Math.fround)),
      );
      return to.sub(from).z;
    }).slice(10);
    // The origin moves to the next chunk halfway through.
    for (let frame = 2; frame < seen.length; frame++)
      expect(Math.abs(seen[frame] - 2 * seen[frame - 1] + seen[frame - 2])).toBeLessThan(0.001);
  });

  it('leaves out the rings that the camera cannot see', () => {
    const flight = start();
    const [rings] = view.root.getObjectByName('rings').children;
    expect(rings.visible).toBe(true);
    view.aimCamera = () => camera.rotateY(Math.PI);
    put(flight, {});
    view.aimCamera = undefined;
    expect(rings.visible).toBe(false);
  });

  it('draws the water unless land covers all of it', () => {
    const flight = start();
    const seaAt = (distance) => {
      put(flight, { distance });
      return view.scenery.sea.visible;
    };
    expect(seaAt(0)).toBe(false);
    view.showScenery(false);
    expect(seaAt(0)).toBe(true);
    view.showScenery(true);
    view.aimCamera = () => camera.rotateY(Math.PI / 2);
    expect(seaAt(0)).toBe(true);
    view.aimCamera = undefined;
    expect([1000, 2000, 3600].map(seaAt)).toEqual([true, true, true]);
  });

  it('draws far turbines with fewer triangles', () => {
    const flight = start();
    for (let chunk = 0; chunk < 12; chunk++) flight.streamer.update([{ distance: 3600 }]);
    put(flight, { distance: 3600 });
    view.reset(flight);
    put(flight, {});
    const [fine, coarse] = view.root.getObjectByName('rotor').children;
    expect(coarse.visible).toBe(true);
    expect(coarse.geometry.index.count).toBeLessThan(fine.geometry.index.count / 2);
  });

  it('takes the stage back from a view that opened over it', () => {
    const below = open(2);
    below.view.frame(0, 1);
    const { beforeView } = below.stage;
    const above = new FlyerView(below, new flyer.Flight(rapier, 'classic', { seed: 'other' }), []);
    above.frame(0, 1);
    expect(below.stage.beforeView).toBeUndefined();
    below.view.frame(0, 1);
    above.dispose();
    expect(below.stage.beforeView).toBeTypeOf('function');
    expect(below.stage.beforeView).toBe(beforeView);
  });

  it('throws up a score, then wrecks the plane in slow motion, and mends it for a retry', () => {
    const flight = start();
    const dive = { ...flyer.stickCommand(0, -1), player: 0 };
    while (!flight.finished) {
      flight.step(flight.planes[0].score > 0 ? [dive] : []);
      view.show(flight.events);
    }
    expect(view.frame(0.1, 0.3).seconds).toBeLessThan(0.03);
    expect(floatLabel.mock.calls.map(([, text, , { colour }]) => `${text} ${colour}`)).toContain(
      '+200 #ffd83d',
    );
    view.frame(0, 0.3);
    expect([plane.visible, view.effects.particles.mesh.visible, stage.flash.mock.calls.length > 0]).toEqual([
      true,
      true,
      true,
    ]);
    const noseRise = () => -plane.getWorldDirection(new Vector3()).y;
    expect(noseRise()).toBeLessThan(-0.6);
    expect(view.frame(2, 0.3).seconds).toBe(2);
    start();
    expect([plane.visible, view.effects.particles.mesh.visible]).toEqual([true, false]);
    expect(noseRise()).toBeCloseTo(0, 1);
  });

  it('gives each half of a split screen its own rings, follows the survivor, and leaves nothing behind', () => {
    const split = open(2);
    const flight = new flyer.Flight(rapier, 'classic', { seed: SEED, players: 2 });
    const shownIn = (half) => {
      split.stage.beforeView(half);
      return split.view.players.map(({ own }) => own.visible);
    };
    split.view.reset(flight);
    split.view.frame(0, 1);
    expect([shownIn(0), shownIn(1)]).toEqual([
      [true, false],
      [false, true],
    ]);
    while (flight.planes[0].phase.name !== 'over') flight.step([{ ...flyer.stickCommand(0, -1), player: 0 }]);
    for (const seconds of [3, 0]) split.view.frame(seconds, 1);
    expect(shownIn(0)).toEqual([false, true]);
    split.view.dispose();
    expect(split.stage.scene.children).not.toContain(split.view.root);
    expect(split.stage.beforeView).toBeUndefined();
  });
});

it.each([
  [{ outcome: 'dry' }, true],
  [{ outcome: 'crashed', obstacle: 'building' }, false],
])('a flight that ends as %o hangs whole from a parachute: %s', (ending, hangs) => {
  const flight = start();
  const parachute = plane.getObjectByName('parachute');
  put(flight, { height: 10 });
  expect(parachute.visible).toBe(false);
  const { y } = plane.position;
  flight.planes[0].phase = { name: 'over', ending, tick: flight.tick };
  for (let frame = 0; frame < 30; frame++) view.frame(0.1, 1);
  expect([plane.visible, parachute.visible, plane.position.y < y - 0.5]).toEqual([hangs, hangs, hangs]);
});

it.each([
  [1280 / 720, { x: 0.66, y: 0 }],
  [667 / 375, { x: 0.19, y: 0 }],
  [390 / 844, { x: 0, y: 0.28 }],
])('at an aspect of %f the plane stands in the strip that the results leave', (aspect, corner) => {
  const flight = start(aspect);
  view.cameraMode = 'over';
  view.players[0].camera.overSpot = spotBeside(corner);
  for (let frame = 0; frame < 20; frame++) put(flight, {}, 0.1);
  view.cameraMode = 'flying';
  camera.updateMatrixWorld();
  const { x, y } = plane.getWorldPosition(new Vector3()).project(camera);
  const share = corner.x > 0 ? (1 + x) / 2 / corner.x : (1 - y) / 2 / corner.y;
  expect(share).toBeGreaterThan(0.3);
  expect(share).toBeLessThan(0.75);
});

describe('on a journey', () => {
  const takeOff = (mode, seed = 's0') => new flyer.Flight(rapier, mode, { seed });

  it('waits for its code, and goes back to a classic course', async () => {
    const own = open(1);
    const built = () => own.view.scenery.chunks.filter(({ chunk }) => chunk).length;
    own.view.reset(takeOff('journey'));
    await vi.waitUntil(() => own.view.scenery.landscape, { timeout: 30_000 });
    expect([own.view.scenery.landscape.name, built()]).toEqual(['journey s0', 0]);
    own.view.reset(takeOff('classic'));
    expect(own.view.scenery.landscape.name).toBe('classic s0');
  });

  it.each([
    [1280 / 720, -1],
    [390 / 844, 1],
  ])(
    'at aspect %f keeps the plane and its next ring on screen, from above the ground',
    async (aspect, side) => {
      const flight = takeOff('journey');
      const { course } = flight;
      await loadCourseView(course);
      expect([1, 2].map((stage) => course.route.stage(stage).arrival)).toEqual(['climb', 'dive']);
      const own = Object.assign(new PerspectiveCamera(), { aspect });
      const chase = new ChaseCamera(own, tunables.of(CHASE_CAMERA).values);
      const origin = new FloatingOrigin(course.track);
      const context = { flight, origin, range: viewRangeFor('low', 1) };
      const [{ pose }] = flight.planes;
      const lost = [];
      for (let distance = 0; distance < 3900; distance += 3) {
        putOnLine(flight, distance, side);
        origin.follow(distance);
        chase.update(context, { pose, turn: 0, rush: 0 }, 'flying', 0.1);
        own.updateMatrixWorld();
        const ring = course.line.ring(flight.planes[0].nextStation, side);
        const seen = [pose, flyer.ringCentre(flyer.trackPoint(), ring, 0)].every((point) => {
          const { x, y } = origin.place(new Vector3(), point).project(own);
          return Math.max(Math.abs(x), Math.abs(y)) < 1;
        });
        const { ground } = course.wayAt(blankWay(), distance - 12, pose.offset);
        if (!seen || own.position.y < ground + 2) lost.push(distance);
      }
      expect(lost).toEqual([]);
    },
  );

  it("lays the plane's shadow on the high road's ground", async () => {
    const flight = takeOff('journey');
    const { distance, highSide } = flight.course.route.stage(1).fork;
    await loadCourseView(flight.course);
    putOnLine(flight, distance + 400, highSide);
    const { aircraft } = view.players[0];
    const origin = new FloatingOrigin(flight.course.track);
    const context = {
      flight,
      origin,
      seconds: 0,
      clock: 0,
      alpha: 1,
      night: 0,
      range: viewRangeFor('low', 1),
    };
    aircraft.update(context, flight.planes[0], view.effects.particles, false);
    const { ground } = flight.course.wayAt(blankWay(), distance + 400, highSide);
    expect(ground).toBeGreaterThan(36);
    expect(aircraft.trails.getObjectByName('planeShadow').position.y).toBeCloseTo(ground + 0.1);
  });
});
