import { attribute } from 'three/tsl';
import {
  type BufferAttribute,
  Color,
  InstancedBufferAttribute,
  InstancedBufferGeometry,
  MathUtils,
  Mesh,
  NodeMaterial,
  PlaneGeometry,
  Vector3,
} from 'three/webgpu';
import { particleColour, particleVertex } from '#shaders/particle.ts';
import type { Vec3 } from '#sim/core/vec3.ts';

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
  readonly mesh: Mesh<InstancedBufferGeometry, NodeMaterial>;
  /** The live particles come first. */
  readonly #pool: Particle[] = [];
  readonly #attributes: Record<'place' | 'paint' | 'shape', InstancedBufferAttribute>;
  #living = 0;

  constructor(capacity: number) {
    const quad = new PlaneGeometry();
    const geometry = new InstancedBufferGeometry()
      .setIndex(quad.index)
      .setAttribute('position', quad.attributes.position!);
    const column = (name: string): InstancedBufferAttribute => {
      const values = new InstancedBufferAttribute(new Float32Array(capacity * 4), 4);
      geometry.setAttribute(name, values);
      return values;
    };
    this.#attributes = { place: column('place'), paint: column('paint'), shape: column('shape') };
    const nodes = {
      place: attribute<'vec4'>('place'),
      paint: attribute<'vec4'>('paint'),
      shape: attribute<'vec4'>('shape'),
    };
    const material = Object.assign(new NodeMaterial(), { transparent: true, depthWrite: false, fog: false });
    material.vertexNode = particleVertex(nodes);
    material.fragmentNode = particleColour(nodes);
    // One empty instance is enough for the warm-up to build the shader.
    geometry.instanceCount = 1;
    this.mesh = Object.assign(new Mesh(geometry, material), {
      name: 'particles',
      frustumCulled: false,
      visible: false,
      renderOrder: 10,
    });
  }

  /** `drift` is a velocity that all inherit, and `amount` scales the count. A full pool drops the newcomers. */
  emit(burst: Burst, at: Readonly<Vec3>, drift: Readonly<Vec3> = STILL, amount = 1): void {
    const last = Math.min(this.#attributes.place.count, this.#living + Math.ceil(burst.count * amount));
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
        this.#write(index++, particle);
      } else {
        pool[index] = pool[--this.#living]!;
        pool[this.#living] = particle;
      }
    }
    this.mesh.visible = this.#living > 0;
    this.mesh.geometry.instanceCount = Math.max(1, this.#living);
    const { place, paint, shape } = this.#attributes;
    uploadFirst(this.mesh.geometry.instanceCount, place, paint, shape);
  }

  /** Moves them all, when the scene's origin moves. */
  shift(by: Readonly<Vec3>): void {
    for (let index = 0; index < this.#living; index++) this.#pool[index]!.position.add(by);
  }

  clear(): void {
    this.#living = 0;
  }

  dispose(): void {
    this.mesh.removeFromParent().dispose();
    this.mesh.geometry.dispose();
    this.mesh.material.dispose();
  }

  #write(index: number, { position, colour, burst, size, age, life, spin }: Particle): void {
    const { place, paint, shape } = this.#attributes;
    const { squareness, softness, tumbles } = SHAPES[burst.shape];
    const share = age / life;
    const turn = spin * (age + life);
    place.setXYZW(
      index,
      position.x,
      position.y,
      position.z,
      size * MathUtils.lerp(1, burst.growth ?? 1, share),
    );
    paint.setXYZW(index, colour.r, colour.g, colour.b, (burst.opacity ?? 1) * Math.min(1, 2.5 * (1 - share)));
    shape.setXYZW(
      index,
      turn,
      tumbles ? 0.1 + 0.6 * Math.abs(Math.cos(1.7 * turn)) : 1,
      squareness,
      softness,
    );
  }
}

/** Sends only the first `count` items of each attribute to the graphics card, and not the whole pool. */
function uploadFirst(count: number, ...attributes: BufferAttribute[]): void {
  if (count === 0) return;
  for (const attribute of attributes) {
    attribute.clearUpdateRanges();
    attribute.addUpdateRange(0, count * attribute.itemSize);
    attribute.needsUpdate = true;
  }
}
