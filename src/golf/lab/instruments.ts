// Golf's tools in the tuning panel: the instruments, the fan, and the same stroke under two tunings.
import type { RoundFlow } from '#golf/play/flow.ts';
import type { GolfObserver, GolfPresenter } from '#golf/presenter.ts';
import { i18n } from '#i18n/i18n.ts';
import { Gizmos } from '#lab/instruments/gizmos.ts';
import { Instruments } from '#lab/instruments/instruments.ts';
import { lookPastPanel } from '#lab/instruments/look-past-panel.ts';
import { Paths } from '#lab/instruments/paths.ts';
import { INSTRUMENT_COLOURS, readingAt } from '#lab/instruments/quantity.ts';
import { addScaled, type Vec3, vec3 } from '#sim/core/vec3.ts';
import { BALL_RADIUS, TELEPORT_DISTANCE } from '#sim/golf/dimensions.ts';
import type { PanelTool, ToolContext } from '#tuning/tool.ts';
import { StrokeComparison } from './comparison.ts';
import { StrokeFan } from './fan.ts';
import { holePhysicsNote } from './hole-physics.ts';
import { STROKE_COLUMNS, STROKE_QUANTITIES } from './quantities.ts';
import { StrokeRecorder } from './recorder.ts';
import type { BallReading, StrokeTrace } from './trace.ts';
import { TrialRunner } from './trial-runner.ts';

/** An arrow reaches as far as its speed would carry in this time. Spin counts as the speed of the ball's surface. */
const ARROW_SECONDS = 0.15;
const NORMAL_METRES = 0.1;
/** The latest impacts of a stroke keep their arrows. */
const MAX_IMPACTS = 12;

class GolfInstruments implements PanelTool, GolfObserver {
  readonly #context: ToolContext;
  readonly #presenter: GolfPresenter;
  readonly #recorder = new StrokeRecorder();
  readonly #gizmos = new Gizmos();
  readonly #path = new Paths(TELEPORT_DISTANCE);
  readonly #instruments: Instruments<BallReading>;
  readonly #runner = new TrialRunner(() => this.#trialsFailed());
  readonly #holeNote: PanelTool | undefined;
  readonly #fan: StrokeFan | undefined;
  readonly #comparison: StrokeComparison | undefined;
  /** The stroke whose path is drawn. */
  #drawn: StrokeTrace | undefined;

