import { spawnSync } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { CLI, scratchFile } from '../cli/run.ts';

const SERVER =
  /\/lib\/server\/|\/node_modules\/(@?colyseus|kysely|libsql|pg|ioredis|pino|prom-client|rate-limiter|env-paths)/;
const asModule = (source) => `data:text/javascript,${encodeURIComponent(source)}`;
const HOOK = asModule(`export function load(url, context, next) {
  if (${SERVER}.test(url)) throw new Error('loaded ' + url);
  return next(url, context);
}`);
const GUARD = asModule(`import { register } from 'node:module'; register(${JSON.stringify(HOOK)});`);

// Every command is registered at the start, so one command shows what they all load before they run.
test('neither the API nor a command loads the server, but for one that needs it', () => {
  const program = `await import('birdie/sim');
    await import('birdie/courses');
    for (const words of [['check', 'meadow'], ['boards', '--data', ${JSON.stringify(scratchFile('data'))}]]) {
      process.argv = ['node', 'birdie', ...words, '--json'];
      await import(${JSON.stringify(pathToFileURL(CLI).href)} + '?' + words[0]);
    }`;
  const words = ['--import', GUARD, '--input-type=module', '-e', program];
  const { stdout, stderr } = spawnSync(process.execPath, words, { encoding: 'utf8' });
  expect(JSON.parse(stdout).ok).toBe(true);
  expect(stderr).toMatch(/^birdie: Error: loaded \S+\/lib\/server\/database\/open\.js\n$/);
});
