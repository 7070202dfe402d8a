import { Vector3 } from 'three/webgpu';
import type { GolfView } from '#golf/view/golf-view.ts';
import { distance, type Vec3 } from '#sim/core/vec3.ts';
import type { GolfEvent } from '#sim/golf/rules/events.ts';
import { HoleSim } from '#sim/golf/rules/hole-sim.ts';
import { playStroke } from '#sim/golf/rules/stroke.ts';
import { speedOf } from './controls/curves.ts';
import type { GolfControlTuning } from './controls/tunables.ts';
import type { RoundFlow } from './flow.ts';
import type { LocalRound } from './round/local-round.ts';

/** The line always shows a stroke of at least this power, so that it helps the aim but does not show a putt's length. */
const MIN_POWER = 0.6;
/** After each prediction it waits this many times as long as that took, so it uses a fifth of the time at most. */
const COOLDOWN_RATIO = 4;
const MOVERS_REFRESH_MS = 120;

const MAX_METRES = 5;
const STEP_METRES = 0.05;
const BOUNCES: readonly GolfEvent['type'][] = [
  'hit',
  'bumper',
  'rattle',
  'splash',
  'out',
  'portal',
  'pipe',
  'cannon',
];

const DOWN = new Vector3(0, -1, 0);

/** Turns a path about its start, clockwise as seen from above. */
function turned(path: Vec3[], degrees: number): Vec3[] {
  if (degrees === 0) return path;
  const start = path[0]!;
  return path.map((point) =>
    new Vector3()
      .subVectors(point, start)
      .applyAxisAngle(DOWN, (degrees * Math.PI) / 180)
      .add(start),
  );
}

/** The way that the ball would go up to its first bounce, from the real simulation. */
export class GuideLine {
  readonly #tuning: GolfControlTuning;
  /** A second simulation of the hole, kept because making one is slow. */
  #sim: HoleSim | undefined;
  #path: Vec3[] | undefined;
  #drawn: Vec3[] | undefined;
  #lastQuery = '';
  #heading = 0;
  #cooldownEnd = 0;

  constructor(tuning: GolfControlTuning) {
    this.#tuning = tuning;
  }

  /** Draws the line for a flow's present aim, or hides it if there is none. */
  draw(view: GolfView, flow: RoundFlow | undefined): void {
    const path = flow && this.follow(flow);
    if (path !== this.#drawn) view.setLine('guide', path);
    this.#drawn = path;
  }

  /** The same array for as long as nothing changes. */
  follow({ striker, ball, local }: RoundFlow): Vec3[] | undefined {
    if (striker.stage === 'idle' || !local.hasPhysics) {
      this.#path = undefined;
      return undefined;
    }
    const start = performance.now();
    const speed = speedOf(Math.max(MIN_POWER, striker.power), this.#tuning);
    const moment = local.round.hole.movers.length > 0 ? Math.floor(start / MOVERS_REFRESH_MS) : 0;
    const query = [speed, striker.heading, moment, ball.position.x, ball.position.z].join();
    // During the cooldown, the last line turns with the arrow, so that the two never point different ways.
    if (this.#path && (query === this.#lastQuery || start < this.#cooldownEnd))
      return turned(this.#path, striker.heading - this.#heading);
    this.#heading = striker.heading;
    this.#lastQuery = query;
    this.#path = this.predict(local, speed, striker.heading);
    this.#cooldownEnd = start + (performance.now() - start) * (1 + COOLDOWN_RATIO);
    return this.#path;
  }

  /** Where a stroke made now would go, up to its first bounce. */
  predict({ rapier, round }: LocalRound, speed: number, heading: number): Vec3[] {
    const { hole, state, ball, tuning, setup } = round;
    if (this.#sim?.hole !== hole) {
      this.dispose();
      this.#sim = new HoleSim(rapier, hole, { tuning, collisions: setup.collisions });
    }
    const path = [{ ...ball.position }];
    let rolled = 0;
    playStroke(this.#sim, state.hole, { speed, heading, player: state.player }, ({ position }, events) => {
      const bounce = events.find(({ type }) => BOUNCES.includes(type));
      const step = distance(path.at(-1)!, position);
      if (step < STEP_METRES && !bounce) return false;
      if (step < 1) path.push({ ...(bounce && 'position' in bounce ? bounce.position : position) });
      rolled += step;
      return bounce !== undefined || rolled > MAX_METRES;
    });
    return path;
  }

  dispose(): void {
    this.#sim?.dispose();
  }
}
