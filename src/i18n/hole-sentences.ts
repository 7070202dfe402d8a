// The sentence for each fault in a hole's tiles and shapes.
import { describeSpot, quote } from '#sim/files/english.ts';
import type { FaultValues, FaultWording } from '#sim/files/faults.ts';
import { formatNumber } from './format.ts';
import { i18n } from './i18n.ts';

type Jump = FaultValues['jump-out-of-range'];

const WILD_JUMP: Readonly<Record<Jump['option'], (values: Record<string, unknown>) => string>> = {
  height: (values) =>
    i18n._('This makes the height {value} m, outside {min, number} to {max, number}.', values),
  time: (values) => i18n._('This makes the time {value} s, outside {min, number} to {max, number}.', values),
  speed: (values) =>
    i18n._('This makes the speed {value} m/s, outside {min, number} to {max, number}.', values),
  gravity: (values) =>
    i18n._('This makes the gravity {value} m/s², outside {min, number} to {max, number}.', values),
};

type Counted = FaultValues['too-many'];

const TOO_MANY: Readonly<Record<Counted['what'], (values: Record<string, number>) => string>> = {
  points: (values) => i18n._('It has {count, number} points, and the limit is {limit, number}.', values),
  hills: (values) => i18n._('It has {count, number} hills, and the limit is {limit, number}.', values),
  terraces: (values) => i18n._('It has {count, number} terraces, and the limit is {limit, number}.', values),
};

function offFloor({ kind, at }: FaultValues['off-floor']): string {
  const place = describeSpot(at);
  if (kind === 'tee') return i18n._('The tee at {place} is off the floor.', { place });
  if (kind === 'cup') return i18n._('The cup at {place} is off the floor.', { place });
  if (kind === 'wall') return i18n._('The wall at {place} is off the floor.', { place });
  return i18n._('The piece at {place} is off the floor.', { place });
}

export const HOLE_SENTENCES = {
  'no-tee': () => i18n._('There is no tee. A hole needs exactly one.'),
  'no-cup': () => i18n._('There is no cup. A hole needs at least one.'),
  'second-tee': ({ first, isPiece }) =>
    isPiece
      ? i18n._('This is a second tee, after piece {first, number}. A hole needs exactly one.', {
          first: first + 1,
        })
      : i18n._('This is a second tee, after tile {first, number}. A hole needs exactly one.', {
          first: first + 1,
        }),
  'under-water': ({ kind }) =>
    kind === 'tee' ? i18n._('A tee cannot be under water.') : i18n._('A cup cannot be under water.'),
  overlap: ({ other, otherKind, cell }) =>
    i18n._('This tile overlaps tile {other, number} ({kind}) in the cell {cell}.', {
      other: other + 1,
      kind: quote(otherKind),
      cell: `[${cell.join(', ')}]`,
    }),
  'no-switch': ({ channel }) =>
    i18n._('No switch (plate or lever) is on channel {channel, number}.', { channel }),
  'no-key': ({ colour }) =>
    i18n._('There is no key of the colour {colour} for this lock.', { colour: quote(colour) }),
  'unpaired-portal': ({ pair, count }) =>
    i18n._(
      'Portal {pair, number} is unpaired: a pair needs exactly 2 portals, and this has {count, number}.',
      { pair, count },
    ),
  'outlet-count': ({ pair, count }) =>
    i18n._('Pipe {pair, number} needs exactly 1 outlet, and has {count, number}.', { pair, count }),
  'no-pipe': ({ pair }) => i18n._('No pipe {pair, number} leads to this outlet.', { pair }),
  'hole-too-heavy': ({ triangles, limit }) =>
    i18n._(
      'This hole needs about {triangles, number} triangles, and at most {limit, number} can be drawn. Remove some curved tiles, such as spirals, bowls and mounds.',
      { triangles, limit },
    ),
  'gap-too-wide': ({ gap, minLength }) =>
    i18n._('A gap of {gap, number} m needs a length of at least {minLength, number}.', { gap, minLength }),
  'jump-overdetermined': () =>
    i18n._('Give at most two of height, time, speed and gravity. The others follow from them.'),
  'jump-out-of-range': ({ option, value, min, max }) =>
    WILD_JUMP[option]({ value: formatNumber(value, 2), min, max }),

  'too-few-points': ({ count, min, at }) =>
    i18n._('The shape at {place} needs at least {min, number} different points, and has {count, number}.', {
      place: describeSpot(at),
      min,
      count,
    }),
  'outline-crosses': ({ at }) =>
    i18n._('The outline crosses itself at {place}.', { place: describeSpot(at) }),
  'no-area': ({ at }) =>
    i18n._('The outline at {place} has no area: its points lie in a line.', { place: describeSpot(at) }),
  'no-such-point': ({ index, last }) =>
    i18n._('There is no point {index, number}. They count from 0 to {last, number}.', { index, last }),
  'not-one-per-point': ({ count, points }) =>
    i18n._('Expected one number, or one for each of the {points, number} points, found {count, number}.', {
      count,
      points,
    }),
  'off-floor': offFloor,
  'no-room-to-cut': ({ at }) =>
    i18n._('The cup or pipe at {place} needs clear floor all round its rim.', { place: describeSpot(at) }),
  'piece-only': ({ kind }) =>
    i18n._('{kind} has no place on the grid, so it must be a piece and not a tile.', { kind: quote(kind) }),
  'narrow-gap': ({ at }) =>
    i18n._('The gap at {place} is narrower than the ball, and there is no other way to a cup.', {
      place: describeSpot(at),
    }),
  'tee-on-slope': ({ at, percent, limit }) =>
    i18n._(
      'The ball would roll off the tee at {place}. The slope there is {percent, number}%, and can be at most {limit, number}%.',
      {
        place: describeSpot(at),
        percent,
        limit,
      },
    ),
  'too-many': ({ what, count, limit }) => TOO_MANY[what]({ count, limit }),
  'lines-too-long': ({ metres, limit }) =>
    i18n._(
      'Its outlines, lanes, walls and paths are {metres, number} m long, and the limit is {limit, number} m.',
      { metres, limit },
    ),
  'area-too-large': ({ area, limit }) =>
    i18n._('Its floors cover {area, number} m², and the limit is {limit, number} m².', { area, limit }),
  'course-too-heavy': () =>
    i18n._('With this hole, the course has too much detail. Split it into two courses.'),
  'path-too-long': ({ at, metres, limit }) =>
    i18n._('The path from {place} is {metres, number} m long, and the limit is {limit, number} m.', {
      place: describeSpot(at),
      metres,
      limit,
    }),
  'paths-too-long': ({ metres, limit }) =>
    i18n._('Its paths are {metres, number} m long, and the limit is {limit, number} m.', { metres, limit }),
  'too-intricate': () => i18n._('Its shapes bend, cross or overlap too often. Remove or simplify some.'),
  'shapes-too-heavy': () => i18n._('It has too much detail to play. Remove some pieces, curves or hills.'),
} satisfies Partial<FaultWording>;
