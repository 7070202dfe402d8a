// The state of a hole and of a round. Its field names are part of a replay's hash, so they must never change.
import { type Quat, quat } from '#sim/core/quat.ts';
import { copy, type Vec3, vec3 } from '#sim/core/vec3.ts';
import type { CompiledHole, HoleMover, SwitchControl } from '#sim/golf/course/compiled.ts';
import type { FloorSurface } from '#sim/golf/course/course.ts';
import { type Pose, poseAt } from '#sim/golf/course/pose.ts';

/**
 * `waiting`: its player has not yet had a turn. `carried`: inside a pipe, tube or cannon. `lost`: out, and
 * about to be put back. `retired`: picked up, by choice or at the stroke limit.
 */
type BallStatus = 'waiting' | 'resting' | 'moving' | 'carried' | 'lost' | 'holed' | 'retired';

export interface Ball {
  status: BallStatus;
  /** Its strokes on this hole, penalties included. */
  strokes: number;
  readonly position: Vec3;
  readonly velocity: Vec3;
  /** Radians a second. */
  readonly spin: Vec3;
  readonly rotation: Quat;
  /** What it rolls on, or last rolled on. */
  surface: FloorSurface;
  grounded: boolean;
  /** Whether it moves by its player's stroke, and not by a push. */
  struck: boolean;
  /** Whether it moves because another ball hit it. It is absent until that first happens, as older hashes lack it. */
  knocked?: boolean;
  /** Whether its stroke had loft or spin, so that it skids for as long as friction says. Absent until first so. */
  skids?: boolean;
  /** Whether it was chipped, and has yet to land. Absent until first so. */
  lofted?: boolean;
  /** How many metres it has gone through a tube. Absent until it first enters one. */
  along?: number;
  /** Ticks since it last rested. */
  age: number;
  /** Ticks left of being carried or lost. */
  wait: number;
  /** The sensor that carries it, or -1. */
  carrier: number;
  /** The mover that it is on, or -1. */
  deck: number;
  /** In the frame of what it is on: where it rests, or where it has stayed for `stillTicks`. */
  readonly anchor: Vec3;
  stillTicks: number;
  /** A jump pad's gravity, until it lands; otherwise 0. */
  gravity: number;
  /** Where it goes back to when out: the last spot of fixed ground from which it was struck or knocked. */
  readonly lie: Vec3;
  /** The last such spot that no mover can reach. */
  readonly refuge: Vec3;
}

export interface MoverState {
  phase: number;
  /** What the last tick added to the phase: 1, 0 or -1. */
  rate: number;
}

/** Play goes on exactly from a copy only if no ball was moving, because Rapier's contacts are not part of it. */
export interface HoleState {
  tick: number;
  /** One for each player. */
  readonly balls: Ball[];
  /** For each sensor: 0 while off, -1 when on for good (or collected), or else the ticks until it goes off. */
  readonly sensors: number[];
  readonly movers: MoverState[];
}

/** `holed` waits for the next hole, once every player has holed out or reached the limit. */
type RoundPhase = 'aim' | 'power' | 'rolling' | 'holed' | 'finished';

export interface RoundState {
  tick: number;
  phase: RoundPhase;
  /** An index into the setup's holes. */
  holeIndex: number;
  /** Whose turn it is. */
  player: number;
  /** The hole's tick at this turn's stroke, or -1 before it. */
  struckAt: number;
  /** The order of play on this hole. */
  order: number[];
  /** For each player, the strokes of each finished hole. */
  readonly cards: number[][];
  hole: HoleState;
}

/** Whether it is on the course, where things can touch it. */
export function isInPlay({ status }: Ball): boolean {
  return status === 'resting' || status === 'moving';
}

/** Every vector is made by `vec3`, so that all share one hidden class and V8 keeps the arithmetic fast. */
function copyBall(ball: Ball): Ball {
  return Object.assign(ballOn(ball.position, ball.surface, ball.status), ball, {
    position: copy(vec3(), ball.position),
    velocity: copy(vec3(), ball.velocity),
    spin: copy(vec3(), ball.spin),
    rotation: Object.assign(quat(), ball.rotation),
    anchor: copy(vec3(), ball.anchor),
    lie: copy(vec3(), ball.lie),
    refuge: copy(vec3(), ball.refuge),
  });
}

export function copyState<State extends HoleState | RoundState>(state: State): State {
  if ('hole' in state) {
    const { order, cards, hole } = state;
    return { ...state, order: [...order], cards: cards.map((card) => [...card]), hole: copyState(hole) };
  }
  const { tick, balls, sensors, movers } = state;
  const phases = movers.map(({ phase, rate }) => ({ phase, rate }));
  return { tick, balls: balls.map(copyBall), sensors: [...sensors], movers: phases } as State;
}

function ballOn(tee: Vec3, surface: FloorSurface, status: BallStatus): Ball {
  return {
    status,
    strokes: 0,
    position: copy(vec3(), tee),
    velocity: vec3(),
    spin: vec3(),
    rotation: quat(),
    surface,
    grounded: true,
    struck: false,
    age: 0,
    wait: 0,
    carrier: -1,
    deck: -1,
    anchor: copy(vec3(), tee),
    stillTicks: 0,
    gravity: 0,
    lie: copy(vec3(), tee),
    refuge: copy(vec3(), tee),
  };
}

/** The first player's ball is on the tee, and the others wait. */
export function startOfHole(hole: CompiledHole, players = 1, first = 0): HoleState {
  const surface = hole.tiles.find(({ kind }) => kind === 'tee')?.surface ?? 'green';
  return {
    tick: 0,
    balls: Array.from({ length: players }, (_, i) =>
      ballOn(hole.tee, surface, i === first ? 'resting' : 'waiting'),
    ),
    sensors: hole.sensors.map(() => 0),
    movers: hole.movers.map(({ timing, control, ticks, startPhase }) => ({
      phase: timing === 'door' && control?.inverted ? ticks : startPhase,
      rate: 0,
    })),
  };
}

export function startOfRound(firstHole: CompiledHole, players: number): RoundState {
  const order = Array.from({ length: players }, (_, player) => player);
  const cards = order.map((): number[] => []);
  const hole = startOfHole(firstHole, players);
  return { tick: 0, phase: 'aim', holeIndex: 0, player: 0, order, cards, hole, struckAt: -1 };
}

/** Whether a mover or field is switched on. One with no wiring always is. */
export function isOn(control: SwitchControl | undefined, { sensors }: HoleState): boolean {
  if (!control) return true;
  let on = 0;
  for (let i = 0; i < control.sensors.length; i++) if (sensors[control.sensors[i]!] !== 0) on++;
  return (control.needsAll ? on === control.sensors.length : on > 0) !== control.inverted;
}

/** Where a mover is, `alpha` of the way from the last tick but one to the last. */
export function moverPose(out: Pose, mover: HoleMover, { phase, rate }: MoverState, alpha = 1): Pose {
  return poseAt(out, mover, phase - rate * (1 - alpha));
}
