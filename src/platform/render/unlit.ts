import { DoubleSide } from 'three/webgpu';

/** The settings of a material that is seen through, from both sides, and ignores the fog. */
export const UNLIT = {
  transparent: true,
  depthWrite: false,
  fog: false,
  side: DoubleSide,
  forceSinglePass: true,
};
