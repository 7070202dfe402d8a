import { roundTo } from '../../sim/core/scalar.ts';
import { TICKS_A_SECOND } from '../../sim/flyer/clock.ts';
import type { Flight, FlightMode } from '../../sim/flyer/flight.ts';
import { FLYER_GAMES } from '../../sim/flyer/game.ts';
import { PilotedFlight } from '../../sim/flyer/pilot/fly.ts';
import { SKILLS, type SkillName } from '../../sim/flyer/pilot/skills.ts';
import { describeEnding } from '../../sim/flyer/rules/endings.ts';
import { loadRapier } from '../../sim/physics/rapier.ts';
import { writeReplay } from '../../sim/replay/format.ts';
import { loadTuning, writeOutput } from '../files.ts';
import { type OutputOptions, progress, report } from '../output.ts';

export interface FlyOptions extends OutputOptions {
  readonly seed: string;
  readonly distance: number;
  readonly pilot: 'auto' | 'idle';
  readonly skill: SkillName;
  readonly mode: FlightMode;
  readonly out?: string;
  readonly tuning?: string;
}

const TICKS_A_PROGRESS = 10_000;

function reportFlight(options: FlyOptions, flight: Flight): void {
  const { phase, furthest, score, tally } = flight.planes[0]!;
  if (phase.name !== 'over') return;
  const { seed } = flight.setup;
  const distance = roundTo(furthest, 1000);
  const seconds = roundTo(flight.tick / TICKS_A_SECOND, 1000);
  const { rings, missed } = tally;
  report(
    options,
    { seed, ...phase.ending, distance, seconds, score, rings, missed, hash: flight.hash() },
    `${JSON.stringify(seed)}: ${describeEnding(phase.ending)} at ${Math.floor(distance)} m after ` +
      `${seconds.toFixed(1)} s, with ${score} points and ${rings} of ${rings + missed} rings`,
  );
}

/** A crash is a result like any other, so only a bad file fails. */
export async function fly(seeds: readonly string[], options: FlyOptions): Promise<void> {
  const game = FLYER_GAMES[options.mode];
  const tuning = loadTuning(options.tuning, 'flyer', game.tuning);
  const skill = options.pilot === 'auto' ? SKILLS[options.skill] : null;
  const rapier = await loadRapier();
  for (const [index, seed] of seeds.entries()) {
    const piloted = new PilotedFlight(game, rapier, { seed, goal: options.distance }, skill, tuning);
    const { flight } = piloted;
    while (!flight.finished) {
      if (flight.tick % TICKS_A_PROGRESS === 0)
        progress(`Seed ${index + 1} of ${seeds.length}: ${Math.floor(flight.planes[0]!.furthest / 1000)} km`);
      piloted.step();
    }
    if (options.out !== undefined) writeOutput(options.out, writeReplay(piloted.recorder.replay()));
    reportFlight(options, flight);
  }
}
