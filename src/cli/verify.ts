import type { Command } from 'commander';
import { verifyReplay } from '../sim/api/verify.ts';
import { MOST_REPLAY_BYTES } from '../sim/replay/format.ts';
import type { Verdict } from '../sim/replay/verify.ts';
import { Failure } from './failure.ts';
import { inFile, readBytes } from './files.ts';
import { jsonOption } from './options.ts';
import { type OutputOptions, report } from './output.ts';

async function judge(path: string): Promise<Verdict> {
  try {
    const verdict = await verifyReplay(readBytes(path, MOST_REPLAY_BYTES));
    return verdict.ok ? verdict : { ...verdict, reason: `${path} is not verified: ${verdict.reason}` };
  } catch (error) {
    return { ok: false, score: null, reason: inFile(path, error).message };
  }
}

async function verify(path: string, options: OutputOptions): Promise<void> {
  const verdict = await judge(path);
  if (verdict.ok || options.json)
    report(options, verdict, `Verified: its commands give a score of ${verdict.score}.`);
  if (!verdict.ok) throw new Failure(verdict.reason);
}

export function addVerifyCommand(program: Command): void {
  program
    .command('verify')
    .description('simulate a replay again, and fail unless its result is as it claims')
    .argument('<replay>', 'a replay file')
    .addOption(jsonOption())
    .action(verify);
}
