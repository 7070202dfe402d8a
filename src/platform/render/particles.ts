import { Color, MathUtils, Vector3 } from 'three/webgpu';
import type { Vec3 } from '#sim/core/vec3.ts';
import { Sprites } from './sprites.ts';

type Range = readonly [min: number, max: number];

/** One kind of burst, as data. Lengths are metres and times seconds. */
export interface Burst {
  readonly count: number;
  readonly shape: keyof typeof SHAPES;
  /** Each particle takes one. */
  readonly colours: readonly number[];
  readonly size: Range;
  readonly seconds: Range;
  /** Outward, in a random direction. */
  readonly speed: Range;
  /** Upward speed given to all. */
  readonly lift?: number;
  /** How far from the centre they start. */
  readonly radius?: number;
  readonly gravity?: number;
  /** The rate at which their speed decays, per second. */
  readonly drag?: number;
  /** The size at the end, as a multiple of that at the start. */
  readonly growth?: number;
  readonly opacity?: number;
  /** Above 1 they bloom. Particles are unlit, so give less than 1 by night. */
  readonly brightness?: number;
}

const SHAPES = {
  puff: { squareness: 0, softness: 0.7, tumbles: false },
  drop: { squareness: 0, softness: 0.25, tumbles: false },
  flake: { squareness: 1, softness: 0.1, tumbles: true },
};

interface Particle {
  readonly position: Vector3;
  readonly velocity: Vector3;
  readonly colour: Color;
  burst: Burst;
  size: number;
  age: number;
  life: number;
  spin: number;
}

const STILL: Vec3 = { x: 0, y: 0, z: 0 };

/** Dust, splashes, sparks, smoke and confetti: a fixed pool in one draw call. Places are in the mesh's own space. */
export class Particles {
  readonly mesh: Sprites['mesh'];
  /** The live particles come first. */
  readonly #pool: Particle[] = [];
  readonly #sprites: Sprites;
  #living = 0;

  constructor(capacity: number) {
    this.#sprites = new Sprites('particles', capacity);
    this.mesh = this.#sprites.mesh;
  }

  /** `drift` is a velocity that all inherit, and `amount` scales the count. A full pool drops the newcomers. */
  emit(burst: Burst, at: Readonly<Vec3>, drift: Readonly<Vec3> = STILL, amount = 1): void {
    const last = Math.min(this.#sprites.capacity, this.#living + Math.ceil(burst.count * amount));
    for (; this.#living < last; this.#living++) {
      this.#pool[this.#living] ??= {
        position: new Vector3(),
        velocity: new Vector3(),
        colour: new Color(),
        burst,
        size: 0,
        age: 0,
        life: 0,
        spin: 0,
      };
      const particle = this.#pool[this.#living]!;
      particle.position.copy(at).addScaledVector(particle.velocity.randomDirection(), burst.radius ?? 0);
      particle.velocity.multiplyScalar(MathUtils.randFloat(...burst.speed)).add(drift).y += burst.lift ?? 0;
      particle.colour
        .setHex(burst.colours[MathUtils.randInt(0, burst.colours.length - 1)]!)
        .multiplyScalar(burst.brightness ?? 1);
      particle.burst = burst;
      particle.size = MathUtils.randFloat(...burst.size);
      particle.life = MathUtils.randFloat(...burst.seconds);
      particle.spin = SHAPES[burst.shape].tumbles ? MathUtils.randFloatSpread(16) : 0;
      particle.age = 0;
    }
  }

  update(seconds: number): void {
    const pool = this.#pool;
    for (let index = 0; index < this.#living; ) {
      const particle = pool[index]!;
      particle.age += seconds;
      if (particle.age < particle.life) {
        particle.velocity.multiplyScalar(Math.exp(-(particle.burst.drag ?? 0) * seconds));
        particle.velocity.y -= (particle.burst.gravity ?? 0) * seconds;
        particle.position.addScaledVector(particle.velocity, seconds);
        this.#draw(particle);
        index++;
      } else {
        pool[index] = pool[--this.#living]!;
        pool[this.#living] = particle;
      }
    }
    this.#sprites.commit();
  }

  /** Moves them all, when the scene's origin moves. */
  shift(by: Readonly<Vec3>): void {
    for (let index = 0; index < this.#living; index++) this.#pool[index]!.position.add(by);
  }

  clear(): void {
    this.#living = 0;
  }

  dispose(): void {
    this.#sprites.dispose();
  }

  #draw({ position, colour, burst, size, age, life, spin }: Particle): void {
    const shape = SHAPES[burst.shape];
    const share = age / life;
    const turn = spin * (age + life);
    this.#sprites.add(
      position,
      size * MathUtils.lerp(1, burst.growth ?? 1, share),
      colour,
      (burst.opacity ?? 1) * Math.min(1, 2.5 * (1 - share)),
      shape,
      turn,
      shape.tumbles ? 0.1 + 0.6 * Math.abs(Math.cos(1.7 * turn)) : 1,
    );
  }
}
