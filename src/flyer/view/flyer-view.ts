import { Group, type UniformNode, Vector3 } from 'three/webgpu';
import { i18n } from '#i18n/i18n.ts';
import { disposeTree } from '#platform/render/dispose.ts';
import type { Stage } from '#platform/render/stage.ts';
import { Wireframe } from '#platform/render/wireframe.ts';
import type { Services } from '#platform/screen.ts';
import { SEA_PERIOD } from '#shaders/flyer/sea.ts';
import type { FlightEvent, PlanePose } from '#sim/flyer/index.ts';
import type { JourneyAir } from './air/journey-air.ts';
import type { CameraMode } from './camera/chase-camera.ts';
import { applyClimate } from './climate.ts';
import { flightColliderLines } from './colliders.ts';
import { journeyViewOf, loadCourseView } from './course-view.ts';
import type { DrawContext } from './draw-context.ts';
import type { DrawnFlight } from './drawn-flight.ts';
import { FlyerEffects } from './effects/effects.ts';
import { FloatingOrigin } from './floating-origin.ts';
import { FlyerMaterials } from './materials.ts';
import { Movers } from './objects/movers.ts';
import { GhostPlane } from './plane/ghost.ts';
import { FIRST_OUTFIT, type Outfit } from './plane/outfits.ts';
import { PlayerView } from './player-view.ts';
import { WATER_LEVEL } from './scenery/details.ts';
import { FlyerScenery } from './scenery/scenery.ts';
import { FLYER_VIEW_TUNABLES } from './tunables.ts';
import { ViewClock } from './view-clock.ts';
import { type ViewRange, viewRangeFor } from './view-range.ts';

/** Seconds for which a split screen shows a wreck, before that half follows the other plane. */
const WRECK_SECONDS = 2.5;
const OCCLUSION_RADIUS = 3;

const middle = new Vector3();

/** Draws a flight: scenery, planes, rings, effects and cameras. It only reads the simulation. */
export class FlyerView {
  readonly tunableSets = FLYER_VIEW_TUNABLES;
  /** Another mode adds its own things here, places them through `origin`, and may use the materials and particles. */
  readonly root = new Group();
  readonly origin: FloatingOrigin;
  readonly materials: FlyerMaterials;
  readonly effects: FlyerEffects;
  readonly players: readonly PlayerView[];
  readonly scenery: FlyerScenery;
  readonly ghost = new GhostPlane();
  cameraMode: CameraMode = 'flying';
  /** Overrides the first chase camera, as a replay's free camera does. It is given the plane's position. */
  aimCamera: ((plane: Vector3) => void) | undefined;
  readonly #stage: Stage;
  readonly #movers: Movers;
  readonly #world = new Group();
  readonly #wireframe = new Wireframe();
  readonly #events: FlightEvent[] = [];
  readonly #clock = new ViewClock();
  /** One for each player on a journey, and none on a classic course. */
  #airs: readonly JourneyAir[] = [];
  #flight: DrawnFlight;
  #language = i18n.locale;

  /** The number of players is fixed here: a flight given to `reset` must have as many. */
  constructor(
    { stage, tunables }: Pick<Services, 'stage' | 'tunables'>,
    flight: DrawnFlight,
    outfits: readonly Outfit[],
  ) {
    const players = flight.planes.length;
    this.#stage = stage;
    this.#flight = flight;
    this.origin = new FloatingOrigin(flight.course.track);
    this.materials = new FlyerMaterials(tunables, stage.atmosphere);
    this.effects = new FlyerEffects(stage, players);
    this.scenery = new FlyerScenery(this.materials, players);
    this.#movers = new Movers(this.materials.objects, players);
    this.players = flight.planes.map(
      (_, player) =>
        new PlayerView(
          tunables,
          stage.cameras[player]!,
          this.materials.objects,
          outfits[player] ?? FIRST_OUTFIT,
        ),
    );
    this.#world.add(this.scenery.land, this.#movers.instances.group);
    this.root.add(
      this.#world,
      this.scenery.sea,
      this.ghost.mesh,
      this.effects.particles.mesh,
      this.#wireframe.lines,
    );
    for (const { own, aircraft } of this.players) this.root.add(own, aircraft.shared);
    stage.scene.add(this.root);
    this.reset(flight);
  }

