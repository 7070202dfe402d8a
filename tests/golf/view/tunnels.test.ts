import { Vector3 } from 'three/webgpu';
import { expect, test } from 'vitest';
import { drawTunnel } from '#golf/view/course/free-form/tunnels.ts';
import { initialFrameState } from '#golf/view/model/frame-state.ts';
import { GolfModelBuilder } from '#golf/view/model/model-builder.ts';
import { Rig } from '#golf/view/model/rig.ts';
import { compileHole } from '#sim/golf/course/compile.ts';
import { MEADOW_WORLD } from '#worlds/meadow/world.ts';
import { FLYOVER } from './shaped-holes.ts';

test('a vault stands while a ball rolls through, and is away from when one stops inside until that has left', () => {
  const [hole, model, rig] = [compileHole(FLYOVER), new GolfModelBuilder(), new Rig()];
  const [tunnel] = hole.tunnels;
  drawTunnel({ model, palette: MEADOW_WORLD.palette }, tunnel);
  const [run, frame] = [rig.claim(model.joints), { ...initialFrameState(hole, new Vector3()), step: 2 }];
  const { left, right } = tunnel.sections[tunnel.sections.length >> 1];
  const inside = new Vector3().lerpVectors(left, right, 0.3);
  const sizeWith = ([at, status]) => {
    frame.ball.copy(at);
    frame.state.balls[0].status = status;
    rig.pose(run, frame);
    return Math.round(100 * rig.poseOf(run.first).scale.x) / 100;
  };
  const above = inside.clone().setY(inside.y + 0.6);
  const moments = [
    [above, 'resting'],
    [inside, 'moving'],
    [inside, 'resting'],
    [inside, 'moving'],
    [hole.tee, 'moving'],
  ];
  expect(moments.map(sizeWith)).toEqual([1, 1, 0, 0, 1]);
});
