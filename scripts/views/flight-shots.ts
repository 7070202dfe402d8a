// The names of the views of flights that scripts/views.ts can take, such as `heron@1000` and `@peaks+snow`.
import type { FlightMode } from '#sim/flyer/index.ts';
import { JourneyCourse } from '#sim/flyer/journey/course.ts';
import { STAGE_LENGTH, STATION_GAP } from '#sim/flyer/journey/layout.ts';
import { WORLD_DESIGNS } from '#sim/flyer/journey/worlds/index.ts';
import { LANDMARK_NAMES } from '#sim/flyer/world/kinds/landmarks.ts';
import { onSide } from '#sim/flyer/world/way.ts';

export const FLIGHT_VIEW_HELP = `A view of a flight is one of these, and may end in :calm or :classic. A sheet has holes or flights.
  SEED@METRES[,METRES]            from behind the plane; 2500L takes a fork's left way, and 0-9000/1000 is a series
  [SEED]@WORD[+WORD][*COUNT]      the first places that have all of: a world, weather, set piece, kind of prop, landmark
                                  or zone; valley, gate, part, merge, high, low, dive or climb; day, twilight or night`;

export interface FlightViewRequest {
  readonly seed: string;
  readonly mode: FlightMode;
  readonly distance: number;
  /** -1 takes the left way of a fork. */
  readonly side: number;
}

const WORLDS_AND_WEATHERS = new Set(
  Object.entries(WORLD_DESIGNS).flatMap(([world, { weather }]) => [world, ...weather]),
);
const SEARCHED = { seeds: 150, stages: 4 };
/** A thing is shown from this many metres before it. */
const LEAD = 45;

export function isFlightView(text: string): boolean {
  return text.includes('@');
}

function lightAt(hour: number): string {
  const fromNoon = Math.abs(hour - 12);
  return fromNoon < 4.5 ? 'day' : fromNoon < 6.7 ? 'twilight' : 'night';
}

/** Where in a stage to stand so as to see all that the words name, if it is there. */
function search(
  course: JourneyCourse,
  index: number,
  side: number,
  words: readonly string[],
): number | undefined {
  const { start, fork, weather, arrival } = course.route.stage(index);
  const ofStage = [onSide(fork.worlds, side), onSide(weather, side)];
  // Building a stretch is slow, so what is known to be elsewhere is ruled out first.
  const elsewhere = (word: string): boolean =>
    WORLDS_AND_WEATHERS.has(word) && !(ofStage as string[]).includes(word);
  if (words.some(elsewhere)) return undefined;
  for (let distance = start; distance < start + STAGE_LENGTH; ) {
    const { plan, props, zones } = course.stretchAt(distance + 1, side);
    const things = [
      ...props.map(({ kind, variant, distance, reach }) => ({
        names: [kind, kind === 'landmark' && LANDMARK_NAMES[variant]],
        at: distance - reach - (kind === 'landmark' ? 1.5 : 1) * LEAD,
      })),
      ...zones.map(({ kind, distance }) => ({ names: [kind], at: distance - LEAD })),
    ];
    const thing = things.find(({ names }) => words.some((word) => (names as unknown[]).includes(word)));
    const stepping = distance === start && words.includes(arrival);
    const signs = plan.role === 'part' && words.includes('part');
    const at = Math.round(thing?.at ?? distance + (stepping ? 20 : signs ? -10 : 25));
    const road = plan.forked && (side === fork.highSide ? 'high' : 'low');
    const names = [
      ...ofStage,
      ...(thing?.names ?? []),
      plan.role,
      plan.piece?.name,
      road,
      stepping && arrival,
    ];
    const known = [...names, lightAt(course.hourAt(at))];
    // A stage's first stretch is still half in the world before it.
    const settled = distance > start || index === 0 || stepping || signs;
    if (settled && words.every((word) => known.includes(word))) return Math.max(0, at);
    distance += plan.legs * STATION_GAP;
  }
  return undefined;
}

function find(text: string, seeds: readonly string[], mode: FlightMode): FlightViewRequest[] {
  const [wanted = '', count = 1] = text.split('*');
  const found: FlightViewRequest[] = [];
  for (const seed of seeds) {
    const course = new JourneyCourse(seed, mode === 'calm');
    for (let way = 0; way < 2 * SEARCHED.stages; way++) {
      const side = way % 2 === 0 ? -1 : 1;
      const distance = search(course, way >> 1, side, wanted.split('+'));
      if (distance === undefined) continue;
      found.push({ seed, mode, distance, side });
      break;
    }
    if (found.length >= Number(count)) break;
  }
  if (found.length === 0)
    throw new Error(`No journey that was searched has "${wanted}". ${FLIGHT_VIEW_HELP}`);
  return found;
}

export function parseFlightViews(text: string): FlightViewRequest[] {
  const [, seed, places, given = 'journey'] = /^(.*)@([^:]+)(?::(calm|classic))?$/.exec(text) ?? [];
  if (seed === undefined || !places)
    throw new Error(`"${text}" names no view of a flight. ${FLIGHT_VIEW_HELP}`);
  const mode = given as FlightMode;
  if (!/^\d/.test(places))
    return find(places, seed ? [seed] : Array.from({ length: SEARCHED.seeds }, (_, at) => `s${at}`), mode);
  return places.split(',').flatMap((place) => {
    const [, first, last = first, step = 1000, hand] =
      /^(\d+)(?:-(\d+)(?:\/([1-9]\d*))?)?([LR])?$/.exec(place) ?? [];
    if (!first) throw new Error(`"${place}" is no distance. ${FLIGHT_VIEW_HELP}`);
    const length = Math.floor((Number(last) - Number(first)) / Number(step)) + 1;
    const side = hand === 'L' ? -1 : 1;
    return Array.from({ length }, (_, at) => ({
      seed,
      mode,
      side,
      distance: Number(first) + at * Number(step),
    }));
  });
}
