import { RECORDS, type Records } from '#flyer/play/records.ts';
import type { Run } from '#flyer/play/run.ts';
import type { Saves } from '#platform/storage/saves.ts';
import { CAREER } from './career.ts';
import { bestOnSeed, offerGhost } from './ghosts.ts';
import { deedsOf, type Goal, goalsMet, presentMissions } from './goals.ts';

export interface Progress {
  readonly goal: Goal;
  readonly reached: number;
}

/** What a run came to, beside its own figures. */
export interface Debrief {
  /** As they stood before it. */
  readonly records: Records;
  readonly seedBest: Records | undefined;
  /** Its three missions, and any achievement that it earned. */
  readonly progress: readonly Progress[];
  readonly medalsBefore: number;
  readonly medalsNow: number;
}

/** Banks a run's records, medals and ghost. A run that is not ranked changes nothing. */
export function debrief(saves: Saves, run: Run): Debrief {
  const { plan } = run;
  const plane = run.flight.planes[0]!;
  const seedBest = bestOnSeed(saves, plan.seed);
  let records = saves.read(RECORDS).peek();
  let medalsBefore = saves.read(CAREER).peek().medals.length;
  let progress: Progress[] = [];
  if (run.ranked) {
    // Each change starts from what is stored now, which another tab may have bettered.
    saves.update(RECORDS, (old) => {
      records = old;
      return { score: Math.max(old.score, plane.score), distance: Math.max(old.distance, plane.furthest) };
    });
    saves.update(CAREER, (career) => {
      const deeds = deedsOf(career, plan, plane);
      const met = goalsMet(career, deeds);
      const shown = new Set([...presentMissions(career), ...met]);
      progress = [...shown].map((goal) => ({ goal, reached: goal.measure(deeds.flight, deeds.totals) }));
      medalsBefore = career.medals.length;
      return {
        ...career,
        totals: deeds.totals,
        lastDaily: plan.mode === 'daily' ? plan.seed : career.lastDaily,
        medals: [...career.medals, ...met.map(({ id }) => id)],
      };
    });
    offerGhost(saves, run);
  }
  return { records, seedBest, progress, medalsBefore, medalsNow: saves.read(CAREER).peek().medals.length };
}
