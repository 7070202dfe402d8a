import { CalendarDays, Check, Star } from 'lucide-preact';
import type { VNode } from 'preact';
import { hiddenBallTally } from '#golf/play/progress/hidden-balls.ts';
import { roundKey } from '#golf/play/progress/scoring.ts';
import { type GolfRecords, starCount } from '#golf/play/records.ts';
import { type GolfMode, spanOf } from '#golf/play/round/plan.ts';
import { toPar } from '#golf/play/scores.ts';
import { GOLF_MODE_NAMES } from '#golf/text/modes.ts';
import { builtInCourseName } from '#golf/text/names.ts';
import { formatDay } from '#i18n/format.ts';
import { i18n } from '#i18n/i18n.ts';
import { type CourseWorld, coursePar, type Hole } from '#sim/golf/course/course.ts';
import { GOLF_WORLDS } from '#worlds/golf-worlds.ts';
import { HolePicture } from './hole-picture.tsx';

/** Made by scripts/course-pictures.ts. A daily nine that cannot be sketched borrows its world's. */
const PHOTOGRAPHS = import.meta.glob<string>('../../content/pictures/*.webp', {
  eager: true,
  import: 'default',
});

/** A course in the picker. Only the daily nine has a date. */
export interface CourseChoice {
  readonly id: string;
  /** A built-in course's tiles are downloaded only when it is played. */
  readonly course: { readonly world?: CourseWorld; readonly holes: readonly Pick<Hole, 'par'>[] };
  readonly date?: string;
  /** The first hole of a course that is not built in. */
  readonly opening?: Hole;
  /** Stands for a course that has no photograph. */
  readonly sketched?: Hole;
}

interface CardProps {
  readonly choice: CourseChoice;
  readonly mode: GolfMode;
  readonly records: GolfRecords;
  readonly chosen: boolean;
  onClick(): void;
}

export function dailyDateLabel(date: string): string {
  return formatDay(date, { day: 'numeric', month: 'long' });
}

/** The best in the chosen mode. The picker opens on the whole round, so that also shows the best of each nine. */
export function bestLabels(
  { id, date }: Pick<CourseChoice, 'id' | 'date'>,
  mode: GolfMode,
  { rounds, coins }: GolfRecords,
): string[] {
  if (mode === 'dash')
    return coins[id]
      ? [i18n._('Best {coins, plural, one {# coin} other {# coins}}', { coins: coins[id] })]
      : [];
  const shown: GolfMode[] = mode === 'round' && !date ? ['round', 'front', 'back'] : [mode];
  return shown.flatMap((each) => {
    const best = rounds[roundKey({ courseId: id, date, mode: each })];
    if (!best) return [];
    const { strokes } = best;
    const [margin, nine] = [toPar(strokes - best.par), i18n._(GOLF_MODE_NAMES[each])];
    return each === mode
      ? i18n._('Best {strokes, number} ({toPar})', { strokes, toPar: margin })
      : i18n._('{nine}: best {strokes, number} ({toPar})', { nine, strokes, toPar: margin });
  });
}

export function CourseCard({ choice, mode, records, chosen, onClick }: CardProps): VNode {
  const { id, course, date, sketched } = choice;
  const world = course.world ?? 'meadow';
  const photograph = PHOTOGRAPHS[`../../content/pictures/${date ? world : id}.webp`];
  const { start, end } = spanOf(mode, course);
  const holes = course.holes.slice(start, end);
  const summary = i18n._('{holes, plural, one {# hole} other {# holes}} · Par {par, number}', {
    holes: holes.length,
    par: coursePar({ holes }),
  });
  const bests = bestLabels(choice, mode, records);
  const balls = !date && GOLF_WORLDS[world].place && hiddenBallTally(records, id);
  return (
    <button type="button" class="course-card tile-button" aria-pressed={chosen} onClick={onClick}>
      {sketched ? (
        <HolePicture hole={sketched} world={world} />
      ) : (
        <span class="hole-picture" data-world={world}>
          {photograph && <img src={photograph} alt="" draggable={false} />}
        </span>
      )}
      {chosen && (
        <span class="hole-badge">
          <Check size={18} strokeWidth={4} />
        </span>
      )}
      <bdi>
        {date
          ? i18n._({ id: 'Daily nine', comment: 'Nine holes that are new each day.' })
          : builtInCourseName(id)}
      </bdi>
      <small class="course-bests">
        {bests.length > 0 ? bests.map((best) => <span key={best}>{best} </span>) : summary}
      </small>
      <small class="course-progress">
        {date ? (
          <CalendarDays size={17} />
        ) : (
          <Star size={17} fill="var(--gold)" color="var(--gold-deep)" aria-label={i18n._('Stars')} />
        )}
        {date
          ? dailyDateLabel(date)
          : i18n._('{won, number}/{total, number}', {
              won: starCount(records, id),
              total: 3 * course.holes.length,
            })}
        {balls && (
          <span class="course-balls">
            <span class="hidden-ball" role="img" aria-label={i18n._('Hidden balls')} />
            {i18n._('{won, number}/{total, number}', { won: balls.found, total: balls.total })}
          </span>
        )}
      </small>
    </button>
  );
}
