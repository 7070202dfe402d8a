import { signal } from '@preact/signals';
import { formatCount, formatDistance, formatLevel } from '#flyer/play/figures.ts';
import type { Run } from '#flyer/play/run.ts';
import { endingText, warningText } from '#flyer/text/flight.ts';
import {
  type Flight,
  LOW_FUEL,
  levelAt,
  MOST_MULTIPLIER,
  type Plane,
  streakMultiplier,
  TICKS_A_SECOND,
  warningsAhead,
} from '#sim/flyer/index.ts';

export type Power = 'shield' | 'magnet' | 'double' | 'speed';

/** The one thing that most needs the pilot's eye. */
export interface Alert {
  readonly kind: 'fuel' | 'hazard' | 'gust' | 'out';
  readonly text: string;
}

function alertFor(flight: Flight, plane: Plane): Alert | undefined {
  const { phase } = plane;
  if (phase.name === 'over')
    return flight.finished ? undefined : { kind: 'out', text: endingText(phase.ending) };
  if (phase.name === 'gliding') return { kind: 'fuel', text: 'Empty! Glide to a ring' };
  const [nearest] = warningsAhead(flight, plane).sort((a, b) => a.distance - b.distance);
  if (nearest) return { kind: nearest.hazard === 'gust' ? 'gust' : 'hazard', text: warningText(nearest) };
  return plane.fuel < LOW_FUEL ? { kind: 'fuel', text: 'Low fuel: take a ring' } : undefined;
}

/** Rounded up, so that what is nearly gone still shows. */
export function percent(share: number): number {
  return Math.min(100, Math.ceil(share * 100));
}

/** One plane's figures as the HUD shows them. Each is a signal of its own, so a frame redraws only what changed. */
export class Gauges {
  readonly score = signal('');
  readonly distance = signal('');
  readonly level = signal('');
  readonly streak = signal(0);
  readonly multiplier = signal(1);
  readonly lead = signal<number | undefined>(undefined);
  readonly alert = signal<Alert | undefined>(undefined);
  /** The rest are percentages. */
  readonly fuel = signal(100);
  readonly towardMultiplier = signal(0);
  readonly rollCharge = signal(100);
  readonly powers = { shield: signal(0), magnet: signal(0), double: signal(0), speed: signal(0) };

  read({ flight, lead }: Pick<Run, 'flight' | 'lead'>, plane: Plane): void {
    const { tuning } = flight;
    const { timers, streak } = plane;
    const left = (ticks: number, seconds: number): number => percent(ticks / TICKS_A_SECOND / seconds);
    const multiplier = streakMultiplier(streak, tuning);
    this.score.value = formatCount(plane.score);
    this.distance.value = formatDistance(plane.furthest);
    this.level.value = formatLevel(levelAt(plane.furthest));
    this.lead.value = lead;
    this.streak.value = streak;
    this.multiplier.value = multiplier;
    this.fuel.value = percent(plane.fuel);
    this.towardMultiplier.value =
      multiplier === MOST_MULTIPLIER ? 100 : percent((streak / tuning.streakStep) % 1);
    this.rollCharge.value = 100 - left(timers.cooldown, tuning.rollTime + tuning.rollCooldown);
    this.powers.shield.value = plane.shield ? 100 : 0;
    this.powers.magnet.value = left(timers.magnet, tuning.powerTime);
    this.powers.double.value = left(timers.double, tuning.powerTime);
    this.powers.speed.value = left(timers.speed, tuning.surgeTime);
    const alert = alertFor(flight, plane);
    if (alert?.text !== this.alert.peek()?.text) this.alert.value = alert;
  }
}
