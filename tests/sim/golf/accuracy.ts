// Each function measures one behaviour of the ball, and returns its worst departure from the formula.
// The tests hold these to their tolerances, and the bench prints them. `on` is 'tiles' or 'shapes'.
import { BALL_RADIUS, CUP_RADIUS } from '#sim/golf/dimensions.ts';
import { Green, threshold } from './green.ts';
import { GROUNDS } from './grounds.ts';

const G = 9.81;
export const DEGREE = Math.PI / 180;
export const worst = (values) => Math.max(...values.map(Math.abs));
export const speedOf = ({ velocity: { x, y, z } }) => Math.hypot(x, y, z);
export const headingOf = ({ velocity: { x, z } }) => Math.atan2(x, -z) / DEGREE;

export const dragAt = (stimp) => 1.8288 ** 2 / (2 * stimp * 0.3048);

/** In per cent of the distance. */
export function stimpError(stimp, on) {
  const green = new Green(GROUNDS[on].lane(24), { stimp });
  return worst(
    [0.3, 0.5, 1, 1.8288, 4].map(
      (speed) => 100 * (-green.shot(speed).z / (speed ** 2 / (2 * dragAt(stimp))) - 1),
    ),
  );
}

/** In per cent of the speed at which a skid turns into a roll, with the drag until then added back. */
export function skidError(stimp, on) {
  const green = new Green(GROUNDS[on].lane(8), { stimp });
  const rolls = ({ velocity, spin }) => Math.abs(velocity.z - spin.x * BALL_RADIUS) < 1e-6;
  // Any more backspin lets the drag of a slow green stop the ball before it rolls.
  const errors = [-0.5, 0, 0.5, 2].flatMap((spin) =>
    [1, 3, 5].map((speed) => {
      const { track, ticks } = green.shot(speed, 0, { spin, until: rolls });
      return (speedOf(track.at(-1)) + (dragAt(stimp) * ticks) / 120) / ((speed * (5 + 2 * spin)) / 7) - 1;
    }),
  );
  return 100 * worst(errors);
}

/** In per cent of the distance to a chip's first landing. */
export function chipError(stimp, on) {
  const green = new Green(GROUNDS[on].lane(8), { stimp });
  const errors = [10, 15, 30, 45, 60].flatMap((loft) =>
    [1, 2, 4, 7].map((speed) => {
      const isLanding = ({ type }) => type === 'land';
      const { events } = green.shot(speed, 0, { loft, until: (_, events) => events.some(isLanding) });
      return -events.find(isLanding).position.z / ((speed ** 2 * Math.sin(2 * loft * DEGREE)) / G) - 1;
    }),
  );
  return 100 * worst(errors);
}

/** In per cent of the acceleration. */
export function slopeError(stimp, on) {
  return worst(
    [20, 30].map((degrees) => {
      const { track } = GROUNDS[on].incline(Math.tan(degrees * DEGREE), stimp).shot(0.3, 180, {
        from: [0.1, 0.2],
        until: (ball) => ball.age >= 140,
      });
      const expected = (5 / 7) * G * Math.sin(degrees * DEGREE) - dragAt(stimp);
      return 100 * ((speedOf(track[139]) - speedOf(track[19])) / expected - 1);
    }),
  );
}

/** In degrees: the steepest slope on which a ball putted uphill stays where it stops. */
export function holdError(stimp, on) {
  const expected = Math.asin(dragAt(stimp) / ((5 / 7) * G)) / DEGREE;
  const rollsBack = (degrees) =>
    GROUNDS[on]
      .incline(Math.tan(degrees * DEGREE), stimp)
      .shot(0.4, 0, { from: [0.1, 0.2], until: (ball) => ball.age > 180 }).outcome !== 'rest';
  return Math.abs(threshold(expected - 2, expected + 2, rollsBack, 6) - expected);
}

/** In m/s at the rim, for a putt `offset` cup radii off centre. */
export function captureError(stimp, on, offset) {
  const green = new Green(GROUNDS[on].cup, { stimp });
  const x = offset * CUP_RADIUS;
  const run = 0.2 - Math.sqrt(CUP_RADIUS ** 2 - x ** 2);
  const misses = (atRim) => {
    const speed = Math.sqrt(atRim ** 2 + 2 * dragAt(stimp) * run);
    const gone = ({ position }) => Math.hypot(position.x, position.z + 1) > 0.25;
    return green.shot(speed, 0, { from: [x, -0.8], until: gone }).outcome !== 'holed';
  };
  const expected = 1.63 * (1 - offset ** 2);
  return threshold(Math.max(0.05, expected - 0.5), expected + 0.5, misses, 6) - expected;
}

