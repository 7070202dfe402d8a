// Stonework that any place may use. Its faces are cut finely enough to take baked light.
import { BoxGeometry, Vector3 } from 'three/webgpu';
import { GOLD, IRON, LAMPLIGHT, MASONRY, METAL } from '#golf/view/course/palette.ts';
import type { GolfModelBuilder } from '#golf/view/model/model-builder.ts';
import { BOTH_SIDES } from '#golf/view/tiles/trim.ts';
import { extrudedGeometry, spread } from '#platform/model/primitives.ts';
import type { Pair, Placement, Triple } from '#platform/model/transform.ts';
import type { PlaceBuilder } from './place-builder.ts';

interface Arch {
  /** The opening's width, and its height to the crown. */
  readonly span: number;
  readonly rise: number;
  /** The size of the block that it is cut through. */
  readonly width: number;
  readonly height: number;
  readonly depth: number;
  readonly colour: number;
}

interface WallStyle {
  readonly thickness: number;
  readonly colour: number;
  /** The height of its foot. By default it reaches into the land. */
  readonly base?: number;
  readonly battlements?: boolean;
}

const FACET = 0.5;
const STEP_RISE = 0.09;
const VOUSSOIRS = 9;
/** A wall gets out of the camera's way by sections of about this length. */
const SECTION = 2;
const MERLON = 0.36;

/** Coursed stone, standing on `at`. */
export function drawBlock(model: GolfModelBuilder, size: Triple, [x, y, z]: Triple, colour: number): void {
  const block = new BoxGeometry(...size, ...size.map((side) => Math.ceil(side / FACET))).deleteAttribute(
    'uv',
  );
  model.stone.add(block, { at: [x, y + size[1] / 2, z], colour, channels: MASONRY });
}

/** A frame at `from`, on the level, whose z axis points to `to`. */
function facing(from: Triple, to: Triple): Placement & { readonly length: number } {
  const [east, south] = [to[0] - from[0], to[2] - from[2]];
  return {
    at: [from[0], 0, from[2]],
    turn: [0, Math.atan2(east, south), 0],
    length: Math.hypot(east, south),
  };
}

/** Solid steps, up or down. No tread rises above the line between the ends, so a lane may run on that line. */
export function drawStairs(
  model: GolfModelBuilder,
  from: Triple,
  to: Triple,
  width: number,
  colour: number,
  base = Math.min(from[1], to[1]) - 0.3,
): void {
  const frame = facing(from, to);
  const climb = to[1] - from[1];
  const count = Math.max(1, Math.round(Math.abs(climb) / STEP_RISE));
  const going = frame.length / count;
  model.within(frame, () =>
    spread(count, (share, step) => {
      const top = from[1] + climb * share + Math.min(0, climb / count);
      drawBlock(model, [width, top - 0.02 - base, going], [0, base, (step + 0.5) * going], colour);
      model.stone.cuboid([width + 0.03, 0.02, going + 0.02], {
        at: [0, top - 0.01, (step + 0.5) * going],
        colour,
      });
    }),
  );
}

/** A round arch through a block that stands on the origin. The way through runs along z. */
export function drawArch(model: GolfModelBuilder, { span, rise, width, height, depth, colour }: Arch): void {
  const curve = Math.min(span / 2, rise);
  const onCurve = (share: number, out = 0): Pair => [
    (span / 2 + out) * Math.cos(Math.PI * share),
    rise - curve + (curve + out) * Math.sin(Math.PI * share),
  ];
  for (const side of BOTH_SIDES)
    drawBlock(model, [(width - span) / 2, height, depth], [(side * (width + span)) / 4, 0, 0], colour);
  spread(VOUSSOIRS, (from, stone) => {
    const to = from + 1 / VOUSSOIRS;
    const [right, left] = [onCurve(from), onCurve(to)];
    const spandrel = extrudedGeometry([left, right, [right[0], height], [left[0], height]], depth);
    model.stone.add(spandrel, { colour, channels: MASONRY });
    const out = Math.min(0.2 * span, height - rise) * (stone % 2 ? 0.75 : 0.95);
    const [start, end] = [from + 0.004, to - 0.004];
    const wedge = [onCurve(end, -0.01), onCurve(start, -0.01), onCurve(start, out), onCurve(end, out)];
    model.stone.add(extrudedGeometry(wedge, depth + 0.05), { colour });
  });
}

