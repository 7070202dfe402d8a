// Who plays, with which ball and by which house rules, as saved between visits.
import * as v from 'valibot';
import {
  type BallLook,
  PLAYER_LOOKS,
  PLAYER_PATTERNS,
  TRAILS,
  UNLOCKABLE_PATTERNS,
} from '#golf/view/balls/looks.ts';
import { i18n } from '#i18n/i18n.ts';
import type { SaveSlot, Saves } from '#platform/storage/saves.ts';
import { PARTY_FORMATS } from '#sim/golf/party.ts';
import { MAX_GOLFERS } from '#sim/golf/rules/setup.ts';

export const MAX_GOLFER_NAME_LENGTH = 16;

export interface Golfer extends BallLook {
  readonly name: string;
}

export const golferSchema = v.object({
  name: v.string(),
  colour: v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(0xffffff)),
  pattern: v.picklist([...PLAYER_PATTERNS, ...UNLOCKABLE_PATTERNS]),
  trail: v.picklist(TRAILS),
});

const schema = v.object({
  /** All eight, so that a player who sits out a round keeps their name and ball. */
  golfers: v.pipe(v.array(golferSchema), v.length(MAX_GOLFERS)),
  playing: v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(MAX_GOLFERS)),
  collisions: v.boolean(),
  limit: v.boolean(),
  chips: v.optional(v.boolean(), false),
  format: v.optional(v.picklist(PARTY_FORMATS), 'strokes'),
  surprises: v.optional(v.boolean(), false),
});

export type Party = v.InferOutput<typeof schema>;

export const PARTY: SaveSlot<Party> = {
  name: 'golf-party',
  label: /*i18n*/ { id: 'golf party' },
  schema,
  initial: {
    golfers: PLAYER_LOOKS.map((look) => ({ name: '', ...look })),
    playing: 1,
    collisions: false,
    limit: true,
    chips: false,
    format: 'strokes',
    surprises: false,
  },
};

export function defaultGolferName(player: number): string {
  return i18n._('Player {number, number}', { number: player + 1 });
}

/** The first few, with a name for any who gave none. That name follows the language. */
export function golfersOf({ golfers }: { readonly golfers: readonly Golfer[] }, count: number): Golfer[] {
  return golfers.slice(0, count).map((golfer, player) => ({
    ...golfer,
    get name(): string {
      return golfer.name.trim() || (count === 1 ? i18n._('You') : defaultGolferName(player));
    },
  }));
}

export function changeGolfer(saves: Saves, player: number, changes: Partial<Golfer>): void {
  saves.update(PARTY, (party) => ({
    ...party,
    golfers: party.golfers.with(player, { ...party.golfers[player]!, ...changes }),
  }));
}
