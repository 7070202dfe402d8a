import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { builtInCourse } from '#content/courses.ts';
import { GOLF } from '#sim/golf/rules/game.ts';
import { isAcedByAccident } from '#sim/golf/solver/accident.ts';
import { shotTolerance } from '#sim/golf/solver/tolerance.ts';
import { loadRapier } from '#sim/physics/rapier.ts';
import { readReplay } from '#sim/replay/format.ts';
import { verifyAgainst } from '#sim/replay/verify.ts';
import { layoutOf, proofPath, readSummary, TILE_COURSES } from '../../scripts/proof-files.ts';

const rapier = await loadRapier();

describe.each(TILE_COURSES)('%s', (id) => {
  const { holes } = builtInCourse(id);
  const summary = readSummary(id);

  test.each(holes.map(({ name }, index) => [index + 1, name]))('hole %i, %s, is proven', (number) => {
    const [hole, note, path] = [holes[number - 1], summary[number - 1], proofPath(id, number - 1)];
    const mend = `run: npx tsx scripts/proofs.ts ${id} ${number}`;
    expect(existsSync(path), mend).toBe(true);
    const proof = readReplay(readFileSync(path));
    expect(proof.setup.holes, mend).toEqual([JSON.parse(JSON.stringify(hole))]);
    expect(note.layout, mend).toBe(layoutOf(hole));
    // With no stroke limit, a round finishes only in the cup.
    expect([proof.setup.limit, proof.tuning, proof.result.finished]).toEqual([0, {}, true]);
    expect(verifyAgainst([GOLF], rapier, proof), mend).toEqual({ ok: true, score: note.strokes });
    expect(note.strokes).toBeLessThanOrEqual(hole.par);
    expect(Math.abs(hole.par - note.suggestedPar), `suggested par ${note.suggestedPar}`).toBeLessThanOrEqual(
      1,
    );
  });

  // The solver's bench and `scripts/proofs.ts` check every hole.
  test('the default aim does not ace its three most forgiving holes at most powers', () => {
    const tolerance = (hole) => {
      const { ace } = summary[holes.indexOf(hole)];
      return ace ? shotTolerance(ace) : 0;
    };
    const easiest = holes.toSorted((a, b) => tolerance(b) - tolerance(a)).slice(0, 3);
    expect(easiest.filter((hole) => isAcedByAccident(rapier, hole)).map(({ name }) => name)).toEqual([]);
  });

  test('at least ten of its holes have an ace with room enough to learn', () => {
    expect(summary.filter(({ ace }) => ace && shotTolerance(ace) >= 1).length).toBeGreaterThanOrEqual(10);
  });
});
