// Runs in the browser, for golf-view.bench.ts.
import { PLAYER_LOOKS } from '#golf/view/balls/looks.ts';
import { GolfView } from '#golf/view/golf-view.ts';
import { createRenderer } from '#platform/render/renderer.ts';
import { Stage } from '#platform/render/stage.ts';
import { ENVIRONMENT } from '#platform/render/tuning.ts';
import { TunableRegistry } from '#platform/tunables/tunables.ts';
import { compileHole } from '#sim/golf/course/compile.ts';
import { startOfHole } from '#sim/golf/rules/state.ts';

const FRAMES = 12;

/** The busiest moment that a hole can have: eight balls, the aim, every line, a trail and an ace's confetti. */
export async function measure(source, world, quality) {
  const renderer = await createRenderer('webgl');
  const tunables = new TunableRegistry();
  const stage = new Stage(renderer, quality, tunables.of(ENVIRONMENT).values);
  const [view, hole] = [new GolfView({ stage, tunables }), compileHole(source)];
  const state = startOfHole(hole, PLAYER_LOOKS.length);
  const frame = async () => {
    await new Promise(requestAnimationFrame);
    view.pose(state, 0, 1, 0.01);
    stage.camera.position.set(hole.tee.x, hole.tee.y + 0.8, hole.tee.z + 1.4);
    stage.camera.lookAt(hole.tee.x, hole.tee.y, hole.tee.z);
    view.followCamera(0.01);
  };
  stage.resize(160, 90);
  await view.show(hole, world);
  view.setPlayers(PLAYER_LOOKS);
  await frame();
  stage.renderEverything();
  await frame();
  stage.render(0);

  const shaders = renderer.info.memory.programs;
  for (const ball of state.balls) Object.assign(ball, { status: 'moving', velocity: { x: 0, y: 0, z: -4 } });
  view.setAim(0, 1);
  for (const line of ['guide', 'previous', 'hint']) view.setLine(line, [hole.tee, hole.cups[0].position]);
  view.ticked(state, [{ type: 'holed', cup: 0, strokes: 1, player: 0, position: hole.cups[0].position }]);
  const most = { drawCalls: 0, triangles: 0 };
  for (let count = 0; count < FRAMES; count++) {
    await frame();
    stage.render(0.01);
    for (const key of Object.keys(most)) most[key] = Math.max(most[key], renderer.info.render[key]);
  }
  return { ...most, shaders: renderer.info.memory.programs - shaders };
}
