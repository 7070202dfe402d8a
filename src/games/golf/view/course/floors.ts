import { type BufferGeometry, Color } from 'three/webgpu';
import type { CompiledHole, Mesh } from '../../../../sim/golf/course/compiled.ts';
import { SURFACES, type Surface } from '../../../../sim/golf/course/course.ts';
import type { Bench } from '../kit/bench.ts';
import { geometryOf } from '../kit/shapes.ts';
import type { Workshop } from '../kit/workshop.ts';
import { type Palette, WHITE } from './palette.ts';

export function meshGeometry({ positions, normals, indices }: Mesh): BufferGeometry {
  return geometryOf(positions, [...indices], normals);
}

export function benchFor(shop: Workshop, surface: Surface): Bench {
  return shop[surface === 'green' ? 'felt' : surface];
}

/** Felt, sand and ice take their colour from their dials. */
export function colourFor(palette: Palette, surface: Surface): number {
  return surface === 'rough' ? palette.rough : surface === 'water' ? palette.pool : WHITE;
}

/** The very triangles that the ball rolls on, and the slab beneath them. */
export function drawFloors(shop: Workshop, hole: CompiledHole, palette: Palette): void {
  for (const surface of SURFACES) {
    benchFor(shop, surface).add(meshGeometry(hole.floors[surface]), { colour: colourFor(palette, surface) });
  }
  for (const slab of [hole.skirts, hole.ceilings, hole.undersides]) {
    shop.wood.add(meshGeometry(slab), {
      colour: palette.darkWood,
      trait: ({ x, y, z }) => [x + z, y + x - z],
    });
  }
  // Pale at the rim and dark at the bottom, as no shadow map is fine enough for a cup.
  const [dark, pale] = [new Color(0x05070a), new Color(0x8d969c)];
  const { positions } = hole.liners;
  const rims = new Map<string, number>();
  const cell = (x: number, z: number): string => `${Math.round(x)} ${Math.round(z)}`;
  for (let i = 0; i < positions.length; i += 3) {
    const key = cell(positions[i]!, positions[i + 2]!);
    rims.set(key, Math.max(rims.get(key) ?? -Infinity, positions[i + 1]!));
  }
  shop.stone.add(meshGeometry(hole.liners), {
    colour: ({ x, y, z }) => (y < rims.get(cell(x, z))! - 0.001 ? dark : pale),
  });
}
