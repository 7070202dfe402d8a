type KeyState = Pick<KeyboardEvent, 'type' | 'code' | 'shiftKey'>;

/**
 * The held keys that this event shows to be up, though no `keyup` came for them. macOS sends none for a key released
 * under ⌘, and Windows none for the first of two Shifts.
 */
export function lostKeys(held: Iterable<string>, { type, code, shiftKey }: KeyState): string[] {
  const commandLifted = type === 'keyup' && code.startsWith('Meta');
  return [...held].filter((key) => key !== code && (key.startsWith('Shift') ? !shiftKey : commandLifted));
}
