import { lerp, roundTo } from '#sim/core/scalar.ts';
import type { HoleState } from '#sim/golf/rules/state.ts';
import { isAlike } from './lie.ts';
import { METER_MILLISECONDS, powerAt, speedAt } from './meter.ts';
import type { Search } from './search.ts';
import type { Shot, Trials } from './trials.ts';

/** The least room that makes a stroke something to learn, and not luck. */
const LEARNABLE = { degrees: 1, milliseconds: 80 } as const;
/** How far out each side is probed, as multiples of a learnable window. */
const PROBES = [0.15, 0.35, 0.6, 1, 1.5, 2.2, 3];
const HALVINGS = 2;
const SOFTER_END = 0.25;

/** A stroke that drops, and how far its aim alone, or its power alone, can vary while it still does. */
export interface Drop extends Shot {
  readonly degrees: number;
  /** Of the power meter's travel. */
  readonly milliseconds: number;
}

/** From 1 up, it is learnable in both ways. */
export function roominess({ degrees, milliseconds }: Omit<Drop, keyof Shot>): number {
  return Math.min(degrees / LEARNABLE.degrees, milliseconds / LEARNABLE.milliseconds);
}

/** The offset, toward `side`, at which the stroke first fails to drop. */
function edge(drops: (offset: number) => boolean, side: number): number {
  const first = PROBES.findIndex((probe) => !drops(side * probe));
  if (first < 0) return side * PROBES.at(-1)!;
  let [inside, outside] = [PROBES[first - 1] ?? 0, PROBES[first]!];
  for (let step = 0; step < HALVINGS; step++) {
    const between = (inside + outside) / 2;
    if (drops(side * between)) inside = between;
    else outside = between;
  }
  return inside === 0 ? 0 : (side * (inside + outside)) / 2;
}

/** The offsets between which a stroke, as `vary` changes it, still drops. */
function span(trials: Trials, from: HoleState, vary: (offset: number) => Shot | undefined): [number, number] {
  const drops = (offset: number): boolean => {
    const shot = vary(offset);
    return shot !== undefined && trials.play(from, shot).holed;
  };
  return [edge(drops, -1), edge(drops, 1)];
}

function turned(shot: Shot, offset: number): Shot {
  return { ...shot, heading: shot.heading + offset * LEARNABLE.degrees };
}

function harder(shot: Shot, offset: number): Shot | undefined {
  const power = powerAt(shot.speed) + (offset * LEARNABLE.milliseconds) / METER_MILLISECONDS;
  return power < 0 || power > 1 ? undefined : { ...shot, speed: speedAt(power) };
}

/** Moves a stroke that drops to where it has most room, and measures that room. */
function measureDrop(trials: Trials, from: HoleState, found: Shot): Drop {
  const confirmed = (wanted: Shot, otherwise: Shot): Shot => {
    const { holed, shot } = trials.play(from, wanted);
    return holed ? shot : otherwise;
  };
  const centred = (shot: Shot): [Shot, number] => {
    const [left, right] = span(trials, from, (offset) => turned(shot, offset));
    return [confirmed(turned(shot, (left + right) / 2), shot), (right - left) * LEARNABLE.degrees];
  };
  const [aimed, first] = centred(found);
  const [softest, hardest] = span(trials, from, (offset) => harder(aimed, offset));
  // A slow ball drops from farther off centre, so the softer end of the window leaves most room to aim.
  const eased = confirmed(harder(aimed, Math.min(lerp(softest, hardest, SOFTER_END), softest + 0.5))!, aimed);
  const [shot, degrees] = eased.speed === aimed.speed ? [aimed, first] : centred(eased);
  return {
    ...(degrees >= first ? shot : aimed),
    degrees: roundTo(Math.max(degrees, first), 100),
    milliseconds: Math.round((hardest - softest) * LEARNABLE.milliseconds),
  };
}

/** The roomiest stroke that drops from the search's start: it looks until one is learnable or `work` is spent. */
export function widestDrop(trials: Trials, search: Search, work: number): Drop | undefined {
  const { state, attempts } = search.start;
  const end = trials.work + work;
  const measured: Shot[] = [];
  let widest: Drop | undefined;
  do {
    const found = attempts.find(
      ({ holed, shot }) =>
        holed && !measured.some((known) => isAlike(known, shot, 1) && known.wait === shot.wait),
    );
    if (!found) {
      search.seekDrop();
      continue;
    }
    const drop = measureDrop(trials, state, found.shot);
    measured.push(found.shot, drop);
    if (!widest || roominess(drop) > roominess(widest)) widest = drop;
  } while (
    !(widest && roominess(widest) >= 1) &&
    (trials.work < end || (!widest && attempts.some(({ holed }) => holed)))
  );
  return widest;
}
