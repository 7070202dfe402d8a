import { expect, test } from 'vitest';
import { withDistinctNames } from '#online/distinct-names.ts';

test.each([
  ['Ada,Ben', 'Ada,Ben'],
  ['Ada,Ben,Ada,Ada', 'Ada,Ben,Ada (2),Ada (3)'],
  ['Ada,Ada,Ada (2)', 'Ada,Ada (3),Ada (2)'],
])('the players %s show as %s', (chosen, shown) => {
  const { players } = withDistinctNames({ players: chosen.split(',').map((name) => ({ name })) });
  expect(players.map(({ name }) => name).join()).toBe(shown);
});
