import { type FlightAction, PAIR_BINDINGS, padStickBindings, SOLO_BINDINGS } from '#flyer/play/bindings.ts';
import type { ControlTuning } from '#flyer/play/dials.ts';
import type { Preferences } from '#flyer/play/preferences.ts';
import { Actions, type Bindings, type InputState } from '#platform/input/actions.ts';
import type { Pointers } from '#platform/input/pointers.ts';
import { type StickCommand, stickCommand } from '#sim/flyer/index.ts';
import { Keys } from './keys.ts';
import { coarse, type Point, PointerStick } from './pointer-stick.ts';

/** All that the controls read, so that a test can stand in for the browser. */
export interface Devices {
  readonly input: InputState & { readonly pointers: Pick<Pointers, 'fingers' | 'mouse'> };
  /** The window, in CSS pixels. */
  readonly size: Point;
  readonly tuning: ControlTuning;
}

/** One player's keys, thumb, mouse and gamepad, as a stick command for each tick. */
export class Seat {
  readonly actions: Actions<FlightAction>;
  readonly stick: PointerStick;
  readonly #devices: Devices;
  readonly #player: number;
  readonly #shared: boolean;
  readonly #pad: Actions<'left' | 'right' | 'up' | 'down'>;
  readonly #keys: Keys<FlightAction>;
  /** What works the pointer stick: a finger's id, a drag of the mouse, or the mouse by itself. */
  #holder: number | 'drag' | 'mouse' | undefined;
  #lastTurn = 1;
  #inverted = false;

  constructor(
    devices: Devices,
    player: number,
    players: number,
    bindings: Bindings<FlightAction> = players > 1 ? PAIR_BINDINGS[player]! : SOLO_BINDINGS,
  ) {
    this.#devices = devices;
    this.#player = player;
    this.#shared = players > 1;
    this.actions = new Actions(devices.input, bindings, 'flyer');
    this.#pad = new Actions(devices.input, padStickBindings(player), 'flyer');
    this.#keys = new Keys(this.actions);
    this.stick = new PointerStick(devices.tuning);
  }

  beginFrame({ invertPitch, mouseSteering }: Preferences): void {
    this.#inverted = invertPitch;
    this.#keys.beginFrame();
    const { pointers, held } = this.#devices.input;
    const { mouse } = pointers;
    const finger = pointers.fingers.find((each) => !each.lifted && this.#owns(each.startX, each.startY));
    const drags = held.has('Mouse0') && (this.#shared ? this.#keepsDrag() : !mouseSteering);
    if (finger) this.#heldBy(finger.id).drag({ x: finger.startX, y: finger.startY }, finger);
    else if (drags) this.#heldBy('drag').drag(mouse, mouse);
    else if (this.#shared) this.#heldBy(undefined);
    else if (mouseSteering && (this.#holder === 'mouse' || mouse.dx !== 0 || mouse.dy !== 0))
      this.#heldBy('mouse').point(mouse, this.#devices.size);
    else this.#heldBy(undefined);
  }

  /** Drops what was pressed before flight starts at this share of the frame, but for a held direction. */
  start(share: number): void {
    this.#keys.advanceTo(share);
    this.#keys.clearTaps();
    // Space both takes off and boosts, and the one press must not do both.
    this.#keys.forget('boost');
    if (this.#holder === 'mouse') this.#heldBy(undefined);
  }

  /** For the tick that ends at this share of the frame. */
  command(share: number): StickCommand {
    const keys = this.#keys;
    keys.advanceTo(share);
    const across = Number(keys.held('right')) - Number(keys.held('left'));
    const up = Number(keys.held('up')) - Number(keys.held('down'));
    if (this.#holder === 'mouse' && (across !== 0 || up !== 0)) this.#heldBy(undefined);
    const x = across || this.stick.x || coarse(this.#pad.axis('left', 'right'));
    const y = up || this.stick.y || coarse(this.#pad.axis('down', 'up'));
    this.#lastTurn = Math.sign(x) || this.#lastTurn;
    const roll = keys.tapped('roll')
      ? this.#lastTurn
      : Number(keys.tapped('rollRight')) - Number(keys.tapped('rollLeft'));
    const boost = keys.held('boost') || (this.#holder === 'mouse' && this.#devices.input.held.has('Mouse0'));
    keys.clearTaps();
    return stickCommand(x, this.#inverted ? -y : y, boost, roll);
  }

  endFrame(): void {
    this.#keys.endFrame();
  }

  #heldBy(holder: number | 'drag' | 'mouse' | undefined): PointerStick {
    if (holder !== this.#holder) this.stick.release();
    this.#holder = holder;
    return this.stick;
  }

  /** On a split screen, a drag of the mouse belongs to the half in which it began. */
  #keepsDrag(): boolean {
    const { edges, pointers } = this.#devices.input;
    const begins = edges.some(({ control, down }) => down && control === 'Mouse0');
    return begins ? this.#owns(pointers.mouse.x, pointers.mouse.y) : this.#holder === 'drag';
  }

  /** A split screen is side by side when wide, and one above the other when tall. */
  #owns(startX: number, startY: number): boolean {
    const { x: width, y: height } = this.#devices.size;
    const inSecondHalf = width >= height ? startX >= width / 2 : startY >= height / 2;
    return !this.#shared || Number(inSecondHalf) === this.#player;
  }
}
