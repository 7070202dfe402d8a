import type { HoleSetting } from '#golf/view/place/place.ts';
import { PYRAMID } from './valley.ts';

/** Where each hole lies in the valley. */
export const TEMPLE_SETTINGS: readonly HoleSetting[] = [
  {
    at: [6.5, 0.45, 35],
    fit: 'built',
    hiddenBall: [-2.594, -0.332, -2.827],
    framing: { rise: -13, turn: 4, zoom: 1.3 },
  },
  { at: [5.5, 0.75, 26], heading: 10, hiddenBall: [2.1, 1.2, -9], framing: { rise: -12, zoom: 1.2 } },
  {
    at: [3, 0.85, 14.5],
    heading: 270,
    fit: 'free',
    hiddenBall: [0, 0.37, -6.2],
    framing: { rise: -7, turn: -6, zoom: 1.4 },
  },
  {
    at: [-11, 0.7, 18.5],
    heading: 270,
    fit: 'free',
    hiddenBall: [3.9, 0.76, -10.3],
    framing: { rise: -15, turn: -8, zoom: 1.4 },
  },
  {
    at: [-19.5, 0.2, 12],
    fit: 'built',
    hiddenBall: [2.4, -0.188, -6.4],
    framing: { rise: -5, turn: 22, zoom: 1.4 },
  },
  { at: [-21, 0.8, 0], heading: 10, hiddenBall: [1.85, 0.95, -5.9], framing: { rise: -10, zoom: 1.2 } },
  { at: [-18, 0.9, -9], heading: 110, hiddenBall: [2.05, 0.9, -8.3], framing: { rise: -10, zoom: 1.2 } },
  {
    at: [-7, 0.04, 1],
    heading: 90,
    fit: 'built',
    hiddenBall: [-3.3, 0.52, -4.4],
    framing: { rise: -12, zoom: 1.3 },
  },
  {
    at: [9.5, 0.75, -0.8],
    fit: 'built',
    hiddenBall: [-6.3, 0.5, -9],
    framing: { rise: -10, turn: -18, zoom: 1.4 },
  },
  {
    at: [3.5, 0.7, -15.5],
    heading: 270,
    fit: 'built',
    hiddenBall: [2.3, 0.45, -7.4],
    framing: { rise: -12, turn: -14, zoom: 1.3 },
  },
  {
    at: [-13, 0.85, -16.5],
    fit: 'free',
    hiddenBall: [2.4, -0.1, -6.6],
    framing: { rise: -8, zoom: 1.2 },
    via: [[-11.5, 2, -13.5]],
  },
  {
    at: [-15, 4.55, -31],
    heading: 20,
    fit: 'built',
    hiddenBall: [2, 1.25, -6.6],
    framing: { rise: -13, turn: 12, zoom: 1.3 },
    via: [[-8.4, 5.8, -26.4]],
  },
  {
    at: [-4, 4.27, -35],
    heading: 90,
    fit: 'free',
    hiddenBall: [2.2, 0.3, -5.5],
    framing: { rise: -4, turn: 18, zoom: 1.5 },
  },
  { at: [8.5, 4.6, -30.5], heading: 60, hiddenBall: [1.5, 0.16, -5.9], framing: { rise: -12, zoom: 1.2 } },
  {
    at: [15, 4.65, -34],
    heading: 120,
    fit: 'built',
    hiddenBall: [2.9, 0.16, -11.4],
    framing: { rise: -11, zoom: 1.1 },
  },
  {
    at: [21, 4.6, -24],
    heading: 180,
    fit: 'free',
    hiddenBall: [2.86, 0.53, -2.96],
    framing: { rise: -6, turn: 8, zoom: 1.6 },
  },
  { at: PYRAMID, fit: 'built', hiddenBall: [6.6, 1.17, 13.6], framing: { rise: -6, turn: 4, zoom: 1.3 } },
  { at: PYRAMID, fit: 'free', hiddenBall: [-8, 0.16, 12.6], framing: { rise: -16, turn: 14, zoom: 1.3 } },
];
