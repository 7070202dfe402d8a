// What a world's journey.ts gives, beyond what any course needs of it.

import type { ChunkBuilder } from '#flyer/view/scenery/chunk-builder.ts';
import type { FlyerWorld } from '#flyer/view/scenery/world-look.ts';

/**
 * On a journey the four innermost strips of `ground` follow the middle of each way, and may reach out to 17 m. The
 * `land` takes over from there.
 */
export interface JourneyLook extends FlyerWorld {
  readonly land: Land;
  /** Other regions of the world, as changes to this one. A journey meets a different one at each visit. */
  readonly regions?: readonly Partial<
    Pick<
      JourneyLook,
      'ground' | 'rock' | 'obstacleRock' | 'topRock' | 'land' | 'verge' | 'landmark' | 'propOverrides'
    >
  >[];
}

interface Land {
  /** The colours of the patches, such as fields or drifts, on the level floor of a valley. */
  readonly floor: readonly number[];
  /** The hills rise from behind the lining, and close the horizon. On the sea they are islands. */
  readonly hills: Hills;
  /** Adds one thing of at most 60 vertices, such as a tree, at the origin. `height` is 0 at a hill's foot and 1 at its top. */
  cover?(builder: ChunkBuilder, height: number): void;
}

interface Hills {
  readonly shape: 'rolling' | 'jagged' | 'terraced' | 'billowing';
  /** Metres from the floor to the highest summits. */
  readonly height: number;
  /** From the foot to the summit. Steep faces take the colours of the world's `rock`, unless they are `billowing`. */
  readonly colours: readonly number[];
}
