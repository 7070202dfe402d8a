// Checks a command's files before it starts, so that no work is wasted and no input is lost.
import { accessSync, type BigIntStats, constants, fstatSync, statSync } from 'node:fs';
import { dirname, sep } from 'node:path';
import type { Command } from 'commander';
import { builtInCourse } from '#content/courses.ts';
import { cannotWrite, STANDARD_INPUT, STANDARD_STREAM } from './files.ts';

/** An input that cannot be found, such as a link, is left for its reader. */
function statOfInput(path: string): BigIntStats | undefined {
  try {
    return path === STANDARD_STREAM
      ? fstatSync(STANDARD_INPUT, { bigint: true })
      : statSync(path, { bigint: true });
  } catch {
    return undefined;
  }
}

/** Gives what is there already, if anything. Throws a Failure if the path cannot be written. */
function statOfOutput(path: string): BigIntStats | undefined {
  try {
    const existing = statSync(path, { bigint: true, throwIfNoEntry: false });
    if (existing?.isDirectory() || path.endsWith('/') || path.endsWith(sep))
      throw Object.assign(new Error(), { code: 'EISDIR' });
    // The separator makes this fail if a file stands where the folder should be.
    accessSync(existing ? path : dirname(path) + sep, constants.W_OK);
    return existing;
  } catch (error) {
    throw cannotWrite(path, error);
  }
}

/** Runs before every command. A command reads its arguments, `--tuning` and `--against`, and writes `--out`. */
export function checkFiles(command: Command): void {
  const { out, tuning, against } = command.opts<{ out?: string; tuning?: string; against?: string }>();
  const inputs = command.args.filter((name) => !builtInCourse(name)).concat(tuning ?? [], against ?? []);
  if (inputs.filter((path) => path === STANDARD_STREAM).length > 1)
    command.error('error: only one file can come from standard input');
  if (out === '') command.error('error: --out needs the name of a file');
  const output = out === undefined || out === STANDARD_STREAM ? undefined : statOfOutput(out);
  if (!output?.isFile()) return;
  for (const path of inputs) {
    // The same device and inode are the same file, whatever path or link leads to it.
    const input = statOfInput(path);
    if (input?.dev === output.dev && input.ino === output.ino)
      command.error(`error: --out ${out} would overwrite this command's input; choose another file`);
  }
}
