import { rotate, unrotate } from '#sim/core/quat.ts';
import { add, dot, length, scale, set, subtract, type Vec3, vec3 } from '#sim/core/vec3.ts';
import { within } from '#sim/golf/course/bounds.ts';
import type { CompiledHole, HoleMover } from '#sim/golf/course/compiled.ts';
import { reliefAt } from '#sim/golf/course/floor-query.ts';
import type { TileSolid } from '#sim/golf/course/parts.ts';
import { createPose, type Pose } from '#sim/golf/course/pose.ts';
import { BALL_RADIUS, TICKS_PER_SECOND } from '#sim/golf/dimensions.ts';
import { type Ball, type MoverState, moverPose } from '#sim/golf/rules/state.ts';
import { closestOnFace, closestOnSolid, isOverFace } from './closest.ts';
import type { CollisionCell, CollisionGrid } from './collision-grid.ts';
import { CONTACT_GAP, Contact, ContactSet } from './contacts.ts';
import type { CollisionFace, ReliefCell } from './ground-patch.ts';
import { distanceToLine, isBelowTop, type RailLine, timeToLines, touchLine } from './rail-lines.ts';

/** The ball is handed to Rapier at this distance from what it will hit. */
const SKIN = 0.0002;
/** A ball that has sunk deeper than this into level ground is left to Rapier. */
const MIN_LEVEL_GAP = -0.003;
/** A deck this near the ball's own level is rolled onto, not hit. */
const FLUSH = 0.001;
const EDGE_STEP = 1 / 1920;
const DECK_STEP = 1 / 960;
/** The share of a tick over which a mover's velocity is measured. */
const VELOCITY_SAMPLE_TICKS = 0.01;
/** Contacts with a solid whose normals rise more steeply than this are ground. */
const GROUND_NORMAL_Y = 0.7;
/** Contacts with a slab whose normals fall more steeply than this are a roof. */
const ROOF_NORMAL_Y = -0.2;
/** A ball follows a relief while it is this near it, and no nearer to any triangle that is not of a relief. */
const RELIEF_GAP = 0.003;
/** A relief's triangles are this near to it. */
const MESH_TOLERANCE = 0.005;
/** A contact with a solid whose normal has more than this along the floor's would lift the ball. */
const MAX_WALL_LIFT = 0.3;
/** A mover may shove the ball this far, so rails are looked for this much farther. */
export const SHOVE_DISTANCE = 0.01;
/** Where reliefs meet, the next may rise from this one, so the ball goes no farther than this between looks. */
const MIXED_STEP = 0.01;
const NO_RAILS: readonly RailLine[] = [];

const scratch = vec3();

/** The face of the highest relief that a ball's centre is just above. A ramp may start on top of a green. */
function floorUnder(hole: CompiledHole, centre: Readonly<Vec3>, cell: ReliefCell): CollisionFace | undefined {
  let highest: CollisionFace | undefined;
  for (let i = 0; i < cell.floors.length; i++) {
    const face = cell.floors[i]!;
    if (!isOverFace(centre, face)) continue;
    const height = dot(subtract(scratch, centre, face.a), face.normal);
    if (height <= 0 || height > BALL_RADIUS + RELIEF_GAP + MESH_TOLERANCE) continue;
    if (!cell.isMixed) return face;
    const { x, z } = centre;
    if (
      !highest ||
      reliefAt(scratch, hole, face.relief, x, z) > reliefAt(scratch, hole, highest.relief, x, z)
    )
      highest = face;
  }
  return highest;
}

/** A flap is solid only for a ball that has passed it and is coming back. */
export function moverBlocks(mover: HoleMover, { position, velocity }: Ball): boolean {
  if (!mover.oneWay) return true;
  const beyond = dot(position, mover.direction) - dot(mover.position, mover.direction);
  return beyond > BALL_RADIUS && dot(velocity, mover.direction) <= 0;
}

/** A mover's pose for collisions. A flap that blocks the ball counts as shut. */
export function colliderPose(out: Pose, mover: HoleMover, state: MoverState, share: number): Pose {
  return moverPose(out, mover, mover.oneWay ? SHUT : state, share);
}

const SHUT: MoverState = { phase: 0, rate: 0 };

/** Finds the contacts around a ball, and how long it can move without making a new one (conservative advancement). */
export class ContactProbe extends ContactSet {
  /** Set before a query, like `reach`: how far through the tick it is. */
  tickFraction = 1;
  /** Set before a query: the most that the fields, and gravity, will change the velocity by in the step. */
  readonly fieldDelta = vec3();
  gravityDelta = 0;
  readonly #grid: CollisionGrid;
  readonly #followsReliefs: boolean;
  #nearRails = NO_RAILS;
  readonly #contact = new Contact();
  readonly #point = vec3();
  readonly #local = vec3();
  readonly #pose = createPose();
  readonly #nextPose = createPose();

  /** Without `followsReliefs` it knows a shape only by its triangles. */
  constructor(grid: CollisionGrid, followsReliefs = true) {
    super();
    this.#grid = grid;
    this.#followsReliefs = followsReliefs && grid.hole.shapes !== undefined;
  }

