import { Ray, Vector3 } from 'three/webgpu';
import { expect, it } from 'vitest';
import { pickCell } from '#editor/controls/picking.ts';
import { pieceBrush, toolBrush } from '#editor/tools/brush.ts';
import { previewOf } from '#editor/tools/preview.ts';
import { pictureOf } from '#editor/view/pictures.ts';
import { MEADOW_WORLD } from '#worlds/meadow/world.ts';
import { openTab } from './tab.ts';

it('paints each piece from its own model', () => {
  const pictures = ['floor', 'fan', 'magnet', 'ramp'].map((kind) => pictureOf(MEADOW_WORLD.palette, kind));
  const filled = (pixels) =>
    pixels.filter((value, at) => at % 4 === 3 && value === 255).length / (pixels.length / 4);
  expect(Math.min(...pictures.map(filled))).toBeGreaterThan(0.2);
  expect(new Set(pictures.map((pixels) => pixels.join())).size).toBe(4);
});

it('picks the lane, a fixed level over it for a piece, and the nearest side', () => {
  const { tools } = openTab();
  const down = new Ray(new Vector3(0.4, 9, -2), new Vector3(0, -1, 0));
  expect(pickCell(down, tools)).toMatchObject({ cell: [0, 0, -2], side: 'east' });
  tools.pinLevel(3);
  expect(pickCell(down, tools).cell).toEqual([0, 3, -2]);
  tools.setBrush(toolBrush('erase'));
  expect(pickCell(down, tools).cell).toEqual([0, 0, -2]);
});

it('shows a ghost where a piece goes, and says where it cannot', () => {
  const { doc } = openTab();
  const over = (cell) => previewOf(doc.grid, pieceBrush('ramp'), { cell, side: 'north' });
  expect(over([1, 0, -4])).toEqual({ ghost: [{ at: [1, 0, -4], tile: 'ramp', facing: 'east' }] });
  expect(over([0, 0, 0]).refused).toEqual({ code: 'blocked', kind: 'tee' });
});
