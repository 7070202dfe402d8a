import { BoxGeometry, CylinderGeometry, EdgesGeometry, IcosahedronGeometry, Vector3 } from 'three/webgpu';
import { rotate } from '#sim/core/quat.ts';
import {
  type Frame,
  frame,
  HULL,
  type PlanePose,
  type PropSolid,
  planeFrame,
  poseProp,
  propPose,
} from '#sim/flyer/index.ts';
import type { DrawContext } from './draw-context.ts';
import { chunksBetween } from './drawn-flight.ts';

const AHEAD = 200;

/** The ends of every edge of the hulls, and of the solids just ahead of the first plane, for a `Wireframe`. */
export function flightColliderLines(
  { flight, origin, tick }: DrawContext,
  poses: readonly PlanePose[],
): number[] {
  const ends: number[] = [];
  const end = new Vector3();
  const trace = (solids: readonly PropSolid[], owner: Frame): void => {
    for (const solid of solids) {
      const edges = unitEdges[solid.shape];
      for (let index = 0; index < edges.count; index++) {
        end.fromBufferAttribute(edges, index).multiply(solid.half);
        for (const { position, rotation } of [solid, owner]) {
          rotate(end, end, rotation);
          end.add(position);
        }
        ends.push(end.x, end.y, end.z);
      }
    }
  };
  for (const pose of poses)
    trace(flight.hull?.solids ?? HULL, planeFrame(frame(), origin.track, origin.space, pose));
  const { distance } = poses[0]!;
  for (const chunk of chunksBetween([], flight, distance - 30, distance + AHEAD))
    for (const prop of chunk.props) {
      const pose = poseProp(propPose(), prop, tick);
      origin.fromChunk(pose.position, chunk.index);
      trace(prop.solids, pose);
    }
  return ends;
}

const unitEdges = {
  box: new EdgesGeometry(new BoxGeometry(2, 2, 2)).attributes.position!,
  cylinder: new EdgesGeometry(new CylinderGeometry(1, 1, 2, 12)).attributes.position!,
  ball: new EdgesGeometry(new IcosahedronGeometry(1, 1)).attributes.position!,
};
