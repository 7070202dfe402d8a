import fc from 'fast-check';
import { expect, it } from 'vitest';
import { describeIssue, describeRefusal } from '#editor/messages.ts';
import { pieceBrush, toolBrush } from '#editor/tools/brush.ts';
import { keepLine } from '#editor/tools/kept-line.ts';
import * as selection from '#editor/tools/selection.ts';
import { fieldsOf } from '#editor/tools/shape-fields.ts';
import { VisitStore } from '#platform/storage/visit.ts';
import { courseAddress } from '#sim/files/course-link.ts';
import { writeCourse } from '#sim/files/course-text.ts';
import { heightAt } from '#sim/golf/course/floor-query.ts';
import { checkCourse } from '#sim/golf/course/read.ts';
import { planDistance } from '#sim/golf/course/shapes/curve.ts';
import { courseOf, isDraft, unfinishedDraft } from '#sim/golf/edit/drafts.ts';
import { compiledDraft, drawableHole } from '#sim/golf/edit/load.ts';
import { knotLineOf } from '#sim/golf/edit/shapes/knots.ts';
import { moveTeeToLevel } from '#sim/golf/edit/shapes/level-tee.ts';
import { lineFacets, nearestOnFacets } from '#sim/golf/edit/shapes/plan.ts';
import { SKETCH_KINDS } from '#sim/golf/edit/shapes/sketch.ts';
import { openTab } from './tab.ts';

const blankTab = (hole = {}) =>
  openTab(new Map(), courseOf('Test', [{ name: 'Drawn', par: 2, tiles: [], ...hole }]));
const curve = (count, at) => Array.from({ length: count + 1 }, (_, i) => at(i / count));
/** A finger's tremor of 3 cm. */
const shaky = (points) =>
  points.map(([x, z], i) => [x + 0.03 * Math.sin(i * 2.3), z + 0.03 * Math.cos(i * 3.1)]);
const KIDNEY = curve(150, (t) => {
  const angle = 2 * Math.PI * t;
  return [1.2 * Math.cos(angle) + 0.6 * Math.cos(2 * angle), 2.6 * Math.sin(angle)];
});
const SQUARE = {
  outline: [
    [-2, -2],
    [2, -2],
    [2, 2],
    [-2, 2],
  ],
};
const ENDS = [
  { tile: 'tee', position: [0, 1.5] },
  { tile: 'cup', position: [0, -1.5] },
];
const squareTab = () => blankTab({ greens: [SQUARE], pieces: ENDS });
const floorOf = ({ doc }, x, z, y) => heightAt(compiledDraft(doc.hole), x, z, y);

function draw(tab, list, ...points) {
  tab.tools.setBrush({ type: 'draw', list });
  tab.trace(...points);
}

function use(tab, brush, ...points) {
  tab.tools.setBrush(brush);
  tab.trace(...points);
}

function set({ doc, tools }, label, value) {
  const field = fieldsOf(doc.grid, doc.shape, doc.knot).find(
    ({ label: { id, message = id } }) => message === label,
  );
  return tools.apply(field.edit(value));
}

