import { nextNormal, type Random, seededRandom } from '#sim/core/random.ts';
import { cos, sin, TAU } from '#sim/core/trig.ts';
import { addScaled, copy, distance, type Vec3, vec3 } from '#sim/core/vec3.ts';
import { FLIGHT_TICKS_PER_SECOND, ticksIn } from '#sim/flyer/clock.ts';
import type { Skill } from '#sim/flyer/pilot/skills.ts';
import { type StickCommand, stickCommand } from '#sim/flyer/stick.ts';
import { CEILING, HALF_WIDTH } from '#sim/flyer/world/corridor.ts';
import { type Beam, inBeam, markedBeams } from '#sim/sortie/enemies/beams.ts';
import { presentBoss } from '#sim/sortie/enemies/waves.ts';
import type { Fight } from '#sim/sortie/state.ts';

const TICKS_PER_LOOK = 6;
/** Seconds in which it closes on its goal. */
const APPROACH_TIME = 0.35;
/** The hoops show where to be, so it makes only this share of its usual error of aim. */
const WANDER_SHARE = 0.5;
/** Metres that it keeps from a beam, the ground and the corridor's edges. */
const BEAM_MARGIN = 1;
const EDGE_MARGIN = 2;
/** Where it looks for a way out of a beam: twelve directions, at each of these distances. */
const WAYS_OUT = [3, 4.5, 6.5, 9].flatMap((metres) =>
  Array.from({ length: 12 }, (_, hour) =>
    vec3(metres * cos((TAU * hour) / 12), metres * sin((TAU * hour) / 12), 0),
  ),
);

function isSafe(marked: readonly Beam[], place: Vec3): boolean {
  const inside =
    Math.abs(place.x) < HALF_WIDTH - EDGE_MARGIN &&
    place.y > 2 * EDGE_MARGIN &&
    place.y < CEILING - EDGE_MARGIN;
  return inside && !marked.some((beam) => inBeam(beam, place, BEAM_MARGIN));
}

/** Steers against an armoured boss: to the firing spot, and out of its beams. */
export class BossPilot {
  readonly #fight: Fight;
  readonly #skill: Skill;
  readonly #random: Random;
  /** Goals that are waiting out the pilot's reaction time. */
  readonly #pending: { due: number; goal: Vec3 }[] = [];
  #error = vec3();
  #goal: Vec3 | undefined;
  /** Where it waits for the present beams to pass. */
  #refuge: Vec3 | undefined;
  #stick: StickCommand | undefined;

  constructor(fight: Fight, skill: Skill) {
    this.#fight = fight;
    this.#skill = skill;
    this.#random = seededRandom(fight.flight.setup.seed, 'boss pilot');
  }

  /** The stick for the coming tick, or undefined with no such boss about. Ask once a tick. */
  stick(): StickCommand | undefined {
    const { tick } = this.#fight.flight;
    if (tick % TICKS_PER_LOOK !== 0) return this.#stick;
    const goal = this.#look();
    if (goal) this.#pending.push({ due: tick + ticksIn(this.#skill.delay), goal });
    else {
      this.#pending.length = 0;
      this.#goal = undefined;
    }
    while (this.#pending[0] && this.#pending[0].due <= tick) this.#goal = this.#pending.shift()!.goal;
    this.#stick = this.#goal && this.#steerTo(this.#goal);
    return this.#stick;
  }

  #look(): Vec3 | undefined {
    const { battle, flight } = this.#fight;
    const boss = presentBoss(this.#fight);
    if (!boss?.weakPoint) return undefined;
    if (flight.tick % FLIGHT_TICKS_PER_SECOND === 0)
      this.#error = vec3(nextNormal(this.#random), nextNormal(this.#random), 0);
    const spot = copy(vec3(), boss.weakPoint.spot);
    const marked = markedBeams(boss);
    if (marked.length === 0) {
      this.#refuge = undefined;
      return addScaled(spot, spot, this.#error, this.#skill.wander * WANDER_SHARE);
    }
    const here = vec3(battle.ship.at.x, battle.ship.at.y, 0);
    const cost = (place: Vec3): number => 2 * distance(place, here) + distance(place, spot);
    this.#refuge ??= WAYS_OUT.map((way) => addScaled(vec3(), here, way, 1))
      .filter((place) => isSafe(marked, place))
      .sort((first, second) => cost(first) - cost(second))[0];
    return this.#refuge ?? spot;
  }

  #steerTo({ x, y }: Vec3): StickCommand {
    const { plane, flight } = this.#fight;
    const reach = Math.max(1, plane.speed) * APPROACH_TIME;
    return stickCommand(
      (x - plane.pose.offset) / (reach * flight.tuning.sideways),
      (y - plane.pose.height) / (reach * flight.tuning.vertical),
    );
  }
}
