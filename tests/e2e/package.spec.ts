import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { expect, test } from '@playwright/test';

const CHECKOUT = fileURLToPath(new URL('../..', import.meta.url));
let project = '';
const run = (program, ...words) =>
  execFileSync(program, words, { cwd: project, encoding: 'utf8', stdio: 'pipe' });
const bin = () => join(project, 'node_modules/.bin/birdie');
const birdie = (line) => JSON.parse(run(bin(), ...line.split(' '), '--json').split('\n')[0]);

test.beforeAll(() => {
  project = mkdtempSync(join(tmpdir(), 'birdie-'));
  writeFileSync(join(project, 'package.json'), '{"type":"module"}');
  run('npm', 'pack', '--ignore-scripts', CHECKOUT);
  run(
    'npm',
    'install',
    '--prefer-offline',
    '--no-audit',
    `./${readdirSync(project).find((name) => name.endsWith('.tgz'))}`,
  );
});

test.afterAll(() => rmSync(project, { recursive: true }));

test('the installed package runs every command, and its API', () => {
  expect(birdie('courses').id).toBe('meadow');
  expect(birdie('check meadow').ok).toBe(true);
  expect(birdie('shot meadow --speed 0.5 --heading 0').outcome).toBe('rest');
  run(bin(), 'map', 'meadow', '--hole=1', '--out=hole.svg');
  expect(readdirSync(project)).toContain('hole.svg');
  expect(birdie('solve meadow --hole 1 --out round.json').solved).toBe(true);
  expect(birdie('verify round.json').ok).toBe(true);
  expect(birdie('fly --seed a --distance 500').outcome).toBe('finished');
  const program =
    'import { startFlight } from "birdie/sim"; console.log((await startFlight("a")).step().outcome)';
  expect(run(process.execPath, '--input-type=module', '-e', program)).toBe('flying\n');
  const putt = `import { startHole } from 'birdie/sim'; import { builtInCourse } from 'birdie/courses';
    console.log((await startHole(builtInCourse('meadow'))).strike({ speed: 0.5, heading: 0 }).outcome)`;
  expect(run(process.execPath, '--input-type=module', '-e', putt)).toBe('rest\n');
});

test('its examples pass, once copied into a project', () => {
  cpSync(join(project, 'node_modules/birdie/examples'), join(project, 'examples'), { recursive: true });
  // One worker loads Rapier once for both suites.
  const words = ['run', '--no-isolate', '--maxWorkers=1', '--reporter=json'];
  const vitest = spawnSync(join(CHECKOUT, 'node_modules/.bin/vitest'), words, {
    cwd: project,
    encoding: 'utf8',
  });
  expect(vitest.status, vitest.stdout + vitest.stderr).toBe(0);
  const { testResults, numPassedTests, numTotalTests } = JSON.parse(vitest.stdout);
  expect([testResults.length, numPassedTests]).toEqual([2, numTotalTests]);
});

test('its types compile in a strict project, and catch a misspelt tuning key', () => {
  const program = `import { type Course, startHole, type Verdict, verifyReplay } from 'birdie/sim';
    export { builtInCourse } from 'birdie/courses';
    export const verdict: Promise<Verdict> = verifyReplay('');
    export const ticks = async (course: Course) =>
      (await startHole(course)).strike({ speed: 1, heading: 0, from: [0, 0], trace: true }).path.length;
    // @ts-expect-error
    export const start = (course: Course) => startHole(course, 1, { gravty: 5 });`;
  writeFileSync(join(project, 'use.ts'), program);
  const settings = '--noEmit --strict --target es2022 --module nodenext use.ts'.split(' ');
  const tsc = spawnSync(join(CHECKOUT, 'node_modules/.bin/tsc'), settings, {
    cwd: project,
    encoding: 'utf8',
  });
  expect(tsc).toMatchObject({ stdout: '', status: 0 });
});

// npm clones the last commit and builds it, so this does not see what is uncommitted.
test('installed from a git address, it builds itself, and leaves the browser’s libraries behind', () => {
  const cwd = join(project, 'from-git');
  mkdirSync(cwd);
  writeFileSync(join(cwd, 'package.json'), '{}');
  execFileSync('npm', ['install', '--prefer-offline', '--no-audit', `git+${pathToFileURL(CHECKOUT)}`], {
    cwd,
    stdio: 'pipe',
  });
  const installed = (path) => join(cwd, 'node_modules', path);
  expect(
    JSON.parse(
      run(installed('.bin/birdie'), 'verify', join(CHECKOUT, 'src/content/proofs/meadow/01.json'), '--json'),
    ).ok,
  ).toBe(true);
  expect(
    ['birdie/dist/index.html', 'birdie/dist/languages/ja.json', 'birdie/lib/sim/index.d.ts', 'three'].map(
      (path) => existsSync(installed(path)),
    ),
  ).toEqual([true, true, true, false]);
});

test('its server gives only the site, compressed and cached, hosts a room, and says when its port is taken', async () => {
  const server = spawn(bin(), ['--port=0'], { cwd: project });
  try {
    const [printed] = await once(server.stdout, 'data');
    const [url, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(printed);
    const page = await fetch(url);
    expect(page.headers.get('cache-control')).toBe('no-cache');
    const script = await fetch(url + /assets\/[\w-]+\.js/.exec(await page.text())[0]);
    expect(Object.fromEntries(script.headers)).toMatchObject({
      'content-encoding': 'gzip',
      'content-type': 'text/javascript',
      'cache-control': expect.stringContaining('immutable'),
    });
    expect((await fetch(`${url}sw.js`)).headers.get('content-encoding')).toBe('gzip');
    for (const path of ['package.json', '..%2Fpackage.json', 'lib/cli/main.js'])
      expect((await fetch(url + path)).status).toBe(404);
    const { fonts } = await (await fetch(`${url}languages/ja.json`)).json();
    expect(fonts).not.toEqual([]);
    const bots = spawnSync(bin(), ['bots', url, '--players=2', '--holes=1'], { encoding: 'utf8' });
    expect(bots.status, bots.stdout + bots.stderr).toBe(0);
    const second = spawnSync(bin(), ['serve', '--port', port], { encoding: 'utf8' });
    expect(second).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(`port ${port} is already in use`),
    });
  } finally {
    server.kill();
  }
});
