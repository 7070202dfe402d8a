// The name and description of each kind of tile. The tile reference and the JSON Schema are written from these too.
import type { MessageDescriptor } from '@lingui/core';
import type { OptionNameOf, TileName } from '#sim/golf/course/tiles/table.ts';
import { MECHANISM_TEXT } from './mechanism-text.ts';
import { PIECE_TEXT } from './piece-text.ts';

interface TileText<Kind extends TileName> {
  readonly name: MessageDescriptor;
  /** A word in backticks names a field or a tile of the course file. */
  readonly description: MessageDescriptor;
  /** Describes the options that mean something else here than `OPTION_TEXT` says. */
  readonly options?: Partial<Record<OptionNameOf<Kind>, MessageDescriptor>>;
}

export type TileTextTable = { readonly [Kind in TileName]: TileText<Kind> };

export const TILE_TEXT: TileTextTable = {
  tee: {
    name: /*i18n*/ { id: 'tile.tee', message: 'Tee' },
    description: /*i18n*/ { id: 'Flat floor. The ball starts at its centre.' },
  },
  floor: {
    name: /*i18n*/ { id: 'tile.floor', message: 'Lane' },
    description: /*i18n*/ { id: 'Flat floor.' },
  },
  cup: {
    name: /*i18n*/ { id: 'tile.cup', message: 'Cup' },
    description: /*i18n*/ { id: 'Flat floor with a real hole, 108 mm across, at its centre.' },
  },
  ramp: {
    name: /*i18n*/ { id: 'tile.ramp', message: 'Ramp' },
    description: /*i18n*/ { id: 'Rises one level in one cell, with an eased foot and crest.' },
  },
  corner: {
    name: /*i18n*/ { id: 'tile.corner', message: 'Corner' },
    description: /*i18n*/ {
      id: 'A rounded corner. The ball enters the way that it faces, and leaves to the right.',
    },
  },
  diagonal: {
    name: /*i18n*/ { id: 'tile.diagonal', message: 'Diagonal' },
    description: /*i18n*/ {
      id: 'A corner cut at 45°, which banks a ball from the middle of the lane to the right.',
    },
  },
  narrow: {
    name: /*i18n*/ { id: 'tile.narrow', message: 'Narrow' },
    description: /*i18n*/ { id: 'A lane that narrows between its rails.' },
  },
  split: {
    name: /*i18n*/ { id: 'tile.split', message: 'Split' },
    description: /*i18n*/ { id: 'A lane parted in two by a pointed island.' },
    options: { x: /*i18n*/ { id: 'Island right of the centre' } },
  },
  bridge: {
    name: /*i18n*/ { id: 'tile.bridge', message: 'Bridge' },
    description: /*i18n*/ { id: 'A narrow span with no rails.' },
    options: { width: /*i18n*/ { id: 'Width of the span' } },
  },
  tunnel: {
    name: /*i18n*/ { id: 'tile.tunnel', message: 'Tunnel' },
    description: /*i18n*/ { id: 'A roofed passage through a wall.' },
    options: { width: /*i18n*/ { id: 'Width of the passage' } },
  },
  'long-ramp': {
    name: /*i18n*/ { id: 'tile.long-ramp', message: 'Long ramp' },
    description: /*i18n*/ { id: 'A gentle ramp over several cells.' },
  },
  'steep-ramp': {
    name: /*i18n*/ { id: 'tile.steep-ramp', message: 'Steep ramp' },
    description: /*i18n*/ { id: 'Rises two levels in one cell.' },
  },
  steps: {
    name: /*i18n*/ { id: 'tile.steps', message: 'Steps' },
    description: /*i18n*/ {
      id: 'Rises one level in rounded steps, one to a cell, with a flat tread to rest on after each.',
    },
  },
  'side-slope': {
    name: /*i18n*/ { id: 'tile.side-slope', message: 'Side slope' },
    description: /*i18n*/ { id: 'A lane that leans to one side between level ends, so that a putt breaks.' },
  },
  hump: {
    name: /*i18n*/ { id: 'tile.hump', message: 'Hump' },
    description: /*i18n*/ { id: 'A smooth ridge across the lane.' },
  },
  dip: {
    name: /*i18n*/ { id: 'tile.dip', message: 'Dip' },
    description: /*i18n*/ { id: 'A smooth hollow across the lane.' },
  },
  'half-pipe': {
    name: /*i18n*/ { id: 'tile.half-pipe', message: 'Half pipe' },
    description: /*i18n*/ { id: 'A trough whose sides curve up, and steer a ball back to the middle.' },
    options: { height: /*i18n*/ { id: 'Height of the sides' } },
  },
  jump: {
    name: /*i18n*/ { id: 'tile.jump', message: 'Jump' },
    description: /*i18n*/ {
      id: 'A kicker in the first cell, a gap, and a landing in the last. Too soft a stroke falls in.',
    },
  },
  mound: {
    name: /*i18n*/ { id: 'tile.mound', message: 'Mound' },
    description: /*i18n*/ { id: 'A round knoll that turns a ball aside.' },
  },
  bowl: {
    name: /*i18n*/ { id: 'tile.bowl', message: 'Bowl' },
    description: /*i18n*/ { id: 'A round hollow, three cells square and centred on `at`.' },
  },
  volcano: {
    name: /*i18n*/ { id: 'tile.volcano', message: 'Volcano' },
    description: /*i18n*/ {
      id: 'A cone, three cells square and centred on `at`, with a cup in the crater on top.',
    },
  },
  funnel: {
    name: /*i18n*/ { id: 'tile.funnel', message: 'Funnel' },
    description: /*i18n*/ {
      id: 'A vortex, three cells square and centred on `at`, that steepens to a cup or to a drop onto whatever lies below.',
    },
  },
  'banked-turn': {
    name: /*i18n*/ { id: 'tile.banked-turn', message: 'Banked turn' },
    description: /*i18n*/ {
      id: 'A wide quarter turn, raised on the outside. It leaves sideways from the cell one ahead and one across.',
    },
  },
  loop: {
    name: /*i18n*/ { id: 'tile.loop', message: 'Loop' },
    description: /*i18n*/ {
      id: 'A loop the loop, three cells long. The lane narrows into it; at the default radius it needs a stroke of about 3.6 m/s from the cell before.',
    },
  },
  spiral: {
    name: /*i18n*/ { id: 'tile.spiral', message: 'Spiral' },
    description: /*i18n*/ {
      id: 'Climbs one full turn within three cells square, and leaves straight ahead over its own way in.',
    },
  },
  post: {
    name: /*i18n*/ { id: 'tile.post', message: 'Post' },
    description: /*i18n*/ { id: 'A round post.' },
  },
  block: {
    name: /*i18n*/ { id: 'tile.block', message: 'Block' },
    description: /*i18n*/ { id: 'A square block, or a wall part of the way across.' },
    options: { width: /*i18n*/ { id: 'Width' } },
  },
  diamond: {
    name: /*i18n*/ { id: 'tile.diamond', message: 'Diamond' },
    description: /*i18n*/ { id: 'A block turned by 45°, which sends a ball sideways.' },
  },
  wedge: {
    name: /*i18n*/ { id: 'tile.wedge', message: 'Wedge' },
    description: /*i18n*/ { id: 'A triangle that juts from one side of the lane.' },
  },
  slalom: {
    name: /*i18n*/ { id: 'tile.slalom', message: 'Slalom' },
    description: /*i18n*/ { id: 'Walls from left and right in turn, one to a cell.' },
    options: { reach: /*i18n*/ { id: 'Reach from the rail' } },
  },
  arch: {
    name: /*i18n*/ { id: 'tile.arch', message: 'Arch' },
    description: /*i18n*/ { id: 'Two round pillars under a beam. A ball can go between them or around.' },
    options: { width: /*i18n*/ { id: 'Between the pillars' } },
  },
  castle: {
    name: /*i18n*/ { id: 'tile.castle', message: 'Castle' },
    description: /*i18n*/ { id: 'A castle gate: a wall between two towers, with one doorway.' },
    options: { width: /*i18n*/ { id: 'Width of the doorway' } },
  },
  ...MECHANISM_TEXT,
  ...PIECE_TEXT,
};
