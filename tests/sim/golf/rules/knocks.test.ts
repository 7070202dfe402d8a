import { expect, test } from 'vitest';
import { tile } from '#sim/golf/course/lay.ts';
import { caseHole } from '../cases.ts';
import { start } from './match.ts';

const WATER = caseHole('knocked-into-water');
const withTiles = (change) => ({ ...WATER, tiles: change(WATER.tiles) });
const OPEN_END = withTiles((tiles) => tiles.toSpliced(4, 2, tile('floor', [0, 0, -4], { open: ['north'] })));

function knock(hole, rules?) {
  const { state, log, putt } = start({ holes: [hole], players: 2, collisions: true }, { rules });
  const [ball] = state.hole.balls;
  putt(2.65);
  const lay = { ...ball.position };
  putt(3.4);
  expect(log).toContain('out');
  return { ball, lay };
}

test.each([
  ['into water', WATER],
  ['off the course', OPEN_END],
])('a ball that is knocked %s goes back to where it lay, with no penalty', (_, hole) => {
  const { ball, lay } = knock(hole);
  expect(lay.z).toBeLessThan(-4);
  expect([ball.position, ball.strokes, ball.status]).toEqual([lay, 1, 'resting']);
});

test('under the second rules it goes back to the tee', () => {
  expect(knock(WATER, 2).ball.position.z).toBe(0);
});
