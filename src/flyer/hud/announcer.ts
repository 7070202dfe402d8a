import { Award, Flag, type LucideIcon, Trophy } from 'lucide-preact';
import { CAREER } from '#flyer/career/career.ts';
import { flightGoalText, goalStats, goalsMet } from '#flyer/career/goals.ts';
import type { FlyerAttempt } from '#flyer/play/mode.ts';
import { isRanked } from '#flyer/play/plan.ts';
import { FLYER_RECORDS } from '#flyer/play/records.ts';
import { FLIGHT_WORLD_NAMES, levelText } from '#flyer/text/flight.ts';
import { i18n } from '#i18n/i18n.ts';
import type { Saves } from '#platform/storage/saves.ts';
import { TICK_SECONDS } from '#sim/flyer/index.ts';
import { BannerQueue } from '#ui/banner-queue.ts';

const TICKS_PER_CHECK = 10;

/** Puts good news on banners during a flight, each piece only once. */
export class Announcer {
  readonly banners = new BannerQueue();
  readonly #saves: Saves;
  readonly #onReward: () => void;

  constructor(saves: Saves, onReward: () => void) {
    this.#saves = saves;
    this.#onReward = onReward;
  }

  /** Call after each tick. */
  watch(attempt: FlyerAttempt): void {
    const { match, plan } = attempt;
    this.banners.advance(TICK_SECONDS);
    for (const event of match.sim.events) {
      if (event.type === 'world')
        this.banners.push({
          once: event.world,
          icon: Flag,
          text: i18n._(FLIGHT_WORLD_NAMES[event.world].headline),
        });
      if (event.type === 'level') this.banners.push({ icon: Flag, text: levelText(event.level) });
    }
    if (match.tick % TICKS_PER_CHECK === 0 && isRanked(plan, match.tuned)) this.#checkRewards(attempt);
  }

  #checkRewards({ match, plan }: FlyerAttempt): void {
    const plane = match.sim.planes[0]!;
    const career = this.#saves.read(CAREER).peek();
    const { score, distance } = this.#saves.read(FLYER_RECORDS).peek();
    for (const goal of goalsMet(career, goalStats(career, plan, plane)))
      this.#reward(goal.id, Award, i18n._('Done: {goal}', { goal: flightGoalText(goal) }));
    if (score > 0 && plane.score > score) this.#reward('score', Trophy, i18n._('New best score'));
    if (distance > 0 && plane.furthest > distance) this.#reward('distance', Trophy, i18n._('Furthest yet'));
  }

  #reward(once: string, icon: LucideIcon, text: string): void {
    this.banners.push({ once, icon, text, tone: 'good', onShow: this.#onReward });
  }
}
