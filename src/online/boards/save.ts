// What this browser remembers of the boards: its secret, its entries, and its best results that are not yet posted.
import * as v from 'valibot';
import type { SaveSlot } from '#platform/storage/saves.ts';

const board = { game: v.picklist(['golf', 'flyer']), day: v.string() };

const schema = v.object({
  /** It is made at the first post. */
  secret: v.string(),
  posted: v.array(v.object({ ...board, id: v.string() })),
  /** `replay` is a challenge link's payload. */
  unposted: v.array(v.object({ ...board, score: v.number(), replay: v.string() })),
});

export type BoardSave = v.InferOutput<typeof schema>;

export const BOARD_SAVE: SaveSlot<BoardSave> = {
  name: 'boards',
  label: /*i18n*/ { id: 'leaderboard entries' },
  schema,
  initial: { secret: '', posted: [], unposted: [] },
};
