// What a newcomer's first journeys teach, in a few words each.
import { ChevronsUp, Coins, Landmark, Waves } from 'lucide-preact';
import { BOOST_LESSON, type FlightLesson, ROLL_LESSON, STEER_LESSON } from '#flyer/career/tutorial.ts';
import type { Flight, FlightEvent, Plane } from '#sim/flyer/index.ts';
import type { Gamble } from '#sim/flyer/journey/state.ts';
import { dangerAhead, metresToGate, NOTICE_RANGE } from './ahead.ts';

function gambleOf({ journey }: Plane): Gamble {
  return journey!.gamble!;
}

function happened({ events }: Flight, ...types: FlightEvent['type'][]): boolean {
  return events.some(({ type }) => types.includes(type));
}

function nearsGate(plane: Plane, flight: Flight): boolean {
  return gambleOf(plane).pot > 0 && metresToGate(flight, plane) <= NOTICE_RANGE.gate;
}

/** Nothing else is taught before the first gate, which is the one thing that a newcomer must understand. */
function afterFirstGate(lesson: FlightLesson): FlightLesson {
  return { ...lesson, due: (plane, flight) => gambleOf(plane).tally.banks > 0 && lesson.due(plane, flight) };
}

/** An alert that says to climb must not stand over a lesson that says to skim the ground. */
function awayFromDanger(lesson: FlightLesson): FlightLesson {
  return { ...afterFirstGate(lesson), untimely: (plane, flight) => dangerAhead(flight, plane) !== undefined };
}

const GAMBLE_LESSONS: readonly FlightLesson[] = [
  STEER_LESSON,
  {
    id: 'risk',
    words: { icon: Coins, text: /*i18n*/ { id: 'Ring points are at risk until banked' } },
    due: (plane) => gambleOf(plane).pot > 0,
    shown: (flight) => happened(flight, 'ring'),
  },
  {
    id: 'bank',
    words: { icon: Landmark, text: /*i18n*/ { id: 'Fly through the gate to bank' } },
    urgent: true,
    due: nearsGate,
    shown: (flight) => happened(flight, 'bank'),
  },
  awayFromDanger({
    id: 'skim',
    words: { icon: Waves, text: /*i18n*/ { id: 'Follow gold rings: skimming multiplies' } },
    due: () => true,
    shown: (_, plane) => gambleOf(plane).closeness > 0 && gambleOf(plane).multiplier >= 1.2,
  }),
  afterFirstGate({
    id: 'skip',
    words: { icon: ChevronsUp, text: /*i18n*/ { id: 'Bank, or skip the gate for more' } },
    urgent: true,
    due: nearsGate,
    shown: (flight) => happened(flight, 'bank', 'gatePassed'),
  }),
  afterFirstGate(BOOST_LESSON),
  awayFromDanger(ROLL_LESSON),
];

export function journeyLessons({ calm }: Flight): readonly FlightLesson[] {
  return calm ? [STEER_LESSON] : GAMBLE_LESSONS;
}
