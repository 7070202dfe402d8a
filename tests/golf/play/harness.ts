import { PerspectiveCamera, Vector3 } from 'three/webgpu';
import { GolfControls } from '#golf/play/controls/controls.ts';
import { powerOf } from '#golf/play/controls/curves.ts';
import { GOLF_CONTROLS } from '#golf/play/controls/tunables.ts';
import { RoundFlow } from '#golf/play/flow.ts';
import { liveFocus } from '#golf/play/focus.ts';
import { PARTY } from '#golf/play/progress/party.ts';
import { GOLF_RECORDS } from '#golf/play/records.ts';
import { RoundAutosave } from '#golf/play/round/autosave.ts';
import { LocalRound } from '#golf/play/round/local-round.ts';
import { restoreRound, SAVED_ROUNDS } from '#golf/play/round/saved-rounds.ts';
import { GolfCamera } from '#golf/view/camera/golf-camera.ts';
import { GOLF_CAMERA } from '#golf/view/camera/tunables.ts';
import { Saves } from '#platform/storage/saves.ts';
import { createTuning } from '#sim/core/tuning.ts';
import { lane } from '#sim/golf/course/lay.ts';
import { loadRapier } from '#sim/physics/rapier.ts';
import { runSteps } from '#sim/replay/work.ts';

export const rapier = await loadRapier();
export const CONTROLS = createTuning(GOLF_CONTROLS.table);
/** Holes a straight putt of 1 m, and one of 2 m. */
export const ONE_METRE = 1.55;
export const TWO_METRES = 2.05;

/** A hole laid north from the tee. */
export function holeOf(...steps) {
  return { name: 'Test', par: 2, tiles: lane([0, 0, 0], 'north', 'tee', ...steps) };
}

export function straight(metres) {
  return holeOf(...Array(metres - 1).fill('floor'), 'cup');
}

export function courseOf(holes) {
  return { format: 'birdie-course', version: 1, name: 'Test', holes };
}

export function planOf(changes = {}) {
  return {
    courseId: 'test',
    mode: 'round',
    first: 0,
    players: 1,
    collisions: false,
    limit: true,
    ...changes,
  };
}

export function savesOn(stored = new Map()) {
  const shelf = { getItem: (key) => stored.get(key) ?? null, setItem: (key, text) => stored.set(key, text) };
  return new Saves(
    () => shelf,
    (trouble) => {
      throw new Error(trouble);
    },
  );
}

/** The browser's controls, play and camera, on scripted devices and a scripted clock. */
export class GolfHarness {
  now = 0;
  events = [];
  scenes = [];
  script = [];
  camera = new PerspectiveCamera();
  input = {
    edges: [],
    held: new Set(),
    frameStart: 0,
    frameEnd: 0,
    layout: { value: new Map() },
    pointers: { mouse: { dx: 0, dy: 0, wheel: 0 }, fingers: [] },
  };

  constructor(
    holes,
    {
      fps = 60,
      style = 'meter',
      aspect = 16 / 9,
      flyOver = false,
      replays = false,
      controls = CONTROLS,
      camera = createTuning(GOLF_CAMERA.table),
      local,
      ...plan
    } = {},
  ) {
    Object.assign(this, { fps, style });
    this.camera.aspect = aspect;
    this.local = local ?? new LocalRound(rapier, courseOf(holes), planOf(plan));
    this.round = this.local.round;
    this.eye = new GolfCamera(this.camera, camera);
    const startHole = () => {
      this.eye.enter(this.round.hole);
      this.flow.start();
    };
    this.flow = new RoundFlow(this.local, controls, {
      sceneChanged: () => {
        this.scenes.push(this.flow.scene.type);
        this.onScene?.();
      },
      changeHole: (advance) => {
        advance();
        startHole();
      },
      wantsReplays: () => replays,
    });
    this.local.match.listen({ ticked: () => this.events.push(...this.round.events) });
    this.striker = this.flow.striker;
    this.controls = new GolfControls(this.input, this.flow, this.eye.gimbal, controls);
    startHole();
    if (!flyOver) this.flow.skip();
    this.frame(0);
  }

  get phase() {
    return this.round.state.phase;
  }

  get strikes() {
    return this.local.match.replay().commands.filter(({ type }) => type === 'strike');
  }

