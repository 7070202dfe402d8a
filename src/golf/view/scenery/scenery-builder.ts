import { Line3, MathUtils, Object3D, Quaternion, Vector2, Vector3 } from 'three/webgpu';
import type { CoursePalette } from '#golf/view/course/palette.ts';
import type { FrameState } from '#golf/view/model/frame-state.ts';
import { eased } from '#golf/view/model/frame-state.ts';
import { GolfModelBuilder } from '#golf/view/model/model-builder.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import { spread } from '#platform/model/primitives.ts';
import type { Pair, Placement, Triple } from '#platform/model/transform.ts';
import type { SceneryItem } from '#sim/golf/course/course.ts';
import { sceneryRandom } from '#sim/golf/course/hole-id.ts';
import { type ContourRegion, type ScalarField, spacedAround, traceRegion } from './contours.ts';
import type { CoverPlant, PlantCopy } from './ground-cover.ts';
import { drawHoleProp, kitProp } from './hole-props.ts';
import type { ColourRamp } from './plants.ts';
import { type HoleLandmark, PropContext, type PropSize, type SceneryProp } from './props.ts';
import { type HoleSite, smoothNoise } from './site.ts';

export type { SceneryProp };

interface ScatterOptions {
  /** Attempts for each square metre, at full detail. */
  readonly density: number;
  readonly max: number;
  readonly scale: Pair;
  /** Only within this many metres of the course. */
  readonly within?: number;
  readonly where?: ScalarField;
}

/** The usual camera hangs this far out from the ball. Nearer than that, scenery stays under its line of sight. */
const CAMERA_REACH = 1.5;
const SIGHT_SLOPE = 0.45;
const MAX_SQUARES = 9000;
const TRIES_PER_STEP = 200;
/** A hole with a landmark has this share of the scatter, which pays for the landmark's triangles. */
const THINNING = 0.6;
/** Anything taller, in metres, would hide a landmark. */
const VISTA_HEIGHT = 0.5;

/** How far above the lowest floor something may reach, this far from the course. */
export function headroom(clearance: number): number {
  return clearance >= CAMERA_REACH ? Infinity : 0.1 + SIGHT_SLOPE * clearance;
}

/** What a world uses to lay out its scenery about a hole. Its random numbers are seeded by the hole's id. */
export class SceneryBuilder extends PropContext {
  readonly site: HoleSite;
  /** For things that cast shadows. */
  readonly near = new GolfModelBuilder();
  /** For things that are too small or too far away to cast shadows. */
  readonly far = new GolfModelBuilder();
  /** The small plants placed so far, which are instanced. */
  readonly cover = new Map<CoverPlant, PlantCopy[]>();
  readonly turf: ColourRamp | undefined;
  readonly #mirror: number;
  readonly #jitter: number;
  readonly #occupied: { readonly x: number; readonly z: number; readonly radius: number }[] = [];

  constructor(site: HoleSite, palette: CoursePalette, detail: number, turf?: ColourRamp) {
    super(palette, detail, sceneryRandom(site.hole.id));
    this.site = site;
    this.turf = turf;
    this.#mirror = this.pick([-1, 1]);
    this.#jitter = this.between(-0.025, 0.025);
  }

  /**
   * A place for something far off, `turns` from the way of play and turned to face the hole. Each hole sees them a little
   * aside, and half see them mirrored.
   */
  landmark(turns: number, distance: number, y: number): Required<Pick<Placement, 'at' | 'turn'>> {
    const heading = this.headingOf(turns);
    const [x, z] = this.site.beyond(heading, distance);
    return { at: [x, y, z], turn: [0, -heading * 2 * Math.PI, 0] };
  }

  headingOf(turns: number): number {
    return this.site.bearing + this.#mirror * turns + this.#jitter;
  }

  /** Where a field is negative, within reach of the course. A very large hole is traced more coarsely. */
  region(field: ScalarField, step = 0.4): ContourRegion {
    return traceRegion(
      field,
      this.site.cells,
      Math.max(step, Math.sqrt(this.site.cells.length / MAX_SQUARES)),
    );
  }

  /** A small island's outline, about a point. */
  islet([x, , z]: Triple, radius: number): ContourRegion {
    const side = 2 * Math.ceil(radius * 1.4) + 1;
    const points = spread(
      side * side,
      (_, i): Pair => [x + (i % side) - side / 2, z + Math.floor(i / side) - side / 2],
    );
    const field: ScalarField = (east, south) =>
      Math.hypot(east - x, south - z) - radius * (1 + 0.22 * smoothNoise(east * 1.2, south * 1.2));
    return traceRegion(field, points, Math.max(0.4, radius / 4));
  }

  /** Calls back for each pair of neighbours among evenly spaced points on a region's edges, up to `max` times. */
  *along(
    { loops }: ContourRegion,
    spacing: number,
    max: number,
    visit: (from: Vector2, to: Vector2, index: number) => void,
  ): BuildSteps {
    const pairs = loops.flatMap((loop) =>
      spacedAround(loop, spacing).map((point, i, all) => [point, all[(i + 1) % all.length]!] as const),
    );
    for (const [index, [from, to]] of pairs.slice(0, max).entries()) yield visit(from, to, index);
  }

  /** Whether a thing can stand here: on land, clear of the course and of other things, and out of the way of the view. */
  fits(x: number, z: number, { radius, height }: PropSize): boolean {
    const { site } = this;
    const clearance = site.clearance(x, z) - radius;
    if (clearance < 0.04 || site.offshore(x, z) > -Math.min(radius, 0.3) - 0.04) return false;
    if (site.ground + height > site.hole.bounds.min.y + headroom(clearance)) return false;
    return (height < VISTA_HEIGHT || !this.isInVista(x, z, radius)) && this.isVacant(x, z, radius);
  }

