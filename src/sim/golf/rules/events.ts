// What the simulation reports from each tick, for the picture, the sound and the HUD.
import type { Vec3 } from '#sim/core/vec3.ts';
import type { FloorSurface } from '#sim/golf/course/course.ts';
import type { Material } from '#sim/golf/course/parts.ts';

/** What happens to a ball. `tile`, `sensor` and `cup` are indices into the compiled hole's lists. */
export type BallEventData =
  | { readonly type: 'strike'; readonly speed: number; readonly heading: number }
  /** `speed` is that at which they met. `tile` is -1 for a rail or another ball. */
  | {
      readonly type: 'hit';
      readonly material: Material | 'rail' | 'ball';
      readonly speed: number;
      readonly tile: number;
    }
  | { readonly type: 'bumper'; readonly speed: number; readonly tile: number }
  | { readonly type: 'land'; readonly surface: FloorSurface; readonly speed: number }
  | { readonly type: 'surface'; readonly surface: FloorSurface }
  | { readonly type: 'splash'; readonly speed: number }
  /** Against the rim or the inside of a cup or drain. */
  | { readonly type: 'rattle'; readonly speed: number }
  | { readonly type: 'holed'; readonly cup: number; readonly strokes: number }
  /** In water, off the course or wedged. Only a fall that follows the player's own stroke has a penalty. */
  | { readonly type: 'out'; readonly penalty: boolean }
  /** Put back after `out`. */
  | { readonly type: 'placed' }
  | { readonly type: 'rest' }
  /** The player has reached the stroke limit or picked up, and is done with the hole. */
  | { readonly type: 'limit'; readonly strokes: number; readonly pickedUp?: true }
  | { readonly type: 'key' | 'jump'; readonly sensor: number; readonly tile: number }
  | { readonly type: 'coin'; readonly sensor: number; readonly gives: 'score' | 'time' }
  | { readonly type: 'portal' | 'pipe' | 'cannon'; readonly stage: 'in' | 'out'; readonly tile: number }
  | { readonly type: 'boost'; readonly tile: number };

export type BallEvent = BallEventData & { readonly player: number; readonly position: Vec3 };

export type MechanismEvent = { readonly tile: number; readonly position: Vec3 } & (
  | { readonly type: 'switch'; readonly sensor: number; readonly on: boolean }
  /** A door of any kind, or a domino, starts to move. */
  | { readonly type: 'gate'; readonly mover: number; readonly open: boolean }
);

type RoundEvent =
  /** The hole starts, starts again, or goes back to before the last stroke. */
  | { readonly type: 'hole'; readonly hole: number; readonly cause: 'next' | 'restart' | 'undo' }
  /** It is time to aim. */
  | { readonly type: 'turn'; readonly player: number }
  | { readonly type: 'hole-done' }
  | { readonly type: 'finished' };

export type GolfEvent = BallEvent | MechanismEvent | RoundEvent;

/** Whether the round now waits for a player: to aim, or to go on to the next hole. */
export function endsTurn({ type }: GolfEvent): boolean {
  return type === 'turn' || type === 'hole-done';
}
