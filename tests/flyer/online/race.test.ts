import { expect, test } from 'vitest';
import { RaceMode } from '#flyer/online/race-mode.ts';
import { Rival } from '#flyer/online/rival.ts';
import { MatchFeed } from '#protocol/match-feed.ts';
import { Autopilot, FLYER_GAMES } from '#sim/flyer/index.ts';
import { Match } from '#sim/match/match.ts';
import { SlowLine } from '../../online/slow-line.ts';
import { Rig, rapier } from '../rig.ts';

const [seed, game] = ['race', FLYER_GAMES.classic];
const HEADER = { id: 1, seats: [7], game: 'flyer', mode: 'classic', setup: { seed }, firstHole: 0 };

function openFeed(player, sent = () => {}) {
  return new MatchFeed(HEADER, player, {
    send: (message) => sent(message) || true,
    conflict: expect.unreachable,
  });
}

/** The real controller and controls, in a race that starts a second after the rig does. */
class RaceRig extends Rig {
  constructor(feed, raceSeconds = 60) {
    const state = {
      phase: 'playing',
      settings: { flight: 'classic', raceSeconds },
      round: { seed, startsAt: 1000 },
    };
    const client = { feed, state, serverNow: () => 0 };
    super({ createMode: (services) => new RaceMode(services, rapier, client) });
    client.serverNow = () => this.now;
    this.room = state;
  }

  frame() {
    this.mode.direct(this.phases);
    return super.frame();
  }
}

test('only the room starts a race, and then the stick answers in the same frame, with no word from the server', () => {
  const sent = [];
  const rig = new RaceRig(openFeed(0, (message) => sent.push(message)));
  expect(rig.press('Space').wait(990).phase).toBe('waiting');
  expect(rig.wait(500).phase).toBe('flying');
  expect(rig.plane.pose.offset).toBe(0);
  expect(rig.press('ArrowRight', 100, 0).frame().plane.turn).toBeGreaterThan(0);
  const { match } = rig.attempt;
  expect(rig.press('KeyR').wait(300).attempt.match).toBe(match);
  expect(sent.flatMap(({ commands }) => commands).map(([, x]) => x)).toEqual([100, 0]);
});

test('a flight ends at the race’s last tick, all of which it reports', () => {
  const sent = [];
  const rig = new RaceRig(
    openFeed(0, (message) => sent.push(message)),
    2,
  );
  expect(rig.until(() => rig.phase === 'over').sim.tick).toBe(120);
  expect(sent.at(-1).through).toBe(120);
});

test('a flight never runs further ahead of the room’s clock than the server allows', () => {
  const rig = new RaceRig(openFeed(0)).wait(1100);
  rig.room.round.startsAt += 2000;
  expect(rig.wait(2000).sim.tick).toBeLessThan(60);
  expect(rig.wait(1000).sim.tick).toBeGreaterThan(60);
});

test('a reload flies the server’s log again, and goes on after a countdown', () => {
  const commands = [];
  const feed = openFeed(0, (message) => commands.push(...message.commands));
  const first = new RaceRig(feed).press('ArrowLeft', 200, 1500).wait(3000);
  first.phases.hiddenChanged(true);
  expect(first.phase).toBe('countdown');
  const again = openFeed(0);
  again.receive({ from: 0, commands, through: first.sim.tick, counts: [commands.length] });
  const second = new RaceRig(again);
  second.now = 5000;
  expect(second.frame().phase).toBe('countdown');
  expect(second.sim.hash()).toBe(first.sim.hash());
});

test('the clock shows the time left to fly, or less once the room will not wait that long', () => {
  const rig = new RaceRig(openFeed(0)).wait(2000);
  const left = rig.mode.secondsLeft(rig.attempt.match);
  expect(left).toBeCloseTo(59, 1);
  rig.now += 15_000;
  expect(rig.mode.secondsLeft(rig.attempt.match)).toBe(left);
  rig.now += 15_000;
  expect(rig.mode.secondsLeft(rig.attempt.match)).toBeCloseTo(49, 1);
});

test('a late arrival has no flight', () => {
  const rig = new RaceRig(undefined);
  expect(rig.until(() => rig.phase === 'over').sim.tick).toBe(0);
});

test.each([1, 2, 3])(
  'with 300 ms of delay and jitter, a rival flies smoothly and level with us (seed %i)',
  (run) => {
    const line = new SlowLine(run);
    let now = 0;
    const pilot = new Match(game, rapier, { setup: { seed } });
    const own = openFeed(0, (message) => line.send(now, message));
    own.drive(pilot);
    pilot.addSource(new Autopilot(pilot.sim));
    const heard = openFeed(-1);
    const [rival] = Rival.allOf([heard], { game, seed, lastTick: 3600 }, rapier);
    const frame = (done) => {
      now += 1 / 90;
      for (const { first, commands, through } of line.arrived(now))
        heard.receive({ from: first, commands, through, counts: [first + commands.length] });
      rival.advance(1 / 90, done);
    };

    const worst = { pace: 0, sideways: 0, gap: 0 };
    let last = { ...rival.poseBeside(pilot) };
    while (now < 16) {
      pilot.advance(1 / 90);
      frame(false);
      const [drawn, plane] = [{ ...rival.poseBeside(pilot) }, pilot.sim.planes[0]];
      if (now > 2) {
        worst.pace = Math.max(
          worst.pace,
          Math.abs(((drawn.distance - last.distance) * 90) / plane.speed - 1),
        );
        worst.sideways = Math.max(
          worst.sideways,
          Math.hypot(drawn.offset - last.offset, drawn.height - last.height),
        );
      }
      if (now > 10) worst.gap = Math.max(worst.gap, Math.abs(drawn.distance - plane.pose.distance));
      last = drawn;
    }
    expect(worst.pace).toBeLessThan(0.25);
    expect(worst.sideways).toBeLessThan(0.25);
    expect(worst.gap).toBeLessThan(5);

    own.flush();
    while (now < 18) frame(true);
    expect(pilot.sim.score).toBeGreaterThan(0);
    expect(rival.match.sim.hash()).toBe(pilot.sim.hash());
  },
);
