import { renderGroup, uniform, vec4 } from 'three/tsl';
import {
  Compatibility,
  DepthTexture,
  LessEqualCompare,
  LinearFilter,
  Matrix4,
  NearestFilter,
  NoBlending,
  NodeMaterial,
  type Object3D,
  RenderTarget,
  type Scene,
  UnsignedShortType,
  WebGPUCoordinateSystem,
  type WebGPURenderer,
} from 'three/webgpu';
import { clipPosition } from '#shaders/eye.ts';
import { rawTexture } from '#shaders/raw-texture.ts';
import type { ShadowNodes } from '#shaders/shadow.ts';
import { drawOnly } from './draw-only.ts';
import { castsMovingShadow, castsStillShadow, StillCasters } from './still-casters.ts';
import type { Sun } from './sun.ts';

/** From clip space to a texture's coordinates and depth, which the two backends lay out differently. */
const WEBGL_TO_MAP = new Matrix4(0.5, 0, 0, 0.5, 0, 0.5, 0, 0.5, 0, 0, 0.5, 0.5, 0, 0, 0, 1);
const WEBGPU_TO_MAP = new Matrix4(0.5, 0, 0, 0.5, 0, -0.5, 0, 0.5, 0, 0, 1, 0, 0, 0, 0, 1);
const LIFT_TEXELS = 1.6;

const castsShadow = (object: Object3D): boolean => object.castShadow;

function depthTarget(size: number, renderer: WebGPURenderer): RenderTarget {
  const depthTexture = new DepthTexture(size, size, UnsignedShortType);
  const filter = renderer.hasCompatibility(Compatibility.TEXTURE_COMPARE) ? LinearFilter : NearestFilter;
  Object.assign(depthTexture, { compareFunction: LessEqualCompare, minFilter: filter, magFilter: filter });
  return new RenderTarget(size, size, { count: 0, depthTexture });
}

/** The sun's shadows. Still ones are drawn once and kept; where others move, each frame copies them and adds those. */
export class ShadowMap {
  readonly nodes: ShadowNodes;
  readonly strength = uniform(1).setGroup(renderGroup);
  readonly #matrix = uniform(new Matrix4()).setGroup(renderGroup);
  readonly #lift = uniform(0).setGroup(renderGroup);
  readonly #material = Object.assign(new NodeMaterial(), {
    isShadowPassMaterial: true,
    vertexNode: clipPosition,
    colorNode: vec4(0, 0, 0, 1),
    blending: NoBlending,
    fog: false,
  });
  readonly #casters = new StillCasters();
  readonly #renderer: WebGPURenderer;
  readonly #sun: Sun;
  readonly #live: RenderTarget;
  readonly #still: RenderTarget;
  /** The target that holds the still shadows and no others, if one does. */
  #kept: RenderTarget | undefined;

  constructor(renderer: WebGPURenderer, sun: Sun) {
    this.#renderer = renderer;
    this.#sun = sun;
    this.#live = depthTarget(sun.mapSize, renderer);
    this.#still = depthTarget(sun.mapSize, renderer);
    sun.camera.coordinateSystem = renderer.coordinateSystem;
    sun.camera.updateProjectionMatrix();
    this.nodes = {
      map: rawTexture(this.#live.depthTexture!),
      matrix: this.#matrix,
      lift: this.#lift,
      texel: 1 / sun.mapSize,
      strength: this.strength,
    };
  }

  /** The scene's matrices must be up to date. With `pixels`, only a corner that wide is drawn. */
  render(scene: Scene, pixels = this.#live.width): void {
    const renderer = this.#renderer;
    const { camera, texel } = this.#sun;
    const toMap = renderer.coordinateSystem === WebGPUCoordinateSystem ? WEBGPU_TO_MAP : WEBGL_TO_MAP;
    const matrix = this.#matrix.value.copy(toMap).multiply(camera.projectionMatrix);
    matrix.multiply(camera.matrixWorldInverse).elements[14] -= texel / camera.far;
    this.#lift.value = LIFT_TEXELS * texel;
    this.#live.viewport.set(0, 0, pixels, pixels);

    const changed = this.#casters.changed(scene, camera);
    const { count, anyMoving } = this.#casters;
    const whole = pixels === this.#live.width;
    if (whole && !changed && !anyMoving && this.#kept === this.#live) return;

    scene.overrideMaterial = this.#material;
    // While things keep changing, as when two players share the map, keeping a copy would only add work.
    if (changed || count === 0 || !anyMoving || !whole) {
      this.#kept = whole && !anyMoving ? this.#live : undefined;
      this.#draw(scene, this.#live, castsShadow);
    } else {
      if (this.#kept !== this.#still) this.#draw(scene, this.#still, castsStillShadow);
      this.#kept = this.#still;
      renderer.copyTextureToTexture(this.#still.depthTexture!, this.#live.depthTexture!);
      renderer.autoClear = false;
      this.#draw(scene, this.#live, castsMovingShadow);
      renderer.autoClear = true;
    }
    scene.overrideMaterial = null;
  }

  dispose(): void {
    for (const owned of [this.#live, this.#still, this.#material]) owned.dispose();
  }

  #draw(scene: Scene, target: RenderTarget, wanted: (object: Object3D) => boolean): void {
    this.#renderer.setRenderTarget(target);
    drawOnly(this.#renderer, wanted, () => this.#renderer.render(scene, this.#sun.camera));
  }
}
