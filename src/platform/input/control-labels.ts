// What a prompt calls each key, mouse button and gamepad control.
import type { MessageDescriptor } from '@lingui/core';
import { i18n } from '#i18n/i18n.ts';
import type { Control } from './input.ts';

/** These are the same in every language. */
const SYMBOLS: Readonly<Record<Control, string>> = {
  ArrowLeft: '←',
  ArrowRight: '→',
  ArrowUp: '↑',
  ArrowDown: '↓',
  Backquote: '`',
  Backslash: '\\',
  BracketLeft: '[',
  BracketRight: ']',
  Comma: ',',
  Equal: '=',
  IntlBackslash: '<',
  IntlRo: 'ろ',
  IntlYen: '¥',
  Minus: '-',
  Period: '.',
  Quote: "'",
  Semicolon: ';',
  Slash: '/',
  PadLeft: '◀',
  PadRight: '▶',
  PadUp: '▲',
  PadDown: '▼',
};

const NUMPAD_SIGNS: Readonly<Record<string, string>> = {
  Add: '+',
  Subtract: '-',
  Multiply: '*',
  Divide: '/',
  Decimal: '.',
  Comma: ',',
  Equal: '=',
};

const NAMES: Readonly<Record<Control, MessageDescriptor>> = {
  Space: /*i18n*/ { id: 'control.Space', message: 'Space' },
  Enter: /*i18n*/ { id: 'control.Enter', message: 'Enter' },
  Escape: /*i18n*/ { id: 'control.Escape', message: 'Esc' },
  Tab: /*i18n*/ { id: 'control.Tab', message: 'Tab' },
  Backspace: /*i18n*/ { id: 'control.Backspace', message: 'Backspace' },
  Delete: /*i18n*/ { id: 'control.Delete', message: 'Delete' },
  Insert: /*i18n*/ { id: 'control.Insert', message: 'Insert' },
  Home: /*i18n*/ { id: 'control.Home', message: 'Home' },
  End: /*i18n*/ { id: 'control.End', message: 'End' },
  PageUp: /*i18n*/ { id: 'control.PageUp', message: 'Page Up' },
  PageDown: /*i18n*/ { id: 'control.PageDown', message: 'Page Down' },
  CapsLock: /*i18n*/ { id: 'control.CapsLock', message: 'Caps Lock' },
  NumLock: /*i18n*/ { id: 'control.NumLock', message: 'Num Lock' },
  ScrollLock: /*i18n*/ { id: 'control.ScrollLock', message: 'Scroll Lock' },
  PrintScreen: /*i18n*/ { id: 'control.PrintScreen', message: 'Print Screen' },
  ContextMenu: /*i18n*/ { id: 'control.ContextMenu', message: 'Menu key' },
  ShiftLeft: /*i18n*/ { id: 'control.ShiftLeft', message: 'Shift' },
  ShiftRight: /*i18n*/ { id: 'control.ShiftRight', message: 'Right Shift' },
  Control: /*i18n*/ { id: 'control.Control', message: 'Ctrl' },
  Alt: /*i18n*/ { id: 'control.Alt', message: 'Alt' },
  NumpadEnter: /*i18n*/ { id: 'control.NumpadEnter', message: 'Numpad Enter' },
  Mouse0: /*i18n*/ { id: 'control.Mouse0', message: 'Click' },
  Mouse1: /*i18n*/ { id: 'control.Mouse1', message: 'Middle-click' },
  Mouse2: /*i18n*/ { id: 'control.Mouse2', message: 'Right-click' },
  PadBack: /*i18n*/ { id: 'control.PadBack', message: 'View' },
  PadStart: /*i18n*/ { id: 'control.PadStart', message: 'Menu' },
  PadStick: /*i18n*/ { id: 'control.PadStick', message: 'L stick' },
  PadLook: /*i18n*/ { id: 'control.PadLook', message: 'R stick' },
  PadLB: /*i18n*/ { id: 'control.PadLB', message: 'LB' },
  PadRB: /*i18n*/ { id: 'control.PadRB', message: 'RB' },
  PadLT: /*i18n*/ { id: 'control.PadLT', message: 'LT' },
  PadRT: /*i18n*/ { id: 'control.PadRT', message: 'RT' },
  PadLS: /*i18n*/ { id: 'control.PadLS', message: 'LS' },
  PadRS: /*i18n*/ { id: 'control.PadRS', message: 'RS' },
};

/** `layout` has the letter or sign that each key prints on the player's keyboard. A rare key is called by its code. */
export function controlLabel(control: Control, layout: ReadonlyMap<string, string>): string {
  const [, shift, letter] = /^Ctrl\+(Shift\+)?(.+)/.exec(control) ?? [];
  if (letter) return shift ? i18n._('Ctrl+Shift+{letter}', { letter }) : i18n._('Ctrl+{letter}', { letter });
  // Both gamepads, and all four directions of a stick, share their names.
  const code = control.replace(/^Pad2/, 'Pad').replace(/^(PadStick|PadLook).*/, '$1');
  const eitherSide = code.replace(/(Left|Right)$/, '');
  const name = NAMES[code] ?? NAMES[eitherSide];
  if (name) return i18n._(name);
  const [, numpad] = /^Numpad(.+)/.exec(code) ?? [];
  if (numpad) return i18n._('Numpad {key}', { key: NUMPAD_SIGNS[numpad] ?? numpad });
  // The top row is known by its digits even where they need Shift, and ß has no capital of one letter.
  const printed = code.startsWith('Digit')
    ? undefined
    : layout.get(code)?.replace(/[^ß]/u, (sign) => sign.toUpperCase());
  return printed ?? SYMBOLS[code] ?? eitherSide.replace(/^(Key|Digit|Pad)/, '');
}
