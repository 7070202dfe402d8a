// All that the command line prints: results, errors and progress.

/** Users' names and seeds stay text: no control character reaches the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]|[\u202a-\u202e\u2066-\u2069]/gu, '\ufffd');
}

export interface OutputOptions {
  readonly json?: boolean;
}

/** One result on standard output: a JSON line with `--json`, and otherwise words for people. */
export function report({ json }: OutputOptions, data: object, words: string): void {
  clearProgress();
  process.stdout.write(`${json ? JSON.stringify(data) : printable(words)}\n`);
}

export function complain(message: string): void {
  clearProgress();
  process.stderr.write(`${printable(message)}\n`);
}

/** A line that the next output replaces. Only a terminal sees it. */
export function progress(words: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${printable(words)}`);
}

function clearProgress(): void {
  progress('');
}

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}
