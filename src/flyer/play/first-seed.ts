import { JourneyRoute } from '#sim/flyer/journey/route.ts';
import { randomSeed } from './plan.ts';

/** The hours from which the first kilometres are all flown by day. */
const BRIGHT_HOURS = { from: 8, to: 14 };

/** A random seed whose journey starts on a clear day, so that a newcomer does not learn in a storm at night. */
export function brightSeed(): string {
  for (;;) {
    const seed = randomSeed();
    const route = new JourneyRoute(seed, false);
    const hour = route.hourAt(0);
    if (hour >= BRIGHT_HOURS.from && hour <= BRIGHT_HOURS.to && route.weatherAt(0, 1) === 'clear')
      return seed;
  }
}
