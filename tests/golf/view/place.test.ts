import { Box3, PerspectiveCamera, Triangle, Vector3 } from 'three/webgpu';
import { expect, test, vi } from 'vitest';
import { COURSE_SUMMARIES } from '#content/catalogue.ts';
import { BallSearch } from '#golf/play/ball-search.ts';
import { achievementToUnlock } from '#golf/play/progress/achievements.ts';
import { withHiddenBall } from '#golf/play/progress/scoring.ts';
import { GOLF_RECORDS } from '#golf/play/records.ts';
import { GolfCamera } from '#golf/view/camera/golf-camera.ts';
import { createOrbit, placeCamera } from '#golf/view/camera/orbit.ts';
import { GOLF_CAMERA } from '#golf/view/camera/tunables.ts';
import { initialFrameState } from '#golf/view/model/frame-state.ts';
import { GolfResources } from '#golf/view/model/resources.ts';
import { buildLandscape } from '#golf/view/place/landscape.ts';
import { LandscapeView } from '#golf/view/place/landscape-view.ts';
import { simplifierReady } from '#golf/view/place/levels.ts';
import { fitMap } from '#golf/view/place/map.ts';
import { drawArch, drawBlock } from '#golf/view/place/masonry.ts';
import { PlacedHole } from '#golf/view/place/placed-hole.ts';
import { mound, shapedLand } from '#golf/view/place/relief.ts';
import { Sightlines } from '#golf/view/place/sightlines.ts';
import { completed } from '#platform/model/build-steps.ts';
import { createTuning } from '#sim/core/tuning.ts';
import { compileHole } from '#sim/golf/course/compile.ts';
import { MEADOW_WORLD } from '#worlds/meadow/world.ts';
import { savesOn, straight } from '../play/harness.ts';
import { costOf, headlessServices, meshesOf } from './stage.ts';

const HOLES = [5, 4].map((metres) => compileHole(straight(metres)));
const TOWER = new Box3(new Vector3(3, 0, -9), new Vector3(6, 7, 0));

/** One hole under a roof and before a wall, and another sunk into a hill beyond a tower. */
const PLACE = {
  holes: [
    { at: [0, 0.3, 0], hiddenBall: [3, 0.5, 1] },
    { at: [12, 1, -3], heading: 70, hiddenBall: [2, 0.4, 0] },
  ],
  land: {
    min: [-4, -10],
    max: [18, 4],
    height: shapedLand(0, mound([14, -4], 6, 3)),
    colour: () => 0x78b04c,
  },
  light: (progress) => ({ hour: 12 + 5 * progress, sunHeading: 200, clouds: 0.5, fogNear: 20, fogFar: 190 }),
  mapHeading: 0,
  *build(place) {
    yield place.part('wall', (model) => drawBlock(model, [2, 2, 0.2], [0, 0, 1], 0x999999));
    place.part('roof', (model) => drawBlock(model, [2, 0.1, 1], [0, 0.8, -3], 0x999999));
    place.part('fixed', (model) => drawBlock(model, [3, 7, 9], [4.5, 0, -4.5], 0x999999));
  },
};

await simplifierReady;
const landscape = completed(buildLandscape(PLACE, MEADOW_WORLD, HOLES, 0.5));
const partOf = (wanted) => landscape.parts.find(({ kind }) => kind === wanted);

function visit() {
  const services = headlessServices();
  const { stage } = services;
  const resources = new GolfResources(services);
  const view = new LandscapeView(resources, landscape);
  const camera = new GolfCamera(
    Object.assign(stage.camera, { aspect: 16 / 9 }),
    createTuning(GOLF_CAMERA.table),
  );
  let [placed, frame] = [];
  return {
    stage,
    view,
    camera,
    enter(index) {
      placed = new PlacedHole(stage, view, HOLES[index], 'castle', index);
      frame = initialFrameState(HOLES[index], stage.camera.position);
      placed.enter();
      camera.enter(HOLES[index], { placed });
      return placed;
    },
    /** It gives the eye, in the place's frame. */
    look(shot, ball = HOLES[placed.index].tee, heading = 0, seconds = 0.1) {
      camera.update(seconds, shot, frame.ball.copy(ball), heading);
      placed.follow(stage.camera);
      placed.animate({ ...frame, step: seconds, cameraStep: seconds });
      placed.cull(resources.viewpoints());
      return stage.camera.position.clone().applyMatrix4(landscape.lots[placed.index].frame);
    },
  };
}

