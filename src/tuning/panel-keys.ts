// Lets the keyboard, and so the gamepad, work every control of the panel.
import type GUI from 'lil-gui';
import { type Controller, NumberController, OptionController } from 'lil-gui';
import type { PanelHost } from './host.ts';

const CONTROLS = ':is(button, input, select):enabled:not([tabindex="-1"])';
const MIN_STEPS_PER_RANGE = 50;

/** The largest of 1, 2 and 5 times a power of ten that gives a range enough steps. */
function roundStep(range: number): number {
  const maxStep = range / MIN_STEPS_PER_RANGE;
  const power = 10 ** Math.floor(Math.log10(maxStep));
  return power * ([5, 2].find((times) => times * power <= maxStep) ?? 1);
}

function nudge(controller: Controller | undefined, direction: number, fine: boolean): void {
  if (controller instanceof OptionController) {
    const values = controller._values;
    controller.setValue(values.at((values.indexOf(controller.getValue()) + direction) % values.length));
  } else if (controller instanceof NumberController) {
    const { _min: min, _max: max, $input: field } = controller;
    const step = controller._stepExplicit ? controller._step : roundStep(max - min) / (fine ? 10 : 1);
    controller.setValue(controller._clamp(Number((controller.getValue() + direction * step).toFixed(6))));
    field.value = String(controller.getValue());
    field.select();
  }
}

function stepFocus(panel: Element, from: Element, direction: number): void {
  const controls = [...panel.querySelectorAll<HTMLElement>(CONTROLS)].filter(
    (control) => control.getClientRects().length > 0,
  );
  const next = controls.at((controls.indexOf(from as HTMLElement) + direction) % controls.length)!;
  next.focus();
  if (next instanceof HTMLInputElement) next.select();
}

/** While the player is editing a field's text, left and right move its caret. */
function isBeingTyped({ target, isTrusted }: KeyboardEvent): boolean {
  if (!isTrusted || !(target instanceof HTMLInputElement) || target.selectionStart === null) return false;
  return target.selectionStart > 0 || target.selectionEnd !== target.value.length;
}

/** lil-gui brings a field's text up to date only when the focus leaves it, and would not bring the focus back. */
export function commitField(field: EventTarget | null): void {
  if (!(field instanceof HTMLInputElement)) return;
  field.blur();
  field.focus();
  field.select();
}

/** Up and down go from control to control, and left and right change one, as in every menu. A gamepad sends the same keys. */
export function listenToKeys(gui: GUI, host: PanelHost): void {
  const panel = gui.domElement;
  let byKeys = false;
  const onKeyDown = (event: KeyboardEvent): void => {
    const { code, shiftKey } = event;
    const target = event.target as Element;
    const direction = /Up|Left/.test(code) ? -1 : 1;
    byKeys = true;
    if (/Enter$/.test(code) && target.matches('input:read-write')) commitField(target);
    else if (code === 'Escape') host.handBackFocus();
    else if (code === 'Backquote') host.close();
    else if (code === 'ArrowUp' || code === 'ArrowDown') stepFocus(panel, target, direction);
    else if (code.startsWith('Arrow') && target.matches('button')) stepFocus(panel, target, direction);
    else if ((code === 'PadX' || (code === 'Delete' && shiftKey)) && target.closest('[data-tunable]')) {
      target.closest('[data-tunable]')!.querySelector<HTMLElement>('.dial-reset')!.click();
      commitField(target);
    } else if (code.startsWith('Arrow') && !isBeingTyped(event)) {
      const controller = gui.controllersRecursive().find(({ domElement }) => domElement.contains(target));
      nudge(controller, direction, shiftKey);
    } else return;
    event.preventDefault();
    event.stopPropagation();
  };
  // lil-gui keeps every key from the game while a control has the focus, so a click must not leave it on one.
  const blurControl = ({ target }: Event): void => {
    if (target instanceof Element && target.closest('button, select, [type=checkbox]'))
      (document.activeElement as HTMLElement).blur();
  };
  panel.addEventListener('keydown', onKeyDown, { capture: true });
  panel.addEventListener(
    'click',
    (event) => event.detail > 0 && !(event.target instanceof HTMLSelectElement) && blurControl(event),
  );
  panel.addEventListener(
    'change',
    (event) => event.target instanceof HTMLSelectElement && !byKeys && blurControl(event),
  );
  panel.addEventListener('pointerdown', () => {
    byKeys = false;
  });
}
