// The settings that all games share, as they are saved.
import * as v from 'valibot';
import { DEFAULT_VOLUMES } from '#platform/audio/mixer.ts';
import { COLOUR_VISIONS } from '#platform/render/colour-vision.ts';
import { QUALITY_LEVELS } from '#platform/render/quality.ts';
import type { SaveSlot, Saves } from '#platform/storage/saves.ts';

function number(initial: number, min: number, max: number): v.GenericSchema<number | undefined, number> {
  return v.optional(v.pipe(v.number(), v.minValue(min), v.maxValue(max)), initial);
}

const schema = v.object({
  /** A language's code, or empty for the browser's own. */
  language: v.optional(v.string(), ''),
  master: number(DEFAULT_VOLUMES.master, 0, 1),
  music: number(DEFAULT_VOLUMES.music, 0, 1),
  effects: number(DEFAULT_VOLUMES.effects, 0, 1),
  muted: v.optional(v.boolean(), false),
  quality: v.optional(v.picklist(['auto', ...QUALITY_LEVELS]), 'auto'),
  /** The most frames to draw in a second, or 0 for as many as the display shows. */
  frameLimit: v.optional(v.picklist([0, 30]), 0),
  interfaceScale: number(1, 0.5, 2),
  gameSpeed: number(1, 0.25, 1),
  /** The system's own setting reduces motion too. */
  reducedMotion: v.optional(v.boolean(), false),
  colourVision: v.optional(v.picklist(COLOUR_VISIONS), 'usual'),
  sensitivity: number(1, 0.25, 3),
  rumble: v.optional(v.boolean(), true),
  /** The player's own controls, by game. */
  remaps: v.optional(v.record(v.string(), v.record(v.string(), v.string())), {}),
});

export type Settings = v.InferOutput<typeof schema>;

export const SETTINGS: SaveSlot<Settings> = {
  name: 'settings',
  label: /*i18n*/ { id: 'settings' },
  schema,
  initial: v.parse(schema, {}),
};

export function changeSettings(saves: Saves, changes: Partial<Settings>): void {
  saves.update(SETTINGS, (old) => ({ ...old, ...changes }));
}
