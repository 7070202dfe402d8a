// What defines a kind of tile: its options, its extent and its geometry. Its words are in `golf/text`.
import type { Vec3 } from '#sim/core/vec3.ts';
import type { Fault } from '#sim/files/faults.ts';
import type { FloorBuilder } from '#sim/golf/course/geometry/floor-builder.ts';
import type { ForceFieldPart, MoverPart, SensorPart, TileSolid } from '#sim/golf/course/parts.ts';
import type { PiecePath } from '#sim/golf/course/path.ts';

export type OptionUnit = '' | 'm' | 's' | 'm/s' | 'm/s²' | '°' | 'cells' | 'levels';

export interface NumberOption<Value extends number | undefined = number> {
  readonly type: 'number' | 'integer';
  readonly value: Value;
  readonly min: number;
  readonly max: number;
  readonly unit: OptionUnit;
}

export interface WordOption<Word extends string = string> {
  readonly type: 'word';
  readonly value: Word;
  readonly words: readonly Word[];
}

/** @public The declarations of the tile tables name it, so the library build needs it exported. */
export interface FlagOption {
  readonly type: 'flag';
  readonly value: boolean;
}

/** `value` is the default. */
export type TileOption = NumberOption<number | undefined> | WordOption | FlagOption;
type OptionTable = Readonly<Record<string, TileOption>>;
export type OptionValues<Table extends OptionTable = OptionTable> = {
  readonly [Key in keyof Table]: Table[Key]['value'];
};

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
export interface TileGeometry {
  readonly floor: FloorBuilder;
  /** Whether the floor's edge at this point goes without a rail. */
  readonly bare?: (point: Vec3) => boolean;
  /** A loop's rails and slab lean with its floor. */
  readonly leans?: boolean;
  /** It passes over itself. */
  readonly overhangs?: boolean;
  /** It can throw the ball, so the rails around it are tall. */
  readonly throws?: boolean;
  readonly cup?: Vec3;
  /** Set if its cup is a basket. */
  readonly cupRadius?: number;
  readonly solids?: readonly TileSolid[];
  readonly movers?: readonly MoverPart[];
  readonly fields?: readonly ForceFieldPart[];
  readonly sensors?: readonly SensorPart[];
}

/** A name that ties tiles together, such as "channel 3", and the field that sets it. */
export interface SignalLink {
  readonly role: 'sends' | 'listens' | 'pairs' | 'enters' | 'exits';
  readonly signal: string;
  readonly field: string;
}

export type TileGroup = 'basics' | 'shapes' | 'obstacles' | 'movers' | 'forces' | 'logic';

export interface TileKind<Table extends OptionTable = OptionTable> {
  readonly group: TileGroup;
  readonly options: Table;
  /** It cannot be a tile on the grid. Nor can a kind with a `path`. */
  readonly pieceOnly?: boolean;
  /** As a piece it needs a path, which is draped on the floor or runs through the air. */
  readonly path?: 'floor' | 'air';
  /** As a piece it does not lean with a slope. */
  readonly upright?: boolean;
  /** Left out, the tile is one flat cell. */
  extent?(values: OptionValues<Table>): Partial<Extent>;
  link?(values: OptionValues<Table>): SignalLink | undefined;
  hasCup?(values: OptionValues<Table>): boolean;
  /** A fault among options that are each within range. */
  fault?(values: OptionValues<Table>): { readonly field: string; readonly fault: Fault } | undefined;
  build(values: OptionValues<Table>, path?: PiecePath): TileGeometry;
}

/** Types a kind's functions by its options. */
export function defineTile<Table extends OptionTable>(definition: TileKind<Table>): TileKind<Table> {
  return definition;
}

export function numberOption<Value extends number | undefined>(
  value: Value,
  min: number,
  max: number,
  unit: OptionUnit,
): NumberOption<Value extends number ? number : number | undefined> {
  return { type: 'number', value: value as never, min, max, unit };
}

export function integerOption(value: number, min: number, max: number, unit: OptionUnit = ''): NumberOption {
  return { type: 'integer', value, min, max, unit };
}

/** The first word is the default. */
export function wordOption<const Word extends string>(words: readonly Word[]): WordOption<Word> {
  return { type: 'word', value: words[0]!, words };
}

export function flagOption(): FlagOption {
  return { type: 'flag', value: false };
}
