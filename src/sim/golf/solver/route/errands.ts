// Which switches and keys to visit, and in what order, on the way to the cup.
import { within } from '#sim/golf/course/bounds.ts';
import type { Control, Mover } from '#sim/golf/course/compiled.ts';
import { TICKS_PER_SECOND } from '#sim/golf/dimensions.ts';
import { type HoleState, isOn } from '#sim/golf/rules/state.ts';
import type { Flood, Graph, Seed } from './graph.ts';
import { hasDeck, SPACING, type Spot } from './spots.ts';
import type { Terrain } from './terrain.ts';

/** A timed switch with less than this left is as good as off. */
const USEFUL_TICKS = 1.5 * TICKS_PER_SECOND;
/** What working a switch adds, in metres, so that to have worked it is better than to lie beside it. */
const ERRAND_COST = 1;
/** With more switches than this, the order is chosen greedily, and is no longer the shortest. */
const MOST_TO_ORDER = 5;
const MOST_PLANS = 400;
const MOST_FIELDS_KEPT = 32;

/** One character for each errand: 1 where its switch is on. */
type Setting = string;

interface Errand {
  readonly sensor: number;
  readonly spot: Spot;
  /** A lever can be thrown back. */
  readonly toggles: boolean;
}

interface Door {
  readonly control: Control;
  readonly spots: readonly number[];
}

export interface Field extends Flood {
  readonly shut: ReadonlySet<number>;
}

function doorOf({ hole, spots }: Terrain, mover: Mover): Door[] {
  const { bounds, position, kind } = hole.tiles[mover.tile]!;
  // A mill that waits for its switch may have stopped with a sail across the door.
  const isIdleMill = kind === 'windmill' && !mover.control?.inverted;
  const bars = isIdleMill || mover.timing === 'door' || (mover.timing === 'shuttle' && hasDeck(mover));
  if (!mover.control || !bars) return [];
  const reach = Math.max(bounds.max.x - bounds.min.x, bounds.max.z - bounds.min.z);
  const barred = spots
    .around(position, reach, 0.03)
    .filter((spot) => within(bounds, spot, 0.03) && within(mover.bounds, spot, SPACING / 2));
  return [{ control: mover.control, spots: barred.map(({ id }) => id) }];
}

export class Errands {
  readonly list: readonly Errand[];
  readonly #graph: Graph;
  readonly #doors: readonly Door[];
  readonly #cups: readonly number[];
  readonly #fields = new Map<Setting, Field>();
  readonly #legs = new Map<string, readonly number[]>();

  constructor(terrain: Terrain, graph: Graph) {
    const { hole, spots } = terrain;
    this.#graph = graph;
    this.#doors = hole.movers.flatMap((mover) => doorOf(terrain, mover));
    this.#cups = hole.cups.flatMap(({ position }) => spots.around(position, 0.01).map(({ id }) => id));
    this.list = [...new Set(this.#doors.flatMap(({ control }) => control.sensors))].flatMap((sensor) => {
      const { position, effect } = hole.sensors[sensor]!;
      const spot = spots.under(position.x, position.y + 0.1, position.z);
      return spot ? { sensor, spot, toggles: effect.type === 'lever' } : [];
    });
  }

  settingOf({ sensors }: Pick<HoleState, 'sensors'>): Setting {
    return this.list
      .map(({ sensor }) => (sensors[sensor]! < 0 || sensors[sensor]! > USEFUL_TICKS ? 1 : 0))
      .join('');
  }

  /** The setting once an errand is run, or undefined if that would change nothing. */
  after(setting: Setting, errand: number): Setting | undefined {
    const isSet = setting[errand] === '1';
    if (isSet && !this.list[errand]!.toggles) return undefined;
    return `${setting.slice(0, errand)}${isSet ? 0 : 1}${setting.slice(errand + 1)}`;
  }

  /** Each spot's cost to a cup. Its way ends at a cup, or at the switch to be worked next. */
  field(setting: Setting): Field {
    const kept = this.#fields.get(setting);
    if (kept) return kept;
    const seeds = this.#cups.map((cup): Seed => [cup, 0]);
    for (const [errand, { spot }] of this.list.entries()) {
      const next = this.after(setting, errand);
      if (next) seeds.push([spot.id, ERRAND_COST + this.#costFrom(errand, next)]);
    }
    const shut = new Set(this.#shutDoors(setting).flatMap((door) => this.#doors[door]!.spots));
    const field = { ...this.#graph.flood('to', seeds, shut), shut };
    if (this.#fields.size === MOST_FIELDS_KEPT) this.#fields.delete(this.#fields.keys().next().value!);
    this.#fields.set(setting, field);
    return field;
  }

  #shutDoors(setting: Setting): number[] {
    const sensors: number[] = [];
    for (const [errand, { sensor }] of this.list.entries()) sensors[sensor] = Number(setting[errand]);
    const state = { sensors, tick: 0, balls: [], movers: [] };
    return [...this.#doors.keys()].filter((door) => !isOn(this.#doors[door]!.control, state));
  }

  /** From one errand's switch, the cost to each other's, and last to the nearest cup. */
  #legsFrom(errand: number, setting: Setting): readonly number[] {
    const doors = this.#shutDoors(setting);
    const key = `${errand} ${doors}`;
    if (!this.#legs.has(key)) {
      const shut = new Set(doors.flatMap((door) => this.#doors[door]!.spots));
      const { costs } = this.#graph.flood('from', [[this.list[errand]!.spot.id, 0]], shut);
      const toCup = Math.min(...this.#cups.map((cup) => costs[cup]!));
      this.#legs.set(key, [...this.list.map(({ spot }) => costs[spot.id]!), toCup]);
    }
    return this.#legs.get(key)!;
  }

  /** A search over orders of errands: cheapest first, or deepest first where there are too many. */
  #costFrom(first: number, start: Setting): number {
    const isGreedy = this.list.length > MOST_TO_ORDER;
    const open = [{ errand: first, setting: start, cost: 0 }];
    const seen = new Set<string>();
    let best = Infinity;
    while (open.length > 0 && seen.size < MOST_PLANS && !(isGreedy && best < Infinity)) {
      if (!isGreedy) open.sort((a, b) => b.cost - a.cost);
      const { errand, setting, cost } = open.pop()!;
      if (cost >= best || seen.has(`${errand} ${setting}`)) continue;
      seen.add(`${errand} ${setting}`);
      const legs = this.#legsFrom(errand, setting);
      best = Math.min(best, cost + legs.at(-1)!);
      const further = this.list.flatMap((_, next) => {
        const after = this.after(setting, next);
        const leg = legs[next]! + ERRAND_COST;
        return after && leg < Infinity ? { errand: next, setting: after, cost: cost + leg } : [];
      });
      // The last is tried first: the nearest switch that is still off.
      const rank = (plan: (typeof further)[number]): number =>
        plan.cost + (setting[plan.errand] === '1' ? 1e6 : 0);
      open.push(...further.sort((a, b) => rank(b) - rank(a)));
    }
    return best;
  }
}
