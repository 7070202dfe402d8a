import { NodeMaterial } from 'three/webgpu';
import { pieceBrush, toolBrush } from '#editor/tools/brush.ts';
import { HoleModel } from '#editor/view/hole-model.ts';
import { loadAllArt } from '#golf/view/course/art.ts';
import { Rig } from '#golf/view/model/rig.ts';
import { GOLF_MATERIALS } from '#golf/view/model/surfaces.ts';
import { plan } from '#sim/golf/course/outlines.ts';
import { courseOf } from '#sim/golf/edit/drafts.ts';
import { MEADOW_WORLD } from '#worlds/meadow/world.ts';
import { openTab } from '../editor/tab.ts';
import { type Bench, cpuSeconds } from './bench.ts';

const FOOTING = { ground: -0.14, sea: -0.7, isLand: () => true };
const FITTINGS = ['post', 'hump', 'bumper', 'slider'];
/** A dab is so short that one collection can double it. After about 20 in one place, the brush does no more. */
const ROUNDS = { edits: 7, dabs: 15 };

/** Lanes of 12 that wind back and forth, with a piece on every sixth tile. */
function windingHole(count) {
  const tiles = Array.from({ length: count }, (_, i) => {
    const [row, along] = [Math.floor(i / 13), i % 13];
    const x = row % 2 ? 11 - Math.min(along, 11) : Math.min(along, 11);
    const fitting = along % 6 === 3 ? FITTINGS[(row + along) % 4] : 'floor';
    const tile = i === 0 ? 'tee' : i === count - 1 ? 'cup' : fitting;
    return { at: [x, 0, 2 * row + Number(along === 12)], tile, facing: 'east' };
  });
  return { name: 'Winding', par: 9, tiles };
}

function holeModel() {
  return new HoleModel({
    rig: new Rig(),
    materials: Object.fromEntries([...GOLF_MATERIALS, 'distant'].map((name) => [name, new NodeMaterial()])),
  });
}

/** A dab of the brush at one end of a sculpted green 16 m long, with and without the parts kept from before. */
function sculpting(keeps) {
  const hills = [0, 1, 2, 3, 4, 5].map((i) => ({
    at: [i % 2 ? 0.6 : -0.6, -2 * i],
    radius: 0.9,
    height: 0.05,
  }));
  const green = {
    outline: plan([0, 3, 1.6, 1, 1.2, -5, 1.6, -11, 0, -13, -1.6, -11, -1.2, -5, -1.6, 1]),
    smooth: true,
    hills,
  };
  const pieces = [
    { tile: 'tee', position: [0, 2] },
    { tile: 'windmill', position: [0, -5] },
    { tile: 'cup', position: [0, -12] },
  ];
  const { doc, tools, trace } = openTab(
    new Map(),
    courseOf('Bench', [{ name: 'Long', par: 3, tiles: [], greens: [green], pieces }]),
  );
  const model = holeModel();
  model.show(doc.hole, MEADOW_WORLD.palette, FOOTING);
  tools.setBrush(toolBrush('sculpt'));
  return () => {
    trace([0.6, 0]);
    if (!keeps) model.clear();
    model.show(doc.hole, MEADOW_WORLD.palette, FOOTING);
  };
}

function medians(runs, count) {
  const rounds = Array.from({ length: count }, () => runs.map((run) => cpuSeconds(run)));
  return runs.map((_, run) => rounds.map((round) => round[run]).sort((a, b) => a - b)[count >> 1]);
}

/** Each run makes the same 18 edits, with all that follows one: its save, the list of problems and the new model. */
function editing(count) {
  const { doc, tools, drag } = openTab(new Map(), courseOf('Bench', [windingHole(count)]));
  const model = holeModel();
  const follow = () => [doc.issues, model.show(doc.hole, MEADOW_WORLD.palette, FOOTING)];
  follow();
  const brushes = [pieceBrush('windmill'), toolBrush('paint'), toolBrush('erase')];
  return () => {
    for (const x of [1, 5, 7]) {
      for (const brush of brushes) {
        tools.setBrush(brush);
        drag([x, 0, 2]);
        follow();
        doc.undo();
        follow();
      }
    }
  };
}

export default async function bench({ report }: Bench): Promise<void> {
  const [small, large] = medians([editing(50), editing(500)], ROUNDS.edits).map((seconds) => seconds / 18);
  report('editor: an edit to a 50-tile hole', small * 1000, 'ms');
  report('editor: an edit to a 500-tile hole', large * 1000, 'ms');
  report('editor: 500 tiles against 50', large / small, '×', { atMost: 3 });

  await loadAllArt();
  const sculpt = () => medians([sculpting(true), sculpting(false)], ROUNDS.dabs);
  // The first time, the engine is still optimising, and the run that goes first pays for that.
  sculpt();
  const [dab, whole] = sculpt();
  report('editor: a dab on a 16 m sculpted green', dab * 1000, 'ms');
  report('editor: that dab against drawing the whole hole again', dab / whole, '×', { atMost: 0.75 });
}
