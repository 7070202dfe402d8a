import { hole } from '#content/design.ts';

export const AURORA_FRONT_NINE = [
  // A tap goes far on ice. The left face of the crystal turns it to the cup.
  hole(
    '994ff5ce',
    'Thin Ice',
    2,
    `
    . . _ _ _ ~
    , O _ d _ ~
    . . _ _ _ ~
          _
          T`,
    { d: ['diamond', { size: 0.9, surface: 'ice' }] },
  ),
  // Get past the wedge to the portal, and its twin sends the ball back the other way.
  hole(
    '3ba72334',
    'Looking Glass',
    2,
    `
    p   q
    .   _ _
    w   _ _
    T   O .
        , ,`,
    { w: ['wedge', { reach: 0.55 }], p: ['portal', { facing: 'south' }], q: ['portal', { facing: 'south' }] },
  ),
  // The magnet bends a putt round the post.
  hole(
    'c38e89e5',
    'North Pole',
    2,
    `
        ,
      . O .
    . . m . .
    . . p . .
      . . .
        T`,
    { m: ['magnet', { strength: 1.2, radius: 2, z: -0.4 }], p: ['post', { radius: 0.14, z: 0.3 }] },
  ),
  // Up the chute and round the top, then down through the bumpers to the drain.
  hole(
    '3ff2f445',
    'Pinball',
    3,
    `
    @ . . @
    . a . .
    b . c +
    w . e n
      O   T`,
    {
      n: ['narrow', { length: 2, width: 0.3 }],
      a: ['bumper', { kick: 0.8 }],
      b: ['bumper', { kick: 0.8, x: 0.2 }],
      c: ['bumper', { kick: 0.8, x: -0.2 }],
      w: ['diagonal', { facing: 'west' }],
      e: ['diagonal', { facing: 'south' }],
    },
  ),
  // Catch the middle of the booster, and it drives the ball through the drift.
  hole(
    '91acbf20',
    'Comet',
    3,
    `
      . . .
      . O .
      . : :
      . : :
      _ b
    _ _ _
    T _`,
    { b: ['booster', { speed: 5.05 }] },
  ),
  // Too soft falls short of the landing, and too hard ends in the drift.
  hole(
    '54799328',
    'Ski Jump',
    3,
    `
    : : :   1
    . O .   1
    , , ,   1
      +
      j     1
      l     1
      +
      T     3`,
    { l: ['long-ramp', { rise: 2, facing: 'south', surface: 'ice' }], j: ['jump', { gap: 0.7 }] },
  ),
  // Open water lies across the line. Creep round it, or bank off the far shore.
  hole(
    '676a4a84',
    'Ice Fishing',
    3,
    `
      , , ,
      . O .
    ~ _ _ _
    ~ ~ ~ _
    ~ _ _ _
      . T .`,
  ),
  // Hop onto the shelf from the pad, or climb the long way.
  hole(
    'ca542cf1',
    'Snow Hare',
    2,
    `
    . , .     2
    . O . .   2
    . e # .   2
      j   +
      .   l
      T . .`,
    {
      j: ['jump-pad', { height: 0.8, open: ['north'] }],
      e: ['floor', { open: ['south'] }],
      l: ['long-ramp', { rise: 2 }],
    },
  ),
  // Two banked turns on ice, and a trough that lines the ball up.
  hole(
    '843b6f83',
    'Bobsleigh',
    2,
    `
          , , ,
          . O .
            +
            p
          + +
    + + s u +
    t +
    r             1
    T             2`,
    {
      r: ['ramp', { facing: 'south', surface: 'ice' }],
      t: ['banked-turn', { surface: 'ice', level: 1 }],
      s: ['ramp', { facing: 'west', surface: 'ice' }],
      u: ['banked-turn', { turn: 'left', facing: 'east', surface: 'ice' }],
      p: ['half-pipe', { length: 2, height: 0.1, surface: 'ice' }],
    },
  ),
];
