import type { BufferAttribute } from 'three/webgpu';

/** Sends only the first `count` items of each attribute to the graphics card, and not the whole pool. */
export function uploadFirst(count: number, ...attributes: BufferAttribute[]): void {
  if (count === 0) return;
  for (const attribute of attributes) {
    attribute.clearUpdateRanges();
    attribute.addUpdateRange(0, count * attribute.itemSize);
    attribute.needsUpdate = true;
  }
}
