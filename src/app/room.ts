// Joins the game-neutral room to the games, and to the title's scene.

import { GOLF_LOOKS } from '#golf/online/looks.tsx';
import { openRoom, type RoomParts } from '#online/open-room.tsx';
import type { OpenScreen } from '#platform/screen.ts';
import { loadShapeCompiler } from '#sim/golf/course/shape-compiler.ts';
import { openTitleScene } from './title/screen.tsx';

const PARTS: RoomParts = {
  looks: GOLF_LOOKS,
  loadGame: async (play) =>
    play === 'race'
      ? (await import('#flyer/online/index.ts')).RACE_GAME
      : (await Promise.all([import('#golf/online/index.ts'), loadShapeCompiler()]))[0].GOLF_ROOM_GAME,
  openBackdrop: openTitleScene,
};

export const openRoomAddress: OpenScreen = (services, route) => openRoom(services, route, PARTS);
