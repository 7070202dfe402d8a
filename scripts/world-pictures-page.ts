// Runs in the browser, for world-pictures.ts.
import { BACKDROP_HOLE } from '../src/games/golf/view/backdrop/hole.ts';
import { GolfView } from '../src/games/golf/view/golf-view.ts';
import { DialBoard } from '../src/platform/dials/dials.ts';
import { createRenderer } from '../src/platform/render/renderer.ts';
import { Stage } from '../src/platform/render/stage.ts';
import { ENVIRONMENT } from '../src/platform/render/tuning.ts';
import { compileHole } from '../src/sim/golf/course/compile.ts';
import type { World } from '../src/sim/golf/course/course.ts';
import { startOfHole } from '../src/sim/golf/rules/state.ts';

const [WIDTH, HEIGHT] = [528, 360];
const MOST_BYTES = 28_000;
const CENTREPIECES = { meadow: 'windmill', harbour: 'pendulum', aurora: 'castle' };

const dials = new DialBoard();
const opening = createRenderer('webgl').then((renderer) => {
  const stage = new Stage(renderer, 'high', dials.of(ENVIRONMENT).values);
  stage.resize(2 * WIDTH, 2 * HEIGHT);
  return { stage, view: new GolfView({ stage, dials }) };
});

/** A WebP data address, at the best quality that is small enough. */
function encode(canvas: HTMLCanvasElement): string {
  const small = Object.assign(document.createElement('canvas'), { width: WIDTH, height: HEIGHT });
  small.getContext('2d', { willReadFrequently: true })!.drawImage(canvas, 0, 0, WIDTH, HEIGHT);
  for (let quality = 0.9; ; quality -= 0.03) {
    const address = small.toDataURL('image/webp', quality);
    if (address.length * 0.75 < MOST_BYTES) return address;
  }
}

export async function pictureOf(world: World): Promise<string> {
  const { stage, view } = await opening;
  const tiles = BACKDROP_HOLE.tiles.map((tile) =>
    tile.tile === 'windmill' ? { at: tile.at, tile: CENTREPIECES[world] } : tile,
  );
  const hole = compileHole({ ...BACKDROP_HOLE, tiles });
  const state = startOfHole(hole);
  for (const mover of state.movers) mover.phase = 70;
  await view.show(hole, world);
  view.pose(state, 0, 1, 0);
  stage.camera.fov = 44;
  stage.camera.position.set(1.2, 1.3, 1.9);
  stage.camera.lookAt(0.95, 0.55, -1.7);
  view.followCamera(0);
  for (let frame = 0; frame < 2; frame++) {
    await new Promise(requestAnimationFrame);
    stage.render(0);
  }
  return encode(stage.renderer.domElement);
}
