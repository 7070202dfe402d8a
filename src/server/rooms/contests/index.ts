// Starts a contest, or takes up a saved one.
import type { RoomSettings } from '#protocol/room.ts';
import type { Course } from '#sim/golf/course/course.ts';
import { withSurprises } from '#sim/golf/party-surprise.ts';
import type { GolfSetup } from '#sim/golf/rules/setup.ts';
import type { Contest, ContestData, ContestHost } from './contest.ts';
import type { GolfData } from './golf.ts';
import { RaceContest } from './race.ts';
import { TogetherContest } from './together.ts';
import { TurnsContest } from './turns.ts';

const CONTESTS = { together: TogetherContest, turns: TurnsContest, race: RaceContest };

/** What a room asks of its contest, whichever game that is. */
export type AnyContest = Pick<
  Contest,
  | 'data'
  | 'round'
  | 'scores'
  | 'isOver'
  | 'update'
  | 'greet'
  | 'resume'
  | 'ready'
  | 'play'
  | 'open'
  | 'restore'
>;

function contestFor(data: ContestData, host: ContestHost): AnyContest {
  return new CONTESTS[data.settings.play](data as never, host);
}

function golfData(data: ContestData, course: Course): GolfData {
  const { firstHole, holes: count, surprises, chips, format } = data.settings;
  const chosen = course.holes.slice(firstHole, firstHole + count);
  const holes = surprises ? withSurprises(chosen, Number(data.seed)) : chosen;
  const setup: GolfSetup = { name: course.name, world: course.world, format, ...(chips && { chips }), holes };
  return {
    ...data,
    matches: [],
    setups: { 0: JSON.stringify(setup) },
    pars: holes.map(({ par }) => par),
    hole: 0,
    nextAt: null,
    golfers: {},
    due: [],
    latest: {},
    turn: null,
  };
}

interface ContestPlan {
  readonly number: number;
  readonly nextMatch: number;
  readonly settings: RoomSettings;
  readonly course: Course;
}

export function openContest({ course, ...plan }: ContestPlan, host: ContestHost): AnyContest {
  const { play, seed } = plan.settings;
  const seats = host.seats.all.map(({ id }) => id).filter((id) => host.seats.isPresent(id));
  const data: ContestData = {
    ...plan,
    seed: (play === 'race' && seed) || host.newSeed(),
    openedAt: host.now(),
    startsAt: null,
    endsAt: null,
    loading: seats,
    matches: [],
    setups: {},
  };
  const contest = contestFor(play === 'race' ? data : golfData(data, course), host);
  contest.open(seats);
  return contest;
}

export function restoreContest(data: ContestData, host: ContestHost): AnyContest {
  const contest = contestFor(data, host);
  contest.restore();
  return contest;
}
