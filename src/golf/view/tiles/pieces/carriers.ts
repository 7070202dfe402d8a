// The models of the pieces that carry the ball along a path, or across the hole.
import { Color, MathUtils, Matrix4, Quaternion, Vector3 } from 'three/webgpu';
import { GOLD, METAL, SHADE, SHALLOWS, STEEL, WHITE } from '#golf/view/course/palette.ts';
import { eased } from '#golf/view/model/frame-state.ts';
import { running } from '#golf/view/tiles/forces.ts';
import type { TileContext, TileModel } from '#golf/view/tiles/tile-context.ts';
import { BOTH_SIDES } from '#golf/view/tiles/trim.ts';
import { spread } from '#platform/model/primitives.ts';
import { TUBE_RADIUS } from '#sim/golf/course/tiles/path-pieces.ts';
import { BALL_RADIUS } from '#sim/golf/dimensions.ts';
import { PieceRoute, type Station } from './route.ts';

/** In one current, and in all of a hole's. */
const MAX_FLECKS = { each: 40, all: 240 };
const DEPTH = 0.005;
const UP = new Vector3(0, 1, 0);

const aim = new Matrix4();

function drawStream(context: TileContext, route: PieceRoute): void {
  const { model, palette } = context;
  const half = context.number('width') / 2;
  const stations = route.stations(0.12);
  const columns = 2 * Math.ceil(half / 0.15);
  const shallows = new Color(palette.pool).lerp(new Color(SHALLOWS), 0.45);
  model.water.loft(
    stations.map((station) =>
      spread(columns + 1, (_, i) => ({
        at: route.onFloor(station, half * ((2 * i) / columns - 1), DEPTH),
        colour: shallows,
      })),
    ),
  );
  for (const side of BOTH_SIDES) {
    const shares = side < 0 ? [0, 1] : [1, 0];
    model.foam.loft(
      stations.map((station) =>
        shares.map((share) => ({
          at: route.onFloor(station, side * (half - share * Math.min(0.16, half)), DEPTH + 0.002),
          colour: SHALLOWS,
          channels: { offshore: 0.04 + 0.96 * share },
        })),
      ),
    );
  }
  // Arrowheads tell it from a pool, which costs a stroke, even while it stands still.
  for (const station of route.stations(0.6).slice(1, -1)) {
    const reach = Math.min(0.11, half * 0.6);
    const rows = [0, 0.03].map((ahead) =>
      [-1, 0, 1].map((side) => {
        const at = route.pointAt(station.distance + ahead - Math.abs(side) * reach * 0.7);
        const channels = { glow: 0.8, chase: 1 + station.distance * 0.5 };
        return {
          at: route.onFloor({ ...station, at }, side * reach, DEPTH + 0.002),
          colour: WHITE,
          channels,
        };
      }),
    );
    model.paint.loft(rows);
  }
}

/** The water wells up through a grating at one end, and drains through another. */
function drawGratings({ model, palette }: TileContext, route: PieceRoute, half: number): void {
  const stations = route.stations(0.05);
  for (const [end, inward] of [
    [stations[0]!, 1],
    [stations.at(-1)!, -1],
  ] as const) {
    const strip = (from: number, to: number, shares: readonly number[], lift: number): Vector3[][] =>
      (inward > 0 ? [from, to] : [to, from]).map((ahead) => {
        const at = end.at.clone().addScaledVector(end.along, inward * ahead);
        return shares.map((share) => route.onFloor({ ...end, at }, share * half, DEPTH + lift));
      });
    const slots = Math.ceil(half / 0.025);
    const across = spread(slots + 1, (_, i) => (2 * i) / slots - 1);
    model.stone.loft(
      strip(-0.03, 0.08, across, 0.003).map((row) => row.map((at) => ({ at, colour: palette.stone }))),
    );
    for (const share of across.slice(1, -1)) {
      const rows = strip(-0.005, 0.055, [share - 0.5 / slots, share + 0.5 / slots], 0.0045);
      model.stone.loft(rows.map((row) => row.map((at) => ({ at, colour: SHADE }))));
    }
  }
}

/** Streaks of foam, which drift at the stream's own speed. */
function drawFlecks(context: TileContext, route: PieceRoute): void {
  const { model, frame: placed } = context;
  const [half, speed] = [context.number('width') / 2, context.number('speed')];
  const currents = context.course.hole.tiles.filter(({ kind }) => kind === 'current').length;
  const count = Math.min(
    MAX_FLECKS.each,
    Math.floor(MAX_FLECKS.all / currents),
    Math.ceil(route.length * (3 + 6 * half)),
  );
  const stations = route.stations(0.15);
  spread(count, (start, i) => {
    const aside = half * 0.85 * (2 * ((i * 0.618) % 1) - 1);
    const track = stations.map((station) =>
      route.onFloor(station, aside, DEPTH + 0.002).applyMatrix4(placed),
    );
    const clock = running(context);
    model.moving(
      {},
      (joint, frame) => {
        const share = (start + (clock(frame) * speed) / route.length) % 1;
        const step = Math.floor(share * (track.length - 1));
        joint.position.lerpVectors(track[step]!, track[step + 1]!, share * (track.length - 1) - step);
        joint.scale.setScalar(Math.min(1, 5 * route.length * Math.min(share, 1 - share)));
        joint.quaternion.setFromRotationMatrix(aim.lookAt(track[step]!, track[step + 1]!, UP));
      },
      () =>
        model.paint.sphere(
          0.008,
          { scale: [1, 0.2, 7 + (i % 3) * 2], colour: WHITE, channels: { glow: 0.3 } },
          4,
        ),
    );
  });
}

