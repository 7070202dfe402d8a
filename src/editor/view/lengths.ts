// The lengths that are written beside the shape in hand.
import { Vector3 } from 'three/webgpu';
import type { ToolState } from '#editor/tools/tool-state.ts';
import type { Stage } from '#platform/render/stage.ts';
import { wrap } from '#sim/core/scalar.ts';
import { between, planDistance } from '#sim/golf/course/shapes/curve.ts';
import type { FloorSpot } from '#sim/golf/edit/shapes/floors.ts';
import { knotLineOf } from '#sim/golf/edit/shapes/knots.ts';
import { edgeMiddles } from '#sim/golf/edit/shapes/pick.ts';
import { pendingPoints, vectorOfSpot } from './shape-markers.ts';

/** A shape with more edges shows only the two at its selected point. */
const MOST_LABELS = 12;

export interface LengthLabel {
  /** On the screen, in pixels. */
  readonly x: number;
  readonly y: number;
  readonly metres: number;
}

function stretchesOf(tools: ToolState): (FloorSpot & { readonly length: number })[] {
  const { hole, shape, knot } = tools.doc;
  if (!shape || tools.brush.value.type !== 'select') {
    const points = pendingPoints(tools);
    return points.slice(1).map(({ at, y }, index) => {
      const from = points[index]!.at;
      return { at: between(from, at, 0.5), y, length: planDistance(from, at) };
    });
  }
  const { knots, smooth } = knotLineOf(shape);
  const showsAll = (!smooth || knots.length === 2) && knots.length <= MOST_LABELS;
  return edgeMiddles(hole, shape).filter(
    ({ edge }) => showsAll || edge === knot || wrap(edge + 1, knots.length) === knot,
  );
}

export function lengthLabels(
  tools: ToolState,
  { camera, size }: Pick<Stage, 'camera' | 'size'>,
): LengthLabel[] {
  return stretchesOf(tools).flatMap((stretch) => {
    const { x, y, z } = new Vector3().copy(vectorOfSpot(stretch)).project(camera);
    const isSeen = stretch.length > 0 && Math.max(Math.abs(x), Math.abs(y), z) < 1;
    return isSeen ? [{ x: ((1 + x) * size.x) / 2, y: ((1 - y) * size.y) / 2, metres: stretch.length }] : [];
  });
}
