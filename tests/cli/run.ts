import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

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

/** A path in a folder that goes when the test ends. Content that is not text or bytes is written as JSON. */
export function scratchFile(name, content?) {
  const folder = mkdtempSync(join(tmpdir(), 'birdie-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, name);
  const raw = typeof content === 'string' || content instanceof Uint8Array;
  if (content !== undefined) writeFileSync(path, raw ? content : JSON.stringify(content));
  return path;
}
