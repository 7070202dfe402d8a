// The names and descriptions of the tiles that move, push or switch.
import { DEFAULT_JUMP_HEIGHT } from '#sim/golf/course/tiles/jump.ts';
import { EARTH_GRAVITY } from '#sim/golf/tuning.ts';
import type { TileTextTable } from './tile-text.ts';

export const MECHANISM_TEXT = {
  windmill: {
    name: /*i18n*/ { id: 'tile.windmill', message: 'Windmill' },
    description: /*i18n*/ {
      id: 'A mill with a passage through it, and four sails that sweep across the way in.',
    },
  },
  spinner: {
    name: /*i18n*/ { id: 'tile.spinner', message: 'Spinner' },
    description: /*i18n*/ { id: 'Arms that sweep the floor about a post.' },
  },
  slider: {
    name: /*i18n*/ { id: 'tile.slider', message: 'Slider' },
    description: /*i18n*/ {
      id: 'A block that slides from side to side, and stops a ball’s width short of each rail.',
    },
    options: { width: /*i18n*/ { id: 'Width of the block' } },
  },
  pendulum: {
    name: /*i18n*/ { id: 'tile.pendulum', message: 'Pendulum' },
    description: /*i18n*/ { id: 'A hammer that swings across the lane from a gantry.' },
  },
  turntable: {
    name: /*i18n*/ { id: 'tile.turntable', message: 'Turntable' },
    description: /*i18n*/ {
      id: 'A turning disc, level with the floor. It bends a putt, and carries a ball that stops on it.',
    },
  },
  ferry: {
    name: /*i18n*/ { id: 'tile.ferry', message: 'Ferry' },
    description: /*i18n*/ {
      id: 'A raft with a deck of sand, which crosses a gap and waits at each side. Putt aboard softly, ride, and putt off.',
    },
  },
  lift: {
    name: /*i18n*/ { id: 'tile.lift', message: 'Lift' },
    description: /*i18n*/ {
      id: 'A platform with a deck of sand, which rises to the floor ahead and waits at top and bottom.',
    },
  },
  drawbridge: {
    name: /*i18n*/ { id: 'tile.drawbridge', message: 'Drawbridge' },
    description: /*i18n*/ {
      id: 'A leaf hinged at the far side of a gap. It rises and falls by itself or, given a channel, is down while that is on.',
    },
  },
  bumper: {
    name: /*i18n*/ { id: 'tile.bumper', message: 'Bumper' },
    description: /*i18n*/ { id: 'A pinball bumper, which kicks the ball away.' },
  },
  booster: {
    name: /*i18n*/ { id: 'tile.booster', message: 'Booster' },
    description: /*i18n*/ {
      id: 'A pad that speeds a ball up the way that it faces, but not twice running in one stroke. A ball going the other way rolls over it freely.',
    },
  },
  conveyor: {
    name: /*i18n*/ { id: 'tile.conveyor', message: 'Conveyor' },
    description: /*i18n*/ { id: 'A belt that drags a ball along the way that it faces.' },
    options: { speed: /*i18n*/ { id: 'Speed of the belt' } },
  },
  fan: {
    name: /*i18n*/ { id: 'tile.fan', message: 'Fan' },
    description: /*i18n*/ {
      id: 'A fan on the back edge of its cell, above the ball, that blows the way that it faces.',
    },
    options: { reach: /*i18n*/ { id: 'Reach' } },
  },
  magnet: {
    name: /*i18n*/ { id: 'tile.magnet', message: 'Magnet' },
    description: /*i18n*/ {
      id: 'A magnet set into the floor. It draws the ball in or, with a negative strength, drives it off.',
    },
    options: { strength: /*i18n*/ { id: 'Greatest pull' }, radius: /*i18n*/ { id: 'Reach' } },
  },
  'jump-pad': {
    name: /*i18n*/ { id: 'tile.jump-pad', message: 'Jump pad' },
    description: {
      .../*i18n*/ {
        id: 'A pad that throws a rolling ball upward. Give any two of its options and the others follow; with fewer, gravity is {gravity, number} m/s² and then the height {height, number} m.',
      },
      values: { gravity: EARTH_GRAVITY, height: DEFAULT_JUMP_HEIGHT },
    },
    options: {
      height: /*i18n*/ { id: 'Height of the peak' },
      speed: /*i18n*/ { id: 'Upward speed at launch' },
    },
  },
  pipe: {
    name: /*i18n*/ { id: 'tile.pipe', message: 'Pipe' },
    description: /*i18n*/ {
      id: 'A wide drain in the floor. A ball that drops in comes out of the `outlet` with the same `pair`.',
    },
  },
  outlet: {
    name: /*i18n*/ { id: 'tile.outlet', message: 'Outlet' },
    description: /*i18n*/ {
      id: 'The far end of a `pipe`: a spout that rolls the ball out the way that it faces.',
    },
    options: { speed: /*i18n*/ { id: 'Speed of the ball' } },
  },
  portal: {
    name: /*i18n*/ { id: 'tile.portal', message: 'Portal' },
    description: /*i18n*/ {
      id: 'A ring on the floor. A ball that rolls in leaves the other portal of its `pair` as fast, the way that one faces.',
    },
  },
  cannon: {
    name: /*i18n*/ { id: 'tile.cannon', message: 'Cannon' },
    description: /*i18n*/ { id: 'Catches a ball that rolls up to it, and fires it the way that it faces.' },
  },
  plate: {
    name: /*i18n*/ { id: 'tile.plate', message: 'Plate' },
    description: /*i18n*/ { id: 'A pressure plate. A ball that rolls over it turns its channel on.' },
    options: { channel: /*i18n*/ { id: 'Shared by switches and what they work' } },
  },
  lever: {
    name: /*i18n*/ { id: 'tile.lever', message: 'Lever' },
    description: /*i18n*/ { id: 'A lever that a passing ball throws: on at one pass, and off at the next.' },
    options: { channel: /*i18n*/ { id: 'Shared by switches and what they work' } },
  },
  gate: {
    name: /*i18n*/ { id: 'tile.gate', message: 'Gate' },
    description: /*i18n*/ {
      id: 'A portcullis that is open while its channel is on. It never closes on a ball.',
    },
    options: { channel: /*i18n*/ { id: 'Shared by switches and what they work' } },
  },
  key: {
    name: /*i18n*/ { id: 'tile.key', message: 'Key' },
    description: /*i18n*/ { id: 'A key, collected by rolling over it.' },
  },
  lock: {
    name: /*i18n*/ { id: 'tile.lock', message: 'Lock' },
    description: /*i18n*/ { id: 'A door that opens for good once the key of its colour is collected.' },
    options: { needs: /*i18n*/ { id: 'How many such keys it needs' } },
  },
  flap: {
    name: /*i18n*/ { id: 'tile.flap', message: 'Flap' },
    description: /*i18n*/ {
      id: 'A one-way flap. It lets a ball through the way that it faces, and is a wall from the other side.',
    },
  },
} satisfies Partial<TileTextTable>;
