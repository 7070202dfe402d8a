import { CircleGeometry } from 'three/webgpu';
import type { ObjectBuilder } from '#flyer/view/channels.ts';
import { CORAL, LAWN, OFF_WHITE, TIMBER, YELLOW } from '#flyer/view/palette.ts';
import type { Triple } from '#platform/model/transform.ts';
import { nextBetween, pick, seededRandom } from '#sim/core/random.ts';
import { GARDEN_SITE } from './garden.ts';

/** Metres to where the ground ends, which the fog must hide. */
export const FIELD_RADIUS = 220;
const LEAVES = [0x3f9a45, 0x6cbf4a, 0x2f8a52, 0x9ccb45];

/** The land around the airfield, to be seen from +z. */
export function addCountryside(model: ObjectBuilder): void {
  model.add(new CircleGeometry(FIELD_RADIUS, 24), {
    at: [0, -0.08, 0],
    turn: [-Math.PI / 2, 0, 0],
    colour: LAWN,
  });
  const random = seededRandom('airfield');
  const between = (min: number, max: number): number => nextBetween(random, min, max);
  const onField = (angle: number, reach: number): Triple => [
    reach * Math.sin(angle),
    -0.08,
    -reach * Math.cos(angle),
  ];
  for (let hill = 0; hill < 16; hill++) {
    const reach = between(85, 150);
    const radii: Triple = [between(22, 38), between(0.04, 0.08) * reach, 20];
    model.ellipsoid(radii, {
      at: onField((hill - 7.5) * 0.18, reach),
      colour: pick(random, LEAVES),
      sides: 20,
    });
  }
  for (let tree = 0; tree < 46; tree++) {
    const at = onField(between(-1.5, 1.5), between(19, 62));
    const colour = pick(random, LEAVES);
    model.within({ at, scale: between(0.8, 1.25), turn: [0, between(0, 6), 0] }, () => {
      model.centredCylinder(0.2, 1.6, { at: [0, 0.8, 0], colour: TIMBER });
      model.ellipsoid([1.2, 1.15, 1.2], { at: [0, 2.3, 0], colour });
      model.mirrored(() => model.ellipsoid(0.75, { at: [0.8, 1.8, 0.2], colour, sides: 8 }));
    });
  }
  for (let flower = 0; flower < 130; flower++) {
    const [x, , z] = onField(between(0.3, 5.2), between(6.6, 15));
    if (Math.hypot(x - GARDEN_SITE.at[0], z - GARDEN_SITE.at[2]) < GARDEN_SITE.radius) continue;
    model.ellipsoid([0.18, 0.12, 0.18], { at: [x, -0.04, z], colour: pick(random, LEAVES), sides: 7 });
    model.ellipsoid(0.07, { at: [x, 0.12, z], colour: pick(random, [OFF_WHITE, YELLOW, CORAL]), sides: 7 });
  }
  for (let post = -22; post <= 22; post++) {
    model.cuboid([0.16, 1, 0.1], { at: [1.1 * post, 0.4, -13], colour: OFF_WHITE });
    for (const y of [0.3, 0.7])
      model.cuboid([1.1, 0.1, 0.06], { at: [1.1 * post, y, -13], colour: OFF_WHITE });
  }
}
