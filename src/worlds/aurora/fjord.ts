// The fjord about the island, with its floes, islets and peaks.

import { ConeGeometry } from 'three/webgpu';
import { bobbing, drawHouse } from '#golf/view/scenery/buildings.ts';
import { drawHillRange, type HillRange, pointOnRange, skyline } from '#golf/view/scenery/horizon.ts';
import { drawIsland, type Soil } from '#golf/view/scenery/island.ts';
import { drawFir } from '#golf/view/scenery/plants.ts';
import type { SceneryBuilder } from '#golf/view/scenery/scenery-builder.ts';
import { smoothNoise } from '#golf/view/scenery/site.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import { evenShares, faceted, spread } from '#platform/model/primitives.ts';
import { drawCrystals, GLOWS, SNOW, SNOWY_FIRS } from './winter.ts';

export const SNOWFIELD: Soil = {
  top: () => SNOW,
  lip: 0xcfe2ff,
  strata: [0x8fd0f5, 0xbfe9ff, 0x6fb0e6],
  mottling: 0.12,
};

const SHORE: HillRange = {
  distance: 36,
  depth: 14,
  height: (turns) => 0.8 + 1.8 * skyline(turns, 6),
  colour: () => 0xc4d6f5,
};

/** Turns from the way of play, metres from the hole, and radius. */
const ISLETS = [
  [-0.075, 11, 2.4],
  [0.085, 12.5, 2.6],
  [0.26, 10, 1.9],
  [0.43, 12, 2.4],
  [0.6, 11, 2],
  [0.78, 10, 2.2],
] as const;

function* drawPeaks(scenery: SceneryBuilder): BuildSteps {
  const { site, far: model } = scenery;
  for (const [i, share] of evenShares(26).entries()) {
    yield;
    const [x, z] = site.beyond(share + scenery.between(0, 0.02), scenery.between(66, 88));
    const peak = new ConeGeometry(1, 1, 8, 4, true).translate(0, 0.5, 0);
    const points = peak.attributes.position!;
    for (let n = 0; n < points.count; n++) {
      const [east, up, south] = [points.getX(n), points.getY(n), points.getZ(n)];
      const crag = smoothNoise(east * 9 + i, south * 9 + up * 7);
      points.setXYZ(n, east * (1 + 0.25 * crag), up + (up > 0 ? 0.07 * crag : 0), south * (1 + 0.25 * crag));
    }
    const height = scenery.between(4.5, 9.5);
    model.land.add(faceted(peak), {
      at: [x, site.sea, z],
      scale: [height * 1.5, height, height * 1.5],
      colour: ({ y }, normal) => (normal.x + 0.6 * normal.z > -0.25 || y > 0.7 ? 0xffffff : 0x7484b8),
    });
  }
}

function* drawIslets(scenery: SceneryBuilder): BuildSteps {
  const { site, far: model, palette } = scenery;
  for (const [index, [turns, distance, radius]] of ISLETS.entries()) {
    const islet = scenery.landmark(turns, distance, site.ground + 0.15 * (index % 3));
    if (scenery.isInVista(islet.at[0], islet.at[2], 2 * radius)) continue;
    yield* drawIsland(model, scenery.islet(islet.at, radius), islet.at[1], site.sea, SNOWFIELD);
    model.within(islet, () => {
      if (index % 2 === 0) model.within({ scale: 1.5 }, () => drawCrystals(model, GLOWS[(index / 2) % 4]!));
      else {
        model.within({ turn: [0, 0.5, 0], scale: 1.1 }, () =>
          drawHouse(model, palette, { walls: 0xc2483f, roof: SNOW, storeys: 1 }),
        );
        model.patch([0.2, 0, 0.4], 1.7, 0.55, 0xffb45e);
      }
      spread(4, (share) => {
        const angle = 2.9 + share * 4.8;
        const at = [Math.cos(angle) * radius * 0.62, 0, Math.sin(angle) * radius * 0.55] as const;
        model.within({ at, scale: scenery.between(0.65, 1.05) }, () => drawFir(model, SNOWY_FIRS, 3, 7));
      });
    });
  }
}

function* drawFloes(scenery: SceneryBuilder): BuildSteps {
  const { site, far: model } = scenery;
  const floe = (x: number, z: number, radius: number): void => {
    if (!scenery.isVacant(x, z, radius)) return;
    model.moving({ at: [x, site.sea - 0.05, z], turn: [0, x * 5, 0] }, bobbing(x + z, 0.4), () => {
      model.ice.cylinder(radius, 0.11, { scale: [1, 1, 0.75] }, 6);
      model.land.cylinder(radius * 0.9, 0.03, { at: [0, 0.1, 0], scale: [1, 1, 0.75], colour: SNOW }, 6);
    });
  };
  yield* scenery.along(
    scenery.region((x, z) => site.offshore(x, z) - 1.1, 0.8),
    1.5,
    40,
    ({ x, y: z }) => {
      if (smoothNoise(x, z) > -0.2 && site.clearance(x, z) > 1) floe(x, z, scenery.between(0.2, 0.45));
    },
  );
  spread(30, (share, i) =>
    floe(
      ...site.beyond(share, i % 2 ? scenery.between(6, 7) : scenery.between(17, 28)),
      scenery.between(0.4, 0.9),
    ),
  );
}

/** All that lies beyond the hole's own island. */
export function* drawFjord(scenery: SceneryBuilder): BuildSteps {
  yield* drawFloes(scenery);
  yield* drawIslets(scenery);
  yield drawHillRange(scenery, SHORE);
  yield* drawPeaks(scenery);
  for (const share of evenShares(Math.round(520 * scenery.detail))) {
    yield;
    const at = pointOnRange(scenery, SHORE, share, scenery.between(0.08, 0.9));
    if (smoothNoise(at[0] * 0.3, at[2] * 0.3) < -0.25) continue;
    const firs = {
      at,
      scale: scenery.between(0.7, 1.3),
      colour: ({ y }: { y: number }) => (y > 1 ? 0x9fc4d6 : 0x1c5058),
    };
    scenery.far.foliage.lathe(
      [
        [0.5, 0],
        [0.22, 0.8],
        [0.36, 0.75],
        [0, 1.7],
      ],
      5,
      firs,
    );
  }
}
