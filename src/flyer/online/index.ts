import { loadFlownCourse } from '#flyer/play/load-course.ts';
import type { RoomGame } from '#online/room-game.ts';
import { loadRapier } from '#sim/physics/rapier.ts';
import { RaceChoices } from './choices.tsx';
import { RaceScreen } from './screen.tsx';

export const RACE_GAME: RoomGame = {
  Choices: RaceChoices,
  async open(session) {
    const { settings, round } = session.client.state;
    const [rapier] = await Promise.all([loadRapier(), loadFlownCourse(settings.flight, round?.seed ?? '')]);
    return new RaceScreen(session, rapier);
  },
};
