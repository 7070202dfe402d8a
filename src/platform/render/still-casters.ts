import type { BufferAttribute, Camera, InstancedBufferGeometry, Mesh, Object3D, Scene } from 'three/webgpu';

/** A mesh says with `userData.stillShadow` that its shadow need not follow its vertex shader. */
export function castsStillShadow(object: Object3D): boolean {
  return object.castShadow && object.userData.stillShadow === true;
}

export function castsMovingShadow(object: Object3D): boolean {
  return object.castShadow && !castsStillShadow(object);
}

/** Notices any change to what the still shadows depend on, so that no view has to report one. */
export class StillCasters {
  /** How many were visible at the last look. */
  count = 0;
  /** Whether any other caster was visible then. */
  anyMoving = false;
  readonly #facts: number[] = [];
  #at = 0;
  #changed = false;

  /** Whether the camera has moved since the last look, or a still caster has come, gone, moved or been rebuilt. */
  changed(scene: Scene, camera: Camera): boolean {
    this.count = this.#at = 0;
    this.#changed = this.anyMoving = false;
    camera.matrixWorld.elements.forEach(this.#note);
    camera.projectionMatrix.elements.forEach(this.#note);
    scene.traverseVisible(this.#noteCaster);
    this.#changed ||= this.#facts.length !== this.#at;
    this.#facts.length = this.#at;
    return this.#changed;
  }

  readonly #note = (fact: number): void => {
    this.#changed ||= this.#facts[this.#at] !== fact;
    this.#facts[this.#at++] = fact;
  };

  readonly #noteCaster = (object: Object3D): void => {
    this.anyMoving ||= castsMovingShadow(object);
    if (!castsStillShadow(object)) return;
    const { geometry, matrixWorld } = object as Mesh<InstancedBufferGeometry>;
    this.count++;
    this.#note(geometry.id);
    this.#note(geometry.index?.version ?? 0);
    this.#note(geometry.drawRange.start);
    this.#note(geometry.drawRange.count);
    this.#note(geometry.instanceCount ?? 1);
    for (const name in geometry.attributes) {
      const attribute = geometry.attributes[name]!;
      this.#note(('data' in attribute ? attribute.data : (attribute as BufferAttribute)).version);
    }
    matrixWorld.elements.forEach(this.#note);
  };
}
