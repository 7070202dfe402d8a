// The sounds of the pieces that only a free-form hole can hold. They are downloaded with the first such hole.
import type { SynthPatch } from '#platform/audio/patch.ts';
import { distance, type Vec3 } from '#sim/core/vec3.ts';
import type { CompiledHole, ForceField } from '#sim/golf/course/compiled.ts';
import { createPose } from '#sim/golf/course/pose.ts';
import type { TileName } from '#sim/golf/course/tiles/table.ts';
import type { BallEvent, MechanismEvent } from '#sim/golf/rules/events.ts';
import { type HoleState, isOn, moverPose } from '#sim/golf/rules/state.ts';
import { clacks } from './mechanisms.ts';

export const PIECE_SOUNDS = {
  ratchet: clacks(240, 0.07, 0),
  winch: [
    ...clacks(210, 0.15, 0, 0.09, 0.17, 0.24, 0.3),
    {
      wave: 'sawtooth',
      hz: 90,
      toHz: 150,
      cutoff: [500, 900],
      gain: 0.07,
      attack: 0.1,
      hold: 0.2,
      decay: 0.15,
    },
  ],
  fling: [
    { wave: 'noise', hz: 350, toHz: 1900, q: 1.5, gain: 0.8, attack: 0.06, decay: 0.35 },
    { wave: 'triangle', hz: 150, toHz: 70, gain: 0.42, delay: 0.09, decay: 0.35 },
    ...clacks(280, 0.18, 0.09),
  ],
  clang: [
    { hz: 120, toHz: 70, gain: 0.26, decay: 0.3 },
    { hz: 610, gain: 0.07, decay: 0.5 },
    { hz: 1490, gain: 0.04, decay: 0.3 },
  ],
  rumble: [{ wave: 'noise', hz: 130, q: 1.4, gain: 1.3, attack: 0.08, hold: 0.08, decay: 0.45 }],
  thud: [
    { wave: 'triangle', hz: 110, toHz: 45, gain: 0.4, decay: 0.5 },
    { wave: 'noise', hz: 420, toHz: 150, gain: 0.8, decay: 0.3 },
  ],
  trundle: [{ wave: 'noise', hz: 520, q: 3, gain: 0.55, attack: 0.01, decay: 0.09 }],
  topple: clacks(760, 0.14, 0),
  twang: [
    {
      wave: 'sawtooth',
      hz: 330,
      toHz: 250,
      cutoff: [3000, 500],
      gain: 0.16,
      decay: 0.6,
      vibrato: { hz: 24, cents: 60 },
    },
    ...clacks(700, 0.1, 0),
  ],
  whoosh: [
    { hz: 300, toHz: 620, gain: 0.2, attack: 0.01, decay: 0.2 },
    { wave: 'noise', hz: 500, toHz: 1700, q: 8, gain: 1.1, attack: 0.12, hold: 0.25, decay: 0.6 },
  ],
  wicker: [0, 0.03, 0.07].map((delay) => ({
    wave: 'noise',
    hz: 1900 - 9000 * delay,
    q: 2,
    gain: 0.6,
    delay,
    decay: 0.08,
  })),
  babble: [
    { wave: 'noise', hz: 1500, q: 0.8, gain: 0.14, attack: 0.15, hold: 0.15, decay: 0.6 },
    { hz: 640, toHz: 1100, gain: 0.04, attack: 0.006, delay: 0.1, decay: 0.08 },
  ],
} satisfies Record<string, SynthPatch>;

type ByKind<Value> = Readonly<Partial<Record<TileName, Value>>>;

/** By an event's stage, or else its type. */
const EVENT_SOUNDS: ByKind<Readonly<Record<string, SynthPatch>>> = {
  catapult: { in: PIECE_SOUNDS.winch, out: PIECE_SOUNDS.fling },
  tube: { in: PIECE_SOUNDS.whoosh },
  basket: { hit: PIECE_SOUNDS.wicker, holed: PIECE_SOUNDS.wicker },
  tripwire: { switch: PIECE_SOUNDS.twang },
  // These are heard as they move.
  portcullis: { gate: [] },
  dominoes: { gate: [] },
  'rolling-stone': { gate: [] },
  'path-mover': { gate: [] },
};

/** A sound for every so many metres that a mover travels, and one for when it stops. */
const MOVER_SOUNDS: ByKind<{ step?: readonly [metres: number, patch: SynthPatch]; stop?: SynthPatch }> = {
  portcullis: { step: [0.04, PIECE_SOUNDS.ratchet], stop: PIECE_SOUNDS.clang },
  'rolling-stone': { step: [0.2, PIECE_SOUNDS.rumble], stop: PIECE_SOUNDS.thud },
  'path-mover': { step: [0.15, PIECE_SOUNDS.trundle] },
  dominoes: { stop: PIECE_SOUNDS.topple },
};
const BABBLE_TICKS = 37;

/** Plays a sound that belongs to a place, and so fades away with distance. */
type Play = (patch: SynthPatch, at: Readonly<Vec3>, pitch: number) => void;

const [before, after] = [createPose(), createPose()];

export class PieceSounds {
  readonly #hole: CompiledHole;
  readonly #movers: { travelled: number; moving: boolean }[];

  constructor(hole: CompiledHole) {
    this.#hole = hole;
    this.#movers = hole.movers.map(() => ({ travelled: 0, moving: false }));
  }

  /** Nothing, for an event that sounds as it does on tiles. */
  soundOf(event: BallEvent | MechanismEvent): SynthPatch | undefined {
    const { tiles, cups } = this.#hole;
    const tile = 'cup' in event ? cups[event.cup]?.tile : 'tile' in event ? event.tile : undefined;
    const kind = tiles[tile ?? -1]?.kind;
    return kind && EVENT_SOUNDS[kind]?.['stage' in event ? event.stage : event.type];
  }

  ticked(state: HoleState, play: Play): void {
    const { tiles, movers, fields } = this.#hole;
    // Steps of the golden ratio keep a repeated sound from droning.
    const pitch = 0.88 + 0.24 * ((state.tick * 0.618) % 1);
    movers.forEach((mover, i) => {
      const { step, stop } = MOVER_SOUNDS[tiles[mover.tile]!.kind] ?? {};
      if (!step && !stop) return;
      const [own, { position, rotation }] = [this.#movers[i]!, moverPose(after, mover, state.movers[i]!)];
      moverPose(before, mover, state.movers[i]!, 0);
      const metres = distance(before.position, position);
      const moving = metres > 0 || before.rotation.w !== rotation.w;
      if (stop && own.moving && !moving) play(stop, position, pitch);
      own.moving = moving;
      own.travelled += metres;
      if (!step || own.travelled < step[0]) return;
      own.travelled = 0;
      play(step[1], position, pitch);
    });
    if (state.tick % BABBLE_TICKS > 0) return;
    // A stream has a field for each stretch, and is heard from the one that is nearest to a ball.
    const away = ({ position }: ForceField): number =>
      Math.min(...state.balls.map((ball) => distance(ball.position, position)));
    const flowing = fields.filter(({ force, control }) => force.type === 'current' && isOn(control, state));
    if (flowing.length > 0)
      play(PIECE_SOUNDS.babble, flowing.reduce((a, b) => (away(b) < away(a) ? b : a)).position, pitch);
  }
}
