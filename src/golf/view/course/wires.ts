// Dashed lines on the floor that show which switch works which mechanism.
import { Vector3 } from 'three/webgpu';
import { eased } from '#golf/view/model/frame-state.ts';
import type { CourseContext } from '#golf/view/tiles/tile-context.ts';
import type { Pair } from '#platform/model/transform.ts';
import type { CompiledHole, Wire } from '#sim/golf/course/compiled.ts';
import { cellsOf } from '#sim/golf/course/placement.ts';
import { freeFormArt } from './art.ts';
import { COMPASS } from './floor-finder.ts';
import { signalColour } from './palette.ts';

/** A channel with many switches and many gates has a wire for every pair, far more than could be read. */
const MAX_WIRES = 48;
const DASH = 0.07;

/** The shortest chain of the hole's cells between two, or else a right angle across the gap. */
export function routeBetween(cells: ReadonlySet<string>, from: Pair, to: Pair): Pair[] {
  const onward = new Map<string, Pair | undefined>([[to.join(), undefined]]);
  const queue = [to];
  for (const cell of queue) {
    for (const [east, south] of COMPASS) {
      const next: Pair = [cell[0] + east, cell[1] + south];
      if (!cells.has(next.join()) || onward.has(next.join())) continue;
      onward.set(next.join(), cell);
      queue.push(next);
    }
  }
  if (!onward.has(from.join())) return [from, [from[0], to[1]], to];
  const route: Pair[] = [];
  for (let cell: Pair | undefined = from; cell; cell = onward.get(cell.join())) route.push(cell);
  return route;
}

function cellAt({ x, z }: { x: number; z: number }): Pair {
  return [Math.round(x) + 0, Math.round(z) + 0];
}

/** The corners of a wire that runs beside the middles of the cells. */
function cornersOnGrid(hole: CompiledHole, wire: Wire, cells: ReadonlySet<string>, aside: number): Vector3[] {
  const sensor = hole.sensors[wire.sensor]!;
  const route = routeBetween(cells, cellAt(sensor.position), cellAt(hole.tiles[wire.tile]!.position));
  const beside = route.map(([x, z]) => new Vector3(x + aside, 0, z + aside));
  const end = hole.tiles[wire.tile]!.position;
  // It leaves the switch and reaches the mechanism square on, without doubling back.
  const [first, last] = [beside[1] ?? beside[0]!, beside.at(-2) ?? beside[0]!];
  if (first.x === beside[0]!.x) beside[0]!.z = sensor.position.z;
  else beside[0]!.x = sensor.position.x;
  if (last.x === beside.at(-1)!.x) beside.at(-1)!.z = end.z;
  else beside.at(-1)!.x = end.x;
  return [new Vector3(sensor.position.x, 0, sensor.position.z), ...beside];
}

function drawWire(
  { model, hole, floor, palette }: CourseContext,
  wire: Wire,
  corners: readonly Vector3[],
): void {
  const sensor = hole.sensors[wire.sensor]!;
  const colour = signalColour(hole.tiles[sensor.tile]!.options);
  const on = eased(8, ({ state }) => Number(state.sensors[wire.sensor] !== 0));
  let [height, distance] = [sensor.position.y, 0];
  const drawDash = (from: Vector3, along: Vector3): void => {
    const rows = [0, DASH * 0.7].map((ahead) =>
      [-0.009, 0.009].map((right) => {
        const at = from
          .clone()
          .addScaledVector(along, ahead)
          .add({ x: -along.z * right, y: 0, z: along.x * right });
        at.y = (floor.heightAt(at.x, at.z, height + (hole.shapes ? 0.15 : 0.3)) ?? Number.NaN) + 0.0012;
        return { at, colour, channels: { glow: 1, chase: 1 + distance * 0.8 } };
      }),
    );
    distance += DASH;
    if (rows.flat().some(({ at }) => Number.isNaN(at.y) || Math.abs(at.y - rows[0]![0]!.at.y) > 0.08)) return;
    height = rows[0]![0]!.at.y;
    model.paint.loft(rows);
  };
  model.moving(
    {},
    (joint, frame) => (joint.power = 0.2 + palette.lamps * 0.4 + 2.5 * on(frame)),
    () => {
      corners.slice(1).forEach((to, i) => {
        const along = to.clone().sub(corners[i]!);
        const count = Math.round(along.length() / DASH);
        for (let dash = 0; dash < count; dash++)
          drawDash(corners[i]!.clone().lerp(to, dash / count), along.normalize());
      });
    },
  );
}

function isSwitched({ sensors }: CompiledHole, { sensor }: Wire): boolean {
  return ['plate', 'lever', 'key', 'tripwire'].includes(sensors[sensor]!.effect.type);
}

/** A dashed line along the lane from each switch or key to what it works. Light runs down it while it is on. */
export function drawWires(course: CourseContext): void {
  const { hole } = course;
  const wires = hole.wires.filter((wire) => isSwitched(hole, wire)).slice(0, MAX_WIRES);
  if (hole.shapes) {
    for (const wire of wires) {
      const [from, to] = [hole.sensors[wire.sensor]!.position, hole.tiles[wire.tile]!.position];
      const corners = freeFormArt().routeOverFloor(course.floor, from, to);
      drawWire(
        course,
        wire,
        corners.map((corner) => corner.setY(0)),
      );
    }
    return;
  }
  const cells = new Set(hole.tiles.flatMap(({ bounds }) => cellsOf(bounds).map((cell) => cell.join())));
  wires.forEach((wire, i) => {
    const aside = (i % 2 ? -1 : 1) * (0.38 - 0.035 * (Math.floor(i / 2) % 3));
    drawWire(course, wire, cornersOnGrid(hole, wire, cells, aside));
  });
}
