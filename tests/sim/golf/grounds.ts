// The holes on which the ball is measured, each built once of tiles and once of shapes.
import { lane, tile, yard } from '#sim/golf/course/lay.ts';
import { floors, Green, piece, rectangle } from './green.ts';

const north = (...steps) => lane([0, 0, 0], 'north', 'tee', ...steps);
const TEE = piece('tee', [0, 0]);
const strip = (length, ...pieces) => ({
  greens: [rectangle(-0.45, -length - 0.45, 0.45, 0.45)],
  pieces: [TEE, ...pieces],
});

/** `incline` is a straight slope that rises to the north from the origin. */
export const GROUNDS = {
  tiles: {
    lane: (length) => north(...floors(length)),
    incline(slope, stimp) {
      const tilt = (hole) => {
        const { positions } = hole.floors.green;
        for (let i = 0; i < positions.length; i += 3) positions[i + 1] = -positions[i + 2] * slope;
        const bounds = { min: { ...hole.bounds.min, y: -9 }, max: { ...hole.bounds.max, y: 2 } };
        return { ...hole, rails: [], skirts: hole.liners, ceilings: hole.liners, bounds };
      };
      return new Green(yard([0, 0, -3], [0, 0, 6]), { stimp, compiled: tilt });
    },
    cup: north('cup', ...floors(3)),
    yard: yard([-6, 0, 6], [6, 0, -1]),
    seams: yard(
      [-4, 0, 1],
      [4, 0, -6],
      tile('cup', [0, 0, -2]),
      tile('cup', [1, 0, -3]),
      tile('mound', [-1, 0, -3]),
    ),
    climb: north(...floors(4), 'long-ramp', ...floors(6)),
    loop: (radius) => north(['loop', { radius }], 'floor'),
    pen: yard([-1, 0, -1], [1, 0, 1], tile('tee', [0, 0, 0])),
  },
  shapes: {
    lane: strip,
    incline: (slope, stimp) =>
      new Green({ greens: [rectangle(-0.5, -3.5, 0.5, 6.5, { slope: [0, -slope] })] }, { stimp }),
    cup: strip(4, piece('cup', [0, -1])),
    yard: { greens: [rectangle(-6.45, -1.45, 6.45, 6.45)] },
    // From tiles to a green, and on to a lane and a second green.
    seams: {
      tiles: yard([0, 0, 1], [1, 0, -1]),
      greens: [rectangle(-1, -2.3, 5, 2), rectangle(-1, -6, 5, -3)],
      lanes: [
        {
          points: [
            [2, 0, -2],
            [2, 0, -3.2],
          ],
          width: 5,
        },
      ],
      pieces: [piece('cup', [0, -2]), piece('cup', [1, -3])],
    },
    climb: {
      lanes: [
        {
          points: [
            [0, 0, 0.5],
            [0, 0, -4.5],
            [0, 0.25, -7.5],
            [0, 0.25, -13.5],
          ],
        },
      ],
      pieces: [TEE],
    },
    loop: (radius) => ({
      greens: [rectangle(-0.45, -0.5, 0.45, 0.45), rectangle(-0.45, -4.45, 0.45, -3.5)],
      pieces: [TEE, piece('loop', [0, -1], { radius })],
    }),
    pen: { greens: [rectangle(-1.45, -1.45, 1.45, 1.45)], pieces: [TEE] },
  },
};
