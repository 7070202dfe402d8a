import {
  type BufferGeometry,
  type Camera,
  Color,
  Group,
  type Material,
  MathUtils,
  Vector3,
} from 'three/webgpu';
import type { FloatingOrigin } from '#flyer/view/floating-origin.ts';
import type { MergedCopies } from '#flyer/view/merged-copies.ts';
import { InstanceSet } from '#flyer/view/objects/instance-set.ts';
import { applyFrame, InstanceTransform } from '#flyer/view/posing.ts';
import { spritesAsMarks } from '#flyer/view/unlit.ts';
import type { InstancedModel, InstanceStyle } from '#platform/model/instanced-model.ts';
import { type SpriteShape, Sprites } from '#platform/render/sprites.ts';
import { frame, trackPoint } from '#sim/flyer/index.ts';
import { puffLevels } from './models.ts';

const SPRITE_SHAPES = {
  disc: { squareness: 0, softness: 0.3 },
  blur: { squareness: 0, softness: 1 },
  bar: { squareness: 1, softness: 0.12 },
  band: { squareness: 1, softness: 0.45 },
};

export interface SpriteInk extends SpriteShape {
  readonly colour: Color;
  /** Whether it darkens with the hour. If not, it glows. */
  readonly lit: boolean;
}

export function litInk(hex: number, shape: keyof typeof SPRITE_SHAPES): SpriteInk {
  return { ...SPRITE_SHAPES[shape], colour: new Color(hex), lit: true };
}

export function glowingInk(hex: number, shape: keyof typeof SPRITE_SHAPES, brightness = 1.3): SpriteInk {
  return { ...SPRITE_SHAPES[shape], colour: new Color(hex).multiplyScalar(brightness), lit: false };
}

/** A repeatable number from 0 to 1, for scattering things without keeping them. */
export function scatterOf(index: number, salt = 0): number {
  const wave = 43758.5453 * Math.sin(12.9898 * index + 78.233 * salt + 1);
  return wave - Math.floor(wave);
}

/** In radians: about a pixel and a half. Anything thinner would shimmer. */
const THINNEST = 0.0024;
/** A sprite fades away as its width nears this share of its distance, so that none fills the picture. */
const WIDEST = 0.6;
const NEAREST = 2;

const point = trackPoint();
const placed = frame();
const copy = new InstanceTransform();
const colour = new Color();
const [first, second, middle, scale] = [new Vector3(), new Vector3(), new Vector3(), new Vector3()];

/**
 * Draws what is in one player's air, listed afresh each frame between `begin` and `commit`. All of it takes two draw
 * calls, for sprites and for solid puffs, and its models join the player's tokens.
 */
export class AirPainter {
  readonly group = new Group();
  readonly #sprites = spritesAsMarks(new Sprites('air', 1400));
  readonly #instances: InstanceSet;
  readonly #puffs: InstancedModel;
  readonly #tokens: MergedCopies;
  readonly #origin: FloatingOrigin;
  readonly #light: Color;
  /** Where the next thing is drawn, and where a line to it starts, in the scene. */
  readonly #at = new Vector3();
  readonly #from = new Vector3();
  #camera!: Camera;
  #fogFar = 1;

  constructor(origin: FloatingOrigin, material: Material, tokens: MergedCopies, light: Color) {
    this.#origin = origin;
    this.#tokens = tokens;
    this.#light = light;
    this.#instances = new InstanceSet(material);
    this.#puffs = this.#instances.create('puffs', puffLevels(), 220);
    this.group.add(this.#sprites.mesh, this.#instances.group);
  }

  begin(camera: Camera, fogFar: number): void {
    this.#camera = camera;
    this.#fogFar = fogFar;
    // This also brings the camera's matrices up to date.
    this.#instances.begin([camera]);
  }

  commit(): void {
    this.#instances.commit();
    this.#sprites.commit();
  }

  dispose(): void {
    this.#sprites.dispose();
  }

  /** Moves to a point in track coordinates. */
  to(distance: number, offset: number, height: number): this {
    point.distance = distance;
    point.offset = offset;
    point.height = height;
    return this.toScene(this.#origin.place(first, point));
  }

  toScene(position: Readonly<Vector3>): this {
    this.#from.copy(this.#at);
    this.#at.copy(position);
    return this;
  }

  /** `aspect` is its height over its width. */
  spot(width: number, ink: SpriteInk, opacity: number, aspect = 1): this {
    const depth = -first.copy(this.#at).applyMatrix4(this.#camera.matrixWorldInverse).z;
    const shown = opacity * this.#visibility(depth, width * Math.min(1, aspect));
    if (shown > 0.01) this.#sprites.add(this.#at, width, this.#colourOf(ink), shown, ink, 0, aspect);
    return this;
  }

  /** From the point before this one. It is a sprite that is turned and stretched to join the two on the screen. */
  line(width: number, ink: SpriteInk, opacity: number): this {
    const { matrixWorld, matrixWorldInverse } = this.#camera;
    first.copy(this.#from).applyMatrix4(matrixWorldInverse);
    second.copy(this.#at).applyMatrix4(matrixWorldInverse);
    const depth = -(first.z + second.z) / 2;
    const shown = opacity * this.#visibility(depth, width);
    if (shown <= 0.01 || Math.max(first.z, second.z) > -NEAREST) return this;
    first.multiplyScalar(-depth / first.z);
    second.multiplyScalar(-depth / second.z);
    middle.lerpVectors(first, second, 0.5).applyMatrix4(matrixWorld);
    const thickness = Math.max(width, THINNEST * depth);
    const length = first.distanceTo(second) + thickness;
    const turn = Math.atan2(second.y - first.y, second.x - first.x);
    this.#sprites.add(middle, length, this.#colourOf(ink), shown, ink, turn, thickness / length);
    return this;
  }

  /** A solid lump of cloud or snow, which the scene lights and fogs. `roll` turns it about the way ahead. */
  puff(radius: number, height: number, style: InstanceStyle, spin: number, roll = 0): this {
    copy.position.copy(this.#at);
    copy.rotation.set(0, spin, roll, 'ZYX');
    this.#puffs.add(copy.frame, scale.set(radius, height, radius), style);
    return this;
  }

  /** A model that faces the pilot at the last track point, turned by `roll` and then `spin`. */
  token(model: BufferGeometry, size: number, roll = 0, spin = 0): this {
    if (size <= 0) return this;
    applyFrame(copy, this.#origin.frame(placed, point));
    this.#tokens.add(model, copy.rotateZ(roll).rotateY(spin).frame, size);
    return this;
  }

  #colourOf(ink: SpriteInk): Color {
    return ink.lit ? colour.copy(ink.colour).multiply(this.#light) : ink.colour;
  }

  /** Sprites take no fog, so they fade by distance here. */
  #visibility(depth: number, width: number): number {
    if (depth < NEAREST) return 0;
    const inFog = MathUtils.smoothstep(depth / this.#fogFar, 0.4, 0.95);
    return (1 - inFog) * (1 - MathUtils.smoothstep(width / depth, WIDEST / 2, WIDEST));
  }
}
