import { MathUtils, Vector3 } from 'three/webgpu';
import { reducedMotion } from '#platform/motion.ts';
import { chunkIndexAt, type PropKindName } from '#sim/flyer/index.ts';
import { onSide } from '#sim/flyer/world/way.ts';
import { glowingInk, litInk, type SpriteInk, scatterOf } from './painter.ts';
import type { AirScene } from './scene.ts';

interface Fall {
  readonly ink: SpriteInk;
  /** At full detail. */
  readonly count: number;
  readonly size: number;
  readonly opacity: number;
  /** Metres a second, and the metres that each sways. */
  readonly velocity: Vector3;
  readonly sway: number;
  /** The seconds of its path that a streak shows. Without it, each is a dot. */
  readonly blur?: number;
  /** From 0 to 1: how much of it there is. */
  share(scene: AirScene, dark: number): number;
}

const DROP = glowingInk(0xc4dcf4, 'disc', 0.85);
const FALLS: readonly Fall[] = [
  {
    ink: DROP,
    count: 420,
    size: 0.04,
    opacity: 0.55,
    velocity: new Vector3(2, -26, 0),
    sway: 0,
    blur: 0.055,
    share: ({ conditions }) => conditions.weathers.rain,
  },
  {
    ink: DROP,
    count: 500,
    size: 0.045,
    opacity: 0.55,
    velocity: new Vector3(17, -28, 0),
    sway: 0,
    blur: 0.06,
    share: ({ conditions }) => conditions.weathers.storm,
  },
  {
    ink: glowingInk(0xf4f8ff, 'disc', 0.95),
    count: 520,
    size: 0.15,
    opacity: 0.9,
    velocity: new Vector3(2, -3, 0),
    sway: 0.7,
    share: ({ conditions }) => conditions.weathers.snow,
  },
  // Pollen by day, and fireflies by night.
  {
    ink: litInk(0xffe8a0, 'disc'),
    count: 50,
    size: 0.1,
    opacity: 0.8,
    velocity: new Vector3(0.6, -0.3, 0),
    sway: 0.8,
    share: ({ conditions }, dark) => conditions.worlds.forest * (1 - conditions.weathers.rain) * (1 - dark),
  },
  {
    ink: glowingInk(0xd8ff60, 'blur', 2.5),
    count: 50,
    size: 0.3,
    opacity: 1,
    velocity: new Vector3(0, 0.3, 0),
    sway: 1.4,
    share: ({ conditions }, dark) => conditions.worlds.forest * dark,
  },
];

/** Metres: the side of the cube before the camera within which things fall. What leaves one face enters by the other. */
const CUBE = 26;
const ROOFED: readonly PropKindName[] = ['cave', 'cavern'];
const PLACES = Array.from({ length: 520 }, (_, index) =>
  new Vector3(scatterOf(index), scatterOf(index, 1), scatterOf(index, 2)).multiplyScalar(CUBE),
);

const [corner, place, tail] = [new Vector3(), new Vector3(), new Vector3()];

function isUnderRoof({ flight, pose }: AirScene): boolean {
  for (let index = chunkIndexAt(pose.distance) - 1; index <= chunkIndexAt(pose.distance) + 1; index++) {
    const chunk = flight.streamer.chunk(index);
    const props = (chunk?.sides ? onSide(chunk.sides, pose.offset) : chunk)?.props ?? [];
    for (const { kind, distance, size } of props)
      if (ROOFED.includes(kind) && Math.abs(distance - pose.distance) < size.z / 2 + 4) return true;
  }
  return false;
}

/** Rain, snow and motes. They stay put in the world as the plane flies through, though only those near it exist. */
export class Precipitation {
  /** How far the scene's origin has moved. */
  readonly #shift = new Vector3();
  #open = 1;

  /** `dark` runs from 0 by day to 1 at night, and `velocity` is the plane's. */
  draw(scene: AirScene, dark: number, velocity: Readonly<Vector3>): void {
    const { painter, camera, clock } = scene;
    this.#shift.add(scene.origin.shift);
    this.#open = MathUtils.damp(this.#open, Number(!isUnderRoof(scene)), 8, scene.seconds);
    const amount = this.#open * scene.detail * (reducedMotion() ? 0.35 : 1);
    camera
      .getWorldDirection(corner)
      .multiplyScalar(0.55 * CUBE)
      .add(camera.position)
      .subScalar(CUBE / 2);
    for (const { ink, count, size, opacity, velocity: falling, sway, blur, share } of FALLS) {
      const shown = Math.floor(count * amount * share(scene, dark));
      const strength = opacity * (blur ? 1 - 0.35 * dark : 1);
      // All of the plane's speed would lay the rain level.
      tail
        .copy(velocity)
        .multiplyScalar(0.5)
        .sub(falling)
        .multiplyScalar(blur ?? 0);
      for (let index = 0; index < shown; index++) {
        place.copy(PLACES[index]!).addScaledVector(falling, clock).add(this.#shift).sub(corner);
        place.x += sway * Math.sin(1.3 * clock + index);
        let inside = CUBE;
        for (let axis = 0; axis < 3; axis++) {
          const within = MathUtils.euclideanModulo(place.getComponent(axis), CUBE);
          inside = Math.min(inside, within, CUBE - within);
          place.setComponent(axis, within);
        }
        const faded = strength * Math.min(1, inside / 3);
        painter.toScene(place.add(corner));
        if (blur) painter.toScene(place.add(tail)).line(size, ink, faded);
        else painter.spot(size, ink, faded);
      }
    }
  }
}
