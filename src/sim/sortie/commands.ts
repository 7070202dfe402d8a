import * as v from 'valibot';
import { failsWith, fields, integerIn } from '#sim/files/schema.ts';
import { type FlyerCommand, stickSchema } from '#sim/flyer/stick.ts';
import { OFFER_SIZE } from './loot/upgrades.ts';

export type SortieCommand =
  | FlyerCommand
  /** `held` is 0 or 1, and holds until the next. */
  | { readonly type: 'trigger'; readonly held: number }
  /** One of an open chest's offers, counted from 0. */
  | { readonly type: 'choose'; readonly option: number };

export const sortieCommandSchema: v.GenericSchema<unknown, SortieCommand> = v.variant(
  'type',
  [
    stickSchema,
    fields({ type: v.literal('trigger'), held: integerIn(0, 1) }),
    fields({ type: v.literal('choose'), option: integerIn(0, OFFER_SIZE - 1) }),
  ],
  failsWith({ code: 'unknown-command', types: ['stick', 'trigger', 'choose', 'tune'] }),
);
