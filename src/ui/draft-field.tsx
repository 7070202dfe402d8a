import type { VNode } from 'preact';
import { useState } from 'preact/hooks';

interface DraftFieldProps {
  readonly label: string;
  readonly value: string;
  readonly maxLength: number;
  readonly placeholder?: string;
  /** Called as the player types, without the spaces at either end. */
  onChange(value: string): void;
}

/** For text that a server keeps. It shows the draft during typing, and afterwards the value that was accepted. */
export function DraftField({ label, value, onChange, ...limits }: DraftFieldProps): VNode {
  const [draft, setDraft] = useState<string>();
  return (
    <input
      class="text-field"
      translate={false}
      aria-label={label}
      autoComplete="off"
      autoCorrect="off"
      spellcheck={false}
      enterKeyHint="done"
      {...limits}
      value={draft ?? value}
      onFocus={({ currentTarget }) => currentTarget.select()}
      onBlur={() => setDraft(undefined)}
      onInput={({ currentTarget }) => {
        setDraft(currentTarget.value);
        onChange(currentTarget.value.trim());
      }}
    />
  );
}
