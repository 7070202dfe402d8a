import { piece, rectangle } from './green.ts';

/** A putt of 2.5 m/s to the north sets it off. */
export const CHAIN_REACTION = {
  name: 'Chain reaction',
  par: 2,
  tiles: [],
  greens: [rectangle(-3, -7, 3, 1, { hills: [{ at: [0, -4], radius: 1.5, height: 0.1 }] })],
  pieces: [
    piece('tee', [0, 0]),
    piece('plate', [0, -0.6]),
    piece('catapult', [0, -1.5], { channel: 3, range: 4.5, rise: 0.35 }),
    piece('dominoes', [-1, -1], {
      path: [
        [-2, 0, -2],
        [-2, 0, -3],
      ],
    }),
    piece('tripwire', [-2, -3.2], { channel: 2 }),
    piece('rolling-stone', [-2, -3.6], { path: [[2, 0, -4]], run: 'once', period: 2, channel: 2 }),
    piece('tripwire', [2.2, -4], { channel: 3 }),
    piece('portcullis', [2, -2], { heading: 30, channel: 3 }),
    piece('basket', [0, -6], { height: 0.4 }),
  ],
};
