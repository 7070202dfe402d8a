// The words for tiles' options, which many kinds share.
import type { MessageDescriptor } from '@lingui/core';
import type { OptionName, OptionWord } from '#sim/golf/course/tiles/table.ts';

interface OptionText {
  readonly label: MessageDescriptor;
  readonly description: MessageDescriptor;
}

export const OPTION_TEXT: Readonly<Record<OptionName, OptionText>> = {
  angle: {
    label: /*i18n*/ { id: 'option.angle', message: 'Angle' },
    description: /*i18n*/ { id: 'Elevation', comment: 'The angle of a barrel.' },
  },
  arms: {
    label: /*i18n*/ { id: 'option.arms', message: 'Arms' },
    description: /*i18n*/ { id: 'option.arms', message: 'Arms' },
  },
  bank: {
    label: /*i18n*/ { id: 'option.bank', message: 'Bank' },
    description: /*i18n*/ { id: 'Height of the outer edge' },
  },
  centre: {
    label: /*i18n*/ { id: 'option.centre', message: 'Centre' },
    description: /*i18n*/ { id: 'What lies at the bottom' },
  },
  channel: {
    label: /*i18n*/ { id: 'option.channel', message: 'Channel' },
    description: /*i18n*/ { id: 'Runs only while this channel is on; 0 for always' },
  },
  colour: {
    label: /*i18n*/ { id: 'option.colour', message: 'Colour' },
    description: /*i18n*/ { id: 'Shared by a key and its locks' },
  },
  crater: {
    label: /*i18n*/ { id: 'option.crater', message: 'Crater' },
    description: /*i18n*/ { id: 'Radius of the crater' },
  },
  depth: {
    label: /*i18n*/ { id: 'option.depth', message: 'Depth' },
    description: /*i18n*/ { id: 'option.depth', message: 'Depth' },
  },
  entry: {
    label: /*i18n*/ { id: 'option.entry', message: 'Entry' },
    description: /*i18n*/ { id: 'Works only for a ball going the way that it faces' },
  },
  falls: {
    label: /*i18n*/ { id: 'option.falls', message: 'Falls' },
    description: /*i18n*/ { id: 'The low side' },
  },
  gap: {
    label: /*i18n*/ { id: 'option.gap', message: 'Gap' },
    description: /*i18n*/ { id: 'Width of the gap' },
  },
  gravity: {
    label: /*i18n*/ { id: 'option.gravity', message: 'Gravity' },
    description: /*i18n*/ { id: 'Gravity until the ball lands' },
  },
  height: {
    label: /*i18n*/ { id: 'option.height', message: 'Height' },
    description: /*i18n*/ { id: 'option.height', message: 'Height' },
  },
  inverted: {
    label: /*i18n*/ { id: 'option.inverted', message: 'Inverted' },
    description: /*i18n*/ { id: 'Works while its switches are off' },
  },
  kick: {
    label: /*i18n*/ { id: 'option.kick', message: 'Kick' },
    description: /*i18n*/ { id: 'Speed added' },
  },
  length: {
    label: /*i18n*/ { id: 'option.length', message: 'Length' },
    description: /*i18n*/ { id: 'option.length', message: 'Length' },
  },
  mouth: {
    label: /*i18n*/ { id: 'option.mouth', message: 'Mouth' },
    description: /*i18n*/ { id: 'Radius of the way in' },
  },
  needs: {
    label: /*i18n*/ { id: 'option.needs', message: 'Needs' },
    description: /*i18n*/ { id: 'How many of its switches must be on' },
  },
  pair: {
    label: /*i18n*/ { id: 'option.pair', message: 'Pair' },
    description: /*i18n*/ { id: 'Shared with its other end' },
  },
  period: {
    label: /*i18n*/ { id: 'option.period', message: 'Cycle' },
    description: /*i18n*/ { id: 'Time for one cycle' },
  },
  phase: {
    label: /*i18n*/ { id: 'option.phase', message: 'Starts at' },
    description: /*i18n*/ { id: 'Share of a cycle done at the start' },
  },
  radius: {
    label: /*i18n*/ { id: 'option.radius', message: 'Radius' },
    description: /*i18n*/ { id: 'option.radius', message: 'Radius' },
  },
  range: {
    label: /*i18n*/ { id: 'option.range', message: 'Range' },
    description: /*i18n*/ { id: 'To where it lands, on the same level' },
  },
  reach: {
    label: /*i18n*/ { id: 'option.reach', message: 'Reach' },
    description: /*i18n*/ { id: 'Reach from the edge' },
  },
  reverse: {
    label: /*i18n*/ { id: 'option.reverse', message: 'Reverse' },
    description: /*i18n*/ { id: 'Turns the other way' },
  },
  rise: {
    label: /*i18n*/ { id: 'option.rise', message: 'Rise' },
    description: /*i18n*/ { id: 'option.rise', message: 'Rise' },
  },
  round: {
    label: /*i18n*/ { id: 'option.round', message: 'Round' },
    description: /*i18n*/ { id: 'A cylinder, and not a box' },
  },
  run: {
    label: /*i18n*/ { id: 'option.run', message: 'Run' },
    description: /*i18n*/ { id: 'There and back, round and round, or once when its channel comes on' },
  },
  seconds: {
    label: /*i18n*/ { id: 'option.seconds', message: 'Stays on' },
    description: /*i18n*/ { id: 'How long it stays on; 0 latches' },
  },
  sharp: {
    label: /*i18n*/ { id: 'option.sharp', message: 'Sharp' },
    description: /*i18n*/ { id: 'Its path is straight from point to point' },
  },
  side: {
    label: /*i18n*/ { id: 'option.side', message: 'Side' },
    description: /*i18n*/ { id: 'The side that it stands on' },
  },
  size: {
    label: /*i18n*/ { id: 'option.size', message: 'Size' },
    description: /*i18n*/ { id: 'From point to point' },
  },
  speed: {
    label: /*i18n*/ { id: 'option.speed', message: 'Speed' },
    description: /*i18n*/ { id: 'Speed that it gives' },
  },
  strength: {
    label: /*i18n*/ { id: 'option.strength', message: 'Strength' },
    description: /*i18n*/ { id: 'Push', comment: 'A noun: how hard it pushes.' },
  },
  tilt: {
    label: /*i18n*/ { id: 'option.tilt', message: 'Tilt' },
    description: /*i18n*/ { id: 'Fall across the lane' },
  },
  time: {
    label: /*i18n*/ { id: 'option.time', message: 'Time' },
    description: /*i18n*/ { id: 'Time to the peak' },
  },
  turn: {
    label: /*i18n*/ { id: 'option.turn', message: 'Turn' },
    description: /*i18n*/ { id: 'Which way it bends' },
  },
  width: {
    label: /*i18n*/ { id: 'option.width', message: 'Width' },
    description: /*i18n*/ { id: 'Between the rails' },
  },
  x: {
    label: /*i18n*/ { id: 'option.x', message: 'Across' },
    description: /*i18n*/ { id: 'Right of the centre' },
  },
  z: {
    label: /*i18n*/ { id: 'option.z', message: 'Along' },
    description: /*i18n*/ { id: 'Back from the centre' },
  },
};

