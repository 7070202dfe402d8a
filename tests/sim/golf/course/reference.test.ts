import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { REFERENCE_FILE, tileReference } from '../../../../scripts/tile-reference.ts';

test('docs/scripting/tiles.md is what the tile table gives (if not: npm run generate)', () => {
  expect(readFileSync(REFERENCE_FILE, 'utf8')).toBe(tileReference());
});
