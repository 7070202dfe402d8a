import type { Editor } from '#editor/editor.ts';
import { Actions } from '#platform/input/actions.ts';
import { topModal } from '#ui/top-layer.ts';
import { EDITOR_BINDINGS, type EditorAction } from './bindings.ts';
import { perform } from './commands.ts';
import { stepCursor } from './cursor.ts';

const STEPS: readonly EditorAction[] = ['up', 'right', 'down', 'left'];
const REPEATING: readonly EditorAction[] = [...STEPS, 'undo', 'redo', 'raise', 'lower'];
const CLIPBOARD: readonly EditorAction[] = ['copy', 'cut', 'paste'];
const FIRM_PUSH = 0.5;
const FIRST_REPEAT_SECONDS = 0.35;
const REPEAT_SECONDS = 0.12;

function controlOf({ code, key, ctrlKey, metaKey, shiftKey }: KeyboardEvent): string {
  const letter = /^[a-z]$/i.test(key) ? key.toUpperCase() : code.replace('Key', '');
  return ctrlKey || metaKey ? `Ctrl+${shiftKey ? 'Shift+' : ''}${letter}` : code;
}

function isShortcut({ ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
  return (ctrlKey || metaKey) && !altKey;
}

/** Typing belongs to a field, and a focused control keeps the keys that operate it. */
function belongsToPage({ target, code, altKey, isTrusted }: KeyboardEvent): boolean {
  if (altKey || !isTrusted || !(target instanceof Element)) return true;
  if (target.matches('input[type=text], input[type=search], textarea')) return true;
  return target.matches('input, button') && /^(Space|Enter|Arrow)/.test(code);
}

/** Keys are handled as their events arrive, so that keys and clicks keep their order. A gamepad is polled. */
export class EditorKeys {
  readonly actions: Actions<EditorAction>;
  readonly #editor: Editor;
  #step: EditorAction | undefined;
  #untilRepeat = 0;

  constructor(editor: Editor, signal: AbortSignal) {
    this.#editor = editor;
    this.actions = new Actions(editor.services.input, EDITOR_BINDINGS, 'editor');
    window.addEventListener('keydown', (event) => this.#keyDown(event), { signal });
    window.addEventListener(
      'keyup',
      ({ code }) => this.actions.of(code) === 'press' && editor.gestures.release(),
      {
        signal,
      },
    );
    for (const type of ['copy', 'cut'] as const)
      window.addEventListener(type, (event) => this.#copied(event), { signal });
    window.addEventListener('blur', () => editor.gestures.release(), { signal });
  }

  frame(seconds: number): void {
    const { actions } = this;
    const { services, camera, gestures } = this.#editor;
    const axis = (negative: EditorAction, positive: EditorAction): number =>
      actions.axis(negative, positive) * seconds;
    const look = [axis('lookLeft', 'lookRight'), axis('lookDown', 'lookUp')] as const;
    // From above the camera cannot tilt, so the same push zooms.
    if (camera.overhead.peek()) camera.gimbal.steer(look[0], 0, axis('zoomIn', 'zoomOut') - look[1]);
    else camera.gimbal.steer(...look, axis('zoomIn', 'zoomOut'));
    for (const { control, down } of [...services.input.edges]) {
      const action = control.startsWith('Pad') ? actions.of(control) : undefined;
      if (action === 'press' && !down) gestures.release();
      else if (action && down && !STEPS.includes(action)) this.#do(action, false);
    }
    this.#repeatStep(seconds);
  }

  #do(action: EditorAction, adding: boolean): void {
    const editor = this.#editor;
    if (action !== 'press') perform(editor, action);
    else if (editor.tools.cursor.peek()) editor.gestures.press(adding);
    else stepCursor(editor);
  }

  #repeatStep(seconds: number): void {
    const step = STEPS.find((action) => this.actions.strength(action) > FIRM_PUSH);
    const fresh = step !== this.#step;
    this.#step = step;
    this.#untilRepeat -= Math.min(seconds, REPEAT_SECONDS / 2);
    if (!step || (!fresh && this.#untilRepeat > 0)) return;
    this.#untilRepeat = fresh ? FIRST_REPEAT_SECONDS : REPEAT_SECONDS;
    this.#do(step, false);
  }

  /** The Course dialog edits the course too, so the shortcuts to undo and redo work there, even in a name. */
  #hears(event: KeyboardEvent, action: EditorAction): boolean {
    if (!topModal()) return !belongsToPage(event);
    const travels = action === 'undo' || action === 'redo';
    return travels && isShortcut(event) && !event.isComposing && this.#editor.dialog.peek() === 'course';
  }

  /** Where `Editor.copy` may not write to the system's clipboard, as over plain HTTP, this event still may. */
  #copied(event: ClipboardEvent): void {
    const editor = this.#editor;
    const copiesText =
      topModal() ||
      !getSelection()?.isCollapsed ||
      document.activeElement?.matches('textarea, input[type=text]');
    if (!editor.active || copiesText || !editor.tools.clipboard.peek()) return;
    event.clipboardData?.setData('text/plain', editor.copiedText);
    event.preventDefault();
  }

  #keyDown(event: KeyboardEvent): void {
    const editor = this.#editor;
    const action = this.actions.of(controlOf(event));
    if (!editor.active || !action || !this.#hears(event, action)) return;
    // The browser's own clipboard events must follow these: what is pasted may be a link, which the page opens.
    if (!CLIPBOARD.includes(action) || !isShortcut(event)) event.preventDefault();
    if (event.code === 'Escape' && event.target !== document.body) (event.target as HTMLElement).blur();
    else if (!event.repeat || REPEATING.includes(action)) this.#do(action, event.shiftKey);
  }
}
