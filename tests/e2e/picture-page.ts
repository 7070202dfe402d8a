// Bundled by picture.spec.ts and run in the browser: the real stage over a few plain shapes.
import { float, vec3, vec4 } from 'three/tsl';
import {
  BoxGeometry,
  Mesh,
  MeshStandardNodeMaterial,
  NodeMaterial,
  PlaneGeometry,
  SphereGeometry,
} from 'three/webgpu';
import { colourAid } from '#platform/render/colour-vision.ts';
import { QUALITIES } from '#platform/render/quality.ts';
import { backendOf, createRenderer } from '#platform/render/renderer.ts';
import { Stage } from '#platform/render/stage.ts';
import { ENVIRONMENT } from '#platform/render/tuning.ts';
import { TunableRegistry } from '#platform/tunables/tunables.ts';
import { LitMaterial } from '#shaders/lit-material.ts';

const SIZE = 96;

function unlit(colour, settings = {}) {
  return Object.assign(new NodeMaterial(), { colorNode: colour, fog: false, ...settings });
}

function meanDifference(one, other) {
  return one.reduce((sum, value, at) => sum + Math.abs(value - other[at]), 0) / (SIZE * SIZE * 3);
}

/** Draws each case, and gives what was seen of it. */
export async function observe(backend, level) {
  const renderer = await createRenderer(backend);
  renderer.frameAutoUpdate = false;
  QUALITIES[level].shadowMapSize = 256;
  const tuning = { ...new TunableRegistry().of(ENVIRONMENT).values, vignette: 0, bloom: 0, occlusion: 0 };
  const stage = new Stage(renderer, level, tuning);
  const { scene, camera } = stage;
  const copy = new OffscreenCanvas(SIZE, SIZE).getContext('2d', { willReadFrequently: true });
  const look = () => {
    renderer.updateFrame();
    stage.castShadows(scene.position, 4);
    stage.render(0);
    copy.drawImage(renderer.domElement, 0, 0, SIZE, SIZE);
    return copy.getImageData(0, 0, SIZE, SIZE).data;
  };
  const pixel = (x, y, picture = look()) => [...picture.slice(4 * (y * SIZE + x)).slice(0, 3)];
  const turnedUp = (name, x, y) => {
    const before = pixel(x, y)[1];
    tuning[name] = 1;
    const after = pixel(x, y)[1];
    tuning[name] = 0;
    return after - before;
  };
  const seen = { backend: backendOf(renderer) };
  stage.resize(SIZE, SIZE);
  stage.occlusionRadius = 0.6;
  camera.position.set(0, 2, 4);
  camera.lookAt(0, 0, 0);

  const lit = Object.assign(new LitMaterial(), { colorNode: vec3(0.6, 0.3, 0.1), roughnessNode: float(0.5) });
  const ball = new Mesh(new SphereGeometry(1.8), lit);
  scene.add(ball);
  const ours = look();
  ball.material = new MeshStandardNodeMaterial({ colorNode: lit.colorNode, roughness: 0.5 });
  seen.fromStockLighting = meanDifference(ours, look());
  scene.remove(ball);

  const floor = Object.assign(new Mesh(new PlaneGeometry(9, 9).rotateX(-Math.PI / 2), lit), {
    receiveShadow: true,
  });
  const [block, mover] = [0, 1.5].map((x) => {
    const mesh = Object.assign(new Mesh(new BoxGeometry(), lit), { castShadow: true, receiveShadow: true });
    mesh.position.set(x, 0.5, 0);
    return mesh;
  });
  scene.add(floor, block, mover);
  look();
  const allDrawn = look();
  seen.occlusion = { crease: turnedUp('occlusion', 48, 55), open: turnedUp('occlusion', 48, 85) };
  tuning.shadows = 0;
  seen.shadows = meanDifference(allDrawn, look());
  tuning.shadows = 1;
  block.userData.stillShadow = true;
  block.position.x = -1;
  mover.position.z = 1;
  for (let frame = 0; frame < 3; frame++) look();
  block.position.x = 0;
  for (let frame = 0; frame < 3; frame++) look();
  mover.position.z = 0;
  seen.keptShadows = meanDifference(allDrawn, look());
  scene.remove(floor, block, mover);

  camera.position.set(0, 0, 4);
  camera.lookAt(0, 0, 0);
  const wall = new Mesh(new PlaneGeometry(20, 20), unlit(vec3(0)));
  const card = new Mesh(new PlaneGeometry(20, 20).translate(0, 10, 0.1), unlit(vec3(0.5)));
  card.rotation.z = 0.1;
  scene.add(wall, card);
  const edge = look();
  const columns = Array.from({ length: SIZE - 2 }, (_, x) =>
    Array.from({ length: 20 }, (_, y) => pixel(x + 1, 38 + y, edge)[1]),
  );
  seen.smoothedShare =
    columns.filter((greys) => greys.some((grey) => grey > 12 && grey < 168)).length / columns.length;
  card.material = unlit(vec3(4));
  seen.bloom = turnedUp('bloom', 48, 54);
  card.material = unlit(vec4(1, 0, 0, 0.25), { transparent: true });
  [seen.blended, seen.below] = [pixel(48, 10), pixel(48, 85)];
  colourAid(stage.colourAid, 'deutan');
  seen.aided = pixel(48, 10);
  colourAid(stage.colourAid, 'usual');

  stage.configure(level, 2);
  for (const [view, y] of [8, -8].entries()) stage.cameras[view].position.set(0, y, 2);
  seen.sideBySide = [pixel(20, 48), pixel(76, 48)];
  stage.resize(SIZE / 2, SIZE);
  seen.stacked = [pixel(48, 20), pixel(48, 76)];
  stage.flash(0x0000ff, 0.5);
  seen.flashed = pixel(48, 76);
  return seen;
}
