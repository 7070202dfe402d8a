import { signal } from '@preact/signals';
import type { Saves } from '#platform/storage/saves.ts';
import { type Flight, type Plane, TICK_SECONDS } from '#sim/flyer/index.ts';
import { CAREER } from './career.ts';

type LessonId = 'steer' | 'rings' | 'roll' | 'boost';

interface Lesson {
  readonly id: LessonId;
  /** Whether now is a good time for it. */
  due(plane: Plane, calm: boolean): boolean;
  /** Whether the player has just done what it teaches. */
  shown(flight: Flight, plane: Plane): boolean;
}

const LESSONS: readonly Lesson[] = [
  { id: 'steer', due: () => true, shown: (_, { turn, climb }) => Math.abs(turn) + Math.abs(climb) > 0.3 },
  {
    id: 'rings',
    due: (_, calm) => !calm,
    shown: ({ events }) => events.some((event) => event.type === 'ring' && event.band === 'bullseye'),
  },
  { id: 'roll', due: ({ furthest }) => furthest > 300, shown: (_, { roll }) => roll !== null },
  {
    id: 'boost',
    due: ({ furthest, fuel }) => furthest > 300 && fuel > 0.8,
    shown: (_, { boosting }) => boosting,
  },
];

const MIN_SECONDS = 2.5;
/** A lesson that is not taken up goes away, and comes back on the next flight. */
const MAX_SECONDS = 8;
const REST_SECONDS = 1;

/** Teaches one thing at a time in flight, and never again once the player has done it. */
export class FlightTutorial {
  readonly lesson = signal<{ readonly id: LessonId; readonly done: boolean } | undefined>(undefined);
  readonly #saves: Saves;
  #left: Lesson[] = [];
  #present: Lesson | undefined;
  #seconds = 0;

  constructor(saves: Saves) {
    this.#saves = saves;
  }

  /** Two players learn their keys from the lobby instead. */
  begin({ planes }: Flight): void {
    const { learned } = this.#saves.read(CAREER).peek();
    this.#left = planes.length > 1 ? [] : LESSONS.filter(({ id }) => !learned.includes(id));
    this.#turnTo(undefined);
    this.#seconds = REST_SECONDS;
  }

  /** Call after each tick. */
  watch(flight: Flight): void {
    const plane = flight.planes[0]!;
    const lesson = this.#present;
    this.#seconds += TICK_SECONDS;
    if (!lesson) {
      const next = this.#seconds > REST_SECONDS && this.#left.find(({ due }) => due(plane, flight.calm));
      if (next) this.#turnTo(next);
    } else if (this.#seconds > MAX_SECONDS) this.#turnTo(undefined);
    else if (!this.lesson.peek()?.done && lesson.shown(flight, plane)) this.#pass(lesson);
  }

  #turnTo(lesson: Lesson | undefined): void {
    this.#present = lesson;
    this.#left = this.#left.filter((other) => other !== lesson);
    this.#seconds = 0;
    this.lesson.value = lesson && { id: lesson.id, done: false };
  }

  #pass({ id }: Lesson): void {
    this.lesson.value = { id, done: true };
    // It stays long enough to be read, and then a moment with its tick.
    this.#seconds = MAX_SECONDS - Math.max(REST_SECONDS, MIN_SECONDS - this.#seconds);
    this.#saves.update(CAREER, (career) => ({ ...career, learned: [...new Set([...career.learned, id])] }));
  }
}
