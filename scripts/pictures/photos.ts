// npx tsx scripts/pictures/photos.ts [NAME]...: the pictures of docs/playing/photos.md, after a build.
import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { builtInCourse } from '#content/courses.ts';
import { holeToGlb } from '#golf/export/glb.ts';
import { enterPhotoMode } from '../../tests/e2e/capture.ts';
import { frames, open, until } from '../../tests/e2e/game.ts';
import { aiming } from '../../tests/e2e/golfing.ts';
import { withSite } from '../../tests/e2e/site.ts';

const SIZE = { width: 960, height: 540 };

/** three.js's stock loader and lights, with nothing of Birdie's. */
const GLTF_VIEWER = `<body style="margin: 0">
<script type="importmap">{ "imports": { "three": "./build/three.module.js" } }</script>
<script type="module">
  import * as THREE from 'three';
  import { GLTFLoader } from './examples/jsm/loaders/GLTFLoader.js';
  import { RoomEnvironment } from './examples/jsm/environments/RoomEnvironment.js';
  const renderer = new THREE.WebGLRenderer({ antialias: true, preserveDrawingBuffer: true });
  renderer.setSize(innerWidth, innerHeight);
  renderer.toneMapping = THREE.NeutralToneMapping;
  const scene = new THREE.Scene().add((await new GLTFLoader().loadAsync('hole.glb')).scene);
  scene.background = new THREE.Color(0x3d434d);
  scene.environment = new THREE.PMREMGenerator(renderer).fromScene(new RoomEnvironment()).texture;
  scene.environmentIntensity = 0.55;
  const { center, radius } = new THREE.Box3().setFromObject(scene).getBoundingSphere(new THREE.Sphere());
  const camera = new THREE.PerspectiveCamera(35, innerWidth / innerHeight);
  camera.position.set(1.2, 0.9, 1.15).multiplyScalar(radius).add(center);
  camera.lookAt(center.setY(center.y - 0.7));
  renderer.render(scene, camera);
  document.body.append(renderer.domElement);
</script>`;

const PICTURES: Record<string, (page: Page) => Promise<unknown>> = {
  async 'photo-mode'(page) {
    await open(page, '#/golf/meadow/6', { quality: 'medium' });
    await aiming(page);
    await enterPhotoMode(page);
    await page.mouse.move(60, 100);
    await page.mouse.down();
    await page.mouse.move(100, 45);
    await page.mouse.up();
    await page.getByRole('slider', { name: 'Time of day' }).fill('17.5');
    await page.getByRole('slider', { name: 'Blur' }).fill('0.6');
    await frames(page);
    await page.setViewportSize(SIZE);
    await frames(page);
  },
  async clip(page) {
    await open(page, '#/flyer/birdie');
    await page.keyboard.press('Space');
    await until(page, (now) => now.distance > 40);
    await page.keyboard.press('Escape');
    await page.setViewportSize(SIZE);
    await frames(page);
    await page.getByRole('button', { name: 'Save clip' }).click();
    await until(page, (now) => now.clipFramesDone > 0.3 * now.clipFrames);
  },
  async gltf(page) {
    const { holes, world } = builtInCourse('meadow')!;
    const model = Buffer.from(await holeToGlb(holes[5]!, world));
    await page.route('**/viewer/**', (route) => {
      const path = route.request().url().split('/viewer/')[1]!;
      if (path === '') return route.fulfill({ body: GLTF_VIEWER, contentType: 'text/html' });
      if (path === 'hole.glb') return route.fulfill({ body: model });
      return route.fulfill({
        body: readFileSync(`node_modules/three/${path}`),
        contentType: 'text/javascript',
      });
    });
    await page.setViewportSize(SIZE);
    await page.goto('viewer/');
    await page.locator('canvas').waitFor({ timeout: 0 });
  },
};

const wanted = process.argv.slice(2);
await withSite(async (newPage) => {
  for (const [name, stage] of Object.entries(PICTURES)) {
    if (wanted.length > 0 && !wanted.includes(name)) continue;
    // Play runs in a small window, which a software renderer fills far sooner.
    const page: Page = await newPage({ viewport: { width: 640, height: 360 } });
    await stage(page);
    await page.screenshot({ path: `docs/images/${name}.jpg`, quality: 78, timeout: 0 });
    console.log(`docs/images/${name}.jpg`);
    await page.close();
  }
});
