import { Group, MathUtils, Vector3 } from 'three/webgpu';
import type { BallLook } from '#golf/view/balls/looks.ts';
import { type Burst, Particles } from '#platform/render/particles.ts';
import { Shake } from '#platform/render/shake.ts';
import type { Stage } from '#platform/render/stage.ts';
import { Trail } from '#platform/render/trail.ts';
import { length, type Vec3 } from '#sim/core/vec3.ts';
import type { BallEvent } from '#sim/golf/rules/events.ts';
import type { Ball } from '#sim/golf/rules/state.ts';
import { GOLF_BURSTS, KICKED_UP, WAKES } from './bursts.ts';

/** Metres of travel from one speck of a wake to the next. */
const WAKE_SPACING = 0.04;
const FIREWORKS = 7;

/** Particles, the trail and the camera's shake, from what happens to the balls. */
export class GolfEffects {
  readonly group = new Group();
  readonly shake = new Shake();
  readonly #stage: Stage;
  readonly #particles = new Particles(900);
  readonly #trail = new Trail({ width: 0.034, seconds: 0.4, opacity: 0.5 });
  readonly #last = new Vector3();
  readonly #speck = new Vector3();
  #fireworks: { wait: number; readonly at: Vector3 }[] = [];
  #travelled = 0;

  constructor(stage: Stage) {
    this.#stage = stage;
    this.group.add(this.#particles.mesh, this.#trail.mesh);
  }

  emit(burst: Burst, at: Readonly<Vec3>, amount = 1): void {
    this.#particles.emit(burst, at, undefined, amount * (0.5 + this.#stage.quality.detail / 2));
  }

  show(event: BallEvent, ball: Ball): void {
    const at = event.position;
    const force = 'speed' in event ? Math.min(event.speed / 5, 1) : 1;
    switch (event.type) {
      case 'strike':
        this.emit(KICKED_UP[ball.surface], at, 0.5 + force);
        this.shake.add(0.35 * force * force);
        break;
      case 'hit':
        if (force > 0.15)
          this.emit(event.material === 'metal' ? GOLF_BURSTS.sparks : GOLF_BURSTS.puff, at, force);
        this.shake.add(0.3 * force);
        break;
      case 'land':
        if (force > 0.1) this.emit(KICKED_UP[event.surface], at, 0.5 + 2 * force);
        break;
      case 'splash':
        this.emit(GOLF_BURSTS.splash, at);
        break;
      case 'bumper':
        this.emit(GOLF_BURSTS.sparks, at);
        this.shake.add(0.35);
        break;
      case 'cannon':
        this.emit(event.stage === 'out' ? GOLF_BURSTS.smoke : GOLF_BURSTS.puff, at);
        if (event.stage === 'out') this.shake.add(0.6);
        break;
      case 'boost':
      case 'coin':
      case 'key':
        this.emit(GOLF_BURSTS.sparks, at);
        break;
      case 'portal':
      case 'placed':
        this.emit(GOLF_BURSTS.shimmer, at);
        this.#trail.clear();
        break;
      case 'jump':
      case 'pipe':
      case 'limit':
        this.emit(GOLF_BURSTS.puff, at);
        break;
      case 'holed':
        this.#celebrate(new Vector3(0, 0.08, 0).add(at), event.strokes === 1);
        break;
    }
  }

  /** `position` is where `ball` is drawn. */
  update(ball: Ball, position: Vector3, look: BallLook, seconds: number): void {
    const speed = ball.status === 'moving' ? length(ball.velocity) : 0;
    const step = position.distanceTo(this.#last);
    if (step > 2 * speed * seconds + 0.5) this.#trail.clear();
    else if (speed > 0.25) this.#shed(ball, position, look, step);
    this.#last.copy(position);
    this.#trail.colour.setHex(look.colour);
    this.#trail.update(position, MathUtils.smoothstep(speed, 0.6, 3), seconds);
    for (const firework of this.#fireworks) firework.wait -= seconds;
    while (this.#fireworks[0] && this.#fireworks[0].wait <= 0)
      this.emit(GOLF_BURSTS.firework, this.#fireworks.shift()!.at);
    // After a long frame a burst would be over before it was ever seen.
    this.#particles.update(Math.min(seconds, 0.1));
  }

  clear(): void {
    this.#particles.clear();
    this.#trail.clear();
    this.#fireworks = [];
  }

  dispose(): void {
    this.#particles.dispose();
    this.#trail.dispose();
  }

  #shed(ball: Ball, position: Vector3, look: BallLook, step: number): void {
    const loose = ball.grounded && ball.surface !== 'green';
    const wake = WAKES[look.trail];
    for (this.#travelled += step; this.#travelled > WAKE_SPACING; this.#travelled -= WAKE_SPACING) {
      this.#speck.lerpVectors(position, this.#last, Math.min(1, (this.#travelled - WAKE_SPACING) / step));
      if (wake) this.emit(wake, this.#speck);
      if (loose) this.emit(KICKED_UP[ball.surface], this.#speck, 0.1);
    }
  }

  #celebrate(cup: Vector3, ace: boolean): void {
    this.emit(GOLF_BURSTS.confetti, cup);
    this.emit(GOLF_BURSTS.sparks, cup, 2);
    if (!ace) return;
    this.emit(GOLF_BURSTS.shower, cup, 2);
    this.shake.add(0.5);
    this.#stage.flash(0xfff0c0, 0.3);
    this.#fireworks = Array.from({ length: FIREWORKS }, (_, i) => ({
      wait: 0.25 + 0.24 * i,
      at: new Vector3(Math.sin(i * 2.4) * 0.8, 0.5 + 0.12 * (i % 3), Math.cos(i * 2.4) * 0.8).add(cup),
    }));
  }
}