it('makes a shaky stroke a clean green, which is sculpted, painted and walled within a link of 800 characters', () => {
  const tab = blankTab();
  const { doc } = tab;
  draw(tab, 'greens', ...shaky(KIDNEY));
  const line = knotLineOf(doc.shape);
  expect(line).toMatchObject({ smooth: true, closed: true });
  expect(line.knots.length).toBeLessThanOrEqual(12);
  expect(Math.max(...KIDNEY.map((at) => nearestOnFacets(lineFacets(line), at).distance))).toBeLessThan(0.12);
  expect(doc.hole.pieces.map(({ tile }) => tile)).toEqual(['cup', 'tee']);

  use(tab, toolBrush('sculpt'), ...curve(60, (t) => [0.8 + 0.4 * Math.sin(20 * t), 0.5 * t]));
  use(tab, { type: 'sculpt', mode: 'lower' }, ...curve(30, (t) => [0.2 * Math.sin(12 * t), -0.8]));
  expect(floorOf(tab, 0.8, 0.25)).toBeGreaterThan(0.04);
  expect(floorOf(tab, 0, -0.8)).toBeLessThan(-0.02);
  use(tab, toolBrush('paint'), ...curve(10, (t) => [0.6 + 0.3 * t, -0.6 - 0.4 * t * t]));
  draw(tab, 'walls', ...shaky(curve(20, (t) => [-0.6 + 0.8 * t, 1])));
  use(tab, pieceBrush('bumper'), [0.62, 0.98]);
  expect(doc.hole).toMatchObject({ patches: [{ surface: 'sand' }], walls: [{ points: { length: 2 } }] });
  expect(doc.hole.pieces[2].position).toEqual([0.6, 1]);
  expect(doc.issues.map((issue) => describeIssue(issue))).toEqual([]);
  expect(courseAddress(checkCourse(doc.course)).length).toBeLessThan(760);
  expect(openTab(tab.stored).doc.course).toEqual(doc.course);

  const peak = floorOf(tab, 0.8, 0.25);
  use(tab, { type: 'sculpt', mode: 'smooth' }, [0.5, 0.25], [1.1, 0.25], [0.5, 0.25]);
  expect(floorOf(tab, 0.8, 0.25)).toBeLessThan(0.8 * peak);
});

it('builds a tournament lane to the centimetre, from four corners and a rough circle', () => {
  const tab = blankTab();
  const { doc, tools, trace } = tab;
  tools.setBrush(toolBrush('draw'));
  for (const at of [
    [-0.46, 0.39],
    [0.44, 0.41],
    [0.46, -4.79],
    [-0.44, -4.81],
    [-0.47, 0.43],
  ])
    trace(at);
  draw(
    tab,
    'greens',
    ...shaky(curve(60, (t) => [0.75 * Math.sin(6.5 * t), -5.15 + 0.75 * Math.cos(6.5 * t)])),
  );
  set(tab, 'Size', 1.4);
  expect(doc.hole.greens[0]).toEqual({
    outline: [
      [-0.45, 0.4],
      [0.45, 0.4],
      [0.45, -4.8],
      [-0.45, -4.8],
    ],
  });
  expect(doc.hole.greens[1].outline.map((at) => planDistance(at, [0, -5.15]).toFixed(3))).toEqual(
    Array(4).fill('0.700'),
  );
  expect(compiledDraft(doc.hole).rails).toHaveLength(1);
});

it('drags, adds and removes points, one step of undo each, and never tangles an outline', () => {
  const tab = squareTab();
  const { doc, tools, trace } = tab;
  use(tab, toolBrush('select'), [1, 0]);
  trace([2.05, 2], [2.5, 2.3], [3.06, 2.52]);
  expect(doc.hole.greens[0].outline[2]).toEqual([3, 2.5]);
  trace([-2, 0], [-3, 0]);
  expect(doc.hole.greens[0].outline[4]).toEqual([-3, 0]);
  trace([-3, 0], [5, 0]);
  expect(describeRefusal(tools.refusal.value)).toContain('crosses itself');
  expect(doc.hole.greens[0].outline[4]).toEqual([-3, 0]);
  selection.removeSelection(tools);
  expect(doc.hole.greens[0].outline).toHaveLength(4);
  for (let step = 0; step < 3; step++) doc.undo();
  expect([doc.hole.greens, doc.canUndo]).toEqual([[SQUARE], false]);
});

it('shapes a lane’s width, height, bank and tunnel', () => {
  const tab = blankTab();
  const { doc, trace } = tab;
  draw(tab, 'lanes', ...shaky(curve(100, (t) => [1.2 * Math.sin(2 * Math.PI * t), -7 * t])));
  const { points } = doc.hole.lanes[0];
  expect(points.length).toBeLessThanOrEqual(8);
  trace([points[2][0], points[2][2]]);
  for (const [label, value] of [
    ['Width', 1.2],
    ['Height', 0.2],
    ['Bank', 10],
    ['Tunnel to the next point', true],
  ])
    set(tab, label, value);
  expect(doc.hole.lanes[0]).toMatchObject({ width: { 1: 0.9, 2: 1.2 }, bank: { 2: 10 }, tunnels: [[2, 3]] });
  expect(floorOf(tab, points[2][0], points[2][2], 0.21)).toBeCloseTo(0.2, 3);
  expect(compiledDraft(doc.hole).tunnels).toHaveLength(1);
  set(tab, 'Width', 99);
  expect(describeRefusal(tab.tools.refusal.value)).toContain('from 0.06 to 10');
});

