// A place's water, and the light and mist over it.
import { CatmullRomCurve3, ShapeUtils, Vector2, Vector3 } from 'three/webgpu';
import { SHALLOWS, WHITE } from '#golf/view/course/palette.ts';
import type { GolfModelBuilder } from '#golf/view/model/model-builder.ts';
import { outwardAt, spacedAround, traceRegion } from '#golf/view/scenery/contours.ts';
import { BOTH_SIDES } from '#golf/view/tiles/trim.ts';
import { geometryOf, spread } from '#platform/model/primitives.ts';
import type { Pair, Triple } from '#platform/model/transform.ts';
import type { PlaceBuilder } from './place-builder.ts';
import { outside } from './relief.ts';

/** Foam is traced no farther than this from the frame's origin. */
const SHORE_REACH = 70;
const SURF = 0.6;
const FOAM_WHITE = 0xdff8f4;

function drawShores(model: GolfModelBuilder, place: PlaceBuilder, outline: readonly Pair[], y: number): void {
  const [columns, rows] = [0, 1].map((axis) => {
    const all = outline.map((point) => point[axis]!);
    const first = Math.floor(Math.max(Math.min(...all), -SHORE_REACH));
    return spread(
      Math.max(0, Math.ceil(Math.min(Math.max(...all), SHORE_REACH)) - first + 1),
      (_, i) => first + i,
    );
  });
  const dryness = (x: number, z: number): number =>
    Math.max(
      outside(outline, x, z),
      place.groundAt(x, z) - y,
      Math.max(Math.abs(x), Math.abs(z)) - SHORE_REACH,
    );
  const cells = columns!.flatMap((x) => rows!.map((z): Pair => [x, z]));
  for (const traced of traceRegion(dryness, cells, 0.5).loops) {
    const loop = spacedAround(traced, 0.7);
    const band = [-0.2, 0, SURF].map((inward) =>
      [...loop, loop[0]!].map((point, i) => {
        const at = point.clone().addScaledVector(outwardAt(loop, i), -inward);
        const isShore = place.groundAt(point.x, point.y) > y - 0.15;
        const offshore = isShore ? Math.max(0, inward / SURF) : 1;
        return { at: new Vector3(at.x, y + 0.006, at.y), colour: SHALLOWS, channels: { offshore } };
      }),
    );
    model.foam.loft(band);
  }
}

/** Level water within an outline, with foam at its shores. Let the outline run under the banks. */
export function pool(place: PlaceBuilder, outline: readonly Pair[], y: number, colour: number): void {
  const corners = outline.map(([x, z]) => new Vector2(x, -z));
  if (ShapeUtils.isClockWise(corners)) corners.reverse();
  const sheet = geometryOf(
    corners.flatMap((corner) => [corner.x, y, -corner.y]),
    ShapeUtils.triangulateShape([...corners], []).flat(),
    corners.flatMap(() => [0, 1, 0]),
  );
  place.part('fixed', (model) => {
    model.water.add(sheet, { colour, channels: { open: 1 } });
    drawShores(model, place, outline, y);
  });
}

/** A river along a smooth curve through points on its surface, from its source down. Make it wider than its bed. */
export function stream(place: PlaceBuilder, points: readonly Triple[], width: number, colour: number): void {
  const curve = new CatmullRomCurve3(points.map((point) => new Vector3(...point)));
  const length = curve.getLength();
  const pointAt = (metres: number, across: number): Vector3 => {
    const share = Math.min(1, metres / length);
    const { x, z } = curve.getTangentAt(share);
    return curve.getPointAt(share).addScaledVector(new Vector3(-z, 0, x).normalize(), (across * width) / 2);
  };
  place.part('fixed', (model) => {
    model.water.loft(
      spread(Math.ceil(length / 0.7) + 1, (_, row) =>
        BOTH_SIDES.map((side) => ({ at: pointAt(0.7 * row, side), colour, channels: { open: 1 } })),
      ),
    );
    // Light runs along these streaks, which shows the way that it flows.
    spread(Math.floor(length * 1.2), (share) => {
      const [start, across] = [share * (length - 0.6), place.between(-0.6, 0.6)];
      const rows = [0, 0.3, 0.6].map((along, row) =>
        BOTH_SIDES.map((side) => ({
          at: pointAt(start + along, across + (row === 1 ? (side * 0.025) / width : 0)).add({
            x: 0,
            y: 0.008,
            z: 0,
          }),
          colour: FOAM_WHITE,
          channels: { glow: 0.5, chase: 1 + start + along },
        })),
      );
      model.paint.loft(rows);
    });
  });
}

