// Test files share their loaded modules, so no other one may import a game's screen: the first test must see it load.
import { afterEach, describe, expect, test, vi } from 'vitest';
import { TunableRegistry } from '#platform/tunables/tunables.ts';
import { readSharedItem } from '#sim/replay/shared-item.ts';
import { runSteps } from '#sim/replay/work.ts';
import { SORTIE_REPLAY_HANDLER } from '#sortie/share/replay-handler.ts';
import { Rig } from '../flyer/rig.ts';
import { rapier, released } from '../sim/replay/plays.ts';

const loaded = vi.hoisted(() => []);
vi.mock('#flyer/hud/shared/lobby.css', () => ({ default: loaded.push('flyer') }));
vi.mock('#sortie/hud/cards.css', () => ({ default: loaded.push('sortie') }));
const sortieStyles = [...loaded];

const { SortieMode } = await import('#sortie/play/mode.ts');
const { SORTIE_RULES } = await import('#sortie/tunables.ts');
const { FLYER_REPLAY_HANDLER } = await import('#flyer/share/replay-handler.ts');
const { GOLF_REPLAY_HANDLER } = await import('#golf/share/replay-handler.ts');
const progress = await import('#sharing/progress.tsx');
const golfScreen = await import('#golf/play/screen.tsx');
const flyerScreen = await import('#flyer/play/screen.tsx');
const sortieScreen = await import('#sortie/play/screen.tsx');

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

test("a sortie opened by a challenge link alone has the flyer's styles, and then its own", () => {
  expect(sortieStyles).toEqual(['flyer', 'sortie']);
});

/** Accepts a released challenge. One whose rules this build lacks cannot be verified. */
function accept(handler, name, unknownRules = false) {
  const { claim } = readSharedItem(released(name));
  return handler.play({ tunables: new TunableRegistry() }, rapier, {
    claim: unknownRules ? { ...claim, rules: 999 } : claim,
    verified: !unknownRules,
    address: '#/challenge',
  });
}

// A screen needs a browser, so each test catches what the handler opens it with, and plays that.
describe('a challenge is played under its own rules, or the latest if this build lacks them', () => {
  test('golf', async () => {
    vi.stubGlobal('history', {});
    vi.spyOn(progress, 'withProgress').mockImplementation(async (_, steps) => runSteps(steps));
    vi.spyOn(golfScreen, 'openGolfScreen').mockImplementation(async (_, options) => options);
    const old = await accept(GOLF_REPLAY_HANDLER, 'round.link');
    const unknown = await accept(GOLF_REPLAY_HANDLER, 'round.link', true);
    expect([old, unknown].map(({ local }) => local.match.replay().rules)).toEqual([1, 3]);
    expect(old.rival.holes.reduce((sum, { strokes }) => sum + strokes, 0)).toBe(3);
    expect(unknown.rival).toBeUndefined();
    for (const { local } of [old, unknown]) local.match.dispose();
  });

  test('the flyer', async () => {
    const opened = vi.spyOn(flyerScreen, 'FlyerScreen').mockImplementation(class {});
    for (const unknownRules of [false, true]) await accept(FLYER_REPLAY_HANDLER, 'flight.link', unknownRules);
    const [old, unknown] = opened.mock.calls.map(
      ([, , plan, challenge]) => new Rig({ ...plan, challenge }).takeOff().attempt,
    );
    expect([old, unknown].map(({ match }) => match.replay().rules)).toEqual([1, 2]);
    while (!old.ghost.ended) old.ghost.step();
    expect(old.ghost.sim.hash()).toBe(readSharedItem(released('flight.link')).claim.result.hash);
    expect(unknown.ghost).toBeUndefined();
  });

  test('Sortie', async () => {
    const opened = vi.spyOn(sortieScreen, 'SortieScreen').mockImplementation(class {});
    for (const unknownRules of [false, true])
      await accept(SORTIE_REPLAY_HANDLER, 'open-chest.link', unknownRules);
    const rules = opened.mock.calls.map(([, , plan]) => {
      const createMode = (services) => new SortieMode(services, rapier, plan);
      return new Rig({ rules: SORTIE_RULES, createMode }).takeOff().attempt.match.replay().rules;
    });
    expect(rules).toEqual([1001, 1003]);
  });
});
