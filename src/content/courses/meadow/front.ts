import { hole } from '#content/design.ts';

export const MEADOW_FRONT_NINE = [
  // A straight putt over a soft rise, to learn the meter.
  hole(
    '80ee2423',
    'First Light',
    2,
    `
    . . .
    . O .
    . . .
      h
      .
      T`,
    { h: ['hump', { height: 0.05 }] },
  ),
  // The first bank: the cut corner turns a putt to the cup.
  hole(
    '70c4a222',
    'Round the Bend',
    2,
    `
    / . . O .
    .     : .
    T`,
  ),
  // A bale hides the cup. Go round it, or bank off a side rail.
  hole(
    '7a185865',
    'Hay Bales',
    2,
    `
    . . .
    , O .
    . . b
    . a .
    . . .
    . T .`,
    { a: ['block', { width: 0.9, depth: 0.5 }], b: ['block', { width: 0.5, depth: 0.4, x: 0.15 }] },
  ),
  // A bank of turf, climbed at a slant, bends the putt.
  hole(
    '00a02fa4',
    'Upper Field',
    3,
    `
      . . .   1
      . O .   1
    . . . :   1
    r r r
    . . .
    T . .`,
    { r: ['ramp'] },
  ),
  // The straight line just fits between two ponds. Lay up, or trust it.
  hole(
    'b08d384f',
    'Duck Pond',
    3,
    `
    . . .
    . O .
      . . ~ ~
    ~ ~ . ~ ~
    ~ ~ . .
        . T`,
  ),
  // Time the sails, or take the cart track round.
  hole(
    'dd22def0',
    'The Old Mill',
    3,
    `
    . . .
    O . .
    .   ,
    m   .
    . . .
    T`,
    { m: ['windmill', { period: 8 }] },
  ),
  // Two molehills steer a putt between them back on line.
  hole(
    '2bb2664d',
    'Molehills',
    2,
    `
      c . .
    . . O .
    . b . c
    . a , ,
    T . ,`,
    { a: ['mound', { height: 0.09 }], b: ['mound', { height: 0.07 }], c: ['mound', { height: 0.12 }] },
  ),
  // The cup is round a corner: start high, and let the slope turn the ball.
  hole(
    'cea47549',
    'Hillside',
    3,
    `
      . .
    . O .
    . . :
    +
    +
    s
    T`,
    { s: ['side-slope', { length: 3, tilt: 0.15 }] },
  ),
  // Downhill, round the banking and through the arch, into a hollow.
  hole(
    '224d6567',
    'Dew Pond',
    2,
    `
    + + +
    + b + a + +   1
    + + +   + t   1
              r   1
              T   2`,
    {
      r: ['ramp', { facing: 'south' }],
      t: ['banked-turn', { turn: 'left' }],
      a: ['arch', { width: 0.4, facing: 'west' }],
      b: ['bowl', { centre: 'cup', depth: 0.22 }],
    },
  ),
];
