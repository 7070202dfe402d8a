import type { RoomGame } from '#online/room-game.ts';
import { loadRapier } from '#sim/physics/rapier.ts';
import { RaceChoices } from './choices.tsx';
import { RaceScreen } from './screen.tsx';

export const RACE_GAME: RoomGame = {
  Choices: RaceChoices,
  open: async (session) => new RaceScreen(session, await loadRapier()),
};
