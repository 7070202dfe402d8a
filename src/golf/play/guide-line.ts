import { Vector3 } from 'three/webgpu';
import type { GolfView } from '#golf/view/golf-view.ts';
import { distance, type Vec3 } from '#sim/core/vec3.ts';
import { PLAIN_PUTT } from '#sim/golf/rules/commands.ts';
import type { GolfEvent } from '#sim/golf/rules/events.ts';
import { HoleSim } from '#sim/golf/rules/hole-sim.ts';
import { playStroke } from '#sim/golf/rules/stroke.ts';
import { speedOf } from './controls/curves.ts';
import type { GolfControlTuning } from './controls/tunables.ts';
import type { RoundFlow } from './flow.ts';
import type { LocalRound } from './round/local-round.ts';

/** A putt's line is for at least this power, so that it helps the aim but does not show the length. */
const MIN_POWER = 0.6;
/** A chip's arc is of no use without its length, so it follows the meter. Until that runs, it is for this power. */
const SAMPLE_CHIP_POWER = 0.75;
/** After each prediction it waits this many times as long as that took, so it uses a fifth of the time at most. */
const COOLDOWN_RATIO = 4;
const MOVERS_REFRESH_MS = 120;

const MAX_METRES = 5;
const MAX_CHIP_METRES = 60;
const STEP_METRES = 0.05;
const RING = { radius: 0.16, points: 20 };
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

/** A circle round the place where a chip comes down. From behind the ball, the arc alone hardly shows how far that is. */
function ringAround({ x, y, z }: Vec3, heading: number): Vec3[] {
  return Array.from({ length: RING.points + 1 }, (_, point) => {
    const angle = (heading / 180 + (2 * point) / RING.points) * Math.PI;
    return { x: x + RING.radius * Math.sin(angle), y, z: z - RING.radius * Math.cos(angle) };
  });
}

/** The way that the ball would go up to its first bounce or a chip's landing, from the real simulation. */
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
    const { shape, power, charging } = striker;
    const chipPower = charging ? power : SAMPLE_CHIP_POWER;
    const speed = speedOf(shape.loft > 0 ? chipPower : Math.max(MIN_POWER, power), this.#tuning);
    const moment = local.round.hole.movers.length > 0 ? Math.floor(start / MOVERS_REFRESH_MS) : 0;
    const query = [
      speed,
      striker.heading,
      shape.loft,
      shape.spin,
      moment,
      ball.position.x,
      ball.position.z,
    ].join();
    // During the cooldown, the last line turns with the arrow, so that the two never point different ways.
    if (this.#path && (query === this.#lastQuery || start < this.#cooldownEnd))
      return turned(this.#path, striker.heading - this.#heading);
    this.#heading = striker.heading;
    this.#lastQuery = query;
    this.#path = this.predict(local, speed, striker.heading, shape);
    this.#cooldownEnd = start + (performance.now() - start) * (1 + COOLDOWN_RATIO);
    return this.#path;
  }

  /** Where a stroke made now would go, up to its first bounce. */
  predict({ rapier, round }: LocalRound, speed: number, heading: number, shape = PLAIN_PUTT): Vec3[] {
    const { hole, state, ball, tuning, setup } = round;
    if (this.#sim?.hole !== hole) {
      this.dispose();
      this.#sim = new HoleSim(rapier, hole, { tuning, collisions: setup.collisions });
    }
    const path = [{ ...ball.position }];
    let rolled = 0;
    const isChip = shape.loft > 0;
    const stroke = { speed, heading, ...shape, player: state.player };
    playStroke(this.#sim, state.hole, stroke, ({ position }, events) => {
      const bounce = events.find(({ type }) => BOUNCES.includes(type) || (isChip && type === 'land'));
      const step = distance(path.at(-1)!, position);
      if (step < STEP_METRES && !bounce) return false;
      if (step < 1) path.push({ ...(bounce && 'position' in bounce ? bounce.position : position) });
      rolled += step;
      if (bounce?.type === 'land') path.push(...ringAround(bounce.position, heading));
      return bounce !== undefined || rolled > (isChip ? MAX_CHIP_METRES : MAX_METRES);
    });
    return path;
  }

  dispose(): void {
    this.#sim?.dispose();
  }
}
