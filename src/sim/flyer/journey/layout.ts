// A journey is a chain of stages. Every other stage is one world, whose way parts into a high and a low road for a
// while. The stages between fork from end to end, with a different world on each side.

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

const LAYOUTS = [
  layOut(['entry'], ['piece'], ['gate', 1], ['valley'], ['part'], ['road'], ['merge', 1], ['piece']),
  layOut(['part'], ['piece'], ['gate', 1], ['piece'], ['piece'], ['valley', 2], ['piece'], ['merge', 1]),
] as const;

export const STRETCHES_PER_STAGE = LAYOUTS[0].length;

export function hasTwoWorlds(stage: number): boolean {
  return stage % 2 === 1;
}

export function stageLayout(stage: number): readonly StretchLayout[] {
  return LAYOUTS[hasTwoWorlds(stage) ? 1 : 0];
}

/** What is before the start belongs to the first. */
export function stageIndexAt(distance: number): number {
  return Math.max(0, Math.floor(distance / STAGE_LENGTH));
}

/** Stretches are numbered along the whole journey. */
export function stretchIndexAt(distance: number): number {
  const stage = stageIndexAt(distance);
  const station = distance / STATION_GAP - stage * STATIONS_PER_STAGE;
  const place = stageLayout(stage).findLastIndex(({ first }) => first <= station);
  return stage * STRETCHES_PER_STAGE + Math.max(0, place);
}

export function stretchLayout(stretch: number): StretchLayout {
  return stageLayout(Math.floor(stretch / STRETCHES_PER_STAGE))[stretch % STRETCHES_PER_STAGE]!;
}
