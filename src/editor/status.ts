import { type Camera, Matrix4 } from 'three/webgpu';
import { HOLE_LISTS } from '#sim/golf/edit/shapes/refs.ts';
import type { Editor } from './editor.ts';
import { describeIssue, describeRefusal } from './messages.ts';

/** `status()` names a piece as a course file does, since scripts read it. */
function scriptName(kind: string): string {
  return kind.replaceAll('-', ' ');
}

/** The editor's fields of `window.birdie.status()`. `stale` is whether its marks are still to be drawn. */
export function editorStatus(editor: Editor, sceneCamera: Camera, stale: boolean): Record<string, unknown> {
  const { doc, tools, prover, camera, preview, view } = editor;
  const [brush, solution] = [tools.brush.peek(), prover.solutionOf(doc.hole)];
  const { refused } = preview.peek();
  const { projectionMatrix, matrixWorldInverse } = sceneCamera;
  return {
    course: doc.course.name,
    holes: doc.course.holes.length,
    hole: doc.index + 1,
    par: doc.hole.par,
    tuning: doc.hole.tuning,
    tiles: doc.hole.tiles,
    ...Object.fromEntries(HOLE_LISTS.map((list) => [list, doc.hole[list] ?? []])),
    selected: doc.selectedCount,
    brush: brush.type === 'piece' ? brush.piece.tile : brush.type,
    cursor: tools.cursor.peek()?.cell,
    refused: refused && describeRefusal(refused, scriptName),
    problems: doc.issues.map((issue) => describeIssue(issue, scriptName)),
    proof: prover.work.peek() ? 'working' : solution ? (solution.solved ? 'proved' : 'failed') : 'none',
    settled: camera.settled && !stale && view.shows(doc.hole),
    projection: new Matrix4().multiplyMatrices(projectionMatrix, matrixWorldInverse).toArray(),
  };
}
