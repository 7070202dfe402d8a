import { expect, test } from 'vitest';
import { tileReference } from './reference.ts';

test('docs/tiles.md is what the tile table gives', async () => {
  await expect(tileReference()).toMatchFileSnapshot('../../../../docs/tiles.md');
});
