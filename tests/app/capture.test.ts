import { expect, test } from 'vitest';
import { leadUpTo } from '#flyer/share/footage.ts';
import { endingWith, findStroke } from '#golf/replay/footage.ts';
import { lastStroke } from '#golf/replay/moment.ts';
import { RoundPlayback } from '#golf/replay/playback.ts';
import { fitPicture } from '#lab/photo/picture.ts';
import { FLIGHT_TICKS_PER_SECOND, SKILLS } from '#sim/flyer/index.ts';
import { Match } from '#sim/match/match.ts';
import { readRecordedMatch } from '#sim/replay/verify.ts';
import { runSteps } from '#sim/replay/work.ts';
import { SORTIE } from '#sim/sortie/game.ts';
import { STARTING_LOADOUT } from '#sim/sortie/loadout.ts';
import { botSortie } from '#sim/sortie/pilot/fighter.ts';
import { findFight } from '#sortie/share/footage.ts';
import { rapier, recordRound } from '../sim/replay/plays.ts';

const ROUND = recordRound({ wait: 240 });

test.each([
  [[1280, 720], Infinity, [3840, 2160]],
  [[390, 844], Infinity, [1774, 3840]],
  [[1000, 1000], Infinity, [2160, 2160]],
  [[667, 375], 1, [668, 376]],
  [[2560, 1440], 2, [3840, 2160]],
])('a window of %j, at most %d times, fits 4K as %j', ([width, height], maxScale, fitted) => {
  expect(Object.values(fitPicture({ width, height }, 3840, 2160, maxScale))).toEqual(fitted);
});

test('there is no stroke to save before the first', () => {
  const { tick } = ROUND.commands.find(({ type }) => type === 'strike');
  expect(lastStroke(ROUND, [], tick)).toBeUndefined();
  expect(lastStroke(ROUND, [], tick + 1)).toBeDefined();
});

test('a clip of a stroke runs until the ball is at rest on its own hole, even if the recording ends as it rolls', () => {
  const strikes = [...ROUND.commands.entries()].filter(([, { type }]) => type === 'strike');
  expect(strikes.length).toBeGreaterThan(1);
  for (const [index, { tick }] of strikes) {
    const claim = endingWith({ ...ROUND, result: { ...ROUND.result, ticks: tick + 1 } }, index);
    const { match } = new RoundPlayback(rapier, claim);
    const { from, to } = runSteps(findStroke(match, claim, () => {}));
    const seen = [from, tick + 2, to].map((at) => {
      match.seek(at);
      const { holeIndex, hole } = match.sim.state;
      return { holeIndex, moving: hole.balls.some(({ status }) => status === 'moving') };
    });
    expect(from).toBeLessThanOrEqual(tick);
    expect([seen[1].moving, seen[2].moving]).toEqual([true, false]);
    expect(seen[2].holeIndex).toBe(seen[0].holeIndex);
    match.dispose();
  }
});

test('a clip of a flight runs past its end only if it crashed there', () => {
  const seconds = (finished, at) =>
    Object.values(
      leadUpTo({ result: { finished, ticks: 20 * FLIGHT_TICKS_PER_SECOND } }, at * FLIGHT_TICKS_PER_SECOND),
    ).map((tick) => tick / FLIGHT_TICKS_PER_SECOND);
  expect(seconds(true, 20)).toEqual([14, 22]);
  expect(seconds(false, 20)).toEqual([14, 20]);
  expect(seconds(true, 3)).toEqual([0, 3]);
});

test('a clip of a sortie shows the end of its last boss, long after', () => {
  const live = botSortie(rapier, { setup: { seed: '1', loadout: STARTING_LOADOUT } }, SKILLS.ace);
  const stepUntil = (done) => {
    do live.step();
    while (!done() && !live.ended);
    return live.tick;
  };
  const arrived = stepUntil(() => live.sim.events.some(({ news }) => news === 'arrived'));
  const { enemy } = live.sim.events.find(({ news }) => news === 'arrived');
  const gone = stepUntil(() =>
    live.sim.events.some(
      (event) => event.enemy === enemy && /destroyed|escaped/.test(event.news ?? event.type),
    ),
  );
  const now = stepUntil(() => live.tick > gone + 10 * FLIGHT_TICKS_PER_SECOND);
  expect(live.ended).toBe(false);
  const claim = live.replay();
  const { from, to } = runSteps(
    findFight(Match.playback(SORTIE, rapier, readRecordedMatch(SORTIE, claim)), claim, now),
  );
  expect(from).toBeGreaterThanOrEqual(arrived);
  expect(from).toBeLessThan(gone);
  expect((to - gone) / FLIGHT_TICKS_PER_SECOND).toBeCloseTo(2, 1);
});
