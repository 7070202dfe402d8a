import { connectedPads, DEAD_ZONE, type PadState, readPads } from './gamepads.ts';

/** A pedal passes the centre sooner than this, and a stick rests there longer. */
const POLLS_AT_CENTRE = 20;
const RELEASED = { pressed: false, value: 0 };

/** What has been learnt of one device. */
interface PadRecord {
  used: boolean;
  /** It counts down to 0, from when on the first two axes are taken for a stick. */
  pollsUntilTrusted: number;
  /** Buttons that have been down since it was first seen, as a switch may be for ever. */
  readonly stuck: Set<number>;
}

interface Seat extends PadState {
  readonly pad: Gamepad;
}

function isCentred({ axes: [x = 0, y = 0] }: Gamepad): boolean {
  return Math.hypot(x, y) <= DEAD_ZONE;
}

function firstRecord(pad: Gamepad): PadRecord {
  return {
    used: false,
    pollsUntilTrusted: isCentred(pad) ? 0 : POLLS_AT_CENTRE,
    stuck: new Set(pad.buttons.flatMap(({ pressed }, index) => (pressed ? [index] : []))),
  };
}

/** With no standard mapping, any axis may be a trigger, pedal or throttle that rests at one end. */
function trustedState(pad: Gamepad, record: PadRecord): PadState {
  if (record.pollsUntilTrusted > 0)
    record.pollsUntilTrusted = isCentred(pad) ? record.pollsUntilTrusted - 1 : POLLS_AT_CENTRE;
  for (const index of record.stuck) if (!pad.buttons[index]?.pressed) record.stuck.delete(index);
  return {
    axes: record.pollsUntilTrusted === 0 ? pad.axes.slice(0, 2) : [],
    buttons: pad.buttons.map((button, index) => (record.stuck.has(index) ? RELEASED : button)),
  };
}

/** Decides which device is each player's. Browsers also list wheels, headsets and pads that nobody holds. */
export class PadSeats {
  #records = new Map<string, PadRecord>();
  readonly #pushed = new Map<string, number>();
  /** In the players' order: standard pads first, and then as the browser lists them. */
  seats: readonly Seat[] = [];

  /** A device gets a seat once it has been used. With several players, every standard pad has one from the start. */
  poll(players: number, pads = connectedPads()): void {
    if (pads.length === 0 && this.#records.size === 0) return;
    const records = new Map<string, PadRecord>();
    const [standard, others]: [Seat[], Seat[]] = [[], []];
    for (const [place, pad] of pads.entries()) {
      const key = `${pad.index ?? place} ${pad.id}`;
      const record = this.#records.get(key) ?? firstRecord(pad);
      records.set(key, record);
      const mapped = pad.mapping !== '';
      const { axes, buttons } = mapped ? pad : trustedState(pad, record);
      const seat = { pad, axes, buttons };
      if (!record.used) {
        readPads(this.#pushed, [seat]);
        record.used = this.#pushed.size > 0;
      }
      if (record.used || (mapped && players > 1)) (mapped ? standard : others).push(seat);
    }
    this.#records = records;
    this.seats = [...standard, ...others];
  }
}
