import { Line3, type Vector2, Vector3 } from 'three/webgpu';
import type { Palette } from '#golf/view/course/palette.ts';
import type { Moment } from '#golf/view/kit/moment.ts';
import { eased } from '#golf/view/kit/moment.ts';
import { type Pair, spread } from '#golf/view/kit/shapes.ts';
import type { Workshop } from '#golf/view/kit/workshop.ts';
import type { Placement, Triple } from '#platform/render/model.ts';
import { nextBetween, pick, type Random, seededRandom } from '#sim/core/random.ts';
import { type Field, type Region, regionOf, spacedAround } from './contours.ts';
import { type Site, wander } from './site.ts';

/** The room that a thing takes, at a scale of 1. */
interface Size {
  readonly radius: number;
  readonly height: number;
}

/** Something that may stand on the land. It is drawn about the origin. */
export interface Prop extends Size {
  draw(shop: Workshop, grounds: Grounds): void;
}

interface Sowing {
  /** For each square metre that suits it, at full detail. */
  readonly density: number;
  readonly most: number;
  readonly scale: Pair;
  /** Only within this many metres of the course. */
  readonly within?: number;
  readonly where?: Field;
}

/** The usual camera hangs this far out from the ball. Nearer than that, scenery stays under its line of sight. */
const CAMERA_REACH = 1.5;
const SIGHT_SLOPE = 0.45;
const MOST_SQUARES = 9000;

/** How far above the lowest floor something may reach, this far from the course. */
export function headroom(clearance: number): number {
  return clearance >= CAMERA_REACH ? Infinity : 0.1 + SIGHT_SLOPE * clearance;
}

/** The tools with which a world grows its scenery about a hole. The same hole always grows the same. */
export class Grounds {
  readonly site: Site;
  readonly palette: Palette;
  /** For what casts shadows, and for what is too small or too far to. */
  readonly near: Workshop;
  readonly far: Workshop;
  /** The share of scenery to draw. */
  readonly detail: number;
  readonly #random: Random;
  readonly #hand: number;
  readonly #aside: number;
  readonly #taken: { readonly x: number; readonly z: number; readonly radius: number }[] = [];

  constructor(site: Site, palette: Palette, near: Workshop, far: Workshop, detail: number) {
    this.site = site;
    this.palette = palette;
    this.near = near;
    this.far = far;
    this.detail = detail;
    this.#random = seededRandom(site.hole.name, site.hole.tiles.length);
    this.#hand = this.pick([-1, 1]);
    this.#aside = this.between(-0.025, 0.025);
  }

  between(least: number, most: number): number {
    return nextBetween(this.#random, least, most);
  }

  pick<Item>(items: readonly Item[]): Item {
    return pick(this.#random, items);
  }

  /**
   * A place for a landmark, `turns` from the way of play and turned to face the hole. Each hole sees them a little
   * aside, and half see them mirrored.
   */
  vista(turns: number, distance: number, y: number): Required<Pick<Placement, 'at' | 'turn'>> {
    const heading = this.headingOf(turns);
    const [x, z] = this.site.beyond(heading, distance);
    return { at: [x, y, z], turn: [0, -heading * 2 * Math.PI, 0] };
  }

  headingOf(turns: number): number {
    return this.site.bearing + this.#hand * turns + this.#aside;
  }

  /** Where a field is negative, within reach of the course. A vast hole gets a coarser one. */
  region(field: Field, step = 0.4): Region {
    return regionOf(field, this.site.cells, Math.max(step, Math.sqrt(this.site.cells.length / MOST_SQUARES)));
  }

  /** A small island's outline, about a point. */
  islet([x, , z]: Triple, radius: number): Region {
    const side = 2 * Math.ceil(radius * 1.4) + 1;
    const points = spread(
      side * side,
      (_, i): Pair => [x + (i % side) - side / 2, z + Math.floor(i / side) - side / 2],
    );
    const field: Field = (east, south) =>
      Math.hypot(east - x, south - z) - radius * (1 + 0.22 * wander(east * 1.2, south * 1.2));
    return regionOf(field, points, Math.max(0.4, radius / 4));
  }

  /** Calls back for each pair of neighbours among evenly spaced points on a region's edges, up to `most` times. */
  along(
    { loops }: Region,
    spacing: number,
    most: number,
    visit: (from: Vector2, to: Vector2, index: number) => void,
  ): void {
    const pairs = loops.flatMap((loop) =>
      spacedAround(loop, spacing).map((point, i, all) => [point, all[(i + 1) % all.length]!] as const),
    );
    for (const [index, [from, to]] of pairs.slice(0, most).entries()) visit(from, to, index);
  }

  /** Whether a thing can stand here: on land, clear of the course and of other things, and out of the way of the view. */
  fits(x: number, z: number, { radius, height }: Size): boolean {
    const { site } = this;
    const clearance = site.clearance(x, z) - radius;
    if (clearance < 0.04 || site.offshore(x, z) > -Math.min(radius, 0.3) - 0.04) return false;
    if (site.ground + height > site.hole.bounds.min.y + headroom(clearance)) return false;
    return this.#taken.every(
      (other) => Math.hypot(other.x - x, other.z - z) > other.radius + Math.min(radius, 0.42),
    );
  }

  take(x: number, z: number, radius: number): void {
    this.#taken.push({ x, z, radius });
  }

  /** Puts a prop on the land, if it fits there. */
  place(prop: Prop, x: number, z: number, scale = 1, turn = this.between(0, 7)): boolean {
    const size = { radius: prop.radius * scale, height: prop.height * scale };
    if (!this.fits(x, z, size)) return false;
    const placement = { at: [x, this.site.ground, z], turn: [0, turn, 0], scale } as const;
    const shop = size.height > 0.17 ? this.near : this.far;
    const draw = (): void => prop.draw(shop, this);
    if (size.radius > 0.09) this.take(x, z, size.height > 1 ? size.radius * 0.6 : size.radius * 0.8);
    if (size.height < 0.5) {
      shop.within(placement, draw);
      return true;
    }
    const grown = eased(9, inTheClear(new Vector3(x, this.site.ground, z), size));
    shop.moving(placement, (joint, moment) => joint.scale.multiplyScalar(grown(moment)), draw);
    return true;
  }

  /** Scatters a prop wherever it fits, and where `where` is positive. */
  sow(prop: Prop, { density, most, scale, within = Infinity, where }: Sowing): void {
    const { site } = this;
    const tries = Math.min(site.cells.length * density * this.detail, most * 12);
    let left = Math.ceil(most * this.detail);
    for (let i = 0; i < tries && left > 0; i++) {
      const [column, row] = this.pick(site.cells);
      const [x, z] = [column + this.between(-0.5, 0.5), row + this.between(-0.5, 0.5)];
      if (site.clearance(x, z) > within || (where && where(x, z) < 0)) continue;
      if (this.place(prop, x, z, this.between(...scale))) left--;
    }
  }
}

/** 1, or 0 while the thing would hide the ball or hold the camera. It then shrinks out of the way. */
export function inTheClear(
  foot: Vector3,
  { radius, height }: Size,
): (moment: Pick<Moment, 'ball' | 'camera'>) => number {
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
