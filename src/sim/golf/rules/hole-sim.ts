import { fromAxisAngle, multiply, quat } from '#sim/core/quat.ts';
import { unreachable } from '#sim/core/scalar.ts';
import { copy, distance, length, normalize, type Vec3, vec3 } from '#sim/core/vec3.ts';
import { CollisionGrid } from '#sim/golf/ball/collision-grid.ts';
import { BallIntegrator } from '#sim/golf/ball/integrator.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import { TELEPORT_DISTANCE, TICKS_PER_SECOND } from '#sim/golf/dimensions.ts';
import { type GolfTuning, physicsOn } from '#sim/golf/tuning.ts';
import type { Rapier } from '#sim/physics/rapier.ts';
import { collideBalls } from './collisions.ts';
import type { StrikeCommand } from './commands.ts';
import type { HoleContext } from './context.ts';
import { CycleWatch } from './cycles.ts';
import { checkEnding, runHoled, runLost } from './endings.ts';
import type { GolfEvent } from './events.ts';
import { dislodge, isDisturbed, rideDeck, strike } from './lies.ts';
import { runMechanisms } from './mechanisms.ts';
import { runSensors } from './sensors.ts';
import { type Ball, type HoleState, startOfHole } from './state.ts';
import { runCarried } from './transports.ts';
import { runTube } from './tubes.ts';

interface HoleOptions {
  /** The hole's own physics by default. It is read as play goes on, so that a change to it takes effect. */
  readonly tuning?: GolfTuning;
  readonly collisions?: boolean;
  readonly fixedStep?: number;
}

/** The balls and mechanisms of one hole, with no turns or score. It plays by the rules that the hole was compiled for. */
export class HoleSim implements HoleContext {
  readonly hole: CompiledHole;
  readonly scene: CollisionGrid;
  readonly rapier: Rapier;
  readonly tuning: GolfTuning;
  readonly fixedStep: number | undefined;
  /** They accumulate until the reader empties the list. */
  readonly events: GolfEvent[] = [];
  state: HoleState;
  readonly #collisions: boolean;
  readonly #integrators: BallIntegrator[] = [];
  readonly #cycles: CycleWatch[] = [];
  readonly #starts: Vec3[] = [];
  readonly #axis = vec3();
  readonly #turn = quat();
  #disposed = false;

  constructor(rapier: Rapier, hole: CompiledHole, options: HoleOptions = {}) {
    this.hole = hole;
    this.scene = CollisionGrid.acquire(hole);
    this.rapier = rapier;
    this.tuning = options.tuning ?? physicsOn(hole);
    this.fixedStep = options.fixedStep;
    this.#collisions = options.collisions ?? false;
    this.state = startOfHole(hole);
    this.load(this.state);
  }

  /** Goes on from `state`, which it then changes in place. */
  load(state: HoleState): void {
    this.state = state;
    this.releaseWorlds();
    while (this.#integrators.length < state.balls.length) {
      this.#integrators.push(new BallIntegrator(this));
      this.#cycles.push(new CycleWatch());
      this.#starts.push(vec3());
    }
    for (const cycles of this.#cycles) cycles.reset();
  }

  /** Drops Rapier's worlds, so that the next are made from the state and the tuning as they now are. */
  releaseWorlds(): void {
    for (const integrator of this.#integrators) integrator.release();
  }

  /** The ball leaves in the next step. */
  strike(player: number, command: StrikeCommand): void {
    strike(this, this.state.balls[player]!, this.#integrators[player]!, command);
  }

  step(): void {
    const { balls } = this.state;
    runMechanisms(this);
    for (let i = 0; i < balls.length; i++)
      this.#run(balls[i]!, this.#integrators[i]!, this.#cycles[i]!, this.#starts[i]!);
    if (this.#collisions) collideBalls(this, this.#starts);
    this.state.tick++;
  }

  /** Builds the colliders around the tee now, so that the first stroke does not wait for them. */
  warmUp(): void {
    this.scene.regionAt(this.hole.tee).patch.shapes(this.rapier);
  }

  dispose(): void {
    this.releaseWorlds();
    if (!this.#disposed) this.scene.release();
    this.#disposed = true;
  }

  #run(ball: Ball, integrator: BallIntegrator, cycles: CycleWatch, start: Vec3): void {
    copy(start, ball.position);
    if (ball.status === 'resting' && isDisturbed(this, ball, integrator)) dislodge(this, ball);
    switch (ball.status) {
      case 'moving':
        this.#move(ball, integrator, cycles, start);
        break;
      case 'resting':
        rideDeck(this, ball);
        runSensors(this, ball, start);
        break;
      case 'carried':
        ball.age++;
        if (!runTube(this, ball)) runCarried(this, ball);
        break;
      case 'lost':
        runLost(this, ball, integrator);
        break;
      case 'holed':
        runHoled(this, ball);
        break;
      case 'waiting':
      case 'retired':
        break;
      default:
        unreachable(ball.status);
    }
    if (distance(start, ball.position) > TELEPORT_DISTANCE) copy(start, ball.position);
  }

  #move(ball: Ball, integrator: BallIntegrator, cycles: CycleWatch, start: Vec3): void {
    const firstEvent = this.events.length;
    if (ball.age++ === 0) cycles.reset();
    integrator.tick(ball);
    fromAxisAngle(this.#turn, normalize(this.#axis, ball.spin), length(ball.spin) / TICKS_PER_SECOND);
    multiply(ball.rotation, this.#turn, ball.rotation);
    checkEnding(this, ball, integrator);
    if (ball.status === 'moving' || ball.status === 'resting') runSensors(this, ball, start);
    const runsOn = ball.status === 'moving' || ball.status === 'carried';
    if (runsOn && this.hole.rules.cyclesEnd)
      cycles.update(ball, this.events, firstEvent, integrator.forces.driver);
    if (ball.status !== 'moving') integrator.release();
  }
}
