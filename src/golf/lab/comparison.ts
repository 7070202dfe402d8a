import type { Object3D } from 'three/webgpu';
import type { RoundFlow } from '#golf/play/flow.ts';
import { GOLF_RULES } from '#golf/play/tunables.ts';
import { formatUnit } from '#i18n/format.ts';
import { i18n } from '#i18n/i18n.ts';
import type { Gizmos } from '#lab/instruments/gizmos.ts';
import { Paths } from '#lab/instruments/paths.ts';
import { colourKey, type Plotted } from '#lab/instruments/plots.ts';
import { INSTRUMENT_COLOURS, readingAt } from '#lab/instruments/quantity.ts';
import { reducedMotion } from '#platform/motion.ts';
import { distance } from '#sim/core/vec3.ts';
import { BALL_RADIUS, TELEPORT_DISTANCE } from '#sim/golf/dimensions.ts';
import { shapeOfStrike } from '#sim/golf/rules/commands.ts';
import { physicsOn } from '#sim/golf/tuning.ts';
import { addNote } from '#tuning/controls.ts';
import { type PanelTool, SIDES_FOLDER, type ToolContext } from '#tuning/tool.ts';
import type { BallReading } from './trace.ts';
import type { TrialRunner } from './trial-runner.ts';
import type { TrialResult } from './trials.ts';

const SIDES = ['A', 'B'] as const;
/** B's line is the narrower, so that both show where they run together. */
const SIZES = { A: 1.25, B: 0.7 };
const PATH_WIDTH = 0.01;
/** The two balls wait this long at the end before they are struck again. */
const LOOP_PAUSE_SECONDS = 1.2;

function describe(side: string, { outcome, path, readings }: TrialResult): string {
  const steps = path.slice(1).map((point, at) => distance(point, path[at]!));
  const metres = steps.reduce((sum, step) => sum + (step > TELEPORT_DISTANCE ? 0 : step), 0);
  const values = {
    side,
    length: formatUnit(metres, 'meter', 2),
    time: formatUnit(readings.at(-1)?.seconds ?? 0, 'second', 1),
  };
  if (outcome === 'holed')
    return i18n._('{side} drops after {length} and {time}', values, {
      comment: '{side} is A or B, one of two tunings. The ball drops into the cup.',
    });
  if (outcome === 'out') return i18n._('{side} goes out after {length} and {time}', values);
  return i18n._('{side} stops after {length} and {time}', values);
}

/** Plays the last stroke under tunings A and B at once, again and again, and follows every change to either. */
export class StrokeComparison implements PanelTool {
  readonly settings = { on: false };
  readonly #context: ToolContext;
  readonly #flow: RoundFlow;
  readonly #runner: TrialRunner;
  readonly #paths = new Paths(TELEPORT_DISTANCE);
  #note: HTMLElement | undefined;
  /** One for each side, or none. */
  #results: readonly TrialResult[] = [];
  /** What the results in view, or on their way, were worked out from. */
  #asked: readonly unknown[] = [];
  #startedAt = 0;

  constructor(context: ToolContext, flow: RoundFlow, runner: TrialRunner, overlay: Object3D) {
    this.#context = context;
    this.#flow = flow;
    this.#runner = runner;
    overlay.add(this.#paths.mesh);
  }

  get plotted(): Plotted<BallReading> | undefined {
    const [a, b] = this.#results;
    return a && b && { readings: a.readings, underB: b.readings };
  }

  addControls(): void {
    const folder = this.#context.folder(SIDES_FOLDER);
    folder.add(this.settings, 'on').name(i18n._('Last stroke under both')).listen();
    this.#note = addNote(folder);
    this.#asked = [];
  }

  frame(): void {
    const { session, screen } = this.#context;
    const { round, stroke } = this.#flow.local;
    const on = this.settings.on && !screen.online;
    // A stroke that still rolls would be given away by its own trial.
    const last =
      on && stroke?.ended && stroke.before.holeIndex === round.state.holeIndex ? stroke : undefined;
    const changes = SIDES.map((side) => session.valuesOf(side)[GOLF_RULES.id]);
    const asked = [on, last, last && JSON.stringify(changes)];
    if (asked.every((part, at) => part === this.#asked[at]) || (last && this.#runner.busy)) return;
    this.#asked = asked;
    if (!last) {
      this.#show([]);
      if (on) this.#note?.append(i18n._('Play a stroke on this hole, and let the ball stop.'));
      return;
    }
    const { command, player, before } = last;
    const trials = changes.map((changed) => ({
      state: before.hole,
      stroke: {
        ...shapeOfStrike(command),
        speed: command.speed / 1000,
        heading: command.heading / 100,
        player,
      },
      tuning: physicsOn(round.hole, changed),
      collisions: round.setup.collisions,
      measured: true,
    }));
    this.#runner.run(round.hole, trials, (results) => asked === this.#asked && this.#show(results));
  }

  /** Draws the two balls as they are at a time that was scrubbed to, or else as they run in a loop. */
  drawBalls(gizmos: Gizmos, scrubbed: number | undefined): void {
    const end = Math.max(...this.#results.map(({ readings }) => readings.at(-1)?.seconds ?? 0));
    const looped = ((performance.now() - this.#startedAt) / 1000) % (end + LOOP_PAUSE_SECONDS);
    for (const [at, { readings }] of this.#results.entries()) {
      const ball = readingAt(readings, scrubbed ?? (reducedMotion() ? end : looped))?.ball;
      const side = SIDES[at]!;
      if (ball && ball.status !== 'carried')
        gizmos.ball(ball.position, BALL_RADIUS, INSTRUMENT_COLOURS[side]);
    }
  }

  dispose(): void {
    this.#paths.dispose();
  }

  #show(results: readonly TrialResult[]): void {
    const sides = results.map((result, at) => ({
      result,
      side: SIDES[at]!,
      colour: INSTRUMENT_COLOURS[SIDES[at]!],
    }));
    this.#results = results;
    this.#startedAt = performance.now();
    this.#paths.draw(
      sides.map(({ result, side, colour }) => ({
        points: result.path,
        colour,
        opacity: 0.95,
        width: PATH_WIDTH * SIZES[side],
      })),
    );
    this.#note?.replaceChildren(
      ...colourKey(sides.map(({ result, side, colour }) => [describe(side, result), colour])),
    );
  }
}
