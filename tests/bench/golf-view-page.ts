// Runs in the browser, for golf-view.bench.ts.
import { PLAYER_LOOKS } from '#golf/view/balls/looks.ts';
import { GolfView } from '#golf/view/golf-view.ts';
import { createRenderer } from '#platform/render/renderer.ts';
import { Stage } from '#platform/render/stage.ts';
import { ENVIRONMENT } from '#platform/render/tuning.ts';
import { TunableRegistry } from '#platform/tunables/tunables.ts';
import { compileHole } from '#sim/golf/course/compile.ts';
import { startOfHole } from '#sim/golf/rules/state.ts';
import { ViewPoser } from '../../scripts/views/poser.ts';
import { tourOf } from './golf-view-tour.ts';

/** More than a hole has meshes. */
const UPLOAD_FRAMES = 40;

const nextFrame = () => new Promise(requestAnimationFrame);

async function openStage(quality, width, height) {
  const tunables = new TunableRegistry();
  const stage = new Stage(await createRenderer('webgl'), quality, tunables.of(ENVIRONMENT).values);
  stage.resize(width, height);
  return { stage, tunables };
}

async function openView(quality) {
  const { stage, tunables } = await openStage(quality, 160, 90);
  return { stage, tunables, view: new GolfView({ stage, tunables }) };
}

function poseAtTee({ stage, view }, hole) {
  view.pose(startOfHole(hole), 0, 1, 1 / 60);
  stage.camera.position.set(hole.tee.x, hole.tee.y + 0.8, hole.tee.z + 1.4);
  stage.camera.lookAt(hole.tee.x, hole.tee.y, hole.tee.z);
  view.followCamera(1 / 60);
}

async function warmUp(opened, hole) {
  poseAtTee(opened, hole);
  opened.stage.renderEverything();
  await nextFrame();
  opened.stage.render(0);
}

/** Tours each hole in turn. Only each world's first is warmed up, as in a round. */
export async function measure(holes, quality, flightFrames) {
  const opened = await openView(quality);
  const { stage, view } = opened;
  const { info } = stage.renderer;
  const seen = [];
  const shaders = countShaders();
  view.setPlayers(PLAYER_LOOKS);
  for (const { source, world } of holes) {
    const hole = compileHole(source);
    await view.show(hole, world);
    if (world !== holes[seen.length - 1]?.world) await warmUp(opened, hole);
    const [most, before] = [{ drawCalls: 0, triangles: 0 }, shaders.count];
    for (const _ of tourOf(opened, view, hole, flightFrames)) {
      await nextFrame();
      stage.render(0.01);
      for (const key of Object.keys(most)) most[key] = Math.max(most[key], info.render[key]);
    }
    seen.push({ ...most, shaders: shaders.count - before, gpuBytes: info.memory.total });
  }
  return seen;
}

/** Counts links, since a program that was dropped and built again would leave three.js's own count as it was. */
function countShaders() {
  const [linked, { linkProgram }] = [{ count: 0 }, WebGL2RenderingContext.prototype];
  WebGL2RenderingContext.prototype.linkProgram = function (program) {
    linked.count++;
    linkProgram.call(this, program);
  };
  return linked;
}

/** For a page that fills pixels. `show` turns to a tee, and `draw` draws so many frames of it. */
export async function openTees(quality) {
  const { stage, tunables } = await openStage(quality, 960, 540);
  const poser = new ViewPoser({ stage, tunables });
  const pixel = new Uint8Array(4);
  const draw = async (frames) => {
    for (let frame = 0; frame < frames; frame++) {
      await nextFrame();
      poser.view.followCamera(1 / 60);
      stage.render(1 / 60);
      // Reading a pixel waits until the frame has been filled.
      const gl = stage.renderer.getContext();
      gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
    }
  };
  return { draw, show: (course, hole) => poser.pose({ course, hole, kind: 'tee', numbers: [] }) };
}

async function millisecondsOf(work) {
  await nextFrame();
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/**
 * How long the page is held by each change of hole, up to the end of its first frame: once with the hole built
 * beforehand during play, and once with it built on the spot, which still needs no shader.
 */
export async function changeHoles(holes) {
  const opened = await openView('low');
  const { stage, view } = opened;
  const draw = (hole) => {
    poseAtTee(opened, hole);
    stage.render(1 / 60);
  };
  const change = (hole, world) => millisecondsOf(() => view.show(hole, world).then(() => draw(hole)));
  let shown = compileHole(holes.at(-1).source);
  await view.show(shown, holes.at(-1).world);
  await warmUp(opened, shown);
  const times = { prepared: [], unprepared: [], playing: [] };
  for (const { source, world } of holes) {
    const hole = compileHole(source);
    view.prepare(hole, world);
    while (!view.isPrepared(hole)) times.playing.push(await millisecondsOf(() => poseAtTee(opened, shown)));
    for (let frame = 0; frame < UPLOAD_FRAMES; frame++) await millisecondsOf(() => draw(shown));
    times.prepared.push(await change(hole, world));
    shown = compileHole(source);
    times.unprepared.push(await change(shown, world));
  }
  return times;
}
