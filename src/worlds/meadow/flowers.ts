// The meadow's flowers, which are instanced as ground cover.
import { Vector3 } from 'three/webgpu';
import { WHITE } from '#golf/view/course/palette.ts';
import type { ChannelOf } from '#golf/view/model/surfaces.ts';
import type { CoverPlant } from '#golf/view/scenery/ground-cover.ts';
import { type ColourRamp, grass } from '#golf/view/scenery/plants.ts';
import type { MeshBuilder } from '#platform/model/mesh-builder.ts';
import { geometryOf, spread } from '#platform/model/primitives.ts';
import type { Triple } from '#platform/model/transform.ts';

const STEMS: ColourRamp = [0x3d8a35, 0x7cc24a];
const HEAD_SWAY = 0.01;
const BLOOM = { colour: WHITE, channels: { sway: HEAD_SWAY, tint: 1 } };

/** Six round petals in a shallow dish, of unit radius. */
const PETALS = geometryOf(
  [
    0,
    0,
    0,
    ...spread(18, (share, i) =>
      new Vector3()
        .setFromCylindricalCoords(i % 3 ? 1 : 0.4, share * 2 * Math.PI, i % 3 ? 0.25 : 0.05)
        .toArray(),
    ).flat(),
  ],
  spread(18, (_, i) => [0, i + 1, ((i + 1) % 18) + 1]).flat(),
);

/** Three stems in a tuft of leaves. From afar the stems are left out. */
function flowers(
  tints: readonly number[],
  height: number,
  head: (mesh: MeshBuilder<ChannelOf<'foliage'>>, at: Triple, detailed: boolean) => void,
): CoverPlant {
  return {
    radius: 0.08,
    height,
    tints,
    drawCopy(mesh, detailed) {
      grass(mesh, [0, 0, 0], height * 0.55, STEMS, 1.5, detailed);
      spread(3, (share) => {
        const x = 0.055 * Math.cos(share * 6.3);
        const y = height * (0.9 - share * 0.45);
        const z = 0.055 * Math.sin(share * 6.3);
        const stem = {
          colour: STEMS[0],
          channels: (point: Vector3) => ({ sway: (HEAD_SWAY * point.y) / y }),
        };
        if (detailed) mesh.rod([x * 0.5, 0, z * 0.5], [x, y, z], 0.003, stem, 3);
        head(mesh, [x, y, z], detailed);
      });
    },
  };
}

export const DAISIES = flowers([WHITE, WHITE, 0xffe14d], 0.11, (mesh, at, detailed) => {
  const eye = [
    [0.011, 0.002],
    [0, 0.01],
  ] as const;
  const dish = [
    [0.024, 0.006],
    [0, 0],
  ] as const;
  mesh.within({ at, turn: [at[2] * 7, 0, -at[0] * 7] }, () => {
    if (detailed) mesh.add(PETALS, { scale: 0.028, ...BLOOM });
    else mesh.lathe(dish, 6, BLOOM);
    mesh.lathe(eye, detailed ? 5 : 3, { colour: 0xffa81f, channels: { sway: HEAD_SWAY } });
  });
});

export const TULIPS = flowers([0xff4d40, 0xff6b57, 0xffc22e, 0xff8fc0], 0.16, (mesh, at, detailed) => {
  const cup = [
    [0, -0.004],
    [0.018, 0.008],
    [0.014, 0.038],
    [0, 0.024],
  ] as const;
  mesh.lathe(cup, detailed ? 5 : 4, { at, ...BLOOM });
});

export const LUPINS = flowers([0x8f6bff, 0x6f8dff, 0xd57bff], 0.165, (mesh, at, detailed) => {
  const spike = [
    [0, -0.035],
    [0.018, -0.02],
    [0.012, 0.02],
    [0, 0.055],
  ] as const;
  mesh.lathe(spike, detailed ? 5 : 4, { at, ...BLOOM });
});
