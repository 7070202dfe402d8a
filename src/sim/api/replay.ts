import { readReplay } from '#sim/replay/format.ts';
import type { Verdict } from '#sim/replay/verdict.ts';
import { verifyParsed } from './verify.ts';

/** Simulates a replay of either game again, from its text, bytes or parsed JSON. Rejects with a FileError if it is not a replay. */
export async function verifyReplay(file: string | Uint8Array | object): Promise<Verdict> {
  const raw = typeof file === 'string' || file instanceof Uint8Array;
  return verifyParsed(readReplay(raw ? file : (JSON.stringify(file) ?? '')));
}
