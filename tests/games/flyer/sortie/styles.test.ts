import { expect, test, vi } from 'vitest';
import '../../../../src/games/flyer/share/sortie-venue.ts';

const loaded = vi.hoisted(() => []);
vi.mock('../../../../src/games/flyer/hud/lobby.css', () => ({ default: loaded.push('flyer') }));
vi.mock('../../../../src/games/flyer/sortie/hud/cards.css', () => ({ default: loaded.push('sortie') }));

test("a sortie opened by a challenge link alone has the flyer's styles, and then its own", () => {
  expect(loaded).toEqual(['flyer', 'sortie']);
});
