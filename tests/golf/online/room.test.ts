import { describe, expect, test } from 'vitest';
import { uncrowded } from '#golf/online/name-tags.ts';
import { earlierCards, roomScores } from '#golf/online/scores.ts';
import { standingsOf } from '#golf/play/standings.ts';
import { distance } from '#sim/core/vec3.ts';
import { TICKS_PER_SECOND } from '#sim/golf/dimensions.ts';
import { totalStrokes } from '#sim/golf/rules/turns.ts';
import { scoresOf } from '../../server/rooms/world.ts';
import { ONE_METRE, straight } from '../play/harness.ts';
import { FRAME, Table } from './table.ts';

const SHORT = [straight(1), straight(1)];
const LONG = [straight(9), straight(1)];
/** Rolls about 4 m, in under 4 s. */
const FIRM = 2.6;

/** The largest share by which a value differs from the one before it. */
function roughness(values) {
  return Math.max(...values.slice(1).map((value, at) => Math.abs(value / values[at] - 1)));
}

/** Everyone holes out or picks up whenever they can, until all see the results. */
function playOut(table, act = ({ game }) => game.flow.pickUp()) {
  return table.until(() => {
    for (const page of table.pages) if (page.aiming && page.game.script.length === 0) act(page);
    return table.pages.every(({ scene }) => scene === 'results');
  }, 120);
}

function expectAgreement(pages) {
  for (const { client, round } of pages)
    expect(totalStrokes(round.local.round.state, round.feed.player)).toBe(client.me.score);
}

describe.each(['together', 'turns'])('%s', (play) => {
  test('a stroke moves the ball in the frame of its press, even with no network at all', async () => {
    const table = new Table();
    const [ann] = await table.start(['Ann', 'Bob'], LONG, { play });
    table.world.cut('Ann');
    ann.putt(FIRM);
    await table.until(() => ann.game.script.length === 0);
    expect([ann.game.phase, ann.game.round.ball.status]).toEqual(['rolling', 'moving']);
    await table.pass(1);
    table.world.offline.clear();
    await table.until(() => scoresOf(table.pages[1].client)[0] === 1 && ann.game.phase === 'aim');
    expect(ann.opened).toBe(1);
  });

  test('a round with a reload in mid-stroke ends as the server has it, and nobody else notices', async () => {
    const table = new Table();
    const [ann, bob] = await table.start(['Ann', 'Bob'], SHORT, { play, format: 'match', knocks: false });
    ann.putt(0.8);
    await table.until(() => scoresOf(bob.client)[0] === 1);
    const again = await table.enter('Ann', ann);
    expect([again.client.seat, again.game.round.state.hole.balls[0].strokes]).toEqual([ann.client.seat, 1]);
    await playOut(table, (page) => (page === bob ? page.putt(ONE_METRE) : page.game.flow.pickUp()));
    expectAgreement(table.pages);
    expect([scoresOf(bob.client), again.opened, bob.opened]).toEqual([[14, 2], 1, 1]);
    expect(standingsOf(roomScores(bob.client.state))[0]).toMatchObject({ player: 1, total: 2 });
  });

  test('a late arrival watches, and joins at the next hole', async () => {
    const table = new Table();
    const [ann] = await table.start(['Ann'], SHORT, { play });
    const cy = await table.enter('Cy');
    await table.pass(1);
    expect([cy.aiming, cy.client.me.playing, cy.scene]).toEqual([
      false,
      false,
      play === 'turns' ? 'play' : 'watch',
    ]);
    await playOut(table, (page) => page.putt(ONE_METRE));
    expect([scoresOf(cy.client), cy.client.me.card]).toMatchObject([
      [2, 8],
      [null, { strokes: 1 }],
    ]);
    // In turns the arrival began a new match, and the hole before it still belongs to the round.
    const inTurns = play === 'turns';
    expect(ann.client.claims().map(({ result }) => result.score)).toEqual(inTurns ? [1, 1] : [2]);
    expect(cy.client.claims()).toHaveLength(1);
    expect(earlierCards(cy.client.state, cy.round.feed)).toEqual(inTurns ? [[1], [7]] : [[]]);
  });

  test('a locked phone holds nobody up, and comes back to its seat and score', async () => {
    const table = new Table();
    const settings = { play, holeSeconds: 10, turnSeconds: 5 };
    const [ann, bob] = await table.start(['Ann', 'Bob'], SHORT, settings);
    bob.frozen = true;
    table.world.cut('Bob');
    ann.putt(ONE_METRE);
    await table.until(() => ann.client.state.round.hole === 1);
    bob.frozen = false;
    table.world.offline.clear();
    await table.until(() => bob.round.hole === 1);
    await playOut(table, (page) => page.putt(ONE_METRE));
    expectAgreement(table.pages);
    expect(scoresOf(bob.client)).toEqual([2, 8]);
  });
});

