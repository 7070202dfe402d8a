// The panel's Instruments folder, which is the same for every game: arrows, plots, a scrubber and the CSV file.
import type { MessageDescriptor } from '@lingui/core';
import type { Controller } from 'lil-gui';
import { i18n } from '#i18n/i18n.ts';
import { download } from '#platform/storage/download.ts';
import { clamp } from '#sim/core/scalar.ts';
import { addButton, addNote, setNote } from '#tuning/controls.ts';
import type { PanelTool, ToolContext } from '#tuning/tool.ts';
import { BREAKPOINTS } from '#ui/breakpoints.ts';
import { type CsvColumns, writeCsv } from './csv.ts';
import { colourKey, Plots, type Plotted } from './plots.ts';
import { INSTRUMENT_COLOURS, type Quantity, type Reading } from './quantity.ts';
import './instruments.css';

/** What a game measures. */
interface InstrumentSource<R extends Reading> {
  /** The start of the CSV file's name. */
  readonly name: string;
  readonly quantities: readonly Quantity<R>[];
  readonly columns: CsvColumns<R>;
  /** What to do to get a reading. */
  readonly advice: MessageDescriptor;
  /** The latest run. It may grow in place. */
  readings(): readonly R[];
  /** What the plots show instead, while A and B are compared. */
  compared?(): Plotted<R> | undefined;
}

const PLOT_MILLISECONDS = 80;
const SCRUB_STEP_SECONDS = 0.01;
/** Such a window has no room for the plots beside the game, so they stay in the panel. */
const SMALL_WINDOW = matchMedia(`${BREAKPOINTS.medium}, ${BREAKPOINTS.short}`);

/** The player's choices, which hold from one screen to the next. */
const switches = { arrows: false, plots: false };

export class Instruments<R extends Reading> implements PanelTool {
  readonly #context: ToolContext;
  readonly #source: InstrumentSource<R>;
  /** The plots' place in the panel. */
  readonly #slot = document.createElement('div');
  #plots: Plots<R> | undefined;
  #controls:
    | { readonly scrub: Controller; readonly key: HTMLElement; readonly note: HTMLElement }
    | undefined;
  #scrubbed: number | undefined;
  /** The last reading of each run that is on show, and when they were drawn. */
  #shown: readonly (R | undefined)[] | undefined;
  #shownAt = 0;

  constructor(context: ToolContext, source: InstrumentSource<R>) {
    this.#context = context;
    this.#source = source;
  }

  get showsArrows(): boolean {
    return switches.arrows;
  }

  /** The time that the player has scrubbed back to. */
  get scrubbed(): number | undefined {
    return this.#scrubbed;
  }

  /** The end of the run, or no time at all, returns to the present. */
  scrubTo(seconds: number | undefined): void {
    const [start, end] = this.#span;
    const isPast = seconds !== undefined && seconds < end - SCRUB_STEP_SECONDS / 2;
    if (!isPast && this.#scrubbed === undefined) return;
    this.#scrubbed = isPast ? clamp(seconds, start, end) : undefined;
    this.#plots?.point(this.#scrubbed);
    this.#controls?.scrub.updateDisplay();
  }

  addControls(): void {
    const folder = this.#context.folder(/*i18n*/ { id: 'Instruments' });
    const { velocity, spin, contact } = INSTRUMENT_COLOURS;
    const time = Object.defineProperty({ seconds: 0 }, 'seconds', {
      get: () => this.#scrubbed ?? this.#span[1],
      set: (seconds: number) => this.scrubTo(seconds),
    });
    folder.add(switches, 'arrows').name(i18n._({ id: 'Arrows', comment: 'They show vectors.' }));
    const key = addNote(folder);
    key.append(
      ...colourKey([
        [i18n._('Velocity'), velocity],
        [i18n._({ id: 'instrument.spin', message: 'Spin' }), spin],
        [i18n._('Contacts'), contact],
      ]),
    );
    folder.add(switches, 'plots').name(i18n._({ id: 'Plots', comment: 'Graphs.' }));
    folder.$children.append(this.#slot);
    const scrub = folder
      .add(time, 'seconds', 0, 1)
      .decimals(2)
      .name(i18n._({ id: 'Scrub back (s)', comment: 'Go back in time, in seconds.' }));
    const note = addNote(folder);
    addButton(folder, i18n._('Back to now'), () => this.scrubTo(undefined), 'shared');
    addButton(folder, i18n._('Save as CSV'), () => this.#save(), 'shared');
    this.#controls = { scrub, key, note };
    this.#shown = undefined;
  }

  frame(): void {
    // With the panel closed, nothing on screen would lead back to the present.
    if (!this.#context.shown) this.scrubTo(undefined);
    if (!this.#controls) return;
    this.#controls.key.style.display = switches.arrows ? '' : 'none';
    this.#placePlots();
    const plotted = this.#plotted;
    const lasts = [plotted.readings.at(-1), plotted.underB?.at(-1)];
    if (this.#shown?.every((last, run) => last === lasts[run])) return;
    if (performance.now() - this.#shownAt < PLOT_MILLISECONDS) return;
    const [start, end] = this.#span;
    this.#shown = lasts;
    this.#shownAt = performance.now();
    this.#plots?.show(plotted);
    this.#plots?.point(this.#scrubbed);
    this.#controls.scrub
      .min(start)
      .max(Math.max(end, start + SCRUB_STEP_SECONDS))
      .updateDisplay()
      .enable(end > start);
    setNote(this.#controls.note, end > start ? '' : i18n._(this.#source.advice));
  }

  dispose(): void {
    this.#plots?.dispose();
  }

  get #plotted(): Plotted<R> {
    return this.#source.compared?.() ?? { readings: this.#source.readings() };
  }

  /** The first and last times of what is plotted. */
  get #span(): [start: number, end: number] {
    const { readings, underB } = this.#plotted;
    return [readings[0]?.seconds ?? 0, Math.max(readings.at(-1)?.seconds ?? 0, underB?.at(-1)?.seconds ?? 0)];
  }

  #placePlots(): void {
    if (switches.plots !== (this.#plots !== undefined)) {
      this.#plots?.dispose();
      this.#plots = switches.plots
        ? new Plots(this.#source.quantities, (seconds) => this.scrubTo(seconds))
        : undefined;
      this.#shown = undefined;
    }
    const parent = SMALL_WINDOW.matches ? this.#slot : document.getElementById('overlay')!;
    if (this.#plots && this.#plots.element.parentElement !== parent) parent.append(this.#plots.element);
  }

  #save(): void {
    const { name, columns, advice } = this.#source;
    const readings = this.#source.readings();
    if (readings.length === 0) this.#context.services.notify(() => i18n._(advice));
    else download(`${name}.csv`, new Blob([writeCsv(columns, readings)], { type: 'text/csv' }));
  }
}
