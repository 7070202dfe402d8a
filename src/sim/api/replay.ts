import { readReplay } from '../replay/format.ts';
import type { Verdict } from '../replay/verdict.ts';
import { verifyParsed } from './verify.ts';

/** Simulates a replay file of either game again. Rejects with a FileError if it is not a replay. */
export async function verifyReplay(file: string | Uint8Array): Promise<Verdict> {
  return verifyParsed(readReplay(file));
}
