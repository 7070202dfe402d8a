import { type Chunk, FlightCourse } from '#sim/flyer/world/course.ts';
import { WORLD_LENGTH, worldEnd } from '#sim/flyer/world/worlds.ts';

/** The last stretch of each world belongs to its boss, which gets away if it lasts to the end. */
export const ARENA_LENGTH = 520;
/** The air is clear from this far before, so that nothing hides the boss's entrance. */
const APPROACH = 30;
/** The air stays clear for this far after, while the plane gathers speed again. */
const RUN_OUT = 50;

export function inArena(distance: number): boolean {
  return worldEnd(distance) - distance <= ARENA_LENGTH;
}

/** How many arenas have begun by this distance. */
export function arenasBy(distance: number): number {
  return Math.ceil(worldEnd(distance) / WORLD_LENGTH) - Number(!inArena(distance));
}

export function outsideArenas({ distance }: { readonly distance: number }): boolean {
  return !inArena(distance + APPROACH) && !inArena(distance - RUN_OUT);
}

/** The seed's own course, with no props, gusts or rings in the bosses' arenas. */
export class SortieCourse extends FlightCourse {
  override buildChunk(index: number): Chunk {
    const chunk = super.buildChunk(index);
    const { props, gusts, rings } = chunk;
    return {
      ...chunk,
      props: props.filter(outsideArenas),
      gusts: gusts.filter(outsideArenas),
      rings: rings.filter(outsideArenas),
    };
  }
}
