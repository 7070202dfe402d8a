// The plane's instruments in the tuning panel.
import { Vector3 } from 'three/webgpu';
import type { FlyerPresenter } from '#flyer/presenter.ts';
import { Gizmos } from '#lab/instruments/gizmos.ts';
import { Instruments } from '#lab/instruments/instruments.ts';
import { INSTRUMENT_COLOURS, readingAt } from '#lab/instruments/quantity.ts';
import type { PanelTool, ToolContext } from '#tuning/tool.ts';
import {
  FLIGHT_COLUMNS,
  FLIGHT_QUANTITIES,
  FlightTrace,
  JOURNEY_COLUMNS,
  JOURNEY_QUANTITIES,
  type PlaneReading,
} from './trace.ts';

/** An arrow reaches as far as its speed would carry in this time. */
const ARROW_SECONDS = 0.3;
/** The length of the spin's arrow for each radian a second. */
const SPIN_METRES = 1.5;
/** An impact's arrow stays on the plane for this long. */
const IMPACT_SECONDS = 1;

type Observed = Pick<FlyerPresenter, 'view' | 'flight' | 'observer'>;

class FlightInstruments implements PanelTool {
  readonly #context: ToolContext;
  readonly #presenter: Observed;
  readonly #instruments: Instruments<PlaneReading>;
  readonly #gizmos = new Gizmos();
  readonly #centre = new Vector3();
  #trace = new FlightTrace();
  /** The last flight stays on the plots until the next one moves. */
  #outdated = false;

  constructor(context: ToolContext, presenter: Observed) {
    this.#context = context;
    this.#presenter = presenter;
    const { journey } = presenter.flight.planes[0]!;
    this.#instruments = new Instruments(context, {
      name: 'flight',
      quantities: journey ? JOURNEY_QUANTITIES : FLIGHT_QUANTITIES,
      columns: journey ? JOURNEY_COLUMNS : FLIGHT_COLUMNS,
      advice: /*i18n*/ { id: 'The plane is measured as it flies.' },
      readings: () => this.#trace.readings,
    });
    presenter.view.root.add(this.#gizmos.group);
    presenter.observer = this;
  }

  addControls(): void {
    this.#instruments.addControls();
  }

  frame(): void {
    this.#instruments.frame();
  }

  ticked(): void {
    if (this.#outdated) {
      this.#trace = new FlightTrace();
      this.#instruments.scrubTo(undefined);
    }
    this.#outdated = false;
    this.#trace.add(this.#presenter.flight);
  }

  jumped(): void {
    this.#outdated = true;
  }

  /** The arrows stay on the plane when the plots are scrubbed back, since the place that it was at is behind the camera. */
  posed(): void {
    const { velocity, spin, contact } = INSTRUMENT_COLOURS;
    const { readings } = this.#trace;
    const { origin, players } = this.#presenter.view;
    const gizmos = this.#gizmos;
    gizmos.begin(this.#context.services.stage.camera);
    if (!this.#instruments.showsArrows || this.#outdated) return;
    const reading = readingAt(readings, this.#instruments.scrubbed ?? Infinity);
    if (!reading) return;
    const centre = origin.place(this.#centre, players[0]!.aircraft.pose);
    const hit = readings.findLast(({ impact, seconds }) => impact && seconds <= reading.seconds);
    if (hit && reading.seconds - hit.seconds < IMPACT_SECONDS)
      gizmos.arrow(centre, hit.impact!, ARROW_SECONDS / 2, contact);
    gizmos.arrow(centre, reading.spin, SPIN_METRES, spin);
    gizmos.arrow(centre, reading.velocity, ARROW_SECONDS, velocity);
  }

  dispose(): void {
    this.#presenter.observer = undefined;
    this.#instruments.dispose();
    this.#gizmos.dispose();
  }
}

export function flightInstruments(presenter: Observed): (context: ToolContext) => PanelTool {
  return (context) => new FlightInstruments(context, presenter);
}
