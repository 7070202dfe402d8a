// Tells what an image file is from its first bytes, so that a huge one is refused before it is decoded.
export type ImageFormat = 'png' | 'jpeg' | 'hdr' | 'exr' | 'other';

interface ImageSize {
  readonly width: number;
  readonly height: number;
}

/** Enough for the metadata that cameras and editors put before the size. */
export const HEADER_BYTES = 1 << 20;

const SIGNATURES = { png: '\x89PNG', jpeg: '\xff\xd8\xff', hdr: '#?', exr: 'v/1\x01' } as const;
const EXR_WINDOW = 'dataWindow\0box2i\0';

export function imageFormat(head: Uint8Array): ImageFormat {
  const start = String.fromCharCode(...head.subarray(0, 4));
  const known = Object.keys(SIGNATURES) as (keyof typeof SIGNATURES)[];
  return known.find((format) => start.startsWith(SIGNATURES[format])) ?? 'other';
}

function jpegSize(view: DataView): ImageSize | undefined {
  for (let at = 2; at + 9 <= view.byteLength; at += 2 + view.getUint16(at + 2)) {
    // A baseline, extended or progressive frame starts here.
    if ([0xffc0, 0xffc1, 0xffc2].includes(view.getUint16(at)))
      return { width: view.getUint16(at + 7), height: view.getUint16(at + 5) };
  }
  return undefined;
}

/** Nothing if the header is damaged, or of a format that only the browser knows. */
export function declaredSize(head: Uint8Array): ImageSize | undefined {
  const view = new DataView(head.buffer, head.byteOffset, head.byteLength);
  const format = imageFormat(head);
  if (format === 'jpeg') return jpegSize(view);
  if (format === 'png' && head.length >= 24) return { width: view.getUint32(16), height: view.getUint32(20) };
  const text = new TextDecoder('latin1').decode(head.subarray(0, HEADER_BYTES));
  const radiance = format === 'hdr' && /^\s*-Y\s+(\d+)\s+\+X\s+(\d+)\s*$/m.exec(text);
  if (radiance) return { width: Number(radiance[2]), height: Number(radiance[1]) };
  const corners = text.indexOf(EXR_WINDOW) + EXR_WINDOW.length + 4;
  if (format !== 'exr' || !text.includes(EXR_WINDOW) || corners + 16 > head.length) return undefined;
  const extent = (at: number): number => view.getInt32(at + 8, true) - view.getInt32(at, true) + 1;
  return { width: extent(corners), height: extent(corners + 4) };
}
