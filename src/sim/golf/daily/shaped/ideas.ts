// What a generated free-form hole can be about. Each idea lets a ball through from rest, however it is varied.
import { cos, DEGREE, sin } from '#sim/core/trig.ts';
import type { IdeaId } from '#sim/golf/daily/generate.ts';
import type { Fairway, LanePoint } from './fairway.ts';

export interface ShapedIdea {
  /** It takes its names from the tile idea with this id. */
  readonly id: IdeaId;
  /** What it adds to the simulated player's mean score. */
  readonly strokes: number;
  /** How far it goes down, so that the tee can start that high. */
  readonly drop?: number;
  /** Whether it makes a whole hole. A bend could make it run into itself, or spoil the line to it. */
  readonly isWhole?: boolean;
  build(way: Fairway): void;
}

function about(
  id: IdeaId,
  strokes: number,
  build: ShapedIdea['build'],
  traits: Pick<ShapedIdea, 'drop' | 'isWhole'> = {},
): ShapedIdea {
  return { id, strokes, build, ...traits };
}

/** A turn to the right in steps of 45°, from the point `ahead` of the start. It leaves out that point. */
function turnRight(ahead: number, radius: number, steps: number, rise: number): LanePoint[] {
  return Array.from({ length: steps }, (_, index) => {
    const angle = (index + 1) * 45 * DEGREE;
    return [radius * (1 - cos(angle)), ahead + radius * sin(angle), (rise * (index + 1)) / steps];
  });
}

const OBSTACLES = [
  about('grove', 0.55, (way) => {
    const court = way.court(4, 1.2);
    for (const [aside, ahead] of [
      [-0.6, 1.2],
      [0.45, 1.4],
      [-0.05, 2.1],
      [0.7, 2.7],
      [-0.55, 2.9],
    ] as const)
      court.piece('post', [aside + way.vary(-0.1, 0.1), ahead], { radius: way.vary(0.07, 0.13) });
  }),
  about('fork', 0.4, (way) =>
    way.court(4.4, 1.35).island([0.2, 2.2], [0.5, 0.95]).patch('rough', [-1.25, 2.4], [0.45, 0.8]),
  ),
  about('slalom', 0.6, (way) =>
    way
      .court(4, 1.1, 0)
      .wall([-1.1, 1.2], [-0.5, 1.35], [way.vary(-0.1, 0.1), 1.8])
      .wall([1.1, 2.8], [0.65, 2.9], [way.vary(0.2, 0.3), 3.2]),
  ),
  about('keep', 0.35, (way) => way.neck(0.6).piece('castle', [0, 0.3], { width: way.vary(0.3, 0.38) })),
];

const SLOPES = [
  about('camber', 0.35, (way) =>
    way.court(4.4, 1.2).hill([1.3, 2.2], 2.2, way.vary(0.14, 0.2)).patch('sand', [-1.2, 2.9], [0.55, 0.8]),
  ),
  about('molehills', 0.2, (way) => {
    const court = way.court(4, 1.15);
    for (const [aside, ahead] of [
      [-0.5, 1.1],
      [0.55, 1.9],
      [-0.3, 2.9],
    ] as const)
      court.hill([aside + way.vary(-0.15, 0.15), ahead], 0.7, way.vary(0.06, 0.09));
  }),
  about('stairs', 0.35, (way) => {
    way.court(4.2, 0.95).terrace(1.6, 0.12, 0.9).terrace(3.5, 0.12, 0.9);
    way.climb(0.24);
  }),
  about(
    'cascade',
    0.25,
    (way) => {
      way
        .court(4.2, 1.1)
        .terrace(1.4, -0.15, 0.7)
        .terrace(3.2, -0.15, 0.7)
        .piece('post', [way.vary(0.1, 0.4), 1.95], { radius: 0.12 });
      way.climb(-0.3);
    },
    { drop: 0.3 },
  ),
];

