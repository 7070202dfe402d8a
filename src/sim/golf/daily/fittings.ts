// What goes around a hole's idea: a bend, a light second piece, and the green.
import { pick } from '#sim/core/random.ts';
import { bend, down, tile } from '#sim/golf/course/lay.ts';
import { type Part, sideOf } from './part.ts';
import { chain, court, run } from './section.ts';

export const BENDS: readonly Part[] = [
  { strokes: 0.4, build: (_, hand) => run(bend('corner', sideOf(hand))) },
  { strokes: 0.3, build: (_, hand) => run(bend('diagonal', sideOf(hand))) },
  { strokes: 0.3, build: (_, hand) => run(['banked-turn', { turn: sideOf(hand), bank: 0.14 }]) },
];

export const TRIMMINGS: readonly Part[] = [
  { strokes: 0, build: () => run(['hump', { height: 0.05 }]) },
  { strokes: 0, build: () => run(down('ramp')) },
  { strokes: 0.2, build: () => run(['narrow', { width: 0.55 }]) },
  { strokes: 0.1, build: () => run(['arch', { width: 0.44 }]) },
  { strokes: 0.2, build: (_, hand) => run(['block', { x: 0.3 * hand }]) },
];

/** Each ends the hole, and has its cup. */
export const GREENS: readonly Part[] = [
  {
    strokes: 0.2,
    build: (random, hand) =>
      court(3, [
        tile('cup', [0, 0, -1]),
        tile('floor', [hand, 0, -1], { surface: pick(random, ['sand', 'rough'] as const) }),
      ]),
  },
  {
    strokes: 0.3,
    build: (_, hand) =>
      court(3, [
        tile('cup', [hand, 0, -1]),
        tile('floor', [-hand, 0, -1], { surface: 'sand' }),
        tile('post', [0, 0, -2]),
      ]),
  },
  {
    strokes: 0.4,
    build: (_, hand) =>
      court(3, [
        tile('cup', [0, 0, -1]),
        tile('floor', [hand, 0, -1], { surface: 'water' }),
        tile('floor', [0, 0, -2], { surface: 'rough' }),
      ]),
  },
  { strokes: 0.5, build: () => chain(run('long-ramp'), court(3, [tile('cup', [0, 0, -1])])) },
  { strokes: -0.2, build: () => run(['bowl', { centre: 'cup' }]) },
  { strokes: -0.8, build: () => run('funnel') },
  { strokes: 0.7, build: () => run(['volcano', { height: 0.12, crater: 0.45 }]) },
];
