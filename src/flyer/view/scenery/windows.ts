// Walls with windows. The windows are drawn by the shader, so a wall of any size is one face.

import { Vector3 } from 'three/webgpu';
import type { SceneryStyle } from './chunk-builder.ts';

/** The size of one window's cell in metres, and the shares of its width and height that are glass. */
export interface WindowGrid {
  readonly bay: number;
  readonly storey: number;
  readonly width: number;
  readonly height: number;
}

export const WINDOWS = {
  flats: { bay: 3.6, storey: 3.8, width: 0.52, height: 0.54 },
  ribbon: { bay: 3, storey: 4, width: 0.96, height: 0.46 },
  piers: { bay: 2.8, storey: 4, width: 0.46, height: 0.8 },
  curtain: { bay: 2.6, storey: 3.6, width: 0.93, height: 0.92 },
  cottage: { bay: 3.4, storey: 4, width: 0.42, height: 0.56 },
  shop: { bay: 4.4, storey: 4, width: 0.78, height: 0.66 },
} as const satisfies Record<string, WindowGrid>;

const corner = new Vector3();
const other = new Vector3();

/** Each face gets a whole number of windows. One that is too small for any is left plain. */
export function windowedWall(colour: number, grid: WindowGrid): SceneryStyle {
  const channels = { windowWidth: grid.width, windowHeight: grid.height };
  return {
    fit([bottomLeft, bottomRight, , topLeft], frame) {
      corner.fromArray(bottomLeft);
      const bays = Math.round(corner.distanceTo(other.fromArray(bottomRight)) / grid.bay);
      const storeys = Math.round(corner.distanceTo(other.fromArray(topLeft)) / grid.storey);
      if (bays * storeys === 0) return { colour };
      // Each wall counts its cells from a number of its own, so that no two have the same blinds.
      corner.applyMatrix4(frame);
      const first = Math.floor(Math.abs(7 * corner.x + 3 * corner.z)) % 97;
      return { colour, channels, uv: [first, 0, first + bays, storeys] };
    },
  };
}
