import { headingOf } from '#sim/core/trig.ts';
import { distance, type Vec3, vec3 } from '#sim/core/vec3.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import { BALL_RADIUS } from '#sim/golf/dimensions.ts';
import type { HoleState } from '#sim/golf/rules/state.ts';
import { Errands, type Field } from './errands.ts';
import { linkSpots } from './links.ts';
import { SPACING, type Spot } from './spots.ts';
import { flatDistance, Terrain } from './terrain.ts';

/** Added to the straight distance where no way is known, so that any known way costs less. */
export const NO_WAY = 1e6;
const FARTHEST_SIGHT = 20;
/** An aim keeps this far from a corner, as seen at the point aimed at. */
const MARGIN = 0.1;
/** A way that hides behind a post may show again; one that stays hidden for this many spots has turned. */
const MOST_HIDDEN = 12;
/** A brink within this many spots is one that the ball already lies beside. */
const NEAR_SPOTS = 2;

type Switches = Pick<HoleState, 'sensors'>;

export interface Way {
  /** Where to aim, in degrees clockwise from north: at the farthest point of the way that is in plain sight. */
  readonly heading: number;
  /** Points of floor about 0.2 m apart, but for leaps and portals. They end at a cup. */
  readonly points: readonly Spot[];
  /** The index of the point that `heading` aims at. */
  readonly sight: number;
  /** False where no way is known: `points` then has the nearest cup alone. */
  readonly known: boolean;
}

/**
 * The way to the cup from anywhere on a hole, by levels, leaps, portals, switches and keys. It needs no physics
 * engine. Making one takes some milliseconds, so keep it for as long as the hole.
 */
export class Route {
  readonly #terrain: Terrain;
  readonly #errands: Errands;
  readonly #mouths: ReadonlySet<number>;
  readonly #brinks: ReadonlySet<number>;

