import type { Controller } from 'lil-gui';
import type { Object3D } from 'three/webgpu';
import { powerOf, speedOf } from '#golf/play/controls/curves.ts';
import { GOLF_CONTROLS, type GolfControlTuning } from '#golf/play/controls/tunables.ts';
import type { RoundFlow } from '#golf/play/flow.ts';
import { nearestCup } from '#golf/play/round/pace.ts';
import { GOLF_RULES } from '#golf/play/tunables.ts';
import { i18n } from '#i18n/i18n.ts';
import { type DrawnPath, Paths } from '#lab/instruments/paths.ts';
import { colourKey } from '#lab/instruments/plots.ts';
import { tuneCommand } from '#sim/core/tuning.ts';
import { distance } from '#sim/core/vec3.ts';
import { rollingResistance } from '#sim/golf/ball/rolling.ts';
import { TELEPORT_DISTANCE } from '#sim/golf/dimensions.ts';
import { type GolfTuning, physicsOn } from '#sim/golf/tuning.ts';
import { addNote, setNote } from '#tuning/controls.ts';
import type { PanelTool, ToolContext } from '#tuning/tool.ts';
import type { TrialRunner } from './trial-runner.ts';
import type { TrialResult } from './trials.ts';

/** The strokes on each side of the aim. */
const STROKES_A_SIDE = 10;
/** The first power offered is that of a level putt which would stop this many metres past the cup. */
const OVERSHOOT = 0.4;
/** Among movers the same aim gives another fan a moment later. */
const MOVERS_REFRESH_TICKS = 30;

const STYLES: Readonly<Record<TrialResult['outcome'], Omit<DrawnPath, 'points'>>> = {
  out: { colour: '#ff6b57', opacity: 0.7, width: 0.004 },
  cut: { colour: '#ffffff', opacity: 0.6, width: 0.004 },
  rest: { colour: '#ffffff', opacity: 0.6, width: 0.004 },
  holed: { colour: '#ffc53d', opacity: 1, width: 0.01 },
};

/** Draws the strokes on either side of the aim, and shows which of them drop. */
export class StrokeFan implements PanelTool {
  readonly #context: ToolContext;
  readonly #flow: RoundFlow;
  readonly #runner: TrialRunner;
  readonly #controlTuning: GolfControlTuning;
  readonly #paths = new Paths(TELEPORT_DISTANCE);
  /** It starts off in every round, since it costs the round its records. */
  readonly settings = { on: false, spread: 10, percent: 50 };
  #controls: { readonly power: Controller; readonly note: HTMLElement } | undefined;
  /** Where the ball lay when the power was last suggested. */
  #lie = '';
  /** What the fan in view, or on its way, was worked out from. */
  #query = '';
  #unranked = false;

  constructor(context: ToolContext, flow: RoundFlow, runner: TrialRunner, overlay: Object3D) {
    this.#context = context;
    this.#flow = flow;
    this.#runner = runner;
    this.#controlTuning = context.services.tunables.of(GOLF_CONTROLS).values;
    overlay.add(this.#paths.mesh);
  }

  addControls(): void {
    const folder = this.#context.folder(
      /*i18n*/ { id: 'Fan of strokes', comment: 'Many trial strokes at once, drawn like a hand fan.' },
    );
    folder.add(this.settings, 'on').name(i18n._('Show the fan')).listen();
    folder.add(this.settings, 'spread', 1, 45, 1).name(i18n._('To each side (°)'));
    const power = folder.add(this.settings, 'percent', 0, 100, 1).name(i18n._('Power (%)'));
    addNote(folder).append(
      ...colourKey([
        [i18n._({ id: 'Drops', comment: 'The ball drops into the cup.' }), STYLES.holed.colour],
        [i18n._({ id: 'Stops', comment: 'The ball stops on the course.' }), STYLES.rest.colour],
        [i18n._({ id: 'Goes out', comment: 'The ball leaves the course.' }), STYLES.out.colour],
      ]),
    );
    this.#controls = { power, note: addNote(folder) };
    this.#query = '';
  }

  frame(): void {
    const { striker, local } = this.#flow;
    if (!this.settings.on || striker.stage === 'idle' || this.#context.screen.online) {
      if (this.#query) this.#show([]);
      this.#query = '';
      return;
    }
    const { hole, state, setup } = local.round;
    const tuning = physicsOn(hole, this.#context.services.tunables.of(GOLF_RULES).changes);
    this.#unrank();
    this.#followPower(tuning);
    const { spread, percent } = this.settings;
    const speed = speedOf(percent / 100, this.#controlTuning);
    const aim = { ...striker.shape, speed, heading: striker.heading, player: state.player };
    const moment = hole.movers.length > 0 && Math.floor(state.hole.tick / MOVERS_REFRESH_TICKS);
    const lies = state.hole.balls.map(({ position }) => position);
    const query = JSON.stringify([
      aim,
      spread,
      moment,
      state.holeIndex,
      lies,
      state.hole.sensors.map(Boolean),
      tuning,
    ]);
    if (query === this.#query || this.#runner.busy) return;
    this.#query = query;
    const trials = Array.from({ length: 2 * STROKES_A_SIDE + 1 }, (_, index) => ({
      state: state.hole,
      stroke: { ...aim, heading: aim.heading + spread * (index / STROKES_A_SIDE - 1) },
      tuning,
      collisions: setup.collisions,
    }));
    this.#runner.run(hole, trials, (results) => this.#query && this.#show(results));
  }

  dispose(): void {
    this.#paths.dispose();
  }

  /** A `tune` command marks the match for good, in its replay too, even if it changes nothing. */
  #unrank(): void {
    const { local } = this.#flow;
    if (this.#unranked || local.match.tuned || local.plan.mode === 'practice') return;
    this.#unranked = true;
    local.send(tuneCommand('gravity', local.round.dials.gravity));
    this.#context.services.notify(() => i18n._('With the fan, this round sets no record.'));
  }

  /** Takes the power that the player holds, or at a new lie one that should reach the cup. */
  #followPower(tuning: GolfTuning): void {
    const { striker, local } = this.#flow;
    const { hole, ball, state } = local.round;
    const lie = [state.holeIndex, state.player, ball.strokes].join();
    let power: number | undefined;
    if (striker.stage === 'pull' || striker.stage === 'locked') power = striker.power;
    else if (lie !== this.#lie) {
      const metres = distance(ball.position, nearestCup(hole, ball.position)) + OVERSHOOT;
      const speed = Math.sqrt(2 * rollingResistance('green', hole.stimp, tuning) * metres);
      power = Math.round(100 * powerOf(speed, this.#controlTuning)) / 100;
    }
    this.#lie = lie;
    if (power === undefined) return;
    this.settings.percent = 100 * power;
    this.#controls?.power.decimals(0);
  }

  #show(results: readonly TrialResult[]): void {
    const drop = results.filter(({ outcome }) => outcome === 'holed');
    const misses = results.filter((result) => !drop.includes(result));
    this.#paths.draw([...misses, ...drop].map(({ outcome, path }) => ({ ...STYLES[outcome], points: path })));
    const text = i18n._(
      '{drop, plural, one {# of {count, number} strokes drops.} other {# of {count, number} strokes drop.}}',
      {
        drop: drop.length,
        count: results.length,
      },
    );
    if (this.#controls) setNote(this.#controls.note, results.length > 0 ? text : '');
  }
}
