import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { builtInCourse } from '#content/courses.ts';
import { GOLF } from '#sim/golf/rules/game.ts';
import { isAcedByAccident } from '#sim/golf/solver/accident.ts';
import { roominess } from '#sim/golf/solver/window.ts';
import { loadRapier } from '#sim/physics/rapier.ts';
import { readReplay } from '#sim/replay/format.ts';
import { verifyAgainst } from '#sim/replay/verify.ts';
import { layoutOf, PROVEN_COURSES, proofPath, readSummary } from '../../scripts/proof-files.ts';

const rapier = await loadRapier();

describe.each(PROVEN_COURSES)('%s', (id) => {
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
    expect(isAcedByAccident(rapier, hole), 'the default aim aces it at most powers').toBe(false);
  });

  test('at least ten of its holes have an ace with room enough to learn', () => {
    expect(summary.filter(({ ace }) => ace && roominess(ace) >= 1).length).toBeGreaterThanOrEqual(10);
  });
});
