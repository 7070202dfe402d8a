import { nextNormal, type Random, seededRandom } from '#sim/core/random.ts';
import { smoothstep } from '#sim/core/scalar.ts';
import { FLIGHT_TICKS_PER_SECOND, TICK_SECONDS, ticksIn } from '#sim/flyer/clock.ts';
import type { Flight } from '#sim/flyer/flight.ts';
import { JourneyCourse } from '#sim/flyer/journey/course.ts';
import { WINGSPAN } from '#sim/flyer/plane/hull.ts';
import type { Plane } from '#sim/flyer/plane/state.ts';
import { windAt } from '#sim/flyer/rules/advance.ts';
import { type FlyerCommand, type StickCommand, stickChanged, stickCommand } from '#sim/flyer/stick.ts';
import { type TrackPoint, trackPoint } from '#sim/flyer/world/corridor.ts';
import { type LinePoint, linePoint } from '#sim/flyer/world/line.ts';
import { roomAt, stationAt } from '#sim/flyer/world/progress.ts';
import type { Prop } from '#sim/flyer/world/props.ts';
import { ringCentre } from '#sim/flyer/world/rings.ts';
import type { CommandSource, Send } from '#sim/match/sources.ts';
import { type FlyingHabits, JourneyNavigator } from './navigator.ts';
import { SKILLS, type Skill } from './skills.ts';

const TICKS_PER_DECISION = 4;
/** Seconds in which an error is corrected. A slow pilot needs a lower gain, or it would oscillate. */
const CORRECTION_TIME = 0.25;
const CORRECTION_TIME_PER_DELAY = 1.6;
/** The correlation time of each kind of noise, in seconds. */
const TREMOR_TIME = 0.25;
const WANDER_TIME = 2;
const SIGHT_TIME = 1.5;
const SLOPE_STEP = 2;

/** One step of first-order autoregressive noise with unit deviation, which drifts rather than jumps. */
function drift(random: Random, value: number, time: number): number {
  const kept = 1 - (TICKS_PER_DECISION * TICK_SECONDS) / time;
  return value * kept + nextNormal(random) * Math.sqrt(1 - kept * kept);
}

/** Follows the flyable line through the rings, with nothing but a player's commands. */
export class Autopilot implements CommandSource<FlyerCommand> {
  readonly players: readonly number[];
  readonly #flight: Flight;
  readonly #plane: Plane;
  readonly #skill: Skill;
  readonly #random: Random;
  readonly #noise = { tremorX: 0, tremorY: 0, wanderX: 0, wanderY: 0 };
  /** Decisions that are waiting out the pilot's reaction time. */
  readonly #pending: { due: number; command: StickCommand }[] = [];
  readonly #here = linePoint();
  readonly #soon = linePoint();
  readonly #later = linePoint();
  readonly #centre: TrackPoint = trackPoint();
  readonly #navigator: JourneyNavigator | undefined;
  #last = stickCommand(0, 0);

