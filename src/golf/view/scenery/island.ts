// Builds an island, with its cliffs and surf, from a traced region.

import { type ColorRepresentation, type Vector2, Vector3 } from 'three/webgpu';
import { SHALLOWS } from '#golf/view/course/palette.ts';
import type { GolfModelBuilder } from '#golf/view/model/model-builder.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import type { LoftPoint } from '#platform/model/mesh-builder.ts';
import { faceted, geometryOf, gridIndices } from '#platform/model/primitives.ts';
import { type ContourRegion, outwardAt, spacedAround } from './contours.ts';
import { smoothNoise } from './site.ts';

export interface Soil {
  top(x: number, z: number): ColorRepresentation;
  /** The edge of the turf or snow, where it hangs over. */
  readonly lip: number;
  /** The cliff's layers, from the top down. */
  readonly strata: readonly number[];
  readonly mottling: number;
}

/** A closed band about a loop. Each ring says where a point of it goes, from the lowest and outermost. */
function band<Name extends string>(
  loop: readonly Vector2[],
  rings: readonly ((point: Vector2, outward: Vector2) => LoftPoint<Name>)[],
): LoftPoint<Name>[][] {
  return rings.map((ring) => [...loop, loop[0]!].map((point, i) => ring(point, outwardAt(loop, i))));
}

function pushed(point: Vector2, outward: Vector2, by: number, y: number): Vector3 {
  return new Vector3(point.x + outward.x * by, y, point.y + outward.y * by);
}

function drawCliff(
  model: GolfModelBuilder,
  loop: readonly Vector2[],
  top: number,
  sea: number,
  { strata }: Soil,
): void {
  const level = (layer: number): Vector3[] =>
    [...loop, loop[0]!].map((point, i) => {
      const [share, rugged] = [
        layer / strata.length,
        smoothNoise(point.x * 5.3 + layer * 9, point.y * 5.3 - layer * 4),
      ];
      const y =
        top -
        0.05 +
        (sea - top - 0.02) * share +
        (layer % strata.length ? 0.07 * smoothNoise(point.y * 3 + layer, point.x * 3) : 0);
      return pushed(point, outwardAt(loop, i), layer === 0 ? -0.03 : 0.16 * share + 0.11 * rugged, y);
    });
  strata.forEach((colour, layer) => {
    const positions = [...level(layer + 1), ...level(layer)].flatMap((point) => point.toArray());
    model.stone.add(faceted(geometryOf(positions, gridIndices(2, loop.length + 1))), { colour });
  });
}

/** Shallows and foam off a shore. */
function drawSurf(model: GolfModelBuilder, loop: readonly Vector2[], sea: number, reach: number): void {
  const ring =
    (by: number, offshore: number) =>
    (point: Vector2, outward: Vector2): LoftPoint<'offshore'> => ({
      at: pushed(point, outward, by, sea + 0.004),
      colour: SHALLOWS,
      channels: { offshore },
    });
  model.foam.loft(band(loop, [ring(0.1 + reach, 1), ring(0.1, 0), ring(-0.1, 0)]));
}

/** A flat top with a soft lip, on cliffs that stand in the water. */
export function* drawIsland(
  model: GolfModelBuilder,
  { patches, loops }: ContourRegion,
  top: number,
  sea: number,
  soil: Soil,
): BuildSteps {
  yield;
  const numbers = new Map<Vector2, number>();
  const numberOf = (point: Vector2): number =>
    numbers.get(point) ?? numbers.set(point, numbers.size).size - 1;
  const indices = patches.flatMap((patch) =>
    patch.slice(2).flatMap((point, i) => [patch[0]!, patch[i + 1]!, point].map(numberOf)),
  );
  const points = [...numbers.keys()];
  const turf = geometryOf(
    points.flatMap(({ x, y }) => [x, top, y]),
    indices,
    points.flatMap(() => [0, 1, 0]),
  );
  model.land.add(turf, { colour: ({ x, z }) => soil.top(x, z), channels: { mottle: soil.mottling } });
  const lip =
    (by: number, fall: number) =>
    (point: Vector2, outward: Vector2): LoftPoint<'mottle'> => ({
      at: pushed(point, outward, by, top - fall * (1 + 0.35 * smoothNoise(point.x * 6, point.y * 6))),
      normal: new Vector3(outward.x * fall * 14, 1, outward.y * fall * 14).normalize(),
      colour: fall > 0.06 ? soil.lip : soil.top(point.x, point.y),
      channels: { mottle: soil.mottling },
    });
  for (const loop of loops) {
    yield;
    model.land.loft(band(loop, [lip(0.06, 0.13), lip(0.085, 0.04), lip(0, 0)]));
    yield;
    const even = spacedAround(loop, 0.42);
    drawCliff(model, even, top, sea, soil);
    drawSurf(model, spacedAround(loop, 0.6), sea, 0.9);
  }
}
