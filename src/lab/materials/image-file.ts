// Reads the player's image files. Each is checked and decoded whole before anything is changed.
import { i18n, PlayerError } from '#i18n/i18n.ts';
import { MEGABYTE } from '#sim/files/json.ts';
import { declaredSize, HEADER_BYTES, imageFormat } from './image-header.ts';
import type { MapSlot } from './maps.ts';
import type { OwnImage, OwnSky } from './own-images.ts';

export class ImageRefusal extends PlayerError {
  override readonly name = 'ImageRefusal';
}

const MAX_MEGABYTES = { map: 32, sky: 128 };
const MAX_SIDE = 8192;
/** A larger map is shrunk to this, which every device can hold. */
const KEPT_SIDE = 2048;
const SKY_DEADLINE_MILLISECONDS = 60_000;

/** Whether a dropped file is meant as an image, and not as a course, a replay or a preset. */
export function looksLikeImage({ name, type }: File): boolean {
  return type.startsWith('image/') || /\.(png|jpe?g|webp|avif|hdr|exr|tga|tiff?|ktx2|dds)$/i.test(name);
}

/** The slot that a file's name suggests, as texture libraries name them: `oak_nor_gl.png`, `Tiles_Roughness.jpg`. */
export function slotForName(name: string): MapSlot {
  const words = name
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .split(/[^a-z]+/);
  // The kind comes after the subject, as in `rough_plaster_diff.png`.
  for (const word of words.toReversed()) {
    if (/^(colou?r|col|albedo|diff(use)?|basecolou?r)$/.test(word)) return 'colour';
    if (/^(normals?(gl|dx|map)?|nor|norm|nrm)$/.test(word)) return 'normal';
    if (word === 'roughness' || word === 'rgh' || (word === 'rough' && words.indexOf(word) > 0))
      return 'roughness';
  }
  return 'colour';
}

async function headOf(file: File): Promise<Uint8Array> {
  const head = await file.slice(0, HEADER_BYTES).arrayBuffer().catch(refuseDamaged);
  return new Uint8Array(head);
}

function refuseDamaged(): never {
  throw new ImageRefusal(() =>
    i18n._('It is damaged or incomplete, or is not an image that this browser reads.'),
  );
}

function checkBytes(file: File, limit: number): void {
  if (file.size > limit * MEGABYTE)
    throw new ImageRefusal(() =>
      i18n._('It is {size} MB, and the limit is {limit} MB.', {
        size: Math.ceil(file.size / MEGABYTE),
        limit,
      }),
    );
}

function checkSides({ width, height }: { width: number; height: number }): void {
  if (Math.max(width, height) > MAX_SIDE)
    throw new ImageRefusal(() =>
      i18n._('It is {width} × {height} pixels, and the limit is {limit} a side.', {
        width,
        height,
        limit: MAX_SIDE,
      }),
    );
}

export async function isSkyFile(file: File): Promise<boolean> {
  return /\.(hdr|exr)$/i.test(file.name) || ['hdr', 'exr'].includes(imageFormat(await headOf(file)));
}

export async function readMapFile(file: File, slot: MapSlot): Promise<OwnImage> {
  if (await isSkyFile(file))
    throw new ImageRefusal(() =>
      i18n._('A surface takes a PNG, JPEG or WebP image. HDR and EXR are for the sky.'),
    );
  checkBytes(file, MAX_MEGABYTES.map);
  const declared = declaredSize(await headOf(file));
  if (declared) checkSides(declared);
  // Normals and roughness are numbers, which a colour profile must not change.
  const options = { colorSpaceConversion: slot === 'colour' ? 'default' : 'none' } as const;
  const bitmap = await createImageBitmap(file, options).catch(refuseDamaged);
  try {
    checkSides(bitmap);
    const shrink = Math.min(1, KEPT_SIDE / Math.max(bitmap.width, bitmap.height));
    const [width, height] = [Math.ceil(bitmap.width * shrink), Math.ceil(bitmap.height * shrink)];
    const canvas = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true })!;
    // What is see-through in the image is left white, flat or fully rough.
    Object.assign(canvas, {
      fillStyle: slot === 'normal' ? '#8080ff' : '#fff',
      imageSmoothingQuality: 'high',
    });
    canvas.fillRect(0, 0, width, height);
    canvas.drawImage(bitmap, 0, 0, width, height);
    const texels = new Uint8Array(canvas.getImageData(0, 0, width, height).data.buffer);
    return { name: file.name, width, height, texels };
  } finally {
    bitmap.close();
  }
}

/** A large sky takes seconds to decode, and a damaged one may never finish, so a worker does it. */
function decodeInWorker(file: File): Promise<Omit<OwnSky, 'name'> | undefined> {
  const worker = new Worker(new URL('./sky.worker.ts', import.meta.url), { type: 'module' });
  let deadline: ReturnType<typeof setTimeout>;
  return new Promise<Omit<OwnSky, 'name'> | undefined>((resolve, reject) => {
    deadline = setTimeout(() => resolve(undefined), SKY_DEADLINE_MILLISECONDS);
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = () =>
      reject(new ImageRefusal(() => i18n._('The sky reader could not be downloaded. Check the connection.')));
    worker.postMessage(file);
  }).finally(() => {
    clearTimeout(deadline);
    worker.terminate();
  });
}

export async function readSkyFile(file: File): Promise<OwnSky> {
  if (!(await isSkyFile(file))) throw new ImageRefusal(() => i18n._('A sky must be an HDR or EXR panorama.'));
  checkBytes(file, MAX_MEGABYTES.sky);
  const size = declaredSize(await headOf(file)) ?? refuseDamaged();
  checkSides(size);
  if (Math.abs(size.width / size.height - 2) > 0.1)
    throw new ImageRefusal(() =>
      i18n._('It is {width} × {height} pixels, and a sky must be twice as wide as it is high.', {
        width: size.width,
        height: size.height,
      }),
    );
  return { name: file.name, ...((await decodeInWorker(file)) ?? refuseDamaged()) };
}
