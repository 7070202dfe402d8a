import type { Collider, ColliderDesc, RigidBody, World } from '@dimforge/rapier3d-compat';
import { createPose } from '#sim/golf/course/pose.ts';
import { BALL_RADIUS, TICKS_PER_SECOND } from '#sim/golf/dimensions.ts';
import type { HoleContext } from '#sim/golf/rules/context.ts';
import type { Ball } from '#sim/golf/rules/state.ts';
import { solidCollider } from './colliders.ts';
import { type CollisionCell, type GroundRegion, serves } from './collision-grid.ts';
import { colliderPose, moverBlocks } from './probe.ts';

/** Rapier's tolerances scale with this length. At its default of 1 m, a golf ball goes through walls. */
const LENGTH_UNIT = 0.1;
const PREDICTION = 0.005;
const ALLOWED_OVERLAP = 0.001;
/** With only one, a ball loses the rest of its step at each facet of a curve. */
const CCD_SUBSTEPS = 4;
/** Enough for one body in steps this short. */
const SOLVER_ITERATIONS = 2;

/**
 * One ball as a rigid body in a Rapier world of its own, which lasts for one stroke: a world remembers its
 * contacts, and would let one stroke change the next. Ground and solids join it as the ball comes near them.
 */
export class BallBody {
  /** Set before a step: its length in seconds, and how far through the tick it starts. */
  seconds = 0.5;
  tickFraction = 0.5;
  readonly #context: HoleContext;
  readonly #world: World;
  readonly #ball: RigidBody;
  readonly #solids = new Set<number>();
  readonly #movers = new Map<number, RigidBody>();
  readonly #pose = createPose();
  #region: GroundRegion | undefined;
  #ground: Collider[] = [];

  constructor(context: HoleContext) {
    const { rapier, tuning } = context;
    const { World, RigidBodyDesc, ColliderDesc, CoefficientCombineRule } = rapier;
    this.#context = context;
    this.#world = new World({ x: 0, y: -tuning.gravity, z: 0 });
    const settings = this.#world.integrationParameters;
    settings.maxCcdSubsteps = tuning.ccd >= 0.5 ? CCD_SUBSTEPS : 0;
    settings.numSolverIterations = SOLVER_ITERATIONS;
    settings.lengthUnit = LENGTH_UNIT;
    settings.normalizedPredictionDistance = PREDICTION;
    settings.normalizedAllowedLinearError = ALLOWED_OVERLAP;
    this.#ball = this.#world.createRigidBody(
      RigidBodyDesc.dynamic()
        .setCcdEnabled(tuning.ccd >= 0.5)
        .setCanSleep(false),
    );
    // With the Min rule, the surface that the ball meets sets the friction and restitution.
    const sphere = ColliderDesc.ball(BALL_RADIUS)
      .setMass(tuning.mass / 1000)
      .setFriction(1)
      .setRestitution(1)
      .setFrictionCombineRule(CoefficientCombineRule.Min)
      .setRestitutionCombineRule(CoefficientCombineRule.Min);
    this.#world.createCollider(sphere, this.#ball);
  }

  step(ball: Ball, cell: CollisionCell): void {
    const body = this.#ball;
    if (!this.#region || !serves(this.#region, ball.position)) this.#layGround(ball);
    for (let i = 0; i < cell.solids.length; i++) this.#addSolid(cell.solids[i]!);
    for (let i = 0; i < cell.movers.length; i++) this.#poseMover(cell.movers[i]!, ball);
    body.setTranslation(ball.position, true);
    body.setLinvel(ball.velocity, true);
    body.setAngvel(ball.spin, true);
    this.#world.gravity.y = -(ball.gravity || this.#context.tuning.gravity);
    this.#world.timestep = this.seconds;
    this.#world.step();
    body.translation(ball.position);
    body.linvel(ball.velocity);
    body.angvel(ball.spin);
  }

  free(): void {
    this.#world.free();
  }

  /** Walls have no friction, or a fast ball would climb them. */
  #addCollider(collider: ColliderDesc, isFloor: boolean, parent?: RigidBody): Collider {
    const { friction, floorBounce, bounce } = this.#context.tuning;
    collider.setFriction(isFloor ? friction : 0).setRestitution(isFloor ? floorBounce : bounce);
    return this.#world.createCollider(collider, parent);
  }

  #layGround({ position }: Ball): void {
    const { rapier, scene } = this.#context;
    for (const collider of this.#ground) this.#world.removeCollider(collider, false);
    this.#region = scene.regionAt(position);
    const { floor, rails } = this.#region.patch.shapes(rapier);
    this.#ground = [floor, rails].flatMap((mesh) =>
      mesh ? [this.#addCollider(new rapier.ColliderDesc(mesh.shape), mesh === floor)] : [],
    );
  }

  #addSolid(index: number): void {
    if (this.#solids.has(index)) return;
    this.#solids.add(index);
    const { rapier, scene } = this.#context;
    this.#addCollider(solidCollider(rapier, scene.solids[index]!), false);
  }

  #addMover(index: number): RigidBody {
    const { rapier, scene } = this.#context;
    const body = this.#world.createRigidBody(rapier.RigidBodyDesc.kinematicPositionBased());
    for (const solid of scene.hole.movers[index]!.solids) {
      this.#addCollider(solidCollider(rapier, solid), solid.surface !== undefined, body);
    }
    this.#movers.set(index, body);
    return body;
  }

  /** A mover that is out of the ball's reach stays where it last was, which is out of reach as well. */
  #poseMover(index: number, ball: Ball): void {
    const mover = this.#context.scene.hole.movers[index]!;
    const state = this.#context.state.movers[index]!;
    const body = this.#movers.get(index) ?? this.#addMover(index);
    if (mover.oneWay) body.setEnabled(moverBlocks(mover, ball));
    const { position, rotation } = colliderPose(this.#pose, mover, state, this.tickFraction);
    body.setTranslation(position, true);
    body.setRotation(rotation, true);
    colliderPose(this.#pose, mover, state, this.tickFraction + this.seconds * TICKS_PER_SECOND);
    body.setNextKinematicTranslation(position);
    body.setNextKinematicRotation(rotation);
  }
}
