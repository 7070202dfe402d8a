import { describe, expect, test } from 'vitest';
import { builtInCourse } from '#content/courses.ts';
import { ROOM_LIMITS, ROOM_TIMES } from '#protocol/limits.ts';
import { readRoomCode } from '#protocol/room.ts';
import type { RoomClient } from '#protocol/room-client.ts';
import { LOOK, World } from './world.ts';

const names = (count: number): string[] => Array.from({ length: count }, (_, at) => `P${at}`);

function refusalsOf(client: RoomClient): string[] {
  const codes: string[] = [];
  client.listen({ refused: (code) => codes.push(code) });
  return codes;
}

describe('a lobby', () => {
  test('shows everyone the same players, each with a colour of their own if one is free', async () => {
    const world = new World();
    const [ann] = await world.open(['Ann']);
    const bob = await world.enter('Bob', { looks: [LOOK, { ...LOOK, colour: 0xff0000 }] });
    bob.send({ type: 'profile', name: '  <b>Bo\u202e\n</b> ' });
    await world.pass(0.1);
    expect(ann.state).toEqual(bob.state);
    expect(ann.state.players).toMatchObject([
      { name: 'Ann', connected: true, look: LOOK },
      { name: '<b>Bo</b>', connected: true, look: { colour: 0xff0000 } },
    ]);
    expect(readRoomCode(` ${ann.state.code.toLowerCase()} `)).toBe(ann.state.code);
    expect(JSON.stringify(bob.state)).not.toContain(ann.secret);
  });

  test("refuses the host's powers to everyone else", async () => {
    const world = new World();
    const [ann, bob] = await world.open(['Ann', 'Bob']);
    const before = ann.state;
    const refused = refusalsOf(bob);
    bob.send({ type: 'start' });
    bob.send({ type: 'lobby' });
    bob.send({ type: 'lock', locked: true });
    bob.send({ type: 'remove', seat: ann.seat });
    bob.send({ type: 'settings', settings: { holes: 1 } });
    await expect(bob.uploadCourse(builtInCourse('range'))).rejects.toMatchObject({ code: 'not-host' });
    await world.pass(0.1);
    expect(refused).toEqual(Array(5).fill('not-host'));
    expect(ann.state).toEqual(before);
  });

  test('keeps out strangers when locked, and a removed player always, but never a seat of its own', async () => {
    const world = new World();
    const [ann, bob, cy] = await world.open(['Ann', 'Bob', 'Cy']);
    ann.send({ type: 'remove', seat: cy.seat });
    await world.pass(0.1);
    expect([cy.connection, cy.closedBy]).toEqual(['closed', 'removed']);
    await expect(world.enter('Cy', { secret: cy.secret })).rejects.toMatchObject({ code: 'removed' });
    ann.send({ type: 'lock', locked: true });
    await expect(world.enter('Di', { secret: 'guess' })).rejects.toMatchObject({ code: 'locked' });
    const tab = await world.enter('Bob', { secret: bob.secret });
    await world.pass(1);
    expect([tab.seat, tab.connection, bob.closedBy]).toEqual([bob.seat, 'connected', 'replaced']);
    expect(ann.state.players.map(({ connected }) => connected)).toEqual([true, true]);
  });

  test('replaces a host who leaves at once, and one who drops out until they are back', async () => {
    const world = new World();
    const [ann, bob, cy] = await world.open(['Ann', 'Bob', 'Cy']);
    world.cut('Ann');
    expect(await world.until(() => bob.isHost)).toBeCloseTo(ROOM_TIMES.hostAbsent, 0);
    world.offline.clear();
    await world.until(() => ann.connection === 'connected' && !bob.isHost);
    ann.leave();
    await world.pass(0.1);
    expect(cy.state).toMatchObject({ host: bob.seat, players: [{ name: 'Bob' }, { name: 'Cy' }] });
  });

  test("holds 12, or 8 in turns, and gives an absent player's seat to a newcomer", async () => {
    const world = new World();
    const [host] = await world.open(names(8), { play: 'turns' });
    await expect(world.enter('Late')).rejects.toMatchObject({ code: 'full' });
    host.send({ type: 'settings', settings: { play: 'race' } });
    for (const name of ['A', 'B', 'C', 'D']) await world.enter(name);
    await expect(world.enter('Late')).rejects.toMatchObject({ code: 'full' });
    const refused = refusalsOf(host);
    host.send({ type: 'settings', settings: { play: 'turns' } });
    world.cut('B');
    await world.pass(ROOM_TIMES.absent + 1);
    expect(refused).toEqual(['too-many-players']);
    expect((await world.enter('Late')).state.players).toHaveLength(12);
  });

  test("takes the host's own course, and refuses a broken or heavy one", async () => {
    const world = new World();
    const [ann, bob] = await world.open(['Ann', 'Bob']);
    const meadow = builtInCourse('meadow')!;
    const [first] = meadow.holes;
    const mills = Array.from({ length: 400 }, (_, at) => ({
      at: [10 + (at % 20), 0, Math.floor(at / 20)],
      tile: 'windmill',
    }));
    const heavy = { ...meadow, holes: [{ ...first, tiles: [...first.tiles, ...mills] }] };
    await expect(ann.uploadCourse({ ...meadow, holes: 3 })).rejects.toMatchObject({ code: 'bad-course' });
    await expect(ann.uploadCourse(heavy)).rejects.toMatchObject({ code: 'too-large' });
    await ann.uploadCourse({ ...meadow, name: 'Mine', holes: meadow.holes.slice(2, 4) });
    ann.send({ type: 'settings', settings: { firstHole: 1, holes: 9 } });
    ann.send({ type: 'start' });
    await world.until(() => bob.feed);
    expect(bob.state).toMatchObject({ course: { name: 'Mine' }, settings: { course: 'own', holes: 1 } });
    expect(bob.feed!.header.setup).toMatchObject({ holes: [{ name: meadow.holes[3].name }] });
  });

  test('refuses to start again and again', async () => {
    const world = new World();
    const [ann] = await world.open(['Ann'], { play: 'race' });
    const refused = refusalsOf(ann);
    for (let round = 0; round <= ROOM_LIMITS.starts.burst; round++) {
      ann.send({ type: 'lobby' });
      ann.send({ type: 'start' });
    }
    await world.pass(0.1);
    expect([refused, ann.state.phase]).toEqual([['busy'], 'lobby']);
  });

  test('answers both tabs that open one seat at the same moment', async () => {
    const world = new World();
    const [{ secret }] = await world.open(['Ann']);
    const tabs = await Promise.allSettled([world.enter('Ann', { secret }), world.enter('Ann', { secret })]);
    expect(tabs).toMatchObject([{ reason: { code: 'replaced' } }, { value: { connection: 'connected' } }]);
  });

  test('relays emotes, but not a flood of them', async () => {
    const world = new World();
    const [ann, bob] = await world.open(['Ann', 'Bob']);
    const seen: unknown[] = [];
    bob.listen({ emote: (...emote) => seen.push(emote) });
    for (let sent = 0; sent < 10; sent++) ann.send({ type: 'emote', emote: 'clap' });
    await world.pass(0.1);
    expect(seen).toEqual(Array(ROOM_LIMITS.emotes.burst).fill([ann.seat, 'clap']));
  });

  test('ends when all have left, and frees its place among the rooms of its address', async () => {
    const world = new World();
    const hosts: RoomClient[] = [];
    for (const name of names(ROOM_LIMITS.openRooms)) hosts.push(...(await world.open([name])));
    await expect(world.open(['More'])).rejects.toMatchObject({ code: 'too-many' });
    for (const host of hosts.slice(1)) host.leave();
    hosts[0].close();
    await world.pass(0.1);
    expect([...world.saved.keys()]).toEqual([hosts[0].state.code]);
    await world.until(() => world.saved.size === 0, ROOM_TIMES.emptyRoom + 1);
    await expect(world.open(['More'])).resolves.toHaveLength(1);
  });
});
