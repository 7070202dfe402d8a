import { cos, sin, TAU } from '#sim/core/trig.ts';
import { type Vec3, vec3 } from '#sim/core/vec3.ts';
import { easedClimb, onLane, steps, swell } from '#sim/golf/course/geometry/floors.ts';
import { Sheet } from '#sim/golf/course/geometry/sheet.ts';
import { LEVEL_HEIGHT } from '#sim/golf/dimensions.ts';
import { type Extent, integer, kind, number } from './kind.ts';
import { TURN } from './options.ts';

const LOOP_SEGMENTS = 128;
/** Half the loop's ribbon, its rails included. */
const RIBBON = 0.15;
/** The way out lies beside the way in. */
const LOOP_SHIFT = 2 * RIBBON + 0.01;

function bent(turn: 'right' | 'left', floor: Sheet): Sheet {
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

export const TRACKS = {
  'banked-turn': kind({
    group: 'Shapes',
    about:
      'A wide quarter turn, raised on the outside. It leaves sideways from the cell one ahead and one across.',
    options: { ...TURN, bank: number('Height of the outer edge', 0.2, 0, 0.3, 'm') },
    extent: ({ turn }) => ({ ...aside(turn, 1), ahead: 1, above: 1 }),
    build: ({ turn, bank }) => {
      const rows = steps(0, 1, 40).map((share) =>
        bendRow(
          1.5,
          0.5,
          (share * TAU) / 4,
          steps(2, 1, 10),
          (radius) => bank * swell(share) * (radius - 1) * (radius - 1),
        ),
      );
      return { floor: bent(turn, new Sheet().rows(rows)), throws: true };
    },
  }),
  loop: kind({
    group: 'Shapes',
    about:
      'A loop the loop, three cells long. The lane narrows into it; at the default radius it needs a stroke of about 3.6 m/s from the cell before.',
    options: { radius: number('Radius', 0.25, 0.2, 0.4, 'm') },
    extent: ({ radius }) => ({ ahead: 2, above: Math.ceil((2 * radius) / LEVEL_HEIGHT) }),
    build: ({ radius }) => {
      const rows = [
        row(0, 0.5, 0),
        row(0, RIBBON, 1.05),
        row(0, RIBBON, 1.35),
        ...steps(0, TAU, LOOP_SEGMENTS).map((angle) => loopRow(radius, angle)),
        row(LOOP_SHIFT, RIBBON, 1.75),
        row(LOOP_SHIFT, RIBBON, 1.95),
        row(0, 0.5, 3),
      ];
      return { floor: new Sheet().rows(rows), leans: true, overhangs: true };
    },
  }),
  spiral: kind({
    group: 'Shapes',
    about: 'Climbs one full turn within three cells square, and leaves straight ahead over its own way in.',
    options: { ...TURN, rise: integer('Rise', 3, 2, 6, 'levels') },
    extent: ({ turn, rise }) => ({ ...aside(turn, 2), ahead: 2, rise }),
    build: ({ turn, rise }) => {
      const top = rise * LEVEL_HEIGHT;
      const helix = steps(0, 1, 96).map((share) =>
        bendRow(1, -1, share * TAU, steps(1.5, 0.5, 6), () => top * easedClimb(share, 1, 0.08)),
      );
      const straight = (y: number, along: number): Vec3[] =>
        steps(-0.5, 0.5, 6).map((x) => onLane(x, y, along));
      const rows = [straight(0, 0), straight(0, 1), ...helix, straight(top, 2), straight(top, 3)];
      return { floor: bent(turn, new Sheet().rows(rows)), overhangs: true };
    },
  }),
};
