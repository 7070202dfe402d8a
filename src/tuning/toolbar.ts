// The buttons that stay at the top of the panel, and their shortcuts.
import type GUI from 'lil-gui';
import { i18n, shownLanguage } from '#i18n/i18n.ts';
import { addButton } from './controls.ts';
import type { PanelHost } from './host.ts';
import { commitField } from './panel-keys.ts';

type Command = 'undo' | 'redo' | 'swap';

const PAD_COMMANDS: Readonly<Record<string, Command>> = { PadLB: 'undo', PadRB: 'redo', PadY: 'swap' };
const SWAP_KEY = 'KeyB';

function commandOf({
  code,
  key,
  ctrlKey,
  metaKey,
  altKey,
  shiftKey,
  repeat,
}: KeyboardEvent): Command | undefined {
  if (altKey) return undefined;
  if (!ctrlKey && !metaKey) return code === SWAP_KEY && !repeat ? 'swap' : PAD_COMMANDS[code];
  // A shortcut follows the letter, or the key's place on a keyboard that has no Latin letters.
  const letter = /^[a-z]$/i.test(key) ? key.toUpperCase() : code.replace('Key', '');
  if (letter === 'Z') return shiftKey ? 'redo' : 'undo';
  return letter === 'Y' ? 'redo' : undefined;
}

/** Undo, redo, the swap of A and B, and the way back from a shared tuning. */
export class PanelToolbar {
  readonly element = Object.assign(document.createElement('div'), { className: 'panel-toolbar' });
  readonly #gui: GUI;
  readonly #host: PanelHost;
  /** Once the player has swapped, the key goes on working while the panel is closed. */
  #swapped = false;

  constructor(gui: GUI, host: PanelHost) {
    const { session } = host;
    this.#gui = gui;
    this.#host = host;
    gui.$title.after(this.element);
    const close = this.#addIcon('close', () => host.close());
    const undo = this.#addIcon('undo', () => this.#run('undo'));
    const redo = this.#addIcon('redo', () => this.#run('redo'));
    const swap = this.#addIcon('swap', () => this.#run('swap'));
    swap.append(
      ...['A', 'B'].map((side) => Object.assign(document.createElement('b'), { textContent: side })),
    );
    this.element.before(close);
    const back = addButton(gui, '', () => {
      if (back.domElement.matches(':has(:focus-visible), .gamepad :focus-within')) undo.focus();
      session.backToOwn();
    });
    back.domElement.classList.add('panel-primary');
    const update = (): void => {
      close.title = close.ariaLabel = i18n._('Close panel');
      undo.title = undo.ariaLabel = i18n._('Undo');
      redo.title = redo.ariaLabel = i18n._('Redo');
      undo.ariaDisabled = String(!session.canUndo);
      redo.ariaDisabled = String(!session.canRedo);
      swap.dataset.side = session.side;
      swap.title = swap.ariaLabel = i18n._('Swap to tuning {side}', { side: session.otherSide });
      back.name(i18n._('Back to my dials')).show(session.onTrial);
    };
    shownLanguage.subscribe(update);
    session.watch(update);
    window.addEventListener('keydown', (event) => this.#keyDown(event), true);
  }

  #addIcon(name: string, run: () => void): HTMLButtonElement {
    const button = document.createElement('button');
    Object.assign(button, { type: 'button', className: `panel-${name}` });
    button.addEventListener('click', run);
    this.element.append(button);
    return button;
  }

  #run(command: Command): void {
    const { session, services } = this.#host;
    session[command]();
    if (command !== 'swap') return;
    this.#swapped = true;
    const { side } = session;
    if (this.#gui._hidden) services.notify(() => i18n._('Tuning {side}', { side }));
  }

  #keyDown(event: KeyboardEvent): void {
    const command = commandOf(event);
    const { target } = event;
    if (!command || !(target instanceof Element)) return;
    const inPanel = this.#gui.domElement.contains(target);
    const typing = target.matches(':read-write:not(.lil-number *)');
    if (event.isTrusted ? typing : !inPanel) return;
    if (inPanel) {
      event.preventDefault();
      event.stopPropagation();
      this.#run(command);
      commitField(target);
    } else if (this.#isFree(command) && !target.closest('.topmost')) this.#runIfUnused(command, event);
  }

  /** The screen may have its own use for the key, as the editor has for each of these, so it is heard first. */
  #runIfUnused(command: Command, pressed: KeyboardEvent): void {
    const listenLast = (event: KeyboardEvent): void => {
      if (event !== pressed || event.defaultPrevented) return;
      // The browser's own undo would change the field that was last typed in, although it has lost the focus.
      event.preventDefault();
      this.#run(command);
    };
    window.addEventListener('keydown', listenLast, { once: true });
  }

  /** Whether the command's key is the panel's just now, although the focus is elsewhere. */
  #isFree(command: Command): boolean {
    const { input } = this.#host.services;
    if (input.intercepting) return false;
    if (command !== 'swap') return !this.#gui._hidden;
    const rebound = Object.values(input.remaps.peek()).some((remap) =>
      Object.values(remap).includes(SWAP_KEY),
    );
    return !rebound && (this.#swapped || !this.#gui._hidden);
  }
}
