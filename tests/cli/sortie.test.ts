import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { birdie, scratchFile } from './run.ts';

test('a sortie takes a loadout and a preset, and its replay holds both', () => {
  const out = scratchFile('sortie.json');
  const preset = scratchFile('preset.json', {
    format: 'birdie-preset',
    version: 1,
    sortie: { firepower: 2 },
  });
  const run = birdie(
    'fly',
    '--mode=sortie',
    '--seed=a',
    '--distance=400',
    '--loadout=needle,medic,decoy',
    '--tuning',
    preset,
    '--out',
    out,
    '--json',
  );
  const { setup, tuning, result } = JSON.parse(readFileSync(out, 'utf8'));
  expect(run.lines()).toMatchObject([
    { seed: 'a', outcome: 'finished', score: result.score, hash: result.hash },
  ]);
  expect(run.lines()[0].kills).toBeGreaterThan(0);
  expect([setup.loadout, tuning]).toEqual([
    { gun: 'needle', tool: 'drill', leftDrone: 'medic', rightDrone: 'decoy' },
    { firepower: 2 },
  ]);
});

test('gear that does not exist is bad usage, with a suggestion', () => {
  const run = birdie('fly', '--mode=sortie', '--seed=a', '--distance=400', '--loadout=rokets');
  expect([run.status, run.stdout]).toEqual([2, '']);
  expect(run.stderr).toMatch(/no gear "rokets".*"rockets"/);
});
