// The small components that the editor's panels and dialogs share.

import { CircleAlert, type LucideIcon, Minus, Plus, TriangleAlert } from 'lucide-preact';
import type { ComponentChildren, VNode } from 'preact';
import type { EditorAction } from '#editor/controls/bindings.ts';
import type { Editor } from '#editor/editor.ts';
import { PICTURE_SIZE } from '#editor/view/pictures.ts';
import { HolePicture } from '#golf/menus/hole-picture.tsx';
import { formatNumber } from '#i18n/format.ts';
import { i18n } from '#i18n/i18n.ts';
import type { Actions } from '#platform/input/actions.ts';
import type { CourseWorld, Hole } from '#sim/golf/course/course.ts';
import { drawableHole } from '#sim/golf/edit/load.ts';
import { useDeferredCanvas } from '#ui/deferred-canvas.ts';

export interface PanelProps {
  readonly editor: Editor;
}

export interface KeyedPanelProps extends PanelProps {
  readonly actions: Actions<EditorAction>;
}

interface ToolButtonProps {
  readonly icon: LucideIcon;
  readonly label: string;
  /** Its key, for the tooltip. */
  readonly shortcut?: string;
  readonly pressed?: boolean;
  readonly disabled?: boolean;
  readonly class?: string;
  /** For what a double press must not do twice. */
  readonly once?: boolean;
  onClick(): void;
}

/** A button with an icon over its label. */
export function ToolButton(props: ToolButtonProps): VNode {
  const { icon: Icon, label, shortcut, pressed, disabled, onClick } = props;
  const title = shortcut ? i18n._('{label} ({shortcut})', { label, shortcut }) : label;
  return (
    <button
      type="button"
      class={`ed-tool ${props.class ?? ''}`}
      aria-label={label}
      title={title}
      aria-pressed={pressed}
      data-once={props.once || undefined}
      disabled={disabled}
      onClick={onClick}
    >
      <Icon size={22} />
      <small>{label}</small>
    </button>
  );
}

interface IssueButtonProps {
  /** A warning does not keep the hole from being played. */
  readonly warning?: boolean;
  readonly children: string;
  onClick(): void;
}

export function IssueButton({ warning, children, onClick }: IssueButtonProps): VNode {
  return (
    <button type="button" class="ed-issue" onClick={onClick}>
      {warning ? <TriangleAlert class="ed-warning" size={20} /> : <CircleAlert class="ed-bad" size={20} />}
      {children}
    </button>
  );
}

export function PiecePicture({ editor, kind }: PanelProps & { readonly kind: string }): VNode {
  const canvas = useDeferredCanvas(
    (context) => context.putImageData(new ImageData(editor.picture(kind), PICTURE_SIZE), 0, 0),
    [kind],
  );
  return <canvas ref={canvas} class="ed-picture" width={PICTURE_SIZE} height={PICTURE_SIZE} />;
}

interface HoleButtonProps {
  readonly hole: Hole;
  readonly world: CourseWorld | undefined;
  readonly current?: boolean;
  readonly children: ComponentChildren;
  onClick(): void;
}

export function HoleButton({ hole, world = 'meadow', current, children, onClick }: HoleButtonProps): VNode {
  const drawn = drawableHole(hole);
  return (
    <button type="button" class="ed-hole" aria-current={current} onClick={onClick}>
      {drawn.tiles.length > 0 || drawn.greens?.length || drawn.lanes?.length ? (
        <HolePicture hole={drawn} world={world} />
      ) : (
        <span class="hole-picture" />
      )}
      {children}
    </button>
  );
}

interface StepperProps {
  readonly label: string;
  /** The names of its two buttons. */
  readonly down: string;
  readonly up: string;
  readonly value: number;
  readonly min: number;
  readonly max: number;
  readonly step?: number;
  onChange(value: number): void;
}

export function Stepper({ label, down, up, value, min, max, step = 1, onChange }: StepperProps): VNode {
  return (
    <div class="field">
      {label}
      <span class="ed-stepper">
        <ToolButton
          icon={Minus}
          label={down}
          disabled={value <= min}
          onClick={() => onChange(Math.max(min, value - step))}
        />
        <output>{formatNumber(value, Number.isInteger(value) ? 0 : 1)}</output>
        <ToolButton
          icon={Plus}
          label={up}
          disabled={value >= max}
          onClick={() => onChange(Math.min(max, value + step))}
        />
      </span>
    </div>
  );
}