const HAZARDS = [
  about('pond', 0.45, (way) =>
    way
      .court(4.4, 1.35)
      .patch('water', [way.vary(0.65, 0.8), 2.3], [0.8, 1.15])
      .hill([-1.4, 2.2], 1.3, 0.08),
  ),
  about('dunes', 0.4, (way) =>
    way.court(4.4, 1.25).patch('sand', [-0.7, 1.4], [0.7, 0.65]).patch('sand', [0.75, 3], [0.75, 0.7]),
  ),
  about('rink', 0.3, (way) =>
    way
      .court(4.2, 1.25)
      .patch('ice', [0, 2.1], [1.15, 1.5])
      .piece('diamond', [way.vary(0.1, 0.35), 2.1]),
  ),
  about('causeway', 0.5, (way) =>
    way.court(3.6, 1.1).patch('water', [-1.05, 1.6], [0.7, 0.95]).patch('water', [1.05, 2], [0.7, 0.95]),
  ),
];

const MOVERS = [
  about('mill', 0.7, (way) => way.neck(0.9).piece('windmill', [0, 0.45], { period: way.vary(6, 8) })),
  about('whirligig', 0.55, (way) =>
    way
      .court(3.8, 1)
      .piece('spinner', [-0.35, 1.3], { period: way.vary(3, 4) })
      .piece('spinner', [0.4, 2.5], { arms: 3, reverse: true }),
  ),
  about('hammers', 0.25, (way) =>
    way
      .neck(1.6)
      .piece('pendulum', [0, 0.3])
      .piece('pendulum', [0, 1.3], { phase: way.vary(0.6, 0.9) }),
  ),
  about('shuttles', 0.25, (way) => {
    const court = way.court(4, 1.1);
    for (const [side, ahead] of [
      [-1, 1.4],
      [1, 2.6],
    ] as const)
      court.piece('path-mover', [0.75 * side, ahead], {
        path: [court.pointInSpace([-0.75 * side, ahead])],
        round: true,
      });
  }),
];

const FORCES = [
  about('pinball', 0.3, (way) => {
    const court = way.court(4, 1.2);
    for (const [aside, ahead] of [
      [-0.55, 1.4],
      [0.6, 1.7],
      [way.vary(0.2, 0.3), 2.8],
    ] as const)
      court.piece('bumper', [aside, ahead]);
  }),
  about('crosswind', 0.3, (way) =>
    way
      .court(4, 1.2)
      .piece('fan', [-0.7, 1.8], { heading: 90, reach: 2, strength: way.vary(1.2, 1.8) })
      .patch('sand', [1.1, 2.7], [0.5, 0.7]),
  ),
  about('lodestone', 0.35, (way) =>
    way
      .court(4, 1.2)
      .piece('magnet', [0.5, 2], { radius: 1.1, strength: -way.vary(1.5, 2.5) })
      .piece('post', [-0.75, 2.8]),
  ),
  about('belts', 0.35, (way) => {
    const court = way.court(4.4, 1.25);
    const path = [court.pointInSpace([0, 2.1]), court.pointInSpace([0.65, 3])];
    court.piece('current', [-0.8, 1.6], { path, width: 0.7, speed: way.vary(0.7, 1) });
  }),
];

const TRANSPORTS = [
  about(
    'wormhole',
    0.3,
    (way) => {
      way.court(2.2, 0.75).piece('portal', [0, 2.35], { heading: 180 });
      way.leap([way.vary(1.5, 2.5), 2.2], -way.vary(15, 35)).piece('portal', [0, -0.2]);
    },
    { isWhole: true },
  ),
  about(
    'plughole',
    0.35,
    (way) => {
      const court = way.court(2.2, 0.75).hill([0, 2.2], 0.9, -0.08).piece('pipe', [0, 2.2], { radius: 0.2 });
      court.piece('post', [way.vary(0.25, 0.4), 1]);
      way
        .leap([way.vary(1.5, 2.5), 2.2], -way.vary(15, 35), -0.4)
        .piece('outlet', [0, 0], { speed: way.vary(1.3, 1.8) });
    },
    { drop: 0.4, isWhole: true },
  ),
  about('springboard', 0.3, (way) =>
    way.court(5, 1.3).piece('jump-pad', [0, 1.2], { height: 0.35 }).patch('water', [0.3, 2.1], [0.85, 0.45]),
  ),
];

