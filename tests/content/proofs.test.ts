import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { layoutOf, PROVEN_COURSES, proofPath, readSummary } from '../../scripts/proof-files.ts';
import { builtInCourse } from '../../src/content/courses.ts';
import { GOLF } from '../../src/sim/golf/rules/game.ts';
import { isAcedByAccident } from '../../src/sim/golf/solver/accident.ts';
import { loadRapier } from '../../src/sim/physics/rapier.ts';
import { readReplay } from '../../src/sim/replay/format.ts';
import { verifyAgainst } from '../../src/sim/replay/verify.ts';

const rapier = await loadRapier();
const FULL_COURSE = 18;

describe.each(PROVEN_COURSES.filter(builtInCourse))('%s', (id) => {
  const { holes } = builtInCourse(id);
  const summary = readSummary(id);
  const isFull = holes.length >= FULL_COURSE;

  // A course that is still being built may run ahead of its proofs.
  test.runIf(isFull).each(holes.map(({ name }, index) => [index + 1, name]))(
    'hole %i, %s, is proven',
    (number) => {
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
      expect(
        Math.abs(hole.par - note.suggestedPar),
        `suggested par ${note.suggestedPar}`,
      ).toBeLessThanOrEqual(1);
      expect(isAcedByAccident(rapier, hole), 'the default aim aces it at most powers').toBe(false);
    },
  );

  test.runIf(isFull)('at least half of its holes are aced', () => {
    expect(summary.filter((note) => note?.strokes === 1).length).toBeGreaterThanOrEqual(holes.length / 2);
  });
});
