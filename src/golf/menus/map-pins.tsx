import type { VNode } from 'preact';
import { COURSE_SUMMARIES } from '#content/catalogue.ts';
import type { GolfRecords } from '#golf/play/records.ts';
import { formatNumber } from '#i18n/format.ts';
import { i18n } from '#i18n/i18n.ts';
import type { MapPins } from './scene.ts';

interface MapPinsProps {
  readonly pins: MapPins;
  readonly records: GolfRecords;
  onChoose(hole: number): void;
}

/** A number over each tee of the map. They are a short cut for a pointer: keys reach the same holes by Practice. */
export function TeePins({ pins: { courseId, tees }, records, onChoose }: MapPinsProps): VNode {
  const { holes } = COURSE_SUMMARIES.find(({ id }) => id === courseId)!;
  return (
    <div class="layer">
      {tees.map(([x, y], index) => {
        const label = i18n._('Practise hole {hole, number}', { hole: index + 1 });
        return (
          <button
            key={index}
            type="button"
            class="map-pin"
            tabIndex={-1}
            aria-label={label}
            title={label}
            style={{ left: `${100 * x}%`, top: `${100 * y}%` }}
            onClick={() => onChoose(index)}
          >
            {formatNumber(index + 1)}
            {records.hiddenBalls.includes(`${courseId}/${holes[index]!.id}`) && <span class="hidden-ball" />}
          </button>
        );
      })}
    </div>
  );
}
