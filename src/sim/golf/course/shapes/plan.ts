// The first half of the compiler: a hole's floors as joined sheets, and its pieces in place. It makes no triangles,
// so it is quick enough for a reader's checks and for every edit.
import { normalize, vec3 } from '#sim/core/vec3.ts';
import type { Fault } from '#sim/files/faults.ts';
import { boundsOf } from '#sim/golf/course/bounds.ts';
import type { Bounds, CompiledHole, PlacedTile } from '#sim/golf/course/compiled.ts';
import type { HoleShapes, Patch, PlanPoint } from '#sim/golf/course/course.ts';
import type { FloorPoint } from '#sim/golf/course/floor-query.ts';
import { PlanGrid } from '#sim/golf/course/geometry/plan-grid.ts';
import type { Shape } from '#sim/golf/course/geometry/shape.ts';
import { addTileFloors } from '#sim/golf/course/geometry/tile-floors.ts';
import { shapeFor } from '#sim/golf/course/site.ts';
import { RAIL_WIDTH } from '#sim/golf/dimensions.ts';
import { areaWithin, greenSheets } from './green-sheets.ts';
import { joinSheets, neighboursOf } from './join.ts';
import { laneSheets } from './lane-sheets.ts';
import { JOIN_HEIGHT, PROBE } from './overlaps.ts';
import { drainOf, laysFloor, nearestFloor, placePiece } from './pieces.ts';
import { intersectionOf } from './polygons.ts';
import { divided, offsetFrom, regionOf, segmentsOf } from './region.ts';
import type { Drain, Sheet } from './sheet.ts';
import { type ShapesSize, sizeOfShapes } from './size.ts';
import { isPlainTile, tileSheet } from './tile-sheets.ts';

/** Each two sheets whose bounds meet cost a polygon operation. */
const MAX_NEIGHBOURS = 3000;

/** Polygon operations round to a hundredth of a millimetre, so a seam may have a crack narrower than this. */
const SEAM_CRACK = 3e-5;

export interface SheetFloor extends FloorPoint {
  readonly sheet: Sheet;
}

export class ShapePlan {
  readonly shapes: HoleShapes;
  readonly size: ShapesSize;
  /** A limit that the shapes pass. They are then left out, or left unjoined. */
  readonly fault: Fault | undefined;
  /** The grid's tiles, and then the pieces. */
  readonly tiles: PlacedTile[];
  /** Tiles come first, then greens, then lanes: each gives way to those before it. */
  readonly sheets: readonly Sheet[];
  #grid = new PlanGrid<Sheet>(1);
  readonly #tileShapes: Shape[] = [];

  constructor(gridTiles: readonly PlacedTile[], shapes: HoleShapes) {
    this.shapes = shapes;
    this.size = sizeOfShapes(shapes);
    this.tiles = [...gridTiles];
    const { greens = [], lanes = [], patches = [] } = this.size.fault ? {} : shapes;
    const pieces = (shapes.pieces ?? []).map((piece, index) => ({
      piece,
      index,
      hasFloor: laysFloor(piece),
    }));
    const place = ({ piece, index }: (typeof pieces)[number]): number => {
      this.tiles[gridTiles.length + index] = placePiece(piece, index, (x, z) => this.floorsAt(x, z));
      return gridTiles.length + index;
    };
    const sheetOf = (tile: number): Sheet => tileSheet(this.tiles[tile]!, tile);

    // A piece with a floor of its own takes its height from the shapes as they were drawn, and they then join it.
    const [ofGrid, ofGreens] = [[...gridTiles.keys()].map(sheetOf), greenSheets(greens)];
    const floorPieces = pieces.filter(({ hasFloor }) => hasFloor);
    if (floorPieces.length > 0) this.#index([...ofGrid, ...ofGreens, ...laneSheets(lanes, [])]);
    const fixed = [...ofGrid, ...floorPieces.map(place).map(sheetOf), ...ofGreens];
    this.sheets = [...fixed, ...laneSheets(lanes, fixed)];
    this.#index(this.sheets);

    const neighbours = neighboursOf(this.sheets);
    const isCrowded = [...neighbours.values()].reduce((sum, { length }) => sum + length, 0) > MAX_NEIGHBOURS;
    this.fault = this.size.fault ?? (isCrowded ? { code: 'too-intricate' } : undefined);
    if (!this.fault) {
      joinSheets(neighbours);
      for (const patch of patches) this.#paint(patch);
    }
    const standing = pieces.filter(({ hasFloor }) => !hasFloor).map(place);
    for (const drain of standing.map((tile) => drainOf(this.tiles[tile]!))) if (drain) this.#cut(drain);
  }

