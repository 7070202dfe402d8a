// The measures of accuracy.ts that only shapes have: walls at an angle, curved rails and hills.
import { BALL_RADIUS } from '#sim/golf/dimensions.ts';
import { DEGREE, dragAt, headingOf, speedOf, worst } from './accuracy.ts';
import { Green, rectangle } from './green.ts';

export const ahead = ([x, z], heading, metres) => [
  x + metres * Math.sin(heading * DEGREE),
  z - metres * Math.cos(heading * DEGREE),
];
const turnFrom = (expected, heading) => ((((heading - expected) % 360) + 540) % 360) - 180;
/** About the origin. */
const circle = (radius) => Array.from({ length: 16 }, (_, i) => ahead([0, 0], 22.5 * i, radius));
const disc = (radius, fields = {}) => ({ outline: circle(radius), smooth: true, ...fields });

/** Each gives a hole, and for a heading into the wall, the place of a ball that touches it that way. */
const BANKS = [
  ...[17, 118, 251].map((into) => ({
    hole: {
      greens: [rectangle(-2, -2, 2, 2)],
      walls: [{ points: [-1, 1].map((way) => ahead([0, 0], into + 90, way)) }],
    },
    intos: [into, into + 180],
    back: 0.025 + BALL_RADIUS,
  })),
  ...[0.35, 0.7, 3].map((radius) => ({ hole: { greens: [disc(radius)] }, back: BALL_RADIUS - radius })),
  ...[0.15, 0.7].map((radius) => ({
    hole: { greens: [disc(2, { islands: [disc(radius)] })] },
    back: radius + BALL_RADIUS,
  })),
  ...[0.525 + BALL_RADIUS, BALL_RADIUS - 0.475].map((back) => ({
    hole: { greens: [disc(2)], walls: [{ points: [...circle(0.5), circle(0.5)[0]], smooth: true }] },
    back,
  })),
];

/** The bounce's share of the speed along the true normal, and the angle at which the ball leaves. */
export function bankErrors(stimp) {
  const results = BANKS.flatMap(({ hole, intos = [3, 101.7, 229], back }) => {
    const green = new Green(hole, { stimp });
    const strokes = intos.flatMap((into) => [0, 30, -50, 70].map((angle) => [into, angle]));
    return strokes.flatMap(([into, angle]) =>
      [1.5, 7].map((speed) => {
        const from = ahead(ahead([0, 0], into, -back), into + angle, -0.1);
        const { track, ticks } = green.shot(speed, into + angle, {
          from,
          until: (_, events) => events.at(-1).type === 'hit',
        });
        const impact = Math.sqrt(speed ** 2 - 2 * dragAt(stimp) * 0.1);
        const rebound = speedOf(track.at(-1)) + (dragAt(stimp) * ticks) / 120 - (speed - impact);
        const leaves = turnFrom(into + 180, headingOf(track.at(-1)));
        return {
          bounce: (rebound * Math.cos(leaves * DEGREE)) / (impact * Math.cos(angle * DEGREE)) - 0.75,
          turn: leaves + Math.atan(Math.tan(angle * DEGREE) / 0.75) / DEGREE,
        };
      }),
    );
  });
  return { bounce: worst(results.map((r) => r.bounce)), degrees: worst(results.map((r) => r.turn)) };
}

/** Over half a circle: the speed lost beyond drag, the farthest from the rail, and how often it was heard to hit. */
export function followErrors(stimp) {
  const results = [0.2, 0.7, 2].flatMap((radius) => {
    const green = new Green({ greens: [disc(radius)] }, { stimp });
    const inner = radius - BALL_RADIUS;
    const lost = 2 * dragAt(stimp) * Math.PI * inner;
    return [1, 3, 7].flatMap((left) =>
      [0, 0.5].map((angle) => {
        const speed = Math.sqrt(left ** 2 + lost);
        const until = ({ position }) => position.x < 0 && position.z > 0;
        const { track, ticks, log } = green.shot(speed, 90 - angle, { from: [0, -inner], until });
        return {
          share: speedOf(track.at(-1)) / (speed - (dragAt(stimp) * ticks) / 120) - 1,
          gap: worst(track.map(({ x, z }) => Math.hypot(x, z) - inner)),
          hits: log.filter((type) => type === 'hit').length,
        };
      }),
    );
  });
  const most = (key) => worst(results.map((result) => result[key]));
  return { percent: 100 * most('share'), millimetres: 1000 * most('gap'), hits: most('hits') };
}

/**
 * Across a round hill and a round hollow. The hop is from the hill's formula. A putt at the middle must not turn,
 * and one beside it must turn alike from every side, though the triangles under it differ.
 */
export function hillErrors(stimp) {
  const radius = 1.2;
  const results = [0.08, -0.08].flatMap((height) => {
    const green = new Green({ greens: [disc(2.5, { hills: [{ at: [0, 0], radius, height }] })] }, { stimp });
    const gapOf = ({ x, y, z }) => {
      const left = Math.max(0, 1 - (x * x + z * z) / radius ** 2);
      const slope = (6 * height * left ** 2 * Math.hypot(x, z)) / radius ** 2;
      return (y - height * left ** 3) / Math.hypot(1, slope) - BALL_RADIUS;
    };
    return [0, 0.4].flatMap((aside) =>
      [1.5, 3].flatMap((left) => {
        const speed = Math.sqrt(left ** 2 + 2 * dragAt(stimp) * 2.6);
        const shots = [0, 31, 137, 283].map((heading) => {
          const from = ahead(ahead([0, 0], heading + 90, aside), heading, -1.3);
          const until = ({ position: { x, z } }) => Math.hypot(x, z) > 1.4;
          const { track } = green.shot(speed, heading, { from, until });
          return { hop: worst(track.map(gapOf)), turn: turnFrom(heading, headingOf(track.at(-1))) };
        });
        return shots.map(({ hop, turn }) => ({ hop, turn: turn - (aside && shots[0].turn) }));
      }),
    );
  });
  return { millimetres: 1000 * worst(results.map((r) => r.hop)), degrees: worst(results.map((r) => r.turn)) };
}
