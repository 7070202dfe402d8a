// What a script sees ahead of its plane. Looking never changes the flight.
import type { Flight } from '#sim/flyer/flight.ts';
import { JourneyCourse } from '#sim/flyer/journey/course.ts';
import { CHUNK_LENGTH, chunkIndexAt, trackPoint } from '#sim/flyer/world/corridor.ts';
import type { Chunk } from '#sim/flyer/world/course.ts';
import { memo } from '#sim/flyer/world/memo.ts';
import { poseProp, propPose } from '#sim/flyer/world/motion.ts';
import type { Prop } from '#sim/flyer/world/props.ts';
import { ringCentre } from '#sim/flyer/world/rings.ts';
import { onSide } from '#sim/flyer/world/way.ts';
import type { Battle } from '#sim/sortie/state.ts';
import type { Seen, Sight } from './flyer-types.ts';
import { propBoxes, type TrackBox } from './prop-boxes.ts';

/** In metres. Every chunk in sight must be built and kept. */
export const MAX_LOOK = 5000;

const centre = trackPoint();
const pose = propPose();

function nearestFirst(a: Seen, b: Seen): number {
  return a.distance - b.distance;
}

export class FlightSight {
  readonly #flight: Flight;
  readonly #battle: Battle | undefined;
  readonly #chunk: (index: number) => Chunk;
  readonly #stillBoxes = new WeakMap<Prop, readonly TrackBox[]>();

  constructor(flight: Flight, battle?: Battle) {
    this.#flight = flight;
    this.#battle = battle;
    this.#chunk = memo(
      MAX_LOOK / CHUNK_LENGTH + 5,
      (index) => flight.streamer.chunk(index) ?? flight.course.buildChunk(index),
    );
  }

  look(metres: number): Sight {
    const sight: Sight = { rings: [], solids: [], pickups: [], enemies: [] };
    const { distance: from, offset } = this.#flight.planes[0]!.pose;
    const to = from + metres;
    const { course } = this.#flight;
    // Past a fork's signs, the other way is out of reach.
    const taken = course instanceof JourneyCourse ? course.route.forkAt(from) : undefined;
    // A prop may reach out of its own chunk into the next.
    for (let index = chunkIndexAt(from) - 1; index <= chunkIndexAt(to) + 1; index++) {
      const whole = this.#chunk(index);
      const chunk = taken && whole.sides && whole.start < taken.end ? onSide(whole.sides, offset) : whole;
      this.#seePrizes(sight, chunk, from, to);
      this.#seeSolids(sight, chunk, from, to);
    }
    if (this.#battle) seeFight(sight, this.#battle, from, to);
    for (const list of [sight.solids, sight.pickups, sight.enemies]) list.sort(nearestFirst);
    return sight;
  }

  #seePrizes(sight: Sight, { rings, pickups }: Chunk, from: number, to: number): void {
    const { tick, tuning, planes } = this.#flight;
    const { nextStation, takenPickups } = planes[0]!;
    for (const ring of rings) {
      // A plane that is knocked back has no second try at a ring.
      if (ring.station < nextStation || ring.distance < from || ring.distance > to) continue;
      const { distance, offset, height } = ringCentre(centre, ring, tick, tuning.ringSwing);
      const radius = ring.radius * tuning.ringSize;
      sight.rings.push({
        distance,
        ahead: distance - from,
        offset,
        height,
        radius,
        ...(ring.kind && { kind: ring.kind }),
      });
    }
    for (const { id, kind, distance, offset, height } of pickups)
      if (distance >= from && distance <= to && !takenPickups.includes(id))
        sight.pickups.push({ kind, distance, ahead: distance - from, offset, height });
  }

  #seeSolids(sight: Sight, { props }: Chunk, from: number, to: number): void {
    for (const prop of props) {
      if (prop.distance + prop.reach < from || prop.distance - prop.reach > to) continue;
      for (const { middle, half } of this.#boxesOf(prop)) {
        if (middle.z + half.z < from || middle.z - half.z > to) continue;
        const distance = Math.max(from, middle.z - half.z);
        sight.solids.push({
          kind: prop.kind,
          moving: prop.motion !== null,
          distance,
          ahead: distance - from,
          offset: middle.x,
          height: middle.y,
          end: middle.z + half.z,
          left: middle.x - half.x,
          right: middle.x + half.x,
          bottom: middle.y - half.y,
          top: middle.y + half.y,
        });
      }
    }
  }

  #boxesOf(prop: Prop): readonly TrackBox[] {
    const { course, tick } = this.#flight;
    // What fades in or out cannot be hit.
    if (prop.motion)
      return poseProp(pose, prop, tick).presence < 1 ? [] : propBoxes(course.track, prop, pose);
    if (!this.#stillBoxes.has(prop)) this.#stillBoxes.set(prop, propBoxes(course.track, prop, prop));
    return this.#stillBoxes.get(prop)!;
  }
}

/** In a fight, x is the offset, y the height and z the distance. */
function seeFight(sight: Sight, { enemies, drops }: Battle, from: number, to: number): void {
  for (const { kind, state, at, hurt, weakPoint } of enemies)
    if (state.name !== 'destroyed' && at.z >= from && at.z <= to)
      sight.enemies.push({
        kind,
        distance: at.z,
        ahead: at.z - from,
        offset: at.x,
        height: at.y,
        radius: hurt.reach,
        ...(weakPoint && { weakPoint: { offset: weakPoint.spot.x, height: weakPoint.spot.y } }),
      });
  for (const { prize, taken, at } of drops)
    if (!taken && at.z >= from && at.z <= to)
      sight.pickups.push({ kind: prize, distance: at.z, ahead: at.z - from, offset: at.x, height: at.y });
}
