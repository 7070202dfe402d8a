import { Group, Vector3 } from 'three/webgpu';
import { disposeTree } from '#platform/render/dispose.ts';
import type { Stage } from '#platform/render/stage.ts';
import { Wireframe } from '#platform/render/wireframe.ts';
import type { Services } from '#platform/screen.ts';
import { SEA_PERIOD } from '#shaders/flyer/sea.ts';
import type { FlightEvent, PlanePose } from '#sim/flyer/index.ts';
import type { Mood } from './camera/chase-camera.ts';
import { colliderLines } from './colliders.ts';
import { FLYER_VIEW_DIALS } from './dials.ts';
import { Effects } from './effects/effects.ts';
import { Materials } from './materials.ts';
import type { Moment } from './moment.ts';
import { Origin } from './origin.ts';
import { Pace } from './pace.ts';
import { Ghost } from './plane/ghost.ts';
import { FIRST_OUTFIT, type Outfit } from './plane/outfits.ts';
import { type Range, rangeFor } from './range.ts';
import { Seat } from './seat.ts';
import { Movers } from './things/movers.ts';
import type { Watched } from './watched.ts';
import { setWeather } from './weather.ts';
import { WATER_LEVEL } from './world/dress/trimmings.ts';
import { Scenery } from './world/scenery.ts';

/** Seconds for which a split screen shows a wreck, before that half follows the other plane. */
const WRECK_SECONDS = 2.5;

const middle = new Vector3();

/** All that is seen of a flight. It only reads the simulation. */
export class FlyerView {
  readonly dialSets = FLYER_VIEW_DIALS;
  /** Another mode adds its own things here, places them through `origin`, and may use the materials and particles. */
  readonly root = new Group();
  readonly origin: Origin;
  readonly materials: Materials;
  readonly effects: Effects;
  readonly seats: readonly Seat[];
  readonly scenery: Scenery;
  mood: Mood = 'flying';
  /** Takes the first camera from the chase, as a replay's free camera does. It is told where the plane is. */
  aimCamera: ((plane: Vector3) => void) | undefined;
  readonly #stage: Stage;
  readonly #movers: Movers;
  readonly #world = new Group();
  readonly #ghost = new Ghost();
  readonly #wireframe = new Wireframe();
  readonly #events: FlightEvent[] = [];
  readonly #pace = new Pace();
  #flight: Watched;

  /** It has as many seats as `flight` has planes, for as long as it lasts. */
  constructor(
    { stage, dials }: Pick<Services, 'stage' | 'dials'>,
    flight: Watched,
    outfits: readonly Outfit[],
  ) {
    const players = flight.planes.length;
    this.#stage = stage;
    this.#flight = flight;
    this.origin = new Origin(flight.course.track);
    this.materials = new Materials(dials, stage.atmosphere);
    this.effects = new Effects(stage, players);
    this.scenery = new Scenery(this.materials, players);
    this.#movers = new Movers(this.materials.herd, players);
    this.seats = flight.planes.map(
      (_, player) =>
        new Seat(dials, stage.cameras[player]!, this.materials.herd, outfits[player] ?? FIRST_OUTFIT),
    );
    this.#world.add(this.scenery.land, this.#movers.group);
    this.root.add(
      this.#world,
      this.scenery.sea,
      this.#ghost.mesh,
      this.effects.particles.mesh,
      this.#wireframe.lines,
    );
    for (const { own, aircraft } of this.seats) this.root.add(own, aircraft.shared);
    stage.scene.add(this.root);
    stage.occlusionRadius = 3;
    if (players > 1) stage.beforeView = (view) => this.#prepare(view);
    this.reset(flight);
  }

