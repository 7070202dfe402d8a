import { expect, test, vi } from 'vitest';
import { GolfActions } from '#golf/play/actions.ts';
import { GolfHudModel } from '#golf/play/hud/model.ts';
import { golfersOf, PARTY } from '#golf/play/progress/party.ts';
import { CONTROLS, goOn, ONE_METRE, savedGame, straight } from './harness.ts';

/** A round with its actions, wired as the screen wires them. */
function withActions(plan) {
  const saved = savedGame([straight(1), straight(4)], plan);
  const { game, autosave } = saved;
  const { flow, local } = game;
  const hud = new GolfHudModel(flow, golfersOf(PARTY.initial, local.plan.players), CONTROLS);
  const again = vi.fn();
  const services = { input: { pointers: { release() {} } } };
  const actions = new GolfActions({ services, options: { again }, flow, hud, autosave });
  game.onPress = (action) => {
    actions.perform(action);
    return hud.hasDialog;
  };
  const press = (key) => game.hold(key, 0.01).run(0.1);
  const strokes = () => local.round.state.hole.balls.map((ball) => ball.strokes);
  return { ...saved, hud, actions, again, press, strokes };
}

test('Restart on a finished hole’s card erases nothing until it is agreed to, and the retry key does nothing', () => {
  const { game, hud, actions, press } = withActions({ players: 2 });
  goOn(game.putt(ONE_METRE)).putt(ONE_METRE).run(3);
  press('KeyR');
  expect([game.flow.scene.type, hud.question.value]).toEqual(['card', undefined]);
  actions.restart(false);
  expect([game.round.state.cards, hud.question.value.text]).toEqual([
    [[1], [1]],
    'Everyone’s strokes on this hole will be erased.',
  ]);
  hud.question.value.run();
  expect([game.round.state.cards, game.striker.stage]).toEqual([[[], []], 'aim']);
});

test('the retry key restarts a solo hole at once, and asks only when that first costs the records', () => {
  const { game, hud, press, strokes } = withActions();
  game.strike(0.4);
  press('KeyR');
  expect([strokes(), hud.question.value, game.local.setsRecords]).toEqual([[0], undefined, true]);
  goOn(game.putt(ONE_METRE));
  press('KeyR');
  expect([hud.question.value, game.local.setsRecords]).toEqual([undefined, true]);
  game.putt(0.4);
  press('KeyR');
  expect([strokes(), hud.question.value.text]).toEqual([[1], expect.stringContaining('no more records')]);
  hud.question.value.run();
  hud.question.value = undefined;
  game.putt(0.4);
  press('KeyR');
  expect([strokes(), hud.question.value, game.round.state.cards]).toEqual([[0], undefined, [[1]]]);
});

test('a dash that is retried leaves no unfinished round behind', () => {
  const { game, autosave, press, again, rounds } = withActions({ mode: 'dash' });
  game.putt(0.4);
  expect(rounds()).toHaveLength(1);
  press('KeyR');
  autosave.save();
  expect([again.mock.calls.length, rounds()]).toEqual([1, []]);
});

test('presses that follow the scorecard’s key within one slow frame do nothing', () => {
  const { game, hud } = withActions();
  const { heading } = game.striker;
  game
    .hold('KeyC', 0.01)
    .hold('ArrowLeft', 0.1, 0.02)
    .hold('Space', 0.01, 0.05)
    .hold('Space', 0.01, 0.15)
    .frame(0.25);
  expect([hud.hasDialog, game.striker.heading, game.striker.stage, game.strikes]).toEqual([
    true,
    heading,
    'aim',
    [],
  ]);
});

test('a panel takes back the stroke in hand, and the keys that were held', () => {
  const { game } = withActions();
  game.hold('ArrowLeft', 5).hold('Space', 0.01, 0.2).run(0.5);
  const { heading } = game.striker;
  expect(game.phase).toBe('power');
  game.controls.rest();
  expect([game.phase, game.run(1).striker.heading, game.strikes]).toEqual(['aim', heading, []]);
});

test('a dash’s clock keeps to real time while fast-forward is held', () => {
  const { game } = withActions({ mode: 'dash' });
  const { dash } = game.strike(0.9).local;
  const before = dash.secondsLeft;
  game.hold('KeyF', 1).run(0.5);
  expect([game.phase, before - dash.secondsLeft]).toEqual(['rolling', expect.closeTo(0.5, 1)]);
});

test('changed physics show before any time has passed, and are no change if taken back by then', () => {
  const { local, round } = withActions().game;
  expect([local.isTunedBy({ ...round.tuning, gravity: 5 }), local.isTunedBy({ ...round.tuning })]).toEqual([
    true,
    false,
  ]);
});

test('picking up asks, scores the limit, passes the turn, and is still marked after a reload', () => {
  const { game, hud, press, strokes, reload } = withActions({ players: 2 });
  press('KeyP');
  expect([strokes(), hud.question.value.text]).toEqual([[0, 0], 'The hole will count as 7 strokes.']);
  hud.question.value.run();
  hud.question.value = undefined;
  expect([game.flow.scene, game.flow.canPickUp]).toEqual([{ type: 'cheer', player: 0 }, false]);
  expect(reload().keeper.cards).toMatchObject([[{ holed: false }], []]);
  goOn(game).putt(ONE_METRE);
  expect(game.round.state.cards).toEqual([[7], [1]]);
});

test('practice picks up a rolling ball at once, and an undo takes that back', () => {
  const { game, press } = withActions({ mode: 'practice' });
  game.strike(0.6);
  press('KeyP').until(({ flow }) => flow.scene.type === 'card');
  press('KeyU');
  expect([game.striker.stage, game.round.ball.strokes, game.local.keeper.cards]).toEqual(['aim', 0, [[]]]);
});
