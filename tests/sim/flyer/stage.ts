import { ticksIn } from '#sim/flyer/clock.ts';
import { Flight, stickCommand } from '#sim/flyer/index.ts';
import { stationDistance } from '#sim/flyer/world/progress.ts';
import { makeProp } from '#sim/flyer/world/props.ts';
import { loadRapier } from '#sim/physics/rapier.ts';

export const rapier = await loadRapier();

/** A flight through empty air, in which a test puts just what it needs. The first 200 m are straight and level. */
export class Stage extends Flight {
  things = { rings: [], pickups: [], props: [], gusts: [], zones: [] };
  /** Every event so far, with its time in seconds. */
  log = [];

  constructor(tuning = {}, mode = 'classic', players = 1) {
    super(rapier, mode, { seed: 'stage', players }, { speedGain: 0, ...tuning }, mode === 'journey' ? 3 : 2);
  }

  get plane() {
    return this.planes[0];
  }

  chunksAround(distance) {
    const empty = { rings: [], pickups: [], props: [], gusts: [], zones: [] };
    return super
      .chunksAround(distance)
      .map((chunk) => ({ ...chunk, ...(chunk.index === 0 ? this.things : empty) }));
  }

  ring(station, changes = {}) {
    const still = { offset: 0, height: 11, radius: 4, motion: 'still', sway: 0, bob: 0, phase: 0 };
    this.things.rings.push({
      id: station * 2,
      station,
      distance: stationDistance(station),
      ...still,
      ...changes,
    });
    return this;
  }

  prop(spec) {
    this.things.props.push(
      makeProp(this.course.track, this.things.props.length, 'city', {
        y: this.course.track.groundAt(0),
        ...spec,
      }),
    );
    return this;
  }

  /** A building whose left face is at `offset`. */
  wallAt(offset, distance = 40) {
    return this.prop({ kind: 'tower', distance, offset: offset + 5, size: [10, 40, 10] });
  }

  pickup(kind, distance, offset = 0) {
    this.things.pickups.push({ id: this.things.pickups.length, kind, distance, offset, height: 11 });
    return this;
  }

  /** Sets the stick, if any of it is given, and flies for a time. */
  fly(seconds, ...stick) {
    for (let left = ticksIn(seconds); left > 0; left--) {
      const first = left === ticksIn(seconds) && stick.length > 0;
      this.step(first ? [{ ...stickCommand(...stick), tick: this.tick, player: 0 }] : []);
      this.log.push(...this.events.map((event) => ({ ...event, seconds: this.tick / 60 })));
    }
    return this;
  }

  heard(type) {
    return this.log.filter((event) => event.type === type);
  }
}
