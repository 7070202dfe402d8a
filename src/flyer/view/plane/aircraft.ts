import { FrontSide, Group, MathUtils, PlaneGeometry, SphereGeometry, Vector3 } from 'three/webgpu';
import type { DrawContext } from '#flyer/view/draw-context.ts';
import { drawnPose } from '#flyer/view/drawn-flight.ts';
import { EXHAUST, SMOULDER, SPUTTER } from '#flyer/view/effects/bursts.ts';
import { Streaks } from '#flyer/view/effects/streaks.ts';
import { applyFrame } from '#flyer/view/posing.ts';
import { asMarks, MarkMesh } from '#flyer/view/unlit.ts';
import type { Particles } from '#platform/render/particles.ts';
import { Trail } from '#platform/render/trail.ts';
import type { TunableRegistry } from '#platform/tunables/tunables.ts';
import { lightByVertex } from '#shaders/plain-light.ts';
import {
  frame,
  LOW_FUEL,
  type Plane,
  planeFrame,
  planePose,
  trackPoint,
  WINGSPAN,
} from '#sim/flyer/index.ts';
import { blankWay } from '#sim/flyer/world/way.ts';
import type { Outfit } from './outfits.ts';
import { Parachute } from './parachute.ts';
import { ToyPlane } from './toy-plane.ts';

/** The mark shows where the plane will be in this many seconds, if the stick stays as it is. */
const AIM_SECONDS = 0.7;
/** Metres ahead that the shadow falls for each metre of altitude: any nearer, and the camera would not see it. */
const SHADOW_SLANT = 1.35;
const PUFFS_PER_SECOND = 45;
/** On the turntable, the plane starts at this angle and turns by this many radians per second. */
const FIRST_SHOWN = 2.2;
const TURNTABLE = 0.5;

const placed = frame();
const point = trackPoint();
const way = blankWay();
const place = new Vector3();
const drift = new Vector3();

