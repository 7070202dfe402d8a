import { hashData } from '#sim/core/hash.ts';
import {
  applyTune,
  createTuning,
  type TuneCommand,
  type Tuning,
  type TuningChanges,
  type TuningTable,
} from '#sim/core/tuning.ts';
import { set, type Vec3 } from '#sim/core/vec3.ts';
import { obeyEach, type Refusal, type RefusalReason, type Simulation, type Timed } from '#sim/match/game.ts';
import type { Rapier } from '#sim/physics/rapier.ts';
import type { FlightEvent, PlaneEvent } from './events.ts';
import { createPlane, type Plane, type PlanePose } from './plane/state.ts';
import { advance, applyStick, isOver } from './rules/advance.ts';
import { endRun, type FlightContext } from './rules/context.ts';
import type { FlyerCommand } from './stick.ts';
import { FLYER_TUNING, type FlyerTuning } from './tuning.ts';
import { FLIGHT_RULES_TABLE, type FlightRules, LATEST_FLIGHT_RULES } from './versions.ts';
import { chunkIndexAt } from './world/corridor.ts';
import { type Chunk, FlightCourse } from './world/course.ts';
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

/** All of a flight that changes, but for its tuning. A flight that goes on from it changes these planes in place. */
export type SavedFlight = Pick<Flight, 'tick' | 'planes'>;

/** Two planes start wingtip to wingtip. */
const PAIR_OFFSET = 2.2;

/** A flight is under way from tick 0. To wait for take-off, its owner does not step it yet. */
export class Flight implements Simulation<FlyerCommand>, FlightContext {
  readonly rapier: Rapier;
  readonly setup: FlightSetup;
  readonly rules: FlightRules;
  readonly calm: boolean;
  readonly tuning: FlyerTuning;
  readonly course: FlightCourse;
  readonly streamer: Streamer;
  readonly planes: readonly Plane[];
  /** What happened in the latest step. */
  readonly events: FlightEvent[] = [];
  tick: number;
  readonly #poses: readonly PlanePose[];
  readonly #around: (index: number) => readonly Chunk[];

  constructor(
    rapier: Rapier,
    mode: FlightMode,
    setup: FlightSetup,
    tuning: TuningChanges = {},
    rulesVersion: number = LATEST_FLIGHT_RULES,
    course: FlightCourse = new FlightCourse(setup.seed),
    saved?: SavedFlight,
  ) {
    this.rapier = rapier;
    this.setup = setup;
    this.rules = FLIGHT_RULES_TABLE[rulesVersion]!;
    this.calm = mode === 'calm';
    this.tuning = createTuning(FLYER_TUNING, tuning);
    this.course = course;
    this.streamer = new Streamer(this.course);
    const offsets = setup.players === 2 ? [-PAIR_OFFSET, PAIR_OFFSET] : [0];
    this.planes =
      saved?.planes ?? offsets.map((offset, player) => createPlane(player, offset, this.tuning.startSpeed));
    this.tick = saved?.tick ?? 0;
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

  step(commands: readonly Timed<FlyerCommand>[]): readonly Refusal<FlyerCommand>[] {
    this.events.length = 0;
    if (this.finished) return obeyEach(commands, () => 'finished');
    this.tick++;
    const refusals = obeyEach(commands, (command) => this.#obey(command));
    const { goal = Number.POSITIVE_INFINITY } = this.setup;
    for (const plane of this.planes) {
      Object.assign(plane.previous, plane.pose);
      if (!isOver(plane)) advance(this, plane);
      if (!isOver(plane) && plane.furthest >= goal) endRun(this, plane, { outcome: 'finished' });
    }
    this.streamer.update(this.#poses);
    return refusals;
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

  /** Obeys or refuses a change of tuning. Sortie passes its own table and values. */
  tune<Table extends TuningTable>(
    table: Table,
    tuning: Tuning<Table>,
    command: Timed<TuneCommand>,
  ): RefusalReason | undefined {
    if (this.rules.onlyHostTunes && command.player !== 0)
      return this.planes[command.player] ? 'not-the-host' : 'no-such-player';
    if (!Object.hasOwn(table, command.key)) return 'not-allowed';
    applyTune(table, tuning, command);
    return undefined;
  }

  #obey(command: Timed<FlyerCommand>): RefusalReason | undefined {
    if (command.type === 'tune') return this.tune(FLYER_TUNING, this.tuning, command);
    const plane = this.planes[command.player];
    if (!plane) return 'no-such-player';
    if (isOver(plane)) return 'finished';
    applyStick(this, plane, command);
    return undefined;
  }
}
