// One way to name, read and replace anything in a hole that is off the grid. The editor calls them all shapes.
import type {
  Coin,
  Green,
  Hole,
  Lane,
  Patch,
  Piece,
  SceneryItem,
  Terrace,
  Tile,
  Wall,
} from '#sim/golf/course/course.ts';

interface ShapeValues {
  greens: Green;
  islands: NonNullable<Green['islands']>[number];
  terraces: Terrace;
  lanes: Lane;
  patches: Patch;
  walls: Wall;
  pieces: Piece;
  scenery: SceneryItem;
  coins: Coin;
}

export type ShapeKind = keyof ShapeValues;

/** It stays true while its shape is edited, so the selection is kept as these. */
export interface ShapeRef {
  readonly list: ShapeKind;
  readonly index: number;
  /** The green that an island or a terrace belongs to. */
  readonly green?: number;
}

export type EditedShape<Kind extends ShapeKind = ShapeKind> = {
  [Each in Kind]: ShapeRef & { readonly list: Each; readonly value: ShapeValues[Each] };
}[Kind];

type Lists = Partial<Record<ShapeKind, readonly unknown[]>>;

export const HOLE_LISTS = ['greens', 'lanes', 'patches', 'walls', 'pieces', 'scenery', 'coins'] as const;

/** Tiles and shapes without the rest of a hole, as on the clipboard. */
export type HoleContents = Pick<Hole, 'tiles' | (typeof HOLE_LISTS)[number]>;

/** Leaves out whatever is unset or empty, which keeps files and links short. */
export function compact<Value extends object>(value: Value): Value {
  const isSet = (field: unknown): boolean => field !== undefined && !(Array.isArray(field) && !field.length);
  return Object.fromEntries(Object.entries(value).filter(([, field]) => isSet(field))) as Value;
}

export function sameShape(a: ShapeRef, b: ShapeRef): boolean {
  return a.list === b.list && a.index === b.index && a.green === b.green;
}

export function listedShapes<Kind extends ShapeKind>(hole: HoleContents, list: Kind): EditedShape<Kind>[] {
  const listed = (owner: Lists, green?: number): unknown[] =>
    (owner[list] ?? []).map((value, index) => ({ list, index, green, value }));
  const inGreens = list === 'islands' || list === 'terraces';
  return (inGreens ? (hole.greens ?? []).flatMap(listed) : listed(hole)) as EditedShape<Kind>[];
}

/** Islands and terraces count as parts of their greens. */
export function everyShape(hole: HoleContents): EditedShape[] {
  return HOLE_LISTS.flatMap((list): EditedShape[] => listedShapes(hole, list));
}

export function isGridOnly(hole: HoleContents): boolean {
  return HOLE_LISTS.every((list) => !hole[list]?.length);
}

function listOf(hole: HoleContents, { list, green }: Omit<ShapeRef, 'index'>): readonly unknown[] {
  const owner: Lists | undefined = green === undefined ? hole : hole.greens?.[green];
  return owner?.[list] ?? [];
}

export function shapeAt(hole: HoleContents, { list, index, green }: ShapeRef): EditedShape {
  return { list, index, green, value: listOf(hole, { list, green })[index] } as EditedShape;
}

function withList<Owner extends HoleContents>(
  hole: Owner,
  { list, green }: Omit<ShapeRef, 'index'>,
  values: readonly unknown[],
): Owner {
  if (green !== undefined) {
    return {
      ...hole,
      greens: hole.greens!.with(green, compact({ ...hole.greens![green]!, [list]: values })),
    };
  }
  const { [list as 'greens']: _, ...rest } = hole;
  return (values.length > 0 ? { ...hole, [list]: values } : rest) as Owner;
}

/** Shapes that are not replaced stay the same objects, so that the view can tell what to draw again. */
export function withShapes<Owner extends HoleContents>(hole: Owner, shapes: readonly EditedShape[]): Owner {
  return shapes.reduce(
    (sofar, shape) => withList(sofar, shape, listOf(sofar, shape).toSpliced(shape.index, 1, shape.value)),
    hole,
  );
}

/** A shape for the end of its list, which `withShapes` adds. */
export function newShape<Kind extends ShapeKind>(
  hole: HoleContents,
  list: Kind,
  value: ShapeValues[Kind],
  green?: number,
): EditedShape<Kind> {
  const index = listOf(hole, { list, green }).length;
  return { list, index, green, value: compact(value) } as EditedShape<Kind>;
}

/** These shapes by themselves. An island or a terrace cannot be, and is left out. */
export function contentsOf(tiles: readonly Tile[], shapes: readonly EditedShape[]): HoleContents {
  const lists = HOLE_LISTS.map((list) => [
    list,
    shapes.filter((shape) => shape.list === list).map(({ value }) => value),
  ]);
  return { ...compact(Object.fromEntries(lists)), tiles };
}

export function withoutShapes(hole: Hole, refs: readonly ShapeRef[]): Hole {
  // What lies in a green goes first, and each list from its end, so that the other indices stay true.
  return refs
    .toSorted((a, b) => (b.green ?? -1) - (a.green ?? -1) || b.index - a.index)
    .reduce((sofar, ref) => withList(sofar, ref, listOf(sofar, ref).toSpliced(ref.index, 1)), hole);
}

/** Sets fields, and removes those that are set to undefined. */
export function reshaped<Shape extends EditedShape>(shape: Shape, fields: Partial<Shape['value']>): Shape {
  return { ...shape, value: compact({ ...shape.value, ...fields }) };
}
