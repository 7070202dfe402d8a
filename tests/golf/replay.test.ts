import { expect, test } from 'vitest';
import { ReplayPlayer } from '#app/replay/player.ts';
import { RoundPlayback } from '#golf/replay/playback.ts';
import { TracedRound } from '#golf/replay/traced.ts';
import { ghostAt, recordGhost } from '#golf/share/ghost.ts';
import { summariseRound } from '#golf/share/summary.ts';
import { vec3 } from '#sim/core/vec3.ts';
import { COIN_DASH } from '#sim/golf/rules/game.ts';
import { readReplay } from '#sim/replay/format.ts';
import { runSteps } from '#sim/replay/work.ts';
import { ACE, SHORT, start } from '../sim/golf/rules/match.ts';
import { rapier, recordRound, released } from '../sim/replay/plays.ts';

const ROUND = recordRound({ wait: 1200 });

test('a round scrubbed to and fro is in the very state that was recorded', () => {
  const { match, holeStarts } = new RoundPlayback(rapier, ROUND);
  const [first, last] = [ROUND.checksums[0], ROUND.checksums.at(-1)];
  expect(last[0]).toBeGreaterThan(holeStarts[0]);
  for (const [tick, hash] of [[ROUND.result.ticks, ROUND.result.hash], last, first, last]) {
    match.seek(tick);
    expect([match.tick, match.sim.hash()]).toEqual([tick, hash]);
  }
  match.dispose();
});

test('a long aim is skipped, but never the stroke, even in the longest frames', () => {
  const playback = new RoundPlayback(rapier, ROUND);
  const view = { match: playback.match, leastSpeed: () => playback.skipSpeed };
  const player = new ReplayPlayer(view, ROUND.result.ticks);
  player.toggle();
  let frames = 0;
  for (; playback.skipSpeed > 1; frames++) player.advance(0.25);
  expect(frames).toBeGreaterThan(0);
  expect(frames).toBeLessThan(4);
  expect(playback.match.tick).toBeLessThan(1200);
  playback.match.dispose();
});

test('the first release’s replay is simulated, and under unknown rules it plays from its path, to and fro', () => {
  const round = readReplay(released('round.replay.json'));
  const simulated = new RoundPlayback(rapier, round).match;
  simulated.seek(round.result.ticks);
  expect([simulated.rules, simulated.sim.hash()]).toEqual([1, round.result.hash]);
  const { match } = new RoundPlayback(rapier, { ...round, rules: 0 });
  expect(match.sim).toBeInstanceOf(TracedRound);
  for (const [tick, x, y, z] of [...round.path, round.path[3], round.path.at(-1)]) {
    match.seek(tick);
    const { position } = match.sim.state.hole.balls[0];
    expect(Math.hypot(position.x - x, position.y - y, position.z - z)).toBeLessThan(1e-9);
  }
  expect([match.sim.hole.name, match.sim.state.hole.balls[0].strokes]).toEqual(['Up and round', 2]);
});

test('a link under unknown rules has no path, and shows only its first tee', () => {
  const { match } = new RoundPlayback(rapier, { ...ROUND, rules: 0, path: undefined });
  expect(match.ended).toBe(true);
  expect(match.sim.state.hole.balls[0].position).toEqual(match.sim.hole.tee);
});

test('golf’s ghost plays each stroke as it was played, and waits after its last', () => {
  const holes = runSteps(recordGhost(rapier, ROUND));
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

test('a dash is watched with its coins, summarised as a dash, and has a ghost', () => {
  const { match, putt, send } = start({ holes: [SHORT] }, { game: COIN_DASH });
  putt(ACE);
  send('next-hole');
  const replay = match.replay();
  const watched = new RoundPlayback(rapier, replay).match;
  watched.seek(replay.result.ticks);
  expect([watched.sim.coins, watched.sim.hole.sensors.length]).toEqual([5, 1]);
  expect(summariseRound(replay)).toMatchObject({ score: '5', unit: 'coins', detail: 'Coin dash', notes: [] });
  expect(runSteps(recordGhost(rapier, replay))).toMatchObject([{ strokes: 1 }]);
});
