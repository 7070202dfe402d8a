import { Vector3 } from 'three/webgpu';
import type { Vec3 } from '#sim/core/vec3.ts';
import { removeWhere } from '#sim/sortie/combat/remove-where.ts';
import type { FightCanvas } from './canvas.ts';
import type { Pen } from './strokes.ts';

/** A `star` is a flash with rays, a `ring` a shock wave, and an `arc` or `beam` runs from one place to another. */
export interface Flare {
  readonly shape: 'star' | 'ring' | 'arc' | 'beam';
  readonly pen: Pen;
  readonly radius: number;
  readonly seconds: number;
}

/** Its z is relative to the plane, which would otherwise leave it behind before it was seen. */
interface ActiveFlare extends Flare {
  readonly from: Vec3;
  readonly to: Vec3;
  readonly turn: number;
  age: number;
}

const MAX_FLARES = 80;
const RAYS = 7;
const KINKS = 7;
const start = new Vector3();
const end = new Vector3();
const from = new Vector3();
const to = new Vector3();

/** Flashes, shock waves and lightning: what is too brief and too crisp to be made of particles. */
export class Flares {
  readonly #canvas: FightCanvas;
  readonly #active: ActiveFlare[] = [];

  constructor(canvas: FightCanvas) {
    this.#canvas = canvas;
  }

  add(flare: Flare, start: Vec3, end = start): void {
    if (this.#active.length < MAX_FLARES)
      this.#active.push({ ...flare, from: start, to: end, turn: Math.random() * 7, age: 0 });
  }

  clear(): void {
    this.#active.length = 0;
  }

  /** Each is drawn at least once, however slow the frame. */
  draw(): void {
    const canvas = this.#canvas;
    for (const flare of this.#active) {
      const share = 0.25 + (0.75 * flare.age) / flare.seconds;
      canvas.at(start, flare.from.x, flare.from.y, flare.from.z + canvas.distance);
      canvas.at(end, flare.to.x, flare.to.y, flare.to.z + canvas.distance);
      if (flare.shape === 'star') this.#star(flare, share);
      else if (flare.shape === 'arc') this.#arc(flare, share);
      else if (flare.shape === 'beam') canvas.shots.line(start, end, flare.radius * (1 - share), flare.pen);
      else
        canvas.shots.ring(
          start,
          flare.radius * (1 - (1 - share) ** 2),
          0.1 * flare.radius * (1 - share),
          flare.pen,
          0.9,
        );
      flare.age += canvas.context.seconds;
    }
    removeWhere(this.#active, ({ age, seconds }) => age >= seconds);
  }

  #star({ radius, pen, turn }: ActiveFlare, share: number): void {
    const canvas = this.#canvas;
    for (let ray = 0; ray < RAYS; ray++) {
      const angle = turn + (ray * 2 * Math.PI) / RAYS;
      const reach = radius * (ray % 2 ? 0.7 : 1.15);
      const [x, y] = [reach * Math.cos(angle), reach * Math.sin(angle)];
      canvas.beside(from, start, x * share, y * share);
      canvas.marks.line(
        from,
        canvas.beside(to, start, x * (0.6 + 0.4 * share), y * (0.6 + 0.4 * share)),
        0.07 * radius * (1 - share),
        pen,
      );
    }
    canvas.marks.dot(start, 0.75 * radius * (1 - share) ** 2, pen);
  }

  #arc({ radius, pen, turn, age }: ActiveFlare, share: number): void {
    const canvas = this.#canvas;
    const jitter = turn + Math.floor(age * 20) * 2.4;
    from.copy(start);
    for (let kink = 1; kink <= KINKS; kink++) {
      const sway = 1.3 * Math.sin((Math.PI * kink) / KINKS);
      canvas.beside(
        to,
        to.lerpVectors(start, end, kink / KINKS),
        sway * Math.sin(jitter + 2.9 * kink),
        sway * Math.cos(jitter * 1.7 + 2.3 * kink),
      );
      canvas.marks.line(from, to, radius * (1.2 - share), pen);
      from.copy(to);
    }
  }
}
