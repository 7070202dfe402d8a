import { GOLF_BINDINGS, type GolfAction } from '#golf/play/bindings.ts';
import type { RoundFlow } from '#golf/play/flow.ts';
import type { StrikeStyle } from '#golf/play/preferences.ts';
import type { Gimbal } from '#golf/view/camera/gimbal.ts';
import { Actions, type InputState } from '#platform/input/actions.ts';
import { PointerControls, type PointerState } from './pointing.ts';
import type { GolfControlTuning } from './tunables.ts';

type GolfInput = InputState & { readonly pointers: PointerState };

const ENDS_PLACING: readonly GolfAction[] = ['putt', 'click', 'cancel'];

/** Runs a frame of play from the devices. Each press takes effect at its own time within the frame, so a slow frame changes no stroke. */
export class GolfControls {
  readonly actions: Actions<GolfAction>;
  readonly #input: GolfInput;
  readonly #flow: RoundFlow;
  readonly #gimbal: Gimbal;
  readonly #tuning: GolfControlTuning;
  readonly #pointing: PointerControls;
  /** How many of its controls hold each action, as of the moment within the frame that play has reached. */
  readonly #down = new Map<GolfAction, number>();

  constructor(input: GolfInput, flow: RoundFlow, gimbal: Gimbal, tuning: GolfControlTuning) {
    this.actions = new Actions(input, GOLF_BINDINGS, 'golf');
    this.#input = input;
    this.#flow = flow;
    this.#gimbal = gimbal;
    this.#tuning = tuning;
    this.#pointing = new PointerControls(flow.striker, gimbal, tuning);
  }

  /** `pressed` hears every press, for the shortcuts that are not part of a stroke. It returns true if that opened a panel. */
  frame(seconds: number, style: StrikeStyle, pressed: (action: GolfAction) => boolean): void {
    const { actions } = this;
    const flow = this.#flow;
    const { mouse, fingers } = this.#input.pointers;
    flow.striker.swings = style === 'swing';
    // Any key ends a fly-over, and that press does nothing else.
    const skipped =
      flow.scene.type === 'flyover' && this.#input.edges.some(({ down }) => down) && flow.skip();
    if (fingers.length > 0) flow.placer.finish();
    if (this.#pointing.readFingers(fingers, style === 'pull')) flow.skip();
    const placing = flow.placer.active;
    this.#pointing.readMouse(mouse, actions, style === 'meter' && !placing);
    if (placing && !actions.held('look')) flow.placer.slide(mouse.dx, mouse.dy);
    // The cube leaves most of a stick's travel to fine aim.
    const turn = actions.axis('stickLeft', 'stickRight') ** 3 * this.#tuning.fastTurn * seconds;
    if (!placing) flow.striker.turn(turn);
    this.#steer();
    this.#gimbal.steer(
      actions.axis('lookLeft', 'lookRight') * seconds,
      actions.axis('lookDown', 'lookUp') * seconds,
      placing ? 0 : actions.axis('zoomIn', 'zoomOut') ** 3 * seconds,
    );

    let played = 0;
    let covered = false;
    actions.forEachEdge((action, down, share) => {
      if (covered) return;
      flow.advance((Math.max(played, share) - played) * seconds);
      played = Math.max(played, share);
      this.#hold(action, (this.#down.get(action) ?? 0) + (down ? 1 : -1));
      if (skipped) return;
      if (down) this.#press(action, style);
      else this.#release(action, style);
      if (down) covered = pressed(action);
    });
    this.#forgetLostKeys();
    if (!covered) flow.advance((1 - played) * seconds);
  }

  /** Runs a frame behind a panel, where time stands still and no press reaches the stroke or the camera. */
  rest(): void {
    for (const action of this.#down.keys()) this.#hold(action, 0);
    this.#pointing.abandon();
    this.#flow.abandonStroke();
  }

  #press(action: GolfAction, style: StrikeStyle): void {
    const flow = this.#flow;
    const placing = flow.placer.active;
    if (ENDS_PLACING.includes(action)) flow.placer.finish();
    if (placing) return;
    if (action === 'morePower' && style === 'pull' && flow.striker.stage === 'aim') flow.striker.pull(0);
    if (action === 'resetAim') flow.resetAim();
    if (action === 'cancel') {
      this.#pointing.cancel();
      flow.striker.cancel();
    }
    if (action !== 'putt' && action !== 'click') return;
    if (flow.skip() || (action === 'click' && this.#down.has('look'))) return;
    if (action === 'click' && style === 'pull') this.#pointing.grab();
    else flow.striker.press();
  }

  #release(action: GolfAction, style: StrikeStyle): void {
    if (action === 'click' && style === 'pull') this.#pointing.lift();
    else if (action === 'putt' || action === 'click') this.#flow.striker.release();
  }

  #hold(action: GolfAction, controls: number): void {
    const held = this.#down;
    if (controls > 0) held.set(action, controls);
    else held.delete(action);
    this.#flow.striker.fine = held.has('fine');
    this.#flow.hurrying = held.has('hurry');
    this.#steer();
  }

  /** The arrows turn the aim and set a pull's power. While the ball is being placed, they and the stick move it. */
  #steer(): void {
    const { striker, placer } = this.#flow;
    const arrows = (less: GolfAction, more: GolfAction): number =>
      Number(this.#down.has(more)) - Number(this.#down.has(less));
    const stick = (less: GolfAction, more: GolfAction): number =>
      Math.round(this.actions.strength(more)) - Math.round(this.actions.strength(less));
    const [right, ahead] = [arrows('aimLeft', 'aimRight'), arrows('lessPower', 'morePower')];
    striker.keepTurning(placer.active ? 0 : right);
    striker.keepPulling(ahead);
    placer.keepMoving(right || stick('stickLeft', 'stickRight'), ahead || stick('zoomOut', 'zoomIn'));
  }

  /** A pause or a lost focus lets go of the keys with no release. That must neither strike nor leave the aim turning. */
  #forgetLostKeys(): void {
    for (const action of this.#down.keys()) if (!this.actions.held(action)) this.#hold(action, 0);
    const { striker } = this.#flow;
    if (!this.#down.has('click')) this.#pointing.mouseIsUp();
    if (striker.stage === 'locked' && !this.#down.has('putt') && !this.#down.has('click')) striker.cancel();
  }
}
