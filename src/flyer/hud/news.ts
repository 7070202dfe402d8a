import { signal } from '@preact/signals';
import { CAREER } from '#flyer/career/career.ts';
import { deedsOf, goalsMet } from '#flyer/career/goals.ts';
import { formatLevel } from '#flyer/play/figures.ts';
import { RECORDS } from '#flyer/play/records.ts';
import type { Run } from '#flyer/play/run.ts';
import type { Saves } from '#platform/storage/saves.ts';
import { ticksIn } from '#sim/flyer/clock.ts';
import type { FlightEvent } from '#sim/flyer/index.ts';

export interface Headline {
  readonly kind: 'medal' | 'record' | 'place';
  readonly text: string;
}

const SHOWN_TICKS = ticksIn(2.2);
const TICKS_A_CHECK = 10;

function milestone(event: FlightEvent): string | undefined {
  if (event.type === 'world') return `The ${event.world}`;
  return event.type === 'level' ? formatLevel(event.level) : undefined;
}

/** Good news in flight, one line at a time and each only once. */
export class News {
  readonly headline = signal<Headline | undefined>(undefined);
  readonly #saves: Saves;
  readonly #onMedal: () => void;
  readonly #told = new Set<string>();
  #queue: Headline[] = [];
  #until = 0;

  constructor(saves: Saves, onMedal: () => void) {
    this.#saves = saves;
    this.#onMedal = onMedal;
  }

  begin(): void {
    this.#told.clear();
    this.#queue = [];
    this.#until = 0;
    this.headline.value = undefined;
  }

  /** Call after each tick. */
  watch(run: Run): void {
    const { events, tick } = run.flight;
    for (const event of events) this.#tell('place', milestone(event));
    if (run.ranked && tick % TICKS_A_CHECK === 0) this.#checkFeats(run);
    if (tick < this.#until) return;
    const headline = this.#queue.shift();
    this.headline.value = headline;
    if (headline) this.#until = tick + SHOWN_TICKS;
    if (headline && headline.kind !== 'place') this.#onMedal();
  }

  #checkFeats({ flight, plan }: Run): void {
    const plane = flight.planes[0]!;
    const career = this.#saves.read(CAREER).peek();
    const { score, distance } = this.#saves.read(RECORDS).peek();
    for (const { text } of goalsMet(career, deedsOf(career, plan, plane)))
      this.#tell('medal', `Done: ${text}`);
    if (score > 0 && plane.score > score) this.#tell('record', 'New best score');
    if (distance > 0 && plane.furthest > distance) this.#tell('record', 'Furthest yet');
  }

  #tell(kind: Headline['kind'], text: string | undefined): void {
    if (!text || this.#told.has(text)) return;
    this.#told.add(text);
    this.#queue.push({ kind, text });
  }
}