  /** Without a `flow`, as in a replay or a room, strokes are only measured. */
  constructor(context: ToolContext, presenter: GolfPresenter, flow?: RoundFlow) {
    const { overlay } = presenter;
    this.#context = context;
    this.#presenter = presenter;
    this.#instruments = new Instruments(context, {
      name: 'stroke',
      quantities: STROKE_QUANTITIES,
      columns: STROKE_COLUMNS,
      advice: /*i18n*/ { id: 'The next stroke will be measured.' },
      readings: () => this.#recorder.trace?.readings ?? [],
      compared: () => this.#comparison?.plotted,
    });
    if (flow && !context.screen.online) {
      this.#holeNote = holePhysicsNote(context, flow.local.round);
      this.#fan = new StrokeFan(context, flow, this.#runner, overlay);
      this.#comparison = new StrokeComparison(context, flow, this.#runner, overlay);
      this.#recorder.catchUp(flow.local);
      if (presenter.match !== flow.local.match) this.#recorder.interrupt();
    }
    overlay.add(this.#gizmos.group, this.#path.mesh);
    presenter.observers.add(this);
  }

  /** The comparison comes before the fan, which among movers would otherwise never leave it the worker. */
  get #tools(): PanelTool[] {
    return [this.#comparison, this.#instruments, this.#fan, this.#holeNote].filter(
      (tool) => tool !== undefined,
    );
  }

  addControls(): void {
    for (const tool of this.#tools) tool.addControls();
  }

  frame(): void {
    for (const tool of this.#tools) tool.frame?.();
    const trace = this.#traceHere;
    const { scrubbed } = this.#instruments;
    // Others would play on unseen, and the comparison has two balls of its own to wind back.
    const rewinds = !this.#context.screen.online && !this.#comparison?.plotted;
    const rewound = trace && scrubbed !== undefined && rewinds ? trace : undefined;
    if (this.#presenter.rewound && !rewound) this.#presenter.camera.glide();
    this.#presenter.rewound = rewound && {
      state: readingAt(rewound.readings, scrubbed!)!.state,
      player: rewound.player,
      aimAt: (ball) => lookPastPanel(this.#context.services.stage.camera, ball),
    };
    if (rewound === this.#drawn) return;
    this.#drawn = rewound;
    const points = rewound?.readings.map(({ ball }) => ball.position) ?? [];
    this.#path.draw([{ points, colour: INSTRUMENT_COLOURS.formula, opacity: 0.7, width: 0.005 }]);
  }

  ticked(): void {
    const { match } = this.#presenter;
    const { phase } = match.sim.state;
    const wasRecording = this.#recorder.recording;
    this.#recorder.ticked(match);
    if (phase === 'power' || (this.#recorder.recording && !wasRecording))
      this.#instruments.scrubTo(undefined);
  }

  jumped(): void {
    this.#recorder.interrupt();
    this.#instruments.scrubTo(undefined);
    this.#presenter.rewound = undefined;
  }

  posed(): void {
    const { scrubbed, showsArrows } = this.#instruments;
    const trace = this.#traceHere;
    this.#gizmos.begin(this.#context.services.stage.camera);
    if (this.#comparison?.plotted) this.#comparison.drawBalls(this.#gizmos, scrubbed);
    else if (trace && showsArrows) this.#drawArrows(trace, scrubbed);
  }

  dispose(): void {
    this.#presenter.observers.delete(this);
    this.#presenter.rewound = undefined;
    for (const part of [...this.#tools, this.#runner, this.#gizmos, this.#path]) part.dispose?.();
  }

  /** The latest stroke, unless it was on another hole. */
  get #traceHere(): StrokeTrace | undefined {
    const { trace } = this.#recorder;
    return trace?.hole === this.#presenter.match.sim.hole ? trace : undefined;
  }

  #drawArrows({ readings, player }: StrokeTrace, scrubbed: number | undefined): void {
    const { velocity, spin, contact } = INSTRUMENT_COLOURS;
    const gizmos = this.#gizmos;
    const { ball, normals, seconds } = readingAt(readings, scrubbed ?? Infinity)!;
    const impacts = readings.filter((reading) => reading.impact && reading.seconds <= seconds);
    for (const { impact } of impacts.slice(-MAX_IMPACTS))
      gizmos.arrow(impact!.position, impact!.change, ARROW_SECONDS, contact);
    if (ball.status !== 'moving' || (scrubbed === undefined && !this.#recorder.recording)) return;
    const centre: Readonly<Vec3> =
      scrubbed === undefined ? this.#presenter.view.ballPosition(player) : ball.position;
    for (const normal of normals)
      gizmos.arrow(addScaled(vec3(), centre, normal, -BALL_RADIUS), normal, NORMAL_METRES, contact);
    gizmos.arrow(centre, ball.spin, ARROW_SECONDS * BALL_RADIUS, spin);
    gizmos.arrow(centre, ball.velocity, ARROW_SECONDS, velocity);
  }

  #trialsFailed(): void {
    for (const tool of [this.#fan, this.#comparison]) tool!.settings.on = false;
    this.#context.services.notify(() =>
      i18n._('The strokes could not be worked out. Check the connection and try again.'),
    );
  }
}

export function golfInstruments(
  presenter: GolfPresenter,
  flow?: RoundFlow,
): (context: ToolContext) => PanelTool {
  return (context) => new GolfInstruments(context, presenter, flow);
}
