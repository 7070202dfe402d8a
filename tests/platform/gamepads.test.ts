import { expect, test } from 'vitest';
import { readPads } from '#platform/input/gamepads.ts';
import { PadSeats } from '#platform/input/pad-seats.ts';

function read(...pads) {
  const strengths = new Map([['PadStale', 1]]);
  readPads(
    strengths,
    pads.map((pad) => ({ axes: [], buttons: [], ...pad })),
  );
  return Object.fromEntries(strengths);
}

test('a worn stick at rest does nothing', () => {
  expect(read({ axes: [0.12, -0.14, 0.19, 0] })).toEqual({});
});

test('strength rises from the dead zone to the rim, and keeps its direction', () => {
  expect(read({ axes: [-0.6, 0] }).PadStickLeft).toBeCloseTo(0.5);
  const { PadLookRight, PadLookUp } = read({ axes: [0, 0, 1, -1] });
  expect([PadLookRight, PadLookUp]).toEqual([expect.closeTo(Math.SQRT1_2), expect.closeTo(Math.SQRT1_2)]);
});

test('a second pad has controls of its own', () => {
  const buttons = [{ pressed: true, value: 1 }];
  expect(read({ buttons }, { buttons })).toEqual({ PadA: 1, Pad2A: 1 });
});

const DOWN = { pressed: true, value: 1 };
const pad = (fields) => ({ id: 'pad', mapping: 'standard', axes: [0, 0, 0, 0], buttons: [], ...fields });
const odd = (fields) => pad({ id: 'odd', mapping: '', axes: [-1, -1, -1, -1], ...fields });

function seated(players = 1) {
  const seats = new PadSeats();
  return (...pads) => {
    seats.poll(players, pads);
    return read(...seats.seats);
  };
}

test.each([1, 2])('with %i playing, a device at rest on -1 does nothing and takes no seat', (players) => {
  const poll = seated(players);
  expect(poll(odd({ buttons: [DOWN] }), pad())).toEqual({});
  expect(poll(odd({ buttons: [DOWN] }), pad({ buttons: [DOWN] }))).toEqual({ PadA: 1 });
});

test('a pedal that passes the centre is not taken for a stick', () => {
  const poll = seated();
  for (const y of [-1, -0.1, 0, 0.1, 1, 0, -1]) expect(poll(odd({ axes: [0, y] }))).toEqual({});
});

test('an unmapped pad works, once a stick that was pushed at first has rested', () => {
  const poll = seated();
  poll(odd());
  for (let polls = 0; polls < 20; polls++) poll(odd({ axes: [0, 0, -1, -1] }));
  const pushed = odd({ axes: [1, 0, -1, -1], buttons: [DOWN] });
  expect(poll(pushed)).toEqual({ PadStickRight: 1, PadA: 1 });
  expect(poll(pushed, pad({ buttons: [DOWN] }))).toEqual({ PadA: 1, Pad2StickRight: 1, Pad2A: 1 });
});

test('an idle pad keeps its seat only when two play', () => {
  const pads = [pad(), pad({ buttons: [DOWN] })];
  expect([seated(1)(...pads), seated(2)(...pads)]).toEqual([{ PadA: 1 }, { Pad2A: 1 }]);
});
