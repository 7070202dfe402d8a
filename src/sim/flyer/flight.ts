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
import { ticksIn } from './clock.ts';
import { courseFor } from './courses.ts';
import type { FlightEvent, PlaneEvent } from './events.ts';
import { advanceJourney } from './journey/rules/advance.ts';
import { bankPot } from './journey/rules/gamble.ts';
import { startJourney } from './journey/state.ts';
import { CRAFT, type Craft, type CraftName, handlingOf } from './plane/craft.ts';
import { hullOf, type PlaneHull } from './plane/hull.ts';
import { createPlane, type Plane, type PlanePose } from './plane/state.ts';
import { advance, applyStick, isOver } from './rules/advance.ts';
import { endRun, type FlightContext } from './rules/context.ts';
import type { FlyerCommand } from './stick.ts';
import { FLYER_TUNING, type FlyerTuning } from './tuning.ts';
import { FLIGHT_RULES_TABLE, type FlightMode, type FlightRules, versionsOfMode } from './versions.ts';
import { chunkIndexAt } from './world/corridor.ts';
import type { Chunk, FlownCourse } from './world/course.ts';
import { memo } from './world/memo.ts';
import { Streamer } from './world/streamer.ts';
import { blankWay } from './world/way.ts';

export interface FlightSetup {
  /** Any text. */
  readonly seed: string;
  /** 1 or 2; 1 if absent. Two planes share a course, but not its rings or pickups, and never collide. */
  readonly players?: number;
  /** The distance at which a run is finished. Without one it is endless. */
  readonly goal?: number;
  /** A race's length, on Journey's course. Its end banks the pot as a goal does, and even a calm race is scored. */
  readonly seconds?: number;
  /** What every player flies on Journey's course; the sparrow if absent. */
  readonly plane?: CraftName;
}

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
  readonly craft: Craft;
  readonly hull: PlaneHull;
  readonly course: FlownCourse;
  readonly streamer: Streamer;
  readonly planes: readonly Plane[];
  /** What happened in the latest step. */
  readonly events: FlightEvent[] = [];
  tick: number;
  handling: FlyerTuning;
  readonly #poses: readonly PlanePose[];
  /** For the left way of a fork, and for the right. */
  readonly #around: readonly ((index: number) => readonly Chunk[])[];

  constructor(
    rapier: Rapier,
    mode: FlightMode,
    setup: FlightSetup,
    tuning: TuningChanges = {},
    rulesVersion: number = versionsOfMode(mode).at(-1)!,
    course: FlownCourse = courseFor(setup.seed, mode, rulesVersion),
    saved?: SavedFlight,
  ) {
    this.rapier = rapier;
    this.setup = setup;
    this.rules = FLIGHT_RULES_TABLE[rulesVersion]!;
    this.calm = mode === 'calm';
    this.tuning = createTuning(FLYER_TUNING, tuning);
    this.craft = CRAFT[(this.rules.journey && setup.plane) || 'sparrow'];
    this.hull = hullOf(this.craft.span);
    this.handling = this.#handling();
    this.course = course;
    this.streamer = new Streamer(this.course);
    const offsets = setup.players === 2 ? [-PAIR_OFFSET, PAIR_OFFSET] : [0];
    this.planes = saved?.planes ?? offsets.map((offset, player) => this.#createPlane(player, offset));
    this.tick = saved?.tick ?? 0;
    this.#poses = this.planes.map(({ pose }) => pose);
    this.#around = [0, 1].map((side) =>
      memo(4, (centre) =>
        [centre - 1, centre, centre + 1].map((index) => {
          const chunk = this.streamer.chunk(index) ?? this.course.buildChunk(index);
          return chunk.sides?.[side] ?? chunk;
        }),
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
    const timeUp = this.rules.journey && this.tick >= ticksIn(this.setup.seconds ?? Number.POSITIVE_INFINITY);
    for (const plane of this.planes) {
      Object.assign(plane.previous, plane.pose);
      if (isOver(plane)) continue;
      if (plane.journey) advanceJourney(this, plane, plane.journey);
      else advance(this, plane);
      if (isOver(plane) || (plane.furthest < goal && !timeUp)) continue;
      // The goal is the last gate.
      if (plane.journey?.gamble) bankPot(this, plane, plane.journey.gamble);
      endRun(this, plane, { outcome: 'finished' });
    }
    this.streamer.update(this.#poses);
    return refusals;
  }

  chunksAround(distance: number, offset = 0): readonly Chunk[] {
    return this.#around[offset < 0 ? 0 : 1]!(chunkIndexAt(distance));
  }

  emit({ player }: Plane, event: PlaneEvent): void {
    this.events.push({ ...event, player });
  }

  hash(): string {
    const state = [this.setup.seed, this.calm, this.tick, this.tuning, this.planes];
    return hashData(this.rules.journey ? [...state, this.craft] : state);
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
    this.handling = this.#handling();
    return undefined;
  }

  #handling(): FlyerTuning {
    return this.rules.journey ? handlingOf(this.tuning, this.craft) : this.tuning;
  }

  #createPlane(player: number, offset: number): Plane {
    const plane = createPlane(player, offset, this.handling.startSpeed);
    if (!this.rules.journey) return plane;
    const { world } = this.course.wayAt(blankWay(), 0, offset);
    return { ...plane, journey: startJourney(world, !this.calm || this.setup.seconds !== undefined) };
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
