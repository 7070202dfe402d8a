// What a game gives a room. The room keeps the connection and the lobby, and opens the game's screen for each round.
import type { ComponentType } from 'preact';
import type { Screen } from '#platform/screen.ts';
import type { Saves } from '#platform/storage/saves.ts';
import type { SeatLook } from '#protocol/room.ts';
import type { RoomSession } from './room-session.ts';

export interface RoomProps {
  readonly session: RoomSession;
}

export interface RoomGame {
  /** The game's settings, in the lobby. They stand in a fieldset, which is disabled for all but the host. */
  readonly Choices: ComponentType<RoomProps>;
  /**
   * The screen for the present round, which may be under way or over. It stays until the next round or the lobby,
   * so it shows `RoomResults` too. The room says when it is ready, and adds its own keys and menu items.
   */
  open(session: RoomSession): Promise<Screen>;
}

/** How players are told apart: by their balls, whatever they play. */
export interface RoomLooks {
  /** The player's own first, and then spares for when its colour is taken. */
  preferred(saves: Saves): SeatLook[];
  readonly Chip: ComponentType<{ readonly look: SeatLook }>;
  /** A dialog that saves another look, and sends it to the room. */
  readonly Picker: ComponentType<RoomProps & { onClose(): void }>;
}
