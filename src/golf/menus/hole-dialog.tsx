import type { VNode } from 'preact';
import { Stars } from '#golf/play/hud/ball-chip.tsx';
import { holeKey } from '#golf/play/progress/scoring.ts';
import { GOLF_RECORDS } from '#golf/play/records.ts';
import { starsFor } from '#golf/play/scores.ts';
import { holeName } from '#golf/text/names.ts';
import { formatNumber } from '#i18n/format.ts';
import { i18n } from '#i18n/i18n.ts';
import { Button } from '#ui/button.tsx';
import { Dialog } from '#ui/dialog.tsx';
import type { CourseChoice } from './course-card.tsx';
import { HolePicture } from './hole-picture.tsx';
import type { PickerDialogProps } from './party-dialog.tsx';
import { useBuiltInCourse } from './use-course.ts';

/** Every hole of a course, to practise on. */
export function HoleDialog({
  saves,
  choice: { id },
  onChoose,
  onClose,
}: PickerDialogProps & { readonly choice: CourseChoice; onChoose(hole: number): void }): VNode | null {
  const { holes } = saves.read(GOLF_RECORDS).value;
  const course = useBuiltInCourse(id);
  if (!course) return null;
  return (
    <Dialog title={i18n._('Practise a hole')} width={1040} onClose={onClose}>
      <div class="hole-grid dialog-scroll">
        {course.holes.map((hole, index) => {
          const best = holes[holeKey(id, hole)];
          return (
            <button key={index} type="button" class="tile-button" onClick={() => onChoose(index)}>
              <HolePicture hole={hole} world={course.world ?? 'meadow'} />
              <span class="hole-badge">{formatNumber(index + 1)}</span>
              <bdi>{holeName(hole, course)}</bdi>
              <small>
                {i18n._('Par {par, number}', { par: hole.par })}{' '}
                <Stars count={best ? starsFor(best.strokes, best.par) : 0} />
              </small>
            </button>
          );
        })}
      </div>
      <Button onClick={onClose}>{i18n._('Back')}</Button>
    </Dialog>
  );
}
