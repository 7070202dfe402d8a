import { expect, test } from 'vitest';
import { GolfHudModel } from '#golf/play/hud/model.ts';
import { golfersOf, PARTY } from '#golf/play/progress/party.ts';
import { CONTROLS, GolfHarness, ONE_METRE, straight } from './harness.ts';

/** A round with its HUD's model, wired as the screen wires it. */
function withHud(holes, options) {
  const game = new GolfHarness(holes, { fps: 20, ...options });
  const hud = new GolfHudModel(game.flow, golfersOf(PARTY.initial, game.local.plan.players), CONTROLS);
  game.onScene = () => hud.sceneChanged();
  game.onFrame = (seconds) => hud.advance(seconds);
  return { game: game.frame(), hud };
}

test('the HUD’s copy of the round changes with a stroke, and not with each tick', () => {
  const { game, hud } = withHud([straight(6)]);
  const before = hud.state.value;
  game.run(1);
  expect(hud.state.value).toBe(before);
  game.putt(1);
  const strokes = [before, hud.state.value].map(({ hole }) => hole.balls[0].strokes);
  expect([strokes, hud.stage.value, hud.canRerun.value]).toEqual([[0, 1], 'aim', true]);
  expect(hud.lastPower.value).toBeGreaterThan(0);
});

test('a score’s banner lasts through the cheer, and then makes way for the next player’s name', () => {
  const { game, hud } = withHud([straight(1)], { players: 2 });
  game.putt(ONE_METRE).run(1.9);
  expect([hud.scene.value.type, hud.player.value]).toEqual(['cheer', 0]);
  expect(hud.banners.current.value).toMatchObject({ text: 'Hole in one!', tone: 'great' });
  game.run(0.2);
  expect([hud.player.value, hud.banners.current.value.tone]).toEqual([1, 'plain']);
  game.run(2);
  expect(hud.banners.current.value).toBeUndefined();
});
