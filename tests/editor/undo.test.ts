import fc from 'fast-check';
import { expect, it } from 'vitest';
import { pieceBrush, TOOLS, toolBrush } from '#editor/tools/brush.ts';
import * as selection from '#editor/tools/selection.ts';
import { layoutFaults } from '#sim/golf/course/layout.ts';
import { TILE_NAMES } from '#sim/golf/course/tiles/table.ts';
import { isDraft, plainHole, withHoleMoved } from '#sim/golf/edit/drafts.ts';
import { changeOptions } from '#sim/golf/edit/place.ts';
import { tileKindOf } from '#sim/golf/edit/tiles.ts';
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
    if (held) tab.tools.setBrush(held);
    tab.drag(...cells.map((cell) => [cell[0], tab.doc.grid.nearest(cell)?.at[1] ?? 0, cell[2]]));
  });
const command = fc.constantFrom(
  ({ tools }) => selection.turnBrushOrSelection(tools),
  ({ tools }) => selection.mirrorSelection(tools),
  ({ tools }) => selection.changeLevel(tools, 1),
  ({ tools }) => selection.removeSelection(tools),
  ({ tools }) => selection.autoWire(tools),
  ({ tools }) => {
    selection.copySelection(tools);
    selection.startPaste(tools);
  },
  ({ tools, doc }) => {
    const [tile] = doc.selection;
    const [name, option] = Object.entries(tile ? tileKindOf(tile).options : {})[0] ?? [];
    if (name) tools.apply(changeOptions(doc.grid, tile, { [name]: option.max ?? option.words.at(-1) }));
  },
  ({ doc }) => doc.setCourse({ ...doc.course, holes: [...doc.course.holes, plainHole('New')] }, 99),
  ({ doc }) => doc.setCourse(withHoleMoved(doc.course, doc.index, 0), 0),
);

it('undoes and redoes every edit exactly, saves each, and never makes an overlap or a bad field', () => {
  let edits = 0;
  const property = fc.property(
    fc.array(fc.oneof(drag, drag, command), { minLength: 25, maxLength: 40 }),
    (steps) => {
      const tab = openTab();
      const { doc } = tab;
      const texts = [JSON.stringify(doc.course)];
      for (const step of steps) {
        const before = doc.course;
        step(tab);
        tab.tools.dropStaleWire();
        if (doc.course !== before) texts.push(JSON.stringify(doc.course));
        expect(
          layoutFaults(doc.hole).filter(({ field }) => /^(at|surface|gap|tile)$/.test(field ?? '')),
        ).toEqual([]);
      }
      edits += texts.length - 1;
      expect(isDraft(doc.course)).toBe(true);
      expect(JSON.stringify(openTab(tab.stored).doc.course)).toBe(texts.at(-1));
      for (const text of texts.toReversed().slice(1)) {
        doc.undo();
        expect(JSON.stringify(doc.course)).toBe(text);
      }
      expect(doc.canUndo).toBe(false);
      for (const text of texts.slice(1)) {
        doc.redo();
        expect(JSON.stringify(doc.course)).toBe(text);
      }
    },
  );
  fc.assert(property, { seed: 7, numRuns: 60 });
  expect(edits).toBeGreaterThan(500);
});

it('forgets a drag that is called off, and can still redo', () => {
  const { doc, gestures, drag: dragOver } = openTab();
  dragOver([1, 0, 0], [3, 0, 0]);
  const drawn = doc.course;
  doc.undo();
  gestures.point({ cell: [-1, 0, 0], side: 'east' });
  gestures.press();
  gestures.abandon();
  expect(doc.canUndo).toBe(false);
  doc.redo();
  expect(doc.course).toBe(drawn);
});

it('selects a piece on a click with Lane, erases it with one click, and its lane with another', () => {
  const { doc, tools, drag: click } = openTab();
  const cell = [0, 0, -2];
  tools.setBrush(pieceBrush('windmill'));
  click(cell);
  tools.setBrush(pieceBrush('floor'));
  click(cell);
  expect(doc.selection).toMatchObject([{ tile: 'windmill' }]);
  tools.setBrush(toolBrush('erase'));
  click(cell);
  expect(doc.grid.at(cell).tile).toBe('floor');
  click(cell);
  expect(doc.grid.at(cell)).toBeUndefined();
});