  /** But for `attempt`, `habits` matter only on Journey's course. */
  constructor(flight: Flight, skill: Skill = SKILLS.ace, player = 0, habits: FlyingHabits = {}) {
    this.players = [player];
    this.#flight = flight;
    this.#plane = flight.planes[player]!;
    this.#skill = skill;
    this.#random = seededRandom(
      flight.setup.seed,
      'pilot',
      player + flight.planes.length * (habits.attempt ?? 0),
    );
    if (flight.course instanceof JourneyCourse)
      this.#navigator = new JourneyNavigator(flight.course, this.#plane, habits);
  }

  poll(send: Send<StickCommand>): void {
    const command = this.command();
    if (command) send(command);
  }

  /** The stick for the coming tick, if it moves. Ask once a tick. */
  command(): StickCommand | undefined {
    const { tick } = this.#flight;
    if (tick % TICKS_PER_DECISION === 0)
      this.#pending.push({ due: tick + ticksIn(this.#skill.delay), command: this.#decide() });
    if (!this.#pending[0] || this.#pending[0].due > tick) return undefined;
    const { command } = this.#pending.shift()!;
    if (!stickChanged(this.#last, command)) return undefined;
    this.#last = command;
    return command;
  }

  /** The line, bent toward where the rings on either side are when the plane passes them. */
  #aim(out: LinePoint, distance: number, speed: number): LinePoint {
    if (this.#navigator) return this.#navigator.aim(out, distance);
    const { course, tick, tuning } = this.#flight;
    const station = Math.floor(stationAt(distance));
    const from = course.line.ring(station);
    const to = course.line.ring(station + 1);
    const share = smoothstep((distance - from.distance) / (to.distance - from.distance));
    out.offset = 0;
    out.height = 0;
    for (const ring of [from, to]) {
      const arrival = tick + ((ring.distance - this.#plane.pose.distance) / speed) * FLIGHT_TICKS_PER_SECOND;
      ringCentre(this.#centre, ring, arrival, tuning.ringSwing);
      const weight = ring === to ? share : 1 - share;
      out.offset += this.#centre.offset * weight;
      out.height += this.#centre.height * weight;
    }
    return out;
  }

  /** The share of an aiming error that is kept near props: a poor pilot misses rings, but does not aim at a wall. */
  #caution(error: number): number {
    const { distance, offset } = this.#plane.pose;
    const most = roomAt(distance) - WINGSPAN / 2;
    if (error <= most) return 1;
    const sight = this.#plane.speed * SIGHT_TIME;
    const inSight = (prop: Prop): boolean =>
      prop.distance + prop.reach > distance && prop.distance - prop.reach < distance + sight;
    return this.#flight.chunksAround(distance, offset).some(({ props }) => props.some(inSight))
      ? most / error
      : 1;
  }

  #decide(): StickCommand {
    const tuning = this.#flight.handling;
    const { pose } = this.#plane;
    const { delay, tremor, wander } = this.#skill;
    const speed = Math.max(this.#plane.speed, tuning.startSpeed / 2);
    const noise = this.#noise;
    noise.tremorX = drift(this.#random, noise.tremorX, TREMOR_TIME);
    noise.tremorY = drift(this.#random, noise.tremorY, TREMOR_TIME);
    noise.wanderX = drift(this.#random, noise.wanderX, WANDER_TIME);
    noise.wanderY = drift(this.#random, noise.wanderY, WANDER_TIME);

    // Turns are anticipated (feed-forward), since the way ahead is in view. Only the feedback is delayed.
    const ahead = pose.distance + speed * (delay + tuning.bankTime / 4);
    const here = this.#aim(this.#here, pose.distance, speed);
    const soon = this.#aim(this.#soon, ahead, speed);
    const later = this.#aim(this.#later, ahead + SLOPE_STEP, speed);
    const correctionLength =
      speed * (Math.max(CORRECTION_TIME, tuning.bankTime) + delay * CORRECTION_TIME_PER_DELAY);
    const wind =
      windAt(this.#flight.chunksAround(pose.distance, pose.offset), pose.distance) * tuning.gustStrength;
    const astray =
      wander *
      this.#caution(wander * Math.sqrt(noise.wanderX * noise.wanderX + noise.wanderY * noise.wanderY));
    const acrossError = here.offset + astray * noise.wanderX - pose.offset;
    const upError = here.height + astray * noise.wanderY - pose.height;
    const across = (later.offset - soon.offset) / SLOPE_STEP + acrossError / correctionLength - wind;
    const up = (later.height - soon.height) / SLOPE_STEP + upError / correctionLength;
    return stickCommand(
      across / tuning.sideways + tremor * noise.tremorX,
      up / tuning.vertical + tremor * noise.tremorY,
      this.#navigator?.wantsBoost(),
    );
  }
}
