import { signal } from '@preact/signals';
import { Fuel, TriangleAlert, Wind, X } from 'lucide-preact';
import type { JourneyReadouts } from '#flyer/hud/journey/readouts.ts';
import { journeyHudOf } from '#flyer/play/load-course.ts';
import { formatCount, formatDistance } from '#flyer/text/figures.ts';
import { endingText, FLIGHT_WORLD_NAMES, levelText, warningText } from '#flyer/text/flight.ts';
import { i18n } from '#i18n/i18n.ts';
import {
  FLIGHT_TICKS_PER_SECOND,
  type Flight,
  LOW_FUEL,
  levelAt,
  MAX_MULTIPLIER,
  type Plane,
  streakMultiplier,
  warningsAhead,
} from '#sim/flyer/index.ts';
import { isCalm } from '#sim/flyer/journey/state.ts';
import type { BannerContent } from '#ui/banner-queue.ts';

/** The one thing that most needs the pilot's eye. */
function alertFor(flight: Flight, plane: Plane, danger?: BannerContent): BannerContent | undefined {
  const { phase } = plane;
  if (phase.name === 'over') return flight.finished ? undefined : { icon: X, text: endingText(phase.ending) };
  if (phase.name === 'gliding') return { icon: Fuel, tone: 'bad', text: i18n._('Empty! Glide to a ring') };
  if (danger || isCalm(plane)) return danger;
  const [nearest] = warningsAhead(flight, plane).sort((a, b) => a.distance - b.distance);
  if (nearest)
    return {
      icon: nearest.hazard === 'gust' ? Wind : TriangleAlert,
      tone: 'warning',
      text: warningText(nearest),
    };
  return plane.fuel < LOW_FUEL
    ? { icon: Fuel, tone: 'bad', text: i18n._('Low fuel: take a ring') }
    : undefined;
}

/** Rounded up, so that what is nearly gone still shows. */
export function wholePercent(share: number): number {
  return Math.min(100, Math.ceil(share * 100));
}

/** One plane's figures as the HUD shows them. Each is a signal of its own, so a frame redraws only what changed. */
export class FlightReadouts {
  /** Empty in a flight that has none. */
  readonly score = signal('');
  readonly distance = signal('');
  /** The level, or on a journey the world. */
  readonly place = signal('');
  readonly streak = signal(0);
  readonly multiplier = signal(1);
  /** Points ahead of the ghost at this moment, or of its last score once it is down. */
  readonly lead = signal<number | undefined>(undefined);
  readonly alert = signal<BannerContent | undefined>(undefined);
  /** The rest are percentages. */
  readonly fuel = signal(100);
  readonly towardMultiplier = signal(0);
  readonly rollCharge = signal(100);
  readonly powers = { shield: signal(0), magnet: signal(0), double: signal(0), speed: signal(0) };

  readonly journey = signal<JourneyReadouts | undefined>(undefined);

  /** Call when a flight comes on view. */
  begin(flight: Flight): void {
    const hud = journeyHudOf(flight);
    this.journey.value = hud && new hud.JourneyReadouts();
  }

  read(flight: Flight, plane: Plane, ghostScore?: number): void {
    const { tuning } = flight;
    const { timers, journey } = plane;
    // A journey has the gamble in place of the streak's multiplier.
    const streak = journey ? 0 : plane.streak;
    const left = (ticks: number, seconds: number): number =>
      wholePercent(ticks / FLIGHT_TICKS_PER_SECOND / seconds);
    const multiplier = streakMultiplier(streak, tuning);
    this.score.value = isCalm(plane) ? '' : formatCount(plane.score);
    this.distance.value = formatDistance(plane.furthest);
    this.place.value = journey
      ? i18n._(FLIGHT_WORLD_NAMES[journey.world].label)
      : levelText(levelAt(plane.furthest));
    this.lead.value = ghostScore === undefined || isCalm(plane) ? undefined : flight.score - ghostScore;
    this.streak.value = streak;
    this.multiplier.value = multiplier;
    this.fuel.value = wholePercent(plane.fuel);
    this.towardMultiplier.value =
      multiplier === MAX_MULTIPLIER ? 100 : wholePercent((streak / tuning.streakStep) % 1);
    this.rollCharge.value = 100 - left(timers.cooldown, tuning.rollTime + tuning.rollCooldown);
    this.powers.shield.value = plane.shield ? 100 : 0;
    this.powers.magnet.value = left(timers.magnet, tuning.powerTime);
    this.powers.double.value = left(timers.double, tuning.powerTime);
    this.powers.speed.value = left(timers.speed, tuning.surgeTime);
    const alert = alertFor(flight, plane, this.journey.peek()?.read(flight, plane));
    if (alert?.text !== this.alert.peek()?.text) this.alert.value = alert;
  }
}
