import { nextUnit, type Random, seededRandom } from '#sim/core/random.ts';
import { addScaled, dot, length, subtract, vec3 } from '#sim/core/vec3.ts';
import { Autopilot } from '#sim/flyer/pilot/autopilot.ts';
import type { Skill } from '#sim/flyer/pilot/skills.ts';
import { type StickCommand, stickChanged, stickCommand } from '#sim/flyer/stick.ts';
import { Match, type MatchStart } from '#sim/match/match.ts';
import type { CommandSource, Send } from '#sim/match/sources.ts';
import type { Rapier } from '#sim/physics/rapier.ts';
import type { Entity } from '#sim/sortie/combat/body.ts';
import { propsAhead } from '#sim/sortie/combat/props.ts';
import type { SortieCommand } from '#sim/sortie/commands.ts';
import { SORTIE, type SortieMatch } from '#sim/sortie/game.ts';
import type { UpgradeName } from '#sim/sortie/loot/upgrades.ts';
import type { Sortie, SortieSetup } from '#sim/sortie/sortie.ts';
import { lockedEnemy } from '#sim/sortie/weapons/guns.ts';
import { BossPilot } from './boss-pilot.ts';

const TICKS_PER_DECISION = 6;
/** What will pass within this many metres is a threat. */
const THREAT_RADIUS = 2.2;
/** It swerves from a threat this many ticks away, for this long, and rolls from one that is nearer still. */
const SWERVE_WITHIN = 40;
const SWERVE_TICKS = 24;
const ROLL_WITHIN = 12;
/** Both take the plane off the line, so they need this many seconds of clear air. */
const CLEAR_SECONDS = 1.6;
/** For each second that a pilot is late, the share of its chances to dodge that it misses. */
const MISSED_DODGES_PER_SECOND = 2.6;
const BOMB_RANGE = 32;
const FAVOURITES: readonly UpgradeName[] = [
  'fork',
  'splash',
  'ricochet',
  'freeze',
  'wheel',
  'power',
  'rate',
  'hull',
  'mending',
  'energy',
  'pull',
];
const gap = vec3();
const closing = vec3();

/** Flies the rings as the autopilot does, goes for a boss's weak points, fires at what is in the sights, and dodges what would hit. */
export class Fighter implements CommandSource<SortieCommand> {
  readonly players = [0];
  readonly #sortie: Sortie;
  readonly #skill: Skill;
  readonly #flyer: Autopilot;
  readonly #bossPilot: BossPilot;
  readonly #random: Random;
  /** What the rings ask of the stick, and what it was last told. */
  #onCourse = stickCommand(0, 0);
  #sent = stickCommand(0, 0);
  #swerve = { way: 0, until: 0 };

  constructor(sortie: Sortie, skill: Skill) {
    this.#sortie = sortie;
    this.#skill = skill;
    this.#flyer = new Autopilot(sortie.flight, skill);
    this.#bossPilot = new BossPilot(sortie, skill);
    this.#random = seededRandom(sortie.setup.seed, 'fighter');
  }

  poll(send: Send<SortieCommand>): void {
    const { battle, flight } = this.#sortie;
    const { offer, lock, firing } = battle;
    const deciding = flight.tick % TICKS_PER_DECISION === 0;
    // The choice goes first, since an open chest refuses the stick and the trigger.
    if (offer)
      send({ type: 'choose', option: offer.indexOf(FAVOURITES.find((name) => offer.includes(name))!) });
    const stick = this.#stick(deciding ? this.#dodge() : 0);
    if (stickChanged(this.#sent, stick)) send(stick);
    this.#sent = stick;
    if (deciding && firing !== (lock !== 0)) send({ type: 'trigger', held: Number(!firing) });
  }

  #stick(roll: number): StickCommand {
    this.#onCourse = this.#flyer.command() ?? this.#onCourse;
    const { way, until } = this.#swerve;
    return {
      ...(this.#bossPilot.stick() ?? this.#onCourse),
      ...(this.#sortie.flight.tick < until && { x: stickCommand(way, 0).x }),
      roll,
    };
  }

  /** Starts a swerve if one is needed, and gives the way to roll, or 0. */
  #dodge(): number {
    const { battle, plane, loadout, flight } = this.#sortie;
    const { tick } = flight;
    if (propsAhead(flight, plane.pose.distance, plane.speed * CLEAR_SECONDS)) return 0;
    if (nextUnit(this.#random) < this.#skill.delay * MISSED_DODGES_PER_SECOND) return 0;
    let soonest = Number.POSITIVE_INFINITY;
    for (const shot of battle.shots)
      if (shot.side === 'foe') soonest = Math.min(soonest, this.#ticksToHit(shot));
    for (const enemy of battle.enemies)
      if (enemy.charge) soonest = Math.min(soonest, this.#ticksToHit(enemy));
    const inward = plane.pose.offset > 0 ? -1 : 1;
    if (soonest < SWERVE_WITHIN && tick >= this.#swerve.until)
      this.#swerve = {
        way: Math.abs(plane.turn) > 0.5 ? -Math.sign(plane.turn) : inward,
        until: tick + SWERVE_TICKS,
      };
    const target = loadout.bay && lockedEnemy(battle);
    const bombing = target && target.at.z - battle.ship.at.z < BOMB_RANGE;
    return plane.timers.cooldown === 0 && (bombing || soonest < ROLL_WITHIN) ? inward : 0;
  }

  #ticksToHit({ at, was }: Entity): number {
    const { ship } = this.#sortie.battle;
    subtract(gap, at, ship.at);
    subtract(closing, gap, subtract(closing, was, ship.was));
    const ticks = -dot(gap, closing) / dot(closing, closing);
    return ticks > 0 && length(addScaled(gap, gap, closing, ticks)) < THREAT_RADIUS
      ? ticks
      : Number.POSITIVE_INFINITY;
  }
}

/**
 * A match flown by a `Fighter`, or by nobody if `skill` is null. Nobody would ever choose from a chest, so that
 * match follows the first rules, under which a chest does not hold the fight.
 */
export function botSortie(rapier: Rapier, start: MatchStart<SortieSetup>, skill: Skill | null): SortieMatch {
  const match = new Match(SORTIE, rapier, skill ? start : { ...start, rules: SORTIE.rulesVersions[0]! });
  if (skill) match.addSource(new Fighter(match.sim, skill));
  return match;
}
