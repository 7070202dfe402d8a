import { hashData } from '#sim/core/hash.ts';
import { applyTune, createTuning, type TuningChanges } from '#sim/core/tuning.ts';
import { set, type Vec3 } from '#sim/core/vec3.ts';
import type { Refusal, Simulation, Timed } from '#sim/match/game.ts';
import type { Rapier } from '#sim/physics/rapier.ts';
import type { FlightEvent, PlaneEvent } from './events.ts';
import { createPlane, type Plane, type PlanePose } from './plane/state.ts';
import { advance, isOver, obey } from './rules/advance.ts';
import { type Context, endRun } from './rules/context.ts';
import type { FlyerCommand } from './stick.ts';
import { FLYER_TUNING, type FlyerTuning } from './tuning.ts';
import { chunkIndexAt } from './world/corridor.ts';
import { type Chunk, Course } from './world/course.ts';
import { memo } from './world/memo.ts';
import { Streamer } from './world/streamer.ts';

export interface FlightSetup {
  /** Any text. */
  readonly seed: string;
  /** 1 or 2; 1 if absent. Two planes share a course, but not its rings or pickups, and never collide. */
  readonly players?: number;
  /** The distance at which a run is finished. Without one it is endless. */
  readonly goal?: number;
}

export type FlightMode = 'classic' | 'calm';

/** Two planes start wingtip to wingtip. */
const PAIR_OFFSET = 2.2;

/** A flight, under way from tick 0: waiting for take-off is the app's, which simply does not step yet. */
export class Flight implements Simulation<FlyerCommand>, Context {
  readonly rapier: Rapier;
  readonly setup: FlightSetup;
  readonly calm: boolean;
  readonly tuning: FlyerTuning;
  readonly course: Course;
  readonly streamer: Streamer;
  readonly planes: readonly Plane[];
  /** What happened in the latest step. */
  readonly events: FlightEvent[] = [];
  tick = 0;
  readonly #poses: readonly PlanePose[];
  readonly #around: (index: number) => readonly Chunk[];

  constructor(
    rapier: Rapier,
    mode: FlightMode,
    setup: FlightSetup,
    tuning: TuningChanges = {},
    course: Course = new Course(setup.seed),
  ) {
    this.rapier = rapier;
    this.setup = setup;
    this.calm = mode === 'calm';
    this.tuning = createTuning(FLYER_TUNING, tuning);
    this.course = course;
    this.streamer = new Streamer(this.course);
    const offsets = setup.players === 2 ? [-PAIR_OFFSET, PAIR_OFFSET] : [0];
    this.planes = offsets.map((offset, player) => createPlane(player, offset, this.tuning.startSpeed));
    this.#poses = this.planes.map(({ pose }) => pose);
    this.#around = memo(4, (centre) =>
      [centre - 1, centre, centre + 1].map(
        (index) => this.streamer.chunk(index) ?? this.course.buildChunk(index),
      ),
    );
    this.streamer.update(this.#poses);
  }

  /** The better one, of two players. */
  get score(): number {
    return Math.max(...this.planes.map(({ score }) => score));
  }

  get finished(): boolean {
    return this.planes.every(isOver);
  }

  /** Does nothing once the flight is finished. */
  step(commands: readonly Timed<FlyerCommand>[]): readonly Refusal<FlyerCommand>[] {
    this.events.length = 0;
    if (this.finished) return [];
    this.tick++;
    for (const command of commands) {
      const plane = this.planes[command.player];
      if (command.type === 'tune') applyTune(FLYER_TUNING, this.tuning, command);
      else if (plane && !isOver(plane)) obey(this, plane, command);
    }
    const { goal = Number.POSITIVE_INFINITY } = this.setup;
    for (const plane of this.planes) {
      Object.assign(plane.previous, plane.pose);
      if (!isOver(plane)) advance(this, plane);
      if (!isOver(plane) && plane.furthest >= goal) endRun(this, plane, { outcome: 'finished' });
    }
    this.streamer.update(this.#poses);
    return [];
  }

  chunksAround(distance: number): readonly Chunk[] {
    return this.#around(chunkIndexAt(distance));
  }

  emit({ player }: Plane, event: PlaneEvent): void {
    this.events.push({ ...event, player });
  }

  hash(): string {
    return hashData([this.setup.seed, this.calm, this.tick, this.tuning, this.planes]);
  }

  /** The first plane on a straightened track: x is its offset, y its height and -z its distance. */
  trace(out: Vec3): void {
    const { distance, offset, height } = this.planes[0]!.pose;
    set(out, offset, height, -distance);
  }

  /** Shapes are cast in pairs, outside any Rapier world, so nothing is held. */
  dispose(): void {}
}
