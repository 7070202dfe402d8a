// What one plane's journey has come to beyond its state, for the results.
import type { FlightEvent, JourneyWorld, Plane } from '#sim/flyer/index.ts';
import { type Gamble, potValue } from '#sim/flyer/journey/state.ts';
import type { LandmarkName } from '#sim/flyer/world/kinds/landmarks.ts';

export interface WorldVisit {
  readonly world: JourneyWorld;
  readonly from: number;
}

/** How much less a gate would pay after an event of the latest tick. Running dry counts its multiplier in `potLost`. */
export function pointsLostBy(event: FlightEvent, gamble: Gamble): number {
  if (event.type === 'potLost') return event.points;
  if (event.type !== 'multiplierLost' || event.cause === 'fuel') return 0;
  return Math.round(gamble.pot * event.multiplier) - gamble.pot;
}

export class JourneyLog {
  readonly worlds: WorldVisit[];
  readonly landmarks = new Set<LandmarkName>();
  readonly #plane: Plane;
  #lost = 0;

  constructor(plane: Plane) {
    this.#plane = plane;
    this.worlds = [{ world: plane.journey!.world, from: 0 }];
  }

  /** The points lost to misses and to the flight's end, were it to end now. */
  get lost(): number {
    const { phase, journey } = this.#plane;
    return this.#lost + (journey?.gamble && phase.name !== 'over' ? potValue(journey.gamble) : 0);
  }

  note(events: readonly FlightEvent[]): void {
    const { player, furthest, journey } = this.#plane;
    for (const event of events) {
      if (event.player !== player) continue;
      if (event.type === 'world') this.worlds.push({ world: event.world, from: furthest });
      if (event.type === 'landmark') this.landmarks.add(event.name);
      if (journey?.gamble) this.#lost += pointsLostBy(event, journey.gamble);
    }
  }
}