  /** Starts afresh for a retry, a new seed, or a jump in a replay. It compiles no shader. */
  reset(flight: DrawnFlight): void {
    this.scenery.follow(flight.course);
    if (!this.scenery.landscape)
      loadCourseView(flight.course).then(
        () => this.root.parent && this.#flight === flight && this.reset(flight),
      );
    this.#flight = flight;
    this.origin.track = flight.course.track;
    this.origin.jump(flight.planes[0]!.pose.distance);
    this.#events.length = 0;
    this.#clock.reset();
    this.effects.particles.clear();
    this.#resetAirs();
    for (const [player, playerView] of this.players.entries()) {
      playerView.aircraft.reset();
      playerView.camera.cut();
      playerView.watching = player;
    }
  }

  setOutfits(outfits: readonly Outfit[]): void {
    for (const [player, playerView] of this.players.entries()) {
      playerView.outfit = outfits[player] ?? playerView.outfit;
      playerView.aircraft.toy.setOutfit(playerView.outfit);
    }
  }

  /** Queues a tick's events, whose effects start in the next frame. */
  show(events: readonly FlightEvent[]): void {
    this.#events.push(...events);
  }

  /** `alpha` is the share of a tick that has passed since the last. */
  frame(realSeconds: number, alpha: number, ghost?: Readonly<PlanePose>): DrawContext {
    const { origin, players, effects } = this;
    const { atmosphere, quality } = this.#stage;
    const flight = this.#flight;
    const { planes } = flight;
    // Another view may have used the stage since the last frame.
    this.#stage.occlusionRadius = OCCLUSION_RADIUS;
    this.#stage.beforeView = players.length > 1 || this.#airs.length > 0 ? this.#prepare : undefined;
    this.#chooseWatched();
    this.#followLanguage();
    const lead = planes.find(({ phase }) => phase.name !== 'over') ?? planes[players[0]!.watching]!;
    origin.follow(lead.pose.distance);
    const time = this.#clock.advance(flight, realSeconds, alpha);
    const cameras = this.#stage.cameras.slice(0, players.length);
    const context = {
      ...time,
      flight,
      origin,
      cameras,
      alpha,
      range: this.#range,
      night: atmosphere.night.value,
    };
    effects.particles.shift(origin.shift);
    const sea = this.materials.seaOrigin.value;
    sea.set((sea.x - origin.shift.x) % SEA_PERIOD, (sea.y - origin.shift.z) % SEA_PERIOD);

    for (const [player, playerView] of players.entries())
      playerView.aircraft.update(context, planes[player]!, effects.particles, this.cameraMode === 'onShow');
    const poses = players.map(({ aircraft }) => aircraft.pose);
    const distances = players.map(({ watching }) => poses[watching]!.distance);
    for (const { camera, watching } of players) {
      const { pose, rush } = players[watching]!.aircraft;
      const plane = planes[watching]!;
      const turn = plane.phase.name === 'over' ? 0 : plane.turn;
      camera.update(context, { pose, rush, turn }, this.cameraMode, realSeconds);
    }
    this.aimCamera?.(origin.place(middle, players[0]!.aircraft.pose));
    for (const [player, playerView] of players.entries()) {
      if (playerView.watching !== player) continue;
      this.#airs[player]?.update(context, planes[player]!);
      playerView.listObjects(context, planes[player]!);
    }
    // An event's particles start in the next frame, as its label and its sound make this one long enough.
    effects.particles.update(context.seconds);
    const events = this.#events.splice(0);
    for (const event of events) {
      effects.play(context, event, players[event.player]!);
      this.#airs[event.player]?.play(event);
    }
    this.ghost.pose(origin, ghost, poses[0]!);
    this.scenery.stream(flight, distances, quality.detail, events.length > 0);
    this.scenery.showsAllBehind = this.aimCamera !== undefined && this.#airs.length > 0;
    this.scenery.show(origin, distances, context.range, context.night > 0);
    this.#movers.update(context, this.scenery, distances);
    if (this.#wireframe.lines.visible) this.#wireframe.draw(flightColliderLines(context, poses));
    if (this.#airs.length === 0)
      applyClimate(atmosphere.weather, this.materials, poses[lead.player]!.distance, context.range.sight);
    this.#prepare(0);
    return context;
  }

  /** A replay from older rules has only its path, so it flies over open sea. */
  showScenery(shown: boolean): void {
    this.#world.visible = shown;
    for (const { objects } of this.players) objects.visible = shown;
  }

  showColliders(shown: boolean): void {
    this.#wireframe.lines.visible = shown;
  }

  qualityChanged(): void {
    this.scenery.clear();
  }

  dispose(): void {
    if (this.#stage.beforeView === this.#prepare) this.#stage.beforeView = undefined;
    const { particles } = this.effects;
    for (const owned of [
      ...this.#airs,
      ...this.players,
      particles,
      this.#wireframe,
      this.ghost.mesh.material,
      this.materials,
    ])
      owned.dispose();
    disposeTree(this.root);
  }

  get #range(): ViewRange {
    return viewRangeFor(this.#stage.quality.level, this.players.length, this.#airs.length > 0);
  }

  /** A journey's signs are part of its scenery, which is built again once the new words are traced. */
  #followLanguage(): void {
    if (this.#language === i18n.locale) return;
    this.#language = i18n.locale;
    if (this.#airs.length > 0) loadCourseView(this.#flight.course).then(() => this.scenery.clear());
  }

  #resetAirs(): void {
    const journey = journeyViewOf(this.#flight.course);
    if (!journey) {
      for (const air of this.#airs) air.dispose();
      this.#airs = [];
    } else if (this.#airs.length === 0)
      this.#airs = this.players.map((_, player) => new journey.JourneyAir(this.#stage, this, player));
    for (const air of this.#airs) air.reset();
  }

  /** Moves the camera of a player who has crashed to the plane that is still flying. */
  #chooseWatched(): void {
    const survivor = this.#flight.planes.findIndex(({ phase }) => phase.name !== 'over');
    for (const playerView of this.players) {
      if (survivor < 0 || this.players[playerView.watching]!.aircraft.wreckedSeconds < WRECK_SECONDS)
        continue;
      playerView.watching = survivor;
      playerView.camera.cut();
    }
  }

  /** Arranges the scene for one camera. */
  readonly #prepare = (view: number): void => {
    const stage = this.#stage;
    const camera = stage.cameras[view]!;
    const { watching } = this.players[view]!;
    const range = this.#range;
    for (const [player, { own, aircraft }] of this.players.entries()) {
      own.visible = player === watching && this.cameraMode !== 'onShow';
      aircraft.trails.visible = player === watching || range.ornaments;
    }
    this.#airs[watching]?.light(range.sight);
    camera.getWorldDirection(middle).multiplyScalar(0.75 * range.shadowRadius);
    stage.castShadows(middle.add(camera.position), range.shadowRadius);
    this.materials.shadowReach.value = Math.max(1, range.shadowReach);
    const { distance } = this.players[watching]!.aircraft.pose;
    // The tuning panel can thin the fog, so the sky's own figure is used.
    const fogFar = Math.max(range.sight, (stage.atmosphere.sky.fogFar as UniformNode<'float', number>).value);
    this.scenery.narrowTo(view, camera, distance, range, fogFar);
    this.scenery.sea.position.set(camera.position.x, WATER_LEVEL, camera.position.z);
  };
}
