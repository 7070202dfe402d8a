// The fairness checks: the tests run them on a sample of seeds, and the full bench on all.
import { rotate } from '#sim/core/quat.ts';
import { add, vec3 } from '#sim/core/vec3.ts';
import * as flyer from '#sim/flyer/index.ts';
import { intoFrame } from '#sim/flyer/world/frame.ts';
import { gapToSolids } from '#sim/flyer/world/solids.ts';
import { rapier } from './stage.ts';

export function seeds(count) {
  return Array.from({ length: count }, (_, index) => String(index + 1));
}

export function flyOn(flight, pilot, distance) {
  while (!flight.finished && flight.planes[0].furthest < distance) {
    const command = pilot?.command();
    flight.step(command ? [{ ...command, tick: flight.tick, player: 0 }] : []);
  }
}

/** One classic flight, by an idle pilot if `skill` is null. */
export function run(seed, skill, goal) {
  const flight = new flyer.Flight(rapier, 'classic', { seed, goal });
  flyOn(flight, skill && new flyer.Autopilot(flight, skill), Infinity);
  const [{ phase, furthest, tally }] = flight.planes;
  return {
    seed,
    ...phase.ending,
    distance: furthest,
    seconds: flight.tick / flyer.FLIGHT_TICKS_PER_SECOND,
    tally,
  };
}

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export function shareOfRings(runs) {
  const total = (key) => runs.reduce((sum, { tally }) => sum + tally[key], 0);
  return total('rings') / (total('rings') + total('missed'));
}

/** A prop as it really stands at moments through its motion, not the envelope that the generator works with. */
function posesOf(prop) {
  const moments = prop.motion ? (prop.motion.type === 'cross' ? 200 : 24) : 1;
  const ticks = (prop.motion?.period ?? 0) * flyer.FLIGHT_TICKS_PER_SECOND;
  return Array.from({ length: moments }, (_, at) =>
    flyer.poseProp(flyer.propPose(), prop, (at * ticks) / moments),
  );
}

/** The least gap from any of some points, in chunk `space`, to a prop at any moment. */
export function leastGap(track, space, points, prop) {
  const local = vec3();
  const own = flyer.chunkIndexAt(prop.distance);
  const moved = points.map((point) => track.shift({ ...point }, space, own));
  let least = Infinity;
  for (const pose of posesOf(prop))
    for (const point of moved)
      least = Math.min(least, gapToSolids(intoFrame(local, point, pose), prop.solids));
  return least;
}

/** Points round the outside of a ring's tube, at both ends and the middle of its swing. */
function rim(track, space, ring) {
  const radius = ring.radius + flyer.RING_TUBE;
  return (ring.motion === 'still' ? [0] : [0, 0.25, 0.75]).flatMap((share) => {
    const centre = flyer.ringCentre(flyer.trackPoint(), ring, (share - ring.phase) * 240);
    const { position, rotation } = track.frame(flyer.frame(), space, centre);
    return Array.from({ length: 16 }, (_, at) => {
      const spoke = vec3(radius * Math.cos((at * Math.PI) / 8), radius * Math.sin((at * Math.PI) / 8), 0);
      return add(spoke, position, rotate(spoke, spoke, rotation));
    });
  });
}

/** The least gap between a ring and the ground or anything solid, over a range of chunks. */
export function ringClearance(seed, from, to) {
  const course = new flyer.FlightCourse(seed);
  const chunks = Array.from({ length: to - from + 2 }, (_, at) => course.buildChunk(from - 1 + at));
  const props = chunks.flatMap((chunk) => [...chunk.props, ...chunk.lining]);
  let least = Infinity;
  for (const { index, rings } of chunks.slice(1, -1))
    for (const ring of rings) {
      const points = rim(course.track, index, ring);
      least = Math.min(least, ...points.map(({ y }) => y));
      for (const prop of props)
        if (Math.abs(prop.distance - ring.distance) < prop.reach + 3)
          least = Math.min(least, leastGap(course.track, index, points, prop));
    }
  return least;
}
