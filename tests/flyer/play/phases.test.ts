import { describe, expect, test } from 'vitest';
import { ChartSampler, MAX_SAMPLES } from '#flyer/play/chart-sampler.ts';
import { FLYER_RECORDS } from '#flyer/play/records.ts';
import { flyerStatus } from '#flyer/play/status.ts';
import { nextBetween, pick, seededRandom } from '#sim/core/random.ts';
import { FLYER_GAMES } from '#sim/flyer/index.ts';
import { readReplay, writeReplay } from '#sim/replay/format.ts';
import { verifyAgainst } from '#sim/replay/verify.ts';
import { Rig, rapier } from '../rig.ts';

function verify({ match }) {
  return verifyAgainst(Object.values(FLYER_GAMES), rapier, readReplay(writeReplay(match.replay())));
}

describe('frame rate', () => {
  function flyAt(fps, seed) {
    const rig = new Rig({ fps, seed });
    const random = seededRandom(seed);
    rig.press('Space', 80, 137.3);
    for (const key of ['ArrowLeft', 'KeyD', 'ArrowUp', 'KeyS', 'ShiftLeft', pick(random, ['KeyQ', 'KeyE'])])
      for (let at = nextBetween(random, 0, 900); at < 8000; at += nextBetween(random, 300, 1200))
        rig.press(key, nextBetween(random, 5, 200), at);
    return rig.until(() => rig.phase === 'over').attempt;
  }

  test.each(['a', 'b'])('the same presses give the same flight at 5 to 240 frames a second (%s)', (seed) => {
    const [slowest, ...others] = [5, 20, 60, 144, 240].map((fps) => flyAt(fps, seed).match.replay());
    expect(slowest.commands.length).toBeGreaterThan(30);
    for (const replay of others) {
      expect(replay.commands).toEqual(slowest.commands);
      expect(replay.result).toEqual(slowest.result);
    }
  });
});

describe('restarts', () => {
  test('nothing moves or burns before take-off', () => {
    const rig = new Rig().press('ArrowLeft', 500).wait(3000);
    expect(flyerStatus(rig.phases)).toMatchObject({
      phase: 'waiting',
      distance: 0,
      score: 0,
      fuel: 1,
      offset: 0,
    });
    rig.takeOff().wait(1000);
    expect(flyerStatus(rig.phases).distance).toBeCloseTo(28, 0);
  });

  test('a touch takes off', () => {
    const rig = new Rig();
    rig.touch(200, 500);
    expect(rig.frame().phase).toBe('flying');
  });

  test('after a pause, nothing moves through a countdown of 2 s', () => {
    const rig = new Rig().takeOff().wait(500);
    const hash = rig.sim.hash();
    const counts = [];
    rig.phases.countDown();
    rig.phases.count.subscribe((count) => count > 0 && counts.push(count));
    rig.press('Space', 50, 300).press('KeyE', 50, 900).press('ArrowRight', 2000, 1500).wait(1980);
    expect([rig.phase, rig.sim.hash(), counts]).toEqual(['countdown', hash, [2, 1]]);
    rig.wait(100);
    expect(rig.phase).toBe('flying');
    expect(rig.plane).toMatchObject({ stick: { x: 1, boost: false }, roll: null });
  });

  test.each(['Space', 'ShiftLeft', 'Screen-boost-0'])('%s held through the countdown boosts', (control) => {
    const rig = new Rig().takeOff().wait(500);
    rig.phases.countDown();
    expect(rig.press(control, 9000, 700).wait(2100).plane.boosting).toBe(true);
  });

  test('Shift held before take-off boosts, but the Space that takes off does not', () => {
    expect(new Rig().press('ShiftLeft', 9000).wait(100).press('Enter').wait(200).plane.boosting).toBe(true);
    expect(new Rig().press('Space', 9000).wait(200).plane.boosting).toBe(false);
  });

  test.each(['endless', 'daily', 'calm'])('R starts a solo flight again at once (%s)', (mode) => {
    const rig = new Rig({ mode }).takeOff().wait(2000);
    const first = rig.attempt;
    rig.press('KeyR').wait(100);
    expect([rig.phase, rig.attempt.plan]).toEqual(['flying', first.plan]);
    expect(rig.plane.furthest).toBeLessThan(3);
  });

  test('R does not let one of two players end the other’s flight', () => {
    const rig = new Rig({ mode: 'versus' }).takeOff().wait(2000);
    expect(rig.press('KeyR').wait(100).plane.furthest).toBeGreaterThan(50);
  });

  test('a countdown cut short by its tunable, in a pause, skips no flight', () => {
    const rig = new Rig().takeOff().wait(500);
    const { tick } = rig.sim;
    rig.phases.countDown();
    rig.wait(1500).controls.setValue('countdown', 0.5);
    rig.phases.frame(0);
    expect(rig.wait(100).sim.tick - tick).toBe(6);
  });

  test('there is no countdown before take-off or after the end', () => {
    const rig = new Rig();
    rig.phases.countDown();
    expect(rig.phase).toBe('waiting');
    rig.takeOff().crash().wait(500).phases.countDown();
    expect(rig.phase).toBe('over');
  });

  test.each([60, 240])('keys do nothing for 0.4 s after a crash, and then one retries (%i fps)', (fps) => {
    const rig = new Rig({ fps }).takeOff().crash();
    const crashed = rig.attempt;
    rig.press('Space', 10, 100).press('Enter', 10, 370).wait(380);
    expect(rig.phase).toBe('ending');
    expect(rig.wait(30).phase).toBe('over');
    rig.press('Space').wait(100);
    expect(rig.phase).toBe('flying');
    expect(rig.attempt).not.toBe(crashed);
    expect(rig.attempt.plan).toEqual(crashed.plan);
    expect(rig.plane.furthest).toBeLessThan(3);
  });

  test('a press just inside the 0.4 s is ignored even when the frame that brings it ends later', () => {
    const rig = new Rig().takeOff().crash();
    rig.fps = 4;
    expect(rig.press('Space', 10, 300).wait(1000).phase).toBe('over');
  });

  test('a key held through the crash never retries', () => {
    const rig = new Rig().takeOff().wait(100).press('Space', 9000).press('ArrowDown', 9000);
    expect(rig.until(() => rig.phase === 'over').wait(10_000).phase).toBe('over');
  });

  test('a flight that is restarted or left keeps its records', () => {
    const rig = new Rig().takeOff().wait(3000);
    rig.phases.prepare();
    expect(rig.phase).toBe('waiting');
    expect(rig.saves.read(FLYER_RECORDS).value.distance).toBeGreaterThan(80);
    rig.takeOff().wait(5000).phases.dispose();
    expect(rig.saves.read(FLYER_RECORDS).value.distance).toBeGreaterThan(135);
  });
});

