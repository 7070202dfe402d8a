import { expect, test } from 'vitest';
import { Check } from '#app/replay/check.ts';
import { Transport } from '#app/replay/transport.ts';
import { findDestination } from '#app/routes.ts';
import { Run } from '#flyer/play/run.ts';
import { simulatedReel, TracedFlight } from '#flyer/replay/reels.ts';
import { SimulatedRound } from '#golf/replay/simulated.ts';
import { TracedRound } from '#golf/replay/traced.ts';
import { ghostAt, recordGhost } from '#golf/share/ghost.ts';
import { courseIn, summariseRound } from '#golf/share/summary.ts';
import { vec3 } from '#sim/core/vec3.ts';
import { FLYER_GAMES, stickCommand } from '#sim/flyer/index.ts';
import { GOLF } from '#sim/golf/rules/game.ts';
import { readReplay } from '#sim/replay/format.ts';
import { readRecordedMatch } from '#sim/replay/verify.ts';
import { rapier, recordFlight, recordRound, released } from '../sim/replay/plays.ts';

const ROUND = recordRound({ wait: 1200 });
const FLIGHT = recordFlight({ startSpeed: 30 });

function transportOf(reel, { result }, ticksPerSecond) {
  const transport = new Transport({ reel, ticksPerSecond, ticked() {}, cut() {} }, result.ticks);
  const windTo = (tick) => {
    transport.seek(tick);
    while (transport.winding) transport.advance(0);
  };
  return { transport, windTo };
}

test('a round scrubbed to and fro is in the very state that was recorded', () => {
  const reel = new SimulatedRound(rapier, ROUND);
  const { windTo } = transportOf(reel, ROUND, 120);
  const [first, last] = [ROUND.checksums[0], ROUND.checksums.at(-1)];
  expect(last[0]).toBeGreaterThan(reel.starts[1]);
  for (const [tick, hash] of [[ROUND.result.ticks, ROUND.result.hash], last, first, last]) {
    windTo(tick);
    expect([reel.tick, reel.round.hash()]).toEqual([tick, hash]);
  }
  reel.dispose();
});

test('a long aim is skipped, but never the stroke, even in the longest frames', () => {
  const reel = new SimulatedRound(rapier, ROUND);
  const { transport } = transportOf(reel, ROUND, 120);
  transport.toggle();
  let frames = 0;
  for (; reel.pace > 1; frames++) transport.advance(0.25);
  expect(frames).toBeLessThan(4);
  expect(reel.tick).toBeLessThan(1200);
  reel.dispose();
});

test('a flight plays at its speed, holds in a pause, rewinds, and ends as recorded', () => {
  const reel = simulatedReel(FLYER_GAMES.classic, rapier, FLIGHT);
  const { transport, windTo } = transportOf(reel, FLIGHT, 60);
  expect([transport.advance(0.25), reel.tick]).toEqual([0, 0]);
  transport.toggle();
  transport.changeSpeed(1);
  expect([transport.advance(0.25), reel.tick]).toEqual([0.5, 30]);
  windTo(10);
  expect(reel.tick).toBe(10);
  while (transport.playing.value) transport.advance(0.25);
  expect(reel.sim.hash()).toBe(FLIGHT.result.hash);
});

test('the first release’s replays play from their paths under any rules', () => {
  const [round, flight] = ['round', 'flight'].map((name) => ({
    ...readReplay(released(`${name}.replay.json`)),
    rules: 0,
  }));
  const ball = new TracedRound(round, courseIn(round).holes);
  for (const [tick, x, y, z] of round.path) {
    ball.jumpToward(tick);
    const { position } = ball.state.balls[0];
    expect(Math.hypot(position.x - x, position.y - y, position.z - z)).toBeLessThan(1e-9);
  }
  expect([ball.hole.name, ball.state.balls[0].strokes]).toEqual(['Up and round', 2]);
  expect(simulatedReel(FLYER_GAMES.classic, rapier, flight)).toBeUndefined();
  const plane = new TracedFlight(flight);
  while (!plane.ended) plane.step();
  expect(plane.planes[0].pose.distance).toBeCloseTo(-flight.path.at(-1)[3]);
});

test('a check takes no more than its share of time, and a malformed command is a reason and no crash', () => {
  const endless = new Check([GOLF], rapier, {
    ...ROUND,
    checksums: undefined,
    result: { ...ROUND.result, ticks: 1e7 },
  });
  endless.work(1);
  expect(endless.finding.value).toBeUndefined();
  endless.dispose();
  const broken = new Check([GOLF], rapier, { ...ROUND, commands: [{ tick: 0, player: 0, type: 'fly' }] });
  broken.work(1000);
  expect(broken.finding.value.verdict).toMatchObject({
    ok: false,
    reason: expect.stringContaining('command 1'),
  });
});

test('golf’s ghost plays each stroke as it was played, and waits after its last', () => {
  const holes = recordGhost(rapier, ROUND);
  expect(holes.map(({ strokes, paths }) => [strokes, paths.length])).toEqual([
    [3, 3],
    [4, 4],
  ]);
  const second = ROUND.commands[1].tick;
  const [tick, x, , z] = ROUND.path.find(([at]) => at > second + 30);
  expect(ghostAt(vec3(), holes[0], 1, tick - second - 1)).toMatchObject({
    x: expect.closeTo(x, 2),
    z: expect.closeTo(z, 2),
  });
  expect(ghostAt(vec3(), holes[0], 5, 0)).toEqual(holes[0].paths[2].at(-1));
});

test('the flyer’s ghost flies by its own tuning', () => {
  const run = new Run(
    rapier,
    { mode: 'endless', seed: 'weave' },
    {},
    readRecordedMatch(FLYER_GAMES.classic, FLIGHT),
  );
  for (let tick = 0; tick < 120; tick++) run.step([stickCommand(0, 0)]);
  expect(run.ghost.pose.distance).toBeCloseTo(-FLIGHT.path.find(([tick]) => tick === 120)[3], 2);
  expect(run.flight.planes[0].pose.distance).toBeLessThan(run.ghost.pose.distance - 1);
});

test('a score that was not made in the usual way says so', () => {
  expect(summariseRound(ROUND)).toMatchObject({ score: '7', detail: '2 holes · Par 5 · +2', notes: [] });
  const odd = {
    ...ROUND,
    tuning: { bounce: 0.5 },
    commands: [{ tick: 0, player: 0, type: 'undo' }],
    result: { ...ROUND.result, finished: false },
  };
  expect(summariseRound(odd).notes).toEqual(['Changed physics', 'Strokes taken back', 'Not finished']);
});

test('an address whose slashes were encoded, or whose first word was broken, still leads to its link', () => {
  for (const hash of ['#%2Fcourse%2F1abc', '#/cou%20rse/1abc', '#%252Fcourse%252F1abc'])
    expect(findDestination(hash).route.parts).toEqual(['1abc']);
});
