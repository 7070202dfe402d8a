import { Wireframe } from '#platform/render/wireframe.ts';
import type { Vec3 } from '#sim/core/vec3.ts';
import type { CompiledHole, Mesh } from '#sim/golf/course/compiled.ts';
import { railMesh } from '#sim/golf/course/geometry/rails.ts';
import { placedCorners, posedCorners } from '#sim/golf/course/geometry/solids.ts';
import { createPose } from '#sim/golf/course/pose.ts';
import { type HoleState, moverPose } from '#sim/golf/rules/state.ts';

function meshEdges({ positions, indices }: Mesh): number[] {
  return [...indices].flatMap((corner, i) =>
    [corner, indices[i % 3 === 2 ? i - 2 : i + 1]!].flatMap((end) => [
      ...positions.subarray(3 * end, 3 * end + 3),
    ]),
  );
}

/** From the bottom's corners and then the top's. */
function prismEdges(corners: readonly Vec3[]): number[] {
  const count = corners.length / 2;
  return corners.slice(0, count).flatMap((_, i) => {
    const next = (i + 1) % count;
    const ends = [i, next, i + count, next + count, i, i + count].map((index) => corners[index]!);
    return ends.flatMap(({ x, y, z }) => [x, y, z]);
  });
}

/** The shapes from which the colliders are made, as lines. */
export class GolfColliderLines extends Wireframe {
  #fixed: { readonly hole: CompiledHole; readonly ends: number[] } | undefined;

  update(hole: CompiledHole, state: HoleState, alpha: number): void {
    if (!this.lines.visible) return;
    if (this.#fixed?.hole !== hole) {
      const meshes = [
        ...Object.values(hole.floors),
        hole.liners,
        hole.skirts,
        hole.ceilings,
        railMesh(hole.rails),
        ...hole.tunnels.map(({ mesh }) => mesh),
      ];
      const solids = hole.solids.flatMap((solid) => prismEdges(placedCorners(solid)));
      this.#fixed = { hole, ends: meshes.flatMap(meshEdges).concat(solids) };
    }
    const moving = hole.movers.flatMap((mover, index) => {
      const pose = moverPose(createPose(), mover, state.movers[index]!, alpha);
      return mover.solids.flatMap((solid) => prismEdges(posedCorners(solid, pose)));
    });
    this.draw(this.#fixed.ends.concat(moving));
  }
}
