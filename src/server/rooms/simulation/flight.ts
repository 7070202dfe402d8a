// Flies a stretch of one pilot's race. A plane is plain data, so any tick is a checkpoint.
import { Flight, type FlightSetup, type SavedFlight } from '#sim/flyer/flight.ts';
import type { FlyerCommand } from '#sim/flyer/stick.ts';
import { type Chunk, FlightCourse } from '#sim/flyer/world/course.ts';
import { memo } from '#sim/flyer/world/memo.ts';
import { RecentCache } from '#sim/golf/recent.ts';
import { loadRapier } from '#sim/physics/rapier.ts';
import type { FlightJob, Outcome, Report } from './jobs.ts';
import { JobStepper, resultOf } from './stepper.ts';

/** Builds each chunk once for all the pilots of a race. */
class SharedCourse extends FlightCourse {
  readonly #chunks = memo(32, (index) => super.buildChunk(index));

  override buildChunk(index: number): Chunk {
    return this.#chunks(index);
  }
}

const courses = new RecentCache<string, FlightCourse>(64);

export async function playFlight(job: FlightJob): Promise<Outcome<Report<SavedFlight>>> {
  const rapier = await loadRapier();
  const stepper = new JobStepper<FlyerCommand>(job);
  const setup: FlightSetup = JSON.parse(job.setup);
  const course = courses.get(setup.seed, () => new SharedCourse(setup.seed));
  const saved = structuredClone(job.checkpoint) ?? undefined;
  const flight = new Flight(rapier, job.mode, setup, {}, job.rules, course, saved);
  if (!(await stepper.run(flight, () => flight.tick < job.through))) return { seconds: stepper.seconds };
  const checkpoint = { tick: flight.tick, planes: flight.planes };
  return { report: { checkpoint, result: resultOf(flight), unsettled: false }, seconds: stepper.seconds };
}
