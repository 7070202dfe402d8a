import { hole } from '#content/design.ts';
import { tile } from '#sim/golf/course/lay.ts';

export const HARBOUR_BACK_NINE = [
  // Round the inlet by the sea wall, or hard across the sandbar.
  hole(
    'c4000b14',
    'Low Tide',
    3,
    `
    / . . . /
    . . : . .
    . . ~ . O
    T : ~ : .`,
  ),
  // Throw the lever in passing, softly enough for the bridge to come down.
  hole(
    'b862d6a3',
    'Lock Keeper',
    3,
    `
    / . .
    . . O
        d
    ~ ~ .
    ~ . .
    / . l
      / T`,
    { l: ['lever', { x: 0.25 }], d: ['drawbridge', { channel: 1 }] },
  ),
  // Ride the lift up, or charge the steep ramp and bank at the top.
  hole(
    'e0de3caf',
    'Dockside Lift',
    3,
    `
    / /     2
    O . /   2
    l   s
    . . .
    / . T`,
    { l: ['lift', { period: 4 }], s: ['steep-ramp'] },
  ),
  // Over a crest and through a trough, into a channel that gathers the ball to the cup.
  hole(
    '5d3a73cf',
    'Rolling Swell',
    3,
    `
      :
      O
      +
      p
    d d d
    h h h
    a T b`,
    {
      h: ['hump', { height: 0.06 }],
      d: ['dip', { depth: 0.06 }],
      p: ['half-pipe', { length: 2, height: 0.07 }],
      a: ['diagonal', { facing: 'west' }],
      b: ['diagonal', { facing: 'south' }],
    },
  ),
  // The key lies behind the tee. Strike it hard, and the rebound runs through the cave.
  hole(
    '1188f63b',
    'Smugglers’ Cove',
    3,
    `
    ~ : : ~
    : O . :
      t
      l
      T :
      k :`,
    { k: ['key'], l: ['lock'], t: ['tunnel', { width: 0.5 }] },
  ),
  // A double bank, with a truck shunting across each leg.
  hole(
    '77e223c7',
    'Shunting Yard',
    3,
    `
        . :
        O :
    / b /
    a
    T`,
    { a: ['slider', { period: 3 }], b: ['slider', { period: 3, phase: 0.4, facing: 'east' }] },
  ),
  // Thread the culvert, and the whirlpool drops the ball on a belt to the cup.
  hole(
    '7434bbd0',
    'Whirlpool',
    3,
    `
    + + +     . /
    + f + p + O .
    + + +     l
      t       +
      . . . . /     2
      T             2`,
    {
      t: ['tunnel', { width: 0.12, level: 2 }],
      f: ['funnel', { centre: 'drop', level: 2 }],
      l: ['long-ramp', { rise: 2, facing: 'south' }],
      p: ['half-pipe', { length: 2, height: 0.05, facing: 'east' }],
    },
    [tile('conveyor', [0, 0, -4], { facing: 'east', length: 2, speed: 3 })],
  ),
  // Flaps let a ball in to the cup, but not out. Time the bridge, or go round.
  hole(
    'b86d3daf',
    'Lobster Pot',
    3,
    `
    / e O
    .   n
    :   d
    .   .
    / . T`,
    { e: ['flap', { facing: 'east' }], n: ['flap'], d: ['drawbridge', { period: 4 }] },
  ),
  // Slip past the truck to the booster, up the tower and out of the signal gun.
  hole(
    '8ed8d0d1',
    'The Lighthouse',
    3,
    `
    + + +
    + f +
    + + +

      c       3
      +
      p       3
      + + +
      + + +
      s + +
      b
      a
      T`,
    {
      a: ['slider', { width: 0.44 }],
      b: ['booster', { speed: 8.5 }],
      s: ['spiral', { rise: 3 }],
      p: ['half-pipe', { length: 2, height: 0.14 }],
      c: ['cannon', { range: 2.2, angle: 58 }],
      f: ['funnel'],
    },
  ),
];
