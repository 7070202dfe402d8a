import { Group, MathUtils, type Vector3 } from 'three/webgpu';
import type { Stage } from '#platform/render/stage.ts';
import type { Services } from '#platform/screen.ts';
import type { TunableSet } from '#platform/tunables/tunables.ts';
import type { Vec3 } from '#sim/core/vec3.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import type { CourseWorld } from '#sim/golf/course/course.ts';
import type { GolfEvent } from '#sim/golf/rules/events.ts';
import type { HoleState } from '#sim/golf/rules/state.ts';
import { AimArrow } from './aim/arrow.ts';
import { FallLines } from './aim/fall-lines.ts';
import { LINE_STYLES, type LineName, PathLine } from './aim/path-line.ts';
import { BallModels } from './balls/balls.ts';
import { type BallLook, PLAYER_LOOKS } from './balls/looks.ts';
import { GolfColliderLines } from './colliders.ts';
import { GOLF_BURSTS } from './effects/bursts.ts';
import { GolfEffects } from './effects/effects.ts';
import type { HoleScene, HoleVenue } from './hole-scene.ts';
import type { FrameState } from './model/frame-state.ts';
import { initialFrameState } from './model/frame-state.ts';
import { GolfResources } from './model/resources.ts';
import { SceneLoader } from './scene-loader.ts';
import { ShadowFitter } from './shadows.ts';

/**
 * The share of each frame for which the next hole is built, and its bounds in milliseconds. It is small while a
 * stroke may need a steady picture, and large once the hole is over, so that even an ace finds the next one ready.
 */
const BUILD_PACE = {
  playing: { share: 0.03, min: 1, max: 6 },
  finished: { share: 0.3, min: 4, max: 60 },
};

interface Shown {
  readonly scene: HoleScene;
  readonly frame: FrameState;
}

interface Upcoming {
  readonly hole: CompiledHole;
  readonly world: CourseWorld;
  /** Once its world has been downloaded. */
  scene?: HoleScene;
}

/**
 * Draws a hole. It only reads the simulation's plain data. Call `ticked` after each tick; then, each
 * frame, `pose`, aim the camera, and `followCamera`.
 */
export class GolfView {
  /** The tunables of the materials now in the picture. */
  tunableSets: readonly TunableSet[] = [];
  readonly fallLines: FallLines;
  readonly #stage: Stage;
  readonly #root = new Group();
  readonly #resources: GolfResources;
  readonly #loader: SceneLoader;
  readonly #balls: BallModels;
  readonly #effects: GolfEffects;
  readonly #arrow: AimArrow;
  readonly #lines: Readonly<Record<LineName, PathLine>>;
  readonly #colliders = new GolfColliderLines();
  readonly #shadows = new ShadowFitter();
  #looks: readonly BallLook[] = [];
  #shown: Shown | undefined;
  #upcoming: Upcoming | undefined;
  /** The time that may still be spent on the next hole. Below 0, too much was. */
  #buildMilliseconds = 0;
  #disposed = false;

