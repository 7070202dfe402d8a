import { copy, dot, set, type Vec3, vec3 } from '#sim/core/vec3.ts';
import type { Surface } from '#sim/golf/course/course.ts';
import type { Solid } from '#sim/golf/course/parts.ts';
import { BALL_RADIUS } from '#sim/golf/dimensions.ts';

/** Within this the ball counts as touching. Rapier starts a contact at 0.5 mm. */
export const TOUCH = 0.0006;
/** The most speed toward or away from the ground that a rolling ball can have. */
export const SETTLED = 0.03;
const MOST_WALLS = 12;

/** The ball's relation to one face or solid. */
export class Contact {
  /** Between the two surfaces; below 0 they overlap. */
  gap = Infinity;
  /** Toward the ball. */
  readonly normal = vec3(0, 1, 0);
  /** Of the thing touched. */
  readonly velocity = vec3();
  /** On the inside of a face, and not on its edge. */
  square = false;
  surface: Surface = 'green';
  solid: Solid | undefined = undefined;
  mover = -1;
  tile = -1;

  copy(other: Contact): void {
    this.gap = other.gap;
    copy(this.normal, other.normal);
    copy(this.velocity, other.velocity);
    this.square = other.square;
    this.surface = other.surface;
    this.solid = other.solid;
    this.mover = other.mover;
    this.tile = other.tile;
  }

  /** How fast something at `velocity` closes on it. */
  closing(velocity: Readonly<Vec3>): number {
    return dot(this.velocity, this.normal) - dot(velocity, this.normal);
  }
}

/** What one look at the scene found around the ball. Times are in seconds, and never too long. */
export class Surroundings {
  /** How far beyond the ball's surface the look went. */
  reach = TOUCH;
  /** The nearest thing that it can roll on. */
  readonly ground = new Contact();
  /** The highest horizontal ground that is square beneath it and touching; otherwise its gap is infinite. */
  readonly level = new Contact();
  readonly walls = Array.from({ length: MOST_WALLS }, () => new Contact());
  wallCount = 0;
  /** To the inside of a cup or drain. */
  linerGap = Infinity;
  /** To anything at all. */
  leastGap = Infinity;
  /** Until it could touch anything. */
  flyTime = Infinity;
  /** Until, rolling level, it could touch something higher or come to an edge. */
  rollTime = Infinity;

  clear(): void {
    this.ground.gap = Infinity;
    set(this.ground.velocity, 0, 0, 0);
    this.level.gap = Infinity;
    this.wallCount = 0;
    this.linerGap = Infinity;
    this.leastGap = Infinity;
    this.flyTime = Infinity;
    this.rollTime = Infinity;
  }

  addWall(contact: Contact): void {
    if (this.wallCount < MOST_WALLS) this.walls[this.wallCount++]!.copy(contact);
  }

  /** An edge that does not stand out from a nearer wall, such as one between its triangles, is no corner. */
  isHidden(wall: Contact): boolean {
    for (let i = 0; !wall.square && i < this.wallCount; i++) {
      const other = this.walls[i]!;
      const depth = (BALL_RADIUS + wall.gap) * dot(wall.normal, other.normal) - (BALL_RADIUS + other.gap);
      if (other.gap < wall.gap && depth > -1e-5) return true;
    }
    return false;
  }
}
