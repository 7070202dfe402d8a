import { builtInCourse } from '#content/courses.ts';
import { courseAddress } from '#sim/files/course-link.ts';
import { compileHole } from '#sim/golf/course/compile.ts';
import { lane } from '#sim/golf/course/lay.ts';
import { checkCourse } from '#sim/golf/course/read.ts';
import { courseOf } from '#sim/golf/edit/drafts.ts';
import { HoleSim } from '#sim/golf/rules/hole-sim.ts';
import { startFrom } from '#sim/golf/rules/set-down.ts';
import { playStroke } from '#sim/golf/rules/stroke.ts';
import { speedAt } from '#sim/golf/solver/meter.ts';
import { loadRapier } from '#sim/physics/rapier.ts';
import { frames, until } from './game.ts';
import { touchEvents } from './touch-events.ts';

/** The stroke limit of a par 1. */
export const SHORT_ROUND_STROKES = 6;

/** The address of a shared course whose one hole is too long for soft strokes to finish. */
export function shortRound(name = 'Sent') {
  const tiles = lane([0, 0, 0], 'north', 'tee', ...Array(12).fill('floor'), 'cup');
  return courseAddress(checkCourse(courseOf(name, [{ name: 'Hole 1', par: 1, tiles }])));
}

export function aiming(page) {
  return until(page, (now) => now.ready && now.phase === 'aim' && now.scene === 'play');
}

/** Two presses with no wait between them: the softest of strokes. */
export async function tap(page) {
  const { player, strokes } = await aiming(page);
  await page.keyboard.press('Space');
  await page.keyboard.press('Space');
  return until(page, (now, before) => now.player !== before.player || now.strokes > before.strokes, {
    player,
    strokes,
  });
}

/** For each power, how far from the cup a stroke on the present aim would stop. */
async function foresee({ course, hole, ball: [x, y, z], heading, cups: [cup] }) {
  const sim = new HoleSim(await loadRapier(), compileHole(builtInCourse(course).holes[hole - 1]));
  const from = startFrom(sim, { x, y, z });
  return (power) => {
    const { outcome, ball } = playStroke(sim, from, { speed: speedAt(power), heading });
    return (
      { holed: 0, out: Infinity }[outcome] ?? Math.hypot(ball.position.x - cup[0], ball.position.z - cup[2])
    );
  };
}

/** A slow machine stops the meter anywhere, so a poor stop is cancelled and tried again, as a player could. */
export async function puttWell(page) {
  const before = await aiming(page);
  const leaves = await foresee(before);
  const powers = Array.from({ length: 24 }, (_, step) => (step + 1) / 25).map((power) => ({
    power,
    left: leaves(power),
  }));
  const best = powers.reduce((a, b) => (b.left < a.left ? b : a));
  for (let attempt = 0; ; attempt++) {
    await page.keyboard.press('Space');
    await until(
      page,
      (now, power) => now.phase === 'power' && now.power >= power,
      best.power - 0.04 * (attempt % 6),
    );
    await page.keyboard.down('Space');
    const { power } = await frames(page);
    if (leaves(power) <= (best.left === 0 && before.strokes > 0 ? 0 : best.left + 1)) break;
    await page.keyboard.press('Backspace');
    await page.keyboard.up('Space');
    await aiming(page);
  }
  await page.keyboard.up('Space');
  await until(page, (now, strokes) => now.strokes > strokes, before.strokes);
  return until(page, (now) => now.phase !== 'rolling');
}

/** Real touches. Each call is the list of all fingers now down. */
export async function touchScreen(page) {
  const send = await touchEvents(page);
  return async (type, ...points) => {
    await send(
      type,
      points.map(([x, y], id) => ({ x, y, id })),
    );
    return frames(page);
  };
}
