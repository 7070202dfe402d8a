// Connects switches to what they operate, and portals and pipes to their exits, by the signals that they share.
import type { PlacedTile, Sensor, SwitchControl, Wire } from './compiled.ts';
import type { SignalLink } from './tiles/kind.ts';
import { TILE_KINDS } from './tiles/table.ts';

export interface LinkedTile extends SignalLink {
  readonly tile: number;
}

/** Only tiles of one family can be wired together. */
export type LinkFamily = 'channel' | 'key' | 'portal' | 'pipe';

interface Wiring {
  /** By tile. */
  readonly controls: Map<number, SwitchControl>;
  /** By sensor. */
  readonly exits: Map<number, number>;
  readonly wires: Wire[];
}

export function familyOf({ role, field }: SignalLink): LinkFamily {
  if (role === 'sends' || role === 'listens') return field === 'colour' ? 'key' : 'channel';
  return role === 'pairs' ? 'portal' : 'pipe';
}

/** The tiles that share each signal. */
export function circuitsOf(tiles: readonly PlacedTile[]): LinkedTile[][] {
  const circuits = new Map<string, LinkedTile[]>();
  tiles.forEach(({ kind, options }, tile) => {
    const link = TILE_KINDS[kind].link?.(options);
    if (!link) return;
    if (!circuits.has(link.signal)) circuits.set(link.signal, []);
    circuits.get(link.signal)!.push({ ...link, tile });
  });
  return [...circuits.values()];
}

export function wire(tiles: readonly PlacedTile[], sensors: readonly Sensor[]): Wiring {
  const sensorOf = new Map(sensors.map(({ tile }, index) => [tile, index]));
  const wiring: Wiring = { controls: new Map(), exits: new Map(), wires: [] };
  for (const circuit of circuitsOf(tiles)) {
    const senders = circuit.filter(({ role }) => role === 'sends').map(({ tile }) => sensorOf.get(tile)!);
    for (const { role, tile, signal } of circuit) {
      if (role === 'listens') {
        const { needs, inverted } = tiles[tile]!.options;
        wiring.controls.set(tile, {
          sensors: senders,
          needsAll: needs === 'all',
          inverted: inverted === true,
        });
        for (const sensor of senders) wiring.wires.push({ sensor, tile, signal });
      } else if (role === 'pairs' || role === 'enters') {
        const end = circuit.find((other) => other.tile !== tile && other.role !== 'enters');
        if (!end) continue;
        wiring.exits.set(sensorOf.get(tile)!, sensorOf.get(end.tile)!);
        wiring.wires.push({ sensor: sensorOf.get(tile)!, tile: end.tile, signal });
      }
    }
  }
  for (const [i, { effect }] of sensors.entries()) if (effect.type === 'tube') wiring.exits.set(i, i + 1);
  return wiring;
}
