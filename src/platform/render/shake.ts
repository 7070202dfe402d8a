import type { Object3D } from 'three/webgpu';
import { reducedMotion } from '#platform/motion.ts';

const MAX_RADIANS = 0.03;
const DECAY_PER_SECOND = 1.8;

/** Camera shake. It nods and turns but never rolls, and is off for those who ask for reduced motion. */
export class Shake {
  #trauma = 0;
  #clock = 0;

  /** From 0 to 1. The angle grows with the square of the total, so small knocks stay subtle. */
  add(energy: number): void {
    if (!reducedMotion()) this.#trauma = Math.min(1, this.#trauma + energy);
  }

  /** Call it after the camera has been aimed for the frame. */
  apply(camera: Object3D, seconds: number): void {
    this.#clock += seconds;
    this.#trauma = Math.max(0, this.#trauma - DECAY_PER_SECOND * seconds);
    const swing = MAX_RADIANS * this.#trauma ** 2;
    const wave = (pace: number): number =>
      Math.sin(this.#clock * pace) * 0.6 + Math.sin(this.#clock * pace * 1.73) * 0.4;
    camera.rotateX(swing * wave(47));
    camera.rotation.reorder('YXZ');
    camera.rotation.y += swing * wave(38);
  }
}
