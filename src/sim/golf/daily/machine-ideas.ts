// Ideas built on a mechanism.
import { pick } from '#sim/core/random.ts';
import { tile } from '#sim/golf/course/lay.ts';
import { idea, toward } from './part.ts';
import { chain, court, run, runFrom, type Section } from './section.ts';

/** A section in two pieces, of which the ball leaves the first by air or underground. */
function parted(first: Section, second: Section): Section {
  return { tiles: [...first.tiles, ...second.tiles], exit: second.exit };
}

export const MOVERS = [
  idea('mill', ['Mill', 'Sails', 'Windmill'], 0.1, (_, hand) =>
    run('floor', ['windmill', { reverse: hand < 0 }]),
  ),
  idea('whirligig', ['Whirligig', 'Turnstile', 'Propellers'], 0.6, (_, hand) =>
    court(3, [
      tile('spinner', [0, 0, -1], { reverse: hand < 0 }),
      tile('spinner', [hand, 0, -1], { reverse: hand > 0, arms: 3 }),
      tile('floor', [-hand, 0, -1], { surface: 'rough' }),
    ]),
  ),
  idea('shuttles', ['Shuttles', 'Sentries', 'Crossing'], 0.5, () =>
    run('floor', 'slider', ['slider', { phase: 0.5 }]),
  ),
  idea('hammers', ['Hammers', 'Clockwork', 'Metronome'], 0.1, () =>
    run('floor', 'pendulum', ['pendulum', { phase: 0.35 }]),
  ),
  idea('carousel', ['Carousel', 'Roundabout', 'Gramophone'], 0.2, (_, hand) =>
    court(3, [
      tile('turntable', [0, 0, -1], { reverse: hand < 0 }),
      ...[-1, 1].map((x) => tile('post', [x, 0, -1], { radius: 0.14 })),
    ]),
  ),
];

export const FORCES = [
  idea('pinball', ['Pinball', 'Ricochet', 'Rebound'], 0.4, (_, hand) =>
    court(4, [
      tile('bumper', [0, 0, -1], { x: 0.32 * hand }),
      tile('bumper', [0, 0, -2], { x: -0.32 * hand }),
      tile('bumper', [-hand, 0, -1]),
      tile('bumper', [hand, 0, -2]),
    ]),
  ),
  idea('crosswind', ['Crosswind', 'Gale', 'Breeze'], 0.6, (_, hand) =>
    court(3, [
      tile('fan', [-hand, 0, -1], { facing: toward(hand), reach: 2, strength: 2 }),
      tile('floor', [hand, 0, -1], { surface: 'sand' }),
    ]),
  ),
  idea('lodestone', ['Lodestone', 'Attraction', 'Orbit'], 0.3, (_, hand) =>
    court(3, [tile('magnet', [hand, 0, -1], { x: -0.4 * hand, radius: 1.1 }), tile('post', [-hand, 0, -1])]),
  ),
  idea('belts', ['Belts', 'Factory', 'Sidestep'], 0.5, (_, hand) =>
    court(4, [
      tile('conveyor', [0, 0, -1], { facing: toward(hand), speed: 0.6 }),
      tile('conveyor', [0, 0, -2], { facing: toward(-hand), speed: 0.6 }),
    ]),
  ),
  idea('launch', ['Launch', 'Rocket', 'Updraught'], 0.2, () =>
    run(['booster', { speed: 3.6 }], ['long-ramp', { length: 3, rise: 2 }]),
  ),
];

export const TRANSPORTS = [
  idea('wormhole', ['Wormhole', 'Shortcut', 'Looking Glass'], 0.4, (_, hand) =>
    parted(run('floor', 'portal'), runFrom({ at: [2 * hand, 1, -1], facing: 'north' }, 'portal', 'floor')),
  ),
  idea('plughole', ['Plughole', 'Rabbit Hole', 'Drainpipe'], 0.7, (_, hand) =>
    parted(
      run('floor', ['pipe', { radius: 0.24 }]),
      runFrom({ at: [2 * hand, -2, -1], facing: 'north' }, ['outlet', { speed: 2.4 }]),
    ),
  ),
  idea('cannonade', ['Cannonade', 'Salute', 'Broadside'], 0.8, () => {
    const landing = court(3, [tile('floor', [0, 0, -1], { surface: 'rough' })]);
    const gap = { tiles: [], exit: { at: [0, 0, -1], facing: 'north' } } as const;
    return chain(run('floor', ['cannon', { range: 2.6 }]), gap, landing);
  }),
  idea('springboard', ['Springboard', 'Moat', 'Hop'], 0.4, () =>
    run('floor', ['jump-pad', { height: 0.4, time: 0.45 }], ['floor', { surface: 'water' }], 'floor', [
      'floor',
      { surface: 'rough' },
    ]),
  ),
];

export const PUZZLES = [
  idea('doorbell', ['Doorbell', 'Portcullis', 'Password'], 1.2, (_, hand) =>
    chain(
      court(3, [tile('plate', [hand, 0, -1], { x: -0.3 * hand }), tile('post', [-hand, 0, -1])]),
      run('gate'),
    ),
  ),
  idea('keyhole', ['Keyhole', 'Strongroom', 'Padlock'], 1, (random, hand) => {
    const colour = pick(random, ['gold', 'red', 'blue']);
    const things = [
      tile('key', [0, 0, -1], { colour, x: 0.35 * hand }),
      tile('floor', [-hand, 0, -1], { surface: 'sand' }),
    ];
    return chain(court(3, things), run(['lock', { colour }]));
  }),
  idea('toll-bridge', ['Toll Bridge', 'Drawbridge', 'Signal Box'], 0.6, () =>
    run('plate', 'floor', 'floor', ['drawbridge', { channel: 1 }]),
  ),
  idea('latch', ['Latch', 'Side Door', 'Trapdoor'], 1.3, (_, hand) =>
    run(['lever', { x: 0.2 * hand }], 'flap', 'floor', 'gate'),
  ),
];

export const RIDES = [
  idea('ferry', ['Ferry', 'Raft', 'Passage'], 1.6, () => run('floor', ['ferry', { length: 2, period: 5 }])),
  idea('lift', ['Lift', 'Hoist', 'Upper Deck'], 1.2, (random) =>
    run('floor', ['lift', { rise: pick(random, [2, 3]), period: 5 }]),
  ),
  idea('bascule', ['Bascule', 'Low Bridge', 'Rush Hour'], 0.3, () =>
    run('floor', ['drawbridge', { period: 4 }]),
  ),
];
