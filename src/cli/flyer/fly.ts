import { loadTuning, writeOutput } from '#cli/files.ts';
import { hasReader, type OutputOptions, progress, report } from '#cli/output.ts';
import { roundTo } from '#sim/core/scalar.ts';
import { FLIGHT_TICKS_PER_SECOND } from '#sim/flyer/clock.ts';
import type { Flight } from '#sim/flyer/flight.ts';
import type { FlightMatch, FlyerGame } from '#sim/flyer/game.ts';
import { Autopilot } from '#sim/flyer/pilot/autopilot.ts';
import type { FlyingStyle } from '#sim/flyer/pilot/navigator.ts';
import { SKILLS, type Skill, type SkillName } from '#sim/flyer/pilot/skills.ts';
import type { CraftName } from '#sim/flyer/plane/craft.ts';
import type { FlightMode } from '#sim/flyer/versions.ts';
import { Match } from '#sim/match/match.ts';
import { loadRapier } from '#sim/physics/rapier.ts';
import { writeReplay } from '#sim/replay/format.ts';
import type { EnemyName } from '#sim/sortie/enemies/kinds.ts';
import { endingInEnglish } from './endings.ts';

export interface FlyOptions extends OutputOptions {
  readonly seed: string;
  readonly distance: number;
  readonly pilot: 'auto' | 'idle';
  readonly skill: SkillName;
  readonly mode: FlightMode | 'sortie';
  readonly style?: FlyingStyle;
  readonly plane?: CraftName;
  readonly loadout?: string;
  readonly out?: string;
  readonly tuning?: string;
}

/** What a mode has to say of a finished flight, beside the figures that all have. */
interface Summary {
  readonly downedBy?: EnemyName | null;
  readonly fields: object;
  readonly text: string;
}

/** One seed's match under its bot, in any mode. */
interface BotFlight {
  readonly match: Match;
  readonly flight: Flight;
  summarise(): Summary;
}

const TICKS_PER_PROGRESS = 10_000;

function reportFlight(options: FlyOptions, { match, flight, summarise }: BotFlight): void {
  const { phase, furthest, score } = flight.planes[0]!;
  if (phase.name !== 'over') return;
  const { seed } = flight.setup;
  const { downedBy, fields, text } = summarise();
  const distance = roundTo(furthest, 1000);
  const seconds = roundTo(flight.tick / FLIGHT_TICKS_PER_SECOND, 1000);
  report(
    options,
    { seed, ...phase.ending, distance, seconds, score, ...fields, hash: match.sim.hash() },
    `${JSON.stringify(seed)}: ${endingInEnglish(phase.ending, downedBy)} at ${Math.floor(distance)} m after ` +
      `${seconds.toFixed(1)} s, with ${score} points and ${text}`,
  );
}

/** A crash is a result like any other, so only a bad file fails. */
export async function flyEach(
  seeds: readonly string[],
  options: FlyOptions,
  start: (seed: string, skill: Skill | null) => BotFlight,
): Promise<void> {
  for (const [index, seed] of seeds.entries()) {
    const flown = start(seed, options.pilot === 'auto' ? SKILLS[options.skill] : null);
    const { match, flight } = flown;
    while (!match.ended) {
      if (match.tick % TICKS_PER_PROGRESS === 0)
        progress(`Seed ${index + 1} of ${seeds.length}: ${Math.floor(flight.planes[0]!.furthest / 1000)} km`);
      match.step();
    }
    if (options.out !== undefined) writeOutput(options.out, writeReplay(match.replay()));
    reportFlight(options, flown);
    if (!(await hasReader())) return;
  }
}

/** Lists the worlds and landmarks of a journey as it is flown. */
function keepLogbook(match: FlightMatch): { worlds: string[]; landmarks: string[] } | undefined {
  const { journey } = match.sim.planes[0]!;
  if (!journey) return undefined;
  const log = { worlds: [journey.world], landmarks: [] as string[] };
  match.listen({
    ticked() {
      for (const event of match.sim.events)
        if (event.type === 'world') log.worlds.push(event.world);
        else if (event.type === 'landmark') log.landmarks.push(event.name);
    },
  });
  return log;
}

export async function fly(seeds: readonly string[], options: FlyOptions, game: FlyerGame): Promise<void> {
  const tuning = loadTuning(options.tuning, 'flyer', game.tuning);
  const rapier = await loadRapier();
  await flyEach(seeds, options, (seed, skill) => {
    const { distance: goal, plane, style } = options;
    const match = new Match(game, rapier, { setup: { seed, goal, ...(plane && { plane }) }, tuning });
    if (skill) match.addSource(new Autopilot(match.sim, skill, 0, { style }));
    const log = keepLogbook(match);
    return {
      match,
      flight: match.sim,
      summarise() {
        const { rings, missed } = match.sim.planes[0]!.tally;
        const text = `${rings} of ${rings + missed} rings${log ? ` (${log.worlds.join(', ')})` : ''}`;
        return { fields: { rings, missed, ...log }, text };
      },
    };
  });
}
