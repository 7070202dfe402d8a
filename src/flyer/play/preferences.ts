import * as v from 'valibot';
import type { SaveSlot } from '#platform/storage/saves.ts';

const schema = v.object({
  invertPitch: v.optional(v.boolean(), false),
  mouseSteering: v.optional(v.boolean(), false),
  ghost: v.optional(v.boolean(), true),
  /** Ids of an outfit. One that is unknown or still locked stands for the first. */
  plane: v.optional(v.string(), ''),
  paint: v.optional(v.string(), ''),
});

export type FlyerPreferences = v.InferOutput<typeof schema>;

export const FLYER_PREFERENCES: SaveSlot<FlyerPreferences> = {
  name: 'flyer-preferences',
  label: /*i18n*/ { id: 'flyer preferences' },
  schema,
  initial: v.parse(schema, {}),
};
