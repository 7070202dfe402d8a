// Bundled by tuning.spec.ts and run in the browser: the real stage and views, with the clock stopped.

import { FlyerView } from '#flyer/view/flyer-view.ts';
import { FIRST_OUTFIT } from '#flyer/view/plane/outfits.ts';
import { FLYER_FINISHES } from '#flyer/view/tunables.ts';
import { GolfView } from '#golf/view/golf-view.ts';
import { QUALITIES } from '#platform/render/quality.ts';
import { createRenderer } from '#platform/render/renderer.ts';
import { Stage } from '#platform/render/stage.ts';
import { ENVIRONMENT } from '#platform/render/tuning.ts';
import { LAYER_DIALS } from '#platform/tunables/finish.ts';
import { TunableRegistry } from '#platform/tunables/tunables.ts';
import { Flight, linePoint } from '#sim/flyer/index.ts';
import { stationAt } from '#sim/flyer/world/progress.ts';
import { compileHole } from '#sim/golf/course/compile.ts';
import { tile, yard } from '#sim/golf/course/lay.ts';
import { startOfHole } from '#sim/golf/rules/state.ts';
import { loadRapier } from '#sim/physics/rapier.ts';
import { addEnemy } from '#sim/sortie/enemies/spawn.ts';
import { STARTING_LOADOUT } from '#sim/sortie/loadout.ts';
import { Sortie } from '#sim/sortie/sortie.ts';
import { HangarScene } from '#sortie/hangar/scene/hangar-scene.ts';
import { SortieView } from '#sortie/view/sortie-view.ts';
import { loadFlyerWorlds } from '#worlds/flyer-worlds.ts';
import { GOLF_WORLDS } from '#worlds/golf-worlds.ts';

const [WIDTH, HEIGHT] = [192, 120];
const SHOWCASE = {
  name: 'Every material',
  par: 2,
  tiles: yard(
    [-1, 0, 0],
    [1, 0, -3],
    tile('tee', [0, 0, 0]),
    tile('cup', [0, 0, -1]),
    tile('windmill', [1, 0, -2]),
    tile('bumper', [0, 0, -2]),
    tile('castle', [-1, 0, -3]),
    ...['rough', 'sand', 'ice', 'water'].map((surface, at) =>
      tile('floor', [at % 2 ? 1 : -1, 0, -(at >> 1)], { surface }),
    ),
  ),
};

/** Turns every tunable of each scene, and gives the most pixels that each was seen to change. */
export async function walk() {
  const renderer = await createRenderer('webgl');
  renderer.frameAutoUpdate = false;
  const tunables = new TunableRegistry();
  QUALITIES.high.shadowMapSize = 256;
  const stage = new Stage(renderer, 'high', tunables.of(ENVIRONMENT).values);
  stage.resize(WIDTH, HEIGHT);
  const copy = new OffscreenCanvas(WIDTH, HEIGHT).getContext('2d', { willReadFrequently: true });
  const changes = { 'no tunable': 0 };

  function turnEach(sets, pose, scene = '') {
    const look = () => {
      renderer.updateFrame();
      pose();
      stage.render(0);
      copy.drawImage(renderer.domElement, 0, 0);
      return copy.getImageData(0, 0, WIDTH, HEIGHT).data;
    };
    for (let settling = 0; settling < 3; settling++) look();
    const before = look();
    const changed = () => look().filter((value, at) => Math.abs(value - before[at]) > 6).length / 3;
    for (const set of sets) {
      for (const [key, { value, min, max }] of Object.entries(set.table)) {
        const name = `${scene}${set.id}.${key}`;
        if (key in LAYER_DIALS || changes[name] >= 3) continue;
        tunables.of(set).setValue(key, max - value > value - min ? max : min);
        changes[name] = Math.max(changes[name] ?? 0, changed());
        tunables.of(set).setValue(key, value);
      }
    }
    changes['no tunable'] += changed();
  }

  const materials = (view) => view.tunableSets.filter(({ table }) => 'roughness' in table);
  const golf = new GolfView({ stage, tunables });
  const hole = compileHole(SHOWCASE);
  const state = startOfHole(hole);
  const from =
    (x, y, z, ...target) =>
    () => {
      golf.pose(state, 0, 1, 0);
      stage.camera.position.set(x, y, z);
      stage.camera.lookAt(...target);
      golf.followCamera(0);
    };
  for (const world of Object.keys(GOLF_WORLDS)) {
    await golf.show(hole, world);
    for (const pose of [
      from(0.3, 1, 1.4, 0, 0.45, -1),
      from(0.05, 0.08, 0.1, 0, 0.03, 0),
      from(0.1, 0.6, -0.4, 0.1, 0.5, -1),
      from(1, 0.5, -1.1, 1, 0.4, -2),
    ]) {
      turnEach([...materials(golf), ENVIRONMENT], pose);
    }
  }
  golf.dispose();

  await loadFlyerWorlds();
  const rapier = await loadRapier();
  const flight = new Flight(rapier, 'classic', { seed: 'birdie' });
  const flyer = new FlyerView({ stage, tunables }, flight, []);
  for (const distance of [40, 2000, 3600]) {
    const [plane] = flight.planes;
    Object.assign(plane.pose, flight.course.line.at(linePoint(), distance));
    plane.nextStation = Math.floor(stationAt(distance)) + 1;
    for (let chunk = 0; chunk < 12; chunk++) flight.streamer.update([plane.pose]);
    flyer.reset(flight);
    turnEach(materials(flyer), () => flyer.frame(0, 1));
  }
  flyer.dispose();

  // The fight alone, or a ring would answer for it.
  const sortie = new Sortie(rapier, { seed: 'birdie', loadout: STARTING_LOADOUT });
  const fight = new SortieView({ stage, tunables }, sortie, FIRST_OUTFIT);
  const { x, y, z } = sortie.battle.ship.at;
  addEnemy(sortie, 'owl', { x, y: y + 3, z: z + 10 }).age = 60;
  const fightAlone = () => {
    fight.frame(0, 1);
    for (const part of fight.flyer.root.children) part.visible = part.getObjectByName('fight') !== undefined;
  };
  turnEach([FLYER_FINISHES.rings], fightAlone, 'fight: ');
  fight.dispose();

  const showroom = new HangarScene({ stage, tunables }, FIRST_OUTFIT);
  showroom.wear(STARTING_LOADOUT);
  turnEach(showroom.tunableSets, () => showroom.frame(0), 'hangar: ');
  return changes;
}
