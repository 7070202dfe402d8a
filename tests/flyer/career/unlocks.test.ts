import { expect, test } from 'vitest';
import { CAREER } from '#flyer/career/career.ts';
import { FLIGHT_GOALS } from '#flyer/career/goals.ts';
import { chosenOutfits, PAINTS_IN_ORDER, REWARDS } from '#flyer/career/unlocks.ts';
import { FLYER_PREFERENCES } from '#flyer/play/preferences.ts';
import { openSaves } from '../rig.ts';

const EVERY_MEDAL = FLIGHT_GOALS.map(({ id }) => id);

function outfits(medals, choice, players = 1) {
  const saves = openSaves();
  saves.update(CAREER, (career) => ({ ...career, medals: EVERY_MEDAL.slice(0, medals) }));
  saves.update(FLYER_PREFERENCES, (old) => ({ ...old, ...choice }));
  return chosenOutfits(saves, players);
}

test('the first medal unlocks something, and there are medals enough for everything', () => {
  expect(REWARDS.some(({ medals }) => medals === 1)).toBe(true);
  expect(REWARDS.at(-1).medals).toBeLessThanOrEqual(EVERY_MEDAL.length);
});

test('only what is known and unlocked is flown', () => {
  expect(outfits(2, { plane: 'puffin', paint: 'sunshine' })).toEqual([
    { model: 'sparrow', paint: 'sunshine' },
  ]);
  expect(outfits(3, { plane: 'puffin', paint: 'tartan' })).toEqual([{ model: 'puffin', paint: 'coral' }]);
});

test('two players never share a paint', () => {
  for (const [paint] of PAINTS_IN_ORDER) {
    const [first, second] = outfits(EVERY_MEDAL.length, { paint }, 2);
    expect(first.paint).toBe(paint);
    expect(second.paint).not.toBe(paint);
  }
});