  query(ball: Ball, movers: readonly MoverState[]): CollisionCell {
    const cell = this.#grid.cellAt(ball.position);
    const { patch } = this.#grid.regionAt(ball.position);
    if (this.#followsReliefs && this.#queryRelief(ball, patch.reliefCellAt(ball.position), cell, movers))
      return cell;
    this.clear();
    this.#testFaces(ball, patch.facesAt(ball.position));
    this.#testSolids(ball, cell, movers);
    return cell;
  }

  /** Sets a contact's normal and gap from the relief that the last query found. */
  touchRelief(contact: Contact, { x, y, z }: Readonly<Vec3>): void {
    const { hole } = this.#grid;
    const { normal } = contact;
    reliefAt(normal, hole, this.relief, x, z);
    // The ball touches a slope uphill of its centre.
    const east = BALL_RADIUS * normal.x;
    const south = BALL_RADIUS * normal.z;
    const height = y - reliefAt(normal, hole, this.relief, x - east, z - south);
    contact.gap = east * normal.x + height * normal.y + south * normal.z - BALL_RADIUS;
  }

  /** On a relief, how long the ball can keep its velocity before it sinks `depth` into a rail's facets. */
  timeToRails({ position, velocity }: Ball, depth: number): number {
    return timeToLines(this.#nearRails, position, velocity, this.reach, depth);
  }

  /** Succeeds if the ball is on or just over a relief, and touches nothing else that is not a wall. */
  #queryRelief(
    ball: Ball,
    reliefCell: ReliefCell,
    cell: CollisionCell,
    movers: readonly MoverState[],
  ): boolean {
    const { rails, others, isMixed } = reliefCell;
    const floor = floorUnder(this.#grid.hole, ball.position, reliefCell);
    if (!floor) return false;
    this.clear();
    this.#testFaces(ball, others);
    const { minGap, ground } = this;
    if (minGap < RELIEF_GAP) return false;
    this.clear();
    this.relief = floor.relief;
    this.clearance = isMixed ? Math.min(minGap, MIXED_STEP) : minGap;
    this.touchRelief(ground, ball.position);
    if (ground.gap > RELIEF_GAP) return false;
    ground.onFace = true;
    ground.surface = floor.surface;
    ground.solid = undefined;
    ground.mover = -1;
    ground.tile = -1;
    this.minGap = ground.gap;
    if (ground.normal.y === 1 && ground.gap < CONTACT_GAP) this.level.copy(ground);
    this.#testSolids(ball, cell, movers);
    return this.clearance >= RELIEF_GAP && this.#testRails(ball.position, rails);
  }

  /** Adds the nearest rail to the walls. Fails if the ball touches one's upper edge. */
  #testRails(centre: Readonly<Vec3>, rails: readonly RailLine[]): boolean {
    const contact = this.#contact;
    let least = BALL_RADIUS + this.reach + SHOVE_DISTANCE;
    let nearest: RailLine | undefined;
    for (let i = 0; i < rails.length; i++) {
      const distance = distanceToLine(rails[i]!, centre, least);
      if (distance >= least) continue;
      least = distance;
      nearest = rails[i];
    }
    this.#nearRails = nearest ? rails : NO_RAILS;
    if (!nearest) return true;
    touchLine(contact, nearest, centre);
    set(contact.velocity, 0, 0, 0);
    contact.solid = undefined;
    contact.mover = -1;
    contact.tile = -1;
    this.minGap = Math.min(this.minGap, contact.gap);
    this.wallCount = Math.min(this.wallCount, this.walls.length - 1);
    this.addWall(contact);
    return isBelowTop(nearest, centre);
  }

  #testFaces(ball: Ball, faces: readonly CollisionFace[]): void {
    const { x, y, z } = ball.position;
    const range = BALL_RADIUS + this.reach;
    for (let i = 0; i < faces.length; i++) {
      const face = faces[i]!;
      const { min, max } = face;
      if (x + range < min.x || x - range > max.x || z + range < min.z || z - range > max.z) continue;
      if (y + range >= min.y && y - range <= max.y) this.#testFace(ball, face);
    }
  }

