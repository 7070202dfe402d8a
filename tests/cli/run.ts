import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Command } from 'commander';
import { onTestFinished, vi } from 'vitest';
import { checkFiles } from '#cli/check-files.ts';

export const CLI = fileURLToPath(new URL('../../lib/cli/main.js', import.meta.url));

/** Runs the command as `build.ts` compiled it. `lines()` parses its `--json` output. */
export function birdie(...words) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...words], { encoding: 'utf8' });
  const lines = () =>
    stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
  return { status, stdout, stderr, lines };
}

/** Runs one command in this process, where Rapier has started already. Gives what it prints, and its failure. */
export async function runHere(addCommand, ...words) {
  const writes = [process.stdout, process.stderr].map((stream) =>
    vi.spyOn(stream, 'write').mockReturnValue(true),
  );
  const program = new Command().exitOverride().hook('preAction', (_, command) => checkFiles(command));
  addCommand(program);
  const error = await program.parseAsync(words, { from: 'user' }).then(
    () => undefined,
    ({ message }) => message,
  );
  const printed = writes[0].mock.calls.map(([text]) => text);
  for (const write of writes) write.mockRestore();
  return { error, printed };
}

/** A path in a folder that goes when the test ends. Content that is not text or bytes is written as JSON. */
export function scratchFile(name, content?) {
  const folder = mkdtempSync(join(tmpdir(), 'birdie-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, name);
  const raw = typeof content === 'string' || content instanceof Uint8Array;
  if (content !== undefined) writeFileSync(path, raw ? content : JSON.stringify(content));
  return path;
}
