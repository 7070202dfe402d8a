import { expect, test } from 'vitest';
import { TUNABLE_SETS } from '#app/tunable-sets.ts';
import { GOLF_RULES } from '#golf/play/tunables.ts';
import { TunableRegistry } from '#platform/tunables/tunables.ts';
import { packPayload } from '#sim/files/link.ts';
import { findTuningLink } from '#sim/files/link-text.ts';
import { Dials, presetOf, valuesIn } from '#tuning/dials.ts';
import { tuningAddress, unpackTuning } from '#tuning/link.ts';
import { matchesSearch } from '#tuning/search.ts';
import { TuningSession } from '#tuning/session.ts';

function visit(kept) {
  const tunables = new TunableRegistry();
  const dials = new Dials(tunables, TUNABLE_SETS);
  const session = new TuningSession(dials, kept);
  const golf = tunables.of(GOLF_RULES);
  /** Each change comes in a task of its own, as a player's do. */
  const turn = async (key, ...values) => {
    for (const value of values) {
      golf.setValue(key, value);
      await Promise.resolve();
    }
  };
  return { tunables, dials, session, golf, turn };
}

test('a drag is one step of undo, and so is a preset', async () => {
  const { dials, session, golf, turn } = visit();
  await turn('gravity', 9, 8, 7);
  session.endStep();
  await turn('gravity', 6, 5);
  await turn('bounce', 0.5);
  dials.load({ golf: { mass: 80 }, environment: { exposure: 1.5 } });
  const seen = [];
  while (session.canUndo) {
    session.undo();
    seen.push(dials.values);
  }
  expect(seen).toEqual([
    { golf: { gravity: 5, bounce: 0.5 } },
    { golf: { gravity: 5 } },
    { golf: { gravity: 7 } },
    {},
  ]);
  session.redo();
  await Promise.resolve();
  expect([golf.changes, session.canRedo]).toEqual([{ gravity: 7 }, true]);
  await turn('mass', 50);
  expect(session.canRedo).toBe(false);
});

test('A and B each keep their own dials and their own undo', async () => {
  const { session, golf, turn } = visit();
  await turn('gravity', 3);
  session.swap();
  expect([session.side, golf.changes, session.canUndo]).toEqual(['B', {}, false]);
  await turn('bounce', 0.2);
  session.swap();
  expect([golf.changes, session.valuesOf('B')]).toEqual([{ gravity: 3 }, { golf: { bounce: 0.2 } }]);
  session.copyToOther();
  session.swap();
  expect(golf.changes).toEqual({ gravity: 3 });
  session.undo();
  expect(golf.changes).toEqual({ bounce: 0.2 });
});

test('the way back from shared tunings leads to one’s own dials, after more links, a swap and a reload', async () => {
  const first = visit();
  await first.turn('gravity', 3);
  first.session.tryShared({ golf: { bounce: 1 } });
  first.session.swap();
  await first.turn('mass', 20);
  first.session.tryShared({ golf: { friction: 0 } });
  const { session, golf } = visit(JSON.parse(JSON.stringify(first.session.kept)));
  expect([golf.changes, session.onTrial]).toEqual([{ friction: 0 }, true]);
  session.backToOwn();
  expect([golf.changes, session.valuesOf('B'), session.onTrial]).toEqual([
    { gravity: 3 },
    { golf: { mass: 20 } },
    false,
  ]);
});

test.each([undefined, 7, { side: 'C' }, { side: 'A', A: { golf: { gravity: 'x' } }, B: {} }])(
  'a tab that kept %j starts from the defaults, and keeps nothing',
  (kept) => expect(visit(kept).session.kept).toBeUndefined(),
);

function payloadOf(shared) {
  return findTuningLink(`Look: https://example.org/${tuningAddress(shared).replaceAll('/', '%2F')}.`).payload;
}

test('a link carries every dial, and stays short enough for a chat app with a usual tuning', () => {
  const [sender, receiver] = [visit(), visit()];
  for (const set of TUNABLE_SETS) {
    for (const [key, { value, min, max }] of Object.entries(set.table))
      sender.tunables.of(set).setValue(key, value === max ? min : max);
  }
  const { preset } = unpackTuning(
    payloadOf({ preset: presetOf('Все', sender.dials.values) }),
    receiver.dials,
  );
  receiver.session.tryShared(valuesIn(preset));
  expect([preset.name, receiver.dials.values]).toEqual(['Все', sender.dials.values]);
  expect(tuningAddress({ preset: presetOf('', { golf: { gravity: 1.62 } }) }).length).toBeLessThan(150);
});

test.each([
  ['#/golf/meadow/3?mode=round&round=abc&players=2', '#/golf/meadow/3?mode=practice'],
  ['#/golf/daily/1?date=2027-01-31', '#/golf/daily/1?mode=practice&date=2027-01-31'],
  ['#/golf/meadow/2?chips=1&round=abc', '#/golf/meadow/2?mode=practice&chips=1'],
  ['#/flyer/my%20seed?mode=calm', '#/flyer/my%20seed?mode=calm'],
  ['#/flyer/7', '#/flyer/7'],
  ['#/room/ABCD', undefined],
  ['#/tuning/x', undefined],
])('a link made at %s opens %s', (place, opened) => {
  expect(unpackTuning(payloadOf({ preset: presetOf('', {}), place }), visit().dials).place).toBe(opened);
});

test('a damaged link says what is wrong with it', () => {
  const { dials } = visit();
  const payload = payloadOf({ preset: presetOf('Moon', { golf: { gravity: 1.62 } }) });
  const opening = (text) => () => unpackTuning(text, dials);
  expect(opening(payload.slice(0, -9))).toThrow('cut off');
  expect(opening(`${payload.slice(0, 20)}${payload[20] === 'a' ? 'b' : 'a'}${payload.slice(21)}`)).toThrow(
    'damaged',
  );
  expect(opening(packPayload({ format: 'birdie-preset', version: 1, golf: { gravity: 900 } }))).toThrow(
    'gravity',
  );
  expect(opening(packPayload([]))).toThrow('birdie-preset');
});

test('a search finds every word in any order, whatever its case and accents', () => {
  const found = ['felt ROUGH', 'rough felt', 'féLT', 'sand rough'].map((query) =>
    matchesSearch(query, 'Materials Felt Roughness'),
  );
  expect(found).toEqual([true, true, true, false]);
});
