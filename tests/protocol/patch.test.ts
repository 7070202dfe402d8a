import fc from 'fast-check';
import { expect, test } from 'vitest';
import { packPath, unpackPath } from '#protocol/messages.ts';
import { applyPatch, patchBetween } from '#protocol/patch.ts';

const { data } = fc.letrec((tie) => ({
  data: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(null, true, 0, 1, 'text'),
    fc.array(tie('data'), { maxLength: 3 }),
    fc.dictionary(fc.constantFrom('a', 'b', 'c'), tie('data'), { noNullPrototype: true }),
  ),
}));

test('a patch turns one state into the other, through JSON, and leaves the first as it was', () => {
  fc.assert(
    fc.property(data, data, (before, after) => {
      const copy = structuredClone(before);
      const patch = patchBetween(before, after);
      expect(patch ? applyPatch(before, JSON.parse(JSON.stringify(patch))) : before).toEqual(after);
      expect(before).toEqual(copy);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('a patch holds only what changed', () => {
  const players = [{ score: 1 }, { score: 2 }];
  expect(patchBetween({ players }, { players: [{ score: 1 }, { score: 3 }] })).toEqual({
    players: { 1: { score: [3] } },
  });
});

test('a path keeps its millimetres', () => {
  const path = [
    [7, 0.001, 0.021, -3.5],
    [15, 0.25, 0.021, -4.125],
  ];
  expect(unpackPath(packPath(path))).toEqual(path);
});
