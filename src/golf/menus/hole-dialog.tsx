import type { VNode } from 'preact';
import { Stars } from '#golf/play/hud/ball-chip.tsx';
import { holeKey } from '#golf/play/progress/scoring.ts';
import { RECORDS } from '#golf/play/records.ts';
import { starsFor } from '#golf/play/scores.ts';
import { Button } from '#ui/button.tsx';
import { Dialog } from '#ui/dialog.tsx';
import type { Offer } from './course-card.tsx';
import { HolePicture } from './hole-picture.tsx';
import type { MenuProps } from './party-dialog.tsx';

/** Every hole of a course, to practise on. */
export function HoleDialog({
  saves,
  offer: { id, course },
  onChoose,
  onClose,
}: MenuProps & { readonly offer: Offer; onChoose(hole: number): void }): VNode {
  const { holes } = saves.read(RECORDS).value;
  return (
    <Dialog title="Practise a hole" width={1040} onClose={onClose}>
      <div class="hole-grid">
        {course.holes.map((hole, index) => {
          const best = holes[holeKey(id, hole)];
          return (
            <button key={index} type="button" class="tile-button" onClick={() => onChoose(index)}>
              <HolePicture hole={hole} world={course.world ?? 'meadow'} />
              <span class="hole-badge">{index + 1}</span>
              <bdi>{hole.name}</bdi>
              <small>
                Par {hole.par} <Stars count={best ? starsFor(best.strokes, best.par) : 0} />
              </small>
            </button>
          );
        })}
      </div>
      <Button onClick={onClose}>Back</Button>
    </Dialog>
  );
}
