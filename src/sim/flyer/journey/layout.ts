// A journey is a chain of stages. Every other stage is one world, whose way parts into a high and a low road for a
// while. The stages between fork from end to end, with a different world on each side.
import { pick, seededRandom } from '#sim/core/random.ts';

/** Metres from one ring to the next. */
export const STATION_GAP = 60;
export const STATIONS_PER_STAGE = 30;
export const STAGE_LENGTH = STATION_GAP * STATIONS_PER_STAGE;

/** A `road` is the high or the low one within a world. A `piece` is one of the world's set pieces. */
export type StretchRole = 'entry' | 'piece' | 'gate' | 'valley' | 'part' | 'road' | 'merge';

/** One stretch of a stage, from ring to ring. */
export interface StretchLayout {
  readonly role: StretchRole;
  /** Its first station within the stage, and how many gaps between rings it has. */
  readonly first: number;
  readonly legs: number;
  /** Which of its rings is a gate, if any. */
  readonly gate: number | undefined;
  /** Whether it has a left way and a right one. */
  readonly forked: boolean;
}

function layOut(...rows: readonly (readonly [role: StretchRole, gate?: number])[]): StretchLayout[] {
  const [part, merge] = ['part', 'merge'].map((wanted) => rows.findIndex(([role]) => role === wanted));
  let next = 0;
  return rows.map(([role, gate], place) => {
    const [first, legs] = [next, role === 'gate' ? 2 : 4];
    next += legs;
    return { role, first, legs, gate, forked: place >= part! && place <= merge! };
  });
}

/** A stage of one world starts with the way down or up to it, and ends with a set piece before the next fork. */
const ONE_WORLD = [
  layOut(['entry'], ['piece'], ['gate', 1], ['valley'], ['part'], ['road'], ['merge', 1], ['piece']),
  layOut(['entry'], ['piece'], ['gate', 1], ['part'], ['road'], ['merge', 1], ['valley'], ['piece']),
  layOut(['entry'], ['valley'], ['piece'], ['gate', 1], ['part'], ['road'], ['merge', 1], ['piece']),
  layOut(['entry'], ['part'], ['road'], ['merge', 1], ['piece'], ['valley'], ['gate', 1], ['piece']),
  layOut(['entry'], ['part'], ['road'], ['merge', 1], ['valley'], ['piece'], ['gate', 1], ['piece']),
];
/** So many of those bring a gate straight after their first piece, as the first stage must. */
const OPENINGS = 2;

const TWO_WORLDS = [
  layOut(['part'], ['piece'], ['gate', 1], ['piece'], ['piece'], ['valley', 2], ['piece'], ['merge', 1]),
  layOut(['part'], ['valley', 2], ['piece'], ['piece'], ['gate', 1], ['piece'], ['piece'], ['merge', 1]),
  layOut(['part'], ['piece'], ['valley', 2], ['piece'], ['piece'], ['gate', 1], ['piece'], ['merge', 1]),
  layOut(['part'], ['piece'], ['piece'], ['gate', 1], ['piece'], ['valley', 2], ['piece'], ['merge', 1]),
];

export const STRETCHES_PER_STAGE = ONE_WORLD[0]!.length;

export function hasTwoWorlds(stage: number): boolean {
  return stage % 2 === 1;
}

export function stageLayout(seed: string, stage: number): readonly StretchLayout[] {
  const choices = hasTwoWorlds(stage) ? TWO_WORLDS : stage === 0 ? ONE_WORLD.slice(0, OPENINGS) : ONE_WORLD;
  return pick(seededRandom(seed, 'layout', stage), choices);
}

/** What is before the start belongs to the first. */
export function stageIndexAt(distance: number): number {
  return Math.max(0, Math.floor(distance / STAGE_LENGTH));
}
