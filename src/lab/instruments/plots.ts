import Plot from 'uplot';
import { formatNumber, formatUnit } from '#i18n/format.ts';
import { i18n, shownLanguage } from '#i18n/i18n.ts';
import { INSTRUMENT_COLOURS, type Quantity, type Reading, readingAt } from './quantity.ts';
import 'uplot/dist/uPlot.min.css';

/** What is plotted: one run beside its formulas, or the run under tuning A beside that under B. */
export interface Plotted<R extends Reading> {
  readonly readings: readonly R[];
  readonly underB?: readonly R[];
}

const PLOT_HEIGHT = 62;
const TIME_AXIS_HEIGHT = 18;
const AXIS = {
  // uPlot would also step by 0.0025, which three decimals label as 0.003, 0.005 and 0.008.
  incrs: [0.001, 0.01, 0.1, 1, 10, 100, 1000].flatMap((power) => [power, 2 * power, 5 * power]),
  stroke: '#c5d1e6',
  font: '11px "Fredoka Variable", system-ui, sans-serif',
  grid: { stroke: '#33496f', width: 1 },
  ticks: { show: false },
  gap: 4,
  values: (_: Plot, splits: number[]) =>
    splits.map((at) => formatNumber(at, 0, { maximumFractionDigits: 3 })),
};

function element(tag: string, className = ''): HTMLElement {
  return Object.assign(document.createElement(tag), { className });
}

/** A list of names, each after a dash of its colour. */
export function colourKey(entries: readonly (readonly [name: string, colour: string])[]): HTMLElement[] {
  return entries.map(([name, colour]) => {
    const entry = Object.assign(element('span', 'colour-key'), { textContent: name });
    entry.style.setProperty('--key', colour);
    return entry;
  });
}

