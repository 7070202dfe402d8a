import type { VNode } from 'preact';

interface FieldProps<Value> {
  readonly label: string;
  readonly value: Value;
  onChange(value: Value): void;
}

export function Slider({
  label,
  value,
  onChange,
  min = 0,
  max = 1,
}: FieldProps<number> & { readonly min?: number; readonly max?: number }): VNode {
  return (
    <label class="field">
      <span>
        {label} <small aria-hidden="true">{Math.round(value * 100)}%</small>
      </span>
      <input
        class="slider"
        type="range"
        min={min}
        max={max}
        step={0.05}
        value={value}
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
      <fieldset class="choices" aria-label={label}>
        {(Object.keys(options) as Value[]).map((option) => (
          <button key={option} type="button" aria-pressed={option === value} onClick={() => onChange(option)}>
            {options[option]}
          </button>
        ))}
      </fieldset>
    </div>
  );
}
