import { NodeMaterial } from 'three/webgpu';
import { pieceBrush, toolBrush } from '#editor/tools/brush.ts';
import { HoleModel } from '#editor/view/hole-model.ts';
import { Rig } from '#golf/view/model/rig.ts';
import { GOLF_MATERIALS } from '#golf/view/model/surfaces.ts';
import { courseOf } from '#sim/golf/edit/drafts.ts';
import { MEADOW_WORLD } from '#worlds/meadow/world.ts';
import { openTab } from '../editor/tab.ts';
import { type Bench, cpuSeconds } from './bench.ts';

const FOOTING = { ground: -0.14, sea: -0.7, isLand: () => true };
const FITTINGS = ['post', 'hump', 'bumper', 'slider'];
const ROUNDS = 7;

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

/** Each run makes the same 18 edits, with all that follows one: its save, the list of problems and the new model. */
function editing(count) {
  const { doc, tools, drag } = openTab(new Map(), courseOf('Bench', [windingHole(count)]));
  const model = new HoleModel({
    rig: new Rig(),
    materials: Object.fromEntries([...GOLF_MATERIALS, 'distant'].map((name) => [name, new NodeMaterial()])),
  });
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

export default function bench({ report }: Bench): void {
  const runs = [editing(50), editing(500)];
  const rounds = Array.from({ length: ROUNDS }, () => runs.map((run) => cpuSeconds(run) / 18));
  const [small, large] = [0, 1].map(
    (size) => rounds.map((round) => round[size]).sort((a, b) => a - b)[ROUNDS >> 1],
  );
  report('editor: an edit to a 50-tile hole', small * 1000, 'ms');
  report('editor: an edit to a 500-tile hole', large * 1000, 'ms');
  report('editor: 500 tiles against 50', large / small, '×', { atMost: 3 });
}
