import { describe, expect, it } from 'vitest';
import { COURSES } from '#content/courses.ts';
import { compileHole } from '#sim/golf/course/compile.ts';
import { bend, lane, tile, turn } from '#sim/golf/course/lay.ts';
import { layoutFaults } from '#sim/golf/course/layout.ts';
import { TILE_NAMES } from '#sim/golf/course/tiles/table.ts';
import { mirrorTiles, moveTiles, paste, turnTiles } from '#sim/golf/edit/arrange.ts';
import { findPartnerCell, wireTo } from '#sim/golf/edit/auto-wire.ts';
import { courseOf, isDraft } from '#sim/golf/edit/drafts.ts';
import { TileGrid } from '#sim/golf/edit/grid.ts';
import { findIssues, isWarning } from '#sim/golf/edit/issues.ts';
import { LaneDrag } from '#sim/golf/edit/lane.ts';
import { changeOptions, place, removeTile, reverseSlope, withTeeAt } from '#sim/golf/edit/place.ts';
import { compileRegion, regionsOf, sameRegion } from '#sim/golf/edit/regions.ts';
import { isGridOnly } from '#sim/golf/edit/shapes/refs.ts';
import { withFields } from '#sim/golf/edit/tiles.ts';
import { connect, disconnect, partnersOf } from '#sim/golf/edit/wires.ts';

const gridOf = (tiles) =>
  new TileGrid({ name: 'Test', par: 2, tiles: tiles.map((one) => withFields(one, {})) });
const floors = (count) => Array(count).fill('floor');
const eastward = (count = 6) => gridOf(lane([0, 0, 0], 'east', 'tee', ...floors(count), 'cup'));
const tryLaying = (grid, kind, cell, turns = 0) => place(grid, tile(kind, [0, 0, 0]), { cell }, turns).result;
const lay = (...details) => new TileGrid(tryLaying(...details).hole);
const find = (grid, kind) => grid.hole.tiles.find((one) => one.tile === kind);
const isWhole = (grid) => grid.arrivalAt(find(grid, 'cup')).fromTee;

describe('laying a piece', () => {
  it.each(TILE_NAMES)('joins a %s to the end of a lane', (kind) => {
    const grid = gridOf(lane([0, 2, 0], 'west', 'tee', 'floor'));
    const { hole, made } = tryLaying(grid, kind, [-2, 0, 0]);
    expect(new TileGrid(hole).joins(made[0]).map((join) => join.tile.at)).toEqual([[-1, 2, 0]]);
  });

  it('lifts the rest of the lane over a ramp, drops it for a descent, and levels it again', () => {
    const up = lay(eastward(), 'ramp', [2, 0, 0]);
    expect(find(up, 'cup').at).toEqual([7, 1, 0]);
    const down = new TileGrid(reverseSlope(up, find(up, 'ramp')).hole);
    expect(find(down, 'ramp')).toMatchObject({ at: [2, -1, 0], facing: 'west' });
    expect(find(down, 'cup').at).toEqual([7, -1, 0]);
    expect(find(new TileGrid(removeTile(down, find(down, 'ramp')).hole), 'cup').at).toEqual([7, 0, 0]);
  });

  it('keeps the lane whole as a piece grows, shrinks or gives way to a shorter one', () => {
    let grid = lay(eastward(), 'long-ramp', [2, 0, 0]);
    for (const fields of [{ length: 4 }, { rise: 3 }, { length: 2 }]) {
      grid = new TileGrid(changeOptions(grid, find(grid, 'long-ramp'), fields).hole);
      expect(isWhole(grid)).toBe(true);
    }
    expect(find(grid, 'cup').at[1]).toBe(3);
    expect(isWhole(lay(grid, 'post', [3, 0, 0]))).toBe(true);
  });

  it.each(['left', 'right'])('turns a corner to fit a bend to the %s', (direction) => {
    const grid = gridOf(lane([0, 0, 0], 'north', 'tee', turn(direction), 'cup'));
    expect(isWhole(lay(grid, 'corner', [0, 0, -1]))).toBe(true);
  });

  it('moves the tee, and says what is in the way', () => {
    const grid = lay(eastward(), 'tee', [2, 0, 0]);
    expect(grid.hole.tiles.filter((one) => one.tile === 'tee')).toEqual([
      { at: [2, 0, 0], tile: 'tee', facing: 'east' },
    ]);
    expect(tryLaying(grid, 'post', [7, 0, 0])).toEqual({ refused: { code: 'blocked', kind: 'cup' } });
    expect(changeOptions(grid, grid.tee, { surface: 'water' })).toEqual({
      refused: { code: 'under-water', kind: 'tee' },
    });
  });

  it('stops at the limit of tiles', () => {
    const full = Array.from({ length: 2000 }, (_, i) => tile('floor', [i % 50, 0, Math.floor(i / 50)]));
    expect(tryLaying(gridOf(full), 'post', [-1, 0, 0]).refused).toEqual({
      code: 'too-many-tiles',
      limit: 2000,
    });
  });
});

