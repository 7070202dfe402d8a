import { expect, onTestFinished, test, vi } from 'vitest';
import { invitation } from '#cli/serve.ts';
import { findServer } from '#protocol/config.ts';
import { clientAddress } from '#server/clients.ts';
import { networkUrls } from '#server/network.ts';

test.each([
  ['192.0.2.1', '198.51.100.7', false, '192.0.2.1'],
  ['127.0.0.1', '203.0.113.9, 198.51.100.7', true, '198.51.100.7'],
  ['127.0.0.1', 'unknown', true, '127.0.0.1'],
  ['::ffff:192.0.2.1', undefined, true, '192.0.2.1'],
  ['2001:db8:0:1:a:b:c:d', undefined, false, '2001:db8:0:1::/64'],
  ['2001:0db8::1:0:0:0:5', undefined, false, '2001:db8:0:1::/64'],
])('a request from %s for %s (trusted: %s) counts as %s', (remoteAddress, forwarded, trusted, address) => {
  const request = { socket: { remoteAddress }, headers: { 'x-forwarded-for': forwarded } };
  expect(clientAddress(request, trusted)).toBe(address);
});

test('friends are given the real network first, and nothing for loopback', async () => {
  const v4 = (address, internal = false) => ({ address, internal, family: 'IPv4' });
  const interfaces = {
    lo: [v4('127.0.0.1', true)],
    docker0: [v4('198.51.100.1')],
    wlan0: [{ address: 'fe80::1', family: 'IPv6' }, v4('192.0.2.5')],
  };
  const urls = networkUrls('0.0.0.0', 4173, interfaces);
  expect(urls).toEqual(['http://192.0.2.5:4173/', 'http://198.51.100.1:4173/']);
  expect(networkUrls('2001:db8::5', 81, interfaces)).toEqual(['http://[2001:db8::5]:81/']);
  for (const address of ['127.0.0.1', '::1']) expect(networkUrls(address, 4173, interfaces)).toEqual([]);
  const [words, ...code] = (await invitation(urls)).split('\n');
  expect(words).toBe('Friends on this network can open http://192.0.2.5:4173/ or http://198.51.100.1:4173/');
  expect(code.join('')).toMatch(/^[█▀▄ ]{400,}$/);
});

const SITE = 'https://games.example/birdie/?quality=low#/golf';
const json = (body) => () => Response.json(body);

test.each([
  ['the built file', json({ server: null }), { missing: 'not-named' }],
  ['a page in its place', () => new Response('<html>'), { missing: 'not-named' }],
  ['no file', () => new Response('', { status: 404 }), { missing: 'not-named' }],
  ['a strange scheme', json({ server: 'javascript:1' }), { missing: 'not-named' }],
  ['no network', () => Promise.reject(new TypeError()), { missing: 'unreachable' }],
  ['a server that is down', json({ server: 'https://down.example' }), { missing: 'unreachable' }],
  ['itself', json({ server: './' }), { url: 'https://games.example/birdie/' }],
  ['another', json({ server: 'https://play.example/b' }), { url: 'https://play.example/b/' }],
])('a site’s config: %s', async (_, config, found) => {
  vi.stubGlobal('fetch', async ({ href, host }) => {
    if (href === 'https://games.example/birdie/config.json') return config();
    return Response.json({ ok: href.endsWith('/api/health') && host !== 'down.example' });
  });
  onTestFinished(() => vi.unstubAllGlobals());
  expect(await findServer(SITE)).toEqual(found);
});
