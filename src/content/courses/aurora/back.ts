import { hole } from '#content/design.ts';
import { tile } from '#sim/golf/course/lay.ts';

export const AURORA_BACK_NINE = [
  // The gate needs both plates. One hard double bank lights them and goes through.
  hole(
    '2d5d7f6a',
    'Twin Stars',
    3,
    `
    + + +
    + b +
    + + +
      g
    . . .
    q . .
    . . p
    . T .`,
    {
      p: ['plate', { x: 0.2, z: 0.2 }],
      q: ['plate', { x: -0.2, z: -0.3 }],
      g: ['gate', { needs: 'all' }],
      b: ['bowl', { centre: 'cup', surface: 'ice' }],
    },
  ),
  // No rail turns this corner, only a magnet that pushes. Too hard goes through it.
  hole(
    'd5804a0d',
    'Poles Apart',
    3,
    `
    ~ ~
    ~ n _ . .
      _ _ O ,
      _
      T`,
    { n: ['magnet', { strength: -6, radius: 1.5, x: -0.4, z: -0.2, surface: 'ice' }] },
  ),
  // The plain portal leads to a corner. The hidden one, by way of two more, faces the cup.
  hole(
    '4f58bbd1',
    'Hall of Mirrors',
    3,
    `
    , . . . .       1
    , . O . z       1
    x . . . .       1
                y
        . b     _
      a . w     v
      . . .
      . T .`,
    {
      a: ['portal', { pair: 1, facing: 'south' }],
      x: ['portal', { pair: 1 }],
      w: ['block', { width: 0.5, depth: 0.12, x: -0.35 }],
      b: ['portal', { pair: 2, facing: 'south' }],
      v: ['portal', { pair: 2 }],
      y: ['portal', { pair: 3, facing: 'south' }],
      z: ['portal', { pair: 3, facing: 'west' }],
    },
  ),
  // Two winds cross the ice. Ride one into the other, or calm them from the side.
  hole(
    '157033d9',
    'Blizzard',
    3,
    `
      , , ,
      . O .
      _ _ g
      f _ _
    p . . .
      . T .`,
    {
      f: ['fan', { facing: 'east', reach: 3, strength: 5, channel: 1, inverted: true, surface: 'ice' }],
      g: ['fan', { facing: 'west', reach: 3, strength: 5, channel: 1, inverted: true, surface: 'ice' }],
      p: ['plate'],
    },
  ),
  // Skate the whole figure and under the bridge, or leap off its side.
  hole(
    '900dba2e',
    'Figure Skater',
    3,
    `
    , ,
    . O c r k
    . _ +   s
    . _ + _ d
        b       2
        T       2`,
    {
      b: ['bridge', { width: 0.6, length: 3 }],
      c: ['corner', { level: 2, facing: 'north' }],
      r: ['ramp', { facing: 'west', level: 1 }],
      s: ['ramp'],
      k: ['corner', { level: 1, facing: 'east' }],
      d: ['corner', { facing: 'south', surface: 'ice' }],
    },
    [tile('floor', [0, 0, -2], { surface: 'ice' })],
  ),
  // The near plate holds the gate for a moment, and the far one for good.
  hole(
    'b70cc70d',
    'Before It Melts',
    3,
    `
    , O g _ _ /
              p
        q . , T`,
    { p: ['plate', { seconds: 2.5, entry: 'forward' }], q: ['plate'], g: ['gate', { facing: 'west' }] },
  ),
  // The pad turns gravity down, and a gentle putt floats across to the crater.
  hole(
    'e917c9f6',
    'Moon Walk',
    2,
    `
      : : :
    m + + + ,
    , + b + m
    , + + + ,

        j
        .
        T`,
    {
      j: ['jump-pad', { height: 0.7, gravity: 1.6, open: ['north'] }],
      b: ['bowl', { centre: 'cup', depth: 0.2 }],
      m: ['mound', { height: 0.1 }],
    },
  ),
  // Two keys open the vault. A rebound from one wing collects the other.
  hole(
    '116cb3d4',
    'Crystal Vault',
    4,
    `
      + + +
      + v +
      + + +
        m
        l
      . . .
    b . T . r u
      . . .`,
    {
      b: ['key', { colour: 'blue', surface: 'ice' }],
      r: ['key', { colour: 'red', surface: 'ice' }],
      u: ['bumper', { x: 0.2, radius: 0.2, kick: 0.8, surface: 'ice' }],
      l: ['lock', { colour: 'red' }],
      m: ['lock', { colour: 'blue' }],
      v: ['volcano', { height: 0.12, crater: 0.45 }],
    },
  ),
  // Bank past the vane into the portal, and ride the slope, the loop and the leap.
  hole(
    'fac0eb52',
    'Northern Lights',
    3,
    `
    q + r b l + + j + t +     1
                      + +
              p       + + +
              s       + f +   1
              .       + + +
              T`,
    {
      s: ['spinner', { arms: 2, period: 6, level: 0 }],
      p: ['portal', { facing: 'south' }],
      q: ['portal', { facing: 'east', level: 4 }],
      r: ['long-ramp', { rise: 3, facing: 'west', surface: 'ice' }],
      b: ['booster', { speed: 4.8, facing: 'east' }],
      l: ['loop', { facing: 'east', radius: 0.3 }],
      j: ['jump', { gap: 0.6, facing: 'east' }],
      t: ['banked-turn', { facing: 'east', surface: 'ice' }],
      f: ['funnel'],
    },
  ),
];