  /** A `backdrop` shows one hole that nobody aims on, and so builds fewer shaders. */
  constructor(services: Pick<Services, 'stage' | 'tunables'>, { backdrop = false } = {}) {
    const { stage } = services;
    const line = (name: LineName): PathLine => new PathLine(LINE_STYLES[name], stage.atmosphere.seconds);
    this.#stage = stage;
    this.#resources = new GolfResources(services);
    this.#loader = new SceneLoader(this.#resources, !backdrop);
    this.#balls = new BallModels(this.#resources);
    this.#effects = new GolfEffects(stage);
    this.#arrow = new AimArrow(stage.atmosphere.seconds);
    this.fallLines = new FallLines(stage.atmosphere.seconds);
    this.#lines = { guide: line('guide'), previous: line('previous'), hint: line('hint') };
    this.#root.add(this.#resources.sea.group, this.#balls.group, this.#effects.group, this.fallLines.group);
    const marks = this.#marks().map(({ mesh }) => mesh);
    if (!backdrop) this.#root.add(this.#resources.speck.group, this.#colliders.lines, ...marks);
    stage.scene.add(this.#root);
    this.setPlayers(PLAYER_LOOKS.slice(0, 1));
  }

  get venue(): HoleVenue {
    return this.#shown?.scene.venue ?? {};
  }

  /** Starts on the hole that will be shown next. It is built a little in each frame, and needs no new shader. */
  prepare(hole: CompiledHole, world: CourseWorld): void {
    if (this.#upcoming?.hole === hole && this.#upcoming.world === world) return;
    this.#dropUpcoming();
    const upcoming: Upcoming = { hole, world };
    this.#upcoming = upcoming;
    this.#loader.load(hole, world).then(
      (scene) => (upcoming.scene = scene),
      // `show` asks for the world again, and reports the failure if it lasts.
      () => {},
    );
  }

  /** Whether `show` has nothing left to build for this hole. */
  isPrepared(hole: CompiledHole): boolean {
    return this.#upcoming?.hole === hole && this.#upcoming.scene?.built === true;
  }

  /** Unless the hole is prepared, this belongs behind the loading screen. */
  async show(hole: CompiledHole, world: CourseWorld): Promise<void> {
    let scene =
      this.#upcoming?.hole === hole && this.#upcoming.world === world ? this.#upcoming.scene : undefined;
    if (scene) this.#upcoming = undefined;
    else scene = await this.#loader.load(hole, world);
    if (this.#disposed) return;
    if (this.#upcoming?.hole === hole) this.#dropUpcoming();
    this.#clear();
    scene.complete();
    this.#resources.setWorld(world);
    this.#loader.keepOnly(world);
    this.#resources.sea.group.visible = !scene.venue.placed;
    scene.scenery.enter();
    const frame = initialFrameState(hole, this.#stage.camera.position);
    frame.ball.copy(hole.tee);
    this.#shown = { scene, frame };
    this.#balls.standOn(hole, scene.floor, scene.scenery.site);
    this.#root.add(scene.group);
    const surfaces = scene.models.flatMap((model) => [...model.surfaces]);
    this.tunableSets = this.#resources.tunableSetsOf([...surfaces, 'ball']);
  }

  setPlayers(looks: readonly BallLook[]): void {
    this.#looks = looks;
    this.#balls.setLooks(looks);
  }

  ticked(state: HoleState, events: readonly GolfEvent[]): void {
    if (!this.#shown) return;
    const { frame, scene } = this.#shown;
    const { hole, scenery } = scene;
    this.#balls.ticked(state);
    for (const event of events) {
      if (event.type === 'hole') this.#effects.clear();
      if (event.type === 'switch' && event.on) this.#effects.emit(GOLF_BURSTS.shimmer, event.position, 0.6);
      if (!('player' in event && 'position' in event)) continue;
      this.#effects.show(event, state.balls[event.player]!);
      if (event.type === 'holed') frame.triggered.set(hole.cups[event.cup]!.tile, frame.seconds);
      else if ('tile' in event) frame.triggered.set(event.tile, frame.seconds);
      else if (event.type === 'out' && event.position.y < hole.bounds.min.y - 0.1) {
        const { site } = scenery;
        const { x, z } = event.position;
        const dry = site.isLand(x, z);
        this.#effects.emit(
          dry ? GOLF_BURSTS.smoke : GOLF_BURSTS.splash,
          { x, y: dry ? (site.groundAt?.(x, z) ?? site.ground) : site.sea, z },
          dry ? 0.4 : 1,
        );
      }
    }
  }

  /** The state has jumped, as in a seek, so no trail or interpolation may lead from the old one. */
  cut(state: HoleState): void {
    this.#effects.clear();
    this.#balls.ticked(state);
    this.#balls.ticked(state);
  }

  /** `player` is whose turn it is, and `alpha` the interpolation factor between the last two ticks. */
  pose(state: HoleState, player: number, alpha: number, seconds: number): void {
    if (!this.#shown) return;
    const { scene, frame } = this.#shown;
    this.#balls.pose(state, alpha);
    frame.seconds += seconds;
    frame.step = seconds;
    frame.state = state;
    frame.alpha = alpha;
    frame.ball.copy(this.ballPosition(player));
    this.#effects.update(state.balls[player]!, frame.ball, this.#looks[player] ?? PLAYER_LOOKS[0]!, seconds);
    this.#colliders.update(scene.hole, state, alpha);
  }

  /** Where the ball is drawn, as of the last `pose`. */
  ballPosition(player: number): Readonly<Vector3> {
    return this.#balls.interpolators[player]!.position;
  }

  /** Shakes the camera, and updates what depends on its place: shadows, joints, fog and culling. It also builds on the next hole. */
  followCamera(seconds: number, subject?: Vector3): void {
    if (!this.#shown) return;
    const { scene, frame } = this.#shown;
    frame.cameraStep = seconds;
    frame.subject = subject;
    this.#effects.shake.apply(this.#stage.camera, seconds);
    this.#shadows.follow(this.#stage, scene.hole.bounds);
    this.#arrow.pose(frame.ball, frame.camera, scene.floor);
    this.fallLines.follow(scene.hole, scene.floor);
    this.#balls.animate(frame);
    scene.update(frame);
    if (this.#upcoming?.scene) this.#buildAhead(this.#upcoming.scene, frame.state, seconds);
  }

  sparkle(at: Readonly<Vec3>): void {
    this.#effects.emit(GOLF_BURSTS.shimmer, at, 2);
    this.#effects.emit(GOLF_BURSTS.sparks, at, 2);
  }

  /** With no heading the arrow is hidden. `power` runs from 0 to 1. */
  setAim(heading: number | undefined, power?: number): void {
    this.#arrow.heading = heading;
    this.#arrow.power = power;
  }

  /** `path` is the positions of the ball's centre; without one the line is hidden. */
  setLine(name: LineName, path: readonly Readonly<Vec3>[] | undefined): void {
    this.#lines[name].draw(path);
  }

  showColliders(shown: boolean): void {
    this.#colliders.lines.visible = shown;
  }

  qualityChanged(): void {
    this.#shown?.scene.rebuildScenery();
    const upcoming = this.#upcoming;
    this.#dropUpcoming();
    if (upcoming) this.prepare(upcoming.hole, upcoming.world);
  }

  dispose(): void {
    this.#disposed = true;
    this.#dropUpcoming();
    this.#clear();
    this.#loader.dispose();
    this.#root.removeFromParent();
    for (const { mesh } of this.#marks())
      for (const owned of [mesh, mesh.geometry, mesh.material]) owned.dispose();
    for (const owned of [this.#balls, this.#effects, this.#colliders, this.fallLines, this.#resources])
      owned.dispose();
  }

  #marks(): (AimArrow | PathLine)[] {
    return [this.#arrow, ...Object.values(this.#lines)];
  }

  #buildAhead(scene: HoleScene, { balls }: HoleState, seconds: number): void {
    const finished = balls.every(({ status }) => status === 'holed' || status === 'retired');
    const { share, min, max } = BUILD_PACE[finished ? 'finished' : 'playing'];
    if (scene.built) {
      scene.uploadThrough(this.#root);
      return;
    }
    // One step can outlast a frame's share, and the next frames then make up for it.
    this.#buildMilliseconds += MathUtils.clamp(1000 * seconds * share, min, max);
    if (this.#buildMilliseconds <= 0) return;
    const began = performance.now();
    scene.advance(this.#buildMilliseconds);
    this.#buildMilliseconds -= performance.now() - began;
  }

  #dropUpcoming(): void {
    this.#upcoming?.scene?.dispose();
    this.#upcoming = undefined;
  }

  #clear(): void {
    this.#shown?.scene.dispose();
    this.#shown = undefined;
    this.#effects.clear();
    for (const line of Object.values(this.#lines)) line.draw(undefined);
  }
}
