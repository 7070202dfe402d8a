import * as v from 'valibot';
import { DEFAULT_VOLUMES } from '../platform/audio/mixer.ts';
import { QUALITY_LEVELS } from '../platform/render/quality.ts';
import type { SaveSlot } from '../platform/storage/saves.ts';

const volume = v.pipe(v.number(), v.minValue(0), v.maxValue(1));

const schema = v.object({
  master: v.optional(volume, DEFAULT_VOLUMES.master),
  music: v.optional(volume, DEFAULT_VOLUMES.music),
  effects: v.optional(volume, DEFAULT_VOLUMES.effects),
  quality: v.optional(v.picklist(['auto', ...QUALITY_LEVELS]), 'auto'),
});

export type Settings = v.InferOutput<typeof schema>;

export const SETTINGS: SaveSlot<Settings> = { name: 'settings', schema, initial: v.parse(schema, {}) };
