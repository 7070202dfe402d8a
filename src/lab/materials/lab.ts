import {
  type Mesh,
  type NodeMaterial,
  type PerspectiveCamera,
  type RenderTarget,
  Vector2,
} from 'three/webgpu';
import type { ScenePainter, Stage } from '#platform/render/stage.ts';
import { ENVIRONMENT } from '#platform/render/tuning.ts';
import type { Services } from '#platform/screen.ts';
import type { Finish } from '#platform/tunables/finish.ts';
import type { Surroundings } from '#shaders/finish/lighting.ts';
import { Backdrop } from './backdrop.ts';
import { type ChannelView, ChannelViews } from './channel-views.ts';
import { SurfaceLook } from './look.ts';
import { MapStore } from './map-store.ts';
import { OwnImages } from './own-images.ts';
import { RestyledParts } from './restyled-parts.ts';
import { SkyDome } from './sky-dome.ts';
import { SurfaceFinder } from './surface-finder.ts';
import { drawSwapped, factsOf, MaterialCache } from './variants.ts';

type LabServices = Pick<Services, 'stage' | 'tunables'>;

/** The backdrop's share of the view's width on low quality, and its most pixels a side on any. */
const PLAIN_BACKDROP_SCALE = 0.5;
const MAX_BACKDROP_SIDE = 2560;

const size = new Vector2();

/** Draws the scene with the player's finishes, images and sky, or as one channel. Once started, it stays on its stage. */
export class MaterialLab implements ScenePainter {
  view: ChannelView = 'lit';
  readonly images = new OwnImages();
  readonly finder: SurfaceFinder;
  readonly #stage: Stage;
  readonly #maps = new MapStore(this.images);
  readonly #looks = new WeakMap<Finish, SurfaceLook>();
  readonly #parts = new MaterialCache((source) => new RestyledParts(source));
  readonly #backdrop: Backdrop;
  readonly #channels: ChannelViews;
  #surroundings: Surroundings;
  #sky: SkyDome | undefined;

  static of(services: LabServices): MaterialLab {
    services.stage.painter ??= new MaterialLab(services);
    return services.stage.painter as MaterialLab;
  }

  private constructor({ stage, tunables }: LabServices) {
    this.#stage = stage;
    this.finder = new SurfaceFinder(stage);
    this.#backdrop = new Backdrop(stage.renderer);
    this.#channels = new ChannelViews(this.#backdrop.nodes);
    this.#surroundings = { backdrop: this.#backdrop.nodes, reflections: stage.reflections, aurora: false };
    this.images.watch(() => {
      const { sky } = this.images;
      if (sky === this.#sky?.source) return;
      this.#sky?.dispose();
      this.#sky = sky && new SkyDome(sky, stage.atmosphere.sky, tunables.of(ENVIRONMENT).values);
      stage.atmosphere.replacement = this.#sky;
      this.#surroundings = { ...this.#surroundings, picture: this.#sky?.picture };
    });
  }

  draw(camera: PerspectiveCamera, target: RenderTarget): void {
    const { view, finder } = this;
    const { renderer, scene, occlusionRadius } = this.#stage;
    const mirroring = this.#restyle();
    finder.look(camera, target);
    if (view === 'occlusion' || (view === 'lit' && mirroring)) this.#drawBackdrop(camera, target);
    else this.#backdrop.empty();
    const glows = finder.updateGlow();
    if (view === 'occlusion') this.#channels.drawOcclusion(renderer, camera, occlusionRadius);
    else {
      drawSwapped(renderer, scene, camera, (source) => {
        const parts = factsOf(source) ? this.#parts.of(source).all : [source];
        if (view !== 'lit') return this.#channels.swap(view, parts);
        return glows ? [...parts, ...finder.glowOver(source)] : parts;
      });
    }
    finder.drawn();
  }

  present(target: RenderTarget): boolean {
    if (this.view !== 'lit') this.#channels.present(this.#stage.renderer, this.view, target);
    return this.view !== 'lit';
  }

  /** Brings the stand-ins for all that is visible up to date, and says whether any of them reads the backdrop. */
  #restyle(): boolean {
    const aurora = this.#stage.atmosphere.weather.aurora > 0;
    if (aurora !== this.#surroundings.aurora) this.#surroundings = { ...this.#surroundings, aurora };
    const sources = new Set<NodeMaterial>();
    this.#stage.scene.traverseVisible((object) => {
      const { material } = object as Mesh<never, NodeMaterial>;
      if (material && factsOf(material)) sources.add(material);
    });
    let mirroring = false;
    for (const source of sources) {
      const parts = this.#parts.of(source);
      parts.update(this.#lookOf, this.#surroundings);
      mirroring ||= parts.needsBackdrop;
    }
    return mirroring;
  }

  readonly #lookOf = (finish: Finish): SurfaceLook => {
    const look = this.#looks.get(finish) ?? new SurfaceLook(finish);
    this.#looks.set(finish, look);
    look.update(this.#maps);
    return look;
  };

  #drawBackdrop(camera: PerspectiveCamera, { viewport }: RenderTarget): void {
    const { renderer, scene, quality } = this.#stage;
    const lit = this.view === 'lit';
    const most = MAX_BACKDROP_SIDE / Math.max(viewport.width, viewport.height);
    const scale = Math.min(most, lit && quality.plainShading ? PLAIN_BACKDROP_SCALE : 1);
    size.set(viewport.width, viewport.height).multiplyScalar(scale).ceil();
    this.#backdrop.fill(renderer, camera, size, () =>
      drawSwapped(renderer, scene, camera, (source) => {
        if (!lit) return this.#channels.swap('roughness', [source]);
        if (factsOf(source)) return this.#parts.of(source).opaque;
        return source.transparent ? [] : [source];
      }),
    );
  }
}
