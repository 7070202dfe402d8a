import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { ROUTE_LENGTHS } from '#content/route-lengths.ts';
import { hasShapes } from '#sim/golf/course/course.ts';
import { GOLF } from '#sim/golf/rules/game.ts';
import { isAcedByAccident } from '#sim/golf/solver/accident.ts';
import { shotTolerance } from '#sim/golf/solver/tolerance.ts';
import { loadRapier } from '#sim/physics/rapier.ts';
import { readReplay } from '#sim/replay/format.ts';
import { verifyAgainst } from '#sim/replay/verify.ts';
import {
  layoutOf,
  loadDesigns,
  PROVEN_COURSES,
  proofPath,
  readSummary,
  TILE_COURSES,
} from '../../scripts/proof-files.ts';
import { holeFaults, quotasOf } from '../../scripts/proof-rules.ts';

const rapier = await loadRapier();
const written = await Promise.all(PROVEN_COURSES.map(async (id) => ({ id, ...(await loadDesigns(id)) })));

describe.each(written)('$id', ({ id, course: { holes }, designs }) => {
  const summary = readSummary(id);

  test.each(holes.map(({ name }, index) => [index + 1, name]))('hole %i, %s, is proven', (number) => {
    const [hole, note, path] = [holes[number - 1], summary[number - 1], proofPath(id, number - 1)];
    const mend = `run: npx tsx scripts/proofs.ts ${id} ${number}`;
    expect(existsSync(path), mend).toBe(true);
    const proof = readReplay(readFileSync(path));
    expect(proof.setup.holes, mend).toEqual([JSON.parse(JSON.stringify(hole))]);
    expect(note.layout, mend).toBe(layoutOf(hole, designs[number - 1].routes));
    // With no stroke limit, a round finishes only in the cup.
    expect([proof.setup.limit, proof.tuning, proof.result.finished]).toEqual([0, {}, true]);
    expect([proof.result.score, 'trial' in note]).toEqual([note.strokes, hasShapes(hole)]);
    expect(holeFaults(hole, note)).toEqual([]);
    // Shapes are dearer to build, so the solver's bench plays the rest.
    if (!hasShapes(hole) || number % 6 === 0)
      expect(verifyAgainst([GOLF], rapier, proof), mend).toEqual({ ok: true, score: note.strokes });
  });

  test.each(quotasOf(id).map(({ least, name, measure }) => [least, name, measure]))(
    'it has %i %s or more',
    (least, _, measure) => {
      const proven = holes.map((hole, index) => ({
        hole,
        note: summary[index],
        length: ROUTE_LENGTHS[id][index],
      }));
      expect(measure(proven)).toBeGreaterThanOrEqual(least);
    },
  );

  // A free-form hole's note has this. The solver's bench checks every hole.
  if (TILE_COURSES.includes(id)) {
    test('the default aim does not ace its three most forgiving holes at most powers', () => {
      const tolerance = (hole) => {
        const { ace } = summary[holes.indexOf(hole)];
        return ace ? shotTolerance(ace) : 0;
      };
      const easiest = holes.toSorted((a, b) => tolerance(b) - tolerance(a)).slice(0, 3);
      expect(easiest.filter((hole) => isAcedByAccident(rapier, hole)).map(({ name }) => name)).toEqual([]);
    });
  }
});

test('each rule for a hole can be broken', () => {
  const route = { shots: [{}], steady: 3, weak: 5 };
  const trial = { weakScore: 8, acedByAccident: true, routes: { safe: route, bold: route } };
  expect(holeFaults({ par: 2, limit: 7 }, { strokes: 3, suggestedPar: 4, trial })).toHaveLength(6);
});
