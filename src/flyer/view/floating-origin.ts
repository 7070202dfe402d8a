import { Vector3 } from 'three/webgpu';
import type { Vec3 } from '#sim/core/vec3.ts';
import { chunkIndexAt, type Frame, type Track, type TrackPoint } from '#sim/flyer/index.ts';

/**
 * The scene is drawn in the space of one chunk near the plane, so that its numbers stay small however far the
 * flight goes. Whatever keeps a place from one frame to the next must move by `shift`.
 */
export class FloatingOrigin {
  track: Track;
  /** The index of the chunk whose space the scene is in. */
  space = 0;
  /** How far the scene moved in this frame. It is zero unless the plane has just entered a chunk. */
  readonly shift = new Vector3();

  constructor(track: Track) {
    this.track = track;
  }

  /** Moves the origin without a `shift`, for a restart. */
  jump(distance: number): void {
    this.space = chunkIndexAt(distance);
  }

  follow(distance: number): void {
    const space = chunkIndexAt(distance);
    this.track.shift(this.shift.set(0, 0, 0), this.space, space);
    this.space = space;
  }

  place<Out extends Vec3>(out: Out, point: Readonly<TrackPoint>): Out {
    this.track.position(out, this.space, point);
    return out;
  }

  /** The position of a track point, with a rotation that faces along the corridor. */
  frame(out: Frame, point: Readonly<TrackPoint>): Frame {
    return this.track.frame(out, this.space, point);
  }

  /** Moves a position from a chunk's own space into the scene's. */
  fromChunk(position: Vec3, index: number): void {
    this.track.shift(position, index, this.space);
  }
}
