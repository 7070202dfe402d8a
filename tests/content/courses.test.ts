import { describe, expect, test } from 'vitest';
import { builtInCourse, COURSES } from '#content/courses.ts';
import { hole, shapeCorners } from '#content/design.ts';
import { hashData } from '#sim/core/hash.ts';
import { cellsOf, placeTile } from '#sim/golf/course/placement.ts';
import { TILE_NAMES } from '#sim/golf/course/tiles/table.ts';
import { TILE_COURSES } from '../../scripts/proof-files.ts';

const holes = TILE_COURSES.flatMap((id) => builtInCourse(id).holes);
const PLAIN = ['floor', 'corner', 'diagonal'];

/** The same for a hole however it is moved, turned or mirrored, or stretched by repeating rows and columns. */
function likeness({ tiles }) {
  const marks = new Map();
  for (const { kind, bounds } of tiles.map(placeTile))
    for (const cell of cellsOf(bounds)) marks.set(cell.join(), PLAIN.includes(kind) ? '.' : kind);
  const span = Array.from({ length: 31 }, (_, index) => index - 15);
  const squeeze = (rows) => rows.filter((row, index) => row.join() !== rows[index - 1]?.join());
  const turn = (rows) => rows[0].map((_, column) => rows.map((row) => row[column]).reverse());
  let rows = squeeze(turn(squeeze(span.map((z) => span.map((x) => marks.get(`${x},${z}`) ?? '')))));
  const views = [0, 1, 2, 3].flatMap(() => {
    rows = turn(rows);
    return [rows.join('/'), rows.toReversed().join('/')];
  });
  return views.sort()[0];
}

test('the three courses have 54 holes, each with a name of its own', () => {
  expect(new Set(holes.map(({ name }) => name)).size).toBe(54);
});

test('together they use every kind of tile', () => {
  const used = holes.flatMap(({ tiles }) => tiles.map(({ tile }) => tile));
  expect(TILE_NAMES.filter((kind) => !used.includes(kind))).toEqual([]);
});

test('no hole is another one turned, mirrored or stretched', () => {
  const dogleg = likeness(hole('00000001', 'Dogleg', 2, '. . O\n.\nT'));
  expect(likeness(hole('00000001', 'Longer, to the left', 2, 'O . . .\n      .\n      .\n      T'))).toBe(
    dogleg,
  );
  expect(likeness(hole('00000001', 'Straight', 2, 'O\n.\nT'))).not.toBe(dogleg);
  const likenesses = holes.map(likeness);
  expect(holes.filter((_, index) => likenesses.indexOf(likenesses[index]) < index)).toEqual([]);
});

test('whatever moves by itself repeats within 4 s', () => {
  const slow = holes.flatMap(({ name, tiles }) =>
    tiles
      .map(placeTile)
      .filter(({ kind, options: { period = 0, channel, arms = 1 } }) => {
        const repeats = kind === 'windmill' ? 4 : arms;
        return !channel && period / repeats > 4;
      })
      .map(({ kind }) => `${name}: ${kind}`),
  );
  expect(slow).toEqual([]);
});

describe('a plan', () => {
  test('lays its marks about the tee, at the levels of their rows', () => {
    const { tiles } = hole('00000001', 'Plan', 2, '\n  O :  1\n  +\n  r\n. T', {
      r: ['long-ramp', { surface: 'ice' }],
    });
    expect(tiles).toEqual([
      { tile: 'cup', at: [0, 1, -3] },
      { tile: 'floor', at: [1, 1, -3], surface: 'sand' },
      { tile: 'long-ramp', at: [0, 0, -1], surface: 'ice' },
      { tile: 'floor', at: [-1, 0, 0] },
      { tile: 'tee', at: [0, 0, 0] },
    ]);
  });

  test('has its corners faced outward, and trimmed but for those kept square', () => {
    const { tiles } = shapeCorners(hole('00000001', 'Plan', 2, '/ . .\nT O #'), 'corner');
    expect(tiles.map(({ tile, facing }) => facing ?? tile).join()).toBe('north,floor,east,tee,cup,floor');
    expect([tiles[0].tile, tiles[2].tile]).toEqual(['diagonal', 'corner']);
  });

  test('names a mark that it does not know, and a corner that is not one', () => {
    expect(() => hole('00000001', 'Typo', 2, 'O\nq\nT')).toThrow(/Typo has "q"/);
    expect(() => shapeCorners(hole('00000001', 'Bent', 2, 'O\n/\nT'))).toThrow(/Bent.*no outer corner/);
  });
});

test('the released courses never change', () => {
  const released = COURSES.filter(({ id }) => ['meadow', 'harbour', 'aurora', 'range'].includes(id));
  expect(hashData(JSON.stringify(released))).toBe('d2452a31fdf24e2b');
});
