import { expect, test } from 'vitest';
import { Playout } from '#online/playout.ts';
import { SlowLine } from './slow-line.ts';

const RATE = 60;

/** The speed of each frame, and how far behind the last one is in seconds, of a sender who reports ten times a second. */
function play(line, { fps = 60, seconds = 30, sends = () => true } = {}) {
  const playout = new Playout(RATE);
  const speeds = [];
  let [known, sent] = [0, 0];
  for (let frame = 1; frame <= seconds * fps; frame++) {
    const now = frame / fps;
    if (now * RATE >= sent + 6 && sends(now)) {
      sent = Math.floor(now * RATE);
      line.send(now, sent);
    }
    known = line.arrived(now).at(-1) ?? known;
    const before = playout.tick;
    playout.advance(1 / fps, known);
    expect(playout.tick).toBeLessThanOrEqual(known);
    speeds.push(((playout.tick - before) * fps) / RATE);
  }
  return { speeds, lag: seconds - playout.tick / RATE };
}

test.each([30, 60, 144])('at %i frames a second, 300 ms of delay and jitter is played evenly', (fps) => {
  const { speeds, lag } = play(new SlowLine(fps), { fps });
  const settled = speeds.slice(3 * fps);
  expect(Math.min(...settled)).toBeGreaterThan(0.85);
  expect(Math.max(...settled)).toBeLessThan(1.15);
  expect(lag).toBeLessThan(0.8);
});

test('a quick line is played with little delay', () => {
  expect(play(new SlowLine(1, { delay: 0.005, jitter: 0 })).lag).toBeLessThan(0.3);
});

test('after a second of silence it never goes back or jumps, and catches up', () => {
  const { speeds, lag } = play(new SlowLine(1), { sends: (now) => now < 5 || now > 6 });
  expect(Math.min(...speeds)).toBeGreaterThanOrEqual(0);
  expect(Math.max(...speeds)).toBeLessThan(1.15);
  expect(lag).toBeLessThan(0.8);
});

test('it skips what is long past, and plays out the end of what is complete', () => {
  const playout = new Playout(RATE);
  expect(playout.advance(0, 600)).toBe(true);
  expect(playout.tick).toBeGreaterThan(570);
  expect(playout.advance(0.5, 600, true)).toBe(false);
  expect(playout.tick).toBe(600);
});
