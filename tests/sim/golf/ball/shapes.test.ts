import { describe, expect, test } from 'vitest';
import { PIECE_NAMES, TILE_KINDS } from '#sim/golf/course/tiles/table.ts';
import { BALL_RADIUS } from '#sim/golf/dimensions.ts';
import { dragAt } from '../accuracy.ts';
import { ahead } from '../accuracy-curves.ts';
import { Green, piece, rectangle } from '../green.ts';
import { SHAPE_LAYOUTS } from '../random-shapes.ts';
import { STANDING_KINDS, sweepPiece, sweepRandomShapes } from '../sweep-shapes.ts';

test.each(SHAPE_LAYOUTS.map((name, seed) => [name, seed]))(
  'strokes on a random %s do not leak, hop, run on or gain energy',
  (_, seed) => expect(sweepRandomShapes(seed, 8)).toEqual([]),
);

test.each(PIECE_NAMES.filter((kind) => TILE_KINDS[kind].path))(
  'nor do strokes at a %s on a slope',
  (kind) => {
    expect(sweepPiece(kind, 1, 4)).toEqual([]);
  },
);

describe('on a slope of 12%', () => {
  const FAR = [3, 2.5];
  const PARTNERS = {
    gate: piece('plate', FAR),
    dominoes: piece('plate', FAR),
    lock: piece('key', FAR),
    pipe: piece('outlet', FAR),
    portal: piece('portal', FAR),
    warp: piece('warp', FAR),
  };
  /** These do nothing to a ball that rolls at them, or leave it to Rapier, which knows only the floor's triangles. */
  const OTHERS = ['cup', 'tee-area', 'tripwire', 'flap', 'turntable'];
  /** How far right of its middle to putt at a kind that is open there. */
  const ASIDE = {
    arch: 0.22,
    castle: 0.25,
    tunnel: 0.35,
    windmill: 0.3,
    wedge: -0.1,
    slalom: -0.2,
    slider: -0.2,
    pendulum: -0.2,
  };

  /** A putt across the slope at a piece, with the whole hole turned. The result is turned back. */
  function putt(kind, turn, aside) {
    const turned = ([x, z], by = turn) => ahead(ahead([0, 0], by + 90, x), by, -z);
    const placed = ({ position, heading = 0, path, ...rest }) => ({
      ...rest,
      position: turned(position),
      heading: heading + turn,
      ...(path && { path: path.map((point) => turned(point)).map(([x, z]) => [x, 0, z]) }),
    });
    const own = kind ? [piece(kind, [0, 0], { path: TILE_KINDS[kind].path && [[0, -1.5]] })] : [];
    const green = new Green({
      greens: [rectangle(-6, -6, 6, 6, { slope: turned([0.12, 0]) })],
      pieces: [piece('tee', [aside, 0.7]), ...own, ...(PARTNERS[kind] ? [PARTNERS[kind]] : [])].map(placed),
    });
    const { x, y, z, log } = green.shot(2.5, turn, { until: ({ age }) => age > 110 });
    green.sim.dispose();
    return { end: [...turned([x, z], -turn), y], log };
  }

  const apart = (a, b) => Math.hypot(...a.end.map((value, i) => value - b.end[i]));

  test.each(STANDING_KINDS.filter((kind) => !OTHERS.includes(kind)))(
    'a %s acts, and alike at any angle',
    (kind) => {
      const aside = ASIDE[kind] ?? 0.04;
      const [plain, square, turned] = [
        putt(undefined, 0, aside),
        putt(kind, 0, aside),
        putt(kind, 143, aside),
      ];
      expect(apart(square, plain) > 0.03 || square.log.length > plain.log.length).toBe(true);
      expect(turned.log).toEqual(square.log);
      expect(apart(turned, square)).toBeLessThan(0.02);
    },
  );
});

test('a ball that a slope holds against a rail comes to rest there', () => {
  const green = new Green({ greens: [rectangle(-1, -3, 1, 1, { slope: [0.25, 0] })] });
  const { outcome, x, ticks } = green.shot(1.5, 0, { from: [0, 0] });
  expect([outcome, x.toFixed(3)]).toEqual(['rest', (BALL_RADIUS - 1).toFixed(3)]);
  expect(ticks).toBeLessThan(8 * 120);
});

test('a ball leaves a hill’s crest when v² / radius is more than g, and not before', () => {
  const [radius, height] = [1, 0.05];
  const green = new Green({ greens: [rectangle(-2, -4, 2, 2, { hills: [{ at: [0, 0], radius, height }] })] });
  const atCrest = Math.sqrt((9.81 * radius ** 2) / (6 * height));
  const flies = (share) => {
    const speed = Math.sqrt((share * atCrest) ** 2 + (10 / 7) * 9.81 * height + 2 * dragAt(6.5) * 1.2);
    const { track } = green.shot(speed, 0, { from: [0, 1.2], until: ({ position }) => position.z < -0.4 });
    return track.some(({ velocity }, i) => i > 0 && velocity.z === track[i - 1].velocity.z);
  };
  expect([0.95, 1.05].map(flies)).toEqual([false, true]);
});

test('no ball gets under a long piece where the floor curves away from it', () => {
  const green = new Green({
    greens: [rectangle(-2, -4, 2, 2, { hills: [{ at: [0, 0], radius: 1.5, height: 0.08 }] })],
    pieces: [piece('split', [0, 0], { length: 3 })],
  });
  expect(green.shot(2, 90, { from: [-0.6, -1.6] }).x).toBeLessThan(-0.1);
});

test.each([2.5, 7])(
  'a putt of %d m/s climbs a ramp that starts on top of a green, and comes back down one',
  (speed) => {
    const green = new Green({
      greens: [rectangle(-1, -4, 1, 0.5)],
      lanes: [
        {
          points: [
            [0, 0, -1],
            [0, 0.15, -1.7],
          ],
          width: 0.5,
          open: ['end'],
        },
      ],
    });
    const up = green.shot(speed, 0, { from: [0, -0.5], until: ({ position }) => position.z < -1.7 });
    expect(up.y).toBeGreaterThan(0.15);
    const down = green.shot(speed / 5, 180, { from: [0, -1.6], until: ({ position }) => position.z > -0.8 });
    expect(down.y).toBeCloseTo(BALL_RADIUS, 4);
  },
);

test.each([5, 15])('a chip of %d m/s does not go up through a green that hangs over nothing', (speed) => {
  const hills = [{ at: [0, -2], radius: 2.5, height: 0.1 }];
  const green = new Green({
    greens: [rectangle(-0.5, -0.2, 0.5, 0.5, { open: true }), rectangle(-3, -5, 3, -0.3, { y: 0.8, hills })],
  });
  const { peak, outcome } = green.shot(speed, 0, { from: [0, 0], loft: 55 });
  expect(outcome).toBe('out');
  expect(peak).toBeLessThan(0.8);
});