  /** Holds a control from `after` seconds from now. */
  hold(control, seconds, after = 0) {
    const time = this.now + after;
    this.script.push({ control, down: true, time }, { control, down: false, time: time + seconds });
    this.script.sort((a, b) => a.time - b.time);
    return this;
  }

  frame(seconds = 1 / this.fps) {
    const { input, flow } = this;
    input.frameStart = this.now;
    input.frameEnd = this.now += seconds;
    while (this.script[0]?.time <= this.now) {
      const edge = this.script.shift();
      if (edge.down === input.held.has(edge.control)) continue;
      input.held[edge.down ? 'add' : 'delete'](edge.control);
      input.edges.push(edge);
    }
    this.controls.frame(seconds, this.style, (action) => this.onPress?.(action));
    this.eye.update(
      seconds,
      liveFocus(flow, this.overhead).shot,
      new Vector3().copy(flow.ball.position),
      this.striker.line,
    );
    this.camera.updateMatrixWorld();
    this.onFrame?.(seconds);
    input.edges.length = 0;
    Object.assign(input.pointers.mouse, { dx: 0, dy: 0, wheel: 0 });
    input.pointers.fingers = input.pointers.fingers.filter(({ lifted }) => !lifted);
    for (const finger of input.pointers.fingers) finger.dx = finger.dy = 0;
    return this;
  }

  run(seconds) {
    for (let frame = 0; frame < Math.round(seconds * this.fps); frame++) this.frame();
    return this;
  }

  /** Returns the seconds that it took. */
  until(done) {
    const start = this.now;
    while (!done(this.frame())) if (this.now - start > 40) throw new Error(`Still ${this.phase} after 40 s`);
    return this.now - start;
  }

  /** Two presses of Space, timed for this speed. */
  strike(speed) {
    const count = this.events.length;
    this.hold('Space', 0.001).hold('Space', 0.001, 0.002 + powerOf(speed, CONTROLS) * CONTROLS.meterSeconds);
    this.until(() => this.events.slice(count).some(({ type }) => type === 'strike'));
    return this;
  }

  putt(speed) {
    this.strike(speed).until(() => this.phase !== 'rolling');
    return this;
  }

  /** What the app does in a pause: everything is let go, with no release. */
  pause() {
    this.input.held.clear();
    this.input.pointers.fingers = [];
    return this.frame(0);
  }

  mouse(dx, dy = 0) {
    Object.assign(this.input.pointers.mouse, { dx, dy });
    return this.frame();
  }

  touch(x = 200, y = 300) {
    const finger = { x, y, dx: 0, dy: 0, lifted: false };
    this.input.pointers.fingers.push(finger);
    this.frame();
    return {
      move: (dx, dy) => {
        Object.assign(finger, { dx, dy, x: finger.x + dx, y: finger.y + dy });
        this.frame();
      },
      lift: () => {
        finger.lifted = true;
        this.frame();
      },
    };
  }
}

/** A game whose round is saved as the screen saves it. Games on the same `stored` are tabs of one browser. */
export function savedGame(holes, { stored = new Map(), saves = savesOn(stored), id, ...options } = {}) {
  const game = new GolfHarness(holes, { fps: 20, ...options });
  const [awards, notices] = [[], []];
  const autosave = new RoundAutosave(
    {
      saves,
      showAddress: (address) => Object.assign(game, { address }),
      notify: (text) => notices.push(text),
    },
    game.local,
    {
      id,
      golfers: saves.read(PARTY).value.golfers.slice(0, game.local.plan.players),
      award: ({ id }) => awards.push(id),
    },
  );
  const rounds = () => savesOn(stored).read(SAVED_ROUNDS).value;
  const reload = () => runSteps(restoreRound(rapier, courseOf(holes), rounds()[0]));
  const records = () => saves.read(GOLF_RECORDS).value;
  return { game, stored, saves, autosave, awards, notices, rounds, reload, records };
}

/** Skips to the next stroke, or to the results. */
export function goOn(game) {
  game.until(({ flow, striker }) => {
    flow.skip();
    if (flow.scene.type === 'card') flow.nextHole();
    return striker.stage === 'aim' || flow.scene.type === 'results';
  });
  return game;
}