describe('dragging a lane', () => {
  it('goes on at the top of a ramp, and takes back what it is drawn back over', () => {
    const grid = gridOf(lane([0, 0, 0], 'north', 'tee', 'ramp'));
    const drag = new LaneDrag(grid, { cell: [0, 0, 0] });
    drag.drawTo([0, 0, -3]);
    expect(drag.hole.tiles.slice(2).map(({ at }) => at)).toEqual([
      [0, 1, -2],
      [0, 1, -3],
    ]);
    drag.drawTo([0, 0, 0]);
    expect(drag.hole).toBe(grid.hole);
  });

  it('leaves no gap on a fast diagonal, and carries the cup', () => {
    const drag = new LaneDrag(eastward(), { cell: [7, 0, 0] });
    drag.drawTo([10, 0, 5]);
    const grid = new TileGrid(drag.hole);
    expect(find(grid, 'cup').at).toEqual([10, 0, 5]);
    expect(isWhole(grid)).toBe(true);
  });
});

describe('wiring', () => {
  it.each(['gate', 'plate', 'lever', 'key', 'lock', 'portal', 'pipe', 'outlet', 'windmill'])(
    'finds a %s its partner',
    (kind) => {
      const grid = lay(eastward(), kind, [3, 0, 0]);
      const piece = find(grid, kind);
      const { hole, made } = wireTo(grid, piece, findPartnerCell(grid, piece));
      expect(layoutFaults(hole)).toEqual([]);
      expect(partnersOf(hole.tiles, made[0])).toEqual([made[1]]);
      expect(made[1].at[0] < 3).toBe(['gate', 'lock', 'outlet', 'windmill'].includes(kind));
    },
  );

  it('gives each circuit its own channel, and rewires by pointing', () => {
    const kinds = ['plate', 'gate', 'gate', 'lever'];
    const grid = kinds.reduce((sofar, kind, i) => lay(sofar, kind, [i + 1, 0, 0]), eastward());
    const [plate, first, second, lever] = [1, 2, 3, 4].map((x) => grid.at([x, 0, 0]));
    expect([partnersOf(grid.hole.tiles, plate), partnersOf(grid.hole.tiles, lever)]).toEqual([
      [first],
      [second],
    ]);
    const { hole, made } = connect(grid.hole, plate, second);
    expect(partnersOf(hole.tiles, made[0])).toHaveLength(2);
    expect(findIssues(new TileGrid(disconnect(hole, made[1]).hole))[0]).toMatchObject({
      code: 'unwired',
      tile: { tile: 'gate' },
      needs: 'plate',
    });
    expect(connect(grid.hole, first, second).refused).toEqual({
      code: 'cannot-wire',
      kind: 'gate',
      other: 'gate',
    });
  });

  it('pastes a circuit that works by itself, and no second tee', () => {
    const grid = gridOf(lane([0, 0, 0], 'north', 'tee', 'portal', 'portal', 'cup'));
    expect(layoutFaults(paste(grid, grid.hole.tiles, [3, 0, 0]).hole)).toEqual([]);
  });
});

