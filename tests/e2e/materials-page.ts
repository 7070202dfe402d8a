// Bundled by materials.spec.ts and run in the browser: the real stage and views under the lab, with the clock stopped.
import { FIRST_OUTFIT } from '#flyer/view/plane/outfits.ts';
import { FLYER_FINISHES } from '#flyer/view/tunables.ts';
import { GolfView } from '#golf/view/golf-view.ts';
import { GOLF_FINISHES } from '#golf/view/tunables.ts';
import { CHANNEL_NAMES } from '#lab/materials/channel-views.ts';
import { MaterialLab } from '#lab/materials/lab.ts';
import { dialsOfFinish } from '#lab/materials/library.ts';
import { createRenderer } from '#platform/render/renderer.ts';
import { Stage } from '#platform/render/stage.ts';
import { ENVIRONMENT } from '#platform/render/tuning.ts';
import { FINISH_NAMES, LAYER_DIALS } from '#platform/tunables/finish.ts';
import { TunableRegistry } from '#platform/tunables/tunables.ts';
import { compileHole } from '#sim/golf/course/compile.ts';
import { tile, yard } from '#sim/golf/course/lay.ts';
import { startOfHole } from '#sim/golf/rules/state.ts';
import { loadRapier } from '#sim/physics/rapier.ts';
import { addEnemy } from '#sim/sortie/enemies/spawn.ts';
import { STARTING_LOADOUT } from '#sim/sortie/loadout.ts';
import { Sortie } from '#sim/sortie/sortie.ts';
import { SortieView } from '#sortie/view/sortie-view.ts';

const [WIDTH, HEIGHT] = [160, 100];
const choiceOf = (name) => Object.keys(FINISH_NAMES).indexOf(name);

async function openStage(backend) {
  const renderer = await createRenderer(backend);
  renderer.frameAutoUpdate = false;
  const tunables = new TunableRegistry();
  const stage = new Stage(renderer, 'low', tunables.of(ENVIRONMENT).values);
  stage.resize(WIDTH, HEIGHT);
  const copy = new OffscreenCanvas(WIDTH, HEIGHT).getContext('2d', { willReadFrequently: true });
  const look = () => {
    renderer.updateFrame();
    stage.render(0);
    copy.drawImage(renderer.domElement, 0, 0);
    return copy.getImageData(0, 0, WIDTH, HEIGHT).data;
  };
  const pick = async (x, y) => {
    const answer = MaterialLab.of({ stage, tunables }).finder.surfaceAt({ x, y });
    look();
    return (await answer)?.id;
  };
  return { stage, tunables, look, pick };
}

function changedPixels(before, after) {
  return after.filter((value, at) => Math.abs(value - before[at]) > 6).length / 3;
}

/** Counts of changed pixels, picked surfaces and the felt's colour in each channel, on a hole with sand beside ice. */
export async function golf(backend) {
  const { stage, tunables, look, pick } = await openStage(backend);
  const view = new GolfView({ stage, tunables });
  const hazards = [
    tile('floor', [-1, 0, -1], { surface: 'sand' }),
    tile('floor', [1, 0, -1], { surface: 'ice' }),
  ];
  const tiles = yard([-1, 0, 0], [1, 0, -2], tile('tee', [0, 0, 0]), tile('cup', [0, 0, -2]), ...hazards);
  const hole = compileHole({ name: 'Yard', par: 2, tiles });
  await view.show(hole, 'meadow');
  view.pose(startOfHole(hole), 0, 1, 0);
  stage.camera.position.set(0, 0.9, 1);
  stage.camera.lookAt(0, 0, -1);
  view.followCamera(0);
  const shareOf = (x, z) => {
    const seen = stage.camera.position.clone().set(x, 0, z).project(stage.camera);
    return [(1 + seen.x) / 2, (1 - seen.y) / 2];
  };
  const colourAt = (pixels, [x, y]) => {
    const at = 4 * (Math.floor(y * HEIGHT) * WIDTH + Math.floor(x * WIDTH));
    return [...pixels.subarray(at, at + 3)];
  };
  const plain = look();
  const lab = MaterialLab.of({ stage, tunables });
  const unchanged = { 'the lab alone': changedPixels(plain, look()) };
  const picked = [
    await pick(...shareOf(-1, -1)),
    await pick(...shareOf(0, -1)),
    await pick(...shareOf(1, -1)),
  ];

  const channels = {};
  for (const name of Object.keys(CHANNEL_NAMES).reverse()) {
    lab.view = name;
    const pixels = look();
    channels[name] = { felt: colourAt(pixels, shareOf(0, -1)), shades: new Set(pixels).size };
  }

  // With every layer on, one shader serves for all the dials.
  const felt = tunables.of(GOLF_FINISHES.felt);
  const layers = { clearcoat: 0.1, sheen: 0.1, anisotropy: 0.1, iridescence: 0.1, transmission: 0.1 };
  const settings = { ...dialsOfFinish(choiceOf('gold')), roughness: 0.4, metalness: 0.6, ...layers };
  felt.load(settings);
  const layered = look();
  const changed = {};
  for (const [key, { max }] of Object.entries(LAYER_DIALS)) {
    felt.load({ ...settings, [key]: max });
    changed[key] = changedPixels(layered, look());
  }
  felt.load({ ...settings, roughness: 0.05, metalness: 1 });
  const mirroring = look();
  tunables.of(ENVIRONMENT).setValue('reflections', 0);
  changed['mirrored scene'] = changedPixels(mirroring, look());
  tunables.of(ENVIRONMENT).load({});
  felt.load({});

  tunables.of(GOLF_FINISHES.sand).load(dialsOfFinish(choiceOf('rubber')));
  const rubbery = look();
  const changeAt = (x) => changedPixels(colourAt(plain, shareOf(x, -1)), colourAt(rubbery, shareOf(x, -1)));
  unchanged['ice, in one mesh with the sand'] = changeAt(1);
  const sandChanged = changeAt(-1) === 1;
  tunables.of(GOLF_FINISHES.sand).load({});
  unchanged['all put back'] = changedPixels(plain, look());
  return { unchanged, picked, channels, changed, sandChanged };
}

/** Picks an enemy, which the vertex shader alone has placed, and restyles it. */
export async function sortie(backend) {
  const { stage, tunables, look, pick } = await openStage(backend);
  const game = new Sortie(await loadRapier(), { seed: 'birdie', loadout: STARTING_LOADOUT });
  const view = new SortieView({ stage, tunables }, game, FIRST_OUTFIT);
  const { x, y, z } = game.battle.ship.at;
  addEnemy(game, 'owl', { x, y: y + 3, z: z + 10 }).age = 60;
  view.frame(0, 1);
  for (const part of view.flyer.root.children) part.visible = part.getObjectByName('fight') !== undefined;
  const plain = look();
  tunables.of(FLYER_FINISHES.rings).load(dialsOfFinish(choiceOf('velvet')));
  const restyled = look();
  const changed = [...plain.keys()].filter((at) => Math.abs(plain[at] - restyled[at]) > 30);
  const pixel = changed[changed.length >> 1] >> 2;
  const picked = await pick((pixel % WIDTH) / WIDTH, Math.floor(pixel / WIDTH) / HEIGHT);
  return { changed: changed.length / 3, picked, sky: await pick(0, 0) };
}
