import { hashData } from '#sim/core/hash.ts';
import { createTuning, type TuningChanges } from '#sim/core/tuning.ts';
import type { Vec3 } from '#sim/core/vec3.ts';
import { Flight } from '#sim/flyer/flight.ts';
import type { Plane } from '#sim/flyer/plane/state.ts';
import { endRun } from '#sim/flyer/rules/context.ts';
import type { StickCommand } from '#sim/flyer/stick.ts';
import { obeyEach, type Refusal, type RefusalReason, type Simulation, type Timed } from '#sim/match/game.ts';
import type { Rapier } from '#sim/physics/rapier.ts';
import { SortieCourse } from './arena.ts';
import { type Combatant, isAlive } from './combat/body.ts';
import { SpatialGrid } from './combat/grid.ts';
import type { SortieCommand } from './commands.ts';
import { advanceEnemies } from './enemies/advance.ts';
import { spawnEnemies } from './enemies/waves.ts';
import type { SortieEvent } from './events.ts';
import type { Haul } from './items.ts';
import type { Loadout } from './loadout.ts';
import { advanceDeposits } from './loot/deposits.ts';
import { advanceDrops } from './loot/drops.ts';
import { chooseUpgrade } from './loot/upgrades.ts';
import { advanceShip, prepareFlight } from './ship.ts';
import { type Battle, createBattle, type Fight } from './state.ts';
import { SORTIE_TUNING, type SortieTuning } from './tuning.ts';
import { LATEST_SORTIE_RULES, SORTIE_RULES_TABLE, type SortieRules } from './versions.ts';
import { advanceShots } from './weapons/advance.ts';
import { advanceGuns, updateLock } from './weapons/guns.ts';
import { SHOTS, type ShotTable } from './weapons/shots.ts';
import { advanceWingmen } from './wingmen.ts';

export interface SortieSetup {
  readonly seed: string;
  readonly loadout: Loadout;
  /** The distance at which a run is finished. Without one it is endless. */
  readonly goal?: number;
}

/** A calm flight, in which a crash is a knock and there is no fuel, with a fight on top of it. */
export class Sortie implements Simulation<SortieCommand>, Fight {
  readonly setup: SortieSetup;
  readonly loadout: Loadout;
  readonly tuning: SortieTuning;
  readonly flight: Flight;
  readonly plane: Plane;
  readonly battle: Battle;
  readonly friends: readonly Combatant[];
  readonly grid = new SpatialGrid();
  /** What happened in the latest step, beside `flight.events`. */
  readonly events: SortieEvent[] = [];
  readonly rules: SortieRules;
  shotKinds: ShotTable = SHOTS;
  #heldTicks = 0;

  constructor(
    rapier: Rapier,
    setup: SortieSetup,
    tuning: TuningChanges = {},
    rulesVersion: number = LATEST_SORTIE_RULES,
  ) {
    this.rules = SORTIE_RULES_TABLE[rulesVersion]!;
    this.setup = setup;
    this.loadout = setup.loadout;
    this.tuning = createTuning(SORTIE_TUNING, tuning);
    this.flight = new Flight(
      rapier,
      'calm',
      setup,
      tuning,
      this.rules.flightVersion,
      new SortieCourse(setup.seed),
    );
    this.plane = this.flight.planes[0]!;
    this.battle = createBattle(setup.seed, setup.loadout, this.plane);
    this.friends = [this.battle.ship, ...this.battle.wings];
  }

  /** The match's tick, which goes on while the fight is held. The fight's own time is `flight.tick`. */
  get tick(): number {
    return this.flight.tick + this.#heldTicks;
  }

  /** Whether the fight stands still until an upgrade is chosen from the open chest. */
  get held(): boolean {
    return this.rules.chestHoldsFight && this.battle.offer !== null;
  }

  get score(): number {
    return this.flight.score;
  }

  get finished(): boolean {
    return this.flight.finished;
  }

  get haul(): Haul {
    return { ...this.battle.haul };
  }

  step(commands: readonly Timed<SortieCommand>[]): readonly Refusal<SortieCommand>[] {
    this.events.length = 0;
    this.flight.events.length = 0;
    if (this.finished) return obeyEach(commands, () => 'finished');
    const sticks: Timed<StickCommand>[] = [];
    const refusals = obeyEach(commands, (command) => this.#obey(command, sticks));
    if (this.held) this.#heldTicks++;
    else this.#advance(sticks);
    return refusals;
  }

  /** The time spent over a chest is left out, since it changes nothing. */
  hash(): string {
    return hashData([this.flight.hash(), this.loadout, this.battle]);
  }

  trace(out: Vec3): void {
    this.flight.trace(out);
  }

  dispose(): void {
    this.flight.dispose();
  }

  /** A stick command is added to `sticks`, for the flight's own step. */
  #obey(command: Timed<SortieCommand>, sticks: Timed<StickCommand>[]): RefusalReason | undefined {
    if (command.type === 'tune') return this.flight.tune(SORTIE_TUNING, this.tuning, command);
    if (command.player !== 0) return 'no-such-player';
    if (command.type === 'choose') return this.#choose(command.option);
    if (this.held) return 'wrong-moment';
    if (command.type === 'stick') sticks.push(command);
    else this.battle.firing = command.held === 1;
    return undefined;
  }

  #choose(option: number): RefusalReason | undefined {
    const { offer } = this.battle;
    if (!offer) return 'wrong-moment';
    if (!offer[option]) return 'not-allowed';
    chooseUpgrade(this, option);
    return undefined;
  }

  /** One tick of the fight. This is the only place that sets the order of its rules. */
  #advance(sticks: readonly Timed<StickCommand>[]): void {
    const { flight, plane, battle } = this;
    const shielded = plane.shield;
    prepareFlight(this);
    flight.step(sticks);
    advanceShip(this, shielded);
    if (this.finished) return;
    spawnEnemies(this);
    // Shots that are in the air move with their targets, and only then are new ones fired.
    advanceWingmen(this);
    advanceEnemies(this);
    advanceShots(this);
    updateLock(this);
    advanceGuns(this);
    advanceDeposits(this);
    advanceDrops(this);
    if (!isAlive(battle.ship)) endRun(flight, plane, { outcome: 'crashed', obstacle: 'enemy' });
  }
}
