import { PerspectiveCamera, Vector3 } from 'three/webgpu';
import { expect, test, vi } from 'vitest';
import { builtInCourse } from '#content/courses.ts';
import { openingLine } from '#golf/play/opening-line.ts';
import { GolfCamera } from '#golf/view/camera/golf-camera.ts';
import { GOLF_CAMERA } from '#golf/view/camera/tunables.ts';
import { SceneLoader } from '#golf/view/scene-loader.ts';
import { sightlineScale } from '#golf/view/scenery/scenery-builder.ts';
import { HoleSite } from '#golf/view/scenery/site.ts';
import { TunableRegistry } from '#platform/tunables/tunables.ts';
import { compileHole } from '#sim/golf/course/compile.ts';
import { startOfHole } from '#sim/golf/rules/state.ts';
import { GOLF_WORLDS } from '#worlds/golf-worlds.ts';

const SCREENS = [1280 / 720, 390 / 844];

async function dressed(world, source) {
  const hole = compileHole(source);
  const { terrain } = await GOLF_WORLDS[world].load();
  const dressing = await (await GOLF_WORLDS[world].dressings())[hole.id]();
  return { hole, dressing, site: new HoleSite(hole, terrain, dressing.landmarks) };
}

function cameraOnTee(hole, dressing, aspect) {
  const lens = new PerspectiveCamera(50, aspect);
  const camera = new GolfCamera(lens, new TunableRegistry().of(GOLF_CAMERA).values);
  const state = startOfHole(hole);
  const ball = new Vector3().copy(state.balls[0].position);
  camera.enter(hole, { dressing });
  camera.update(0, { type: 'follow' }, ball, openingLine(hole, ball, state));
  lens.updateMatrixWorld();
  return { lens, ball };
}

test.each(['meadow', 'harbour', 'aurora'])(
  'each tee of %s shows a landmark of its own, the ball and the sky, on a wide screen and an upright one',
  async (world) => {
    const [faults, props, framings] = [[], new Set(), new Set()];
    for (const source of builtInCourse(world).holes) {
      const { hole, dressing, site } = await dressed(world, source);
      const check = (fault, holds) => holds || faults.push(`${hole.name}: ${fault}`);
      const [
        {
          prop,
          at: [x, z],
          scale = 1,
          afloat,
          y = afloat ? site.sea : site.ground,
        },
      ] = dressing.landmarks;
      const size = { radius: prop.radius * scale, height: prop.height * scale };
      props.add(prop);
      framings.add(JSON.stringify(dressing.framing));
      check('a landmark is on the floor', site.landmarks.length === dressing.landmarks.length);
      for (const landmark of site.landmarks.filter((each) => each.y === undefined))
        check(`wrong ground at ${landmark.at}`, site.isLand(...landmark.at) === !landmark.afloat);
      for (const aspect of SCREENS) {
        const { lens, ball } = cameraOnTee(hole, dressing, aspect);
        const seen = (point) => point.clone().project(lens);
        const ahead = lens.getWorldDirection(new Vector3()).setY(0).multiplyScalar(500).add(lens.position);
        check('it is off to the side', Math.abs(seen(new Vector3(x, y, z)).x) < 0.9);
        check('its top is cut off', seen(new Vector3(x, y + size.height, z)).y < 1);
        check('it has shrunk', sightlineScale(new Vector3(x, y, z), size)({ ball, camera: lens.position }));
        check('the ball is near an edge', Math.abs(seen(ball).x) < 0.4 && seen(ball).y > -0.65);
        if (world === 'aurora') check('too little sky', seen(ahead).y < 0.5);
      }
    }
    expect(faults).toEqual([]);
    expect([props.size, framings.size]).toEqual([18, 18]);
  },
);

test('an edited copy of a hole loses the landmark that its new floor would run into', async () => {
  const source = builtInCourse('meadow').holes[0];
  const { site, dressing } = await dressed('meadow', {
    ...source,
    tiles: [...source.tiles.slice(0, -1), { at: [-1, 0, -7], tile: 'floor' }],
  });
  expect(site.landmarks).toEqual(dressing.landmarks.slice(1));
});

test('a hole whose landmark cannot be downloaded is shown without it', async () => {
  const hole = compileHole(builtInCourse('meadow').holes[0]);
  const loader = new SceneLoader(undefined, true);
  expect((await loader.load(hole, 'meadow')).venue.dressing).toBeDefined();
  vi.spyOn(await GOLF_WORLDS.meadow.dressings(), hole.id).mockRejectedValueOnce(new TypeError('offline'));
  expect((await loader.load(hole, 'meadow')).venue.dressing).toBeUndefined();
});
