// The site ships Rapier without the parts that no game calls. What is left must give the same hashes.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { FLYER_GAMES } from '#sim/flyer/game.ts';
import { GOLF } from '#sim/golf/rules/game.ts';
import { readReplay } from '#sim/replay/format.ts';
import { verifyAgainst } from '#sim/replay/verify.ts';
import { PROVEN_COURSES, proofPath } from '../../scripts/proof-files.ts';
import { INLINE_WASM, trimRapier } from '../../scripts/vite/rapier-wasm.ts';

const DIST = 'node_modules/@dimforge/rapier3d-compat/dist';
const whole = readFileSync(`${DIST}/rapier_wasm3d_bg.wasm`);
const trimmed = trimRapier(whole);

const folder = mkdtempSync(join(tmpdir(), 'birdie-rapier-'));
afterAll(() => rmSync(folder, { recursive: true }));
const script = join(folder, 'rapier.mjs');
globalThis.trimmedRapier = trimmed;
writeFileSync(
  script,
  readFileSync(`${DIST}/rapier.mjs`, 'utf8')
    .replace(INLINE_WASM, 'trimmedRapier')
    .replace(/\/\/# sourceMappingURL.*/, ''),
);
const { default: rapier } = await import(script);
await rapier.init();

test('it is at least a sixth smaller, and what was removed traps', () => {
  expect(trimmed.length / whole.length).toBeLessThan(5 / 6);
  expect(() => new rapier.World({ x: 0, y: 0, z: 0 }).takeSnapshot()).toThrow(WebAssembly.RuntimeError);
});

test('it verifies the proofs of the holes that end each nine, and a released flight', () => {
  const proofs = PROVEN_COURSES.flatMap((id) => [8, 17].map((index) => proofPath(id, index)));
  for (const path of [...proofs, 'tests/fixtures/version-1/flight.replay.json'])
    expect(verifyAgainst([GOLF, FLYER_GAMES.classic], rapier, readReplay(readFileSync(path))).ok, path).toBe(
      true,
    );
});
