// What gives the picture its depth: hills beyond the water, and birds over it.

import { type ColorRepresentation, Vector3 } from 'three/webgpu';
import { BOTH_SIDES } from '#golf/view/tiles/trim.ts';
import { spread } from '#platform/model/primitives.ts';
import type { Triple } from '#platform/model/transform.ts';
import type { SceneryBuilder } from './scenery-builder.ts';
import { smoothNoise } from './site.ts';

export interface HillRange {
  /** Metres from the hole to its foot, and from there to its crest. */
  readonly distance: number;
  readonly depth: number;
  /** Of its crest, at a point `turns` of the way around. */
  height(turns: number): number;
  /** By the share of the way up. */
  colour(share: number, x: number, z: number): ColorRepresentation;
}

/** Rolling, from 0 to 1, and the same after a whole turn. `summits` is about how many it has. */
export function skyline(turns: number, summits: number): number {
  return (
    0.5 + 0.5 * smoothNoise(summits * Math.cos(turns * 2 * Math.PI), summits * Math.sin(turns * 2 * Math.PI))
  );
}

/** The point of a range's face, `up` of the way from its foot to its crest. */
export function pointOnRange({ site }: SceneryBuilder, range: HillRange, turns: number, up: number): Triple {
  const [x, z] = site.beyond(turns, range.distance * (1 + 0.16 * skyline(turns, 7)) + up * range.depth);
  return [x, site.sea - 0.1 + range.height(turns) * Math.sin((up * Math.PI) / 2), z];
}

/** A ring of hills about the hole. */
export function drawHillRange(scenery: SceneryBuilder, range: HillRange): void {
  const columns = 110;
  const rows = [0, 0.06, 0.3, 0.6, 1, 1.4].map((up) =>
    spread(columns + 1, (_, column) => {
      const at = new Vector3(...pointOnRange(scenery, range, column / columns, up));
      return { at, colour: range.colour(up, at.x, at.z), channels: { mottle: 0.7 } };
    }),
  );
  scenery.far.land.loft(rows);
}

/** Birds that wheel about points beyond the hole, and flap now and then. */
export function drawBirds(scenery: SceneryBuilder, count: number, colour: number, tips: number): void {
  const { far: model, site } = scenery;
  spread(count, (share, i) => {
    const [x, z] = site.beyond(site.bearing + (i % 2 ? share : share * 0.3 - 0.15), scenery.between(6, 12));
    const [y, radius] = [site.ground + scenery.between(1.1, 2.2), scenery.between(1.5, 3)];
    for (const side of BOTH_SIDES) {
      model.moving(
        { at: [x, y, z] },
        (joint, { seconds }) => {
          const flapping = Math.max(0.15, Math.sin(seconds * 0.7 + i * 2));
          joint.rotateY((seconds * 0.9) / radius + i * 2).translateX(radius);
          joint.rotateZ(0.25 + side * (0.2 + 0.6 * flapping * Math.sin(seconds * 8 + i)));
        },
        () => {
          model.paint.sphere(0.11, { at: [side * 0.1, 0, 0], scale: [1, 0.1, 0.42], colour }, 6);
          model.paint.sphere(
            0.07,
            {
              at: [side * 0.23, -0.012, 0.02],
              turn: [0, -side * 0.4, -side * 0.3],
              scale: [1, 0.1, 0.4],
              colour: tips,
            },
            5,
          );
          if (side > 0) model.paint.sphere(0.032, { scale: [1, 1, 3.2], colour }, 6);
        },
      );
    }
  });
}
