// A tuning as a link. Its payload is a preset's file, with the place where it was made.
import { isRecord } from '#sim/files/format.ts';
import { packPayload, unpackPayload } from '#sim/files/link.ts';
import { type Preset, writePreset } from '#sim/files/preset.ts';
import type { Dials } from './dials.ts';

export interface SharedTuning {
  readonly preset: Preset;
  /** The address of a hole or a flight to try it on. */
  readonly place?: string;
}

/** Only a place that anyone can open travels: no saved round, room or course of one's own. */
function publicPlace(address: unknown): string | undefined {
  const [, path, query] =
    /^(#\/(?:golf\/\w+\/\d+|flyer\/[^/?#]{1,200}))(?:\?(.*))?$/.exec(String(address)) ?? [];
  if (!path) return undefined;
  const given = new URLSearchParams(query);
  const [mode, date] = [given.get('mode'), given.get('date')];
  const chips = given.get('chips') === '1' && { chips: '1' };
  // Practice has undo and every hole, and leaves the receiver's saved rounds alone.
  const kept = path.startsWith('#/golf')
    ? { mode: 'practice', ...(date && { date }), ...chips }
    : mode && { mode };
  return kept ? `${path}?${new URLSearchParams(kept)}` : path;
}

export function tuningAddress({ preset, place }: SharedTuning): string {
  return `#/tuning/${packPayload({ ...JSON.parse(writePreset(preset)), place: publicPlace(place) })}`;
}

/** Throws a FileError that says whether the link was cut off or damaged, or which value is at fault. */
export function unpackTuning(payload: string, dials: Dials): SharedTuning {
  const data = unpackPayload(payload);
  const { place, ...file } = isRecord(data) ? data : {};
  return { preset: dials.read(JSON.stringify(file)), place: publicPlace(place) };
}
