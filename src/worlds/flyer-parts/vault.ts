// The shape of one length of a cave: the way through it, and the hill that it runs through.

import type { ChunkBuilder } from '#flyer/view/scenery/chunk-builder.ts';
import type { StaticProp } from '#flyer/view/scenery/world-look.ts';
import type { EdgeLoop } from '#platform/model/faces.ts';
import type { Pair, Triple } from '#platform/model/transform.ts';
import { lerp } from '#sim/core/scalar.ts';
import { HAUNCH } from '#sim/flyer/world/kinds/caverns.ts';

/** The way through, and how much is cut off its upper corners. */
export interface Vault {
  readonly half: number;
  readonly floor: number;
  readonly top: number;
  readonly cut: number;
}

/** Facets along the floor, the right wall, its haunch, the roof, the left haunch and the left wall. */
const SECTION_FACETS = [5, 5, 3, 4, 3, 5];
/** Metres that the walls stand proud of their solids. */
const WALL_RELIEF = 0.75;
/** The same for anything else. */
export const MOST_PROUD = 2.2;

/** Points round a six-cornered section, anticlockwise as the plane sees it. */
function sectionThrough(corners: readonly Pair[]): Pair[] {
  return corners.flatMap(([x, y], index) => {
    const [toX, toY] = corners[(index + 1) % corners.length]!;
    const count = SECTION_FACETS[index]!;
    return Array.from(
      { length: count },
      (_, step): Pair => [lerp(x, toX, step / count), lerp(y, toY, step / count)],
    );
  });
}

export function vaultOf({ hole, solids, world }: StaticProp): Vault {
  const has = (name: string): boolean => solids.some(({ part }) => part === name);
  const floor = has('sill') ? hole.bottom : world.isSea ? -1.5 : 0.1;
  return {
    half: hole.width / 2,
    floor,
    top: hole.top,
    cut: has('haunch') ? hole.width * HAUNCH : MOST_PROUD,
  };
}

function vaultSection({ half, floor, top, cut }: Vault): Pair[] {
  return sectionThrough([
    [-half, floor],
    [half, floor],
    [half, top - cut],
    [half - cut, top],
    [cut - half, top],
    [-half, top - cut],
  ]);
}

/** The hill's top is out of any plane's reach, so it can rise well above the solids. */
export function hillSection(builder: ChunkBuilder, { size }: StaticProp): Pair[] {
  const half = size.x / 2 + 0.3;
  return sectionThrough([
    [-half, -2],
    [half, -2],
    [half, size.y],
    [half * builder.between(0.2, 0.5), size.y + builder.between(6, 14)],
    [-half * builder.between(0.2, 0.5), size.y + builder.between(6, 14)],
    [-half, size.y],
  ]).map(([x, y]) => [
    x + Math.sign(x) * builder.between(0, 1),
    y + (y > size.y ? builder.between(0, 3) : 0),
  ]);
}

/** The walls at one depth, each point pushed into the way by chance. */
export function wallLoop(builder: ChunkBuilder, vault: Vault, z: number, wobble: number): EdgeLoop {
  const middle = (vault.floor + vault.top) / 2;
  return vaultSection(vault).map(([x, y]): Triple => {
    const relief = builder.between(0, y === vault.floor ? 0.4 : WALL_RELIEF) / Math.hypot(x, y - middle);
    return [x * (1 - relief), lerp(y, middle, relief), z + builder.between(-wobble, wobble)];
  });
}