export function drawColumn(
  model: GolfModelBuilder,
  [x, y, z]: Triple,
  radius: number,
  height: number,
  colour: number,
): void {
  const slab = 0.5 * radius;
  const shaft: Pair[] = [
    [1.25 * radius, slab],
    [radius, 1.8 * slab],
    [0.96 * radius, height / 2],
    [0.86 * radius, height - 2 * slab],
    [1.25 * radius, height - slab],
  ];
  model.stone.lathe(shaft, 10, { at: [x, y, z], colour });
  for (const level of [slab / 2, height - slab / 2])
    model.stone.box([2.7 * radius, slab, 2.7 * radius], { at: [x, y + level, z], colour });
}

/** A wall along a line of points on its top. Each straight run is level, at its lower end's height, by sections. */
export function stoneWall(place: PlaceBuilder, points: readonly Triple[], style: WallStyle): void {
  const { thickness, colour, battlements } = style;
  points.slice(1).forEach((end, i) => {
    const [from, to] = [new Vector3(...points[i]!), new Vector3(...end)];
    const count = Math.ceil(from.distanceTo(to) / SECTION);
    spread(count, (share) => {
      const [a, b] = [share, share + 1 / count].map((along) => from.clone().lerp(to, along).toArray());
      const frame = facing(a!, b!);
      const { length } = frame;
      const top = Math.min(a![1], b![1]);
      const base = style.base ?? Math.min(place.groundAt(a![0], a![2]), place.groundAt(b![0], b![2])) - 0.4;
      if (top <= base) return;
      place.part('wall', (model) =>
        model.within(frame, () => {
          drawBlock(model, [thickness, top - 0.05 - base, length], [0, base, length / 2], colour);
          model.stone.box([thickness + 0.06, 0.05, length], { at: [0, top - 0.025, length / 2], colour });
          const merlons = battlements ? Math.round(length / MERLON) : 0;
          spread(merlons, (along) => {
            const at = [0, top, (along + 0.5 / merlons) * length] as const;
            drawBlock(model, [thickness, 0.17, 0.55 * MERLON], at, colour);
          });
        }),
      );
    });
  });
}

/** A flickering flame in an iron cup, and its light on what is near. `at` is the foot of its handle. */
export function torch(place: PlaceBuilder, [x, y, z]: Triple): void {
  const flame: Pair[] = [
    [0, 0],
    [0.035, 0.03],
    [0.022, 0.08],
    [0, 0.14],
  ];
  place.lamp([x, y + 0.25, z], 1.4);
  place.part('prop', (model) => {
    model.paint.centredCylinder(0.012, 0.18, { at: [x, y + 0.09, z], taper: 3, colour: IRON });
    model.moving(
      { at: [x, y + 0.17, z] },
      (joint, { seconds }) => {
        joint.scale.y *= 1 + 0.12 * Math.sin(seconds * 11 + x * 7) + 0.08 * Math.sin(seconds * 17 + z * 5);
      },
      () => model.paint.lathe(flame, 6, { colour: LAMPLIGHT, channels: { glow: 3 } }),
    );
  });
}

/** Cloth with a pointed end, which hangs from a rod along x at the origin. */
export function drawBanner(
  model: GolfModelBuilder,
  width: number,
  drop: number,
  colour: number,
  trim: number,
): void {
  model.paint.rod([-0.6 * width, 0, 0], [0.6 * width, 0, 0], 0.012, { colour: GOLD, channels: METAL });
  for (const face of BOTH_SIDES) {
    const rows = [1, 0.66, 0.33, 0].map((down) =>
      [-1, -0.7, -0.69, 0, 0.69, 0.7, 1].map((across) => ({
        at: new Vector3((face * across * width) / 2, -down * (drop - 0.4 * width * Math.abs(across)), 0),
        normal: new Vector3(0, 0.3, face).normalize(),
        colour: Math.abs(across) >= 0.7 ? trim : colour,
        channels: { hoistDistance: 0.12 * down },
      })),
    );
    model.cloth.loft(rows);
  }
}
