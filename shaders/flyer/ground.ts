import { mix, vec3 } from 'three/tsl';
import { noise } from '#shaders/noise.ts';
import type { Surface } from '#shaders/surface.ts';
import type { FloatNode, Vec2Node, Vec3Node } from '#shaders/types.ts';
import { stripe } from './stripe.ts';

interface CorridorGroundNodes {
  readonly soil: Vec3Node;
  /** Metres across the corridor and along it. The pattern repeats every 200 m. */
  readonly at: Vec2Node;
  /** How boldly road markings and mown stripes are drawn. */
  readonly road: FloatNode;
  readonly lawn: FloatNode;
}

/** The middle of each carriageway, from the middle of the corridor. */
export const ROAD_OFFSET = 12;

/** Mottled ground, with lane lines and zebra crossings on roads, and mown stripes on lawns. */
export function corridorGround({ soil, at, road, lawn }: CorridorGroundNodes): Surface {
  const mottle = noise(at.div(50)).toVar();
  const pixel = at.fwidth().toVar();
  const across = (period: number, half: number): FloatNode =>
    stripe(at.x.div(period), half, pixel.x.div(period));
  const along = (period: number, half: number): FloatNode =>
    stripe(at.y.div(period), half, pixel.y.div(period));
  const dashes = across(2 * ROAD_OFFSET, 0.008).mul(along(10, 0.22));
  const marks = mix(dashes, across(1.5, 0.27), along(100, 0.025)).mul(road);
  const mown = along(12.5, 0.25).sub(0.5).mul(lawn).mul(0.26);
  return {
    colour: mix(soil.mul(mottle.x.mul(0.36).add(0.82).add(mown)), vec3(0.85, 0.82, 0.72), marks),
    bump: vec3(mottle.y.sub(0.5), 0, mottle.z.sub(0.5)).mul(road.add(lawn).mul(-0.25).add(0.3)),
  };
}