test('the land meets each floor from below, whether it lay above or under it', () => {
  for (const [index, { site }] of landscape.lots.entries()) {
    for (const { position } of HOLES[index].tiles) {
      for (const aside of [-0.5, 0, 0.5])
        expect(site.groundAt(position.x + aside, position.z)).toBeCloseTo(-0.14, 1);
    }
  }
});

test('the camera travels from the cup to the next tee with no jump, over what is in between, as the light moves on', () => {
  const { stage, enter, look } = visit();
  enter(0);
  let eye = look({ type: 'admire', at: HOLES[0].cups[0].position, distance: 1.9 });
  const [steps, hours] = [[], [stage.atmosphere.weather.hour]];
  const frames = Math.round(30 * enter(1).journey.seconds);
  for (let frame = 0; frame <= frames + 1; frame++) {
    const shot = frame > frames ? { type: 'follow' } : { type: 'flyover', share: frame / frames };
    const next = look(shot, undefined, 0, 1 / 30);
    expect(TOWER.containsPoint(next)).toBe(false);
    steps.push(next.distanceTo(eye));
    hours.push(stage.atmosphere.weather.hour);
    eye = next;
  }
  expect(Math.max(steps[0], steps.at(-1))).toBeLessThan(0.02);
  expect(Math.max(...steps)).toBeLessThan(0.8);
  expect(hours).toEqual(hours.toSorted((a, b) => a - b));
  expect([hours[0], hours.at(-1)]).toEqual([12, 17]);
  expect(stage.atmosphere.weather.sunHeading).toBe(200 - 70);
});

test('a wall sinks and a roof lifts while they hide the ball, and then both come back', () => {
  const { enter, look } = visit();
  const awayAfter = (z) => {
    for (let frame = 0; frame < 20; frame++) look({ type: 'follow' }, new Vector3(0, 0.02, z));
    return [partOf('wall').away, partOf('roof').away];
  };
  enter(0);
  expect([awayAfter(0), awayAfter(-3), awayAfter(-1.5)]).toEqual([
    [1, 0],
    [0, 1],
    [0, 0],
  ]);
});

test('an arch that hides the ball sinks under the floor, and does not lie over it', () => {
  const arch = { span: 1.2, rise: 0.7, width: 1.8, height: 1.2, depth: 1, colour: 0x999999 };
  const gate = completed(
    buildLandscape(
      {
        ...PLACE,
        *build(place) {
          yield place.part('wall', (model) => model.within({ at: [0, 0, -2] }, () => drawArch(model, arch)));
        },
      },
      MEADOW_WORLD,
      HOLES,
      0.5,
    ),
  );
  const wall = gate.parts.find(({ kind }) => kind === 'wall');
  const giveWay = vi.spyOn(wall, 'giveWay');
  const sightlines = new Sightlines(gate);
  sightlines.centreOn(gate.lots[0], [new Vector3(0, 0.3, -2)]);
  sightlines.clear(new Vector3(0, 2, -1), new Vector3(0, -0.7, -0.7), new Vector3(0, 0.32, -2.6), 1);
  const [inTheWay, height] = giveWay.mock.lastCall;
  expect(inTheWay).toBe(true);
  expect(height).toBeLessThan(0.3);
});

test('what is out of view is not drawn, and what is far off is drawn more simply', () => {
  const { stage, view, enter } = visit();
  const trianglesFrom = (distance, towards) => {
    stage.camera.position.set(12, 30, distance);
    stage.camera.lookAt(12, towards, -3);
    view.cull(1);
    const meshes = view.model.group.children.filter(({ castShadow }) => !castShadow);
    return meshes.reduce((sum, mesh) => sum + costOf(mesh).triangles, 0);
  };
  enter(0);
  const tower = partOf('fixed').clusters[0];
  const [near, away] = [trianglesFrom(10, 0), trianglesFrom(10, 200)];
  expect(away).toBeLessThan(near / 4);
  const standIn = landscape.parts
    .find(({ hole }) => hole === 1)
    .clusters.find(({ part }) => part.surface === 'wood');
  const close = standIn.indices.length;
  trianglesFrom(150, 0);
  expect(standIn.indices.length).toBeLessThan(close / 2);
  expect(tower.indices.length).toBeGreaterThan(0);
});

