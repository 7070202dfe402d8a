import type { MessageDescriptor } from '@lingui/core';
import { signal } from '@preact/signals';
import { type LucideIcon, Target } from 'lucide-preact';
import type { Saves } from '#platform/storage/saves.ts';
import { type Flight, type Plane, TICK_SECONDS } from '#sim/flyer/index.ts';
import { CAREER } from './career.ts';

export type FlightLesson = {
  /** An urgent lesson is about a place. It takes over whenever it is due, until it has been learned. */
  readonly urgent?: boolean;
  /** Whether now is a good time for it. */
  due(plane: Plane, flight: Flight): boolean;
  /** Whether it would be bad advice now. It then makes way, and comes back later. */
  untimely?(plane: Plane, flight: Flight): boolean;
  /** Whether the player has just done what it teaches. */
  shown(flight: Flight, plane: Plane): boolean;
} & (
  | { readonly id: 'steer' | 'roll' | 'boost'; readonly words?: undefined }
  // What is no move reads the same on every device.
  | { readonly id: string; readonly words: { readonly icon: LucideIcon; readonly text: MessageDescriptor } }
);

export const STEER_LESSON: FlightLesson = {
  id: 'steer',
  due: () => true,
  shown: (_, { turn, climb }) => Math.abs(turn) + Math.abs(climb) > 0.3,
};

export const ROLL_LESSON: FlightLesson = {
  id: 'roll',
  due: ({ furthest }) => furthest > 300,
  shown: (_, { roll }) => roll !== null,
};

export const BOOST_LESSON: FlightLesson = {
  id: 'boost',
  due: ({ furthest, fuel }) => furthest > 300 && fuel > 0.8,
  shown: (_, { boosting }) => boosting,
};

const CLASSIC_LESSONS: readonly FlightLesson[] = [
  STEER_LESSON,
  {
    id: 'rings',
    words: { icon: Target, text: /*i18n*/ { id: 'Ring centres fill your tank' } },
    due: (_, { calm }) => !calm,
    shown: ({ events }) => events.some((event) => event.type === 'ring' && event.band === 'bullseye'),
  },
  ROLL_LESSON,
  BOOST_LESSON,
];

const MIN_SECONDS = 2.5;
/** A lesson that is not taken up goes away, and comes back on the next flight. */
const MAX_SECONDS = 8;
const REST_SECONDS = 1;

/** Teaches one thing at a time in flight, and never again once the player has done it. */
export class FlightTutorial {
  readonly lesson = signal<(FlightLesson & { readonly done: boolean }) | undefined>(undefined);
  readonly #saves: Saves;
  #left: FlightLesson[] = [];
  #seconds = 0;

  constructor(saves: Saves) {
    this.#saves = saves;
  }

  /** Two players learn their keys from the lobby instead. */
  begin({ planes }: Flight, lessons = CLASSIC_LESSONS): void {
    const { learned } = this.#saves.read(CAREER).peek();
    this.#left = planes.length > 1 ? [] : lessons.filter(({ id }) => !learned.includes(id));
    this.#turnTo(undefined);
    this.#seconds = REST_SECONDS;
  }

  /** Call after each tick. */
  watch(flight: Flight): void {
    const plane = flight.planes[0]!;
    const isDue = ({ due, untimely }: FlightLesson): boolean =>
      due(plane, flight) && !untimely?.(plane, flight);
    const lesson = this.lesson.peek();
    const urgent = lesson?.urgent ? undefined : this.#left.find((other) => other.urgent && isDue(other));
    this.#seconds += TICK_SECONDS;
    if (urgent) this.#turnTo(urgent);
    else if (!lesson) {
      const next = this.#seconds > REST_SECONDS && this.#left.find(isDue);
      if (next) this.#turnTo(next);
    } else if (!lesson.done && lesson.shown(flight, plane)) this.#pass(lesson);
    else if (!lesson.done && lesson.untimely?.(plane, flight)) this.#putOff(lesson);
    else if (lesson.urgent && !lesson.done ? !isDue(lesson) : this.#seconds > MAX_SECONDS)
      this.#turnTo(undefined);
  }

  #turnTo(lesson: FlightLesson | undefined): void {
    if (lesson && !lesson.urgent) this.#strikeOff(lesson);
    this.#seconds = 0;
    this.lesson.value = lesson && { ...lesson, done: false };
  }

  #putOff(lesson: FlightLesson): void {
    this.#left.unshift(lesson);
    this.#turnTo(undefined);
  }

  #strikeOff({ id }: FlightLesson): void {
    this.#left = this.#left.filter((other) => other.id !== id);
  }

  #pass(lesson: FlightLesson): void {
    this.#strikeOff(lesson);
    this.lesson.value = { ...lesson, done: true };
    // It stays long enough to be read, and then a moment with its tick.
    this.#seconds = MAX_SECONDS - Math.max(REST_SECONDS, MIN_SECONDS - this.#seconds);
    this.#saves.update(CAREER, (career) => ({
      ...career,
      learned: [...new Set([...career.learned, lesson.id])],
    }));
  }
}
