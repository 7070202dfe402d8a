// Bundled by sortie-view.bench.ts and run in the browser: the real stage and view, over a crowded sortie.

import { FIRST_OUTFIT } from '#flyer/view/plane/outfits.ts';
import { createRenderer } from '#platform/render/renderer.ts';
import { Stage } from '#platform/render/stage.ts';
import { ENVIRONMENT } from '#platform/render/tuning.ts';
import { TunableRegistry } from '#platform/tunables/tunables.ts';
import { SKILLS } from '#sim/flyer/index.ts';
import { loadRapier } from '#sim/physics/rapier.ts';
import { botSortie } from '#sim/sortie/pilot/fighter.ts';
import { SortieView } from '#sortie/view/sortie-view.ts';
import { loadFlyerWorlds } from '#worlds/flyer-worlds.ts';
import { crowd } from './crowd.ts';

const loadout = {
  gun: 'sparker',
  pods: 'swarm',
  bay: 'melon',
  tool: 'multitool',
  hull: 'bulwark',
  engine: 'magnet',
  leftDrone: 'gunner',
  rightDrone: 'decoy',
};
const TICKS_A_FRAME = 10;
/** The middle of a stretch of waves, and a boss's entrance, in each world. */
const STARTS = [300, 870, 1900, 2470, 3500, 4070];

/** The most that any frame drew, and the shaders built after the warm-up. */
export async function budgets(quality, seconds) {
  await loadFlyerWorlds();
  const renderer = Object.assign(await createRenderer('webgl'), { frameAutoUpdate: false });
  const tunables = new TunableRegistry();
  const stage = new Stage(renderer, quality, tunables.of(ENVIRONMENT).values);
  document.body.append(renderer.domElement);
  stage.configure(quality, 1);
  stage.resize(160, 90);
  const options = { setup: { seed: 'crowd', loadout }, tuning: { enemyDamage: 0 } };
  const match = botSortie(await loadRapier(), options, SKILLS.ace);
  const sortie = match.sim;
  const view = new SortieView({ stage, tunables }, sortie, FIRST_OUTFIT);
  const draw = () => {
    renderer.updateFrame();
    view.frame(TICKS_A_FRAME / 60, 1);
    stage.render(TICKS_A_FRAME / 60);
  };
  draw();
  renderer.updateFrame();
  stage.renderEverything();
  const { programs } = renderer.info.memory;
  const most = { drawCalls: 0, triangles: 0 };
  for (const start of STARTS) {
    sortie.plane.pose.distance = start;
    sortie.plane.shield = true;
    sortie.battle.enemies.length = 0;
    match.step();
    view.reset(sortie);
    for (let tick = 1; tick <= seconds * 60; tick++) {
      match.step();
      view.ticked();
      crowd(sortie, 50, 500);
      if (tick % TICKS_A_FRAME !== 0) continue;
      draw();
      for (const key in most) most[key] = Math.max(most[key], renderer.info.render[key]);
    }
  }
  return { ...most, shaders: renderer.info.memory.programs - programs };
}
