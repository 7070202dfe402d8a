// Turns an HDR or EXR panorama into a texture as bright as the game's day, and finds its sun and its mean colours.
import { EXRLoader } from 'three/addons/loaders/EXRLoader.js';
import { HDRLoader } from 'three/addons/loaders/HDRLoader.js';
import { DataUtils, Vector3 } from 'three/webgpu';
import { imageFormat } from './image-header.ts';
import type { Raster } from './maps.ts';
import type { OwnSky } from './own-images.ts';

const KEPT_WIDTH = 4096;
/** The light is measured on a grid this wide. */
const GRID_WIDTH = 128;
/** Whatever is this many times brighter than most of the sky is taken for the sun. */
const SUN_THRESHOLD = 10;
/** The light on a level white surface in the game's own day, and the most of it that may come from the sky. */
const DAYLIGHT = { total: 1.05, sky: 0.6 };
const MAX_SUN = 4;
const MIN_SUN_HEIGHT = 0.06;
/** The sun shines through the game's own light, so its texels need only look bright. */
const MAX_TEXEL = 12;
/** three.js's readers pass over the end of a file that was cut short, or never stop. Zeros there make them throw. */
const PADDING = 256;

const LUMINANCE = new Vector3(0.2126, 0.7152, 0.0722);

type TexelReader = (x: number, y: number, out: Vector3) => Vector3;

function parse(bytes: Uint8Array): Raster<TexelReader> {
  const padded = new Uint8Array(bytes.length + PADDING);
  padded.set(bytes);
  const isExr = imageFormat(bytes) === 'exr';
  const parsed = (isExr ? new EXRLoader() : new HDRLoader()).parse(padded.buffer);
  const { width, height, data } = parsed as { width: number; height: number; data: Uint16Array };
  // An HDR file that is not compressed comes back with the padding.
  const extra = data.length - 4 * width * height;
  if (width * height <= 0 || (extra !== 0 && extra < PADDING)) throw new Error('The sky is incomplete.');
  const read = (at: number): number => Math.min(65504, Math.max(0, DataUtils.fromHalfFloat(data[at]!) || 0));
  const texels: TexelReader = (x, y, out) => {
    const at = 4 * ((isExr ? height - 1 - y : y) * width + x);
    return out.set(read(at), read(at + 1), read(at + 2));
  };
  return { width, height, texels };
}

/** The same image at another size, each texel the mean of those that it covers. */
function resized(source: Raster<TexelReader>, width: number, height: number): TexelReader {
  const [across, down] = [source.width / width, source.height / height];
  const texel = new Vector3();
  return (x, y, out) => {
    let count = 0;
    out.set(0, 0, 0);
    for (let row = Math.floor(y * down); row < Math.min(source.height, (y + 1) * down); row++) {
      for (let column = Math.floor(x * across); column < Math.min(source.width, (x + 1) * across); column++) {
        out.add(source.texels(column, row, texel));
        count++;
      }
    }
    return out.divideScalar(count);
  };
}

interface SkyCell {
  readonly direction: Vector3;
  readonly colour: Vector3;
  readonly brightness: number;
  readonly solidAngle: number;
}

/** The half of the sky above the horizon, in the directions that `skyPicture` gives them. */
function upperCells(source: Raster<TexelReader>): SkyCell[] {
  const read = resized(source, GRID_WIDTH, GRID_WIDTH / 2);
  const step = (2 * Math.PI) / GRID_WIDTH;
  return Array.from({ length: GRID_WIDTH * (GRID_WIDTH / 4) }, (_, index) => {
    const [x, y] = [index % GRID_WIDTH, Math.floor(index / GRID_WIDTH)];
    const [around, down] = [(x + 0.5) * step - Math.PI, (y + 0.5) * step];
    const colour = read(x, y, new Vector3());
    return {
      direction: new Vector3().setFromSphericalCoords(1, down, Math.PI / 2 - around),
      colour,
      brightness: colour.dot(LUMINANCE),
      solidAngle: step * step * Math.sin(down),
    };
  });
}

function measureLight(cells: readonly SkyCell[]): { gain: number; light: OwnSky['light'] } {
  const sorted = cells.toSorted((a, b) => b.brightness - a.brightness);
  // A studio's backdrop may be black, so the threshold has a floor.
  const usual = Math.max(sorted[cells.length >> 1]!.brightness, sorted[cells.length >> 4]!.brightness / 4);
  const skyShare = ({ brightness }: SkyCell): number =>
    Math.min(1, (SUN_THRESHOLD * usual) / brightness || 0);
  const sum = (weigh: (cell: SkyCell) => number): Vector3 =>
    cells.reduce(
      (all, cell) => all.addScaledVector(cell.colour, weigh(cell) * cell.solidAngle),
      new Vector3(),
    );
  const skyMean = (weigh: (height: number) => number): Vector3 =>
    sum((cell) => weigh(cell.direction.y) * skyShare(cell)).divideScalar(
      cells.reduce((all, { direction, solidAngle }) => all + weigh(direction.y) * solidAngle, 0),
    );
  const sun = sum((cell) => 1 - skyShare(cell));
  const toSun = sorted[0]!.direction.clone();
  toSun.setY(Math.max(MIN_SUN_HEIGHT, toSun.y)).normalize();
  const fill = skyMean((height) => height);
  const [fromSky, fromSun] = [fill.dot(LUMINANCE), sun.dot(LUMINANCE)];
  const total = fromSky + (fromSun * toSun.y) / Math.PI;
  const gain = total > 0 ? Math.min(DAYLIGHT.sky / fromSky, DAYLIGHT.total / total) : 1;
  const scaled = (colour: Vector3): [number, number, number] => colour.multiplyScalar(gain).toArray();
  return {
    gain,
    light: {
      zenith: scaled(skyMean((height) => Number(height > 0.6))),
      horizon: scaled(skyMean((height) => Number(height < 0.15))),
      fill: scaled(fill),
      sun: scaled(sun.multiplyScalar(Math.min(1, MAX_SUN / (gain * fromSun)))),
      sunDirection: toSun.toArray(),
    },
  };
}

/** Throws if the file is damaged. */
export function decodeSky(bytes: Uint8Array): Omit<OwnSky, 'name'> {
  const source = parse(bytes);
  const { gain, light } = measureLight(upperCells(source));
  const width = Math.min(source.width, KEPT_WIDTH);
  const height = Math.round((source.height * width) / source.width);
  const read = resized(source, width, height);
  const texels = new Uint16Array(4 * width * height).fill(DataUtils.toHalfFloat(1));
  const colour = new Vector3();
  for (let index = 0; index < width * height; index++) {
    read(index % width, Math.floor(index / width), colour);
    colour.multiplyScalar(Math.min(gain, MAX_TEXEL / Math.max(colour.x, colour.y, colour.z)));
    for (let channel = 0; channel < 3; channel++)
      texels[4 * index + channel] = DataUtils.toHalfFloat(colour.getComponent(channel));
  }
  return { width, height, texels, light };
}
