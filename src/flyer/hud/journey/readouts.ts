import { signal } from '@preact/signals';
import { ChevronsUp, Landmark, MountainSnow, TrendingDown, Wind, Zap } from 'lucide-preact';
import { pointsLostBy } from '#flyer/play/journey-log.ts';
import { formatCount } from '#flyer/text/figures.ts';
import { formatNumber } from '#i18n/format.ts';
import { i18n } from '#i18n/i18n.ts';
import { type Flight, type FlightEvent, type Plane, TICK_SECONDS } from '#sim/flyer/index.ts';
import type { RouteFork } from '#sim/flyer/journey/route.ts';
import { isDecaying } from '#sim/flyer/journey/rules/gamble.ts';
import { type Gamble, paidMultiplier, potValue } from '#sim/flyer/journey/state.ts';
import { type ForkSide, forkSideOf } from '#sim/flyer/world/way.ts';
import type { Zone } from '#sim/flyer/world/zones.ts';
import { type BannerContent, BannerQueue, type QueuedBanner } from '#ui/banner-queue.ts';
import { dangerAhead, forkAhead, metresToGate } from './ahead.ts';

const LOSS_NEWS = {
  ring: /*i18n*/ { id: 'Missed a ring: −{points, number}' },
  knock: /*i18n*/ { id: 'Hit something: −{points, number}' },
  fuel: /*i18n*/ { id: 'Out of fuel: −{points, number}' },
  end: /*i18n*/ { id: 'Never banked: −{points, number}' },
};

/** Each is said once in a flight. */
const ZONE_NEWS = {
  slipstream: /*i18n*/ { id: 'Slipstream: free boost' },
  thermal: /*i18n*/ { id: 'Thermal: lift and fuel' },
  waterfall: /*i18n*/ { id: 'Waterfall: pull up' },
};

/** The distance to a gate counts down in steps of so many metres, which can be read at speed. */
const GATE_STEP = 10;

export function formatMultiplier(multiplier: number): string {
  return `×${formatNumber(multiplier, 1)}`;
}

function lossNews(cause: keyof typeof LOSS_NEWS, points: number): QueuedBanner | undefined {
  if (points === 0) return undefined;
  return { icon: TrendingDown, tone: 'bad', text: () => i18n._(LOSS_NEWS[cause].id, { points }) };
}

function newsOf(event: FlightEvent, { phase }: Plane, gamble: Gamble): QueuedBanner | undefined {
  switch (event.type) {
    case 'bank':
      return {
        icon: Landmark,
        tone: 'good',
        text: () => i18n._('Banked {points}', { points: formatCount(event.points) }),
        detail: () =>
          event.multiplier > 1 && `${formatCount(event.pot)} ${formatMultiplier(event.multiplier)}`,
      };
    case 'gatePassed':
      return {
        icon: ChevronsUp,
        tone: 'great',
        text: () =>
          i18n._('Gate skipped: now {multiplier}', { multiplier: formatMultiplier(event.multiplier) }),
      };
    case 'multiplierLost':
      return lossNews(event.cause, pointsLostBy(event, gamble));
    case 'potLost':
      return lossNews(phase.name === 'over' ? 'end' : 'fuel', event.points);
    case 'zone': {
      const { kind } = event.zone;
      if (kind === 'lightning' || kind === 'avalanche') return undefined;
      return { once: kind, icon: Wind, text: () => i18n._(ZONE_NEWS[kind]) };
    }
    default:
      return undefined;
  }
}

function dangerAlert({ kind }: Zone): BannerContent {
  return kind === 'lightning'
    ? { icon: Zap, tone: 'warning', text: i18n._('Lightning ahead') }
    : { icon: MountainSnow, tone: 'warning', text: i18n._('Avalanche! Climb or boost') };
}

/** What a journey adds to one plane's readouts. */
export class JourneyReadouts {
  /** What a gate would pay now. A calm flight has none. */
  readonly atRisk = signal<number | undefined>(undefined);
  readonly multiplier = signal(1);
  readonly trend = signal<'rising' | 'steady' | 'falling'>('steady');
  readonly toGate = signal(0);
  readonly fork = signal<RouteFork | undefined>(undefined);
  /** The way that the plane would take if the fork were here. */
  readonly side = signal<ForkSide>(1);
  /** What was just banked or lost. The latest news takes the place of the last. */
  readonly news = new BannerQueue();

  /** Call once a frame. Gives the alert for a danger ahead, if there is one. */
  read(flight: Flight, plane: Plane): BannerContent | undefined {
    const { gamble } = plane.journey!;
    const over = plane.phase.name === 'over';
    this.fork.value = over ? undefined : forkAhead(flight, plane);
    this.side.value = forkSideOf(plane.pose.offset);
    this.atRisk.value = gamble && !over ? potValue(gamble) : undefined;
    if (!gamble) return undefined;
    this.multiplier.value = paidMultiplier(gamble);
    this.trend.value =
      gamble.idle === 0 && gamble.multiplier > 1 ? 'rising' : isDecaying(gamble) ? 'falling' : 'steady';
    this.toGate.value = Math.ceil(metresToGate(flight, plane) / GATE_STEP) * GATE_STEP;
    const danger = dangerAhead(flight, plane);
    return danger && dangerAlert(danger);
  }

  /** Call after each tick. */
  hear({ events }: Flight, plane: Plane): void {
    const { gamble } = plane.journey!;
    this.news.advance(TICK_SECONDS);
    for (const event of events) {
      const news = gamble && event.player === plane.player && newsOf(event, plane, gamble);
      if (news) this.news.replace(news);
    }
  }
}