/** One uPlot chart for each quantity, over a shared axis of time. */
export class Plots<R extends Reading> {
  readonly element = element('div', 'plots');
  readonly #key = element('p', 'plots-key');
  readonly #time = element('b');
  readonly #charts: readonly {
    quantity: Quantity<R>;
    chart: Plot;
    label: Text;
    value: HTMLElement;
    cursor: HTMLElement;
  }[];
  readonly #resizes: ResizeObserver;
  readonly #stopFollowing: () => void;
  #plotted: Plotted<R> = { readings: [] };

  /** `scrub` is given the time under a pointer that is pressed on a chart. */
  constructor(quantities: readonly Quantity<R>[], scrub: (seconds: number) => void) {
    Object.assign(this.element, { role: 'group' }).append(this.#key);
    this.#charts = quantities.map((quantity, index) => {
      const [heading, value, cursor] = [element('p'), element('b'), element('div', 'plots-cursor')];
      const label = new Text();
      heading.append(label, value);
      this.element.append(heading);
      const chart = new Plot(
        this.#options(quantity, index === quantities.length - 1),
        [[], [], []],
        this.element,
      );
      const follow = ({ clientX, buttons }: PointerEvent): void => {
        const { left, width } = chart.over.getBoundingClientRect();
        const { min = 0, max = 0 } = chart.scales.x!;
        if (buttons === 1) scrub(min + ((clientX - left) / width) * (max - min));
      };
      chart.over.append(cursor);
      chart.over.addEventListener(
        'pointermove',
        (event) => chart.over.hasPointerCapture(event.pointerId) && follow(event),
      );
      chart.over.addEventListener('pointerdown', (event) => {
        chart.over.setPointerCapture(event.pointerId);
        // A finger may be starting to scroll the panel.
        if (event.pointerType === 'mouse') follow(event);
      });
      return { quantity, chart, label, value, cursor };
    });
    this.#resizes = new ResizeObserver(([entry]) => {
      const { width } = entry!.contentRect;
      if (width > 0) for (const { chart } of this.#charts) chart.setSize({ width, height: chart.height });
    });
    this.#resizes.observe(this.element);
    this.#stopFollowing = shownLanguage.subscribe(() => {
      this.element.ariaLabel = i18n._('Plots');
      for (const { quantity, label } of this.#charts) label.data = i18n._(quantity.label);
      if (this.#plotted.readings.length > 0) this.show(this.#plotted);
    });
  }

  show(plotted: Plotted<R>): void {
    const { readings, underB } = plotted;
    const { measured, formula, A, B } = INSTRUMENT_COLOURS;
    const times = (underB && underB.length > readings.length ? underB : readings).map(
      ({ seconds }) => seconds,
    );
    const column = (run: readonly R[], read?: (reading: R) => number | undefined): (number | null)[] =>
      times.map((_, at) => (run[at] && read?.(run[at])) ?? null);
    this.#plotted = plotted;
    for (const { quantity, chart } of this.#charts) {
      const second = underB ? column(underB, quantity.measured) : column(readings, quantity.formula);
      chart.series[2]!.dash = underB ? [] : [4 * devicePixelRatio, 4 * devicePixelRatio];
      chart.setData([times, column(readings, quantity.measured), second]);
    }
    const names = underB
      ? colourKey([
          [i18n._('Tuning {side}', { side: 'A' }, { comment: 'A noun. {side} is A or B.' }), A],
          [i18n._('Tuning {side}', { side: 'B' }), B],
        ])
      : colourKey([
          [i18n._('Measured'), measured],
          [i18n._('Formula'), formula],
        ]);
    this.#key.replaceChildren(...names, this.#time);
  }

  /** Gives the values at a time that is marked on each chart, or with none the latest. */
  point(seconds: number | undefined): void {
    const { readings, underB } = this.#plotted;
    const [reading, other] = [readings, underB ?? []].map((run) => readingAt(run, seconds ?? Infinity));
    const time = Math.max(reading?.seconds ?? 0, other?.seconds ?? 0);
    const [first, last] = [
      readings[0]?.seconds ?? 0,
      Math.max(readings.at(-1)?.seconds ?? 0, underB?.at(-1)?.seconds ?? 0),
    ];
    this.#time.textContent = formatUnit(time, 'second', 2);
    for (const { quantity, value, cursor } of this.#charts) {
      const values = reading
        ? [quantity.measured(reading), other ? quantity.measured(other) : quantity.formula?.(reading)]
        : [];
      const [own = '', second = ''] = values.map((each) =>
        each === undefined ? '' : formatNumber(each, quantity.decimals, { signDisplay: 'negative' }),
      );
      const beside = Object.assign(element('span'), { textContent: second });
      beside.style.color = this.#secondColour();
      value.replaceChildren(own, beside);
      cursor.hidden = seconds === undefined;
      cursor.style.left = `${(100 * (time - first)) / (last - first || 1)}%`;
    }
  }

  dispose(): void {
    this.#resizes.disconnect();
    this.#stopFollowing();
    for (const { chart } of this.#charts) chart.destroy();
    this.element.remove();
  }

  readonly #secondColour = (): string => INSTRUMENT_COLOURS[this.#plotted.underB ? 'B' : 'formula'];

  #options({ minSpan }: Quantity<R>, showsTime: boolean): Plot.Options {
    const points = { show: false };
    const range = (_: Plot, min: number | null, max: number | null): Plot.Range.MinMax => {
      const low = Math.min(0, min ?? 0);
      return [low, low + 1.08 * Math.max(minSpan, (max ?? 0) - low)];
    };
    return {
      width: 280,
      height: PLOT_HEIGHT + (showsTime ? TIME_AXIS_HEIGHT : 0),
      padding: [7, 6, showsTime ? 0 : 6, 0],
      pxAlign: false,
      legend: { show: false },
      cursor: { show: false },
      // Without a range the axis of time would be left out until the first reading, and the lowest label cut off.
      scales: { x: { time: false, range: (_, min, max) => [min ?? 0, max ?? 1] }, y: { range } },
      axes: [
        {
          ...AXIS,
          space: 40,
          size: showsTime ? TIME_AXIS_HEIGHT + 6 : 0,
          ...(!showsTime && { values: () => [] }),
        },
        { ...AXIS, space: 16, size: 36 },
      ],
      series: [
        {},
        { stroke: INSTRUMENT_COLOURS.measured, width: 3, points },
        { stroke: this.#secondColour, width: 1.5, points },
      ],
    };
  }
}
