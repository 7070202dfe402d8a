// The strips of ground along the middle of a journey's ways.

import type { FlyerWorld } from '#flyer/view/scenery/world-look.ts';
import { CURVED_GROUND_EDGE, FAR_GROUND_EDGE } from '#flyer/view/scenery/world-look.ts';
import type { Triple } from '#platform/model/transform.ts';

type Ground = FlyerWorld['ground'];

/** The same strips, with these colours from the middle outward. The last colour goes on to the edge. */
export function recolouredGround(ground: Ground, colours: readonly number[]): Ground {
  const strip = (index: number): Ground[0] => ({
    ...ground[index]!,
    colour: colours[index] ?? colours.at(-1)!,
  });
  return [strip(0), strip(1), strip(2), strip(3), strip(4), strip(5), strip(6)];
}

/** Strips that all lie at the height `y`, given the edges of the inner three, and colours as above. */
export function levelGround(y: number, [first, second, third]: Triple, colours: readonly number[]): Ground {
  const strip = (edge: number): Ground[0] => ({ edge, y, colour: 0 });
  const outer = [strip(17), strip(48), strip(CURVED_GROUND_EDGE), strip(FAR_GROUND_EDGE)] as const;
  return recolouredGround([strip(first), strip(second), strip(third), ...outer], colours);
}
