import { hole } from '#content/design.ts';
import { yard } from '#sim/golf/course/lay.ts';

export const MEADOW_BACK_NINE = [
  // The plate opens the gate. A bank off the near rail does both in one.
  hole(
    '3475f169',
    'Garden Gate',
    3,
    `
      . . .
      . O .
      . . .
      g
    . # ,
    p . ,
    T .`,
    { p: ['plate', { x: -0.22, z: 0.1 }], g: ['gate'] },
  ),
  // The wide burrow comes up in a corner, and the small one in line with the cup.
  hole(
    '631b47f3',
    'Rabbit Holes',
    2,
    `
    . . . . .
    , . O . y
    x . . . .

          b     1
      a   .     1
      . m .     1
      . . .     1
        T       1`,
    {
      a: ['pipe', { pair: 1, radius: 0.28 }],
      b: ['pipe', { pair: 2, radius: 0.12 }],
      m: ['mound'],
      x: ['outlet', { pair: 1, speed: 1.3 }],
      y: ['outlet', { pair: 2, speed: 2.1, facing: 'west' }],
    },
  ),
  // Two hedges overlap. Tack between them, or zigzag off both rails.
  hole(
    'dbb3b166',
    'Hedgerows',
    3,
    `
    . . .
    O . ,
    . . ,
    +
    s
    T`,
    { s: ['slalom', { reach: 0.45 }] },
  ),
  // Choose a side of the island, then slip past the turning vane.
  hole(
    '8ef53dfd',
    'Weathervane',
    3,
    `
      ,
    a O b
      v
      +
      s
      T`,
    {
      s: ['split', { x: -0.08 }],
      v: ['spinner', { arms: 2, period: 5 }],
      a: ['diagonal', { facing: 'north' }],
      b: ['diagonal', { facing: 'east' }],
    },
  ),
  // Leap the brook, or walk round by the footbridge.
  hole(
    '8462bf52',
    'Over the Brook',
    3,
    `
    . . O :   1
    . . . :   1
    +   +     1
    b   j     1
    . . T     1`,
    { j: ['jump', { gap: 0.45 }], b: ['bridge', { width: 0.6 }] },
    yard([-3, -1, -2], [1, -1, -2]).map((floor) => ({ ...floor, surface: 'water' })),
  ),
  // The loop needs a firm stroke, and the hollow beyond rewards one that is no firmer.
  hole(
    '051eeaa1',
    'Head over Heels',
    3,
    `
      , , ,
    : + + + :
    : + b + :
      + + +
        +
        +
        l
        T`,
    { l: ['loop'], b: ['bowl', { centre: 'cup', depth: 0.25 }] },
  ),
  // Drop off two ledges in one stroke, or take the steps down.
  hole(
    '0186b241',
    'Terraces',
    3,
    `
    : . .
    . O . .
    : . . s
      e   +   1
      # . .   1
      e       2
      T       2`,
    { e: ['floor', { open: ['north'] }], s: ['steps', { facing: 'south' }] },
  ),
  // Through the tunnel, off the corner, under the gatehouse and up the mound.
  hole(
    '4f4acab6',
    'The Folly',
    3,
    `
    + + +
    + v + c /
    + + +   t
            T`,
    {
      t: ['tunnel', { width: 0.5 }],
      c: ['castle', { width: 0.4, facing: 'west' }],
      v: ['volcano', { height: 0.2, crater: 0.5 }],
    },
  ),
  // Down the helter-skelter, through the mill and into the hopper.
  hole(
    'bb87c3a6',
    'Harvest Home',
    3,
    `
    + + +
    + f +
    + + +
      m
      +
      p
      s + +
      + + +
      + + +
      T       4`,
    {
      s: ['spiral', { turn: 'left', facing: 'south', rise: 4 }],
      p: ['half-pipe', { length: 2, height: 0.14 }],
      m: ['windmill', { period: 8, reverse: true }],
      f: ['funnel'],
    },
  ),
];
