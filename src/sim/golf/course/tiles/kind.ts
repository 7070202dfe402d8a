import type { Vec3 } from '#sim/core/vec3.ts';
import type { Sheet } from '#sim/golf/course/geometry/sheet.ts';
import type { FieldPart, MoverPart, SensorPart, Solid } from '#sim/golf/course/parts.ts';

export type OptionUnit = '' | 'm' | 's' | 'm/s' | 'm/s²' | '°' | 'cells' | 'levels';

export interface NumberOption<Value extends number | undefined = number> {
  readonly type: 'number' | 'integer';
  readonly about: string;
  readonly value: Value;
  readonly min: number;
  readonly max: number;
  readonly unit: OptionUnit;
}

export interface WordOption<Word extends string = string> {
  readonly type: 'word';
  readonly about: string;
  readonly value: Word;
  readonly words: readonly Word[];
}

export interface FlagOption {
  readonly type: 'flag';
  readonly about: string;
  readonly value: boolean;
}

/** `value` is the default. */
export type Option = NumberOption<number | undefined> | WordOption | FlagOption;
export type Options = Readonly<Record<string, Option>>;
export type Values<Table extends Options = Options> = { readonly [Key in keyof Table]: Table[Key]['value'] };

/** How far a tile reaches beyond its `at` cell, as seen by a ball going the way that it faces. */
export interface Extent {
  readonly left: number;
  readonly right: number;
  readonly ahead: number;
  readonly behind: number;
  /** In levels. `above` counts what stands on the floor, and `rise` the floor alone. */
  readonly below: number;
  readonly rise: number;
  readonly above: number;
}

/** A tile in its own frame: the centre of its `at` cell is the origin, and it faces north (-z). */
export interface Piece {
  readonly floor: Sheet;
  /** Whether the floor's edge at this point goes without a rail. */
  readonly bare?: (point: Vec3) => boolean;
  /** A loop's rails and slab lean with its floor. */
  readonly leans?: boolean;
  /** It passes over itself. */
  readonly overhangs?: boolean;
  /** It can throw the ball, so the rails around it are tall. */
  readonly throws?: boolean;
  readonly cup?: Vec3;
  readonly solids?: readonly Solid[];
  readonly movers?: readonly MoverPart[];
  readonly fields?: readonly FieldPart[];
  readonly sensors?: readonly SensorPart[];
}

/** A name that ties tiles together, such as "channel 3", and the field that sets it. */
export interface Link {
  readonly role: 'sends' | 'listens' | 'pairs' | 'enters' | 'exits';
  readonly signal: string;
  readonly field: string;
}

export type Group = 'Basics' | 'Shapes' | 'Obstacles' | 'Movers' | 'Forces' | 'Logic';

export interface TileKind<Table extends Options = Options> {
  readonly group: Group;
  /** One or two sentences for the reference and the editor's palette. */
  readonly about: string;
  readonly options: Table;
  /** Left out, the tile is one flat cell. */
  extent?(values: Values<Table>): Partial<Extent>;
  link?(values: Values<Table>): Link | undefined;
  hasCup?(values: Values<Table>): boolean;
  /** A fault among options that are each within range. */
  fault?(values: Values<Table>): { readonly field: string; readonly message: string } | undefined;
  build(values: Values<Table>): Piece;
}

/** Types a kind's functions by its options. */
export function kind<Table extends Options>(definition: TileKind<Table>): TileKind<Table> {
  return definition;
}

export function number<Value extends number | undefined>(
  about: string,
  value: Value,
  min: number,
  max: number,
  unit: OptionUnit,
): NumberOption<Value extends number ? number : number | undefined> {
  return { type: 'number', about, value: value as never, min, max, unit };
}

export function integer(
  about: string,
  value: number,
  min: number,
  max: number,
  unit: OptionUnit = '',
): NumberOption {
  return { type: 'integer', about, value, min, max, unit };
}

/** The first word is the default. */
export function word<const Word extends string>(about: string, words: readonly Word[]): WordOption<Word> {
  return { type: 'word', about, value: words[0]!, words };
}

export function flag(about: string): FlagOption {
  return { type: 'flag', about, value: false };
}