  /** For a retry, a new seed, or a jump in a replay. It builds no shader. */
  reset(flight: Watched): void {
    if (flight.course.seed !== this.#flight.course.seed) this.scenery.clear();
    this.#flight = flight;
    this.origin.track = flight.course.track;
    this.origin.jump(flight.planes[0]!.pose.distance);
    this.#events.length = 0;
    this.#pace.reset();
    this.effects.particles.clear();
    for (const [player, seat] of this.seats.entries()) {
      seat.aircraft.reset();
      seat.camera.cut();
      seat.watching = player;
    }
  }

  dress(outfits: readonly Outfit[]): void {
    for (const [player, seat] of this.seats.entries()) {
      seat.outfit = outfits[player] ?? seat.outfit;
      seat.aircraft.toy.dress(seat.outfit);
    }
  }

  /** Call it after every tick. */
  show(events: readonly FlightEvent[]): void {
    this.#events.push(...events);
  }

  /** `alpha` is the share of a tick that has passed since the last. */
  frame(realSeconds: number, alpha: number, ghost?: Readonly<PlanePose>): Moment {
    const { origin, seats, effects } = this;
    const { atmosphere, quality } = this.#stage;
    const flight = this.#flight;
    const { planes } = flight;
    this.#chooseWatched();
    const lead = planes.find(({ phase }) => phase.name !== 'over') ?? planes[seats[0]!.watching]!;
    origin.follow(lead.pose.distance);
    const time = this.#pace.advance(flight, realSeconds, alpha);
    const moment = { ...time, flight, origin, alpha, range: this.#range, night: atmosphere.night.value };
    effects.particles.shift(origin.shift);
    const sea = this.materials.seaOrigin.value;
    sea.set((sea.x - origin.shift.x) % SEA_PERIOD, (sea.y - origin.shift.z) % SEA_PERIOD);

    for (const [player, seat] of seats.entries())
      seat.aircraft.update(moment, planes[player]!, effects.particles, this.mood === 'onShow');
    const poses = seats.map(({ aircraft }) => aircraft.pose);
    const distances = seats.map(({ watching }) => poses[watching]!.distance);
    // The results cover both halves of a split screen, so neither turns aside for them.
    const mood = seats.length > 1 && this.mood === 'over' ? 'flying' : this.mood;
    for (const [player, { camera, prizes, warnings, watching }] of seats.entries()) {
      const { pose, rush } = seats[watching]!.aircraft;
      const plane = planes[watching]!;
      const turn = plane.phase.name === 'over' ? 0 : plane.turn;
      camera.update(moment, { pose, rush, turn }, mood, realSeconds);
      if (watching !== player) continue;
      prizes.update(moment, plane, pose);
      warnings.update(moment, plane, pose.distance);
    }
    this.aimCamera?.(origin.place(middle, seats[0]!.aircraft.pose));
    for (const event of this.#events.splice(0)) effects.play(moment, event, seats[event.player]!);
    effects.particles.update(moment.seconds);
    this.#ghost.pose(origin, ghost, poses[0]!);
    this.scenery.stream(flight, distances, quality.detail);
    this.scenery.show(origin, distances, moment.range, moment.night > 0);
    this.#movers.update(moment, this.scenery.plots, distances);
    if (this.#wireframe.lines.visible) this.#wireframe.draw(colliderLines(moment, poses));
    setWeather(atmosphere.weather, this.materials, poses[lead.player]!.distance, moment.range.sight);
    this.#prepare(0);
    return moment;
  }

  /** A replay from older rules has only its path, so it flies over open sea. */
  showScenery(shown: boolean): void {
    this.#world.visible = shown;
    for (const { prizes, warnings } of this.seats) prizes.group.visible = warnings.group.visible = shown;
  }

  showColliders(shown: boolean): void {
    this.#wireframe.lines.visible = shown;
  }

  qualityChanged(): void {
    this.scenery.clear();
  }

  dispose(): void {
    this.#stage.beforeView = undefined;
    const { particles } = this.effects;
    for (const owned of [
      ...this.seats,
      particles,
      this.#wireframe,
      this.#ghost.mesh.material,
      this.materials,
    ])
      owned.dispose();
    disposeTree(this.root);
  }

  get #range(): Range {
    return rangeFor(this.#stage.quality.level, this.seats.length);
  }

  #chooseWatched(): void {
    const survivor = this.#flight.planes.findIndex(({ phase }) => phase.name !== 'over');
    for (const seat of this.seats) {
      if (survivor < 0 || this.seats[seat.watching]!.aircraft.wreckedSeconds < WRECK_SECONDS) continue;
      seat.watching = survivor;
      seat.camera.cut();
    }
  }

  /** Arranges the scene for one camera. */
  #prepare(view: number): void {
    const stage = this.#stage;
    const camera = stage.cameras[view]!;
    const { watching } = this.seats[view]!;
    const range = this.#range;
    for (const [player, { own, aircraft }] of this.seats.entries()) {
      own.visible = player === watching && this.mood !== 'onShow';
      aircraft.wake.visible = player === watching || range.ornaments;
    }
    camera.getWorldDirection(middle).multiplyScalar(0.75 * range.shadowRadius);
    stage.castShadows(middle.add(camera.position), range.shadowRadius);
    this.materials.shadowReach.value = Math.max(1, range.shadowReach);
    const { distance } = this.seats[watching]!.aircraft.pose;
    this.scenery.narrowTo(distance, range, view === 0);
    this.scenery.sea.position.set(camera.position.x, WATER_LEVEL, camera.position.z);
  }
}
