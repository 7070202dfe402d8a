import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { addExportCommand } from '#cli/export.ts';
import { builtInCourse } from '#content/courses.ts';
import { holeToGlb } from '#golf/export/glb.ts';
import { birdie, runHere, scratchFile } from './run.ts';

test('the built command writes the very bytes that the editor does', async () => {
  const out = scratchFile('hole.glb');
  const { lines } = birdie('export', 'aurora', '--hole', '2', '--out', out, '--json');
  expect(lines()).toEqual([{ hole: 2, out }]);
  const { holes, world } = builtInCourse('aurora');
  expect(readFileSync(out).equals(await holeToGlb(holes[1], world))).toBe(true);
});

test.each([
  ['hole.glb', '19', 'the course has 18 holes'],
  ['hole.obj', '1', 'binary glTF, not .obj'],
  ['missing/hole.glb', '1', 'no such file or folder'],
])('%s of hole %s is refused, and nothing is written', async (name, hole, cause) => {
  const out = scratchFile(name);
  const { error } = await runHere(addExportCommand, 'export', 'meadow', '--hole', hole, '--out', out);
  expect(error).toContain(cause);
  expect(existsSync(out)).toBe(false);
});
