// Ways to lay things out: in lists, in rows, along a hole's edges and over the ground.
import { Color, MathUtils, Vector3 } from 'three/webgpu';
import { MASONRY } from '#golf/view/course/palette.ts';
import type { GolfModelBuilder } from '#golf/view/model/model-builder.ts';
import { drawBlock } from '#golf/view/place/masonry.ts';
import type { PlaceBuilder } from '#golf/view/place/place-builder.ts';
import { outside } from '#golf/view/place/relief.ts';
import { shaded } from '#golf/view/scenery/plants.ts';
import type { SceneryProp } from '#golf/view/scenery/props.ts';
import { smoothNoise } from '#golf/view/scenery/site.ts';
import { geometryOf, spread } from '#platform/model/primitives.ts';
import type { Pair } from '#platform/model/transform.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import { ASHLAR } from './colours.ts';

/** A short, straight stretch of a floor's edge. */
interface EdgeStretch {
  /** Its middle. */
  readonly at: Vector3;
  readonly outward: Vector3;
  readonly length: number;
  /** How far its lower end is below its middle. */
  readonly fall: number;
}

/** So many metres of edge get out of the camera's way together. */
const EDGE_RUN = 1.6;
const SHARP_TURN = 0.5;
const FLAG = 0.4;
const FLAGS_IN_PART = 12;

/** Puts a copy at each x, z and heading of a list. Props face south at 0, and west at 90. */
export function putEach(
  place: PlaceBuilder,
  prop: SceneryProp,
  spots: readonly number[],
  scale = 1,
  y?: number,
): void {
  for (let i = 0; i < spots.length; i += 3)
    place.put(prop, spots[i]!, spots[i + 1]!, { heading: spots[i + 2], scale, y });
}

/** Props side by side along a line, which face to its left. None is put on a hole. */
export function putRow(
  place: PlaceBuilder,
  props: readonly SceneryProp[],
  line: readonly Pair[],
  spacing: number,
  scale = 1,
): void {
  line.slice(1).forEach(([x, z], leg) => {
    const [fromX, fromZ] = line[leg]!;
    const count = Math.max(1, Math.round(Math.hypot(x - fromX, z - fromZ) / spacing));
    const heading = MathUtils.radToDeg(Math.atan2(x - fromX, fromZ - z)) + 90;
    spread(count, (share) => {
      const prop = place.pick(props);
      const at: Pair = [
        MathUtils.lerp(fromX, x, share + 0.5 / count),
        MathUtils.lerp(fromZ, z, share + 0.5 / count),
      ];
      if (place.clearance(...at) > 0.5 * prop.radius * scale) place.put(prop, ...at, { heading, scale });
    });
  });
}

/** A hole's edges, in stretches of about `spacing` metres that end at its corners. */
export function floorEdges({ outlines }: CompiledHole, spacing: number): EdgeStretch[] {
  return outlines.flatMap((outline) => {
    const points = [...outline, outline[0]!].map((point) => new Vector3().copy(point));
    const edges: EdgeStretch[] = [];
    let from = points[0]!;
    points.forEach((to, i) => {
      const [span, next] = [to.clone().sub(from).setY(0), points[i + 1]?.clone().sub(to).setY(0)];
      if (span.length() < 0.02 || (next && span.length() < spacing && span.angleTo(next) < SHARP_TURN))
        return;
      const count = Math.max(1, Math.round(span.length() / spacing));
      const outward = new Vector3(-span.z, 0, span.x).normalize();
      spread(count, (share) =>
        edges.push({
          at: from.clone().lerp(to, share + 0.5 / count),
          outward,
          length: span.length() / count,
          fall: Math.abs(to.y - from.y) / count / 2,
        }),
      );
      from = to;
    });
    return edges;
  });
}

