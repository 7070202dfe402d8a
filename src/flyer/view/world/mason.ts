import { Color, Euler, Matrix4, Quaternion, Vector3 } from 'three/webgpu';
import type { Triple } from '#platform/render/model.ts';
import { nextBetween, pick, type Random } from '#sim/core/random.ts';
import type { Frame } from '#sim/flyer/index.ts';
import type { Layer, LayerName } from './layer.ts';

/** The size of one window's cell in metres, and the share of that which is glass. */
export interface Windows {
  readonly bay: number;
  readonly storey: number;
  readonly width: number;
  readonly height: number;
}

/** What a face wears. A bare number is a colour of paint. */
export type Coat = number | FullCoat;

export interface FullCoat {
  readonly colour: number;
  /** Scales the colour. */
  readonly shade?: number;
  readonly rock?: boolean;
  readonly windows?: Windows;
  /** How much of its colour it gives off: always, and by night. */
  readonly glow?: number;
  readonly lamp?: number;
}

export type Quad = readonly [Triple, Triple, Triple, Triple];

const CORNERS = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
] as const;
const CHUNK_FRAME = new Matrix4();
const UNIT = new Vector3(1, 1, 1);
const points = CORNERS.map(() => new Vector3()) as [Vector3, Vector3, Vector3, Vector3];
const normal = new Vector3();
const diagonal = new Vector3();
const turn = new Quaternion();
const angles = new Euler();
const colour = new Color();
const trait: [number, number, number, number] = [0, 0, 0, 0];

interface Task {
  readonly frame: Matrix4;
  readonly build: () => void;
}

/**
 * Lays quads into a chunk's layers, in whatever frame it is standing in. What is built `within` another frame, or
 * `later`, waits for `resume`: so a model is written in one piece, and still built a little in each picture.
 */
export class Mason {
  readonly layers: Readonly<Record<LayerName, Layer>>;
  /** The share of small things to build: 0 in the distance. */
  detail = 1;
  readonly random: Random = { counter: 0 };
  readonly #waiting: Task[] = [];
  #frame = CHUNK_FRAME;

  constructor(layers: Readonly<Record<LayerName, Layer>>) {
    this.layers = layers;
  }

  between(least: number, most: number): number {
    return nextBetween(this.random, least, most);
  }

  chance(share: number): boolean {
    return this.between(0, 1) < share;
  }

  pick<Item>(items: readonly Item[]): Item {
    return pick(this.random, items);
  }

  /** The height above the ground of a point in the present frame. */
  altitude(point: Triple): number {
    return diagonal.set(...point).applyMatrix4(this.#frame).y;
  }

  within({ position, rotation: { x, y, z, w } }: Frame, build: () => void): void {
    const frame = new Matrix4().compose(diagonal.copy(position), turn.set(x, y, z, w), UNIT);
    this.#waiting.push({ frame: frame.premultiply(this.#frame), build });
  }

  later(build: () => void): void {
    this.#waiting.push({ frame: this.#frame, build });
  }

  /** Builds the next thing that waits, and says whether there was one. */
  resume(): boolean {
    const task = this.#waiting.shift();
    if (!task) return false;
    this.#frame = task.frame;
    task.build();
    this.#frame = CHUNK_FRAME;
    return true;
  }

  abandon(): void {
    this.#waiting.length = 0;
  }

  /** Moved, and turned by radians about z, x, then y. */
  at([x, y, z]: Triple, turned: Triple, build: () => void): void {
    this.within({ position: { x, y, z }, rotation: turn.setFromEuler(angles.set(...turned, 'YXZ')) }, build);
  }

  /** Anticlockwise from the bottom left, as seen from outside. It is flat unless it is given normals. */
  quad(corners: Quad, coat: Coat, normals?: Quad): void {
    const full: FullCoat = typeof coat === 'number' ? { colour: coat } : coat;
    const { windows } = full;
    const [a, b, c, d] = this.#place(corners);
    normal.subVectors(c, a).cross(diagonal.subVectors(d, b)).normalize();
    colour.setHex(full.colour).multiplyScalar(full.shade ?? 1);
    const bays = windows ? Math.round(a.distanceTo(b) / windows.bay) : 0;
    const storeys = windows ? Math.round(a.distanceTo(d) / windows.storey) : 0;
    const glazed = windows && bays * storeys > 0;
    // Each wall counts its cells from a number of its own, so that no two have the same blinds.
    const first = Math.floor(Math.abs(7 * a.x + 3 * a.z)) % 97;
    for (let corner = 0; corner < 4; corner++) {
      trait[0] = glazed ? first + CORNERS[corner]![0] * bays : (full.glow ?? 0);
      trait[1] = glazed ? CORNERS[corner]![1] * storeys : (full.lamp ?? 0);
      trait[2] = glazed ? windows.width / 2 : 0;
      trait[3] = glazed ? windows.height / 2 : Number(full.rock ?? false);
      if (normals) normal.set(...normals[corner]!).transformDirection(this.#frame);
      this.layers.solid.vertex(points[corner]!, normal, colour, trait);
    }
  }

  /** A glow by night that faces the camera. */
  halo(at: Triple, radius: number, hex: number, strength = 1): void {
    this.#glow([at, at, at, at], radius, hex, strength);
  }

  /** A glow by night that is drawn out to both sides, as a lighthouse's beams are. */
  flare([x, y, z]: Triple, across: number, up: number, hex: number): void {
    const corner = (right: number, rise: number): Triple => [x + right * across, y + rise * up, z];
    this.#glow([corner(-1, -1), corner(1, -1), corner(1, 1), corner(-1, 1)], 0, hex, 0.8);
  }

  /** A glow by night that lies flat: a pool of light on the ground or the water. */
  pool([x, y, z]: Triple, across: number, along: number, hex: number, strength: number): void {
    const corner = (right: number, ahead: number): Triple => [x + right * across, y, z - ahead * along];
    this.#glow([corner(-1, -1), corner(1, -1), corner(1, 1), corner(-1, 1)], 0, hex, strength);
  }

  #place(corners: Quad): typeof points {
    for (let corner = 0; corner < 4; corner++) {
      const from = corners[corner]!;
      points[corner]!.set(from[0], from[1], from[2]).applyMatrix4(this.#frame);
    }
    return points;
  }

  #glow(corners: Quad, spread: number, hex: number, strength: number): void {
    this.#place(corners);
    colour.setHex(hex);
    for (const [corner, [x, y]] of CORNERS.entries())
      this.layers.halo.vertex(points[corner]!, UNIT, colour, [2 * x - 1, 2 * y - 1, spread, strength]);
  }
}
