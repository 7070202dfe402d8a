import type { Input } from '#platform/input/input.ts';
import type { FlightEvent } from '#sim/flyer/index.ts';

const RUMBLES: Partial<Record<FlightEvent['type'], [strength: number, seconds: number]>> = {
  ring: [0.15, 0.06],
  nearMiss: [0.35, 0.12],
  shieldHit: [0.7, 0.25],
  over: [1, 0.45],
};

export function rumble(input: Pick<Input, 'rumble'>, events: readonly FlightEvent[]): void {
  for (const { type, player } of events) {
    const shake = RUMBLES[type];
    if (shake) input.rumble(...shake, player);
  }
}