/** The bounce's share of the speed square to the rail, and the angle at which the ball goes on rolling. */
export function railErrors(stimp, on) {
  const green = new Green(GROUNDS[on].yard, { stimp });
  const results = [1.2, 3, 7, 15].flatMap((speed) =>
    [0, 15, 30, 45, 60, 75].map((heading) => {
      const { track } = green.shot(speed, heading, { from: [0.1, -1.38], until: (ball) => ball.age > 45 });
      const hit = track.findIndex(({ velocity }) => velocity.z > 0);
      const [before, after] = [track[hit - 1] ?? track[0], track[hit + 1]];
      const incoming = hit > 0 ? speedOf(before) : speed;
      const bounce = after.velocity.z / ((incoming - dragAt(stimp) / 120) * Math.cos(heading * DEGREE));
      const expected = 180 - Math.atan(Math.tan(heading * DEGREE) / 0.75) / DEGREE;
      const later = track[hit + 12];
      const turn = ((headingOf(later) - expected + 540) % 360) - 180;
      // The drag of the tick after the hit is not the rail's doing.
      return { bounce: bounce * (1 + dragAt(stimp) / 120 / speedOf(after)) - 0.75, turn };
    }),
  );
  return { bounce: worst(results.map((r) => r.bounce)), degrees: worst(results.map((r) => r.turn)) };
}

/** In millimetres and degrees, across the seams of plain floor and of the flat parts of other tiles. */
export function seamErrors(stimp, on) {
  const green = new Green(GROUNDS[on].seams, { stimp });
  const results = [0.5, 2, 8].flatMap((speed) =>
    [0, 7, 45, 90].map((heading) => {
      const far = ({ position }) => Math.hypot(position.x, position.z) > 4;
      const { peak, x, z } = green.shot(speed, heading, { from: [0.47, -0.48], until: far });
      return { hop: 1000 * (peak - BALL_RADIUS), turn: Math.atan2(x - 0.47, -0.48 - z) / DEGREE - heading };
    }),
  );
  return { millimetres: worst(results.map((r) => r.hop)), degrees: worst(results.map((r) => r.turn)) };
}

/** In degrees: the widest angle at which a ball that grazes a rail ever leaves it, beyond its own. */
export function slideError(stimp, on) {
  const green = new Green(GROUNDS[on].climb, { stimp });
  return worst(
    [1, 4, 8].flatMap((speed) =>
      [0, 0.2].map((heading) => {
        const from = [0.45 - BALL_RADIUS, 0];
        const { track } = green.shot(speed, heading, { from, until: (ball) => ball.velocity.z > -0.2 });
        return worst(track.slice(0, -1).map(headingOf)) - heading;
      }),
    ),
  );
}

/** The least speed at a loop's foot that keeps the ball on the track, as a multiple of the formula's. */
export function loopRatio(stimp, on, radius) {
  const green = new Green(GROUNDS[on].loop(radius), { stimp });
  const inner = radius - BALL_RADIUS;
  // Resistance over the half turn to the top is part of what the ball needs.
  const expected = Math.sqrt((27 / 7) * G * inner + 2 * dragAt(stimp) * Math.PI * inner);
  // Square to the loop's axis, which is skewed by a shift of 0.31 m in one turn.
  const skew = Math.asin(0.31 / (2 * Math.PI * radius));
  const ahead = ({ x, z }) => -x * Math.sin(skew) - (z + 2) * Math.cos(skew);
  const clears = (atFoot) => {
    const speed = Math.sqrt(atFoot ** 2 + 2 * dragAt(stimp) * 0.3);
    const { track } = green.shot(speed, 0, { from: [0, -1.7], until: (ball) => ball.age > 100 });
    const high = track.filter(({ y }) => y > radius);
    const stays = high.every((at) => Math.hypot(at.y - radius, ahead(at)) > inner - 0.0015);
    return stays && high.some((at) => ahead(at) < -inner / 2);
  };
  return threshold(0.8 * expected, 1.4 * expected, clears, 7) / expected;
}

/** How many strokes leave a closed pen, or go through its rails. */
export function escapes(stimp, on, step) {
  const green = new Green(GROUNDS[on].pen, { stimp });
  let count = 0;
  for (let heading = 0; heading < 360; heading += step) {
    const { track, peak } = green.shot(15, heading);
    const beyond = ({ x, z }) => Math.max(Math.abs(x), Math.abs(z)) > 1.45 - BALL_RADIUS / 2;
    if (track.some(beyond) || peak > BALL_RADIUS + 0.0005) count++;
  }
  return count;
}
