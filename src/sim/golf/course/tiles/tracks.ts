// Lanes that curve in three dimensions.
import { cos, sin, TAU } from '#sim/core/trig.ts';
import { type Vec3, vec3 } from '#sim/core/vec3.ts';
import { FloorBuilder } from '#sim/golf/course/geometry/floor-builder.ts';
import { easedClimb, linspace, onLane, raisedCosine } from '#sim/golf/course/geometry/floors.ts';
import { LEVEL_HEIGHT } from '#sim/golf/dimensions.ts';
import { defineTile, type Extent, integerOption, numberOption } from './kind.ts';
import { TURN_OPTIONS } from './options.ts';

const LOOP_SEGMENTS = 128;
/** Half the loop's ribbon, its rails included. */
const RIBBON = 0.15;
/** The way out lies beside the way in. */
const LOOP_SHIFT = 2 * RIBBON + 0.01;

function bent(turn: 'right' | 'left', floor: FloorBuilder): FloorBuilder {
  return turn === 'right' ? floor : floor.mirrored();
}

function aside(turn: 'right' | 'left', cells: number): Partial<Extent> {
  return { [turn]: cells };
}

/** A row across a lane that bends right about (`x`, `z`), `angle` into the bend. */
function bendRow(
  x: number,
  z: number,
  angle: number,
  radii: number[],
  height: (radius: number) => number,
): Vec3[] {
  return radii.map((radius) => vec3(x - radius * cos(angle), height(radius), z - radius * sin(angle)));
}

function row(x: number, half: number, along: number): Vec3[] {
  return [onLane(x - half, 0, along), onLane(x + half, 0, along)];
}

/** The loop's axis is skewed so that a ball that enters straight winds across by itself, with no rail to rub. */
function loopRow(radius: number, angle: number): Vec3[] {
  const sine = LOOP_SHIFT / (TAU * radius);
  const cosine = Math.sqrt(1 - sine * sine);
  const around = radius * sin(angle);
  return [-RIBBON, RIBBON].map((across) => {
    const onAxis = (radius * angle * sine + across) / cosine;
    const y = radius * (1 - cos(angle));
    return onLane(onAxis * cosine - around * sine, y, 1.5 + onAxis * sine + around * cosine);
  });
}

export const TRACK_TILES = {
  'banked-turn': defineTile({
    group: 'shapes',
    options: { ...TURN_OPTIONS, bank: numberOption(0.2, 0, 0.3, 'm') },
    extent: ({ turn }) => ({ ...aside(turn, 1), ahead: 1, above: 1 }),
    build: ({ turn, bank }) => {
      const rows = linspace(0, 1, 40).map((share) =>
        bendRow(
          1.5,
          0.5,
          (share * TAU) / 4,
          linspace(2, 1, 10),
          (radius) => bank * raisedCosine(share) * (radius - 1) * (radius - 1),
        ),
      );
      return { floor: bent(turn, new FloorBuilder().rows(rows)), throws: true };
    },
  }),
  loop: defineTile({
    group: 'shapes',
    options: { radius: numberOption(0.25, 0.2, 0.4, 'm') },
    extent: ({ radius }) => ({ ahead: 2, above: Math.ceil((2 * radius) / LEVEL_HEIGHT) }),
    build: ({ radius }) => {
      const rows = [
        row(0, 0.5, 0),
        row(0, RIBBON, 1.05),
        row(0, RIBBON, 1.35),
        ...linspace(0, TAU, LOOP_SEGMENTS).map((angle) => loopRow(radius, angle)),
        row(LOOP_SHIFT, RIBBON, 1.75),
        row(LOOP_SHIFT, RIBBON, 1.95),
        row(0, 0.5, 3),
      ];
      return { floor: new FloorBuilder().rows(rows), leans: true, overhangs: true };
    },
  }),
  spiral: defineTile({
    group: 'shapes',
    options: { ...TURN_OPTIONS, rise: integerOption(3, 2, 6, 'levels') },
    extent: ({ turn, rise }) => ({ ...aside(turn, 2), ahead: 2, rise }),
    build: ({ turn, rise }) => {
      const top = rise * LEVEL_HEIGHT;
      const helix = linspace(0, 1, 96).map((share) =>
        bendRow(1, -1, share * TAU, linspace(1.5, 0.5, 6), () => top * easedClimb(share, 1, 0.08)),
      );
      const straight = (y: number, along: number): Vec3[] =>
        linspace(-0.5, 0.5, 6).map((x) => onLane(x, y, along));
      const rows = [straight(0, 0), straight(0, 1), ...helix, straight(top, 2), straight(top, 3)];
      return { floor: bent(turn, new FloorBuilder().rows(rows)), overhangs: true };
    },
  }),
};
