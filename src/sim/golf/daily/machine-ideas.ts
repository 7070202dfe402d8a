// Ideas built on a mechanism.
import { pick } from '#sim/core/random.ts';
import { tile } from '#sim/golf/course/lay.ts';
import { chainSections, courtSection, type HoleSection, laneSection, laneSectionFrom } from './section.ts';
import { acrossTo, idea } from './template.ts';

/** A section in two pieces, of which the ball leaves the first by air or underground. */
function withGap(first: HoleSection, second: HoleSection): HoleSection {
  return { tiles: [...first.tiles, ...second.tiles], exit: second.exit };
}

export const MOVER_IDEAS = [
  idea('mill', ['Mill', 'Sails', 'Windmill'], 0.1, (_, mirror) =>
    laneSection('floor', ['windmill', { reverse: mirror < 0 }]),
  ),
  idea('whirligig', ['Whirligig', 'Turnstile', 'Propellers'], 0.6, (_, mirror) =>
    courtSection(3, [
      tile('spinner', [0, 0, -1], { reverse: mirror < 0 }),
      tile('spinner', [mirror, 0, -1], { reverse: mirror > 0, arms: 3 }),
      tile('floor', [-mirror, 0, -1], { surface: 'rough' }),
    ]),
  ),
  idea('shuttles', ['Shuttles', 'Sentries', 'Crossing'], 0.5, () =>
    laneSection('floor', 'slider', ['slider', { phase: 0.5 }]),
  ),
  idea('hammers', ['Hammers', 'Clockwork', 'Metronome'], 0.1, () =>
    laneSection('floor', 'pendulum', ['pendulum', { phase: 0.35 }]),
  ),
  idea('carousel', ['Carousel', 'Roundabout', 'Gramophone'], 0.2, (_, mirror) =>
    courtSection(3, [
      tile('turntable', [0, 0, -1], { reverse: mirror < 0 }),
      ...[-1, 1].map((x) => tile('post', [x, 0, -1], { radius: 0.14 })),
    ]),
  ),
];

export const FORCE_IDEAS = [
  idea('pinball', ['Pinball', 'Ricochet', 'Rebound'], 0.4, (_, mirror) =>
    courtSection(4, [
      tile('bumper', [0, 0, -1], { x: 0.32 * mirror }),
      tile('bumper', [0, 0, -2], { x: -0.32 * mirror }),
      tile('bumper', [-mirror, 0, -1]),
      tile('bumper', [mirror, 0, -2]),
    ]),
  ),
  idea('crosswind', ['Crosswind', 'Gale', 'Breeze'], 0.6, (_, mirror) =>
    courtSection(3, [
      tile('fan', [-mirror, 0, -1], { facing: acrossTo(mirror), reach: 2, strength: 2 }),
      tile('floor', [mirror, 0, -1], { surface: 'sand' }),
    ]),
  ),
  idea('lodestone', ['Lodestone', 'Attraction', 'Orbit'], 0.3, (_, mirror) =>
    courtSection(3, [
      tile('magnet', [mirror, 0, -1], { x: -0.4 * mirror, radius: 1.1 }),
      tile('post', [-mirror, 0, -1]),
    ]),
  ),
  idea('belts', ['Belts', 'Factory', 'Sidestep'], 0.5, (_, mirror) =>
    courtSection(4, [
      tile('conveyor', [0, 0, -1], { facing: acrossTo(mirror), speed: 0.6 }),
      tile('conveyor', [0, 0, -2], { facing: acrossTo(-mirror), speed: 0.6 }),
    ]),
  ),
  idea('launch', ['Launch', 'Rocket', 'Updraught'], 0.2, () =>
    laneSection(['booster', { speed: 3.6 }], ['long-ramp', { length: 3, rise: 2 }]),
  ),
];

export const TRANSPORT_IDEAS = [
  idea('wormhole', ['Wormhole', 'Shortcut', 'Looking Glass'], 0.4, (_, mirror) =>
    withGap(
      laneSection('floor', 'portal'),
      laneSectionFrom({ at: [2 * mirror, 1, -1], facing: 'north' }, 'portal', 'floor'),
    ),
  ),
  idea('plughole', ['Plughole', 'Rabbit Hole', 'Drainpipe'], 0.7, (_, mirror) =>
    withGap(
      laneSection('floor', ['pipe', { radius: 0.24 }]),
      laneSectionFrom({ at: [2 * mirror, -2, -1], facing: 'north' }, ['outlet', { speed: 2.4 }]),
    ),
  ),
  idea('cannonade', ['Cannonade', 'Salute', 'Broadside'], 0.8, () => {
    const landing = courtSection(3, [tile('floor', [0, 0, -1], { surface: 'rough' })]);
    const gap = { tiles: [], exit: { at: [0, 0, -1], facing: 'north' } } as const;
    return chainSections(laneSection('floor', ['cannon', { range: 2.6 }]), gap, landing);
  }),
  idea('springboard', ['Springboard', 'Moat', 'Hop'], 0.4, () =>
    laneSection(
      'floor',
      ['jump-pad', { height: 0.4, time: 0.45 }],
      ['floor', { surface: 'water' }],
      'floor',
      ['floor', { surface: 'rough' }],
    ),
  ),
];

export const PUZZLE_IDEAS = [
  idea('doorbell', ['Doorbell', 'Portcullis', 'Password'], 1.2, (_, mirror) =>
    chainSections(
      courtSection(3, [tile('plate', [mirror, 0, -1], { x: -0.3 * mirror }), tile('post', [-mirror, 0, -1])]),
      laneSection('gate'),
    ),
  ),
  idea('keyhole', ['Keyhole', 'Strongroom', 'Padlock'], 1, (random, mirror) => {
    const colour = pick(random, ['gold', 'red', 'blue']);
    const things = [
      tile('key', [0, 0, -1], { colour, x: 0.35 * mirror }),
      tile('floor', [-mirror, 0, -1], { surface: 'sand' }),
    ];
    return chainSections(courtSection(3, things), laneSection(['lock', { colour }]));
  }),
  idea('toll-bridge', ['Toll Bridge', 'Drawbridge', 'Signal Box'], 0.6, () =>
    laneSection('plate', 'floor', 'floor', ['drawbridge', { channel: 1 }]),
  ),
  idea('latch', ['Latch', 'Side Door', 'Trapdoor'], 1.3, (_, mirror) =>
    laneSection(['lever', { x: 0.2 * mirror }], 'flap', 'floor', 'gate'),
  ),
];

export const RIDE_IDEAS = [
  idea('ferry', ['Ferry', 'Raft', 'Passage'], 1.6, () =>
    laneSection('floor', ['ferry', { length: 2, period: 5 }]),
  ),
  idea('lift', ['Lift', 'Hoist', 'Upper Deck'], 1.2, (random) =>
    laneSection('floor', ['lift', { rise: pick(random, [2, 3]), period: 5 }]),
  ),
  idea('bascule', ['Bascule', 'Low Bridge', 'Rush Hour'], 0.3, () =>
    laneSection('floor', ['drawbridge', { period: 4 }]),
  ),
];
