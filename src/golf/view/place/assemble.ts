// Puts a place's parts together as one set of vertices, with their light baked in and their levels of detail.
import { type Box3, BufferAttribute, BufferGeometry, type Matrix4, Vector3 } from 'three/webgpu';
import type { MergedCluster, ModelData } from '#golf/view/model/model-data.ts';
import { isSolid, MERGED_CHANNELS } from '#golf/view/model/surfaces.ts';
import type { LightBaker } from './baked-light.ts';
import {
  type DetailedPiece,
  type Level,
  levelWithin,
  type ModelPiece,
  piecesOf,
  VERTEX_ATTRIBUTES,
  VERTEX_SIZES,
  type VertexArrays,
  vertexArrays,
  withLevels,
} from './levels.ts';
import type { PlacePart } from './place-builder.ts';
import { PlacedPart } from './placed-part.ts';

export interface PlaceCluster extends MergedCluster {
  /** Those of the level that was last chosen. */
  indices: Level['indices'];
  readonly levels: readonly Level['indices'][];
  readonly owner: PlacedPart;
}

export interface Assembly {
  readonly geometry: BufferGeometry;
  readonly parts: readonly PlacedPart[];
}

/** The level that hides the sky from other things. */
const SHADING_LEVEL = 4;
/** The marks on a stand-in's floor show up to this level. */
const MARKS_LEVEL = 2;
/** No level is kept that would stray by less than this share of the distance from which it can be seen. */
const FINEST_ANGLE = 0.002;
/** The camera strays about this far from a hole. */
const CAMERA_REACH = 5;
const NO_INDICES = new Uint32Array();
const point = new Vector3();

function takesLight({ part: { surface }, joint }: ModelPiece): boolean {
  return joint === 0 && isSolid(surface) && surface !== 'glass';
}

function transform({ position, normal }: VertexArrays, first: number, count: number, matrix: Matrix4): void {
  for (let i = 3 * first; i < 3 * (first + count); i += 3) {
    point.fromArray(position, i).applyMatrix4(matrix).toArray(position, i);
    point.fromArray(normal, i).transformDirection(matrix).toArray(normal, i);
  }
}

/** A copy is simplified once and lit wherever it stands. Anything else is lit first, so that its levels keep the light. */
function* detail(
  parts: readonly PlacePart[],
  baker: LightBaker,
): Generator<void, Map<ModelData, DetailedPiece[]>, void> {
  const detailed = new Map<ModelData, DetailedPiece[]>();
  const unlit = new Map<ModelData, ModelPiece[]>();
  for (const { model, copy, kind } of parts) {
    yield;
    if (copy && !detailed.has(model)) detailed.set(model, piecesOf(model).map(withLevels));
    if (!copy) unlit.set(model, piecesOf(model));
    if (kind === 'land' || kind === 'hole') continue;
    for (const piece of detailed.get(model) ?? unlit.get(model)!) {
      if (!takesLight(piece) || piece.part.surface === 'cloth') continue;
      const { indices } = copy ? (piece as DetailedPiece).levels[SHADING_LEVEL]! : piece;
      baker.cover(piece.vertices.position, indices, copy);
    }
  }
  for (const [model, pieces] of unlit) {
    yield;
    for (const { vertices, bounds } of pieces.filter(takesLight))
      baker.bake(vertices, 0, vertices.position.length / 3, bounds);
    detailed.set(model, pieces.map(withLevels));
    unlit.delete(model);
  }
  return detailed;
}

/** `holes` are the bounds of the holes' floors, in the place's frame. */
export function* assemble(
  sources: readonly PlacePart[],
  baker: LightBaker,
  holes: readonly Box3[],
): Generator<void, Assembly, void> {
  const detailed = yield* detail(sources, baker);
  const plans = sources.map((source) => {
    const pieces = detailed
      .get(source.model)!
      .filter(({ part }) => !source.sloping || part.surface !== 'decal');
    const bounds = pieces.map(({ bounds: own, joint }) =>
      source.copy && joint === 0 ? own.clone().applyMatrix4(source.copy) : own,
    );
    const gaps = bounds.map((own, i) =>
      pieces[i]!.joint > 0
        ? 0
        : Math.min(...holes.map((box) => box.distanceToPoint(own.center))) - own.radius,
    );
    const distance = Math.min(...gaps) - CAMERA_REACH;
    const scale = source.copy?.getMaxScaleOnAxis() ?? 1;
    const finest = Math.max(
      levelWithin((FINEST_ANGLE * distance) / scale),
      Number(source.kind === 'hole' || source.kind === 'land'),
    );
    return { source, pieces, bounds, finest, near: distance < 2 };
  });
  const counts = plans.flatMap(({ pieces, finest }) =>
    pieces.map(({ levels }) => levels[finest]!.vertexCount),
  );
  const all = vertexArrays(counts.reduce((sum, count) => sum + count, 0));
  const parts: PlacedPart[] = [];
  // The first joint carries all that never moves.
  let [firstVertex, joints] = [0, 1];
  for (const { source, pieces, bounds, finest, near } of plans) {
    yield;
    const owner = new PlacedPart(source, near);
    const ownJoint = owner.yields ? ++joints : 1;
    pieces.forEach((piece, i) => {
      const { vertices, levels, joint, part, material, coarseness, marked, upward } = piece;
      const { vertexCount, indices } = levels[finest]!;
      for (const name of VERTEX_ATTRIBUTES)
        all[name].set(
          vertices[name].subarray(0, vertexCount * VERTEX_SIZES[name]),
          firstVertex * VERTEX_SIZES[name],
        );
      if (source.copy && joint === 0) transform(all, firstVertex, vertexCount, source.copy);
      if (source.copy && takesLight(piece)) baker.bake(all, firstVertex, vertexCount, bounds[i]!);
      for (let vertex = firstVertex; vertex < firstVertex + vertexCount; vertex++) {
        all.channels0[VERTEX_SIZES.channels0 * vertex] = joint > 0 ? joints + joint : ownJoint;
        if (takesLight(piece)) owner.box.expandByPoint(point.fromArray(all.position, 3 * vertex));
      }
      owner.clusters.push({
        // The model's own geometry is left behind, so that it can be freed.
        part: { surface: part.surface, castsShadow: part.castsShadow },
        ...{ material, coarseness, marked, upward, joint, indices, firstVertex, owner },
        bounds: piece.bounds,
        placed: bounds[i]!.clone(),
        levels: levels.map((_, level) =>
          source.kind === 'hole' && part.surface === 'decal' && level > MARKS_LEVEL
            ? NO_INDICES
            : levels[Math.max(level, finest)]!.indices,
        ),
      });
      firstVertex += vertexCount;
    });
    joints += source.model.joints.length;
    parts.push(owner);
  }
  const geometry = new BufferGeometry();
  for (const name of VERTEX_ATTRIBUTES)
    geometry.setAttribute(name, new BufferAttribute(all[name], VERTEX_SIZES[name]));
  geometry.userData.channels = MERGED_CHANNELS;
  return { geometry, parts };
}
