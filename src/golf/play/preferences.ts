// The player's golf settings, as they are saved.
import * as v from 'valibot';
import type { Device } from '#platform/input/input.ts';
import type { SaveSlot } from '#platform/storage/saves.ts';

const schema = v.object({
  style: v.optional(v.picklist(['auto', 'meter', 'swing', 'pull']), 'auto'),
  capture: v.optional(v.boolean(), false),
  invertX: v.optional(v.boolean(), false),
  invertY: v.optional(v.boolean(), false),
  guide: v.optional(v.boolean(), false),
  fallLines: v.optional(v.boolean(), false),
  caddie: v.optional(v.boolean(), true),
  replays: v.optional(v.boolean(), true),
});

export type GolfPreferences = v.InferOutput<typeof schema>;
export type StrikeStyle = Exclude<GolfPreferences['style'], 'auto'>;

export const GOLF_PREFERENCES: SaveSlot<GolfPreferences> = {
  name: 'golf-settings',
  label: /*i18n*/ { id: 'golf settings' },
  schema,
  initial: v.parse(schema, {}),
};

export function strikeStyle({ style }: GolfPreferences, device: Device): StrikeStyle {
  if (style !== 'auto') return style;
  return device === 'touch' ? 'pull' : 'meter';
}
