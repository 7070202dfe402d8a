import { headingOf } from '#sim/core/trig.ts';
import { distance, type Vec3, vec3 } from '#sim/core/vec3.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import { BALL_RADIUS } from '#sim/golf/dimensions.ts';
import type { HoleState } from '#sim/golf/rules/state.ts';
import { crossesCheckpoint, type RouteCheckpoint } from './checkpoint.ts';
import { buildNavGraph } from './links.ts';
import { type NavNode, NODE_SPACING } from './nav-grid.ts';
import { flatDistance } from './segment.ts';
import { type CostField, SwitchPlanner } from './switch-planner.ts';
import { NavTerrain } from './terrain.ts';

/** Added to the straight distance where no path is known, so that any known path costs less. */
export const NO_PATH_COST = 1e6;
const MAX_AIM_DISTANCE = 20;
/** An aim keeps this far from a corner, as seen at the point aimed at. */
const CORNER_MARGIN = 0.1;
/** A path may come into sight again behind a post. One that stays hidden for this many nodes has turned. */
const MAX_HIDDEN_NODES = 12;
/** A brink within this many nodes is one that the ball already lies beside. */
const NEAR_NODES = 2;

type Switches = Pick<HoleState, 'sensors'>;

export interface RoutePath {
  /** Where to aim, in degrees clockwise from north: at the farthest point of the path that is in sight. */
  readonly heading: number;
  /** Points of floor about 0.2 m apart, but for leaps and portals. They end at a cup. */
  readonly points: readonly NavNode[];
  /** The index of the point that `heading` aims at. */
  readonly sight: number;
  /** False where no path is known. `points` then holds only the nearest cup. */
  readonly known: boolean;
}

/**
 * Finds paths to the cup from anywhere on a hole, through levels, leaps, portals, switches and keys. It needs no
 * physics engine. Building one takes some milliseconds, so keep it for as long as the hole.
 */
export class RoutePlanner {
  readonly #terrain: NavTerrain;
  readonly #switches: SwitchPlanner;
  readonly #entrances: ReadonlyMap<number, Readonly<Vec3>>;
  readonly #brinks: ReadonlySet<number>;
  readonly #shunned: RouteCheckpoint | undefined;

