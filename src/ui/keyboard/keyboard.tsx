// The on-screen keyboard, for typing with a gamepad or a mouse.

import { ArrowBigUp, ChevronLeft, ChevronRight, Delete } from 'lucide-preact';
import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { i18n } from '#i18n/i18n.ts';
import { BREAKPOINTS } from '#ui/breakpoints.ts';
import { Dialog, showDialog } from '#ui/dialog.tsx';
import { deleteBack, draftOf, insert, moveCaret, textOf } from './draft.ts';
import './keyboard.css';

const LETTERS = "1234567890qwertyuiopasdfghjkl'zxcvbnm,.-";
/** For a window too narrow for rows of ten. */
const ALPHABET = "abcdefghijklmnopqrstuvwxyz'-1234567890,.";
const SIGNS = '!?&@#:/()_+=*%"~áàâäãåæçéèêëíîïñóôöøßúùü';

interface KeyboardProps {
  readonly field: HTMLInputElement;
  /** `entered` is true for Done, and false for any other way out. */
  finish(text: string, entered: boolean): void;
}

interface CommandKey {
  readonly label: string;
  readonly face?: ComponentChildren;
  /** The gamepad's button for it. */
  readonly pad?: string;
  readonly class?: string;
  readonly pressed?: boolean;
  run(): void;
}

function nameOf(field: HTMLInputElement): string {
  const label = document.getElementById(field.getAttribute('aria-labelledby') ?? '');
  return (
    field.getAttribute('aria-label') ??
    label?.textContent ??
    i18n._({ id: 'Text', comment: 'Names a text field that has no label.' })
  );
}

function commandKey({ label, face, pad, pressed, run, class: extra = '' }: CommandKey): VNode {
  return (
    <button
      key={label}
      type="button"
      class={`button ${extra}`}
      aria-label={label}
      aria-pressed={pressed}
      onClick={run}
    >
      {face ?? label}
      {pad && (
        <kbd class="pad-only" translate={false}>
          {pad}
        </kbd>
      )}
    </button>
  );
}

/** A field that takes only a few characters lists them in `data-keys`. */
function Keyboard({ field, finish }: KeyboardProps): VNode {
  const [draft, setDraft] = useState(() => draftOf(field.value));
  const [shift, setShift] = useState(false);
  const [signs, setSigns] = useState(false);
  const [refused, setRefused] = useState(false);
  const caret = useRef<HTMLElement>(null);
  const board = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => caret.current!.scrollIntoView({ block: 'nearest', inline: 'center' }), [draft]);
  useLayoutEffect(() => board.current!.querySelector('button')!.focus(), []);

  const limitedKeys = field.dataset.keys;
  const characters =
    limitedKeys ?? (signs ? SIGNS : matchMedia(BREAKPOINTS.narrow).matches ? ALPHABET : LETTERS);
  const type = (text: string): void => {
    setDraft((now) => insert(now, text, field.maxLength < 0 ? Number.POSITIVE_INFINITY : field.maxLength));
    setShift(false);
  };
  const paste = async (): Promise<void> => {
    try {
      type((await navigator.clipboard.readText()).replace(/\s+/g, ' ').trim());
    } catch {
      setRefused(true);
    }
  };
  const step = (by: number) => (): void => setDraft((now) => moveCaret(now, by));
  const editing: CommandKey[] = [
    { label: i18n._('Caret left'), face: <ChevronLeft />, pad: 'LB', run: step(-1) },
    { label: i18n._('Caret right'), face: <ChevronRight />, pad: 'RB', run: step(1) },
    {
      label: i18n._({ id: 'Backspace', comment: 'A key of the on-screen keyboard.' }),
      face: <Delete />,
      pad: 'X',
      run: () => setDraft(deleteBack),
    },
  ];
  const wording: CommandKey[] = [
    {
      label: i18n._({ id: 'Shift', comment: 'A key of the on-screen keyboard.' }),
      face: <ArrowBigUp />,
      pad: 'LT',
      pressed: shift,
      run: () => setShift(!shift),
    },
    { label: i18n._('Signs and accents'), face: 'é&', pressed: signs, run: () => setSigns(!signs) },
    {
      label: i18n._({ id: 'control.Space', message: 'Space' }),
      class: 'space-bar',
      pad: 'Y',
      run: () => type(' '),
    },
    { label: i18n._('Paste'), run: paste },
  ];
  const closing: CommandKey[] = [
    ...(limitedKeys ? [] : wording),
    {
      label: i18n._({ id: 'Clear', comment: 'A verb: delete all the text.' }),
      run: () => setDraft(draftOf('')),
    },
    { label: i18n._('Done'), pad: 'RT', run: () => finish(textOf(draft), true) },
  ];
  const onKeyDown = ({ code, key, ctrlKey, metaKey }: KeyboardEvent): void => {
    const command = [...editing, ...closing].find(({ pad }) => code === `Pad${pad}`);
    if (command) command.run();
    else if (key === 'Backspace') setDraft(deleteBack);
    else if (/^\S$/u.test(key) && !ctrlKey && !metaKey) type(key);
  };
  return (
    <div class="keyboard" data-limited={limitedKeys !== undefined} onKeyDownCapture={onKeyDown}>
      <Dialog
        title={nameOf(field)}
        width={limitedKeys ? 420 : 680}
        onClose={() => finish(textOf(draft), false)}
      >
        <div class="keyboard-line">
          <output class="text-field" translate={false} dir="auto">
            {draft.before.join('')}
            <i ref={caret} />
            {draft.after.join('')}
          </output>
          {editing.map(commandKey)}
        </div>
        {refused && <p role="alert">{i18n._('The browser would not hand over the clipboard.')}</p>}
        <div ref={board} class="keyboard-keys" translate={false}>
          {[...characters].map((usual, place) => {
            const character = shift && usual !== 'ß' ? usual.toUpperCase() : usual;
            return (
              <button key={place} type="button" class="button" onClick={() => type(character)}>
                {character}
              </button>
            );
          })}
        </div>
        <div class="keyboard-commands">{closing.map(commandKey)}</div>
      </Dialog>
    </div>
  );
}

/** However it is closed, the field gets the text as if typed. Done also presses Enter if the field has an `enterKeyHint`. */
export function showKeyboard(field: HTMLInputElement): void {
  showDialog((close) => {
    const finish = (text: string, entered: boolean): void => {
      close();
      if (text !== field.value) {
        field.value = text;
        for (const type of ['input', 'change']) field.dispatchEvent(new Event(type, { bubbles: true }));
      }
      if (entered && field.enterKeyHint)
        field.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', code: 'Enter' }));
    };
    return <Keyboard field={field} finish={finish} />;
  });
}
