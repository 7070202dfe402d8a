import { expect, test } from 'vitest';
import { BallChip } from '#golf/play/hud/ball-chip.tsx';
import { Scorecard } from '#golf/play/hud/scorecard.tsx';

/** The text of each cell, row by row. A ball's picture needs a browser, and has none. */
function read(node) {
  if (Array.isArray(node)) return node.flatMap(read);
  if (typeof node === 'string') return [node];
  if (!node?.type || node.type === BallChip || node.type === 'p') return [];
  if (typeof node.type === 'function') return read(node.type(node.props));
  const parts = read(node.props.children);
  if (node.type === 'td' || node.type === 'th') return [parts.join('')];
  return node.type === 'tr' ? [parts] : parts;
}

/** Bob missed the first of two holes. */
function rows(format) {
  const score = (strokes) => ({ strokes, ticks: 100, holed: true });
  const golfers = [{ name: 'Ann' }, { name: 'Bob' }];
  const cards = [
    [score(3), score(2)],
    [null, score(4)],
  ];
  const scores = { format, golfers, cards, pars: [2, 3], first: 0, hole: 1, holesOver: 2 };
  return read(Scorecard({ scores, ranked: false }));
}

test('a missed hole shows what it counts, so that its row adds up', () => {
  expect(rows('strokes')).toEqual([
    ['Hole', '1', '2', 'Sum'],
    ['Par', '2', '3', '5'],
    ['Ann', '3', '2', '5'],
    ['Bob', '(7)', '4', '11'],
  ]);
});

test('what a player has won is not headed as a sum of strokes', () => {
  expect(rows('skins')).toEqual([
    ['Hole', '1', '2', 'Won'],
    ['Par', '2', '3', ''],
    ['Ann', '3+1', '2+1', '2'],
    ['Bob', '', '4', '0'],
  ]);
});
