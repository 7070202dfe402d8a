import { afterEach, expect, test, vi } from 'vitest';
import { windowRect } from '#ui/window-rect.ts';

afterEach(() => vi.unstubAllGlobals());

test.each([
  ['a standard browser', 1],
  ['older Safari', 1.25],
])('under zoom, %s gives a box in the window’s pixels', (_, divisor) => {
  const element = (parentElement, zoom, box, by = divisor) => ({
    parentElement,
    zoom,
    getBoundingClientRect: () => new DOMRect(...box.map((length) => length / by)),
  });
  vi.stubGlobal(
    'DOMRect',
    class {
      constructor(x, y, width, height) {
        Object.assign(this, { x, y, width, height });
      }
    },
  );
  const body = element(null, 'normal', [0, 0, 1000, 600], 1);
  const overlay = element(body, '1.25', [0, 0, 1000, 600]);
  vi.stubGlobal('document', { body, getElementById: () => overlay });
  vi.stubGlobal('getComputedStyle', (it) => it);
  expect({ ...windowRect(element(overlay, '1', [100, 50, 200, 25])) }).toEqual({
    x: 100,
    y: 50,
    width: 200,
    height: 25,
  });
});
