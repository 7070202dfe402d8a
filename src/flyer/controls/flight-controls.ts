import { type FlightAction, PAIR_BINDINGS, padStickBindings, SOLO_BINDINGS } from '#flyer/play/bindings.ts';
import type { FlyerPreferences } from '#flyer/play/preferences.ts';
import type { ControlTuning } from '#flyer/play/tunables.ts';
import { Actions, type Bindings, type InputState } from '#platform/input/actions.ts';
import type { Pointers } from '#platform/input/pointers.ts';
import { type Flight, type StickCommand, stickChanged, stickCommand } from '#sim/flyer/index.ts';
import type { CommandSource, Send } from '#sim/match/sources.ts';
import { KeyTimeline } from './key-timeline.ts';
import { coarse, PointerStick, type WindowPoint } from './pointer-stick.ts';

/** All that the controls read, so that a test can stand in for the browser. */
export interface FlightDevices {
  readonly input: InputState & { readonly pointers: Pick<Pointers, 'fingers' | 'mouse'> };
  /** The window, in CSS pixels. */
  readonly size: WindowPoint;
  readonly tuning: ControlTuning;
}

/** What works the pointer stick: a finger's id, a drag of the mouse, or the mouse by itself. */
type Holder = number | 'drag' | 'mouse' | undefined;

/** Reads one player's keys, thumb, mouse and gamepad as a stick, at the moment of each tick within a frame. */
export class FlightControls<Action extends string = never> {
  readonly players: readonly [number];
  readonly actions: Actions<FlightAction | Action>;
  readonly stick: PointerStick;
  protected readonly keys: KeyTimeline<FlightAction | Action>;
  readonly #devices: FlightDevices;
  readonly #shared: boolean;
  readonly #pad: Actions<'left' | 'right' | 'up' | 'down'>;
  #holder: Holder;
  #lastTurn = 1;
  #inverted = false;
  #frameSeconds = 0;
  /** The share of the frame that had passed when the match began to move. */
  #startShare = 0;
  #sent: StickCommand | undefined = stickCommand(0, 0);

  constructor(devices: FlightDevices, bindings: Bindings<FlightAction | Action>, player = 0, players = 1) {
    this.players = [player];
    this.#devices = devices;
    this.#shared = players > 1;
    this.actions = new Actions(devices.input, bindings, 'flyer');
    this.#pad = new Actions(devices.input, padStickBindings(player), 'flyer');
    this.keys = new KeyTimeline(this.actions);
    this.stick = new PointerStick(devices.tuning);
  }

  /** A new match starts with its stick centred. One that is `resumed` has it wherever it was left. */
  reset(resumed: boolean): void {
    this.#sent = resumed ? undefined : stickCommand(0, 0);
  }

  beginFrame(seconds: number, { invertPitch, mouseSteering }: FlyerPreferences): void {
    this.#frameSeconds = seconds;
    this.#startShare = 0;
    this.#inverted = invertPitch;
    this.keys.beginFrame();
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

  /** Drops what was pressed before flight starts at this share of the frame, but for what is still held. */
  start(share: number, _takingOff: boolean): void {
    this.#startShare = share;
    this.keys.advanceTo(share);
    this.keys.clearTaps();
    if (this.#holder === 'mouse') this.#heldBy(undefined);
  }

  endFrame(): void {
    this.keys.endFrame();
  }

  /** Whether the mouse steers by itself, and its main button is down. */
  protected get clicking(): boolean {
    return this.#holder === 'mouse' && this.#devices.input.held.has('Mouse0');
  }

  /** The stick for the tick that falls `elapsed` seconds after the match began to move in this frame. */
  protected readStick(elapsed: number): StickCommand {
    const { keys } = this;
    keys.advanceTo(this.#startShare + elapsed / this.#frameSeconds);
    const across = Number(keys.held('right')) - Number(keys.held('left'));
    const up = Number(keys.held('up')) - Number(keys.held('down'));
    if (this.#holder === 'mouse' && (across !== 0 || up !== 0)) this.#heldBy(undefined);
    const x = across || this.stick.x || coarse(this.#pad.axis('left', 'right'));
    const y = up || this.stick.y || coarse(this.#pad.axis('down', 'up'));
    this.#lastTurn = Math.sign(x) || this.#lastTurn;
    const roll = keys.tapped('roll')
      ? this.#lastTurn
      : Number(keys.tapped('rollRight')) - Number(keys.tapped('rollLeft'));
    return stickCommand(x, this.#inverted ? -y : y, keys.held('boost'), roll);
  }

  /** Only a change is sent, which keeps replays small. */
  protected sendStick(send: Send<StickCommand>, stick: StickCommand): void {
    if (!this.#sent || stickChanged(this.#sent, stick)) send(stick);
    this.#sent = stick;
  }

  #heldBy(holder: Holder): PointerStick {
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
    return !this.#shared || Number(inSecondHalf) === this.players[0];
  }
}

/** A player at this computer, as a source of the flyer's commands. */
export class LocalFlyerPilot extends FlightControls implements CommandSource<StickCommand, Flight> {
  constructor(devices: FlightDevices, player: number, players: number) {
    super(devices, players > 1 ? PAIR_BINDINGS[player]! : SOLO_BINDINGS, player, players);
  }

  override start(share: number, takingOff: boolean): void {
    super.start(share, takingOff);
    // Space both takes off and boosts, and the one press must not do both.
    if (takingOff && this.actions.pressed('boost')) this.keys.forget('boost');
  }

  poll(send: Send<StickCommand>, { planes }: Flight, elapsed: number): void {
    const stick = this.readStick(elapsed);
    this.keys.clearTaps();
    if (planes[this.players[0]]!.phase.name !== 'over')
      this.sendStick(send, this.clicking ? { ...stick, boost: 1 } : stick);
  }
}
