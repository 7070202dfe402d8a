// Measures a stroke, tick by tick.
import { copy, dot, length, subtract, type Vec3, vec3 } from '#sim/core/vec3.ts';
import { CollisionGrid } from '#sim/golf/ball/collision-grid.ts';
import { CONTACT_GAP } from '#sim/golf/ball/contacts.ts';
import { isInsideField } from '#sim/golf/ball/forces.ts';
import { ContactProbe } from '#sim/golf/ball/probe.ts';
import { rollingResistance } from '#sim/golf/ball/rolling.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import { TICKS_PER_SECOND } from '#sim/golf/dimensions.ts';
import type { GolfEvent } from '#sim/golf/rules/events.ts';
import { type Ball, copyState, type HoleState, isInPlay, isOn } from '#sim/golf/rules/state.ts';
import { isUnderWay } from '#sim/golf/rules/stroke.ts';
import type { GolfTuning } from '#sim/golf/tuning.ts';
import {
  type Formula,
  flightFormula,
  levelFormula,
  type Measures,
  measuresOf,
  slipOnLevel,
} from './formula.ts';

const IMPACTS: readonly GolfEvent['type'][] = ['hit', 'bumper', 'land', 'rattle'];
/** In m/s. Less than this is rounding error. */
const MIN_SLIP = 0.002;
const LEVEL_NORMAL_Y = 0.99999;

export interface BallReading extends Measures {
  readonly seconds: number;
  /** The whole hole, to draw this moment again. */
  readonly state: HoleState;
  readonly ball: Ball;
  /** The normal of each thing that the ball touches. */
  readonly normals: readonly Vec3[];
  readonly events: readonly GolfEvent['type'][];
  /** Where the ball met something in this tick, and the velocity that this gave it. */
  readonly impact?: { readonly position: Vec3; readonly change: Vec3 };
  /** There is none on a slope, on a mover or in a field. */
  readonly formula?: Measures;
}

/** A stretch of the stroke that one formula covers. */
interface Stretch {
  readonly kind: string;
  readonly start: number;
  readonly formula: Formula | undefined;
}

export class StrokeTrace {
  readonly hole: CompiledHole;
  readonly player: number;
  readonly readings: BallReading[] = [];
  #stretch: Stretch | undefined;

  constructor(hole: CompiledHole, player: number) {
    this.hole = hole;
    this.player = player;
  }

  /** Whether the ball has come to rest, dropped or gone out. */
  get ended(): boolean {
    const ball = this.readings.at(-1)?.ball;
    return ball !== undefined && (!isUnderWay(ball) || ball.status === 'lost');
  }

  /** Called after each tick from the strike's on, with that tick's events. */
  add(live: HoleState, tickEvents: readonly GolfEvent[], tuning: GolfTuning): void {
    if (this.ended) return;
    const state = copyState(live);
    const ball = state.balls[this.player]!;
    const own = tickEvents.filter(
      (event) => 'position' in event && 'player' in event && event.player === this.player,
    );
    const seconds = (this.readings.length + 1) / TICKS_PER_SECOND;
    const { normals, setting } = this.#surroundings(ball, state);
    const [gravity, kilograms] = [tuning.gravity, tuning.mass / 1000];
    const stretch = this.#stretchAt(
      seconds,
      ball,
      setting,
      tuning,
      own.some(({ type }) => type !== 'rest'),
    );
    const foreseen = stretch.formula?.(seconds - stretch.start);
    const met = own.find(({ type }) => IMPACTS.includes(type));
    const before = this.readings.at(-1)?.ball.velocity;
    const change = before && subtract(vec3(), ball.velocity, before);
    this.readings.push({
      ...measuresOf(ball, gravity, kilograms),
      seconds,
      state,
      ball,
      normals,
      events: own.map(({ type }) => type),
      impact: met && 'position' in met && change ? { position: { ...met.position }, change } : undefined,
      formula: foreseen && measuresOf(foreseen, gravity, kilograms),
    });
  }

  #surroundings(ball: Ball, state: HoleState): { normals: Vec3[]; setting: 'air' | 'level' | 'other' } {
    if (!isInPlay(ball)) return { normals: [], setting: 'other' };
    const grid = CollisionGrid.acquire(this.hole);
    const probe = new ContactProbe(grid);
    const { fields } = probe.query(ball, state.movers);
    grid.release();
    const walls = probe.walls.slice(0, probe.wallCount).filter((wall) => !probe.isInternalEdge(wall));
    const touched = [probe.ground, probe.roof, ...walls].filter(({ gap }) => gap < CONTACT_GAP);
    const normals = touched.map(({ normal }) => copy(vec3(), normal));
    const pushed = [...fields].some((index) => {
      const field = this.hole.fields[index]!;
      return isInsideField(field, ball) && isOn(field.control, state);
    });
    if (pushed) return { normals, setting: 'other' };
    if (touched.length === 0) return { normals, setting: 'air' };
    const onLevel = touched.every(({ normal, mover }) => normal.y > LEVEL_NORMAL_Y && mover < 0);
    return { normals, setting: onLevel && Math.abs(ball.velocity.y) < MIN_SLIP ? 'level' : 'other' };
  }

  /** A formula starts afresh from the measured motion at each bounce, and wherever other physics take over. */
  #stretchAt(seconds: number, ball: Ball, setting: string, tuning: GolfTuning, disturbed: boolean): Stretch {
    const gravity = ball.gravity || tuning.gravity;
    const drag = rollingResistance(ball.surface, this.hole.stimp, tuning);
    const grip = tuning.friction * tuning.gravity;
    const slip = slipOnLevel(ball);
    // A plain putt's slip after a bump is over in a tick, and backspin that turns the ball round also turns its drag.
    const skid = setting === 'level' && length(slip) > MIN_SLIP ? Math.sign(dot(slip, ball.velocity)) : 0;
    const kind = [setting, gravity, drag, grip, ball.skids ? skid < 0 : skid].join();
    if (this.#stretch?.kind === kind && !disturbed) return this.#stretch;
    const formula =
      setting === 'air'
        ? flightFormula(ball, gravity)
        : setting === 'level'
          ? levelFormula(ball, drag, grip)
          : undefined;
    this.#stretch = { kind, start: seconds, formula };
    return this.#stretch;
  }
}
