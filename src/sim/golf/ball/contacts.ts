import { copy, dot, set, type Vec3, vec3 } from '#sim/core/vec3.ts';
import type { FloorSurface } from '#sim/golf/course/course.ts';
import type { TileSolid } from '#sim/golf/course/parts.ts';
import { BALL_RADIUS } from '#sim/golf/dimensions.ts';

/** Within this the ball counts as touching. Rapier starts a contact at 0.5 mm. */
export const CONTACT_GAP = 0.0006;
/** A ball that moves toward or away from the ground faster than this is not rolling. */
export const MAX_ROLLING_NORMAL_SPEED = 0.03;
const MAX_WALLS = 12;

/** The ball's contact, or near contact, with one face or solid. */
export class Contact {
  /** The distance between the two surfaces. Below 0 they overlap. */
  gap = Infinity;
  /** It points toward the ball. */
  readonly normal = vec3(0, 1, 0);
  /** The velocity of the thing touched. */
  readonly velocity = vec3();
  /** Whether the closest point is inside a face, and not on its edge. */
  onFace = false;
  /** Whether it is with the true curve of a rail. */
  curved = false;
  surface: FloorSurface = 'green';
  solid: TileSolid | undefined = undefined;
  mover = -1;
  tile = -1;

  copy(other: Contact): void {
    this.gap = other.gap;
    copy(this.normal, other.normal);
    copy(this.velocity, other.velocity);
    this.onFace = other.onFace;
    this.curved = other.curved;
    this.surface = other.surface;
    this.solid = other.solid;
    this.mover = other.mover;
    this.tile = other.tile;
  }

  /** How fast something at `velocity` closes on it. */
  closingSpeed(velocity: Readonly<Vec3>): number {
    return dot(this.velocity, this.normal) - dot(velocity, this.normal);
  }
}

/** What one query found around the ball. Its times of impact are in seconds, and are lower bounds. */
export class ContactSet {
  /** How far beyond the ball's surface the query reaches. */
  reach = CONTACT_GAP;
  /** The nearest thing that it can roll on. */
  readonly ground = new Contact();
  /** The highest horizontal ground that touches the ball from directly below. With none, its gap is infinite. */
  readonly level = new Contact();
  /** The nearest underside of a slab. */
  readonly roof = new Contact();
  readonly walls = Array.from({ length: MAX_WALLS }, () => new Contact());
  wallCount = 0;
  /** The gap to the inside of a cup or drain. */
  linerGap = Infinity;
  /** The smallest gap of all. */
  minGap = Infinity;
  /** The time until the ball, in flight, could touch anything. */
  flyTime = Infinity;
  /** The time until the ball, rolling level, could touch something higher or come to an edge. */
  rollTime = Infinity;
  /** The relief whose exact surface is the ground, or -1. The ball then touches nothing else but `walls`. */
  relief = -1;
  /** On a relief, how far the ball can go before that may end. */
  clearance = Infinity;

  clear(): void {
    this.relief = -1;
    this.clearance = Infinity;
    this.ground.gap = Infinity;
    set(this.ground.velocity, 0, 0, 0);
    this.level.gap = Infinity;
    this.roof.gap = Infinity;
    this.wallCount = 0;
    this.linerGap = Infinity;
    this.minGap = Infinity;
    this.flyTime = Infinity;
    this.rollTime = Infinity;
  }

  addWall(contact: Contact): void {
    if (this.wallCount < MAX_WALLS) this.walls[this.wallCount++]!.copy(contact);
  }

  /** Whether a contact is with an edge that lies within a nearer wall, such as one between its triangles. */
  isInternalEdge(wall: Contact): boolean {
    for (let i = 0; !wall.onFace && i < this.wallCount; i++) {
      const other = this.walls[i]!;
      const depth = (BALL_RADIUS + wall.gap) * dot(wall.normal, other.normal) - (BALL_RADIUS + other.gap);
      if (other.gap < wall.gap && depth > -1e-5) return true;
    }
    return false;
  }
}
