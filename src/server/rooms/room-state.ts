// What a room shows its players. No secret is part of it.
import type { RoomState } from '#protocol/room.ts';
import { UNPLAYED } from './contests/contest.ts';
import type { AnyContest } from './contests/index.ts';
import { chosenCourse, type RoomData } from './room-data.ts';
import type { Seats } from './seats.ts';

export function phaseOf(contest: AnyContest | undefined): RoomState['phase'] {
  if (!contest) return 'lobby';
  return contest.isOver ? 'results' : 'playing';
}

export function roomState(data: RoomData, seats: Seats, contest: AnyContest | undefined): RoomState {
  const { name, world = 'meadow', holes } = chosenCourse(data);
  const scores = contest?.scores(seats.all.map(({ id }) => id));
  return {
    code: data.code,
    phase: phaseOf(contest),
    locked: data.seats.locked,
    host: seats.host,
    settings: data.settings,
    course: { name, world, pars: holes.map(({ par }) => par) },
    players: seats.all.map(({ id, name, look, awaySince }, at) => ({
      id,
      name,
      look,
      connected: awaySince === null,
      ...(scores?.[at] ?? UNPLAYED),
    })),
    round: contest?.round ?? null,
  };
}
