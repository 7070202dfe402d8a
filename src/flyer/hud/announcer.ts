import { Award, Flag, type LucideIcon, Trophy } from 'lucide-preact';
import { flightGoalText } from '#flyer/career/goals.ts';
import { type FlightResult, goalsEarned } from '#flyer/career/result.ts';
import type { FlyerAttempt } from '#flyer/play/mode.ts';
import { isRanked } from '#flyer/play/plan.ts';
import { recordsOf } from '#flyer/play/records.ts';
import { FLIGHT_WORLD_NAMES, levelText } from '#flyer/text/flight.ts';
import { i18n, type LazyText } from '#i18n/i18n.ts';
import type { Saves } from '#platform/storage/saves.ts';
import { type Flight, TICK_SECONDS } from '#sim/flyer/index.ts';
import { BannerQueue } from '#ui/banner-queue.ts';

const TICKS_PER_CHECK = 10;

/** Call after each tick, for a banner at each new world and level. */
export function announceProgress(banners: BannerQueue, { events }: Flight): void {
  banners.advance(TICK_SECONDS);
  for (const event of events) {
    if (event.type === 'world')
      banners.push({
        once: event.world,
        icon: Flag,
        text: () => i18n._(FLIGHT_WORLD_NAMES[event.world].headline),
      });
    if (event.type === 'level') banners.push({ icon: Flag, text: () => levelText(event.level) });
  }
}

/** Puts good news on banners during a flight, each piece only once. */
export class Announcer {
  readonly banners = new BannerQueue();
  readonly #saves: Saves;
  readonly #onReward: () => void;

  constructor(saves: Saves, onReward: () => void) {
    this.#saves = saves;
    this.#onReward = onReward;
  }

  /** Call after each tick, with what is saved of the flight. Returns whether it has earned a medal beyond that. */
  watch(attempt: FlyerAttempt, saved?: FlightResult): boolean {
    const { match, plan } = attempt;
    announceProgress(this.banners, match.sim);
    return (
      match.tick % TICKS_PER_CHECK === 0 && isRanked(plan, match.tuned) && this.#checkRewards(attempt, saved)
    );
  }

  #checkRewards(attempt: FlyerAttempt, saved: FlightResult | undefined): boolean {
    const plane = attempt.match.sim.planes[0]!;
    const { score, distance } = saved?.records ?? this.#saves.read(recordsOf(attempt.match.game.mode)).peek();
    const goals = goalsEarned(this.#saves, attempt, saved).filter(({ id }) => !saved?.earned.includes(id));
    for (const goal of goals)
      this.#reward(goal.id, Award, () => i18n._('Done: {goal}', { goal: flightGoalText(goal) }));
    if (score > 0 && plane.score > score) this.#reward('score', Trophy, () => i18n._('New best score'));
    if (distance > 0 && plane.furthest > distance)
      this.#reward('distance', Trophy, () => i18n._('Furthest yet'));
    return goals.length > 0;
  }

  #reward(once: string, icon: LucideIcon, text: LazyText): void {
    this.banners.push({ once, icon, text, tone: 'good', onShow: this.#onReward });
  }
}