describe('arranging', () => {
  const bendy = lane(
    [0, 0, 0],
    'north',
    'tee',
    'corner',
    ['post', { x: 0.2, open: ['north'] }],
    'ramp',
    'banked-turn',
    bend('diagonal', 'left'),
    'spiral',
    'cup',
  );
  const { tiles } = gridOf(bendy).hole;

  it.each([
    [turnTiles, 4],
    [mirrorTiles, 2],
  ])('keeps a lane joined, and comes back to the start', (change, times) => {
    let now = tiles;
    for (let i = 0; i < times; i++) {
      now = change(now);
      expect(isWhole(gridOf(now))).toBe(true);
    }
    expect(now).toEqual(tiles);
  });

  it('finds no problem with a built-in hole, and parts none of its joins in the mirror', () => {
    const joinsOf = (grid) => grid.hole.tiles.flatMap((one) => grid.joins(one)).length;
    for (const hole of COURSES.flatMap(({ course }) => course.holes).filter(isGridOnly)) {
      const [grid, image] = [new TileGrid(hole), gridOf(mirrorTiles(hole.tiles))];
      expect([findIssues(grid), findIssues(image), joinsOf(image)], hole.name).toEqual([
        [],
        [],
        joinsOf(grid),
      ]);
    }
  });

  it('mirrors what stands on the floor', () => {
    const post = (some) => compileHole({ name: '', par: 1, tiles: some }).solids[0].position;
    expect(post(mirrorTiles([tile('post', [0, 0, 0], { x: 0.2, z: 0.1, facing: 'east' })]))).toMatchObject({
      x: 0.1,
      z: 0.2,
    });
  });

  it('leaves floor behind a piece that slides along the lane', () => {
    const grid = lay(eastward(), 'post', [2, 0, 0]);
    expect(isWhole(new TileGrid(moveTiles(grid, [find(grid, 'post')], [2, 0, 0]).hole))).toBe(true);
  });
});

describe('regions', () => {
  const { hole } = gridOf(
    lane([-3, 0, 2], 'north', 'tee', 'ramp', 'loop', 'corner', ...floors(5), 'banked-turn', 'jump', 'cup'),
  );
  const railLength = ({ rails }) =>
    rails.reduce((sum, { points, closed }) => {
      const steps = points.map(({ outer, height }, i) => {
        const before = points.at(i - 1);
        const length = Math.hypot(
          outer.x - before.outer.x,
          outer.y - before.outer.y,
          outer.z - before.outer.z,
        );
        return i > 0 || closed ? length * (height + before.height) : 0;
      });
      return steps.reduce((a, b) => a + b, sum);
    }, 0);

  it('add up to the whole hole, tall rails and all', () => {
    const parts = [...regionsOf(hole.tiles).values()].map((region) => compileRegion(region).own);
    const total = (measure) => parts.reduce((sum, part) => sum + measure(part), 0);
    const whole = compileHole(hole);
    expect(total(railLength)).toBeCloseTo(railLength(whole), 3);
    expect(total(({ skirts }) => skirts.indices.length)).toBe(whole.skirts.indices.length);
    expect(total(({ floors: { green } }) => green.indices.length)).toBe(whole.floors.green.indices.length);
  });

  it('change only near an edit', () => {
    const grid = eastward(100);
    const [before, after] = [grid, lay(grid, 'post', [50, 0, 0])].map((one) => regionsOf(one.hole.tiles));
    expect([...after].filter(([key, region]) => !sameRegion(region, before.get(key)))).toHaveLength(3);
  });
});

it('names a hole’s problems, and tees off anywhere', () => {
  const grid = gridOf([...lane([0, 0, 0], 'north', 'tee', 'floor'), tile('cup', [5, 0, 0])]);
  expect(findIssues(grid)).toMatchObject([{ code: 'lane-ends', tile: { at: [0, 0, -1] } }]);
  expect([...findIssues(grid), ...findIssues(gridOf([]))].map(isWarning)).toEqual([true, false, false]);
  expect(findIssues(gridOf([])).map(({ needs }) => needs)).toEqual(['tee', 'cup']);
  const moved = withTeeAt(eastward(), [4, 0, 2]);
  expect([new TileGrid(moved).tee.at, layoutFaults(moved)]).toEqual([[4, 0, 0], []]);
});

it('accepts an unfinished draft, and no bad field', () => {
  const draft = (tiles) => courseOf('Draft', [{ name: '', par: 2, tiles }]);
  const tileLists = [
    [],
    [tile('gate', [0, 0, 0])],
    [tile('gat', [0, 0, 0])],
    [null],
    [tile('post', [0, 0, 0], { x: 9 })],
  ];
  expect(tileLists.map((tiles) => isDraft(draft(tiles)))).toEqual([true, true, false, false, false]);
});
