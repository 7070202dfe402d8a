import type { Object3D } from 'three/webgpu';
import { reducedMotion } from '#platform/motion.ts';

const MOST_RADIANS = 0.03;
const CALMING_A_SECOND = 1.8;

/** Camera shake. It nods and turns but never rolls, and is off for those who ask for reduced motion. */
export class Shake {
  #energy = 0;
  #clock = 0;

  /** From 0 to 1. The swing goes with its square, so small knocks stay subtle. */
  add(energy: number): void {
    if (!reducedMotion()) this.#energy = Math.min(1, this.#energy + energy);
  }

  /** Call it after the camera has been aimed for the frame. */
  apply(camera: Object3D, seconds: number): void {
    this.#clock += seconds;
    this.#energy = Math.max(0, this.#energy - CALMING_A_SECOND * seconds);
    const swing = MOST_RADIANS * this.#energy ** 2;
    const wave = (pace: number): number =>
      Math.sin(this.#clock * pace) * 0.6 + Math.sin(this.#clock * pace * 1.73) * 0.4;
    camera.rotateX(swing * wave(47));
    camera.rotation.reorder('YXZ');
    camera.rotation.y += swing * wave(38);
  }
}
