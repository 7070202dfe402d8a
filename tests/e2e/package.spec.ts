import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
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
});

test('its server gives only the site, compressed and cached, and says when its port is taken', async () => {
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
    for (const path of ['package.json', '..%2Fpackage.json', 'lib/cli/main.js'])
      expect((await fetch(url + path)).status).toBe(404);
    const second = spawnSync(bin(), ['serve', '--port', port], { encoding: 'utf8' });
    expect(second).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(`port ${port} is already in use`),
    });
  } finally {
    server.kill();
  }
});
