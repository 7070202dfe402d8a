import { describe, expect, test } from 'vitest';
import { speedOf } from '#golf/play/controls/curves.ts';
import { GOLF_CONTROLS } from '#golf/play/controls/tunables.ts';
import { createTuning } from '#sim/core/tuning.ts';
import { compileHole } from '#sim/golf/course/compile.ts';
import { lane, turn } from '#sim/golf/course/lay.ts';
import { GOLF } from '#sim/golf/rules/game.ts';
import { HoleSim } from '#sim/golf/rules/hole-sim.ts';
import { startOfHole } from '#sim/golf/rules/state.ts';
import { playStroke } from '#sim/golf/rules/stroke.ts';
import { isAcedByAccident } from '#sim/golf/solver/accident.ts';
import { hintFor } from '#sim/golf/solver/hint.ts';
import { METER_MILLISECONDS, powerAt, speedAt } from '#sim/golf/solver/meter.ts';
import { recordProof } from '#sim/golf/solver/proof.ts';
import { MAX_BLIND_STROKES } from '#sim/golf/solver/search.ts';
import { Cancelled } from '#sim/golf/solver/shot-simulator.ts';
import { solveHole } from '#sim/golf/solver/solve.ts';
import { loadRapier } from '#sim/physics/rapier.ts';
import { verifyAgainst } from '#sim/replay/verify.ts';
import { AWKWARD, FERRY, holeOf, ISLAND, KEY_BEHIND, maze, STRAIGHT, U_TURN } from './awkward.ts';

const rapier = await loadRapier();
const QUICK = { effort: 0, par: false };

function play(hole, shot, state?) {
  const sim = new HoleSim(rapier, compileHole(hole));
  const result = playStroke(sim, state ?? startOfHole(sim.hole), shot);
  sim.dispose();
  return result;
}

test.each(AWKWARD.map((hole) => [hole.name, hole]))('%s is solved, and the game agrees', (_, hole) => {
  const { solved, strokes, shots } = solveHole(rapier, hole, QUICK);
  expect(solved).toBe(true);
  const proof = recordProof(rapier, { holes: [hole] }, [shots]);
  expect(proof.result).toMatchObject({ score: strokes, finished: true });
});

test('a proof of several holes verifies, although one takes more than par + 5', () => {
  const holes = [{ ...maze(7), par: 1 }, FERRY];
  const [long, timed] = holes.map((hole) => solveHole(rapier, hole, QUICK));
  expect(long.strokes).toBeGreaterThan(6);
  const proof = recordProof(rapier, { holes }, [long.shots, timed.shots]);
  expect(verifyAgainst([GOLF], rapier, proof)).toEqual({ ok: true, score: long.strokes + timed.strokes });
});

test('shots that miss make no proof', () => {
  const miss = { speed: 1, heading: 0, wait: 0 };
  expect(() => recordProof(rapier, { holes: [STRAIGHT] }, [[miss]])).toThrow('do not hole out');
});

test('a cup that cannot be reached is given up after a count of strokes, with how far the ball got', () => {
  const { solved, simulated, nearest, shots } = solveHole(rapier, ISLAND);
  expect(solved).toBe(false);
  expect(simulated).toBeLessThan(MAX_BLIND_STROKES + 100);
  expect(nearest.wayKnown).toBe(false);
  expect(nearest.position.z).toBeLessThan(-2.3);
  expect(nearest.metresLeft).toBeCloseTo(2.6, 0);
  expect(shots.at(-1).path.at(-1)).toEqual(nearest.position);
});

describe('a short straight hole', () => {
  const shares = [];
  const solution = solveHole(rapier, STRAIGHT, { onProgress: ({ share }) => shares.push(share) });

  test('is a par 2', () => expect(solution).toMatchObject({ strokes: 1, suggestedPar: 2, rounds: 40 }));

  test('has an ace whose window is as wide as it is said to be', () => {
    const { ace } = solution;
    // The cup is 2.06° wide from 3 m.
    expect(ace.degrees).toBeGreaterThan(1.4);
    const turned = (share) => play(STRAIGHT, { ...ace, heading: ace.heading + share * ace.degrees }).outcome;
    expect([-0.7, -0.35, 0, 0.35, 0.7].map(turned)).toEqual(['rest', 'holed', 'holed', 'holed', 'rest']);
    const powers = Array.from({ length: 31 }, (_, step) => powerAt(ace.speed) + (step - 15) / 100);
    const drops = powers.filter(
      (power) => play(STRAIGHT, { ...ace, speed: speedAt(power) }).outcome === 'holed',
    );
    expect(Math.abs(20 * drops.length - ace.milliseconds)).toBeLessThan(45);
  });

  test('reports progress that only rises, to 1', () => {
    expect(shares).toEqual(shares.toSorted((a, b) => a - b));
    expect([shares.length > 10, shares.at(-1)]).toEqual([true, 1]);
  });

  test('gives the same answer again', () => expect(solveHole(rapier, STRAIGHT)).toEqual(solution));
});

test('a dogleg is a par 3', () => {
  const dogleg = holeOf(
    'Dogleg',
    lane(
      [0, 0, 0],
      'north',
      'tee',
      'floor',
      'floor',
      'floor',
      turn('right'),
      'floor',
      'floor',
      'floor',
      'cup',
    ),
  );
  expect(solveHole(rapier, dogleg, { effort: 0 }).suggestedPar).toBe(3);
});

test('it plays under the tuning that it is given', () => {
  const tuning = { greenSpeed: 0.5 };
  const { shots } = solveHole(rapier, STRAIGHT, { ...QUICK, tuning });
  expect(shots[0].speed).toBeGreaterThan(3);
  expect(verifyAgainst([GOLF], rapier, recordProof(rapier, { holes: [STRAIGHT] }, [shots], tuning)).ok).toBe(
    true,
  );
});

test('it stops when it is cancelled', () => {
  let asked = 0;
  expect(() => solveHole(rapier, U_TURN, { cancelled: () => ++asked > 5 })).toThrow(Cancelled);
  expect(asked).toBe(6);
});

test('hints lead the second player from the tee into the cup', () => {
  const hole = compileHole(KEY_BEHIND);
  let state = startOfHole(hole, 2, 1);
  for (let strokes = 0; strokes < 5 && state.balls[1].status !== 'holed'; strokes++) {
    const hint = hintFor(rapier, hole, state, { player: 1 });
    state = play(KEY_BEHIND, { ...hint, player: 1 }, state).state;
    expect(hint.path.at(-1)).toEqual(state.balls[1].position);
  }
  expect(state.balls[1].status).toBe('holed');
  expect(hintFor(rapier, hole, state, { player: 1 })).toBeUndefined();
});

test('an ace that needs no skill is noticed', () => {
  const gift = holeOf(
    'Gift',
    lane([0, 0, 0], 'north', 'tee', ['pipe', { radius: 0.3 }]),
    lane([3, 0, 0], 'north', 'outlet', 'cup'),
  );
  expect(isAcedByAccident(rapier, gift)).toBe(true);
  expect(isAcedByAccident(rapier, STRAIGHT)).toBe(false);
});

test('the solver’s meter is the game’s', () => {
  const controls = createTuning(GOLF_CONTROLS.table);
  expect(METER_MILLISECONDS).toBe(1000 * controls.meterSeconds);
  for (const power of [0, 0.25, 0.6, 1]) {
    expect(speedAt(power)).toBeCloseTo(speedOf(power, controls), 2);
    expect(powerAt(speedAt(power))).toBeCloseTo(power, 9);
  }
});