  /** Whether a thing here would stand before or behind the hole's chief landmark, as seen from the tee. */
  isInVista(x: number, z: number, radius: number): boolean {
    const { landmarks, hole } = this.site;
    if (!landmarks[0]) return false;
    const { prop, at, scale = 1 } = landmarks[0];
    const way = new Vector2(at[0] - hole.tee.x, at[1] - hole.tee.z).normalize();
    const thing = new Vector2(x - hole.tee.x, z - hole.tee.z);
    return way.dot(thing) > 0 && Math.abs(way.cross(thing)) < prop.radius * scale + radius;
  }

  isVacant(x: number, z: number, radius: number): boolean {
    return this.#occupied.every(
      (other) => (other.x - x) ** 2 + (other.z - z) ** 2 > (other.radius + Math.min(radius, 0.42)) ** 2,
    );
  }

  occupy(x: number, z: number, radius: number): void {
    this.#occupied.push({ x, z, radius });
  }

  /** Puts a prop on the land, if it fits there. */
  place(prop: SceneryProp | CoverPlant, x: number, z: number, scale = 1, turn = this.between(0, 7)): boolean {
    const size = { radius: prop.radius * scale, height: prop.height * scale };
    if (!this.fits(x, z, size)) return false;
    if (size.radius > 0.09) this.occupy(x, z, size.height > 1 ? size.radius * 0.6 : size.radius * 0.8);
    if ('drawCopy' in prop) {
      const copies = this.cover.get(prop) ?? [];
      const rotation = new Quaternion().setFromAxisAngle(Object3D.DEFAULT_UP, turn);
      copies.push({
        position: { x, y: this.site.ground, z },
        rotation,
        scale,
        tint: prop.tints && this.pick(prop.tints),
      });
      this.cover.set(prop, copies);
      return true;
    }
    this.stand([x, this.site.ground, z], size, (model) =>
      model.within({ turn: [0, turn, 0], scale }, () => prop.draw(model, this)),
    );
    return true;
  }

  /** Puts one of the hole's own props where its author did: on the floor there, or else on the land or the water. */
  placeOwn(item: SceneryItem): void {
    const {
      position: [x, z],
      scale = 1,
    } = item;
    const { site } = this;
    const prop = kitProp(item.prop);
    if (!prop) return;
    const y = item.y ?? site.floor.heightAt(x, z) ?? (site.isLand(x, z) ? site.ground : site.sea);
    this.occupy(x, z, 0.8 * prop.radius * scale);
    this.stand([x, y, z], { radius: prop.radius * scale, height: prop.height * scale }, (model) =>
      model.within({ at: [-x, -y, -z] }, () => drawHoleProp(model, item, y)),
    );
  }

  placeLandmark({ prop, at: [x, z], scale = 1, turn = 0, afloat, y }: HoleLandmark): void {
    const { hole, sea, ground } = this.site;
    const size = { radius: prop.radius * scale, height: prop.height * scale };
    const facing = Math.atan2(hole.tee.x - x, hole.tee.z - z) + MathUtils.degToRad(turn);
    this.occupy(x, z, size.radius);
    this.stand([x, y ?? (afloat ? sea : ground), z], size, (model) =>
      model.within({ turn: [0, facing, 0], scale }, () => prop.draw(model, this)),
    );
  }

  /** Draws a thing about its foot, whether or not it fits. A tall one shrinks while it is in the camera's way. */
  stand(at: Triple, size: PropSize, draw: (model: GolfModelBuilder) => void): void {
    const model = size.height > 0.17 ? this.near : this.far;
    if (size.height < 0.5) {
      model.within({ at }, () => draw(model));
      return;
    }
    const grown = eased(9, sightlineScale(new Vector3(...at), size));
    model.moving(
      { at },
      (joint, frame) => joint.scale.multiplyScalar(grown(frame)),
      () => draw(model),
      true,
    );
  }

  /** Scatters a prop by rejection sampling: wherever it fits and `where` is positive. */
  *scatter(
    prop: SceneryProp | CoverPlant,
    { density, max, scale, within = Infinity, where }: ScatterOptions,
  ): BuildSteps {
    const { site } = this;
    const share = this.detail * (site.landmarks.length > 0 ? THINNING : 1);
    const tries = Math.min(site.cells.length * density * share, max * 12);
    let left = Math.ceil(max * share);
    for (let i = 0; i < tries && left > 0; i++) {
      if (i % TRIES_PER_STEP === 0) yield;
      const [column, row] = this.pick(site.cells);
      const [x, z] = [column + this.between(-0.5, 0.5), row + this.between(-0.5, 0.5)];
      if (site.clearance(x, z) > within || (where && where(x, z) < 0)) continue;
      if (!this.place(prop, x, z, this.between(...scale))) continue;
      left--;
      if ('draw' in prop) yield;
    }
  }
}

/** The scale for a tall prop: 0 while it would hide the ball or contain the camera, and otherwise 1. */
export function sightlineScale(
  foot: Vector3,
  { radius, height }: PropSize,
): (frame: Pick<FrameState, 'ball' | 'camera'>) => number {
  const [sight, nearest] = [new Line3(), new Vector3()];
  return ({ ball, camera }) => {
    sight.set(ball, camera);
    sight.start.y = sight.end.y = foot.y;
    const share = sight.distanceSq() > 1e-6 ? sight.closestPointToPointParameter(foot, true) : 0;
    const above = ball.y + (camera.y - ball.y) * share - foot.y - height;
    const aside = sight.at(share, nearest).distanceTo(foot);
    return Number(above > 0.15 || aside > radius + 0.15);
  };
}