/** Draws on each edge, in a frame at its middle whose z axis points outward. `foot` is the way down to the land. */
export function alongEdges(
  place: PlaceBuilder,
  edges: readonly EdgeStretch[],
  draw: (model: GolfModelBuilder, length: number, foot: number) => void,
): void {
  const runs: EdgeStretch[][] = [];
  for (const edge of edges) {
    const run = runs.at(-1);
    if (run && run[0]!.at.distanceTo(edge.at) < EDGE_RUN) run.push(edge);
    else runs.push([edge]);
  }
  for (const run of runs) {
    place.part('wall', (model) => {
      for (const { at, outward, length } of run) {
        const frame = { at: at.toArray(), turn: [0, Math.atan2(outward.x, outward.z), 0] } as const;
        model.within(frame, () => draw(model, length, place.groundAt(at.x, at.z) - at.y - 0.3));
      }
    });
  }
}

/** A wall under each edge. Its top is level, so on a slope it stops short of the lower end's floor. */
export function underpin(place: PlaceBuilder, edges: readonly EdgeStretch[]): void {
  const lowered = edges.map((edge) => ({ ...edge, at: edge.at.clone().setY(edge.at.y - edge.fall) }));
  alongEdges(place, lowered, (model, length, foot) =>
    drawBlock(model, [length + 0.02, -foot - 0.03, 0.12], [0, foot, -0.05], ASHLAR),
  );
}

/** Corbelled battlements, just outside the rail. */
export function crenellate(place: PlaceBuilder, edges: readonly EdgeStretch[]): void {
  const stone = { colour: ASHLAR, channels: MASONRY };
  alongEdges(place, edges, (model, length) => {
    model.stone.cuboid([length + 0.03, 0.28, 0.1], { at: [0, -0.01, 0.075], ...stone });
    if (length < 0.2) return;
    model.stone.cuboid([0.55 * length, 0.14, 0.1], { at: [0, 0.2, 0.075], ...stone });
    model.stone.cuboid([0.09, 0.12, 0.08], { at: [0, -0.21, 0.04], colour: ASHLAR });
  });
}

/** A point that lies outside an outline is moved onto it. */
function keptWithin(outline: readonly Pair[], x: number, z: number): Pair {
  const out = outside(outline, x, z);
  if (out <= 0) return [x, z];
  const [east, south] = [outside(outline, x + 0.001, z) - out, outside(outline, x, z + 0.001) - out];
  return [x - 1000 * east * out, z - 1000 * south * out];
}

/** Setts on the level ground within an outline. */
export function pave(
  place: PlaceBuilder,
  outline: readonly Pair[],
  colours: Pair = [0x9c9284, 0xcdbda2],
): void {
  const [columns, rows] = [0, 1].map((axis) => {
    const all = outline.map((point) => point[axis]!);
    const first = Math.min(...all);
    return spread(Math.ceil((Math.max(...all) - first) / FLAG), (_, i) => first + i * FLAG);
  }) as [number[], number[]];
  for (let row = 0; row < rows.length; row += FLAGS_IN_PART) {
    const [positions, indices, known] = [[] as number[], [] as number[], new Map<number, number>()];
    const corner = (east: number, south: number): number => {
      const key = 1000 * east + south;
      const [x, z] = keptWithin(outline, columns[0]! + east * FLAG, rows[0]! + south * FLAG);
      if (!known.has(key)) known.set(key, positions.push(x, place.groundAt(x, z) + 0.03, z) / 3 - 1);
      return known.get(key)!;
    };
    for (let south = row; south < Math.min(rows.length, row + FLAGS_IN_PART); south++) {
      columns.forEach((x, east) => {
        if (outside(outline, x + FLAG / 2, rows[south]! + FLAG / 2) > FLAG / 2) return;
        const [a, b, c, d] = [
          corner(east, south + 1),
          corner(east + 1, south + 1),
          corner(east + 1, south),
          corner(east, south),
        ];
        const heights = [a, b, c, d].map((index) => positions[3 * index + 1]!);
        if (Math.max(...heights) - Math.min(...heights) < 0.2) indices.push(a, b, c, a, c, d);
      });
    }
    if (indices.length === 0) continue;
    place.part('fixed', (model) =>
      model.stone.add(geometryOf(positions, indices), {
        colour: ({ x, z }) => new Color(shaded(colours, 0.5 + 0.5 * smoothNoise(1.5 * x, 1.5 * z))),
        channels: MASONRY,
      }),
    );
  }
}
