// Decides which switches and keys to visit, and in what order, on the way to the cup. Each setting of the
// switches has its own cost field, in which the nodes behind shut doors are blocked.
import type { Vec3 } from '#sim/core/vec3.ts';
import { TICKS_PER_SECOND } from '#sim/golf/dimensions.ts';
import type { HoleState } from '#sim/golf/rules/state.ts';
import { type Door, doorsOf, nodesBefore } from './doors.ts';
import type { Graph, PathSource, ShortestPaths } from './graph.ts';
import type { NavNode } from './nav-grid.ts';
import type { NavTerrain } from './terrain.ts';

/** A timed switch with less than this left is as good as off. */
const USEFUL_TICKS = 1.5 * TICKS_PER_SECOND;
/** The cost of working a switch, in metres, so that having worked it is better than lying beside it. */
const SWITCH_COST = 1;
/** With more switches than this, the order is chosen greedily, and is no longer the shortest. */
const MAX_EXACT_SWITCHES = 5;
const MAX_PLANS = 400;
const MAX_CACHED_FIELDS = 32;

/** One character for each target: 1 where its switch is on. */
type Setting = string;

interface SwitchTarget {
  readonly sensor: number;
  readonly node: NavNode;
  /** A lever can be thrown back. */
  readonly toggles: boolean;
}

export interface CostField extends ShortestPaths {
  readonly shut: ReadonlySet<number>;
}

export class SwitchPlanner {
  readonly targets: readonly SwitchTarget[];
  readonly #graph: Graph;
  readonly #doors: readonly Door[];
  readonly #cups: readonly number[];
  readonly #fields = new Map<Setting, CostField>();
  readonly #legs = new Map<string, readonly number[]>();

  constructor(terrain: NavTerrain, graph: Graph) {
    const { hole } = terrain;
    this.#graph = graph;
    this.#doors = doorsOf(terrain);
    this.#cups = terrain.cups.map(({ id }) => id);
    this.targets = [...new Set(this.#doors.flatMap(({ switches }) => switches))].flatMap((sensor) => {
      const node = terrain.nodeOf(hole.sensors[sensor]!);
      return node ? { sensor, node, toggles: hole.sensors[sensor]!.effect.type === 'lever' } : [];
    });
  }

  settingOf({ sensors }: Pick<HoleState, 'sensors'>): Setting {
    return this.targets
      .map(({ sensor }) => (sensors[sensor]! < 0 || sensors[sensor]! > USEFUL_TICKS ? 1 : 0))
      .join('');
  }

  /** The setting after a target is visited, or undefined if a visit would change nothing. */
  after(setting: Setting, target: number): Setting | undefined {
    const isSet = setting[target] === '1';
    if (isSet && !this.targets[target]!.toggles) return undefined;
    return `${setting.slice(0, target)}${isSet ? 0 : 1}${setting.slice(target + 1)}`;
  }

  /** Each node's cost to a cup. Its path ends at a cup, or at the switch to be worked next. */
  field(setting: Setting): CostField {
    const kept = this.#fields.get(setting);
    if (kept) return kept;
    const seeds = this.#cups.map((cup): PathSource => [cup, 0]);
    for (const [target, { node }] of this.targets.entries()) {
      const next = this.after(setting, target);
      if (next) seeds.push([node.id, SWITCH_COST + this.#costFrom(target, next)]);
    }
    const shut = new Set(this.#shutDoors(setting).flatMap((door) => this.#doors[door]!.nodes));
    const field = { ...this.#graph.shortestPaths('to', seeds, shut), shut };
    if (this.#fields.size === MAX_CACHED_FIELDS) this.#fields.delete(this.#fields.keys().next().value!);
    this.#fields.set(setting, field);
    return field;
  }

  /** Of the nodes `near` a ball, those on its side of the `shut` ones. */
  beforeDoors(shut: readonly NavNode[], ball: Readonly<Vec3>, near: readonly NavNode[]): readonly NavNode[] {
    return nodesBefore(this.#doors, shut, ball, near);
  }

  #shutDoors(setting: Setting): number[] {
    const sensors: number[] = [];
    for (const [target, { sensor }] of this.targets.entries()) sensors[sensor] = Number(setting[target]);
    return [...this.#doors.keys()].filter((door) => !this.#doors[door]!.isOpen(sensors));
  }

  /** The costs from one target to each of the others, and then to the nearest cup. */
  #legsFrom(target: number, setting: Setting): readonly number[] {
    const doors = this.#shutDoors(setting);
    const key = `${target} ${doors}`;
    if (!this.#legs.has(key)) {
      const shut = new Set(doors.flatMap((door) => this.#doors[door]!.nodes));
      const { costs } = this.#graph.shortestPaths('from', [[this.targets[target]!.node.id, 0]], shut);
      const toCup = Math.min(...this.#cups.map((cup) => costs[cup]!));
      this.#legs.set(key, [...this.targets.map(({ node }) => costs[node.id]!), toCup]);
    }
    return this.#legs.get(key)!;
  }

  /** A search over the orders of visits: cheapest first, or deepest first where there are too many. */
  #costFrom(first: number, start: Setting): number {
    const isGreedy = this.targets.length > MAX_EXACT_SWITCHES;
    const open = [{ target: first, setting: start, cost: 0 }];
    const seen = new Set<string>();
    let best = Infinity;
    while (open.length > 0 && seen.size < MAX_PLANS && !(isGreedy && best < Infinity)) {
      if (!isGreedy) open.sort((a, b) => b.cost - a.cost);
      const { target, setting, cost } = open.pop()!;
      if (cost >= best || seen.has(`${target} ${setting}`)) continue;
      seen.add(`${target} ${setting}`);
      const legs = this.#legsFrom(target, setting);
      best = Math.min(best, cost + legs.at(-1)!);
      const further = this.targets.flatMap((_, next) => {
        const after = this.after(setting, next);
        const leg = legs[next]! + SWITCH_COST;
        return after && leg < Infinity ? { target: next, setting: after, cost: cost + leg } : [];
      });
      // The last is tried first: the nearest switch that is still off.
      const rank = (plan: (typeof further)[number]): number =>
        plan.cost + (setting[plan.target] === '1' ? 1e6 : 0);
      open.push(...further.sort((a, b) => rank(b) - rank(a)));
    }
    return best;
  }
}
