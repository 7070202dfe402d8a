// Starts the programs that the tests need, on loopback and in temporary folders. `stopAll` ends those, and no others.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  chmodSync,
  chownSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const CLI = fileURLToPath(new URL('../../lib/cli/main.js', import.meta.url));
const NGINX_SITE = new URL('../../deploy/birdie.nginx.conf', import.meta.url);
const POSTGRES = '/usr/lib/postgresql';
const started = [];
const folders = [];

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'birdie-'));
  // Under root, nginx's workers and PostgreSQL run as other users.
  chmodSync(folder, 0o755);
  folders.push(folder);
  return folder;
}

export async function freePorts(count) {
  const servers = Array.from({ length: count }, () => createServer().listen(0, '127.0.0.1'));
  await Promise.all(servers.map((server) => once(server, 'listening')));
  const ports = servers.map((server) => server.address().port);
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  return ports;
}

/** Debian keeps nginx and PostgreSQL off a user's PATH. */
function programNamed(name) {
  const postgres = existsSync(POSTGRES)
    ? readdirSync(POSTGRES).map((version) => join(POSTGRES, version, 'bin'))
    : [];
  const places = [...process.env.PATH.split(delimiter), '/usr/sbin', ...postgres];
  const found = places.map((place) => join(place, name)).find((path) => existsSync(path));
  if (!found) throw new Error(`There is no ${name}. Install redis-server, postgresql and nginx.`);
  return found;
}

/** Resolves once the program has printed `ready`. `stop` gives its exit status. */
async function start(program, words, ready, { stopSignal = 'SIGTERM', ...options } = {}) {
  const child = spawn(program, words, options);
  const output = { stdout: '', stderr: '' };
  const ended = once(child, 'close').then(([status]) => status);
  const stop = (signal = stopSignal) => {
    child.kill(signal);
    return ended;
  };
  started.push(stop);
  await new Promise((resolve, reject) => {
    for (const stream of ['stdout', 'stderr'])
      child[stream].on('data', (text) => {
        output[stream] += text;
        if (ready.test(output[stream])) resolve();
      });
    ended.then(() => reject(new Error(`${program} ended: ${output.stdout}${output.stderr}`)), reject);
  });
  return { output, stop };
}

export async function stopAll() {
  for (const stop of started.splice(0).reverse()) await stop();
  for (const folder of folders.splice(0)) rmSync(folder, { recursive: true });
}

/** `birdie serve`, with a temporary folder in place of the user's own. */
export async function startBirdie(words, home = temporaryFolder(), variables = {}) {
  const env = { PATH: process.env.PATH, HOME: home, LOCALAPPDATA: home, ...variables };
  const birdie = await start(process.execPath, [CLI, 'serve', '--json', ...words], /^\{"url".*\n/, { env });
  const log = () =>
    birdie.output.stderr
      .split('\n')
      .slice(0, -1)
      .map((line) => JSON.parse(line));
  return { ...birdie, env, log, url: JSON.parse(birdie.output.stdout).url };
}

export function startRedis(port) {
  const words = ['--bind', '127.0.0.1', '--port', port, '--save', '', '--dir', temporaryFolder()];
  return start(programNamed('redis-server'), words, /Ready to accept/);
}

/** Gives a function that starts the server, with the same data each time. */
export function preparePostgres(port) {
  const cwd = temporaryFolder();
  // PostgreSQL refuses to run as root.
  const idOf = (flag) => Number(execFileSync('id', [flag, 'nobody']));
  const user = process.getuid() === 0 ? { uid: idOf('-u'), gid: idOf('-g') } : {};
  if (user.uid) chownSync(cwd, user.uid, user.gid);
  const options = { cwd, env: { LC_ALL: 'C' }, ...user };
  execFileSync(programNamed('initdb'), '-D data -U birdie -A trust -E UTF8 --no-sync'.split(' '), options);
  const words = ['-D', 'data', '-h', '127.0.0.1', '-p', port, '-k', cwd];
  return () =>
    start(programNamed('postgres'), words, /ready to accept/, { ...options, stopSignal: 'SIGINT' });
}

/** Runs the repository's site file, with only its ports changed. */
export function startNginx(port, [first, second]) {
  const folder = temporaryFolder();
  const ports = { 'listen 80;': `listen 127.0.0.1:${port};`, ':4181': `:${first}`, ':4182': `:${second}` };
  const site = readFileSync(NGINX_SITE, 'utf8').replace(/listen 80;|:418[12]/g, (found) => ports[found]);
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (name) => `${name}_temp_path ${name};`,
  );
  writeFileSync(
    join(folder, 'nginx.conf'),
    `daemon off; pid nginx.pid; error_log stderr notice; events {}
    http { access_log off; ${temporary.join(' ')}\n${site} }`,
  );
  return start(
    programNamed('nginx'),
    ['-p', folder, '-c', 'nginx.conf', '-e', 'stderr'],
    /start worker process \d/,
  );
}
