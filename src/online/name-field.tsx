import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { i18n } from '#i18n/i18n.ts';

const MAX_NAME_LENGTH = 16;

interface NameFieldProps {
  readonly name: string;
  /** Called as the player types, but never with a blank name. */
  onChange(name: string): void;
}

/** While it is being typed in it shows the draft, and afterwards the name that was accepted. */
export function NameField({ name, onChange }: NameFieldProps): VNode {
  const [draft, setDraft] = useState<string>();
  return (
    <input
      class="text-field"
      translate={false}
      aria-label={i18n._('Your name')}
      autoComplete="nickname"
      spellcheck={false}
      enterKeyHint="done"
      maxLength={MAX_NAME_LENGTH}
      value={draft ?? name}
      onFocus={({ currentTarget }) => currentTarget.select()}
      onBlur={() => setDraft(undefined)}
      onInput={({ currentTarget: { value } }) => {
        setDraft(value);
        if (value.trim()) onChange(value.trim());
      }}
    />
  );
}
