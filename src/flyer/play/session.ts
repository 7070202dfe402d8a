import { type Signal, signal } from '@preact/signals';
import { type Debrief, debrief } from '#flyer/career/debrief.ts';
import { ghostTape } from '#flyer/career/ghosts.ts';
import { Seat } from '#flyer/controls/seat.ts';
import type { Dials } from '#platform/dials/dials.ts';
import type { Rapier } from '#sim/physics/rapier.ts';
import type { FLYER_RULES } from './dials.ts';
import { Flow, type FlowParts } from './flow.ts';
import { MODES, type Plan } from './plan.ts';
import { type Rival, Run } from './run.ts';

export interface SessionParts extends FlowParts {
  readonly rapier: Rapier;
  readonly rules: Dials<typeof FLYER_RULES.table>;
  /** A friend's flight on the first plan's course, which takes the place of the player's own ghost there. */
  readonly rival?: Rival;
  /** Called after each tick, while the flight still holds its events. */
  afterTick(run: Run): void;
}

/** The flyer as it is played, without a picture. Its number of players never changes. */
export class Session extends Flow {
  readonly seats: readonly Seat[];
  readonly run: Signal<Run>;
  /** What the last run came to, from its end until the next one. */
  readonly result = signal<Debrief | undefined>(undefined);
  readonly #parts: SessionParts;
  readonly #first: Plan;
  #plan: Plan;

  constructor(parts: SessionParts, plan: Plan) {
    super(parts);
    const { players } = MODES[plan.mode];
    this.#parts = parts;
    this.#plan = this.#first = plan;
    this.seats = Array.from({ length: players }, (_, player) => new Seat(parts, player, players));
    this.run = signal(this.#createRun());
  }

  /** Waits at the start of another course or mode. */
  choose(plan: Plan): void {
    this.#plan = plan;
    this.prepare();
  }

  override dispose(): void {
    super.dispose();
    this.run.peek().dispose();
  }

  protected renew(): void {
    this.run.peek().dispose();
    this.run.value = this.#createRun();
    this.result.value = undefined;
  }

  protected tune(key: string, value: number): void {
    this.run.peek().tune(key, value);
  }

  protected step(share: number): boolean {
    const run = this.run.peek();
    run.step(this.seats.map((seat) => seat.command(share)));
    this.#parts.afterTick(run);
    return run.flight.finished;
  }

  protected bank(): void {
    this.result.value = debrief(this.#parts.saves, this.run.peek());
  }

  #createRun(): Run {
    const { rapier, rules, saves, rival } = this.#parts;
    const plan = this.#plan;
    const challenged = plan.seed === this.#first.seed && plan.mode === this.#first.mode;
    if (rival && challenged) return new Run(rapier, plan, rules.changes, rival);
    return new Run(
      rapier,
      plan,
      rules.changes,
      MODES[plan.mode].ranked ? ghostTape(saves, plan.seed) : undefined,
    );
  }
}
