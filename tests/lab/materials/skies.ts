// Small sky files, written as the usual tools write them.
import { EXRExporter } from 'three/addons/exporters/EXRExporter.js';
import { DataTexture, FloatType, RGBAFormat } from 'three/webgpu';

/** A Radiance file. `colourAt` takes shares of the width and height, from the top left. */
export function hdrFile(width, height, colourAt, { compressed = true } = {}) {
  const parts = [Buffer.from(`#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y ${height} +X ${width}\n`)];
  for (let y = 0; y < height; y++) {
    const row = Array.from({ length: width }, (_, x) => {
      const colour = colourAt((x + 0.5) / width, (y + 0.5) / height);
      const exponent = Math.floor(Math.log2(Math.max(...colour, 1e-9))) + 1;
      return [...colour.map((value) => Math.floor((255 * value) / 2 ** exponent)), exponent + 128];
    });
    if (!compressed) {
      parts.push(Buffer.from(row.flat()));
      continue;
    }
    parts.push(Buffer.of(2, 2, width >> 8, width & 255));
    for (let channel = 0; channel < 4; channel++) {
      for (let x = 0; x < width; x += 128) {
        const run = row.slice(x, x + 128).map((texel) => texel[channel]);
        parts.push(Buffer.of(run.length, ...run));
      }
    }
  }
  return Buffer.concat(parts);
}

export async function exrFile(width, height, colourAt) {
  const texels = new Float32Array(4 * width * height);
  // A texture's rows run from the bottom up.
  for (let at = 0; at < width * height; at++)
    texels.set(
      [...colourAt(((at % width) + 0.5) / width, 1 - (Math.floor(at / width) + 0.5) / height), 1],
      4 * at,
    );
  return Buffer.from(
    await new EXRExporter().parse(new DataTexture(texels, width, height, RGBAFormat, FloatType)),
  );
}

/** A violet sky over dark ground, with a yellow sun in the south, 45 degrees up. */
export function violetSky(u, v) {
  if (Math.hypot(2 * (u - 0.75), v - 0.25) < 0.02) return [900, 800, 300];
  return v < 0.5 ? [0.6, 0.2, 1] : [0.02, 0.02, 0.02];
}
