import { type LucideIcon, Minus, Plus } from 'lucide-preact';
import type { ComponentChildren, VNode } from 'preact';
import type { EditorAction } from '#editor/controls/bindings.ts';
import type { Editor } from '#editor/editor.ts';
import { PICTURE_SIZE } from '#editor/view/pictures.ts';
import { HolePicture } from '#golf/menus/hole-picture.tsx';
import type { Actions } from '#platform/input/actions.ts';
import type { Hole, World } from '#sim/golf/course/course.ts';
import type { TileName } from '#sim/golf/course/tiles/table.ts';
import { useLatePicture } from '#ui/late-picture.ts';

export interface PanelProps {
  readonly editor: Editor;
}

export interface KeyedPanelProps extends PanelProps {
  readonly actions: Actions<EditorAction>;
}

interface KnobProps {
  readonly icon: LucideIcon;
  readonly label: string;
  /** Its key, for the tooltip. */
  readonly shortcut?: string;
  readonly pressed?: boolean;
  readonly disabled?: boolean;
  onClick(): void;
}

/** An icon over its word. */
export function Knob({ icon: Icon, label, shortcut, pressed, disabled, onClick }: KnobProps): VNode {
  const title = shortcut ? `${label} (${shortcut})` : label;
  return (
    <button
      type="button"
      class="ed-knob"
      aria-label={label}
      title={title}
      aria-pressed={pressed}
      disabled={disabled}
      onClick={onClick}
    >
      <Icon size={22} />
      <small>{label}</small>
    </button>
  );
}

export function PiecePicture({ editor, kind }: PanelProps & { readonly kind: TileName }): VNode {
  const canvas = useLatePicture(
    (pen) => pen.putImageData(new ImageData(editor.picture(kind), PICTURE_SIZE), 0, 0),
    [kind],
  );
  return <canvas ref={canvas} class="ed-picture" width={PICTURE_SIZE} height={PICTURE_SIZE} />;
}

interface HoleCardProps {
  readonly hole: Hole;
  readonly world: World | undefined;
  readonly current?: boolean;
  readonly children: ComponentChildren;
  onClick(): void;
}

export function HoleCard({ hole, world = 'meadow', current, children, onClick }: HoleCardProps): VNode {
  return (
    <button type="button" class="ed-hole" aria-current={current} onClick={onClick}>
      {hole.tiles.length > 0 ? <HolePicture hole={hole} world={world} /> : <span class="hole-picture" />}
      {children}
    </button>
  );
}

interface StepperProps {
  readonly label: string;
  readonly value: number;
  readonly min: number;
  readonly max: number;
  readonly step?: number;
  onChange(value: number): void;
}

export function Stepper({ label, value, min, max, step = 1, onChange }: StepperProps): VNode {
  return (
    <div class="field">
      {label}
      <span class="ed-stepper">
        <Knob
          icon={Minus}
          label={`${label} down`}
          disabled={value <= min}
          onClick={() => onChange(Math.max(min, value - step))}
        />
        <output>{value}</output>
        <Knob
          icon={Plus}
          label={`${label} up`}
          disabled={value >= max}
          onClick={() => onChange(Math.min(max, value + step))}
        />
      </span>
    </div>
  );
}
