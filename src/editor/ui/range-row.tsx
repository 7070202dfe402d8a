import type { ComponentChildren, VNode } from 'preact';
import { useRef } from 'preact/hooks';
import type { Hole } from '#sim/golf/course/course.ts';
import type { EditRefusal, HoleEdit } from '#sim/golf/edit/tiles.ts';
import type { PanelProps } from './parts.tsx';

interface RangeRowProps extends PanelProps {
  readonly label: string;
  readonly about?: string;
  /** Without it there is no slider. */
  readonly range?: readonly [min: number, max: number, step: number];
  readonly value: number;
  /** What shows the value. */
  readonly children: ComponentChildren;
  edit(to: number): HoleEdit | EditRefusal;
}

/**
 * A whole drag of its slider is one step to undo. Each value is applied to the hole as it was at the start, so that
 * floor which a longer piece covered comes back when it shrinks, and rounding does not add up.
 */
export function RangeRow({
  editor: { tools, doc },
  label,
  about = label,
  range,
  value,
  edit,
  children,
}: RangeRowProps): VNode {
  const slide = useRef<{ edit: RangeRowProps['edit']; reached?: Hole } | undefined>(undefined);
  const set = (to: number): void => {
    if (slide.current?.reached !== doc.hole) slide.current = { edit };
    tools.apply(slide.current.edit(to), slide.current);
    slide.current.reached = doc.hole;
  };
  const [min, max, step] = range ?? [0, 1, 1];
  return (
    <div class="ed-range" title={about}>
      <span aria-hidden="true">{label}</span>
      {range && (
        <input
          class="slider"
          type="range"
          aria-label={about}
          min={min}
          max={max}
          step={step}
          value={value}
          style={{ '--filled': `${(100 * (value - min)) / (max - min)}%` }}
          onInput={({ currentTarget }) => set(currentTarget.valueAsNumber)}
          onChange={() => {
            slide.current = undefined;
          }}
        />
      )}
      {children}
    </div>
  );
}