test('faces that are turned away are not drawn, but all that a short step would show are', () => {
  const { stage, view, enter } = visit();
  enter(0);
  const { position } = landscape.geometry.attributes;
  const drawnFrom = (x) => {
    stage.camera.position.set(x, 3, 8);
    stage.camera.lookAt(4.5, 3, -4);
    view.cull(1);
    const normals = [];
    for (const { geometry } of meshesOf(view.model.group).filter(({ visible }) => visible))
      for (let i = 0; i < geometry.drawRange.count; i += 3) {
        const face = new Triangle().setFromAttributeAndIndices(
          position,
          ...geometry.index.array.slice(i, i + 3),
        );
        if (face.getArea() > 2 && TOWER.distanceToPoint(face.getMidpoint(new Vector3())) < 0.1)
          normals.push(face.getNormal(new Vector3()));
      }
    return { west: normals.some(({ x }) => x < -0.99), east: normals.some(({ x }) => x > 0.99) };
  };
  expect(drawnFrom(0)).toEqual({ west: true, east: false });
  expect(drawnFrom(4.5)).toEqual({ west: false, east: false });
  expect(drawnFrom(TOWER.min.x + 0.3)).toEqual({ west: true, east: false });
  expect(drawnFrom(9)).toEqual({ west: false, east: true });
});

test('a view has room for full detail, though the last one to draw its landscape was a map', () => {
  const roomOf = ({ view }) => view.model.group.children.map(({ geometry }) => geometry.index.count);
  const map = visit();
  map.enter(0);
  map.stage.camera.position.set(0, 100, 100);
  map.stage.camera.lookAt(0, 0, 0);
  map.view.cull(1);
  expect(roomOf(visit())).toEqual(roomOf(map));
});

test('a hidden ball is found by turning to it, never by chance or through a wall, and stays found', () => {
  const { stage, camera, enter, look } = visit();
  const [placed, stored, toasts] = [enter(0), new Map(), []];
  const striker = { stage: 'aim', line: 0 };
  const searchFor = (ball, line, turn) => {
    const saves = savesOn(stored);
    const search = new BallSearch(
      { saves, stage, mixer: { click() {} } },
      {
        flow: { striker: Object.assign(striker, { line }) },
        presenter: { camera, shot: 'follow', view: { venue: { placed }, sparkle() {} } },
        hud: { awards: toasts },
      },
    );
    for (let frame = 0; frame < 30; frame++) {
      if (frame > 10) camera.gimbal.yaw = turn;
      look({ type: 'follow' }, ball, line);
      search.frame(0.1);
    }
    camera.gimbal.yaw = 0;
    return saves.read(GOLF_RECORDS).peek().hiddenBalls;
  };
  const { tee } = HOLES[0];
  expect(searchFor(tee, 105, 0)).toEqual([]);
  expect(searchFor(tee, 0, -90)).toEqual([]);
  placed.hiddenBall.at.set(7, 0.3, -1);
  expect(searchFor(tee, 0, 82)).toEqual([]);
  placed.hiddenBall.at.set(3, 0.3, 1);
  expect(searchFor(tee, 0, 105)).toEqual([placed.key]);
  expect(searchFor(tee, 0, 105)).toEqual([placed.key]);
  expect([toasts.length, placed.hiddenBall.present]).toEqual([1, false]);
});

test.each([
  ['castle', 'royal'],
  ['temple', 'jade'],
  ['classic', 'target'],
])('the last hidden ball of %s unlocks the %s ball', (course, pattern) => {
  const [last, ...others] = COURSE_SUMMARIES.find(({ id }) => id === course).holes.map(
    ({ id }) => `${course}/${id}`,
  );
  const records = [...others, `${course}/00000000`].reduce(withHiddenBall, GOLF_RECORDS.initial);
  expect(achievementToUnlock(pattern, records).id).toBe(`${course}-balls`);
  expect(achievementToUnlock(pattern, withHiddenBall(records, last))).toBeUndefined();
});

test.each([
  [16 / 9, [0.12, 0.62]],
  [0.46, [0.08, 0.45]],
])('a map fills the band that it is given, at an aspect of %d', (aspect, band) => {
  const camera = new PerspectiveCamera(50, aspect);
  const points = [
    new Vector3(-30, 0, 25),
    new Vector3(28, 1, 20),
    new Vector3(5, 12, -30),
    new Vector3(-10, 3, 0),
  ];
  placeCamera(camera, fitMap(createOrbit(), points, 30, camera, band));
  camera.updateMatrixWorld();
  const { min, max } = new Box3().setFromPoints(points.map((point) => point.project(camera)));
  expect(Math.max(-min.x, max.x)).toBeLessThan(0.9);
  expect((1 - max.y) / 2).toBeGreaterThan(band[0]);
  expect((1 - min.y) / 2).toBeLessThan(band[1]);
  expect(Math.max(max.x - min.x, (max.y - min.y) / (band[1] - band[0])) / 2).toBeGreaterThan(0.8);
});
