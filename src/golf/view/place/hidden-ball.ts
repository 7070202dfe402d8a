import { type Camera, MathUtils, Vector3 } from 'three/webgpu';
import { GOLD, METAL } from '#golf/view/course/palette.ts';
import type { GolfModelBuilder } from '#golf/view/model/model-builder.ts';
import type { Triple } from '#platform/model/transform.ts';

const RADIUS = 0.05;
const COLOUR = 0xff3d9a;
/** It must be looked at for so long, from within this reach, and lie within this share of the picture's half size. */
const GAZE_SECONDS = 0.7;
const HIDDEN_BALL_REACH = 9;
const GAZE_FIELD = { x: 0.45, y: 0.9 };
/** Beyond these metres it is drawn larger, or it would be a speck. */
const TRUE_SIZE_REACH = 4;
const LEAP_SECONDS = 1.1;
const seen = new Vector3();

/** The ball that is hidden near a hole. It is found by keeping it in the middle of the picture for a moment. */
export class HiddenBall {
  /** Its centre, in the hole's frame. */
  readonly at: Vector3;
  /** Only that of the hole in play is there, and only until it is found. */
  present = false;
  #gazed = 0;
  #leaping = 0;

  constructor([x, y, z]: Triple) {
    this.at = new Vector3(x, y + RADIUS, z);
  }

  draw(model: GolfModelBuilder): void {
    model.moving(
      { at: this.at.toArray() },
      (joint, { seconds, step, camera }) => {
        this.#leaping = Math.max(0, this.#leaping - step / LEAP_SECONDS);
        const flown = this.#leaping > 0 ? 1 - this.#leaping : 0;
        const enlarged = MathUtils.clamp(camera.distanceTo(joint.position) / TRUE_SIZE_REACH, 1, 2);
        const size = this.present
          ? enlarged * (1 + 0.6 * this.#gazed)
          : 3 * Math.sqrt(this.#leaping) * (0.55 + flown);
        joint.position.y += (size - 1) * RADIUS + 0.5 * Math.sin((flown * Math.PI) / 2);
        joint.rotateY(seconds + 12 * flown).scale.setScalar(size);
        // It glints now and then, to catch the corner of an eye.
        joint.power = 0.4 + 2 * this.#gazed + 3 * Math.max(0, Math.sin(seconds * 2)) ** 12;
      },
      () => {
        model.paint.sphere(RADIUS, { colour: COLOUR, channels: { glow: 1 } }, 12);
        model.paint.torus(
          RADIUS,
          0.008,
          { turn: [0.6, 0, 0], colour: GOLD, channels: { ...METAL, glow: 1 } },
          12,
        );
      },
    );
  }

  /** Whether it is near the middle of the picture, and not too far off. */
  isAhead(camera: Camera): boolean {
    const { x, y, z } = seen.copy(this.at).project(camera);
    const framed = Math.abs(x) < GAZE_FIELD.x && Math.abs(y) < GAZE_FIELD.y && Math.abs(z) < 1;
    return framed && camera.position.distanceTo(this.at) < HIDDEN_BALL_REACH;
  }

  /** Call it each frame. It says when the ball has just been found. */
  gaze(watched: boolean, seconds: number): boolean {
    if (!this.present) return false;
    this.#gazed = MathUtils.clamp(this.#gazed + ((watched ? 1 : -1) * seconds) / GAZE_SECONDS, 0, 1);
    if (this.#gazed < 1) return false;
    this.present = false;
    this.#gazed = 0;
    this.#leaping = 1;
    return true;
  }
}
