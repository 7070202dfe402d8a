// Rooms as a client meets them: over HTTP and WebSocket, with the simulation on a worker thread.
import { once } from 'node:events';
import { createServer, request } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Client } from 'colyseus.js';
import { afterAll, expect, test, vi } from 'vitest';
import { builtInCourse } from '#content/courses.ts';
import { dialServer } from '#protocol/connection.ts';
import { ROOM_LIMITS, ROOM_VERSION } from '#protocol/limits.ts';
import { RoomClient, type RoomEntry } from '#protocol/room-client.ts';
import { startRooms } from '#server/rooms/index.ts';
import { apiHandler } from '#server/router.ts';
import { createServices } from '#server/services.ts';
import { nextInteger, seededRandom } from '#sim/core/random.ts';

const services = createServices({ trustProxy: true });
const http = createServer().listen(0, '127.0.0.1');
await once(http, 'listening');
const rooms = await startRooms(http, services);
http.on('request', apiHandler(rooms.routes, services));
const server = new URL(`http://127.0.0.1:${(http.address() as AddressInfo).port}/`);
const clients: RoomClient[] = [];
const PLAYER = { name: 'Ann', looks: [{ colour: 0, pattern: 'band', trail: 'plain' }] };
const SEAT = { ...PLAYER, version: ROOM_VERSION };

afterAll(async () => {
  for (const client of clients) client.close();
  await rooms.close();
  http.close().closeAllConnections();
});

async function enter(entry: Partial<RoomEntry> = {}): Promise<RoomClient> {
  clients.push(await RoomClient.enter(dialServer(server), { ...PLAYER, ...entry }));
  return clients.at(-1)!;
}

async function post(path: string, body: unknown, address = '192.0.2.1') {
  const options = { method: 'POST', body: JSON.stringify(body), headers: { 'X-Forwarded-For': address } };
  const response = await fetch(new URL(`api/${path}`, server), options);
  return { status: response.status, ...(await response.json()) };
}

const eventually = (check: () => void): Promise<void> => vi.waitFor(check, { timeout: 50_000, interval: 10 });

test("plays a stroke on the host's own course, while another player sends broken frames", async () => {
  const ann = await enter();
  const { code } = ann.state;
  await ann.uploadCourse({ ...builtInCourse('meadow'), name: 'Mine' });
  const { reservation } = await post(`rooms/${code.toLowerCase()}/seats`, SEAT);
  const raw = await new Client(server.href).consumeSeatReservation(reservation);
  raw.onMessage('*', () => {});
  ann.send({ type: 'start' });
  await eventually(() => expect(ann.feed).toBeDefined());

  const random = seededRandom('frames');
  for (let first = 0; first < 100; first++) {
    const rest = Array.from({ length: first % 7 }, () => nextInteger(random, 0, 255));
    raw.connection.send(new Uint8Array([9 + (first % 10), ...rest]));
  }
  raw.connection.send(new Uint8Array(ROOM_LIMITS.messageBytes + 1));
  expect(await new Promise((resolve) => raw.onLeave(resolve))).toBe(1009);

  const commands = [{ type: 'strike', speed: 1000, heading: 0, tick: 0, player: 0 }];
  ann.send({ type: 'play', match: ann.feed!.header.id, first: 0, commands, through: 1 });
  await eventually(() => expect(ann.state.players).toMatchObject([{ score: 1 }, { connected: false }]));
  expect(ann.state.course.name).toBe('Mine');
});

test('refuses another version, a wrong request and a large one, each by name', async () => {
  expect(await post('rooms', { version: '0', other: true })).toMatchObject({ status: 409, error: 'version' });
  expect(await post('rooms', { ...SEAT, name: '\n' })).toMatchObject({ status: 400, error: 'bad-request' });
  expect(await post('rooms', null)).toMatchObject({ status: 400 });
  expect(await post('rooms', { ...SEAT, settings: { course: 'moon' } })).toMatchObject({
    error: 'unknown-course',
  });
  expect(await post('rooms', { ...SEAT, name: 'x'.repeat(5000) })).toMatchObject({ status: 413 });
  const upload = (await enter()).uploadCourse('x'.repeat(ROOM_LIMITS.courseBytes));
  await expect(upload).rejects.toMatchObject({ code: 'too-large' });
});

test('stops an address that guesses codes, but not its own seat or anyone else', async () => {
  const { state, secret } = await enter();
  const guesser = '192.0.2.2';
  for (let guess = 0; guess < ROOM_LIMITS.wrongCodes.count; guess++)
    expect(await post('rooms/AAAAA/seats', SEAT, guesser)).toMatchObject({ error: 'unknown-code' });
  const path = `rooms/${state.code}/seats`;
  expect(await post(path, SEAT, guesser)).toMatchObject({ status: 429, error: 'too-many' });
  expect(await post(path, { ...SEAT, secret }, guesser)).toMatchObject({ status: 200, secret });
  expect(await post(path, SEAT)).toMatchObject({ status: 200 });
});

test("opens no socket for another site's page", async () => {
  const headers = {
    Connection: 'Upgrade',
    Upgrade: 'websocket',
    'Sec-WebSocket-Version': 13,
    'Sec-WebSocket-Key': Buffer.alloc(16).toString('base64'),
    Origin: 'https://other.example',
  };
  const [response] = await once(request(server, { headers }).end(), 'response');
  expect(response.statusCode).toBe(401);
});
