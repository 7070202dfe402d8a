import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, linkSync, openSync, readFileSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { birdie, CLI, scratchFile } from './run.ts';

const TEE = { at: [0, 0, 0], tile: 'tee' };
const EASY = { name: 'Easy', par: 2, tiles: [TEE, { at: [0, 0, -1], tile: 'cup' }] };
const courseOf = (...holes) => JSON.stringify({ format: 'birdie-course', version: 1, name: 'Test', holes });
const COURSE = courseOf(EASY);
const FLY = ['fly', '--seed=a', '--distance=5'];

const run = (words, options) =>
  spawnSync(process.execPath, [CLI, ...words], { encoding: 'utf8', ...options });

/** The exit status, when nothing reads what it prints. */
async function statusUnread(...words) {
  // Each thread would spend longer optimising Rapier than running it.
  const child = spawn(process.execPath, ['--liftoff-only', CLI, ...words]);
  child.stdout.destroy();
  child.stderr.destroy();
  return (await once(child, 'exit'))[0];
}

test('no command writes over its input, by any path', () => {
  const path = scratchFile('course.json', COURSE);
  symlinkSync(path, `${path}.soft`);
  linkSync(path, `${path}.hard`);
  for (const result of [
    birdie('map', path, '--out', `${path}.soft`),
    birdie('solve', `${path}.hard`, '--out', path),
    birdie(...FLY, '--tuning', path, '--out', path),
    run(['map', '-', '--out', path], { stdio: [openSync(path)] }),
  ])
    expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining('would overwrite') });
  expect(readFileSync(path, 'utf8')).toBe(COURSE);
});

test('a missing output folder is found before the work', () => {
  const out = scratchFile('none/proof.json');
  expect(birdie('solve', 'meadow', '--out', out)).toMatchObject({
    status: 1,
    stdout: '',
    stderr: `birdie: ${out}: cannot be written: no such file or folder\n`,
  });
});

test('a closed pipe neither loses the file nor hides a failure', async () => {
  const out = scratchFile('proof.json');
  const course = scratchFile('course.json', courseOf(EASY, EASY));
  expect(await statusUnread('solve', course, '--effort=0', '--jobs=2', '--out', out)).toBe(0);
  expect(JSON.parse(readFileSync(out, 'utf8')).result.finished).toBe(true);
  expect(await statusUnread('check', scratchFile('bad.json', courseOf()), '--json')).toBe(1);
});

test('- is standard input or output, and --json may come first', () => {
  const flown = birdie('--json', ...FLY, '--out', '-');
  expect(JSON.parse(flown.stderr).outcome).toBe('finished');
  expect(JSON.parse(run(['--json', 'verify', '-'], { input: flown.stdout }).stdout).ok).toBe(true);
  expect(run(['check', '-'], { input: 'hello' }).stderr).toContain('standard input: not a Birdie file');
});

test('a map is wide enough for a long name, and is only ever SVG', () => {
  const svg = run(['map', '-', '--out', '-'], { input: courseOf({ ...EASY, name: 'W'.repeat(80) }) }).stdout;
  expect(Number(/^<svg[^>]* width="(\d+)".*<\/svg>\n$/s.exec(svg)[1])).toBeGreaterThan(80 * 18);
  const out = scratchFile('h.glb');
  expect(birdie('map', 'meadow', '--out', out)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('writes SVG'),
  });
  expect(existsSync(out)).toBe(false);
});
