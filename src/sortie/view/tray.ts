import { BufferAttribute, BufferGeometry, Color, type Material, Quaternion, Vector3 } from 'three/webgpu';
import { Herd, type Look } from '#flyer/view/herd.ts';
import { uploadFirst } from '#platform/render/upload.ts';
import { type Frame, frame } from '#sim/flyer/index.ts';

const SIZES = { position: 3, normal: 3, color: 3, traits: 4 } as const;
type Name = keyof typeof SIZES;
const NAMES = Object.keys(SIZES) as Name[];
const UNMOVED = frame();
const vector = new Vector3();
const turn = new Quaternion();
const tint = new Color();

/**
 * Different models in one draw call, where a herd for each would cost one apiece. It moves their vertices on the
 * processor every frame, so it is for things that come alone or a few at a time.
 */
export class Tray {
  readonly herd: Herd;
  readonly #to: Record<Name, BufferAttribute>;
  readonly #index: BufferAttribute;
  #vertices = 0;
  #corners = 0;

  constructor(material: Material, mostVertices: number) {
    const geometry = new BufferGeometry();
    for (const name of NAMES)
      geometry.setAttribute(
        name,
        new BufferAttribute(new Float32Array(mostVertices * SIZES[name]), SIZES[name]),
      );
    this.#to = geometry.attributes as Record<Name, BufferAttribute>;
    this.#index = new BufferAttribute(new Uint32Array(mostVertices * 6), 1);
    this.herd = new Herd('tray', geometry.setIndex(this.#index), material, 1);
    this.show();
  }

  /** As a herd's, but for the model. A full tray drops the newcomer. */
  add(model: BufferGeometry, { position, rotation }: Frame, scale: number, look: Look = {}): void {
    const from = model.attributes as Record<Name, BufferAttribute>;
    const to = this.#to;
    const first = this.#vertices;
    if (first + from.position.count > to.position.count) return;
    turn.set(rotation.x, rotation.y, rotation.z, rotation.w);
    tint.setHex(look.tint ?? 0xffffff);
    const [colours, traits] = [to.color.array, to.traits.array];
    colours.set(from.color.array, first * 3);
    traits.set(from.traits.array, first * 4);
    for (let vertex = 0; vertex < from.position.count; vertex++) {
      const at = this.#vertices++;
      vector
        .fromArray(from.position.array, vertex * 3)
        .multiplyScalar(scale)
        .applyQuaternion(turn)
        .add(position)
        .toArray(to.position.array, at * 3);
      vector
        .fromArray(from.normal.array, vertex * 3)
        .applyQuaternion(turn)
        .toArray(to.normal.array, at * 3);
      traits[at * 4]! += look.glow ?? 0;
      if (traits[at * 4 + 2]! > 0) tint.toArray(colours, at * 3);
    }
    for (const corner of model.index!.array) this.#index.array[this.#corners++] = first + corner;
  }

  /** Draws what was added since the last call, and starts a new list. */
  show(): void {
    // One empty triangle is enough for the warm-up to build the shader.
    this.herd.mesh.geometry.setDrawRange(0, Math.max(3, this.#corners));
    if (this.#corners > 0) {
      this.herd.add(UNMOVED, 1);
      uploadFirst(this.#vertices, ...Object.values(this.#to));
      uploadFirst(this.#corners, this.#index);
    }
    this.herd.show();
    this.#vertices = this.#corners = 0;
  }
}
