// Switches and keys, and the doors that they open.
import { quat } from '#sim/core/quat.ts';
import { DEGREE } from '#sim/core/trig.ts';
import { vec3 } from '#sim/core/vec3.ts';
import { flatFloor } from '#sim/golf/course/geometry/floors.ts';
import type { MoverPart } from '#sim/golf/course/parts.ts';
import {
  defineTile,
  integerOption,
  numberOption,
  type OptionValues,
  type SignalLink,
  type TileGeometry,
  wordOption,
} from './kind.ts';
import { CONDITION_OPTIONS, channelListener, MAX_CHANNELS, OFFSET_OPTIONS, ticksOf } from './options.ts';
import { boxSolid } from './solids.ts';

export const CHANNEL_OPTIONS = { channel: integerOption(1, 1, MAX_CHANNELS) };
const COLOUR = { colour: wordOption(['gold', 'red', 'green', 'blue']) };
export const STAY_OPTIONS = { seconds: numberOption(0, 0, 120, 's') };
const SWITCH = {
  ...CHANNEL_OPTIONS,
  ...STAY_OPTIONS,
  entry: wordOption(['any', 'forward']),
  ...OFFSET_OPTIONS,
};

export function channelSender({ channel }: { channel: number }): SignalLink {
  return { role: 'sends', signal: `channel ${channel}`, field: 'channel' };
}

/** How long a switch stays on: -1 for good. */
export function ticksOn(seconds: number): number {
  return seconds === 0 ? -1 : Math.max(2, ticksOf(seconds));
}

function switchGeometry(
  type: 'plate' | 'lever',
  radius: number,
  { seconds, entry, x, z }: OptionValues<typeof SWITCH>,
): TileGeometry {
  const effect = { type, ticks: ticksOn(seconds), ...(entry === 'forward' && { entry: vec3(0, 0, -1) }) };
  return { floor: flatFloor(), sensors: [{ effect, position: vec3(x, 0, z), radius }] };
}

/** A frame over the lane, with a barrier that hangs in it. */
function framed(height: number, mover: Omit<MoverPart, 'rotation' | 'timing' | 'startPhase'>): TileGeometry {
  const posts = [-1, 1].map((side) =>
    boxSolid('post', 'wood', vec3(side * 0.476, 0, 0), vec3(0.048, height, 0.1)),
  );
  return {
    floor: flatFloor(),
    solids: [...posts, boxSolid('beam', 'wood', vec3(0, height, 0), vec3(1, 0.05, 0.1))],
    movers: [{ ...mover, rotation: quat(), timing: 'door', startPhase: 0 }],
  };
}

function risingDoor(): TileGeometry {
  return framed(0.44, {
    position: vec3(),
    solids: [boxSolid('door', 'metal', vec3(), vec3(0.92, 0.22, 0.04))],
    travel: { type: 'slide', by: vec3(0, 0.22, 0) },
    ticks: ticksOf(0.25),
  });
}

export const LOGIC_TILES = {
  plate: defineTile({
    group: 'logic',
    options: SWITCH,
    link: channelSender,
    build: (values) => switchGeometry('plate', 0.18, values),
  }),
  lever: defineTile({
    group: 'logic',
    options: SWITCH,
    link: channelSender,
    build: (values) => switchGeometry('lever', 0.12, values),
  }),
  gate: defineTile({
    group: 'logic',
    options: { ...CHANNEL_OPTIONS, ...CONDITION_OPTIONS },
    extent: () => ({ above: 1 }),
    link: channelListener,
    build: risingDoor,
  }),
  key: defineTile({
    group: 'logic',
    options: { ...COLOUR, ...OFFSET_OPTIONS },
    link: ({ colour }) => ({ role: 'sends', signal: `${colour} key`, field: 'colour' }),
    build: ({ x, z }) => ({
      floor: flatFloor(),
      sensors: [{ effect: { type: 'key' }, position: vec3(x, 0, z), radius: 0.14 }],
    }),
  }),
  lock: defineTile({
    group: 'logic',
    options: { ...COLOUR, needs: wordOption(['any', 'all']) },
    extent: () => ({ above: 1 }),
    link: ({ colour }) => ({ role: 'listens', signal: `${colour} key`, field: 'colour' }),
    build: risingDoor,
  }),
  flap: defineTile({
    group: 'logic',
    options: {},
    extent: () => ({ above: 1 }),
    build: () =>
      framed(0.24, {
        position: vec3(0, 0.23, 0),
        solids: [boxSolid('flap', 'metal', vec3(0, -0.225, 0), vec3(0.92, 0.225, 0.02))],
        travel: { type: 'turn', axis: vec3(1, 0, 0), from: 0, to: 65 * DEGREE },
        ticks: ticksOf(0.1),
        oneWay: true,
      }),
  }),
};
