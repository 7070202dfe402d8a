import { expect, test } from 'vitest';
import { turnBetween } from '#sim/core/trig.ts';
import { compileHole } from '#sim/golf/course/compile.ts';
import { disc, plan } from '#sim/golf/course/outlines.ts';
import { CUP_RADIUS } from '#sim/golf/dimensions.ts';
import { GOLF } from '#sim/golf/rules/game.ts';
import { HoleSim } from '#sim/golf/rules/hole-sim.ts';
import { startOfHole } from '#sim/golf/rules/state.ts';
import { playStroke } from '#sim/golf/rules/stroke.ts';
import { measureBreak } from '#sim/golf/solver/break.ts';
import { hintFor } from '#sim/golf/solver/hint.ts';
import { recordProof } from '#sim/golf/solver/proof.ts';
import { routeLength } from '#sim/golf/solver/route/length.ts';
import { RoutePlanner } from '#sim/golf/solver/route/route.ts';
import { ShotSimulator } from '#sim/golf/solver/shot-simulator.ts';
import { solveHole } from '#sim/golf/solver/solve.ts';
import { provesRoute, tryHole } from '#sim/golf/solver/trial.ts';
import { loadRapier } from '#sim/physics/rapier.ts';
import { verifyAgainst } from '#sim/replay/verify.ts';
import { CHAIN_REACTION } from '../chain-reaction.ts';
import { piece, rectangle } from '../green.ts';

const rapier = await loadRapier();
const QUICK = { effort: 0, par: false };
const [NEAR, FAR] = [rectangle(-1, -2, 1, 0.5), rectangle(-1, -7, 1, -4)];
const FIELD = rectangle(-1, -5, 1, 0.5);

function shaped(cup, { pieces = [], ...shapes }) {
  const ends = [piece('tee', [0, 0]), ...(cup ? [piece('cup', cup)] : [])];
  return { name: 'Shaped', par: 3, tiles: [], ...shapes, pieces: [...ends, ...pieces] };
}

function pathOf(hole, shunned?) {
  const compiled = compileHole(hole);
  return new RoutePlanner(compiled, shunned).path(compiled.tee, startOfHole(compiled));
}

const lane = (width, ...points) => ({ points, width });
const across = (z, from, to) => ({ points: plan([from, z, to, z]) });

const WAYS = {
  'a gap of 8 cm between walls, off the grid': shaped([0.3, -4], {
    greens: [FIELD],
    walls: [across(-2.1, -1, 0.46), across(-2.1, 0.54, 1)],
  }),
  'a lane under another': shaped([0, -6], {
    greens: [NEAR, FAR],
    lanes: [lane(0.5, [0, 0, -1.8], [0, 0, -4.2]), lane(0.5, [-2, 0.3, -3], [2, 0.3, -3])],
  }),
  'a tube': shaped([0.5, -6], {
    greens: [NEAR, FAR],
    pieces: [
      piece('tube', [0, -1.2], {
        path: [
          [0, 0, -1.6],
          [0, 0.2, -2.5],
          [0, 0.2, -3.6],
          [0, 0, -4.6],
        ],
      }),
    ],
  }),
  'a warp': shaped([0.5, -6], {
    greens: [NEAR, FAR],
    pieces: [piece('warp', [0, -1.2]), piece('warp', [0, -4.6])],
  }),
  'a catapult onto a higher green': shaped([0.5, -6], {
    greens: [NEAR, { ...FAR, y: 1 }],
    pieces: [piece('catapult', [0, -1.2], { range: 3.5, rise: 1 })],
  }),
  'a leap into a basket': shaped(undefined, {
    greens: [rectangle(-1, -4, 1, 0.5)],
    lanes: [{ ...lane(0.5, [0, 0, -1], [0, 0.15, -1.7]), open: ['end'] }],
    pieces: [piece('basket', [0, -2.4], { radius: 0.3, height: 0.15 })],
  }),
  'a portcullis at the end of a chain reaction': shaped([0.5, -4.5], {
    greens: [FIELD],
    walls: [across(-3.5, -1, -0.5), across(-3.5, 0.5, 1)],
    pieces: [
      piece('plate', [-0.6, -1]),
      piece('dominoes', [0.8, -0.5], { path: [[0.8, 0, -1.5]] }),
      piece('tripwire', [0.8, -1.7], { channel: 2 }),
      piece('portcullis', [0, -3.5], { channel: 2 }),
    ],
  }),
  'a chain reaction into a basket': CHAIN_REACTION,
};