it('cuts an island, raises a terrace with its coin, and opens an edge', () => {
  const tab = squareTab();
  const ring = (x) => curve(30, (t) => [x + 0.5 * Math.cos(6.3 * t), 0.5 * Math.sin(6.3 * t)]);
  use(tab, { type: 'coin', gives: 'score' }, [1, 0]);
  draw(tab, 'islands', ...ring(-1));
  draw(tab, 'terraces', ...ring(1));
  set(tab, 'Height', 0.1);
  use(tab, toolBrush('side'), [1.9, 1]);
  expect([floorOf(tab, -1, 0), floorOf(tab, 1, 0)]).toEqual([undefined, 0.1]);
  expect(tab.doc.hole).toMatchObject({ greens: [{ open: [1] }], coins: [{ at: [1, 0.4, 0] }] });
  draw(tab, 'islands', ...ring(9));
  expect(tab.tools.refusal.value).toEqual({ code: 'needs-green' });
});

it('lays, wires, turns and carries pieces, and draws a path for those that follow one', () => {
  const tab = squareTab();
  const { doc, tools, trace } = tab;
  use(tab, pieceBrush('gate'), [0, 0]);
  trace([1, 1]);
  use(tab, pieceBrush('path-mover'), ...curve(20, (t) => [-1.5 + t, -1 + 0.4 * Math.sin(3 * t)]));
  expect(doc.hole.pieces.slice(2)).toMatchObject([
    { tile: 'gate' },
    { tile: 'plate' },
    { tile: 'path-mover', position: [-1.5, -1] },
  ]);
  expect(doc.issues).toEqual([]);
  trace([0, 0]);
  trace([0, -0.5], [0.3, -0.32]);
  expect(doc.shape.value.heading).toBe(45);

  trace([1.5, -0.5]);
  trace([1.5, -0.5], [4.5, -0.5]);
  expect(doc.hole.pieces.map(({ position: [x] }) => x)).toEqual([3, 3, 3, 4, 1.5]);
  selection.copySelection(tools);
  selection.startPaste(tools);
  trace([-3, 0]);
  const gates = doc.hole.pieces.filter(({ tile }) => tile === 'gate');
  expect(new Set(gates.map(({ channel }) => channel)).size).toBe(2);
  expect(doc.issues).toEqual([]);
});

it('opens a file whose outline crosses itself, names the place, and lets it be mended', () => {
  const greens = [
    {
      outline: [
        [-2, -2],
        [2, -2],
        [-2, 2],
        [2, 2],
      ],
    },
  ];
  const file = { ...courseOf('Tangled', [{ name: 'Bow', par: 2, greens, pieces: ENDS }]), version: 2 };
  const tab = openTab(new Map(), unfinishedDraft(file));
  const { doc } = tab;
  expect(doc.issues).toMatchObject([{ shape: { list: 'greens', index: 0 }, at: [0, 0] }]);
  expect(drawableHole(doc.hole).greens).toEqual([]);
  expect(unfinishedDraft(JSON.parse(writeCourse(doc.course))).holes[0].greens).toEqual(greens);
  tab.tools.setBrush(toolBrush('select'));
  doc.select([], [doc.issues[0].shape]);
  tab.trace([-2, 2], [3, 1]);
  tab.trace([2, 2], [-2, 2.5]);
  expect(doc.issues).toEqual([]);
});

