import { expect, it } from 'vitest';
import { describeIssue, describeRefusal } from '#editor/messages.ts';
import { searchKinds } from '#editor/piece-search.ts';
import { tileName } from '#golf/text/tiles.ts';
import { PIECE_NAMES } from '#sim/golf/course/tiles/table.ts';
import { TileGrid } from '#sim/golf/edit/grid.ts';
import { findIssues } from '#sim/golf/edit/issues.ts';

function issuesOf(...kinds) {
  const tiles = kinds.map((tile, x) => ({ at: [x, 0, 0], tile }));
  return findIssues(new TileGrid({ name: '', par: 2, tiles })).map((issue) => describeIssue(issue));
}

it('finds pieces by name first, then by other words', () => {
  expect(searchKinds('')).toEqual(PIECE_NAMES);
  expect(PIECE_NAMES.map((kind) => searchKinds(kind)[0])).toEqual(PIECE_NAMES);
  expect(PIECE_NAMES.map((kind) => searchKinds(tileName(kind))[0])).toEqual(PIECE_NAMES);
  expect(searchKinds(' Switch').slice(0, 2)).toEqual(['plate', 'lever']);
  expect(searchKinds('wíndm')).toEqual(['windmill']);
  expect(searchKinds('庭')).toEqual([]);
});

it('words a hole’s issues and a refusal', () => {
  expect(issuesOf('gate', 'portal')).toEqual([
    'It needs a tee',
    'It needs a cup',
    'This Gate needs a switch',
    'This Portal needs its twin',
  ]);
  expect(issuesOf('tee', 'pipe', 'outlet', 'outlet', 'cup')).toEqual([
    'Pipe 1 needs exactly 1 outlet, and has 2.',
  ]);
  expect(describeRefusal({ code: 'blocked', kind: 'tee' })).toBe('The Tee is in the way');
  expect(describeRefusal({ code: 'cannot-wire', kind: 'gate', other: 'key' })).toBe(
    'A Gate does not work with a Key',
  );
  expect(describeRefusal({ code: 'too-many-tiles', limit: 2000 })).toBe('A hole has at most 2,000 tiles');
});