  #testSolids(ball: Ball, cell: CollisionCell, movers: readonly MoverState[]): void {
    const { hole } = this.#grid;
    for (let i = 0; i < cell.solids.length; i++) {
      const solid = this.#grid.solids[cell.solids[i]!]!;
      closestOnSolid(this.#point, ball.position, solid);
      set(this.#contact.velocity, 0, 0, 0);
      this.#testSolid(ball, solid, -1, solid.tile);
    }
    for (let i = 0; i < cell.movers.length; i++) {
      const index = cell.movers[i]!;
      const mover = hole.movers[index]!;
      if (within(mover.bounds, ball.position, 0.1) && moverBlocks(mover, ball))
        this.#testMover(ball, index, movers[index]!);
    }
  }

  #testFace(ball: Ball, face: CollisionFace): void {
    const contact = this.#contact;
    const height = dot(subtract(this.#point, ball.position, face.a), face.normal);
    if (height < 0 || height > BALL_RADIUS + this.reach) return;
    contact.onFace = closestOnFace(this.#point, ball.position, face);
    this.#measure(ball);
    if (contact.gap > this.reach) return;
    set(contact.velocity, 0, 0, 0);
    contact.surface = face.surface;
    contact.solid = undefined;
    contact.mover = -1;
    contact.tile = -1;
    const horizontal = face.normal.y > 1 - 1e-12;
    const rise = face.max.y - (ball.position.y - BALL_RADIUS);
    if (face.part === 'liner') this.linerGap = Math.min(this.linerGap, contact.gap);
    if (face.part === 'rail') this.#noteWall();
    else if (face.part !== 'slab') this.#noteGround(horizontal && contact.onFace);
    else if (contact.normal.y < ROOF_NORMAL_Y && contact.gap < this.roof.gap) this.roof.copy(contact);
    this.#boundTimeOfImpact(ball, rise > 2e-5, !horizontal);
  }

  #testMover(ball: Ball, index: number, state: MoverState): void {
    const mover = this.#grid.hole.movers[index]!;
    const { position, rotation } = colliderPose(this.#pose, mover, state, this.tickFraction);
    const next = colliderPose(this.#nextPose, mover, state, this.tickFraction + VELOCITY_SAMPLE_TICKS);
    const point = this.#point;
    const { velocity } = this.#contact;
    unrotate(this.#local, subtract(this.#local, ball.position, position), rotation);
    for (let i = 0; i < mover.solids.length; i++) {
      closestOnSolid(point, this.#local, mover.solids[i]!);
      add(velocity, rotate(velocity, point, next.rotation), next.position);
      add(point, rotate(point, point, rotation), position);
      scale(velocity, subtract(velocity, velocity, point), TICKS_PER_SECOND / VELOCITY_SAMPLE_TICKS);
      this.#testSolid(ball, mover.solids[i]!, index, mover.tile);
    }
  }

  #testSolid(ball: Ball, solid: TileSolid, mover: number, tile: number): void {
    const contact = this.#contact;
    this.#measure(ball);
    contact.onFace = true;
    contact.surface = solid.surface ?? 'green';
    contact.solid = solid;
    contact.mover = mover;
    contact.tile = tile;
    if (this.relief >= 0) {
      const isWall = !solid.surface && dot(contact.normal, this.ground.normal) < MAX_WALL_LIFT;
      this.minGap = Math.min(this.minGap, contact.gap);
      if (isWall) this.#noteWall();
      else this.clearance = Math.min(this.clearance, contact.gap);
      return;
    }
    const rise = this.#point.y - (ball.position.y - BALL_RADIUS);
    const isLevel = contact.normal.y > 1 - 1e-10;
    const flush = rise < (solid.surface ? FLUSH : 2e-5);
    if (contact.normal.y > GROUND_NORMAL_Y) this.#noteGround(isLevel);
    else this.#noteWall();
    this.#boundTimeOfImpact(ball, !flush, false);
    if (flush && contact.gap < this.reach) this.rollTime = Math.min(this.rollTime, DECK_STEP);
  }

  /** Sets the normal and gap from the closest point. A centre inside a solid gives a gap of minus the radius. */
  #measure({ position }: Ball): void {
    const { normal } = this.#contact;
    const distance = length(subtract(normal, position, this.#point));
    if (distance > 1e-9) scale(normal, normal, 1 / distance);
    else set(normal, 0, -1, 0);
    this.#contact.gap = distance - BALL_RADIUS;
  }

  #noteWall(): void {
    const contact = this.#contact;
    if (contact.gap < this.reach + length(contact.velocity) / TICKS_PER_SECOND) this.addWall(contact);
  }

  #noteGround(isLevel: boolean): void {
    const contact = this.#contact;
    if (contact.gap < this.ground.gap) this.ground.copy(contact);
    // Where a deck is flush with the floor, the floor keeps the ball, since it was tested first.
    if (
      isLevel &&
      contact.gap < Math.min(CONTACT_GAP, this.level.gap - 1e-6) &&
      contact.gap > MIN_LEVEL_GAP
    ) {
      this.level.copy(contact);
    }
  }

  /** Each face and solid is convex, so the ball cannot reach it sooner than its present closing speed says. */
  #boundTimeOfImpact({ velocity }: Ball, rises: boolean, falls: boolean): void {
    const contact = this.#contact;
    const { gap, normal } = contact;
    this.minGap = Math.min(this.minGap, gap);
    const closing = contact.closingSpeed(velocity) + Math.max(0, -dot(this.fieldDelta, normal));
    const falling = closing + Math.max(0, this.gravityDelta * normal.y);
    if (falling > 0) this.flyTime = Math.min(this.flyTime, (gap - SKIN) / falling);
    if (rises && gap < -CONTACT_GAP) this.rollTime = 0;
    if (closing <= 1e-9) return;
    if (rises) this.rollTime = Math.min(this.rollTime, (gap - SKIN) / closing);
    else if (falls) this.rollTime = Math.min(this.rollTime, Math.max(EDGE_STEP, gap / closing));
  }
}