/** Falling water, from the middle of its lip to the middle of its foot, which must lie a little out from the lip. */
export function waterfall(place: PlaceBuilder, top: Triple, foot: Triple, width: number): void {
  const [out, fall] = [Math.hypot(foot[0] - top[0], foot[2] - top[2]), top[1] - foot[1]];
  const frame = { at: top, turn: [0, Math.atan2(foot[0] - top[0], foot[2] - top[2]), 0] } as const;
  const gaps = Math.ceil(width / 0.08);
  const strands = spread(gaps + 1, (_, strand) => ({
    x: (strand / gaps - 0.5) * width,
    lead: place.between(1, 1.6),
    bulge: place.between(0.95, 1.05),
    colour: place.pick([0x7fd8dc, 0x9fe6e6, 0xc4f1ee]),
  }));
  place.part('roof', (model) =>
    model.within(frame, () => {
      // The two faces lie a little apart, or the simplifier would fold them into nothing.
      for (const face of BOTH_SIDES) {
        const rows = [1, 0.88, 0.75, 0.6, 0.45, 0.3, 0.15, 0].map((time) =>
          (face > 0 ? strands : strands.toReversed()).map(({ x, lead, bulge, colour }) => ({
            at: new Vector3(x, -fall * time * time, out * time * bulge + 0.002 * face),
            normal: new Vector3(0, 1, 0.5 * face).normalize(),
            colour: time === 1 ? WHITE : colour,
            channels: { glow: 0.7, chase: lead + 2.5 * time },
          })),
        );
        model.paint.loft(rows);
      }
    }),
  );
  place.part('prop', (model) =>
    model.within(frame, () => {
      model.ripple([0, 0.004 - fall, out], width / 2, 0.9);
      spread(Math.ceil(width / 0.25) + 1, (_, puff) =>
        model.moving(
          { at: [Math.min(width, 0.25 * puff) - width / 2, -fall, out] },
          (joint, { seconds }) => joint.scale.multiplyScalar(1 + 0.25 * Math.sin(seconds * 6 + puff * 2.4)),
          () => model.paint.sphere(0.17, { scale: [1, 0.7, 1], colour: WHITE, channels: { glow: 0.3 } }, 7),
        ),
      );
    }),
  );
}

/** A shaft of sunlight, which is brightest along its middle. It is see-through, so few should fill the picture. */
export function sunShaft(place: PlaceBuilder, foot: Triple, top: Triple, width: number): void {
  place.part('fixed', (model) =>
    spread(3, (share) => {
      const across = new Vector3().setFromCylindricalCoords(width / 2, 2 * Math.PI * share, 0);
      const rows = [0, 0.3, 1].map((up, row) =>
        [-1, 0, 1].map((side) => ({
          at: new Vector3(...foot).lerp(new Vector3(...top), up).addScaledVector(across, side),
          colour: 0xfff3c4,
          channels: { coverage: side === 0 && row === 1 ? 1 : 0, opacity: 0.3 },
        })),
      );
      model.decal.loft(rows);
    }),
  );
}

/** A level bank of mist, seen from above. */
export function mist(place: PlaceBuilder, at: Triple, radius: number): void {
  place.part('fixed', (model) => model.patch(at, radius, 0.45, 0xe8f4f0));
}
