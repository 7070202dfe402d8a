// Flies a stretch of one pilot's race. A plane is plain data, so any tick is a checkpoint.
import { courseFor, keepingChunks } from '#sim/flyer/courses.ts';
import { Flight, type FlightSetup, type SavedFlight } from '#sim/flyer/flight.ts';
import type { FlyerCommand } from '#sim/flyer/stick.ts';
import type { FlownCourse } from '#sim/flyer/world/course.ts';
import { RecentCache } from '#sim/golf/recent.ts';
import { loadRapier } from '#sim/physics/rapier.ts';
import type { FlightJob, Outcome, Report } from './jobs.ts';
import { JobStepper, resultOf } from './stepper.ts';

const courses = new RecentCache<string, FlownCourse>(64);

export async function playFlight(job: FlightJob): Promise<Outcome<Report<SavedFlight>>> {
  const rapier = await loadRapier();
  const stepper = new JobStepper<FlyerCommand>(job);
  const setup: FlightSetup = JSON.parse(job.setup);
  const course = courses.get(`${job.mode} ${job.rules} ${setup.seed}`, () =>
    keepingChunks(courseFor(setup.seed, job.mode, job.rules), 32),
  );
  const saved = structuredClone(job.checkpoint) ?? undefined;
  const flight = new Flight(rapier, job.mode, setup, {}, job.rules, course, saved);
  if (!(await stepper.run(flight, () => flight.tick < job.through))) return { seconds: stepper.seconds };
  const checkpoint = { tick: flight.tick, planes: flight.planes };
  return { report: { checkpoint, result: resultOf(flight), unsettled: false }, seconds: stepper.seconds };
}