test('together, strokes that the server never heard of are given up, and the round is opened again', async () => {
  const table = new Table();
  const [ann, bob] = await table.start(['Ann', 'Bob'], SHORT, { play: 'together', holeSeconds: 10 });
  table.world.cut('Bob');
  for (const page of [ann, bob]) page.putt(ONE_METRE);
  await table.until(() => ann.round.hole === 1);
  expect([bob.scene, bob.game.round.ball.strokes]).toEqual(['watch', 1]);
  table.world.offline.clear();
  await table.until(() => bob.aiming);
  expect([bob.opened, bob.round.hole, bob.game.round.state.cards]).toEqual([2, 1, [[7]]]);
});

test('together, a rival’s ball rolls smoothly to where it really lies', async () => {
  const table = new Table();
  const [ann, bob] = await table.start(['Ann', 'Bob'], LONG, { play: 'together' });
  const [ball] = bob.rivals.balls;
  const steps = [];
  let last = { ...ball.position };
  ann.putt(FIRM);
  await table.until(() => {
    if (ball.status === 'moving') steps.push(distance(last, ball.position));
    last = { ...ball.position };
    return ball.status === 'resting';
  });
  // Its last crawl is left out: a path has only whole millimetres.
  const brisk = steps.slice(
    1,
    steps.findLastIndex((step) => step > 0.5 * FRAME),
  );
  expect(brisk.length).toBeGreaterThan(30);
  expect(roughness(brisk)).toBeLessThan(0.15);
  expect(distance(ball.position, ann.game.round.ball.position)).toBeLessThan(0.002);
});

test('together, whoever has holed out watches the rest, and the hole’s clock picks up the last', async () => {
  const table = new Table();
  const [ann, bob, cy] = await table.start(['Ann', 'Bob', 'Cy'], SHORT, {
    play: 'together',
    holeSeconds: 15,
  });
  const watched = () => ann.rivals.players[ann.rivals.watched].name;
  ann.putt(ONE_METRE);
  await table.until(() => ann.scene === 'watch');
  cy.putt(0.8);
  await table.until(() => watched() === 'Cy');
  ann.rivals.watchNext(1);
  await table.pass(2);
  expect([watched(), ann.scene, ann.game.flow.canRerun]).toEqual(['Bob', 'watch', false]);
  await table.until(() => table.pages.every(({ aiming, round }) => aiming && round.hole === 1));
  expect([scoresOf(ann.client), bob.opened, cy.opened]).toEqual([[1, 7, 7], 1, 1]);
});

test('in turns, the others see the aim and the stroke at an even pace, and cannot join in', async () => {
  const table = new Table();
  const [ann, bob] = await table.start(['Ann', 'Bob'], LONG, { play: 'turns' });
  const { match } = bob.round.local;
  ann.game.striker.turn(2);
  bob.putt(1);
  await table.pass(4);
  expect(bob.aim.shown.heading).toBeCloseTo(ann.game.striker.line, 1);
  const speeds = [];
  let last = match.tick + match.clock.alpha;
  // It stops before a long roll's own speeding up. Fast-forward must do nothing here.
  ann.game.hold('KeyF', 9);
  ann.putt(1.5);
  await table.until(() => {
    const now = match.tick + match.clock.alpha;
    speeds.push((now - last) / TICKS_PER_SECOND / FRAME);
    last = now;
    return bob.aiming;
  });
  const even = speeds.slice(0, -1);
  expect(Math.min(...even)).toBeGreaterThan(0.85);
  expect(Math.max(...even)).toBeLessThan(1.15);
  expect(bob.game.round.state.hole.balls).toEqual(ann.game.round.state.hole.balls);
  expect(bob.game.strikes).toMatchObject([{ player: 0 }]);
});

test('in turns, a turn that runs out passes on, even with the meter running', async () => {
  const table = new Table();
  const [ann, bob] = await table.start(['Ann', 'Bob'], SHORT, { play: 'turns', turnSeconds: 5 });
  ann.game.hold('Space', 0.001);
  expect(await table.until(() => bob.aiming)).toBeLessThan(7);
  expect([ann.game.striker.stage, scoresOf(ann.client), ann.opened]).toEqual(['idle', [0, 0], 1]);
  expect(ann.round.timeouts).toBe(1);
});

test('of two names that would cover each other, only the first is shown', () => {
  const tags = [0.5, 0.51, 0.6].map((y, seat) => ({ seat, x: 0.5, y }));
  expect(uncrowded(tags, { x: 1280, y: 720 }).map(({ seat }) => seat)).toEqual([0, 2]);
});
