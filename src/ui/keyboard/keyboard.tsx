import { ArrowBigUp, ChevronLeft, ChevronRight, Delete } from 'lucide-preact';
import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Dialog, showDialog } from '#ui/dialog.tsx';
import { draftOf, insert, moveCaret, rubOut, textOf } from './draft.ts';
import './keyboard.css';

const LETTERS = "1234567890qwertyuiopasdfghjkl'zxcvbnm,.-";
/** For a window too narrow for rows of ten. */
const ALPHABET = "abcdefghijklmnopqrstuvwxyz'-1234567890,.";
const SIGNS = '!?&@#:/()_+=*%"~áàâäãåæçéèêëíîïñóôöøßúùü';
const NARROW = '(max-width: 560px)';

interface KeyboardProps {
  readonly field: HTMLInputElement;
  /** `entered` is for Done, as against only leaving. */
  finish(text: string, entered: boolean): void;
}

interface Command {
  readonly label: string;
  readonly face?: ComponentChildren;
  /** The gamepad's button for it. */
  readonly pad?: string;
  readonly lit?: boolean;
  run(): void;
}

function nameOf(field: HTMLInputElement): string {
  const label = document.getElementById(field.getAttribute('aria-labelledby') ?? '');
  return field.getAttribute('aria-label') ?? label?.textContent ?? 'Text';
}

function commandKey({ label, face, pad, lit, run }: Command): VNode {
  return (
    <button key={label} type="button" class="button" aria-label={label} aria-pressed={lit} onClick={run}>
      {face ?? label}
      {pad && <kbd class="pad-only">{pad}</kbd>}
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

  const few = field.dataset.keys;
  const characters = few ?? (signs ? SIGNS : matchMedia(NARROW).matches ? ALPHABET : LETTERS);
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
  const editing: Command[] = [
    { label: 'Caret left', face: <ChevronLeft />, pad: 'LB', run: step(-1) },
    { label: 'Caret right', face: <ChevronRight />, pad: 'RB', run: step(1) },
    { label: 'Backspace', face: <Delete />, pad: 'X', run: () => setDraft(rubOut) },
  ];
  const wording: Command[] = [
    { label: 'Shift', face: <ArrowBigUp />, pad: 'LT', lit: shift, run: () => setShift(!shift) },
    { label: 'Signs and accents', face: 'é&', lit: signs, run: () => setSigns(!signs) },
    { label: 'Space', pad: 'Y', run: () => type(' ') },
    { label: 'Paste', run: paste },
  ];
  const closing: Command[] = [
    ...(few ? [] : wording),
    { label: 'Clear', run: () => setDraft(draftOf('')) },
    { label: 'Done', pad: 'RT', run: () => finish(textOf(draft), true) },
  ];
  const onKeyDown = ({ code, key, ctrlKey, metaKey }: KeyboardEvent): void => {
    const command = [...editing, ...closing].find(({ pad }) => code === `Pad${pad}`);
    if (command) command.run();
    else if (key === 'Backspace') setDraft(rubOut);
    else if (/^\S$/u.test(key) && !ctrlKey && !metaKey) type(key);
  };
  return (
    <div class="keyboard" data-few={few !== undefined} onKeyDownCapture={onKeyDown}>
      <Dialog title={nameOf(field)} width={few ? 420 : 680} onClose={() => finish(textOf(draft), false)}>
        <div class="keyboard-line">
          <output class="text-field" dir="auto">
            {draft.before.join('')}
            <i ref={caret} />
            {draft.after.join('')}
          </output>
          {editing.map(commandKey)}
        </div>
        {refused && <p role="alert">The browser would not hand over the clipboard.</p>}
        <div ref={board} class="keyboard-keys">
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

/** However it is left, the field gets the text as if typed. Done also presses Enter, where the field says what that does. */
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
