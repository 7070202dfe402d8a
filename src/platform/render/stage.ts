import { context, highpModelViewMatrix, renderGroup, uniform } from 'three/tsl';
import {
  type ColorRepresentation,
  Matrix3,
  type Object3D,
  PerspectiveCamera,
  type RenderTarget,
  Scene,
  Vector2,
  type Vector3,
  type WebGPURenderer,
} from 'three/webgpu';
import { reducedMotion } from '#platform/motion.ts';
import type { LightContext } from '#shaders/lit-material.ts';
import type { Tuning } from '#sim/core/tuning.ts';
import { Atmosphere } from './atmosphere.ts';
import { type PostEffect, PostProcessor } from './post.ts';
import { QUALITIES, type Quality, type QualityLevel } from './quality.ts';
import { ShadowMap } from './shadow-map.ts';
import { type ENVIRONMENT, TONE_MAPPINGS } from './tuning.ts';

const FLASH_FADE_SECONDS = 0.14;
const MIN_FLASH_GAP_SECONDS = 0.5;
const MAX_FLASH = 0.55;
/** The width of the corner that the warm-up draws into. */
const WARM_UP_PIXELS = 4;

/** Draws the scene in the stage's place, as the material lab does. */
export interface ScenePainter {
  /** Draws one view. The target and its viewport are already set. */
  draw(camera: PerspectiveCamera, target: RenderTarget): void;
  /** Takes the target to the screen, or gives false to leave that to the usual passes. */
  present(target: RenderTarget): boolean;
}

/** One player's share of the canvas: the halves lie side by side in a wide window, and stacked in a tall one. */
function viewSize(width: number, height: number, views: number): [width: number, height: number] {
  return width >= height ? [Math.ceil(width / views), height] : [width, Math.ceil(height / views)];
}

/** Makes every object draw, until the returned function is called. */
function revealAll(scene: Scene): () => void {
  const before = new Map<Object3D, [visible: boolean, frustumCulled: boolean]>();
  scene.traverse((object) => {
    if (object.userData.skipsWarmUp) return;
    before.set(object, [object.visible, object.frustumCulled]);
    object.visible = true;
    object.frustumCulled = false;
  });
  return () => {
    for (const [object, flags] of before) [object.visible, object.frustumCulled] = flags;
  };
}

/** The one scene, with its cameras and render pipeline. A screen adds its objects, aims the camera and sets the weather. */
export class Stage {
  /** Replaced after the graphics device is lost, so do not keep it. */
  renderer: WebGPURenderer;
  readonly scene = new Scene();
  readonly atmosphere = new Atmosphere(this.scene);
  /** The second is for a split screen. The stage keeps their aspect; the screen sets the rest. */
  readonly cameras = [new PerspectiveCamera(), new PerspectiveCamera()] as const;
  readonly camera = this.cameras[0];
  /** The canvas in CSS pixels. */
  readonly size = new Vector2(1, 1);
  /** The strength of reflections in water and glass, from the tuning panel. */
  readonly reflections = uniform(1).setGroup(renderGroup);
  /** The colour matrix that is applied to the whole picture for a colour-blind player. */
  readonly colourAid = new Matrix3();
  /** The radius of ambient occlusion, in metres. */
  occlusionRadius = 0.25;
  /** Called before each camera draws, so that a split screen can move the shadows between its players. */
  beforeView: ((view: number) => void) | undefined;
  painter: ScenePainter | undefined;
  /** The sky and the sun, which belong to no screen. */
  readonly #permanent: readonly Object3D[] = [...this.scene.children];
  readonly #tuning: Tuning<typeof ENVIRONMENT.table>;
  #quality: Quality;
  #views = 1;
  #scale = 1;
  #flashedAt = Number.NEGATIVE_INFINITY;
  #effect: PostEffect | undefined;
  #post!: PostProcessor;
  #shadows!: ShadowMap;

  constructor(renderer: WebGPURenderer, level: QualityLevel, tuning: Tuning<typeof ENVIRONMENT.table>) {
    this.renderer = renderer;
    this.#tuning = tuning;
    this.#quality = QUALITIES[level];
    // Every pass draws the same poses, so `render` updates them once.
    this.scene.matrixWorldAutoUpdate = false;
    this.#createPasses();
  }

  /** It may change while a screen is open, whose `qualityChanged` is then called. */
  get quality(): Quality {
    return this.#quality;
  }