/** The frame of a tube's cross-section, with y along the tube. */
function sectionAt({ at, along }: Station): Matrix4 {
  const middle = at.clone().setY(at.y + BALL_RADIUS);
  return new Matrix4().compose(middle, new Quaternion().setFromUnitVectors(UP, along), new Vector3(1, 1, 1));
}

/** Clear, so that the ball is seen on its way, on a painted trough with a hoop every so often. */
function drawTube(context: TileContext, route: PieceRoute): void {
  const { model, palette } = context;
  const stations = route.stations(0.07);
  const around = ({ at, along, right }: Station, degrees: number, radius = TUBE_RADIUS): Vector3 =>
    right
      .clone()
      .cross(along)
      .applyAxisAngle(along, MathUtils.degToRad(degrees))
      .setLength(radius)
      .add(at)
      .addScaledVector(UP, BALL_RADIUS);
  const trough = [135, 165, 195, 225];
  for (const angles of [trough, trough.toReversed()]) {
    model.paint.loft(
      stations.map((station) =>
        angles.map((degrees) => ({
          at: around(station, degrees),
          colour: palette.second,
          channels: { glow: 0.35 + palette.lamps * 0.5, chase: 1 + station.distance * 0.7 },
        })),
      ),
    );
  }
  const gleams = [
    [-135, 0.3],
    [-90, 0.3],
    [-50, 0.16],
    [-25, 0.6],
    [0, 0.14],
    [45, 0.16],
    [90, 0.3],
    [135, 0.3],
  ] as const;
  const shell = stations.map((station) =>
    gleams.map(([degrees, opacity]) => ({
      at: around(station, degrees),
      colour: 0xd8f6ff,
      channels: { coverage: 1, opacity },
    })),
  );
  model.decal.loft(shell.toReversed()).loft(shell);
  for (const station of route.stations(0.3).slice(1, -1))
    model.within(sectionAt(station), () =>
      model.paint.torus(TUBE_RADIUS + 0.002, 0.006, { colour: STEEL, channels: METAL }, 10),
    );
  const glow = 0.2 + palette.lamps * 0.6;
  const flare = Math.max(TUBE_RADIUS + 0.015, 0.85 * context.number('mouth'));
  const bell = [
    [TUBE_RADIUS - 0.003, 0.06],
    [TUBE_RADIUS + 0.002, 0.01],
    [flare - 0.006, -0.04],
    [flare, -0.044],
    [flare + 0.006, -0.036],
    [TUBE_RADIUS + 0.014, 0.015],
    [TUBE_RADIUS + 0.004, 0.06],
  ] as const;
  model.within(sectionAt(stations[0]!), () =>
    model.paint.lathe(bell, 20, { colour: GOLD, channels: { glow, metal: 0.6 } }),
  );
  model.within(sectionAt(stations.at(-1)!), () =>
    model.paint.torus(TUBE_RADIUS + 0.006, 0.012, { colour: palette.accent, channels: { glow } }, 16),
  );
}

function along(draw: (context: TileContext, route: PieceRoute) => void): TileModel {
  return {
    fixed(context) {
      const route = new PieceRoute(context);
      if (route.length > 0) draw(context, route);
    },
  };
}

export const CARRIER_MODELS = {
  current: along((context, route) => {
    drawStream(context, route);
    drawGratings(context, route, context.number('width') / 2);
    drawFlecks(context, route);
  }),
  tube: along((context, route) => {
    const { palette } = context;
    context.circle([0, 0], context.number('mouth'), 0.02, GOLD, { glow: 0.4 + palette.lamps * 0.5 }, 0.003);
    drawTube(context, route);
  }),
  warp: {
    fixed(context) {
      const { model, signal: colour } = context;
      // It is a hexagon, with arrows all around, so that it is not taken for a portal that turns the ball.
      model.paint.cylinder(0.225, 0.002, { colour: 0x061c30 }, 6);
      model.patch([0, 0, 0], 0.44, 0.5, colour);
      model.paint.torus(
        0.225,
        0.016,
        { at: [0, 0.002, 0], scale: [1, 0.2, 1], colour, channels: { glow: 1.6 } },
        6,
      );
      context.pips(0, 0, 0.3);
      model.moving(
        {},
        (joint, frame) => (joint.power = 1 + 3 * context.pulse(frame, 4)),
        () =>
          model.around(6, () => {
            for (const out of [0.08, 0.125, 0.17])
              context.chevron([0, -out], out * 0.36, 0.014, colour, { glow: 1.6, chase: 1 + 4 * out }, 0.004);
          }),
        true,
      );
      const lit = eased(8, (frame) => context.pulse(frame, 4));
      spread(3, (share) => {
        model.moving(
          {},
          (joint, frame) => {
            const risen = (share + frame.seconds * 0.35) % 1;
            joint.translateY(risen * 0.28).scale.setScalar(1 - risen ** 3);
            joint.power = 1 + 2 * lit(frame);
          },
          () => model.paint.torus(0.21, 0.0035, { colour, channels: { glow: 2 } }, 6),
        );
      });
    },
  },
} satisfies Record<string, TileModel>;
