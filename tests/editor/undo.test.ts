import fc from 'fast-check';
import { expect, it } from 'vitest';
import { pieceBrush, TOOLS, toolBrush } from '#editor/tools/brush.ts';
import * as selection from '#editor/tools/selection.ts';
import { layoutFaults } from '#sim/golf/course/layout.ts';
import { TILE_NAMES } from '#sim/golf/course/tiles/table.ts';
import { isDraft, plainHole, withHoleMoved } from '#sim/golf/edit/drafts.ts';
import { refit } from '#sim/golf/edit/place.ts';
import { kindOf } from '#sim/golf/edit/tiles.ts';
import { openTab } from './tab.ts';

const column = fc.tuple(fc.integer({ min: -1, max: 3 }), fc.constant(0), fc.integer({ min: -4, max: 1 }));
const brush = fc.oneof(
  fc.constantFrom(...TILE_NAMES).map(pieceBrush),
  fc.constantFrom(...TOOLS).map(toolBrush),
  fc.constantFrom(undefined, pieceBrush('floor')),
);
const drag = fc
  .tuple(brush, fc.array(column, { minLength: 1, maxLength: 3 }))
  .map(([held, cells]) => (tab) => {
    if (held) tab.hand.take(held);
    tab.drag(...cells.map((cell) => [cell[0], tab.desk.grid.nearest(cell)?.at[1] ?? 0, cell[2]]));
  });
const command = fc.constantFrom(
  ({ hand }) => selection.turnHeld(hand),
  ({ hand }) => selection.mirrorSelection(hand),
  ({ hand }) => selection.changeLevel(hand, 1),
  ({ hand }) => selection.removeTiles(hand),
  ({ hand }) => selection.wireByItself(hand),
  ({ hand }) => {
    selection.copySelection(hand);
    selection.takeStamp(hand);
  },
  ({ hand, desk }) => {
    const [tile] = desk.selection;
    const [name, option] = Object.entries(tile ? kindOf(tile).options : {})[0] ?? [];
    if (name) hand.apply(refit(desk.grid, tile, { [name]: option.max ?? option.words.at(-1) }));
  },
  ({ desk }) => desk.setCourse({ ...desk.course, holes: [...desk.course.holes, plainHole('New')] }, 99),
  ({ desk }) => desk.setCourse(withHoleMoved(desk.course, desk.index, 0), 0),
);

it('undoes and redoes every edit exactly, saves each, and never makes an overlap or a bad field', () => {
  let edits = 0;
  const property = fc.property(
    fc.array(fc.oneof(drag, drag, command), { minLength: 25, maxLength: 40 }),
    (steps) => {
      const tab = openTab();
      const { desk } = tab;
      const texts = [JSON.stringify(desk.course)];
      for (const step of steps) {
        const before = desk.course;
        step(tab);
        tab.hand.follow();
        if (desk.course !== before) texts.push(JSON.stringify(desk.course));
        expect(layoutFaults(desk.hole).filter(({ field }) => /^(at|surface|gap|tile)$/.test(field))).toEqual(
          [],
        );
      }
      edits += texts.length - 1;
      expect(isDraft(desk.course)).toBe(true);
      expect(JSON.stringify(openTab(tab.stored).desk.course)).toBe(texts.at(-1));
      for (const text of texts.toReversed().slice(1)) {
        desk.undo();
        expect(JSON.stringify(desk.course)).toBe(text);
      }
      expect(desk.canUndo).toBe(false);
      for (const text of texts.slice(1)) {
        desk.redo();
        expect(JSON.stringify(desk.course)).toBe(text);
      }
    },
  );
  fc.assert(property, { seed: 7, numRuns: 60 });
  expect(edits).toBeGreaterThan(500);
});

it('forgets a drag that is called off, and can still redo', () => {
  const { desk, stroke, drag: dragOver } = openTab();
  dragOver([1, 0, 0], [3, 0, 0]);
  const drawn = desk.course;
  desk.undo();
  stroke.point({ cell: [-1, 0, 0], side: 'east' });
  stroke.press();
  stroke.abandon();
  expect(desk.canUndo).toBe(false);
  desk.redo();
  expect(desk.course).toBe(drawn);
});

it('selects a piece on a click with Lane, erases it with one click, and its lane with another', () => {
  const { desk, hand, drag: click } = openTab();
  const cell = [0, 0, -2];
  hand.take(pieceBrush('windmill'));
  click(cell);
  hand.take(pieceBrush('floor'));
  click(cell);
  expect(desk.selection).toMatchObject([{ tile: 'windmill' }]);
  hand.take(toolBrush('erase'));
  click(cell);
  expect(desk.grid.at(cell).tile).toBe('floor');
  click(cell);
  expect(desk.grid.at(cell)).toBeUndefined();
});