  /** The lowest first. */
  floorsAt(x: number, z: number): SheetFloor[] {
    const found = this.#floorsAt(x, z);
    const mayBeSeam = found.length === 0 && this.#grid.at(x, z).length > 1;
    if (!mayBeSeam) return found;
    const east = this.#floorsAt(x + SEAM_CRACK, z);
    return east.length > 0 ? east : this.#floorsAt(x, z + SEAM_CRACK);
  }

  #floorsAt(x: number, z: number): SheetFloor[] {
    const found: SheetFloor[] = [];
    for (const sheet of this.#grid.at(x, z)) {
      const { tile } = sheet.source;
      if (!sheet.region.contains(x, z)) continue;
      if (sheet.needsMesh) {
        const { y, dx, dz } = sheet.sample({ y: 0, dx: 0, dz: 0 }, x, z);
        const normal = normalize(vec3(), vec3(0 - dx, 1, 0 - dz));
        const isCut = sheet.drainAt(x, z) !== undefined;
        found.push({ y, normal, surface: sheet.surfaceAt(x, z), isCut, field: sheet, sheet });
      } else {
        const own: FloorPoint[] = [];
        this.#tileShapes[tile!] ??= shapeFor(this.tiles[tile!]!);
        addTileFloors(own, this.tiles[tile!]!, this.#tileShapes[tile!]!, tile!, x, z);
        for (const floor of own) found.push({ ...floor, sheet });
      }
    }
    return found.sort((a, b) => a.y - b.y);
  }

  /** The floor at a point that is nearest a height, if it is within `tolerance` of it. */
  floorNear(point: PlanPoint, y: number, tolerance: number): SheetFloor | undefined {
    const floor = nearestFloor(this.floorsAt(...point), y);
    return floor && Math.abs(floor.y - y) <= tolerance ? floor : undefined;
  }

  /** The other sheets whose bounds meet a sheet's. */
  around(sheet: Sheet): Sheet[] {
    return [...this.#grid.within(...sheet.whole.box)].filter(
      (other) => other !== sheet && other.meets(sheet.whole),
    );
  }

  /** Whether a patch or a cup can be laid into a sheet. */
  canRemesh({ source: { tile } }: Sheet): boolean {
    return tile === undefined || isPlainTile(this.tiles[tile]!);
  }

  /** Of the floors, with their rails. An unfinished hole may have no floor. */
  bounds(): Bounds {
    if (this.sheets.length === 0) return { min: vec3(-0.5, 0, -0.5), max: vec3(0.5, 0, 0.5) };
    return boundsOf(
      this.sheets.flatMap((sheet) => {
        const { tile, peaks = [] } = sheet.source;
        if (tile !== undefined) return [this.tiles[tile]!.bounds.min, this.tiles[tile]!.bounds.max];
        const edge = divided(sheet.region.edges, sheet.isLevel ? Infinity : 0.25).map(({ from }) => from);
        return [...edge, ...peaks.filter((peak) => sheet.region.contains(...peak))].flatMap(([x, z]) => {
          const y = sheet.heightAt(x, z);
          return [vec3(x - RAIL_WIDTH, y, z - RAIL_WIDTH), vec3(x + RAIL_WIDTH, y, z + RAIL_WIDTH)];
        });
      }),
    );
  }

  #index(sheets: readonly Sheet[]): void {
    this.#grid = new PlanGrid(1);
    for (const sheet of sheets) if (sheet.rings.length > 0) this.#grid.add(sheet, ...sheet.whole.box);
  }

  #paint(patch: Patch): void {
    const rings = areaWithin(patch);
    const region = regionOf(rings);
    for (const sheet of this.#grid.within(...region.box)) {
      if (!sheet.meets(region) || !this.canRemesh(sheet)) continue;
      const edges = divided(segmentsOf(intersectionOf(sheet.rings, rings)), 0.1);
      const own = edges.filter(
        (edge) =>
          patch.y === undefined ||
          nearestFloor(this.floorsAt(...offsetFrom(edge, PROBE)), patch.y)?.sheet === sheet,
      );
      if (own.length > edges.length / 2) sheet.paints.push({ rings, region, surface: patch.surface });
    }
  }

  #cut(drain: Drain): void {
    for (const sheet of this.#grid.within(...drain.region.box)) {
      const isLevel = Math.abs(sheet.heightAt(...drain.at) - drain.y) < JOIN_HEIGHT;
      if (isLevel && sheet.meets(drain.region) && this.canRemesh(sheet)) sheet.drains.push(drain);
    }
  }
}

const plans = new WeakMap<HoleShapes, ShapePlan>();

/** A compiled hole stays plain data, which can be sent to a worker, so its plan is kept beside it. */
export function planOf({ tiles, shapes }: Pick<CompiledHole, 'tiles' | 'shapes'>): ShapePlan {
  let plan = plans.get(shapes!);
  if (!plan) {
    plan = new ShapePlan(
      tiles.filter(({ piece }) => !piece),
      shapes!,
    );
    plans.set(shapes!, plan);
  }
  return plan;
}
