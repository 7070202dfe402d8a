import type { VNode } from 'preact';
import { i18n } from '#i18n/i18n.ts';
import { DraftField } from '#ui/draft-field.tsx';

const MAX_NAME_LENGTH = 16;

interface NameFieldProps {
  readonly name: string;
  /** Called as the player types, but never with a blank name. */
  onChange(name: string): void;
}

export function NameField({ name, onChange }: NameFieldProps): VNode {
  return (
    <DraftField
      label={i18n._('Your name')}
      maxLength={MAX_NAME_LENGTH}
      value={name}
      onChange={(typed) => /[^\s\p{C}]/u.test(typed) && onChange(typed)}
    />
  );
}
