// What the animations of a model are given in each frame.
import { MathUtils, Vector3 } from 'three/webgpu';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import { type HoleState, startOfHole } from '#sim/golf/rules/state.ts';

/** Everything that a moving part may depend on. */
export interface FrameState {
  /** The scene's clock, and how far it moved since the last frame. */
  seconds: number;
  step: number;
  /** How far the camera's time moved, which it does in a pause too. */
  cameraStep: number;
  state: HoleState;
  /** The interpolation factor between the last two ticks. */
  alpha: number;
  /** The ball whose turn it is. */
  readonly ball: Vector3;
  readonly camera: Vector3;
  /** What the camera looks at, if that is not the ball. */
  subject?: Vector3;
  /** For a place's own joints, whose `ball` and `camera` are in its frame: the number of the hole in play. */
  readonly hole?: number;
  /** For each tile, the clock when a ball last set it off. */
  readonly triggered: Map<number, number>;
}

/** The start of a hole, with the ball far from everything until it is placed. */
export function initialFrameState(hole: CompiledHole, camera: Vector3): FrameState {
  const ball = new Vector3(0, 100, 0);
  return {
    seconds: 0,
    step: 0,
    cameraStep: 0,
    state: startOfHole(hole),
    alpha: 1,
    ball,
    camera,
    triggered: new Map(),
  };
}

/** Follows `target` with exponential damping. It starts where the target is, so that nothing is seen settling. */
export function eased(rate: number, target: (frame: FrameState) => number): (frame: FrameState) => number {
  let value: number | undefined;
  return (frame) => {
    value = MathUtils.damp(value ?? target(frame), target(frame), rate, frame.step);
    return value;
  };
}
