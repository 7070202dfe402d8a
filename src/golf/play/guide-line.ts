import { Vector3 } from 'three/webgpu';
import type { Vec3 } from '#sim/core/vec3.ts';
import { speedOf } from './controls/curves.ts';
import type { ControlTuning } from './controls/dials.ts';
import type { Play } from './play.ts';

/** The line always shows a stroke of at least this power, so that it helps the aim and gives no putt's length away. */
const LEAST_POWER = 0.6;
/** It rests this many times as long as it last worked, so a slow machine gives it a fifth of its time at most. */
const REST = 4;
const MOVERS_REFRESH_MS = 120;

const DOWN = new Vector3(0, -1, 0);

/** Clockwise from above, about its start. */
function turned(path: Vec3[], degrees: number): Vec3[] {
  if (degrees === 0) return path;
  const start = path[0]!;
  return path.map((point) =>
    new Vector3()
      .subVectors(point, start)
      .applyAxisAngle(DOWN, (degrees * Math.PI) / 180)
      .add(start),
  );
}

/** The way that the ball would go up to its first bounce, from the real simulation. */
export class GuideLine {
  readonly #tuning: ControlTuning;
  #path: Vec3[] | undefined;
  #asked = '';
  #heading = 0;
  #restsUntil = 0;

  constructor(tuning: ControlTuning) {
    this.#tuning = tuning;
  }

  /** The same array for as long as nothing changes. */
  follow({ striker, rehearsal, ball, session }: Play): Vec3[] | undefined {
    if (striker.stage === 'idle') {
      this.#path = undefined;
      return undefined;
    }
    const start = performance.now();
    const speed = speedOf(Math.max(LEAST_POWER, striker.power), this.#tuning);
    const moment = session.round.hole.movers.length > 0 ? Math.floor(start / MOVERS_REFRESH_MS) : 0;
    const asked = [speed, striker.heading, moment, ball.position.x, ball.position.z].join();
    // While it rests, the last line turns with the arrow, so that the two never point different ways.
    if (this.#path && (asked === this.#asked || start < this.#restsUntil))
      return turned(this.#path, striker.heading - this.#heading);
    this.#heading = striker.heading;
    this.#asked = asked;
    this.#path = rehearsal.guide(speed, striker.heading);
    this.#restsUntil = start + (performance.now() - start) * (1 + REST);
    return this.#path;
  }
}