test.each(Object.entries(WAYS))('the route and the solver go by %s, and the game agrees', (_, hole) => {
  expect(pathOf(hole).known).toBe(true);
  const { solved, strokes, shots } = solveHole(rapier, hole, QUICK);
  expect(solved).toBe(true);
  const proof = recordProof(rapier, { holes: [hole] }, [shots]);
  expect(verifyAgainst([GOLF], rapier, proof)).toEqual({ ok: true, score: strokes });
});

test('no route crosses a slanting wall, or climbs a step', () => {
  const walled = shaped([0, -4], { greens: [FIELD], walls: [{ points: plan([-1, -1.5, 1, -2.9]) }] });
  const stepped = shaped([0, -4], {
    greens: [{ ...NEAR, open: [0] }, rectangle(-1, -5, 1, -2, { y: 0.08, open: [2] })],
  });
  expect([walled, stepped].map((hole) => pathOf(hole).known)).toEqual([false, false]);
});

test('the default aim is at the very cup, or at the switch that starts a chain reaction', () => {
  const aimAt = (x, z) => (Math.atan2(x, -z) * 180) / Math.PI;
  const off = (hole, x, z) => Math.abs(turnBetween(pathOf(hole).heading, aimAt(x, z)));
  expect(off(shaped([0.53, -4.07], { greens: [FIELD] }), 0.53, -4.07)).toBeLessThan(0.01);
  expect(off(WAYS['a portcullis at the end of a chain reaction'], -0.6, -1)).toBeLessThan(0.01);
});

test('a slanting route is as long as it is straight, and a railed green has no hazards', () => {
  const hole = shaped([2, -5], { greens: [disc([1, -2.5], 3.3)] });
  expect(routeLength(hole) / Math.hypot(2, 5)).toBeCloseTo(1, 1);
  expect(new RoutePlanner(compileHole(hole)).hasHazards).toBe(false);
});

test('a green breaks by its slope, and a hint reads it', () => {
  const [level, leaning] = [0, 0.04].map((slope) => {
    const hole = shaped([0, -2], { greens: [rectangle(-2, -4, 2, 0.5, { slope: [slope, 0] })] });
    return new HoleSim(rapier, compileHole(hole));
  });
  expect(measureBreak(new ShotSimulator(level))).toBe(0);
  expect(measureBreak(new ShotSimulator(leaning))).toBeGreaterThan(CUP_RADIUS);
  const tee = startOfHole(leaning.hole);
  // The hint's worker gets a copy of the hole.
  const hint = hintFor(rapier, structuredClone(leaning.hole), tee);
  expect(turnBetween(0, hint.heading)).toBeGreaterThan(2);
  expect(playStroke(leaning, tee, hint).outcome).toBe('holed');
  for (const sim of [level, leaning]) sim.dispose();
});

test('the ball is placed in the tee area, where that gives an ace', () => {
  const hole = shaped([0.45, -2.5], {
    greens: [{ ...rectangle(-0.6, -3, 0.6, 0.5), open: true }],
    walls: [{ points: plan([0.3, -0.6, 0.3, -2.2]) }],
    pieces: [piece('tee-area', [0, 0], { width: 1 })],
  });
  const { strokes, shots } = solveHole(rapier, hole, { par: false, effort: 0.3 });
  expect([strokes, shots[0].from]).toEqual([1, [0.45, 0]]);
  expect(recordProof(rapier, { holes: [hole] }, [shots]).result.score).toBe(1);
});

test('a plank pays a steady player and costs a weak one, and each route keeps to its checkpoint', () => {
  const hole = shaped([0, -5], {
    greens: [rectangle(-3, -1, 0.6, 0.5), rectangle(-3, -5.6, 0.6, -4.3)],
    lanes: [
      { ...lane(0.2, [0, 0, -0.9], [0, 0, -4.4]), open: ['left', 'right'] },
      lane(0.8, [-2.5, 0, -0.9], [-2.5, 0, -4.4]),
    ],
    patches: [{ ...rectangle(-3.1, -4.6, -1.9, -3.4), surface: 'sand' }],
  });
  const claims = { safe: { at: [-2.5, -2.5] }, bold: { at: [0, -2.5] } };
  const { safe, bold } = tryHole(rapier, hole, 6, claims).routes;
  const sum = (scores) => scores.reduce((a, b) => a + b);
  expect(sum(bold.steady)).toBeLessThan(sum(safe.steady));
  expect(sum(bold.weak)).toBeGreaterThan(sum(safe.weak));
  expect([claims.safe, claims.bold].map((by) => provesRoute(rapier, hole, safe.shots, by))).toEqual([
    true,
    false,
  ]);
});