describe('replays', () => {
  test.each(['endless', 'calm', 'versus'])('a %s flight verifies', (mode) => {
    const rig = new Rig({ mode }).takeOff().press('KeyA', 150).press('ArrowUp', 100).press('KeyE', 20, 900);
    rig.wait(6000).phases.finish();
    expect(verify(rig.attempt)).toEqual({ ok: true, score: rig.sim.score });
  });
});

describe('changed physics', () => {
  test('a change while waiting is in the flight from its start', () => {
    const rig = new Rig();
    rig.rules.setValue('startSpeed', 40);
    expect(rig.frame().attempt.match.tuned).toBe(true);
    expect(rig.takeOff().wait(1000).plane.furthest).toBeGreaterThan(39);
  });

  test('a change in a pause is shown before the flight goes on', () => {
    const rig = new Rig().takeOff().wait(100);
    rig.phases.countDown();
    rig.rules.setValue('ringSize', 2);
    expect(rig.frame().phases.tuned.value).toBe(true);
  });

  test('a change in flight, even if undone, sets no record but still verifies; the next flight counts again', () => {
    const rig = new Rig().takeOff().wait(1000);
    rig.rules.setValue('ringSize', 2);
    rig.wait(2000).rules.setValue('ringSize', 1);
    rig.crash().wait(500);
    expect(flyerStatus(rig.phases).tuned).toBe(true);
    expect(rig.saves.read(FLYER_RECORDS).value).toEqual({ score: 0, distance: 0 });
    expect(verify(rig.attempt).ok).toBe(true);
    rig.takeOff();
    expect([rig.attempt.match.tuned, rig.attempt.ghost]).toEqual([false, undefined]);
  });
});

test('two players fly until both are out', () => {
  const rig = new Rig({ mode: 'versus' }).takeOff().press('KeyS', 5000);
  rig.until(() => rig.plane.phase.name === 'over').wait(600);
  expect(rig.phase).toBe('flying');
  expect(rig.crash().wait(500).phase).toBe('over');
});

test('the chart of an hour takes no more room than that of a minute, and spans it all', () => {
  const plane = { furthest: 0, score: 0, fuel: 1, phase: { name: 'flying' } };
  const trace = new ChartSampler(plane);
  for (let tick = 1; tick <= 216_000; tick++) {
    plane.furthest = tick;
    trace.note(tick);
  }
  const distances = trace.samples.map(({ distance }) => distance);
  expect(distances.length).toBeLessThanOrEqual(MAX_SAMPLES);
  expect([distances[0], distances.at(-1)]).toEqual([0, 216_000]);
  expect(Math.max(...distances.slice(1).map((at, index) => at - distances[index]))).toBeLessThan(2160);
});
