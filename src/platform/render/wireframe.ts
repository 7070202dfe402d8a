import { BufferAttribute, BufferGeometry, LineBasicNodeMaterial, LineSegments } from 'three/webgpu';

/** The tuning panel's view of colliders: lines drawn over everything. */
export class Wireframe {
  readonly lines = new LineSegments(
    new BufferGeometry(),
    new LineBasicNodeMaterial({
      color: 0xff2bd6,
      depthTest: false,
      transparent: true,
      opacity: 0.7,
      fog: false,
    }),
  );

  constructor() {
    Object.assign(this.lines, { name: 'colliders', frustumCulled: false, visible: false, renderOrder: 20 });
    // Only those who turn it on should wait for its shader.
    this.lines.userData.skipsWarmUp = true;
    this.draw([0, 0, 0, 0, 0, 0]);
  }

  /** Six numbers a line, as Rapier's `debugRender` gives them. Set `lines.visible` to show them. */
  draw(ends: ArrayLike<number>): void {
    if (ends.length > (this.lines.geometry.attributes.position?.array.length ?? 0)) {
      this.lines.geometry.dispose();
      this.lines.geometry = new BufferGeometry().setAttribute(
        'position',
        new BufferAttribute(new Float32Array(ends.length * 2), 3),
      );
    }
    const position = this.lines.geometry.attributes.position as BufferAttribute;
    position.set(ends).needsUpdate = true;
    this.lines.geometry.setDrawRange(0, ends.length / 3);
  }

  dispose(): void {
    this.lines.removeFromParent().dispose();
    this.lines.geometry.dispose();
    this.lines.material.dispose();
  }
}
