import { quat } from '#sim/core/quat.ts';
import { DEGREE } from '#sim/core/trig.ts';
import { vec3 } from '#sim/core/vec3.ts';
import { flat } from '#sim/golf/course/geometry/floors.ts';
import type { MoverPart } from '#sim/golf/course/parts.ts';
import { integer, kind, type Link, number, type Piece, type Values, word } from './kind.ts';
import { CONDITIONS, listens, MOST_CHANNELS, PLACE, ticksOf } from './options.ts';
import { box } from './solids.ts';

const CHANNEL = { channel: integer('Shared by switches and what they work', 1, 1, MOST_CHANNELS) };
const COLOUR = { colour: word('Shared by a key and its locks', ['gold', 'red', 'green', 'blue']) };
const SWITCH = {
  ...CHANNEL,
  seconds: number('How long it stays on; 0 latches', 0, 0, 120, 's'),
  entry: word('Works only for a ball going the way that it faces', ['any', 'forward']),
  ...PLACE,
};

function sends({ channel }: { channel: number }): Link {
  return { role: 'sends', signal: `channel ${channel}`, field: 'channel' };
}

function switchPiece(
  type: 'plate' | 'lever',
  radius: number,
  { seconds, entry, x, z }: Values<typeof SWITCH>,
): Piece {
  const ticks = seconds === 0 ? -1 : Math.max(2, ticksOf(seconds));
  const effect = { type, ticks, ...(entry === 'forward' && { entry: vec3(0, 0, -1) }) };
  return { floor: flat(), sensors: [{ effect, position: vec3(x, 0, z), radius }] };
}

/** A frame over the lane, with a barrier that hangs in it. */
function framed(height: number, mover: Omit<MoverPart, 'rotation' | 'timing' | 'startPhase'>): Piece {
  const posts = [-1, 1].map((side) =>
    box('post', 'wood', vec3(side * 0.476, 0, 0), vec3(0.048, height, 0.1)),
  );
  return {
    floor: flat(),
    solids: [...posts, box('beam', 'wood', vec3(0, height, 0), vec3(1, 0.05, 0.1))],
    movers: [{ ...mover, rotation: quat(), timing: 'door', startPhase: 0 }],
  };
}

function portcullis(): Piece {
  return framed(0.44, {
    position: vec3(),
    solids: [box('door', 'metal', vec3(), vec3(0.92, 0.22, 0.04))],
    travel: { type: 'slide', by: vec3(0, 0.22, 0) },
    ticks: ticksOf(0.25),
  });
}

export const LOGIC = {
  plate: kind({
    group: 'Logic',
    about: 'A pressure plate. A ball that rolls over it turns its channel on.',
    options: SWITCH,
    link: sends,
    build: (values) => switchPiece('plate', 0.18, values),
  }),
  lever: kind({
    group: 'Logic',
    about: 'A lever that a passing ball throws: on at one pass, and off at the next.',
    options: SWITCH,
    link: sends,
    build: (values) => switchPiece('lever', 0.12, values),
  }),
  gate: kind({
    group: 'Logic',
    about: 'A portcullis that is open while its channel is on. It never closes on a ball.',
    options: { ...CHANNEL, ...CONDITIONS },
    extent: () => ({ above: 1 }),
    link: listens,
    build: portcullis,
  }),
  key: kind({
    group: 'Logic',
    about: 'A key, collected by rolling over it.',
    options: { ...COLOUR, ...PLACE },
    link: ({ colour }) => ({ role: 'sends', signal: `${colour} key`, field: 'colour' }),
    build: ({ x, z }) => ({
      floor: flat(),
      sensors: [{ effect: { type: 'key' }, position: vec3(x, 0, z), radius: 0.14 }],
    }),
  }),
  lock: kind({
    group: 'Logic',
    about: 'A door that opens for good once the key of its colour is collected.',
    options: { ...COLOUR, needs: word('How many such keys it needs', ['any', 'all']) },
    extent: () => ({ above: 1 }),
    link: ({ colour }) => ({ role: 'listens', signal: `${colour} key`, field: 'colour' }),
    build: portcullis,
  }),
  flap: kind({
    group: 'Logic',
    about: 'A one-way flap. It lets a ball through the way that it faces, and is a wall from the other side.',
    options: {},
    extent: () => ({ above: 1 }),
    build: () =>
      framed(0.24, {
        position: vec3(0, 0.23, 0),
        solids: [box('flap', 'metal', vec3(0, -0.225, 0), vec3(0.92, 0.225, 0.02))],
        travel: { type: 'turn', axis: vec3(1, 0, 0), from: 0, to: 65 * DEGREE },
        ticks: ticksOf(0.1),
        oneWay: true,
      }),
  }),
};