export const OPTION_WORDS: Readonly<Record<OptionWord, MessageDescriptor>> = {
  right: /*i18n*/ { id: 'choice.right', message: 'Right' },
  left: /*i18n*/ { id: 'choice.left', message: 'Left' },
  floor: /*i18n*/ { id: 'choice.floor', message: 'Lane' },
  cup: /*i18n*/ { id: 'choice.cup', message: 'Cup' },
  drop: /*i18n*/ { id: 'choice.drop', message: 'Drop' },
  any: /*i18n*/ { id: 'choice.any', message: 'Any' },
  all: /*i18n*/ { id: 'choice.all', message: 'All' },
  forward: /*i18n*/ { id: 'choice.forward', message: 'Forward' },
  shuttle: /*i18n*/ { id: 'choice.shuttle', message: 'There and back' },
  circuit: /*i18n*/ { id: 'choice.circuit', message: 'Circuit' },
  once: /*i18n*/ { id: 'choice.once', message: 'Once' },
  gold: /*i18n*/ { id: 'choice.gold', message: 'Gold' },
  red: /*i18n*/ { id: 'choice.red', message: 'Red' },
  green: /*i18n*/ { id: 'choice.green', message: 'Green' },
  blue: /*i18n*/ { id: 'choice.blue', message: 'Blue' },
};
