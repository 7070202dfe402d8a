// Where the holes lie. The round goes in at the south gate, clockwise about the crag, under it, and then up it.
import { Vector3 } from 'three/webgpu';
import type { HoleSetting } from '#golf/view/place/place.ts';
import { settingFrame } from '#golf/view/place/setting.ts';
import type { Pair } from '#platform/model/transform.ts';

/** A low camera, which has the roofs in view. */
const LOW = { rise: -10 };

export const CASTLE_SETTINGS: readonly HoleSetting[] = [
  { at: [17, 0.5, 41], heading: -25, hiddenBall: [-1.55, 0.3, -0.3], framing: { rise: -13 } },
  {
    at: [12.5, 0, 31.5],
    heading: -75,
    fit: 'free',
    hiddenBall: [3, -0.33, -3.8],
    framing: { rise: -6, turn: 22, zoom: 1.25 },
  },
  { at: [0, 0, 25.3], fit: 'free', hiddenBall: [-2.9, 0.05, -2.6], framing: { rise: -15, zoom: 1.4 } },
  { at: [-6.5, 0.15, 15], heading: -88, hiddenBall: [2.9, 0.1, -8.05], framing: LOW },
  { at: [-22, 0.3, 12], hiddenBall: [0.95, 0.08, -0.3], framing: LOW },
  { at: [-24, 0.9, -3.2], heading: 8, hiddenBall: [-1.75, 0.12, -2.2], framing: { rise: -7 } },
  { at: [-22.5, 1.1, -14.5], heading: 32, hiddenBall: [2.6, 0.1, -7.2], framing: LOW },
  { at: [-9.5, 1.3, -25], heading: 90, hiddenBall: [2.7, 0.24, -1.5], framing: LOW },
  {
    at: [7, 1.3, -26],
    heading: 100,
    fit: 'built',
    hiddenBall: [-2.1, 1.76, -8.7],
    framing: { rise: -13, zoom: 1.25 },
  },
  {
    at: [20, 3.1, -19.3],
    heading: 175,
    fit: 'free',
    hiddenBall: [1.9, 0.1, -0.9],
    framing: { rise: 6, turn: -6, zoom: 1.5 },
  },
  {
    at: [28.5, 2.95, -4.3],
    heading: 180,
    fit: 'free',
    hiddenBall: [1.15, 0.2, -2],
    framing: { rise: -6, turn: 18, zoom: 1.5 },
  },
  { at: [22, 0.5, 4], heading: 258, hiddenBall: [1.55, 0.18, -2.85], framing: { rise: -8, turn: 12 } },
  { at: [8.3, 0.4, 11.5], heading: -50, hiddenBall: [1.75, 0.1, -1.7], framing: { rise: -8 } },
  {
    at: [-2.5, 1.5, 6],
    heading: -78,
    fit: 'built',
    hiddenBall: [-2.6, 1.08, -3.2],
    framing: { ...LOW, turn: -12 },
  },
  { at: [-13.5, 2.9, -1.5], hiddenBall: [2.6, 0.3, -1], framing: { rise: 0, zoom: 1.6 } },
  { at: [-11.5, 3.7, -12.5], heading: 72, hiddenBall: [1.6, 0.02, -3], framing: { ...LOW, turn: 6 } },
  {
    at: [2, 4.52, -17],
    heading: 122,
    fit: 'free',
    hiddenBall: [0.85, 0.24, -13.35],
    framing: { rise: -12, turn: 4 },
  },
  {
    at: [6, 4.6, -4.5],
    heading: 270,
    fit: 'free',
    hiddenBall: [1.8, 0.08, -1],
    framing: { rise: -17, turn: 10, zoom: 1.7 },
  },
];

/** Points in the frame of a hole, counted from 1, as they lie in the place. */
export function fromHole(number: number, points: readonly Pair[]): Pair[] {
  const frame = settingFrame(CASTLE_SETTINGS[number - 1]!);
  return points.map(([east, south]) => {
    const { x, z } = new Vector3(east, 0, south).applyMatrix4(frame);
    return [x, z];
  });
}