  constructor(hole: CompiledHole) {
    this.#terrain = new Terrain(hole);
    const { graph, mouths, brinks } = linkSpots(this.#terrain);
    this.#errands = new Errands(this.#terrain, graph);
    this.#mouths = mouths;
    this.#brinks = brinks;
  }

  /** Whether the hole has any water or unrailed edge. */
  get hasHazards(): boolean {
    return this.#brinks.size > 0;
  }

  /** About how many metres of plain green are left for a ball whose centre is at `ball`. */
  remaining(ball: Readonly<Vec3>, state: Switches): number {
    const floor = floorUnder(ball);
    const { cost } = this.#entry(floor, this.#errands.field(this.#errands.settingOf(state)));
    return cost < Infinity ? cost : NO_WAY + distance(floor, this.#nearestCup(floor));
  }

  /** With `most`, the points stop after that many. */
  way(ball: Readonly<Vec3>, state: Switches, most = Infinity): Way {
    const floor = floorUnder(ball);
    const errands = this.#errands;
    let setting = errands.settingOf(state);
    let field = errands.field(setting);
    let { spot } = this.#entry(floor, field);
    const { shut } = field;
    const points: Spot[] = [];
    const stops: number[] = [];
    const visited = new Set([setting]);
    while (spot && points.length < most) {
      const { id } = spot;
      if (points.at(-1) !== spot) points.push(spot);
      if (field.via[id]! >= 0) {
        spot = this.#terrain.spots.all[field.via[id]!];
        continue;
      }
      const errand = errands.list.findIndex((each) => each.spot.id === id);
      const next = errand >= 0 && field.costs[id]! > 0 ? errands.after(setting, errand) : undefined;
      if (!next || visited.has(next)) break;
      visited.add(next);
      stops.push(points.length - 1);
      setting = next;
      field = errands.field(setting);
    }
    const known = points.length > 0;
    if (!known) points.push({ ...this.#nearestCup(floor), id: -1, surface: 'green' });
    const { target, sight } = this.#aim(floor, points, stops[0] ?? points.length - 1, shut);
    return { heading: headingOf(target.x - floor.x, target.z - floor.z), points, sight, known };
  }

  #entry(floor: Vec3, { costs, shut }: Field): { spot?: Spot; cost: number } {
    let best: { spot?: Spot; cost: number } = { cost: Infinity };
    const near = this.#terrain.beside(floor);
    const doors = near.filter(({ id }) => shut.has(id));
    const thisSide = near.filter((spot) => doors.every((door) => isOnSameSide(door, floor, spot)));
    // A ball on a bridge that is about to rise has no side.
    for (const spot of thisSide.length > 0 ? thisSide : near) {
      const cost = costs[spot.id]! + distance(floor, spot);
      if (cost < best.cost) best = { spot, cost };
    }
    return best;
  }

  #nearestCup(floor: Vec3): Vec3 {
    const cups = this.#terrain.hole.cups.map(({ position }) => position);
    return cups.reduce(
      (best, cup) => (distance(cup, floor) < distance(best, floor) ? cup : best),
      cups[0] ?? floor,
    );
  }

  /** Looks no farther than `last`, which is the first switch or the cup, nor past a leap or a portal. */
  #aim(
    floor: Vec3,
    points: Spot[],
    last: number,
    shut: ReadonlySet<number>,
  ): { target: Vec3; sight: number } {
    // Short of the goal, an aim runs along a brink only where the way itself must.
    const mustSkirt = points.findIndex(({ id }, index) => index > NEAR_SPOTS && this.#brinks.has(id));
    const isRisky = (spot: Spot): boolean =>
      this.#brinks.has(spot.id) && flatDistance(floor, spot) > NEAR_SPOTS * SPACING;
    let sight = 0;
    for (let index = 1; index <= last && flatDistance(floor, points[index]!) < FARTHEST_SIGHT; index++) {
      const point = points[index]!;
      if (distance(point, points[index - 1]!) > 2.5 * SPACING) break;
      if (index - sight > MOST_HIDDEN && index < last) continue;
      if (!this.#sees(floor, point, shut, index === last ? 0 : MARGIN)) continue;
      const mayRisk = index === last || (mustSkirt >= 0 && index >= mustSkirt);
      if (mayRisk || this.#terrain.isClear(floor, point, isRisky)) sight = index;
    }
    const point = points[sight]!;
    const mouth = this.#mouths.has(point.id) && vec3(Math.round(point.x), point.y, Math.round(point.z));
    if (mouth) return { target: mouth, sight };
    // A ball that lies on the point itself goes on to the next.
    if (flatDistance(floor, point) < SPACING / 2 && sight + 1 < points.length) sight++;
    return { target: points[sight]!, sight };
  }

  #sees(from: Vec3, to: Spot, shut: ReadonlySet<number>, margin: number): boolean {
    const intoMouth = this.#mouths.has(to.id);
    const barred = ({ id }: Spot): boolean => shut.has(id) || (!intoMouth && this.#mouths.has(id));
    const share = margin / (flatDistance(from, to) || 1);
    const [east, south] = [(from.z - to.z) * share, (to.x - from.x) * share];
    if (!this.#terrain.isClear(from, to, barred)) return false;
    const beside = (side: number): Vec3 => vec3(to.x + side * east, to.y, to.z + side * south);
    const isTight = intoMouth || this.#terrain.walls.crowds(to, MARGIN + BALL_RADIUS);
    return (
      margin === 0 || isTight || [-1, 1].every((side) => this.#terrain.isClear(from, beside(side), barred))
    );
  }
}

function floorUnder({ x, y, z }: Readonly<Vec3>): Vec3 {
  return vec3(x, y - BALL_RADIUS, z);
}

function isOnSameSide(door: Spot, a: Readonly<Vec3>, b: Readonly<Vec3>): boolean {
  return (a.x - door.x) * (b.x - door.x) + (a.z - door.z) * (b.z - door.z) > 0;
}