  /** No path goes through `shunned`. */
  constructor(hole: CompiledHole, shunned?: RouteCheckpoint) {
    this.#shunned = shunned;
    this.#terrain = new NavTerrain(hole);
    const { graph, entrances, brinks } = buildNavGraph(this.#terrain, shunned);
    this.#switches = new SwitchPlanner(this.#terrain, graph);
    this.#entrances = entrances;
    this.#brinks = brinks;
  }

  /** Whether the hole has any water or unrailed edge. */
  get hasHazards(): boolean {
    return this.#brinks.size > 0;
  }

  /** About how many metres of plain green are left for a ball whose centre is at `ball`. */
  remaining(ball: Readonly<Vec3>, state: Switches): number {
    const floor = floorUnder(ball);
    const { cost } = this.#entry(floor, this.#switches.field(this.#switches.settingOf(state)));
    return cost < Infinity ? cost : NO_PATH_COST + distance(floor, this.#nearestCup(floor));
  }

  /** The path from a ball to the cup, cut off after `maxPoints`. */
  path(ball: Readonly<Vec3>, state: Switches, maxPoints = Infinity): RoutePath {
    const floor = floorUnder(ball);
    const switches = this.#switches;
    let setting = switches.settingOf(state);
    let field = switches.field(setting);
    let { node } = this.#entry(floor, field);
    const { shut } = field;
    const points: NavNode[] = [];
    const stops: number[] = [];
    const visited = new Set([setting]);
    while (node && points.length < maxPoints) {
      const { id } = node;
      if (points.at(-1) !== node) points.push(node);
      if (field.via[id]! >= 0) {
        node = this.#terrain.grid.all[field.via[id]!];
        continue;
      }
      const switchIndex = switches.targets.findIndex((each) => each.node.id === id);
      const next =
        switchIndex >= 0 && field.costs[id]! > 0 ? switches.after(setting, switchIndex) : undefined;
      if (!next || visited.has(next)) break;
      visited.add(next);
      stops.push(points.length - 1);
      setting = next;
      field = switches.field(setting);
    }
    const known = points.length > 0;
    if (!known) points.push({ ...this.#nearestCup(floor), id: -1, surface: 'green' });
    const { target, sight } = this.#aim(floor, points, stops[0] ?? points.length - 1, shut);
    return { heading: headingOf(target.x - floor.x, target.z - floor.z), points, sight, known };
  }

  #entry(floor: Vec3, { costs, shut }: CostField): { node?: NavNode; cost: number } {
    let best: { node?: NavNode; cost: number } = { cost: Infinity };
    const near = this.#terrain.nodesBeside(floor);
    const doors = near.filter(({ id }) => shut.has(id));
    const thisSide = doors.length > 0 ? this.#switches.beforeDoors(doors, floor, near) : near;
    // A ball on a drawbridge that is about to rise is on neither side of it.
    for (const node of thisSide.length > 0 ? thisSide : near) {
      const cost = costs[node.id]! + distance(floor, node);
      if (cost < best.cost) best = { node, cost };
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

  /** String pulling. It looks no farther than `last`, the first switch or the cup, nor past a leap or a portal. */
  #aim(
    floor: Vec3,
    points: NavNode[],
    last: number,
    shut: ReadonlySet<number>,
  ): { target: Readonly<Vec3>; sight: number } {
    // Short of the goal, the aim runs along a brink only where the path itself must.
    const mustSkirt = points.findIndex(({ id }, index) => index > NEAR_NODES && this.#brinks.has(id));
    const isRisky = (node: NavNode): boolean =>
      this.#brinks.has(node.id) && flatDistance(floor, node) > NEAR_NODES * NODE_SPACING;
    let sight = 0;
    for (let index = 1; index <= last && flatDistance(floor, points[index]!) < MAX_AIM_DISTANCE; index++) {
      const point = points[index]!;
      if (distance(point, points[index - 1]!) > 2.5 * NODE_SPACING) break;
      if (index - sight > MAX_HIDDEN_NODES && index < last) continue;
      if (!this.#hasLineOfSight(floor, point, shut, index === last ? 0 : CORNER_MARGIN)) continue;
      const mayRisk = index === last || (mustSkirt >= 0 && index >= mustSkirt);
      if (mayRisk || this.#terrain.isClear(floor, point, isRisky)) sight = index;
    }
    const point = points[sight]!;
    const entrance = this.#entrances.get(point.id);
    if (entrance) return { target: entrance, sight };
    // A ball that lies on the point itself goes on to the next.
    if (flatDistance(floor, point) < NODE_SPACING / 2 && sight + 1 < points.length) sight++;
    return { target: points[sight]!, sight };
  }

  #hasLineOfSight(from: Vec3, to: NavNode, shut: ReadonlySet<number>, margin: number): boolean {
    if (this.#shunned && crossesCheckpoint(this.#shunned, from, to)) return false;
    const intoEntrance = this.#entrances.has(to.id);
    const barred = ({ id }: NavNode): boolean => shut.has(id) || (!intoEntrance && this.#entrances.has(id));
    const share = margin / (flatDistance(from, to) || 1);
    const [east, south] = [(from.z - to.z) * share, (to.x - from.x) * share];
    if (!this.#terrain.isClear(from, to, barred)) return false;
    const beside = (side: number): Vec3 => vec3(to.x + side * east, to.y, to.z + side * south);
    const isTight = intoEntrance || this.#terrain.walls.isCloseTo(to, CORNER_MARGIN + BALL_RADIUS);
    return (
      margin === 0 || isTight || [-1, 1].every((side) => this.#terrain.isClear(from, beside(side), barred))
    );
  }
}

function floorUnder({ x, y, z }: Readonly<Vec3>): Vec3 {
  return vec3(x, y - BALL_RADIUS, z);
}
