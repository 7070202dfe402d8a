import type { LucideIcon } from 'lucide-preact';
import type { VNode } from 'preact';
import { formatPercent } from '#i18n/format.ts';

interface FieldProps<Value> {
  readonly label: string;
  readonly value: Value;
  onChange(value: Value): void;
}

interface SliderProps extends FieldProps<number> {
  readonly min?: number;
  readonly max?: number;
  readonly step?: number;
  /** The value in words. It is a percentage unless given. */
  readonly text?: string;
}

export function Slider({
  label,
  value,
  onChange,
  min = 0,
  max = 1,
  step = 0.05,
  text = formatPercent(value),
}: SliderProps): VNode {
  return (
    <label class="field">
      <span>
        {label} <small aria-hidden="true">{text}</small>
      </span>
      <input
        class="slider"
        type="range"
        min={min}
        max={max}
        step={step}
        value={value}
        aria-valuetext={text}
        style={{ '--filled': `${((value - min) / (max - min)) * 100}%` }}
        onInput={({ currentTarget }) => onChange(currentTarget.valueAsNumber)}
      />
    </label>
  );
}

export function Switch({
  label,
  value,
  onChange,
  gesture,
}: FieldProps<boolean> & { readonly gesture?: 'needed' }): VNode {
  return (
    <label class="field">
      {label}
      <input
        class="switch"
        type="checkbox"
        checked={value}
        data-gesture={gesture}
        onChange={({ currentTarget }) => onChange(currentTarget.checked)}
      />
    </label>
  );
}

interface TabsProps<Value> extends FieldProps<Value> {
  readonly tabs: readonly { readonly value: Value; readonly label: string; readonly icon?: LucideIcon }[];
  readonly class?: string;
  /** Gives the keys back to the game after a press. */
  readonly releaseFocus?: boolean;
}

/** A segmented control. Only screen readers are told its label. */
export function Tabs<Value extends string>(props: TabsProps<Value>): VNode {
  return (
    <fieldset class={`choices ${props.class ?? ''}`} aria-label={props.label}>
      {props.tabs.map(({ value, label, icon: Icon }) => (
        <button
          key={value}
          type="button"
          aria-pressed={value === props.value}
          onClick={({ currentTarget }) => {
            if (props.releaseFocus) currentTarget.blur();
            props.onChange(value);
          }}
        >
          {Icon && <Icon size={20} />}
          {label}
        </button>
      ))}
    </fieldset>
  );
}

/** One of a few values. `options` gives each its words. */
export function Choice<Value extends string>({
  label,
  value,
  onChange,
  options,
}: FieldProps<Value> & { readonly options: Readonly<Record<Value, string>> }): VNode {
  return (
    <div class="field">
      <span aria-hidden="true">{label}</span>
      <Tabs
        label={label}
        value={value}
        onChange={onChange}
        tabs={(Object.keys(options) as Value[]).map((option) => ({ value: option, label: options[option] }))}
      />
    </div>
  );
}
