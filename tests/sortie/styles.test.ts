import { expect, test, vi } from 'vitest';
import '#sortie/share/replay-handler.ts';

const loaded = vi.hoisted(() => []);
vi.mock('#flyer/hud/shared/lobby.css', () => ({ default: loaded.push('flyer') }));
vi.mock('#sortie/hud/cards.css', () => ({ default: loaded.push('sortie') }));

test("a sortie opened by a challenge link alone has the flyer's styles, and then its own", () => {
  expect(loaded).toEqual(['flyer', 'sortie']);
});
