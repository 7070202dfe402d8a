// Measures how far a holing stroke's aim and power can stray before it misses, and looks for the most forgiving.
import { lerp, roundTo } from '#sim/core/scalar.ts';
import type { HoleState } from '#sim/golf/rules/state.ts';
import { areSimilarShots } from './lie.ts';
import { METER_MILLISECONDS, powerAt, speedAt } from './meter.ts';
import type { LieSearch } from './search.ts';
import type { GolfShot, ShotSimulator } from './shot-simulator.ts';

/** A stroke with at least this much tolerance can be learned, and is not mere luck. */
const LEARNABLE = { degrees: 1, milliseconds: 80 } as const;
/** How far out each side is probed, as multiples of a learnable window. */
const PROBES = [0.15, 0.35, 0.6, 1, 1.5, 2.2, 3];
const BISECTIONS = 2;
const SOFTER_END = 0.25;

/** A stroke that drops, and how far its aim alone, or its power alone, can vary while it still does. */
export interface HolingShot extends GolfShot {
  readonly degrees: number;
  /** Of the power meter's travel. */
  readonly milliseconds: number;
}

/** The smaller of the two tolerances, as a multiple of what is learnable. */
export function shotTolerance({ degrees, milliseconds }: Omit<HolingShot, keyof GolfShot>): number {
  return Math.min(degrees / LEARNABLE.degrees, milliseconds / LEARNABLE.milliseconds);
}

/** The offset, toward `side`, at which the stroke first fails to drop. */
function edge(drops: (offset: number) => boolean, side: number): number {
  const first = PROBES.findIndex((probe) => !drops(side * probe));
  if (first < 0) return side * PROBES.at(-1)!;
  let [inside, outside] = [PROBES[first - 1] ?? 0, PROBES[first]!];
  for (let step = 0; step < BISECTIONS; step++) {
    const between = (inside + outside) / 2;
    if (drops(side * between)) inside = between;
    else outside = between;
  }
  return inside === 0 ? 0 : (side * (inside + outside)) / 2;
}

/** The offsets between which a stroke, as `vary` changes it, still drops. */
function span(
  simulator: ShotSimulator,
  from: HoleState,
  vary: (offset: number) => GolfShot | undefined,
): [number, number] {
  const drops = (offset: number): boolean => {
    const shot = vary(offset);
    return shot !== undefined && simulator.play(from, shot).holed;
  };
  return [edge(drops, -1), edge(drops, 1)];
}

function turned(shot: GolfShot, offset: number): GolfShot {
  return { ...shot, heading: shot.heading + offset * LEARNABLE.degrees };
}

function harder(shot: GolfShot, offset: number): GolfShot | undefined {
  const power = powerAt(shot.speed) + (offset * LEARNABLE.milliseconds) / METER_MILLISECONDS;
  return power < 0 || power > 1 ? undefined : { ...shot, speed: speedAt(power) };
}

/** Centres a holing stroke in its window, and measures the window. */
function measureTolerance(simulator: ShotSimulator, from: HoleState, found: GolfShot): HolingShot {
  const confirmed = (wanted: GolfShot, otherwise: GolfShot): GolfShot => {
    const { holed, shot } = simulator.play(from, wanted);
    return holed ? shot : otherwise;
  };
  const centred = (shot: GolfShot): [GolfShot, number] => {
    const [left, right] = span(simulator, from, (offset) => turned(shot, offset));
    return [confirmed(turned(shot, (left + right) / 2), shot), (right - left) * LEARNABLE.degrees];
  };
  const [aimed, first] = centred(found);
  const [softest, hardest] = span(simulator, from, (offset) => harder(aimed, offset));
  // A slow ball drops from farther off centre, so the softer end of the window leaves most room to aim.
  const eased = confirmed(harder(aimed, Math.min(lerp(softest, hardest, SOFTER_END), softest + 0.5))!, aimed);
  const [shot, degrees] = eased.speed === aimed.speed ? [aimed, first] : centred(eased);
  return {
    ...(degrees >= first ? shot : aimed),
    degrees: roundTo(Math.max(degrees, first), 100),
    milliseconds: Math.round((hardest - softest) * LEARNABLE.milliseconds),
  };
}

/** The most forgiving stroke that holes from the search's start. It stops at a learnable one or after `work`. */
export function mostTolerantShot(
  simulator: ShotSimulator,
  search: LieSearch,
  work: number,
): HolingShot | undefined {
  const { state, attempts } = search.start;
  const end = simulator.work + work;
  const measured: GolfShot[] = [];
  let widest: HolingShot | undefined;
  do {
    const found = attempts.find(
      ({ holed, shot }) =>
        holed && !measured.some((known) => areSimilarShots(known, shot, 1) && known.wait === shot.wait),
    );
    if (!found) {
      search.seekHolingShot();
      continue;
    }
    const drop = measureTolerance(simulator, state, found.shot);
    measured.push(found.shot, drop);
    if (!widest || shotTolerance(drop) > shotTolerance(widest)) widest = drop;
  } while (
    !(widest && shotTolerance(widest) >= 1) &&
    (simulator.work < end || (!widest && attempts.some(({ holed }) => holed)))
  );
  return widest;
}