  /** Builds shaders, so it belongs behind a loading screen. */
  configure(level: QualityLevel, views: number): void {
    if (level === this.#quality.level && views === this.#views) return;
    this.#quality = QUALITIES[level];
    this.#views = views;
    this.#rebuildPasses();
  }

  /** Adds an effect to the passes, or without one takes it away. It builds their shaders again, but not the scene's. */
  setEffect(effect: PostEffect | undefined): void {
    this.#effect = effect;
    this.#post.dispose();
    this.#post = new PostProcessor(this.renderer, this.#quality, this.#views, effect);
  }

  /** The scene is all still in memory, so a new renderer has only to upload it again. */
  replaceRenderer(renderer: WebGPURenderer): void {
    const lost = this.renderer;
    this.renderer = renderer;
    this.#rebuildPasses();
    lost.domElement.replaceWith(renderer.domElement);
    lost.dispose();
  }

  /** `scale` is the share of full resolution to draw at. */
  resize(width: number, height: number, scale = this.#scale): void {
    this.#scale = scale;
    this.size.set(Math.max(1, width), Math.max(1, height));
    const pixelRatio = Math.min(window.devicePixelRatio, this.#quality.maxPixelRatio);
    this.renderer.setPixelRatio(pixelRatio * scale);
    this.renderer.setSize(this.size.x, this.size.y, false);
    const [viewWidth, viewHeight] = viewSize(this.size.x, this.size.y, this.#views);
    for (const camera of this.cameras) {
      camera.aspect = viewWidth / viewHeight;
      camera.updateProjectionMatrix();
    }
  }

  /**
   * Clears the stage for a screen that opens over the present one. The returned function restores the scene's
   * objects, the cameras, the weather and the scene's clock.
   */
  setAside(): () => void {
    const { scene, cameras, occlusionRadius, beforeView } = this;
    const { weather, seconds } = this.atmosphere;
    const clocks = [seconds.value, this.#flashedAt] as const;
    const objects = scene.children.filter((object) => !this.#permanent.includes(object));
    const poses = cameras.map((camera) => camera.clone());
    const { ground, ...sky } = { ...weather, ground: weather.ground.clone() };
    for (const object of objects) scene.remove(object);
    this.beforeView = undefined;
    return () => {
      for (const object of objects) scene.add(object);
      for (const [index, camera] of cameras.entries()) camera.copy(poses[index]!, false);
      Object.assign(weather, sky).ground.copy(ground);
      [seconds.value, this.#flashedAt] = clocks;
      Object.assign(this, { occlusionRadius, beforeView });
      // The window may have changed its shape meanwhile.
      this.resize(this.size.x, this.size.y);
    };
  }

  /** Shadows fall within this sphere. Call it every frame, with a radius that seldom changes. */
  castShadows(middle: Readonly<Vector3>, radius: number): void {
    this.atmosphere.sun.cover(middle, radius);
  }

  /** Tints the whole picture for a moment. It is capped in strength and to twice a second, so that play cannot strobe. */
  flash(colour: ColorRepresentation, strength: number): void {
    const now = this.atmosphere.seconds.value;
    if (reducedMotion() || now - this.#flashedAt < MIN_FLASH_GAP_SECONDS) return;
    this.#flashedAt = now;
    this.#post.flashColour.set(colour);
    this.#post.flash.value = Math.min(strength, MAX_FLASH);
  }

  /** `seconds` is how far the scene's clock moves: 0 in a pause. */
  render(seconds: number): void {
    this.#draw(seconds);
    this.#post.flash.value *= Math.exp(-seconds / FLASH_FADE_SECONDS);
  }

  /**
   * Draws all that is in the scene, hidden or off screen, so that none of it builds a shader in play. It fills only a
   * few pixels, so call `render` before the canvas is shown.
   */
  renderEverything(): void {
    this.#draw(0, WARM_UP_PIXELS);
  }

  #draw(seconds: number, pixels?: number): void {
    const { renderer, scene } = this;
    const { target } = this.#post;
    this.atmosphere.update(seconds, this.#tuning);
    renderer.toneMapping = TONE_MAPPINGS[Math.round(this.#tuning.toneMapping)]!.curve;
    renderer.toneMappingExposure = this.#tuning.exposure;
    this.reflections.value = this.#tuning.reflections;
    this.#shadows.strength.value = this.#tuning.shadows;
    this.#post.occlusionRadius.value = this.occlusionRadius;
    this.#post.fit();
    const [width, height] = viewSize(target.width, target.height, this.#views);
    for (let view = 0; view < this.#views; view++) {
      this.beforeView?.(view);
      // This comes second, because a view may hide what its camera cannot see.
      const restore = pixels ? revealAll(scene) : undefined;
      scene.updateMatrixWorld();
      this.#shadows.render(scene, pixels);
      if (pixels) target.viewport.set(0, 0, Math.min(pixels, width), Math.min(pixels, height));
      else target.viewport.set(view * (target.width - width), view * (target.height - height), width, height);
      renderer.setRenderTarget(target);
      renderer.autoClear = view === 0;
      if (this.painter) this.painter.draw(this.cameras[view]!, target);
      else renderer.render(scene, this.cameras[view]!);
      renderer.autoClear = true;
      restore?.();
    }
    if (!this.painter?.present(target)) this.#post.render(this.camera, this.colourAid, this.#tuning, pixels);
  }

  #rebuildPasses(): void {
    this.#post.dispose();
    this.#shadows.dispose();
    this.#createPasses();
    this.resize(this.size.x, this.size.y);
  }

  #createPasses(): void {
    const { sun, sky } = this.atmosphere;
    const { shadowMapSize, plainShading } = this.#quality;
    sun.mapSize = shadowMapSize;
    this.#shadows = new ShadowMap(this.renderer, sun);
    this.#post = new PostProcessor(this.renderer, this.#quality, this.#views, this.#effect);
    const light: LightContext = { sky, shadow: this.#shadows.nodes, plainShading };
    // A new context makes three.js build every material again. The matrix is worked out per mesh, not per vertex.
    this.renderer.contextNode = context({ ...light, modelViewMatrix: highpModelViewMatrix });
  }
}
