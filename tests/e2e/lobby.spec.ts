import { allowStills, audit } from './audit.ts';
import { arrived, expect, open, status, until } from './game.ts';
import { inRoomPhase, joinRoom, test } from './rooms.ts';

const press = (page, name) => page.getByRole('button', { name, exact: true }).click();

test('the title makes a room, whose host locks it and removes a second tab that came by its code', async ({
  page: host,
  newPlayer,
  seatBot,
}) => {
  await allowStills(host);
  await open(host, '#/');
  await press(host, 'Play with friends');
  const { code, players } = (await inRoomPhase(host, 'lobby')).room;
  expect(players).toEqual([{ name: expect.stringMatching(/^\w+ \w+$/), connected: true, score: 0 }]);
  expect(new URL(host.url()).hash).toBe(`#/room/${code}`);
  await expect(host.getByLabel('Link', { exact: true })).toHaveValue(
    new URL(`/#/room/${code}`, host.url()).href,
  );
  const bot = await seatBot(code, '<img src=x> WWWWWWWWWWWW');
  await expect(host.getByText('<img src=x>')).toBeVisible();
  await host.getByLabel('Lock the room').click();
  await until(host, (now) => now.room.locked);

  const guest = await newPlayer({ beside: host });
  await allowStills(guest);
  await joinRoom(
    guest,
    code.replace(/^./, (letter) => (letter === 'B' ? 'C' : 'B')),
  );
  await expect(guest.getByRole('alert')).toContainText('No room has this code');
  await guest.getByLabel('Room code').fill(` ${code.toLowerCase()}`);
  await guest.keyboard.press('Enter');
  await expect(guest.getByRole('alert')).toContainText('This room is locked');
  await audit(guest, 'a room’s refusal');
  await host.getByLabel('Lock the room').click();
  await until(host, (now) => !now.room.locked);
  await press(guest, 'Try again');
  expect((await inRoomPhase(guest, 'lobby')).room).toMatchObject({ code, you: 2, host: 0 });
  await expect(guest.getByRole('button', { name: 'Race' })).toBeDisabled();
  await guest.getByLabel('Your name').fill('Ada');
  await press(guest, 'Hello!');
  await expect(host.getByRole('listitem').filter({ hasText: 'Ada' })).toContainText('Hello!');
  await host.getByRole('button', { name: 'Meadow' }).waitFor();
  await audit(host, 'the lobby');
  await press(host, 'Meadow');
  await audit(host, 'the room’s courses');
  await press(host, 'Back');

  await press(host, 'Remove Ada');
  await audit(host, 'removing a player');
  await press(host, 'Remove');
  await expect(guest.getByRole('alert')).toContainText('The host has removed you');
  expect((await status(guest)).room).toBeUndefined();
  await press(host, 'Leave');
  await arrived(host, 'title');
  await expect.poll(() => bot.isHost).toBe(true);

  await press(host, 'Enter a code');
  await press(host, 'Join');
  await expect(host.getByRole('alert')).toContainText('A code is 5 letters');
  await audit(host, 'the code’s dialog');
  await press(host, 'Cancel');
  await host.route('**/config.json', (route) => route.fulfill({ json: {} }));
  await press(host, 'Play with friends');
  await expect(host.getByRole('dialog')).toContainText('This copy of Birdie has no server');
  await audit(host, 'no server');
});