it('undoes any run of edits to shapes exactly, and keeps a draft that can be opened and compiled', () => {
  const point = fc
    .tuple(fc.integer({ min: -25, max: 25 }), fc.integer({ min: -25, max: 25 }))
    .map((at) => at.map((dm) => dm / 10));
  const brush = fc.constantFrom(
    ...SKETCH_KINDS.map((list) => ({ type: 'draw', list })),
    ...['select', 'select', 'select', 'erase', 'paint', 'side', 'sculpt', 'pick'].map(toolBrush),
    ...['floor', 'cup', 'ramp', 'portal', 'tube', 'basket'].map(pieceBrush),
    { type: 'coin', gives: 'time' },
    { type: 'prop', prop: 'meadow/tree', heading: 45 },
  );
  const stroke = fc.tuple(brush, fc.array(point, { minLength: 1, maxLength: 4 })).map(
    ([held, points]) =>
      (tab) =>
        use(tab, held, ...points),
  );
  const command = fc
    .constantFrom(
      selection.turnSelection,
      selection.mirrorSelection,
      selection.removeSelection,
      selection.autoWire,
      selection.raiseSelection,
    )
    .map((run) => (tab) => run(tab.tools, 1));
  let edits = 0;
  const property = fc.property(
    fc.array(fc.oneof(stroke, stroke, command), { minLength: 16, maxLength: 20 }),
    (steps) => {
      const tab = squareTab();
      const { doc } = tab;
      const courses = [doc.course];
      for (const step of steps) {
        step(tab);
        tab.tools.dropStaleWire();
        if (doc.course !== courses.at(-1)) courses.push(doc.course);
      }
      edits += courses.length - 1;
      expect([isDraft(JSON.parse(JSON.stringify(doc.course))), drawableHole(doc.hole) === doc.hole]).toEqual([
        true,
        true,
      ]);
      expect(doc.issues.every((issue) => describeIssue(issue))).toBe(true);
      for (const course of courses.toReversed().slice(1)) {
        doc.undo();
        expect(doc.course).toBe(course);
      }
    },
  );
  fc.assert(property, { seed: 3, numRuns: 8 });
  expect(edits).toBeGreaterThan(50);
});

it('moves a tee off a slope to the nearest spot where the ball rests, or says that there is none', () => {
  const hills = [{ at: [0.3, 1.5], radius: 0.7, height: 0.2 }];
  const points = [
    [0, 0, 2],
    [0, 0, 0],
    [0, 0.5, -1.5],
    [0, 0.5, -4],
  ];
  const onRamp = [
    { tile: 'tee', position: [0, -0.6] },
    { tile: 'cup', position: [0, -3.5] },
  ];
  for (const hole of [
    { greens: [{ ...SQUARE, hills }], pieces: ENDS },
    { lanes: [{ points }], pieces: onRamp },
  ]) {
    const { doc, tools } = blankTab(hole);
    expect(doc.issues).toMatchObject([{ fault: { code: 'tee-on-slope' } }]);
    tools.apply(moveTeeToLevel(doc.hole));
    expect(doc.issues).toEqual([]);
    expect(planDistance(doc.hole.pieces[0].position, hole.pieces[0].position)).toBeLessThan(0.8);
  }
  const { doc } = blankTab({ greens: [{ ...SQUARE, slope: [0.3, 0] }], pieces: ENDS });
  expect(describeRefusal(moveTeeToLevel(doc.hole).refused)).toMatch(/less steep/);
});

it('keeps the points of an unfinished line through a reload, and not once it is finished', () => {
  const first = blankTab();
  const store = new VisitStore('line', () => first.shelf);
  const reload = () => {
    const tab = openTab(first.stored);
    keepLine(tab.tools, store);
    return tab;
  };
  const before = reload();
  draw(before, 'greens', SQUARE.outline[0]);
  before.trace(SQUARE.outline[1]);
  const after = reload();
  for (const corner of [2, 3, 0]) after.trace(SQUARE.outline[corner]);
  expect(after.doc.hole.greens).toEqual([SQUARE]);
  expect(reload().tools.points.value).toEqual([]);
});

it('warns of scenery that no kit has, and leads to it', () => {
  const scenery = ['meadow/tree', 'meadow/yeti'].map((prop) => ({ prop, position: [3, 0] }));
  const { issues } = blankTab({ greens: [SQUARE], pieces: ENDS, scenery }).doc;
  expect(issues).toMatchObject([{ shape: { list: 'scenery', index: 1 } }]);
  expect(describeIssue(issues[0])).toContain('“meadow/yeti”');
});

it('opens a drawn hole with Select, so that a first touch lays no tile', () => {
  const tab = squareTab();
  tab.trace([3, 0], [4, 0]);
  expect(tab.doc.hole.tiles).toEqual([]);
});
