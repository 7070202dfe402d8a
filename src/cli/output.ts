// All that the command line prints: results, errors and progress.
import { setImmediate } from 'node:timers/promises';
import { BAD_INPUT } from './failure.ts';
import { cannotWrite, STANDARD_STREAM } from './files.ts';

/** Users' names and seeds stay text: no control character reaches the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]|[\u202a-\u202e\u2066-\u2069]/gu, '\ufffd');
}

export interface OutputOptions {
  readonly json?: boolean;
  readonly out?: string;
}

let outputClosed = false;

/** A reader such as `head` may leave early. That stops the printing, but not the work or its exit status. */
export function outliveClosedPipes(): void {
  process.stderr.on('error', () => {});
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (!outputClosed && error.code !== 'EPIPE') {
      complain(`birdie: ${cannotWrite('standard output', error).message}`);
      process.exitCode = BAD_INPUT;
    }
    outputClosed = true;
  });
}

/** Whether results still have a reader. A command that only prints, and can no longer fail, may stop if not. */
export async function hasReader(): Promise<boolean> {
  // A failed write is reported in the next turn of the event loop.
  await setImmediate();
  return !outputClosed;
}

/**
 * One result: a JSON line with `--json`, and otherwise words for people. It goes to standard output, unless
 * `--out -` has taken that for the file.
 */
export function report({ json, out }: OutputOptions, data: object, words: string): void {
  clearProgress();
  const stream = out === STANDARD_STREAM ? process.stderr : process.stdout;
  stream.write(`${json ? JSON.stringify(data) : printable(words)}\n`);
}

export function complain(message: string): void {
  clearProgress();
  process.stderr.write(`${printable(message)}\n`);
}

/** A line that the next output replaces. Only a terminal sees it. */
export function progress(words: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${printable(words)}`);
}

const LOG_MILLISECONDS = 5000;

/** Shows the progress of work that prints nothing until its end. A log or a pipe gets a line every few seconds. */
export function percentProgress(label: string): (share: number) => void {
  let shown = -1;
  let logged = performance.now();
  return (share) => {
    const percent = Math.floor(100 * share);
    if (percent === shown) return;
    shown = percent;
    const words = `${label}: ${percent}% (Ctrl+C stops it)`;
    progress(words);
    if (process.stderr.isTTY || performance.now() - logged < LOG_MILLISECONDS) return;
    logged = performance.now();
    complain(words);
  };
}

function clearProgress(): void {
  progress('');
}

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}
