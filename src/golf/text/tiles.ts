// What players are told about tiles, their options and their surfaces, in their language.
import type { MessageDescriptor } from '@lingui/core';
import { i18n } from '#i18n/i18n.ts';
import type { FloorSurface } from '#sim/golf/course/course.ts';
import type { OptionUnit, TileGroup } from '#sim/golf/course/tiles/kind.ts';
import type { OptionName, OptionWord, TileName } from '#sim/golf/course/tiles/table.ts';
import { OPTION_TEXT, OPTION_WORDS } from './option-text.ts';
import { TILE_TEXT } from './tile-text.ts';

const GROUP_NAMES: Readonly<Record<TileGroup, MessageDescriptor>> = {
  basics: /*i18n*/ { id: 'tiles.basics', message: 'Basics' },
  shapes: /*i18n*/ { id: 'tiles.shapes', message: 'Shapes' },
  obstacles: /*i18n*/ { id: 'tiles.obstacles', message: 'Obstacles' },
  movers: /*i18n*/ { id: 'tiles.movers', message: 'Movers' },
  forces: /*i18n*/ { id: 'tiles.forces', message: 'Forces' },
  logic: /*i18n*/ { id: 'tiles.logic', message: 'Logic' },
};

const SURFACE_NAMES: Readonly<Record<FloorSurface, MessageDescriptor>> = {
  green: /*i18n*/ { id: 'surface.green', message: 'Green' },
  rough: /*i18n*/ { id: 'surface.rough', message: 'Rough' },
  sand: /*i18n*/ { id: 'surface.sand', message: 'Sand' },
  ice: /*i18n*/ { id: 'surface.ice', message: 'Ice' },
  water: /*i18n*/ { id: 'surface.water', message: 'Water' },
};

const MEASURES: Readonly<Record<OptionUnit, MessageDescriptor>> = {
  '': /*i18n*/ { id: '{value, number}' },
  m: /*i18n*/ { id: '{value, number} m' },
  s: /*i18n*/ { id: '{value, number} s' },
  'm/s': /*i18n*/ { id: '{value, number} m/s' },
  'm/s²': /*i18n*/ { id: '{value, number} m/s²' },
  '°': /*i18n*/ { id: '{value, number}°' },
  cells: /*i18n*/ { id: '{value, plural, one {# cell} other {# cells}}' },
  levels: /*i18n*/ { id: '{value, plural, one {# level} other {# levels}}' },
};

export function tileName(kind: TileName): string {
  return i18n._(TILE_TEXT[kind].name);
}

/** As plain text, without the backticks that the reference shows as code. */
export function tileDescription(kind: TileName): string {
  return i18n._(TILE_TEXT[kind].description).replaceAll('`', '');
}

export function groupName(group: TileGroup): string {
  return i18n._(GROUP_NAMES[group]);
}

export function surfaceName(surface: FloorSurface): string {
  return i18n._(SURFACE_NAMES[surface]);
}

/** `option` is a key of some kind's `options`. */
export function optionLabel(option: string): string {
  return i18n._(OPTION_TEXT[option as OptionName].label);
}

export function optionDescription(kind: TileName, option: string): string {
  const own: Partial<Record<string, MessageDescriptor>> | undefined = TILE_TEXT[kind].options;
  return i18n._(own?.[option] ?? OPTION_TEXT[option as OptionName].description);
}

/** `word` is one of an option's `words`. */
export function optionWord(word: string): string {
  return i18n._(OPTION_WORDS[word as OptionWord]);
}

/** Such as "0.4 m" or "3 cells". */
export function optionValue(value: number, unit: OptionUnit): string {
  return i18n._(MEASURES[unit].id, { value });
}
