// The names and descriptions of the kinds that are only pieces.
import type { TileTextTable } from './tile-text.ts';

export const PIECE_TEXT = {
  'tee-area': {
    name: /*i18n*/ { id: 'tile.tee-area', message: 'Tee area' },
    description: /*i18n*/ { id: 'A rectangle about the tee, anywhere in which a player may place the ball.' },
    options: { width: /*i18n*/ { id: 'Width' } },
  },
  basket: {
    name: /*i18n*/ { id: 'tile.basket', message: 'Basket' },
    description: /*i18n*/ { id: 'A cup above the floor. A ball that lands in it is holed.' },
    options: { height: /*i18n*/ { id: 'Height of the rim' } },
  },
  warp: {
    name: /*i18n*/ { id: 'tile.warp', message: 'Warp' },
    description: /*i18n*/ {
      id: 'A portal that keeps the ball’s direction: it leaves the other of the pair the way that it was going.',
    },
  },
  catapult: {
    name: /*i18n*/ { id: 'tile.catapult', message: 'Catapult' },
    description: /*i18n*/ {
      id: 'Takes a ball that rolls or falls into it, and throws it the way that it faces. Given a channel, it holds the ball until that is on, or for eight seconds.',
    },
    options: {
      range: /*i18n*/ { id: 'To where it lands' },
      rise: /*i18n*/ { id: 'How much higher it lands' },
      channel: /*i18n*/ { id: 'Throws once this channel is on; 0 for at once' },
    },
  },
  portcullis: {
    name: /*i18n*/ { id: 'tile.portcullis', message: 'Portcullis' },
    description: /*i18n*/ {
      id: 'A gate that rises and falls by itself or, given a channel, is up while that is on. It never comes down on a ball.',
    },
    options: {
      width: /*i18n*/ { id: 'Between the posts' },
      channel: /*i18n*/ { id: 'Is up while this channel is on; 0 to rise and fall' },
    },
  },
  tripwire: {
    name: /*i18n*/ { id: 'tile.tripwire', message: 'Tripwire' },
    description: /*i18n*/ {
      id: 'A switch that a mover sets off, and not the ball, so that one mechanism can start the next.',
    },
    options: { channel: /*i18n*/ { id: 'The channel that it turns on' } },
  },
  'path-mover': {
    name: /*i18n*/ { id: 'tile.path-mover', message: 'Path mover' },
    description: /*i18n*/ { id: 'A block that follows its `path` over the floor.' },
    options: { width: /*i18n*/ { id: 'Width of the block' } },
  },
  'rolling-stone': {
    name: /*i18n*/ { id: 'tile.rolling-stone', message: 'Rolling stone' },
    description: /*i18n*/ { id: 'A boulder that rolls along its `path`.' },
  },
  dominoes: {
    name: /*i18n*/ { id: 'tile.dominoes', message: 'Dominoes' },
    description: /*i18n*/ { id: 'A row along its `path`, which topples when its channel comes on.' },
    options: {
      speed: /*i18n*/ { id: 'How fast the fall travels' },
      channel: /*i18n*/ { id: 'Topples when this channel comes on' },
    },
  },
  current: {
    name: /*i18n*/ { id: 'tile.current', message: 'Current' },
    description: /*i18n*/ {
      id: 'Shallow running water, which carries a ball along its `path` with no penalty.',
    },
    options: { width: /*i18n*/ { id: 'Width of the stream' }, speed: /*i18n*/ { id: 'Speed of the water' } },
  },
  tube: {
    name: /*i18n*/ { id: 'tile.tube', message: 'Tube' },
    description: /*i18n*/ {
      id: 'Takes a ball in at its mouth, and lets it out at the end of its `path`, slower if it climbed and faster if it fell.',
    },
    options: { speed: /*i18n*/ { id: 'The least speed inside' } },
  },
} satisfies Partial<TileTextTable>;
