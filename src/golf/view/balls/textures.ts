// The balls' textures, which are computed at run time: a normal map of dimples, and an atlas of skins.
import { DataTexture, LinearFilter, LinearMipmapLinearFilter, SRGBColorSpace, Vector3 } from 'three/webgpu';
import { spread } from '#platform/model/primitives.ts';
import { withMipmaps } from '#shaders/mipmaps.ts';
import { type BallLook, MAX_BALLS } from './looks.ts';
import { isMetal, skinColour } from './skins.ts';

const DIMPLES = 180;
const DIMPLE_RADIUS = 0.125;
const SKIN_ROWS = 64;

/** The point of a `SphereGeometry` that a texel covers. */
function pointOf(out: Vector3, column: number, row: number, rows: number): Vector3 {
  return out.setFromSphericalCoords(
    1,
    Math.PI * (1 - (row + 0.5) / rows),
    (Math.PI * (column + 0.5)) / rows - Math.PI / 2,
  );
}

function blank(width: number, height: number): DataTexture {
  const texture = new DataTexture(new Uint8Array(width * height * 4), width, height);
  return Object.assign(texture, { magFilter: LinearFilter, needsUpdate: true });
}

/** A normal map of dimples on a Fibonacci spiral, which spaces them evenly. */
export function bakeDimples(): DataTexture {
  const rows = 96;
  const centres = spread(DIMPLES, (share, index) =>
    new Vector3().setFromSphericalCoords(1, Math.acos(1 - 2 * share - 1 / DIMPLES), index * 2.399963),
  );
  const texture = Object.assign(blank(2 * rows, rows), { minFilter: LinearMipmapLinearFilter });
  const [point, lean] = [new Vector3(), new Vector3()];
  for (let row = 0; row < rows; row++) {
    const { y } = pointOf(point, 0, row, rows);
    const near = centres.filter((centre) => Math.abs(centre.y - y) < DIMPLE_RADIUS);
    for (let column = 0; column < 2 * rows; column++) {
      pointOf(point, column, row, rows);
      const centre = near.find((other) => other.distanceTo(point) < DIMPLE_RADIUS) ?? point;
      lean
        .subVectors(centre, point)
        .multiplyScalar(115 / DIMPLE_RADIUS)
        .addScalar(128);
      lean.toArray(texture.image.data!, 4 * (row * 2 * rows + column));
    }
  }
  return withMipmaps(texture);
}

/** Room for every player's skin, one above another. */
export function createSkins(): DataTexture {
  const texture = blank(2 * SKIN_ROWS, SKIN_ROWS * MAX_BALLS);
  return Object.assign(texture, { minFilter: LinearFilter, colorSpace: SRGBColorSpace });
}

export function paintSkin(skins: DataTexture, player: number, look: BallLook): void {
  const point = new Vector3();
  const metal = isMetal(look) ? 215 : 0;
  for (let row = 0; row < SKIN_ROWS; row++) {
    for (let column = 0; column < 2 * SKIN_ROWS; column++) {
      const colour = skinColour(look, pointOf(point, column, row, SKIN_ROWS));
      const texel = (player * SKIN_ROWS + row) * 2 * SKIN_ROWS + column;
      skins.image.data!.set([colour >> 16, (colour >> 8) & 255, colour & 255, metal], 4 * texel);
    }
  }
  skins.needsUpdate = true;
}