const PUZZLES = [
  about('doorbell', 0.55, (way) => {
    way.court(2.8, 1).piece('plate', [way.vary(0.3, 0.55), 1.6]);
    way.neck(0.5).piece('gate', [0, 0.25]);
  }),
  about('keyhole', 1, (way) => {
    way
      .court(2.8, 1)
      .piece('key', [way.vary(0.3, 0.55), 1.6])
      .hill([1, 1.9], 0.9, 0.07);
    way.neck(0.5).piece('lock', [0, 0.25]);
  }),
  about('latch', 0.8, (way) => {
    const court = way.court(3.6, 1.1).piece('plate', [way.vary(-0.15, 0.15), 0.6]);
    court.piece('dominoes', [0.7, 1], {
      path: [court.pointInSpace([0.85, 1.8]), court.pointInSpace([0.7, 2.5])],
    });
    court.piece('tripwire', [0.65, 2.7], { channel: 2 });
    way.neck(0.5).piece('portcullis', [0, 0.25], { channel: 2 });
  }),
];

const LANES = [
  about(
    'plank',
    0.55,
    (way) =>
      way.lane(
        [
          [0, 0, 0],
          [0, 0.9, 0],
          [0, 1.9, way.vary(0.08, 0.14)],
          [0, 2.9, 0],
          [0, 3.8, 0],
        ],
        0,
        { width: 0.7, open: ['left', 'right'] },
      ),
    { isWhole: true },
  ),
  about(
    'burrow',
    0.55,
    (way) =>
      way.lane(
        [
          [0, 0, 0],
          [0, 1, 0],
          [0.35, 2.3, 0],
          [1.2, 3.4, 0],
          [1.95, 4.1, 0],
        ],
        47,
        { width: 0.8, tunnels: [[1, 3]] },
      ),
    { isWhole: true },
  ),
  about(
    'chute',
    0.25,
    (way) => {
      const swing = way.vary(0.5, 0.8);
      way.lane(
        [
          [0, 0, 0],
          [0, 1, 0],
          [swing, 2.6, -0.22],
          [0, 4.2, -0.45],
          [0, 5.2, -0.45],
        ],
        0,
        { width: 0.8, bank: [0, 0, -8 * way.here.frame.mirror, 0, 0] },
      );
    },
    { drop: 0.45 },
  ),
];

const SHOWPIECES = [
  about(
    'corkscrew',
    0.35,
    (way) => {
      const radius = way.vary(1.05, 1.25);
      const under: LanePoint[] = [
        [-0.6, 3 - radius, -0.6],
        [-1.7, 3 - radius, -0.6],
      ];
      way.lane([[0, 0, 0], [0, 1.5, 0], [0, 3, 0], ...turnRight(3, radius, 6, -0.6), ...under], 270, {
        width: 0.8,
      });
    },
    { drop: 0.6, isWhole: true },
  ),
  about(
    'speedway',
    0.35,
    (way) => {
      const radius = way.vary(1.6, 1.9);
      const home: LanePoint[] = [
        [2 * radius, 1.9, 0],
        [2 * radius, 1, 0],
      ];
      const bank = [0, 0, 0, 8, 12, 8, 0, 0, 0].map((degrees) => degrees * way.here.frame.mirror + 0);
      way
        .lane([[0, 0, 0], [0, 1.4, 0], [0, 2.8, 0], ...turnRight(2.8, radius, 4, 0), ...home], 180, { bank })
        .piece('booster', [0, 1.9], { speed: 4 });
    },
    { isWhole: true },
  ),
  about('cannonade', 1.25, (way) => {
    const range = way.vary(3.2, 4);
    way
      .court(2.2, 0.75)
      .hill([0, 2.2], 0.9, -0.06)
      .piece('catapult', [0, 2.2], { range, angle: 55, rise: 0.4 });
    way.leap([0, range - 0.5], 0, 0.34).patch('sand', [0, 0.6], [0.55, 0.8]);
    way.court(1.8, 0.75);
  }),
];

/** Nine families, from the gentlest to the grandest. */
export const SHAPED_FAMILIES: readonly (readonly ShapedIdea[])[] = [
  OBSTACLES,
  SLOPES,
  HAZARDS,
  MOVERS,
  FORCES,
  TRANSPORTS,
  PUZZLES,
  LANES,
  SHOWPIECES,
];

/** What may follow another idea, on a long hole. None punishes a ball that comes at it from afar. */
export const SEQUELS: readonly ShapedIdea[] = [...OBSTACLES, ...HAZARDS].filter(
  ({ id }) => !['keep', 'pond', 'causeway'].includes(id),
);
