import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const EXPORT = /^export (?:abstract |async |declare )?(?:const|function\*?|class|interface|type) (\w+)/gm;

test('no exported name has two meanings', () => {
  const files = ['src', 'shaders'].flatMap((folder) =>
    readdirSync(folder, { recursive: true })
      .filter((name) => /\.tsx?$/.test(name))
      .map((name) => `${folder}/${name}`),
  );
  const declared = new Map();
  for (const file of files) {
    for (const [, name] of readFileSync(file, 'utf8').matchAll(EXPORT))
      declared.set(name, new Set(declared.get(name)).add(file));
  }
  expect(declared.get('Match')).toEqual(new Set(['src/sim/match/match.ts']));
  expect([...declared].filter(([, places]) => places.size > 1)).toEqual([]);
});
