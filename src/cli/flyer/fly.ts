import { loadTuning, writeOutput } from '#cli/files.ts';
import { type OutputOptions, progress, report } from '#cli/output.ts';
import { roundTo } from '#sim/core/scalar.ts';
import { TICKS_A_SECOND } from '#sim/flyer/clock.ts';
import type { Flight, FlightMode } from '#sim/flyer/flight.ts';
import type { FlyerGame } from '#sim/flyer/game.ts';
import { PilotedFlight } from '#sim/flyer/pilot/fly.ts';
import { SKILLS, type Skill, type SkillName } from '#sim/flyer/pilot/skills.ts';
import { describeEnding } from '#sim/flyer/rules/endings.ts';
import { loadRapier } from '#sim/physics/rapier.ts';
import { type Replay, writeReplay } from '#sim/replay/format.ts';

export interface FlyOptions extends OutputOptions {
  readonly seed: string;
  readonly distance: number;
  readonly pilot: 'auto' | 'idle';
  readonly skill: SkillName;
  readonly mode: FlightMode | 'sortie';
  readonly loadout?: string;
  readonly out?: string;
  readonly tuning?: string;
}

/** A flight of any mode, under its pilot. */
interface Piloted {
  readonly flight: Flight;
  readonly recorder: { readonly sim: { hash(): string }; replay(): Replay };
  step(): void;
}

/** What a mode has to say of a finished flight, beside the figures that all have. */
interface Summary {
  /** Completes "You …". */
  readonly ending?: string | undefined;
  readonly fields: object;
  readonly text: string;
}

const TICKS_A_PROGRESS = 10_000;

function reportFlight(options: FlyOptions, { flight, recorder }: Piloted, summary: Summary): void {
  const { phase, furthest, score } = flight.planes[0]!;
  if (phase.name !== 'over') return;
  const { seed } = flight.setup;
  const distance = roundTo(furthest, 1000);
  const seconds = roundTo(flight.tick / TICKS_A_SECOND, 1000);
  report(
    options,
    { seed, ...phase.ending, distance, seconds, score, ...summary.fields, hash: recorder.sim.hash() },
    `${JSON.stringify(seed)}: ${summary.ending ?? describeEnding(phase.ending)} at ${Math.floor(distance)} m after ` +
      `${seconds.toFixed(1)} s, with ${score} points and ${summary.text}`,
  );
}

/** A crash is a result like any other, so only a bad file fails. */
export function flyEach<Run extends Piloted>(
  seeds: readonly string[],
  options: FlyOptions,
  start: (seed: string, skill: Skill | null) => Run,
  summarise: (run: Run) => Summary,
): void {
  for (const [index, seed] of seeds.entries()) {
    const run = start(seed, options.pilot === 'auto' ? SKILLS[options.skill] : null);
    const { flight } = run;
    while (!flight.finished) {
      if (flight.tick % TICKS_A_PROGRESS === 0)
        progress(`Seed ${index + 1} of ${seeds.length}: ${Math.floor(flight.planes[0]!.furthest / 1000)} km`);
      run.step();
    }
    if (options.out !== undefined) writeOutput(options.out, writeReplay(run.recorder.replay()));
    reportFlight(options, run, summarise(run));
  }
}

export async function fly(seeds: readonly string[], options: FlyOptions, game: FlyerGame): Promise<void> {
  const tuning = loadTuning(options.tuning, 'flyer', game.tuning);
  const rapier = await loadRapier();
  flyEach(
    seeds,
    options,
    (seed, skill) => new PilotedFlight(game, rapier, { seed, goal: options.distance }, skill, tuning),
    ({ flight }) => {
      const { rings, missed } = flight.planes[0]!.tally;
      return { fields: { rings, missed }, text: `${rings} of ${rings + missed} rings` };
    },
  );
}
