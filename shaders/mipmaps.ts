import type { DataTexture } from 'three/webgpu';

type Level = { readonly data: Uint8Array; readonly width: number; readonly height: number };

function halved({ data, width, height }: Level): Level {
  const [columns, rows] = [Math.max(1, width >> 1), Math.max(1, height >> 1)];
  const [right, below] = [width > 1 ? 4 : 0, height > 1 ? 4 * width : 0];
  const means = new Uint8Array(4 * columns * rows);
  for (let row = 0, to = 0; row < rows; row++) {
    for (let byte = 0; byte < 4 * columns; byte++) {
      const at = 8 * (row * width + (byte >> 2)) + (byte & 3);
      means[to++] = (data[at]! + data[at + right]! + data[at + below]! + data[at + below + right]! + 2) >> 2;
    }
  }
  return { data: means, width: columns, height: rows };
}

/** Gives a texture of linear RGBA bytes its mipmaps. To make them itself, the GPU would first build a shader. */
export function withMipmaps(texture: DataTexture): DataTexture {
  const levels = [texture.image as Level];
  for (let last = levels[0]!; last.width * last.height > 1; levels.push(last)) last = halved(last);
  texture.mipmaps = levels;
  return texture;
}
