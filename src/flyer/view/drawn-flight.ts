import {
  type Chunk,
  chunkIndexAt,
  type Flight,
  type Plane,
  type PlanePose,
  poseBetween,
} from '#sim/flyer/index.ts';

/** The part of a flight that the view reads. */
export type DrawnFlight = Pick<Flight, 'course' | 'streamer' | 'planes' | 'tick' | 'tuning'> &
  Partial<Pick<Flight, 'hull'>>;

/** The interpolated pose. A plane whose run is over keeps its last one, or it would jitter as `alpha` cycles. */
export function drawnPose(out: PlanePose, plane: Plane, alpha: number): PlanePose {
  return poseBetween(out, plane, plane.phase.name === 'over' ? 1 : alpha);
}

/** Fills `out` with the streamer's chunks between two distances. */
export function chunksBetween(out: Chunk[], { streamer }: DrawnFlight, from: number, to: number): Chunk[] {
  out.length = 0;
  for (let index = chunkIndexAt(from); index <= chunkIndexAt(to); index++) {
    const chunk = streamer.chunk(index);
    if (chunk) out.push(chunk);
  }
  return out;
}
