import { once } from 'node:events';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { isPublicAddress } from '#cli/link-preview.ts';
import { siteHandler } from '#cli/site.ts';
import { scratchFile } from './run.ts';

const PAGE = '0123456789';

function build(root, files) {
  rmSync(root, { recursive: true, force: true });
  mkdirSync(join(root, 'assets'), { recursive: true });
  for (const [name, content] of Object.entries(files)) writeFileSync(join(root, name), content);
}

async function serve(files, publicAddress) {
  const root = scratchFile('dist');
  build(root, files);
  const server = createServer(siteHandler(root, publicAddress)).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close());
  const ask = async (path, headers = {}, method = 'GET') => {
    const options = { host: '127.0.0.1', port: server.address().port, path, headers, method, agent: false };
    const [response] = await once(request(options).end(), 'response');
    return { status: response.statusCode, body: await text(response), ...response.headers };
  };
  return { root, ask };
}

test.each([
  ['bytes=0-0', 206, '0', 'bytes 0-0/10'],
  ['bytes=2-4', 206, '234', 'bytes 2-4/10'],
  ['bytes=7-', 206, '789', 'bytes 7-9/10'],
  ['bytes=7-99', 206, '789', 'bytes 7-9/10'],
  ['bytes=-3', 206, '789', 'bytes 7-9/10'],
  ['bytes=-100', 206, PAGE, 'bytes 0-9/10'],
  ['bytes=8-2', 416, expect.any(String), 'bytes */10'],
  ['bytes=10-', 416, expect.any(String), 'bytes */10'],
  ['bytes=-0', 416, expect.any(String), 'bytes */10'],
  ['bytes=0-1,5-6', 200, PAGE, undefined],
  ['bytes=x', 200, PAGE, undefined],
  ['lines=1-2', 200, PAGE, undefined],
])('Range: %s gives %i', async (range, ...expected) => {
  const { ask } = await serve({ 'index.html': PAGE, 'index.html.gz': 'gzip' });
  const answer = await ask('/', { range, 'accept-encoding': 'gzip' });
  expect([answer.status, answer.body, answer['content-range']]).toEqual(expected);
  expect(answer['content-encoding']).toBeUndefined();
});

test.each([
  ['gzip, deflate, br, zstd', 'br'],
  ['gzip, br;q=0', 'gzip'],
  ['identity', undefined],
])('Accept-Encoding: %s gets the %s copy, with the type of the file itself', async (accepted, encoding) => {
  const { ask } = await serve({
    'assets/a.wasm': 'plain',
    'assets/a.wasm.br': 'br',
    'assets/a.wasm.gz': 'gzip',
  });
  const answer = await ask('/assets/a.wasm?v=1', { 'accept-encoding': accepted });
  expect(answer['content-encoding']).toBe(encoding);
  expect(answer).toMatchObject({
    body: encoding ?? 'plain',
    'content-type': 'application/wasm',
    vary: 'Accept-Encoding',
  });
  expect(
    (await ask('/assets/a.wasm', { 'accept-encoding': accepted, 'if-none-match': answer.etag })).status,
  ).toBe(304);
});

test('it serves what is there now, through a rebuild', async () => {
  const { root, ask } = await serve({ 'index.html': PAGE, 'assets/old.js': 'old' });
  expect((await ask('/assets/old.js')).body).toBe('old');
  rmSync(root, { recursive: true });
  expect((await ask('/')).status).toBe(404);
  build(root, { 'index.html': 'a longer page than before', 'assets/new.js': 'new' });
  expect((await ask('/')).body).toBe('a longer page than before');
  expect((await ask('/assets/new.js')).body).toBe('new');
  const gone = await ask('/assets/old.js');
  expect([gone.status, gone['cache-control']]).toEqual([404, undefined]);
});

test('an odd request gets an error of its own', async () => {
  const { root, ask } = await serve({ 'index.html': PAGE, '.hidden': '' });
  writeFileSync(join(root, '../beside.txt'), 'not in the site');
  const paths = ['/100%', '/%00', '/assets', '//', '/.hidden', '/..%2Fbeside.txt', `/${'a'.repeat(5000)}`];
  const answers = await Promise.all(paths.map((path) => ask(path)));
  expect(answers.map(({ status }) => status)).toEqual([400, 404, 404, 200, 404, 404, 404]);
  expect((await ask('/', {}, 'POST')).status).toBe(405);
  expect(await ask('/', {}, 'HEAD')).toMatchObject({ status: 200, body: '', 'content-length': '10' });
});

test.each([
  [undefined, 'preview.jpg'],
  ['play.example.org/p/1', 'https://play.example.org/p/1/preview.jpg'],
  ['http://play.example.org/', 'http://play.example.org/preview.jpg'],
  ['wss://play.example.org:8443', 'https://play.example.org:8443/preview.jpg'],
  ['192.168.1.7:4173', 'http://192.168.1.7:4173/preview.jpg'],
  ['example.org/$&"', 'https://example.org/$&amp;%22/preview.jpg'],
])('with the public address %s, the link preview’s picture is %s', async (address, picture) => {
  const { ask } = await serve({ 'index.html': readFileSync('index.html') }, address);
  const { body } = await ask('/');
  expect([...body.matchAll(/:image" content="([^"]*)"/g)].map((tag) => tag[1])).toEqual([picture, picture]);
});

test('a public address is a host with any path, and nothing more', () => {
  const wrong = ['', '/p/1', 'ftp://example.org', 'https://', 'a b', 'me@example.org', 'example.org/?x'];
  expect(wrong.filter(isPublicAddress)).toEqual([]);
});
