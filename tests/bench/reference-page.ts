// The yardstick for the cost of a frame and of loading: a scene of stock three.js materials. The limits in
// frame-cost.bench.ts are ratios to it, so it must not change.
import { RoomEnvironment } from 'three/addons/environments/RoomEnvironment.js';
import * as THREE from 'three/webgpu';

const MATERIALS = [
  new THREE.MeshStandardMaterial({ color: 0xff6b57, roughness: 0.4 }),
  new THREE.MeshStandardMaterial({ color: 0xc98f56, metalness: 1, flatShading: true }),
  new THREE.MeshPhysicalMaterial({ color: 0x23395b, clearcoat: 1 }),
  new THREE.MeshPhongMaterial({ color: 0xfff4dc }),
];

function buildScene(renderer) {
  const scene = new THREE.Scene();
  scene.background = new THREE.Color(0x9cc8f0);
  scene.fog = new THREE.Fog(0x9cc8f0, 20, 60);
  scene.environment = new THREE.PMREMGenerator(renderer).fromScene(new RoomEnvironment()).texture;
  const sun = Object.assign(new THREE.DirectionalLight(0xffffff, 2), { castShadow: true });
  sun.position.set(4, 8, 2);
  sun.shadow.mapSize.setScalar(1024);
  const floor = new THREE.Mesh(
    new THREE.PlaneGeometry(100, 100).rotateX(-Math.PI / 2),
    new THREE.MeshStandardMaterial({ color: 0x58b04a }),
  );
  floor.receiveShadow = true;
  scene.add(sun, floor);
  const knot = new THREE.TorusKnotGeometry(0.4, 0.14, 100, 10);
  for (let index = 0; index < 25; index++) {
    const mesh = new THREE.Mesh(knot, MATERIALS[index % MATERIALS.length]);
    mesh.position.set(((index % 5) - 2) * 1.8, 0.8, (Math.floor(index / 5) - 2) * 1.8);
    scene.add(Object.assign(mesh, { castShadow: true, receiveShadow: true }));
  }
  return scene;
}

/** Draws for ever, and reports its frames as the game does. */
export async function start() {
  const renderer = new THREE.WebGPURenderer({ forceWebGL: true, alpha: false });
  await renderer.init();
  renderer.setSize(innerWidth, innerHeight);
  Object.assign(renderer, { toneMapping: THREE.NeutralToneMapping }).shadowMap.enabled = true;
  document.body.style.margin = '0';
  document.body.append(renderer.domElement);
  const scene = buildScene(renderer);
  const camera = new THREE.PerspectiveCamera(50, innerWidth / innerHeight);
  camera.position.set(0, 4, 9);
  camera.lookAt(0, 0.5, 0);
  let frames = 0;
  renderer.setAnimationLoop(() => {
    renderer.render(scene, camera);
    frames++;
  });
  // The game's first frames wait for the GPU behind its loading screen, and so does this.
  window.birdie = { status: () => ({ ready: frames > 3, frames }) };
}
