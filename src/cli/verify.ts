// `birdie verify`: simulates a replay again, and checks its result.
import type { Command } from 'commander';
import { verifyParsed } from '#sim/api/verify.ts';
import { refuse } from '#sim/files/problems.ts';
import type { Verdict } from '#sim/replay/verdict.ts';
import { Failure } from './failure.ts';
import { inFile } from './files.ts';
import { jsonOption } from './options.ts';
import { type OutputOptions, percentProgress, report } from './output.ts';
import { labelOf, loadSharedItem } from './shared-item.ts';

async function judge(name: string): Promise<Verdict> {
  const path = labelOf(name);
  try {
    const item = loadSharedItem(name);
    if (item.type !== 'replay')
      refuse({ code: 'not-a-replay', format: Object(item.data).format }, ['format']);
    const verdict = await verifyParsed(item.claim, percentProgress('Verifying'));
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
    .argument('<replay>', 'a replay file (- for standard input), or a challenge link')
    .addOption(jsonOption())
    .action(verify);
}
