// Undoes the harmless ways in which people and their tools write a course differently. Whatever is
// still wrong afterwards is left as it is, for the schema to report.
import { isRecord } from '#sim/files/format.ts';
import { REPEATED_KEY_MARK } from '#sim/files/schema.ts';
import { tidyValue } from '#sim/files/tidy-value.ts';

function tidyField(key: string, value: unknown): unknown {
  if (key === 'name') return typeof value === 'number' ? String(value) : value;
  if (key === 'open' && typeof value === 'string') {
    const word = tidyValue(value);
    return typeof word === 'boolean' ? word : [word];
  }
  // Lists of objects are tidied item by item, once their length is known to be within the limit.
  return key === 'holes' || key === 'tiles' || key === 'coins' || key === '$schema'
    ? value
    : tidyValue(value);
}

/** One object: keys and words in lower case without stray spaces, numerals as numbers, and no nulls. */
export function tidy(data: unknown): unknown {
  if (!isRecord(data)) return data;
  const tidied = new Map<string, unknown>();
  for (const [written, value] of Object.entries(data)) {
    if (value === null || value === undefined) continue;
    const key = written.trim().toLowerCase();
    tidied.set(tidied.has(key) ? key + REPEATED_KEY_MARK : key, tidyField(key, value));
  }
  return Object.fromEntries(tidied);
}
