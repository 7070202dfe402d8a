// Measures a plane's last seconds, tick by tick.
import { Quaternion, Vector3 } from 'three/webgpu';
import type { PresentedFlight } from '#flyer/presenter.ts';
import type { CsvColumns } from '#lab/instruments/csv.ts';
import type { Quantity } from '#lab/instruments/quantity.ts';
import { DEGREE } from '#sim/core/trig.ts';
import {
  chunkIndexAt,
  cruiseSpeed,
  type Flight,
  type FlightEvent,
  frame,
  type Plane,
  type PlanePose,
  planeFrame,
  TICK_SECONDS,
} from '#sim/flyer/index.ts';

import { potValue } from '#sim/flyer/journey/state.ts';

const KEPT_SECONDS = 30;
/** The plane has no weight, so this only puts its height and its speed on one scale. */
const GRAVITY = 9.81;

export interface PlaneReading {
  readonly seconds: number;
  readonly pose: PlanePose;
  /** In the world's axes. */
  readonly velocity: Vector3;
  /** Radians a second. */
  readonly spin: Vector3;
  /** The velocity that a knock or a crash in this tick gave the plane. */
  readonly impact?: Vector3;
  /** Along the corridor. */
  readonly speed: number;
  /** In percent of a tank. */
  readonly fuel: number;
  /** These two are 1 and 0 in a flight without the gamble. */
  readonly multiplier: number;
  readonly atRisk: number;
  readonly events: readonly FlightEvent['type'][];
  readonly formula: { readonly speed?: number; readonly fuel?: number };
}

/** In kJ/kg. */
function energyAt(speed: number, { height }: PlanePose): number {
  return ((speed * speed) / 2 + GRAVITY * height) / 1000;
}

export const FLIGHT_QUANTITIES: readonly Quantity<PlaneReading>[] = [
  {
    label: /*i18n*/ { id: 'Speed (m/s)' },
    decimals: 1,
    minSpan: 10,
    measured: ({ speed }) => speed,
    formula: ({ formula }) => formula.speed,
  },
  { label: /*i18n*/ { id: 'Height (m)' }, decimals: 1, minSpan: 10, measured: ({ pose }) => pose.height },
  {
    label: /*i18n*/ { id: 'Energy (kJ/kg)' },
    decimals: 2,
    minSpan: 0.2,
    measured: ({ speed, pose }) => energyAt(speed, pose),
  },
  {
    label: /*i18n*/ { id: 'Fuel (%)' },
    decimals: 0,
    minSpan: 100,
    measured: ({ fuel }) => fuel,
    formula: ({ formula }) => formula.fuel,
  },
];

export const FLIGHT_COLUMNS: CsvColumns<PlaneReading> = {
  seconds: ({ seconds }) => seconds,
  distance: ({ pose }) => pose.distance,
  offset: ({ pose }) => pose.offset,
  height: ({ pose }) => pose.height,
  bank: ({ pose }) => pose.bank / DEGREE,
  pitch: ({ pose }) => pose.pitch / DEGREE,
  yaw: ({ pose }) => pose.yaw / DEGREE,
  speed: ({ speed }) => speed,
  energy: ({ speed, pose }) => energyAt(speed, pose),
  fuel: ({ fuel }) => fuel,
  formula_speed: ({ formula }) => formula.speed,
  formula_fuel: ({ formula }) => formula.fuel,
  events: ({ events }) => events.join(' '),
};

export const JOURNEY_QUANTITIES: readonly Quantity<PlaneReading>[] = [
  ...FLIGHT_QUANTITIES,
  { label: /*i18n*/ { id: 'Multiplier' }, decimals: 2, minSpan: 1, measured: ({ multiplier }) => multiplier },
];

export const JOURNEY_COLUMNS: CsvColumns<PlaneReading> = {
  ...FLIGHT_COLUMNS,
  multiplier: ({ multiplier }) => multiplier,
  at_risk: ({ atRisk }) => atRisk,
};

/** The velocity and the spin that took the plane from its previous pose to its present one. */
function motionOf({ course }: PresentedFlight, plane: Plane): Pick<PlaneReading, 'velocity' | 'spin'> {
  const space = chunkIndexAt(plane.pose.distance);
  const [before, now] = [plane.previous, plane.pose].map((pose) =>
    planeFrame(frame(), course.track, space, pose),
  );
  const [from, to] = [before!, now!].map(({ rotation: { x, y, z, w } }) => new Quaternion(x, y, z, w));
  const turn = to!.multiply(from!.invert());
  // For so small a turn, the quaternion's vector is half the axis times the angle.
  const spin = new Vector3(turn.x, turn.y, turn.z).multiplyScalar((2 * Math.sign(turn.w)) / TICK_SECONDS);
  return {
    velocity: new Vector3().subVectors(now!.position, before!.position).divideScalar(TICK_SECONDS),
    spin,
  };
}

export class FlightTrace {
  readonly readings: PlaneReading[] = [];
  #ended = false;

  /** Called after each tick. It follows the first plane, until its flight is over. */
  add(flight: PresentedFlight & Partial<Pick<Flight, 'handling'>>): void {
    if (this.#ended) return;
    const { tuning, handling = tuning } = flight;
    const plane = flight.planes[0]!;
    const last = this.readings.at(-1);
    const events = flight.events.filter(({ player }) => player === plane.player).map(({ type }) => type);
    const motion = motionOf(flight, plane);
    const { phase, pose, boosting, timers, journey } = plane;
    const crashed = phase.name === 'over' && phase.ending.outcome === 'crashed';
    // A knock moves the plane from the tick after it.
    const knocked = last?.events.includes('shieldHit') && motion.velocity.clone().sub(last.velocity);
    const fuel = 100 * plane.fuel;
    const burns = last && fuel < last.fuel;
    const unboosted = cruiseSpeed(handling, pose.distance);
    const cruise = unboosted * (boosting || timers.speed > 0 ? tuning.boostSpeed : 1);
    // A journey burns fuel by distance, and a classic flight by time.
    const burnt = ((journey ? unboosted / tuning.startSpeed : 1) * 100 * TICK_SECONDS) / handling.tankTime;
    this.#ended = phase.name === 'over';
    this.readings.push({
      ...motion,
      seconds: flight.tick * TICK_SECONDS,
      pose: { ...pose },
      impact: crashed ? (last ?? motion).velocity.clone().negate() : knocked || undefined,
      speed: plane.speed,
      fuel,
      multiplier: journey?.gamble?.multiplier ?? 1,
      atRisk: journey?.gamble ? potValue(journey.gamble) : 0,
      events,
      formula: {
        speed: phase.name === 'flying' ? cruise : undefined,
        // It burns as if there were no boost, and starts again at each refuelling.
        fuel: burns ? Math.max(0, last.formula.fuel! - burnt) : fuel,
      },
    });
    if (this.readings.length > KEPT_SECONDS / TICK_SECONDS) this.readings.shift();
  }
}