/** One player's plane in flight, with its trails, shadow and shield, and the marks that only its pilot sees. */
export class Aircraft {
  /** `shared` is drawn by every camera, and `own` only by its pilot's. */
  readonly shared = new Group();
  readonly own = new Group();
  /** Its trails and shadow, within `shared`. */
  readonly trails = new Group();
  readonly toy: ToyPlane;
  /** As drawn in this frame. */
  readonly pose = planePose();
  readonly velocity = new Vector3();
  /** From 0 when cruising at the starting speed to 1 when much faster. */
  rush = 0;
  readonly #trail = asMarks(new Trail({ width: 0.2, seconds: 0.34, opacity: 0.75, strands: 2 }));
  /** The trail hides its own mesh when it is empty, so this hides it otherwise. */
  readonly #trailHolder = new Group();
  readonly #shadow = new MarkMesh('planeShadow', new PlaneGeometry(5, 5).rotateX(-Math.PI / 2));
  readonly #aim = new MarkMesh('aimingMark', new PlaneGeometry(2, 2));
  readonly #shield = new MarkMesh('bubble', new SphereGeometry(1, 28, 14).scale(2.4, 1.6, 2.3));
  readonly #streaks = new Streaks({
    count: 26,
    span: 60,
    thickness: 0.03,
    position: (turn, out) => [
      (4.5 + 6 * out) * Math.cos(turn * 2 * Math.PI),
      2 + (4 + 5 * out) * Math.sin(turn * 2 * Math.PI),
    ],
  });
  readonly #parachute: Parachute;
  #throttle = 1;
  #puffsDue = 0;
  #turntable = 0;
  #facing = 0;
  /** Seconds since the run ended. */
  #wrecked = 0;

  constructor(tunables: TunableRegistry, outfit: Outfit) {
    this.toy = new ToyPlane(tunables, outfit);
    lightByVertex(this.toy.body.material);
    this.#parachute = new Parachute(this.toy.body.material);
    this.toy.object.add(this.#shield, this.#parachute.mesh);
    this.#aim.material.look.inFront = 1;
    this.#aim.renderOrder = 15;
    this.#aim.strength = 0.85;
    this.#shield.material.side = FrontSide;
    this.#aim.scale.setScalar(0.62);
    this.trails.add(this.#shadow, this.#trailHolder.add(this.#trail.mesh));
    this.shared.add(this.toy.object, this.trails);
    this.own.add(this.#aim, this.#streaks.mesh);
  }

  get wreckedSeconds(): number {
    return this.#wrecked;
  }

  reset(): void {
    this.#trail.clear();
    this.rush = this.#wrecked = this.#shield.strength = 0;
  }

  update(context: DrawContext, plane: Plane, particles: Particles, onShow: boolean): void {
    const { flight, origin, seconds, clock } = context;
    const { object } = this.toy;
    const over = plane.phase.name === 'over';
    const flying = flight.tick > 0 && !over;
    const ending = plane.phase.name === 'over' ? plane.phase.ending : undefined;
    const whole = ending?.outcome !== 'crashed';
    const dry = ending?.outcome === 'dry';
    // What comes down stays there as a wreck. What crashes in the air is blown apart.
    const grounded = ending?.outcome === 'crashed' && ['ground', 'water'].includes(ending.obstacle);
    const ease = (from: number, to: number, rate: number): number => MathUtils.damp(from, to, rate, seconds);
    drawnPose(this.pose, plane, context.alpha);
    applyFrame(object, planeFrame(placed, origin.track, origin.space, this.pose));
    this.velocity.set(0, 0, flying ? -plane.speed : 0).applyQuaternion(object.quaternion);
    if (grounded) {
      object.rotateY(0.5).rotateX(-0.75).rotateZ(0.3);
    } else if (!flying) {
      object.position.y += 0.12 * Math.sin(1.9 * clock);
      object.rotateZ(0.05 * Math.sin(1.3 * clock));
    }
    this.#turntable = onShow ? (this.#turntable + TURNTABLE * seconds) % (2 * Math.PI) : 0;
    const facing = onShow ? FIRST_SHOWN + this.#turntable : 0;
    const toGo = MathUtils.euclideanModulo(facing - this.#facing + Math.PI, 2 * Math.PI) - Math.PI;
    this.#facing = ease(this.#facing, this.#facing + toGo, 7);
    object.rotateY(this.#facing);
    if (over) this.#wrecked += seconds;
    this.#parachute.carry(object, dry ? this.#wrecked : undefined);
    object.visible = whole || grounded;
    // It flickers while nothing can hit it.
    this.toy.shine.value =
      0.08 + 0.25 * context.night + (plane.timers.grace > 0 ? 0.6 + 0.6 * Math.sin(22 * clock) : 0);

    const surging = flying && (plane.boosting || plane.timers.speed > 0);
    this.rush = ease(
      this.rush,
      flying ? MathUtils.clamp(plane.speed / flight.tuning.startSpeed - 1, 0, 1) : 0,
      6,
    );
    this.#throttle = ease(this.#throttle, plane.phase.name === 'gliding' ? 0.06 : surging ? 1.35 : 1, 4);
    // The surfaces answer the stick at once, before the plane does.
    const [turn, climb] = [(plane.stick.x + plane.turn) / 2, (plane.stick.y + plane.climb) / 2];
    const throttle = whole && !dry ? this.#throttle : 0;
    this.toy.animate(seconds, { turn: turn + 0.06 * throttle * Math.sin(17 * clock), climb, throttle });
    this.toy.disc.visible = context.range.ornaments;
    this.#shield.strength = ease(this.#shield.strength, Number(plane.shield), 10);
    this.#shield.visible = this.#shield.strength > 0.02;

    const strain = Math.max(
      Math.abs(plane.turn),
      Math.abs(plane.climb),
      Number(surging || plane.roll !== null),
    );
    this.#trailHolder.visible = !context.range.lean;
    this.#trail.shift(origin.shift);
    this.#trail.colour.setHex(plane.timers.double > 0 ? 0xffd23c : surging ? 0x9fe8ff : 0xffffff);
    for (let wing = 0; wing < 2; wing++) {
      place
        .set((wing - 0.5) * WINGSPAN * this.toy.span * 0.98, 0, 0)
        .applyQuaternion(object.quaternion)
        .add(object.position);
      this.#trail.update(place, flying ? 0.5 + 0.5 * strain : 0, seconds, wing);
    }
    applyFrame(this.#streaks.mesh, origin.frame(placed, this.pose));
    this.#streaks.update(
      Math.max(0, plane.speed) * seconds * 1.5,
      3 + 9 * this.rush,
      flying && context.range.ornaments ? 0.2 + 0.5 * this.rush : 0,
    );
    this.#placeShadow(context, whole);
    this.#placeAim(context, plane, flying);
    if (!dry) this.#puff(plane, particles, seconds, surging, !whole);
  }

  dispose(): void {
    for (const { material } of [this.#shadow, this.#aim, this.#shield]) material.dispose();
    for (const owned of [this.#trail, this.#streaks, this.toy]) owned.dispose();
  }

  #placeShadow({ flight: { course }, origin, night }: DrawContext, shown: boolean): void {
    const shadow = this.#shadow;
    const { centre, ground } = course.wayAt(way, this.pose.distance, this.pose.offset);
    const altitude = this.toy.object.position.y - ground;
    Object.assign(point, this.pose).distance += SHADOW_SLANT * altitude;
    point.offset += course.wayAt(way, point.distance, centre || point.offset).centre - centre;
    origin.place(shadow.position, point).y = way.ground + 0.1;
    // On a slope it lies along the ground.
    const rise = course.wayAt(way, point.distance + 1, point.offset).ground + 0.1 - shadow.position.y;
    shadow.rotation.set(Math.atan(rise), 0, 0, 'YXZ');
    shadow.position.y += Math.abs(rise);
    shadow.rotation.y = -origin.track.headingAt(point.distance) - this.pose.yaw;
    shadow.scale
      .set(Math.max(0.35, Math.abs(Math.cos(this.pose.bank))), 1, 1.15)
      .multiplyScalar(1 + altitude / 60);
    shadow.strength = Math.max(0, 0.62 - altitude / 160) * (1 - 0.4 * night);
    shadow.visible = shown;
  }

  #placeAim({ flight: { tuning }, origin }: DrawContext, plane: Plane, shown: boolean): void {
    const ahead = Math.max(plane.speed, 20) * AIM_SECONDS;
    point.distance = this.pose.distance + ahead;
    point.offset = this.pose.offset + plane.turn * tuning.sideways * ahead;
    point.height = this.pose.height + plane.climb * tuning.vertical * ahead;
    applyFrame(this.#aim, origin.frame(placed, point));
    this.#aim.visible = shown;
  }

  #puff(plane: Plane, particles: Particles, seconds: number, surging: boolean, smouldering: boolean): void {
    const { object } = this.toy;
    const burst = smouldering ? SMOULDER : surging ? EXHAUST : plane.fuel < LOW_FUEL ? SPUTTER : undefined;
    if (!burst) return;
    this.#puffsDue += seconds * PUFFS_PER_SECOND * (surging ? 2 : smouldering ? 0.25 : 0.4);
    drift.copy(this.velocity).multiplyScalar(surging ? 0.7 : 0.6);
    for (; this.#puffsDue >= 1; this.#puffsDue--) {
      // They leave from either exhaust in turn, spread over the frame that they were due in.
      place
        .set(Math.random() < 0.5 ? -0.7 : 0.7, 0.2, 0.2)
        .applyQuaternion(object.quaternion)
        .add(object.position);
      particles.emit(burst, place.addScaledVector(drift, -seconds), drift);
    }
  }
}
