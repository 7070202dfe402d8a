import { hashData } from '#sim/core/hash.ts';
import { applyTune, createTuning, type TuningChanges } from '#sim/core/tuning.ts';
import type { Vec3 } from '#sim/core/vec3.ts';
import { Flight } from '#sim/flyer/flight.ts';
import type { Plane } from '#sim/flyer/plane/state.ts';
import { endRun } from '#sim/flyer/rules/context.ts';
import { describeEnding } from '#sim/flyer/rules/endings.ts';
import type { StickCommand } from '#sim/flyer/stick.ts';
import type { Refusal, Simulation, Timed } from '#sim/match/game.ts';
import type { Rapier } from '#sim/physics/rapier.ts';
import { SortieCourse } from './arena.ts';
import { type Body, isAlive } from './combat/body.ts';
import { Grid } from './combat/grid.ts';
import type { SortieCommand } from './commands.ts';
import { advanceEnemies } from './enemies/advance.ts';
import { ENEMIES } from './enemies/kinds.ts';
import { sendEnemies } from './enemies/waves.ts';
import type { SortieEvent } from './events.ts';
import type { Haul } from './items.ts';
import type { Loadout } from './loadout.ts';
import { advanceDeposits } from './loot/deposits.ts';
import { advanceDrops } from './loot/drops.ts';
import { chooseUpgrade } from './loot/upgrades.ts';
import { advanceShip, readyFlight } from './ship.ts';
import { type Battle, createBattle, type Fight } from './state.ts';
import { SORTIE_TUNING, type SortieTuning } from './tuning.ts';
import { advanceShots } from './weapons/advance.ts';
import { takeAim, workGuns } from './weapons/guns.ts';
import { advanceWings } from './wings.ts';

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
  readonly friends: readonly Body[];
  readonly grid = new Grid();
  /** What happened in the latest step, beside `flight.events`. */
  readonly events: SortieEvent[] = [];

  constructor(rapier: Rapier, setup: SortieSetup, tuning: TuningChanges = {}) {
    this.setup = setup;
    this.loadout = setup.loadout;
    this.tuning = createTuning(SORTIE_TUNING, tuning);
    this.flight = new Flight(rapier, 'calm', setup, tuning, new SortieCourse(setup.seed));
    this.plane = this.flight.planes[0]!;
    this.battle = createBattle(setup.seed, setup.loadout, this.plane);
    this.friends = [this.battle.ship, ...this.battle.wings];
  }

  get tick(): number {
    return this.flight.tick;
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

  /** Completes "You …", once the run is over. */
  get ending(): string | undefined {
    const { phase } = this.plane;
    const { downedBy } = this.battle;
    if (phase.name !== 'over') return undefined;
    return downedBy ? `fell to ${ENEMIES[downedBy].label}` : describeEnding(phase.ending);
  }

  /** The order of the rules is set here alone. It does nothing once the sortie is finished. */
  step(commands: readonly Timed<SortieCommand>[]): readonly Refusal<SortieCommand>[] {
    const { flight, plane, battle } = this;
    this.events.length = 0;
    const sticks = this.finished ? [] : this.#obey(commands);
    const shielded = plane.shield;
    readyFlight(this);
    const before = flight.tick;
    flight.step(sticks);
    if (flight.tick === before) return [];
    advanceShip(this, shielded);
    if (this.finished) return [];
    sendEnemies(this);
    // Shots that are in the air move with their targets, and only then are new ones fired.
    advanceWings(this);
    advanceEnemies(this);
    advanceShots(this);
    takeAim(this);
    workGuns(this);
    advanceDeposits(this);
    advanceDrops(this);
    if (!isAlive(battle.ship)) endRun(flight, plane, { outcome: 'crashed', obstacle: 'enemy' });
    return [];
  }

  hash(): string {
    return hashData([this.flight.hash(), this.loadout, this.battle]);
  }

  trace(out: Vec3): void {
    this.flight.trace(out);
  }

  dispose(): void {
    this.flight.dispose();
  }

  /** Gives those that are for the flight. */
  #obey(commands: readonly Timed<SortieCommand>[]): Timed<StickCommand>[] {
    const sticks: Timed<StickCommand>[] = [];
    for (const command of commands) {
      if (command.type === 'tune') applyTune(SORTIE_TUNING, this.tuning, command);
      else if (command.player !== 0) continue;
      else if (command.type === 'stick') sticks.push(command);
      else if (command.type === 'trigger') this.battle.firing = command.held === 1;
      else chooseUpgrade(this, command.option);
    }
    return sticks;
  }
}
