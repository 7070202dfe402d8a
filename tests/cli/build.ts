import { execSync } from 'node:child_process';

/** The tests start the command line dozens of times, and the compiled one starts far sooner than its source. */
export function setup() {
  execSync('npm run --silent build:cli', { stdio: 'inherit' });
}
