// The movers that bar the way until a switch is worked.
import type { Vec3 } from '#sim/core/vec3.ts';
import { within } from '#sim/golf/course/bounds.ts';
import type { CompiledHole, HoleMover, SwitchControl } from '#sim/golf/course/compiled.ts';
import { isOn } from '#sim/golf/rules/state.ts';
import { aheadOf, deckFootprints, type Footprint, isOnFootprint, restingFootprint } from './footprint.ts';
import { hasDeck, type NavNode, NODE_SPACING } from './nav-grid.ts';
import type { NavTerrain } from './terrain.ts';

/** With this margin, every link that crosses a thin door has an end among its nodes. */
const DOOR_MARGIN = 0.75 * NODE_SPACING;

export interface Door {
  /** The switches and keys that work it, perhaps through other movers, as indices into the hole's sensors. */
  readonly switches: readonly number[];
  readonly nodes: readonly number[];
  /** Set for a piece, whose nodes lie on both sides of it. */
  readonly footprint?: Footprint;
  /** Whether it comes to be open, with these sensors on. */
  isOpen(sensors: readonly number[]): boolean;
}

/** A sensor, and for a tripwire the movers that can set it off. */
type ChainLink = readonly [sensor: number, senders?: readonly HoleMover[]];

/** Follows a chain reaction back from a control. Each sensor comes after those that it depends on. */
function chainOf(hole: CompiledHole, control: SwitchControl): ChainLink[] {
  const chain: ChainLink[] = [];
  const seen = new Set<number>();
  const follow = (sensor: number): void => {
    if (seen.has(sensor)) return;
    seen.add(sensor);
    const { effect, position, radius } = hole.sensors[sensor]!;
    const senders =
      effect.type === 'tripwire'
        ? hole.movers.filter(({ bounds }) => within(bounds, position, radius))
        : undefined;
    for (const cause of senders?.flatMap((sender) => sender.control?.sensors ?? []) ?? []) follow(cause);
    chain.push([sensor, senders]);
  };
  for (const sensor of control.sensors) follow(sensor);
  return chain;
}

function barredBy({ hole, grid }: NavTerrain, mover: HoleMover): { nodes: NavNode[]; footprint?: Footprint } {
  const { bounds, position, piece } = hole.tiles[mover.tile]!;
  if (!piece) {
    const reach = Math.max(bounds.max.x - bounds.min.x, bounds.max.z - bounds.min.z);
    const covers = (node: NavNode): boolean =>
      within(bounds, node, 0.03) && within(mover.bounds, node, NODE_SPACING / 2);
    return { nodes: grid.around(position, reach, 0.03).filter(covers) };
  }
  const footprints = hasDeck(mover) ? deckFootprints(mover) : [restingFootprint(mover)];
  const margin = hasDeck(mover) ? 0 : DOOR_MARGIN;
  const nodes = footprints.flatMap((footprint) =>
    grid
      .around({ ...footprint.centre, y: position.y }, footprint.halfLength + footprint.halfWidth + 2 * margin)
      .filter((node) => isOnFootprint(footprint, node, margin)),
  );
  return { nodes: [...new Set(nodes)], footprint: footprints[0] };
}

export function doorsOf(terrain: NavTerrain): Door[] {
  const { hole } = terrain;
  return hole.movers.flatMap((mover) => {
    const { control, timing, tile } = mover;
    // A mill that waits for its switch may have stopped with a sail across the door.
    const isIdleMill = hole.tiles[tile]!.kind === 'windmill' && !control?.inverted;
    if (!control || !(isIdleMill || timing === 'door' || (timing === 'shuttle' && hasDeck(mover)))) return [];
    const chain = chainOf(hole, control);
    const { nodes, footprint } = barredBy(terrain, mover);
    const isOpen = (sensors: readonly number[]): boolean => {
      const state = { sensors: [...sensors], tick: 0, balls: [], movers: [] };
      for (const [sensor, senders] of chain)
        if (senders) state.sensors[sensor] = Number(senders.some((sender) => isOn(sender.control, state)));
      return isOn(control, state);
    };
    const switches = chain.flatMap(([sensor, senders]) => (senders ? [] : sensor));
    return { switches, nodes: nodes.map(({ id }) => id), footprint, isOpen };
  });
}

/** Of the nodes `near` a ball, those on its side of the `shut` ones. */
export function nodesBefore(
  doors: readonly Door[],
  shut: readonly NavNode[],
  ball: Readonly<Vec3>,
  near: readonly NavNode[],
): NavNode[] {
  const footprints = shut.map(({ id }) => doors.find(({ nodes }) => nodes.includes(id))?.footprint);
  const before = near.filter((node) =>
    shut.every(({ x, z }, index) => {
      const footprint = footprints[index];
      if (footprint) return aheadOf(footprint, ball) * aheadOf(footprint, node) > 0;
      return (ball.x - x) * (node.x - x) + (ball.z - z) * (node.z - z) > 0;
    }),
  );
  // A door's own nodes may have their cost from its far side.
  const clear = before.filter((node) => !shut.includes(node));
  return clear.length > 0 ? clear : before;
}
