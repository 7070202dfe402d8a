import { MathUtils, Quaternion, Vector3 } from 'three/webgpu';
import type { Stage } from '#platform/render/stage.ts';
import type { Services } from '#platform/screen.ts';
import type { TunableSet } from '#platform/tunables/tunables.ts';
import { compileHole } from '#sim/golf/course/compile.ts';
import { BALL_RADIUS, TICKS_PER_SECOND } from '#sim/golf/dimensions.ts';
import type { GolfEvent } from '#sim/golf/rules/events.ts';
import { startOfHole } from '#sim/golf/rules/state.ts';
import { Clock } from '#sim/match/clock.ts';
import { BACKDROP_HOLE, TICKS_PER_SAMPLE } from './backdrop/hole.ts';
import recording from './backdrop/recording.json' with { type: 'json' };
import { GolfView } from './golf-view.ts';

/** Two turns of the mill, so that its sails are where they were whenever the stroke comes round again. */
const LOOP_TICKS = 12 * TICKS_PER_SECOND;

/** The camera circles a point. `down` is how far below the middle of the picture that point is, in radians. */
const SHOTS = {
  wide: {
    target: new Vector3(1.1, 0.22, -1.7),
    distance: 4.2,
    bearing: 0.02,
    elevation: 0.27,
    fov: 46,
    down: 0.055,
  },
  tall: {
    target: new Vector3(0.93, 0.25, -1.7),
    distance: 6.4,
    bearing: 0.06,
    elevation: 0.33,
    fov: 60,
    down: 0.015,
  },
};

const [step, next, spin] = [new Vector3(), new Vector3(), new Quaternion()];

/** The live picture behind the title: a Meadow hole, aced again and again. */
export class TitleBackdrop {
  readonly #stage: Stage;
  readonly #view: GolfView;
  readonly #hole = compileHole(BACKDROP_HOLE);
  readonly #state = startOfHole(this.#hole);
  readonly #clock = new Clock(TICKS_PER_SECOND);
  readonly #rotation = new Quaternion();
  #seconds = 0;

  private constructor(services: Pick<Services, 'stage' | 'tunables'>) {
    this.#stage = services.stage;
    this.#view = new GolfView(services, { backdrop: true });
  }

  static async open(services: Pick<Services, 'stage' | 'tunables'>): Promise<TitleBackdrop> {
    const backdrop = new TitleBackdrop(services);
    await backdrop.#view.show(backdrop.#hole, 'meadow');
    return backdrop;
  }

  get tunableSets(): readonly TunableSet[] {
    return this.#view.tunableSets;
  }

  frame(seconds: number): void {
    const { camera } = this.#stage;
    this.#clock.advance(seconds, () => this.#view.ticked(this.#state, this.#tick()));
    this.#view.pose(this.#state, 0, this.#clock.alpha, seconds);
    this.#seconds += seconds;
    const shot = camera.aspect < 1 ? SHOTS.tall : SHOTS.wide;
    // A window that is nearly square sees less from side to side, so the camera stands back.
    const distance = shot.distance * (camera.aspect < 1 ? 1 : Math.max(1, 1.4 / camera.aspect));
    const bearing = shot.bearing + 0.13 * Math.sin(this.#seconds * 0.13);
    camera.fov = shot.fov;
    camera.position.setFromSphericalCoords(distance, Math.PI / 2 - shot.elevation, bearing).add(shot.target);
    camera.lookAt(shot.target);
    camera.rotateX(shot.down);
    this.#view.followCamera(seconds);
  }

  qualityChanged(): void {
    this.#view.qualityChanged();
  }

  dispose(): void {
    this.#view.dispose();
  }

  #tick(): GolfEvent[] {
    const state = this.#state;
    const ball = state.balls[0]!;
    const tick = ++state.tick % LOOP_TICKS;
    for (const [index, mover] of this.#hole.movers.entries())
      state.movers[index] = { phase: mover.startPhase + tick, rate: 1 };
    const since = tick - recording.wait;
    const sample = MathUtils.clamp(since / TICKS_PER_SAMPLE, 0, recording.path.length / 3 - 1.001);
    const first = 3 * Math.floor(sample);
    next
      .fromArray(recording.path, first)
      .lerp(step.fromArray(recording.path, first + 3), sample % 1)
      .divideScalar(1000);
    step.subVectors(next, ball.position);
    Object.assign(ball.position, next);
    Object.assign(ball.velocity, step.clone().multiplyScalar(TICKS_PER_SECOND));
    spin.setFromAxisAngle(next.set(step.z, 0, -step.x).normalize(), step.length() / BALL_RADIUS);
    const { x, y, z, w } = this.#rotation.premultiply(spin).normalize();
    Object.assign(ball.rotation, { x, y, z, w });
    ball.status = since < 0 ? 'resting' : since < recording.holed ? 'moving' : 'holed';
    const at = { player: 0, position: ball.position };
    if (since === 0) return [{ ...at, type: 'strike', speed: recording.speed, heading: recording.heading }];
    // It is reported as two strokes, since an ace's flash and shake would be tiresome behind a menu.
    if (since === recording.holed) return [{ ...at, type: 'holed', cup: 0, strokes: 2 }];
    return tick === 0 ? [{ ...at, type: 'placed' }] : [];
  }
}
