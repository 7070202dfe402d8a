import { CalendarDays, Check, Star } from 'lucide-preact';
import type { VNode } from 'preact';
import { roundKey } from '#golf/play/progress/scoring.ts';
import { type Records, starCount } from '#golf/play/records.ts';
import { type Mode, spanOf } from '#golf/play/round/plan.ts';
import { toPar } from '#golf/play/scores.ts';
import { type Course, coursePar } from '#sim/golf/course/course.ts';
import { HolePicture } from './hole-picture.tsx';

/** Made by scripts/course-pictures.ts. A course without one, such as the daily nine, is sketched. */
const PHOTOGRAPHS = import.meta.glob<string>('../../content/pictures/*.webp', {
  eager: true,
  import: 'default',
});

/** A course in the picker. Only the daily nine has a date. */
export interface Offer {
  readonly id: string;
  readonly course: Course;
  readonly date?: string;
}

interface CardProps {
  readonly offer: Offer;
  readonly mode: Mode;
  readonly records: Records;
  readonly chosen: boolean;
  onClick(): void;
}

function bestOf({ id, date }: Offer, mode: Mode, { rounds, coins }: Records): string | undefined {
  if (mode === 'dash')
    return coins[id] ? `Best ${coins[id]} ${coins[id] === 1 ? 'coin' : 'coins'}` : undefined;
  const best = rounds[roundKey({ courseId: id, date, mode })];
  return best && `Best ${best.strokes} (${toPar(best.strokes - best.par)})`;
}

export function CourseCard({ offer, mode, records, chosen, onClick }: CardProps): VNode {
  const { id, course, date } = offer;
  const world = course.world ?? 'meadow';
  const photograph = PHOTOGRAPHS[`../../content/pictures/${id}.webp`];
  const { start, end } = spanOf(mode, course);
  const holes = course.holes.slice(start, end);
  return (
    <button type="button" class="course-card tile-button" aria-pressed={chosen} onClick={onClick}>
      {photograph ? (
        <span class="hole-picture" data-world={world}>
          <img src={photograph} alt="" draggable={false} />
        </span>
      ) : (
        <HolePicture hole={course.holes.at(-1)!} world={world} />
      )}
      {chosen && (
        <span class="hole-badge">
          <Check size={18} strokeWidth={4} />
        </span>
      )}
      <bdi>{date ? 'Daily nine' : course.name}</bdi>
      <small>{bestOf(offer, mode, records) ?? `${holes.length} holes · Par ${coursePar({ holes })}`}</small>
      <small class="tally">
        {date ? (
          <CalendarDays size={17} />
        ) : (
          <Star size={17} fill="var(--gold)" color="var(--gold-deep)" aria-label="Stars" />
        )}
        {date
          ? new Date(date).toLocaleDateString('en-GB', { day: 'numeric', month: 'long', timeZone: 'UTC' })
          : `${starCount(records, id)} / ${3 * course.holes.length}`}
      </small>
    </button>
  );
}
