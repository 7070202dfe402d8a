// Ideas in which nothing moves but the ball.
import { nextInteger, pick } from '#sim/core/random.ts';
import { bend, down, tile } from '#sim/golf/course/lay.ts';
import { courtSection, laneSection } from './section.ts';
import { idea, sideOf } from './template.ts';

export const OBSTACLE_IDEAS = [
  idea('grove', ['Grove', 'Orchard', 'Skittles'], 0.4, (random, mirror) =>
    courtSection(3, [
      tile('post', [0, 0, -1], { radius: 0.12, x: mirror * pick(random, [0.2, 0.3]) }),
      tile('post', [-mirror, 0, -1], { radius: 0.1, x: 0.2 * mirror }),
      tile('post', [0, 0, -2], { x: -0.3 * mirror }),
    ]),
  ),
  idea('slalom', ['Slalom', 'Weave', 'Zigzag'], 0.3, (random) =>
    laneSection(['slalom', { length: nextInteger(random, 2, 3), reach: 0.34 }]),
  ),
  idea('keep', ['Keep', 'Gatehouse', 'Citadel'], 0.2, (random) =>
    laneSection('floor', ['castle', { width: pick(random, [0.3, 0.36]) }]),
  ),
  idea('arcade', ['Arcade', 'Cloister', 'Hoops'], 0.3, () =>
    laneSection(['arch', { width: 0.44 }], ['arch', { width: 0.32 }]),
  ),
  idea('fork', ['Fork', 'Parting', 'Wishbone'], 0.2, (_, mirror) =>
    laneSection(['split', { x: 0.16 * mirror }]),
  ),
  idea('jewel', ['Jewel', 'Prism', 'Facets'], 0.2, (_, mirror) =>
    courtSection(3, [
      tile('diamond', [0, 0, -1], { size: 0.6, x: 0.38 * mirror }),
      tile('floor', [mirror, 0, -1], { surface: 'rough' }),
    ]),
  ),
  idea('burrow', ['Burrow', 'Underpass', 'Hideaway'], 0.1, (random) =>
    laneSection(['tunnel', { length: nextInteger(random, 1, 2), width: 0.46 }]),
  ),
  idea('jaws', ['Jaws', 'Chicane', 'Pinch'], 0.3, (_, mirror) =>
    laneSection(
      ['wedge', { side: sideOf(mirror), reach: 0.42 }],
      ['wedge', { side: sideOf(-mirror), reach: 0.42 }],
    ),
  ),
];

export const SLOPE_IDEAS = [
  idea('ripples', ['Ripples', 'Swell', 'Rollers'], 0.1, () =>
    laneSection(['hump', { height: 0.06 }], ['dip', { depth: 0.05 }], ['hump', { height: 0.06 }]),
  ),
  idea('ridge', ['Ridge', 'Hogback', 'Crest'], 0.1, () =>
    laneSection('floor', 'ramp', ['narrow', { width: 0.6 }], down('ramp')),
  ),
  idea('stairs', ['Stairs', 'Terraces', 'Ascent'], 0.2, (random) =>
    laneSection('floor', ['steps', { length: nextInteger(random, 2, 3) }]),
  ),
  idea('camber', ['Camber', 'Tilt', 'Hillside'], 0.1, (_, mirror) =>
    laneSection(['side-slope', { length: 3, falls: sideOf(mirror), tilt: 0.06 }]),
  ),
  idea('chute', ['Chute', 'Gully', 'Trough'], 0.1, () => laneSection('half-pipe')),
  idea('molehills', ['Molehills', 'Knolls', 'Moguls'], 0.2, (_, mirror) =>
    courtSection(3, [
      tile('mound', [0, 0, -1]),
      tile('mound', [mirror, 0, -1], { height: 0.1 }),
      tile('floor', [-mirror, 0, -1], { surface: 'rough' }),
    ]),
  ),
  idea('cascade', ['Cascade', 'Descent', 'Tumble'], 0.1, (_, mirror) =>
    laneSection(down('ramp'), bend('corner', sideOf(mirror)), down('ramp')),
  ),
];

export const HAZARD_IDEAS = [
  idea('pond', ['Pond', 'Lagoon', 'Shallows'], 0.7, (_, mirror) =>
    courtSection(4, [
      tile('floor', [mirror, 0, -1], { surface: 'water' }),
      tile('floor', [mirror, 0, -2], { surface: 'water' }),
      tile('post', [0, 0, -2], { x: -0.25 * mirror, radius: 0.1 }),
      tile('floor', [-mirror, 0, -1], { surface: 'rough' }),
    ]),
  ),
  idea('dunes', ['Dunes', 'Bunker', 'Sandbar'], 0.4, (_, mirror) =>
    courtSection(3, [
      tile('floor', [0, 0, -1], { surface: 'sand' }),
      tile('floor', [mirror, 0, -1], { surface: 'sand' }),
    ]),
  ),
  idea('rink', ['Rink', 'Glaze', 'Skid'], 0.4, (_, mirror) =>
    courtSection(
      3,
      [tile('post', [0, 0, -1], { radius: 0.14, x: 0.25 * mirror }), tile('diamond', [-mirror, 0, -1])],
      'ice',
    ),
  ),
  idea('plank', ['Plank', 'Tightrope', 'Span'], 0.3, (random) =>
    laneSection('floor', ['bridge', { width: pick(random, [0.5, 0.6]) }]),
  ),
  idea('causeway', ['Causeway', 'Ford', 'Isthmus'], 0.1, () =>
    courtSection(
      4,
      [-1, 1].flatMap((x) => [-1, -2].map((z) => tile('floor', [x, 0, z], { surface: 'water' }))),
    ),
  ),
];

export const SHOWPIECE_IDEAS = [
  idea('somersault', ['Somersault', 'Loop', 'Cartwheel'], 1.2, () =>
    laneSection(['booster', { speed: 4.5 }], 'loop'),
  ),
  idea('leap', ['Leap', 'Chasm', 'Vault'], 0.2, (random) =>
    laneSection('floor', ['jump', { gap: pick(random, [0.4, 0.6]) }], 'floor'),
  ),
  idea('corkscrew', ['Corkscrew', 'Helter-Skelter', 'Whirl'], 0.4, (_, mirror) =>
    laneSection('floor', down('spiral', { turn: sideOf(mirror), rise: 3 }), ['floor', { surface: 'rough' }]),
  ),
  idea('speedway', ['Speedway', 'Bobsleigh', 'Racetrack'], 0.3, (_, mirror) =>
    laneSection(
      down('ramp'),
      ['banked-turn', { turn: sideOf(mirror) }],
      ['booster', { speed: 3 }],
      ['banked-turn', { turn: sideOf(-mirror) }],
    ),
  ),
];
