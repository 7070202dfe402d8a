import { signal } from '@preact/signals';
import { FlyerMode } from '#flyer/play/mode.ts';
import { PhaseController } from '#flyer/play/phases.ts';
import { FLYER_PREFERENCES } from '#flyer/play/preferences.ts';
import { FLYER_CONTROLS, FLYER_RULES } from '#flyer/play/tunables.ts';
import { Saves } from '#platform/storage/saves.ts';
import { VisitStore } from '#platform/storage/visit.ts';
import { Tunables } from '#platform/tunables/tunables.ts';
import { Autopilot } from '#sim/flyer/index.ts';
import { loadRapier } from '#sim/physics/rapier.ts';

export const rapier = await loadRapier();

export function openSaves(shelf = new Map(), tell = () => {}) {
  const storage = { getItem: (key) => shelf.get(key) ?? null, setItem: (key, text) => shelf.set(key, text) };
  return new Saves(() => storage, tell);
}

export function openVisit() {
  const keys = new Map();
  return new VisitStore(1, () => ({
    getItem: (key) => keys.get(key) ?? null,
    setItem: (key, text) => keys.set(key, text),
    removeItem: (key) => keys.delete(key),
  }));
}

/** The real phase controller and mode, under a clock and devices that the test works. Times are in milliseconds. */
export class Rig {
  now = 0;
  afterTick = () => {};
  controls = new Tunables(FLYER_CONTROLS);
  size = { x: 1280, y: 720 };
  input = {
    edges: [],
    held: new Set(),
    strengths: new Map(),
    frameStart: 0,
    frameEnd: 0,
    layout: signal(new Map()),
    pointers: { fingers: [], mouse: { x: 0, y: 0, dx: 0, dy: 0 } },
  };
  #script = [];

  constructor({
    challenge,
    mode = 'endless',
    seed = 'rig',
    date,
    fps = 60,
    saves = openSaves(),
    preferences = {},
    visit = openVisit(),
    rules = FLYER_RULES,
    createMode = (services) => new FlyerMode(services, rapier, { mode, seed, date }, challenge),
  } = {}) {
    this.fps = fps;
    this.saves = saves;
    saves.update(FLYER_PREFERENCES, (old) => ({ ...old, ...preferences }));
    this.rules = new Tunables(rules);
    const services = {
      saves,
      visit,
      input: this.input,
      size: this.size,
      rules: this.rules,
      tuning: this.controls.values,
    };
    this.mode = createMode(services);
    this.phases = new PhaseController(services, this.mode);
    this.phases.attempt.subscribe((attempt) =>
      attempt.match.listen({ ticked: () => this.afterTick(attempt) }),
    );
  }

  get phase() {
    return this.phases.phase.value;
  }

  get attempt() {
    return this.phases.attempt.value;
  }

  get sim() {
    return this.phases.match.sim;
  }

  get plane() {
    return this.sim.planes[0];
  }

  /** Presses a control `after` ms from now, and holds it for `length`. */
  press(control, length = 30, after = 1) {
    const time = this.now + after;
    this.#script.push({ control, down: true, time }, { control, down: false, time: time + length });
    this.#script.sort((a, b) => a.time - b.time);
    return this;
  }

  touch(x, y) {
    const finger = { id: this.input.pointers.fingers.length, startX: x, startY: y, x, y, lifted: false };
    this.input.pointers.fingers.push(finger);
    return finger;
  }

  moveMouse(x, y) {
    Object.assign(this.input.pointers.mouse, { x, y, dx: 1 });
  }

  frame() {
    const { input } = this;
    input.frameStart = this.now;
    input.frameEnd = this.now += 1000 / this.fps;
    while (this.#script[0]?.time <= this.now) {
      const edge = this.#script.shift();
      input.held[edge.down ? 'add' : 'delete'](edge.control);
      input.edges.push(edge);
    }
    this.phases.frame(1 / this.fps);
    input.edges.length = input.pointers.mouse.dx = 0;
    return this;
  }

  wait(length) {
    for (const end = this.now + length - 1e-6; this.now < end; ) this.frame();
    return this;
  }

  until(done) {
    for (const end = this.now + 120_000; !done(); this.frame())
      if (this.now > end) throw new Error(`never ${done}`);
    return this;
  }

  takeOff() {
    return this.press('Space').until(() => this.phase === 'flying');
  }

  /** Dives into the ground, and returns in the frame of the crash. */
  crash() {
    this.press('ArrowDown', 120_000).until(() => this.sim.finished);
    this.#script.length = 0;
    this.input.held.clear();
    return this;
  }

  /** The autopilot's hand on the gamepad's stick. */
  flyWellTo(distance) {
    const pilot = new Autopilot(this.sim);
    const { held, strengths } = this.input;
    const lean = ({ x, y }) => {
      for (const [way, push] of Object.entries({ Left: -x, Right: x, Down: -y, Up: y })) {
        held[push > 0 ? 'add' : 'delete'](`PadStick${way}`);
        strengths.set(`PadStick${way}`, push / 100);
      }
    };
    this.until(() => {
      const command = pilot.command();
      if (command) lean(command);
      return this.plane.furthest >= distance;
    });
    lean({ x: 0, y: 0 });
    return this;
  }
}
