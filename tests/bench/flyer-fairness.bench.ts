import { SKILLS } from '#sim/flyer/index.ts';
import { median, ringClearance, run, seeds, shareOfRings } from '../sim/flyer/sweep.ts';
import type { Bench } from './bench.ts';

export default function flyerFairness({ full, report }: Bench) {
  const sample = seeds(full ? 1000 : 100);
  const finishes = (name, list, skill, goal, share) => {
    // A run that spent a shield hit something, and does not count for the pilot that should hit nothing.
    const passed = (result) => result.outcome === 'finished' && (share < 1 || result.tally.knocks === 0);
    const count = list.filter((seed) => passed(run(seed, skill, goal))).length;
    const title = `${name} finishes ${goal / 1000} km, of ${list.length} seeds`;
    report(title, count, 'seeds', { atLeast: share * list.length });
  };
  finishes('autopilot', sample, SKILLS.ace, 10_000, 1);
  finishes('autopilot', seeds(full ? 20 : 2), SKILLS.ace, 100_000, 1);
  finishes('250 ms late and noisy, it', sample, SKILLS.steady, 2000, 0.9);

  const longest = Math.max(...sample.map((seed) => run(seed, null).seconds));
  report('longest life of an idle pilot', longest, 's', { atMost: 25 });

  const first = sample.map((seed) => run(seed, SKILLS.novice, 20_000));
  report('novice: rings taken', 100 * shareOfRings(first), '%', { atLeast: 45, atMost: 55 });
  report('novice: median time', median(first.map(({ seconds }) => seconds)), 's', {
    atLeast: 45,
    atMost: 90,
  });
  const distance = median(first.map((result) => result.distance));
  report('novice: median distance', distance, 'm', { atLeast: 1400, atMost: 3000 });

  const least = Math.min(...sample.map((seed) => ringClearance(seed, 0, 50)));
  report('least gap from a swinging ring to ground or solid, over 10 km', least, 'm', { atLeast: 0.01 });
}
