import type { GolfRival } from '#golf/share/ghost.ts';
import type { LazyText } from '#i18n/i18n.ts';
import type { ScreenAction } from '#platform/screen.ts';
import type { Golfer } from './progress/party.ts';
import type { RoomExtras } from './room.ts';
import type { LocalRound } from './round/local-round.ts';
import type { SavedRound } from './round/saved-rounds.ts';

/** A round of any course, built in or not, and where it leads afterwards. */
export interface GolfScreenOptions {
  readonly local: LocalRound;
  /** The id of the saved round that this resumes. */
  readonly savedId?: string;
  /** Who plays, if not the party as it now is. */
  readonly golfers?: readonly Golfer[];
  /** The caddie says nothing until the first stroke has been played. */
  readonly quiet?: boolean;
  readonly skipsFlyOver?: boolean;
  readonly rival?: GolfRival;
  readonly room?: RoomExtras;
  /** The words on the buttons that `leave`. */
  readonly leaveLabel?: LazyText;
  /** More buttons for the pause menu and the results. */
  extras?(): readonly ScreenAction[];
  /** Is given each save of a round that has no place among the saved rounds. */
  keep?(round: SavedRound): void;
  again(): void;
  leave(): void;
}
