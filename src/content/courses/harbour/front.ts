import { hole } from '#content/design.ts';

export const HARBOUR_FRONT_NINE = [
  // The slope does half of the work, and the sea waits behind the cup.
  hole(
    '7239aa3f',
    'Slipway',
    2,
    `
    ~ ~ ~
    . O .
    : . :
      l
      +
      T     1`,
    { l: ['long-ramp', { facing: 'south' }] },
  ),
  // One thin line runs between all the bollards, to the open end of the quay.
  hole(
    'a721b0bb',
    'Bollards',
    2,
    `
        / . e
      / d O e
    / c b /
    . a c
    T . /`,
    {
      a: ['post', { radius: 0.12, x: -0.14, z: -0.14 }],
      b: ['post', { radius: 0.12, x: 0.14, z: 0.14 }],
      c: ['post', { radius: 0.12 }],
      d: ['post', { radius: 0.12, x: -0.2, z: -0.2 }],
      e: ['floor', { open: ['east'] }],
    },
  ),
  // Aim into the wind, which blows toward the water.
  hole(
    '54ff2ac7',
    'Sea Breeze',
    3,
    `
      / .
    / O . ~
    . . . ~
    f . . ~
    . . . /
      T`,
    { f: ['fan', { facing: 'east', reach: 3, strength: 1.8 }] },
  ),
  // Line up at the corner, or bank straight along the plank and aboard.
  hole(
    '5b9ea062',
    'Gangplank',
    3,
    `
    / /
    . .
    . O + b /
    . .     .
    / /     T`,
    { b: ['bridge', { width: 0.5, facing: 'west' }] },
  ),
  // Cross the first belt and stop on the second, which delivers the ball.
  hole(
    'a0cab333',
    'Cargo Belts',
    3,
    `
      : :     . /
      c + p + O .
    : + w     . /
      . .
      T /`,
    {
      c: ['conveyor', { facing: 'east', length: 2, speed: 2.3 }],
      w: ['conveyor', { facing: 'west', length: 2, speed: 0.8 }],
      p: ['half-pipe', { length: 2, height: 0.08, facing: 'east' }],
    },
  ),
  // Two hammers swing out of step. Pass one at a time, or catch both aside.
  hole(
    '39cf37d9',
    'Anchors Aweigh',
    3,
    `
      :
    . O .
      q
      e
      p
    a T b`,
    {
      a: ['diagonal', { facing: 'west' }],
      b: ['diagonal', { facing: 'south' }],
      p: ['pendulum', { period: 3 }],
      e: ['floor', { open: ['east', 'west'] }],
      q: ['pendulum', { period: 3, phase: 0.3 }],
    },
  ),
  // Stop on the ferry for a short putt from the far side, or trudge round the dock.
  hole(
    'e696875f',
    'The Ferry',
    3,
    `
        / . /
    . : . O .
    +     +
    n     f
    . . . T`,
    { f: ['ferry', { length: 2, period: 4 }], n: ['narrow', { length: 2, width: 0.6 }] },
  ),
  // Two decks turn opposite ways. A firm putt holds its line across both.
  hole(
    '0725a3a1',
    'Capstans',
    3,
    `
    / . /
    . O .
    : u ~
    : t ~
    / . /
      T`,
    { t: ['turntable', { period: 2.5 }], u: ['turntable', { period: 2.5, reverse: true }] },
  ),
  // The gun ahead fires onto the beach. The one behind the wall is laid on the cup.
  hole(
    '0a96b561',
    'Broadside',
    2,
    `
    : + + +
    : + b +
    : + + +


    c . d /
    . . a .
    / . T .`,
    {
      a: ['block', { width: 0.7, depth: 0.3 }],
      c: ['cannon', { range: 3.4, angle: 62 }],
      d: ['cannon', { range: 3.4, angle: 62 }],
      b: ['bowl', { centre: 'cup', depth: 0.24 }],
    },
  ),
];
