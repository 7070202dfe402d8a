// npm run bench -- [--full] [words]: runs every *.bench.ts here whose name holds one of the words.
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import type { Bench } from './bench.ts';

const { values, positionals } = parseArgs({ options: { full: { type: 'boolean' } }, allowPositionals: true });
const figure = new Intl.NumberFormat('en', { maximumSignificantDigits: 4 });

const bench: Bench = {
  full: values.full ?? false,
  report(name, value, unit, limit) {
    const { atLeast = -Infinity, atMost = Infinity } = limit ?? {};
    const met = value >= atLeast && value <= atMost;
    const bounds = [
      Number.isFinite(atLeast) && `at least ${figure.format(atLeast)}`,
      Number.isFinite(atMost) && `at most ${figure.format(atMost)}`,
    ].filter(Boolean);
    const verdict = limit ? `  ${met ? 'ok' : 'MISSED'} (${bounds.join(', ')})` : '';
    console.log(`  ${name.padEnd(64)} ${figure.format(value).padStart(10)} ${unit}${verdict}`);
    if (!met) process.exitCode = 1;
  },
};

console.log(`Node ${process.version}, ${cpus().length} cores, ${cpus()[0]?.model}`);
for (const file of readdirSync(new URL('.', import.meta.url)).sort()) {
  const wanted = positionals.length === 0 || positionals.some((word) => file.includes(word));
  if (!file.endsWith('.bench.ts') || !wanted) continue;
  console.log(`\n${file.replace('.bench.ts', '')}`);
  const { default: run } = await import(`./${file}`);
  try {
    await run(bench);
  } catch (error) {
    // A whole run is long, so one broken bench must not cost the figures of the rest.
    console.error('  FAILED', error);
    process.exitCode = 1;
  }
}
