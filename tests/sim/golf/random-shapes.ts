// Seeded free-form holes that the reader accepts, for sweeps of the compiler and the ball.
import { nextBetween, nextInteger, nextUnit, pick, seededRandom } from '#sim/core/random.ts';
import { cos, DEGREE, sin } from '#sim/core/trig.ts';
import { lane } from '#sim/golf/course/lay.ts';
import { layoutFaults } from '#sim/golf/course/layout.ts';

const STANDING = ['post', 'block', 'diamond', 'bumper', 'spinner', 'slider', 'arch', 'booster', 'fan'];

const centimetres = (metres) => Math.round(metres * 100) / 100 + 0;

function ahead([x, z], heading, metres) {
  return [x + metres * sin(heading * DEGREE), z - metres * cos(heading * DEGREE)].map(centimetres);
}

/** Random numbers and shapes from one stream. */
function diceOf(random) {
  const between = (min, max) => centimetres(nextBetween(random, min, max));
  const dice = {
    between,
    pick: (items) => pick(random, items),
    chance: (share) => nextUnit(random) < share,
    upTo: (most, make) => Array.from({ length: nextInteger(random, 0, most) }, make),
    near: (centre, reach) => ahead(centre, between(0, 360), between(0, reach)),
    blob(centre, radius) {
      const [count, turn] = [nextInteger(random, 5, 10), between(0, 360)];
      const outline = Array.from({ length: count }, (_, i) =>
        ahead(centre, turn + (360 * i) / count, radius * between(0.75, 1.2)),
      );
      return { outline: dice.chance(0.5) ? outline : outline.reverse(), smooth: dice.chance(0.7) };
    },
  };
  return dice;
}

function sculptedGreen({ between, blob, chance, near, upTo }, centre, radius, y = 0) {
  const hill = () => {
    const size = between(0.5, 1.3);
    return { at: near(centre, radius), radius: size, height: centimetres(size * between(-0.08, 0.08)) };
  };
  const terrace = () => ({
    ...blob(near(centre, radius), 0.6),
    height: between(-0.06, 0.06),
    blend: between(0.4, 0.8),
  });
  return { ...blob(centre, radius), y, hills: upTo(3, hill), terraces: chance(0.3) ? [terrace()] : [] };
}

/** Patches, walls and pieces about a point. */
function furniture({ between, blob, chance, near, pick, upTo }, centre, reach) {
  const wall = () => {
    const [start, heading] = [near(centre, reach), between(0, 360)];
    const middle = ahead(start, heading, between(0.2, 0.6));
    return { points: [start, middle, ahead(middle, heading + between(-70, 70), 0.4)], smooth: chance(0.5) };
  };
  return {
    patches: upTo(2, () => ({
      ...blob(near(centre, reach), 0.45),
      surface: pick(['sand', 'rough', 'ice', 'water']),
    })),
    walls: upTo(2, wall),
    pieces: upTo(2, () => ({
      tile: pick(STANDING),
      position: near(centre, reach),
      heading: between(0, 360),
    })),
  };
}

/** A line that sets out north from the origin, and turns by up to `turn` degrees at each point. */
function wander({ between }, count, turn, heightAt) {
  let [at, heading] = [[0, 0], 0];
  return Array.from({ length: count }, (_, i) => {
    if (i > 1) heading += between(-turn, turn);
    if (i > 0) at = ahead(at, heading, between(1.2, 2));
    return [at[0], heightAt(i), at[1]];
  });
}

const onPlan = ([x, , z]) => [x, z];

/** Each gives a hole's floors, where its tee and cup are, and the middle of its widest part. */
const LAYOUTS = {
  green(dice) {
    const heading = dice.between(0, 360);
    const green = {
      ...sculptedGreen(dice, [0, 0], 2.2),
      slope: dice.chance(0.4) ? [dice.between(-0.04, 0.04), dice.between(-0.04, 0.04)] : [0, 0],
      islands: dice.chance(0.4) ? [dice.blob(dice.near([0, 0], 0.5), 0.35)] : [],
    };
    return {
      greens: [green],
      tee: ahead([0, 0], heading, 1.2),
      cup: ahead([0, 0], heading, -1.2),
      middle: [0, 0],
    };
  },
  overlapping(dice) {
    const middle = ahead([0, 0], dice.between(0, 360), dice.between(1.2, 2));
    const greens = [sculptedGreen(dice, [0, 0], 1.4), sculptedGreen(dice, middle, 1.4)];
    return { greens, tee: dice.near([0, 0], 0.6), cup: dice.near(middle, 0.6), middle };
  },
  lane(dice) {
    const rise = dice.chance(0.3) ? 0 : dice.between(-0.15, 0.15);
    const points = wander(dice, 6, 55, (i) => centimetres(rise * Math.min(3, Math.max(0, i - 1))));
    const width = dice.chance(0.5) ? points.map(() => dice.between(0.5, 1.2)) : 0.9;
    const bank = dice.chance(0.4)
      ? points.map((_, i) => (i === 2 || i === 3 ? dice.between(-12, 12) : 0))
      : 0;
    const middle = onPlan(points.at(-1));
    return {
      lanes: [
        {
          points,
          width,
          bank,
          smooth: rise !== 0 || bank !== 0 || dice.chance(0.5),
          tunnels: dice.chance(0.3) ? [[1, 2]] : [],
        },
      ],
      greens: [sculptedGreen(dice, middle, 1.2, points.at(-1)[1])],
      tee: [0, -0.3],
      cup: dice.near(middle, 0.5),
      middle,
    };
  },
  fork(dice) {
    const middle = [dice.between(-1, 1), -6];
    const way = (side) => ({
      points: [
        [0, 0, 0],
        [side * dice.between(1, 2.2), dice.pick([0, 0.1]), dice.between(-3.6, -2.4)],
        [middle[0], 0, -6],
      ],
      width: dice.between(0.5, 1),
    });
    const greens = [dice.blob([0, 0], 1), sculptedGreen(dice, middle, 1.3)];
    return { greens, lanes: [way(-1), way(1)], tee: [0, 0], cup: dice.near(middle, 0.5), middle };
  },
  crossing(dice) {
    const [side, size, top] = [
      dice.pick([-1, 1]),
      dice.between(1.1, 1.6),
      dice.pick([-1, 1]) * dice.between(0.4, 0.6),
    ];
    const plan = [
      [0, 0, 0],
      [0, 0, -1],
      [0, 0, -2],
      [1, 0.3, -3],
      [2, 0.6, -2],
      [1, 1, -1],
      [0, 1, -1],
      [-1.6, 1, -1],
    ];
    const points = plan.map(([x, y, z]) => [side * size * x, top * y, size * z].map(centimetres));
    const middle = onPlan(points.at(-1));
    const greens = [sculptedGreen(dice, middle, 0.9, top)];
    return { lanes: [{ points }], greens, tee: [0, -0.3], cup: dice.near(middle, 0.4), middle };
  },
  tiles(dice) {
    const climbs = dice.chance(0.5);
    const middle = [dice.between(-0.4, 0.4), dice.between(-4.2, -3.8)];
    const greens = [sculptedGreen(dice, middle, 1.5, climbs ? 0.25 : 0)];
    const tiles = lane([0, 0, 0], 'north', 'tee', climbs ? 'ramp' : 'floor', 'floor', 'floor');
    return { tiles, greens, cup: dice.near([middle[0], -4.4], 0.4), middle };
  },
};

export const SHAPE_LAYOUTS = Object.keys(LAYOUTS);

/** Seeds take the layouts in turn. Every edge has a rail. With `bare` there are no patches, walls or obstacles. */
export function randomShapedHole(seed, { bare = false } = {}) {
  const layout = SHAPE_LAYOUTS[seed % SHAPE_LAYOUTS.length];
  const dice = diceOf(seededRandom('shapes', seed));
  for (;;) {
    const { tee, cup, middle, ...floors } = LAYOUTS[layout](dice);
    const { pieces = [], ...rest } = bare ? {} : furniture(dice, middle, 1.1);
    const ends = [...(tee ? [{ tile: 'tee', position: tee }] : []), { tile: 'cup', position: cup }];
    const isClear = ({ position: [x, z] }) =>
      ends.every(({ position }) => Math.abs(x - position[0]) + Math.abs(z - position[1]) > 0.9);
    const hole = {
      name: `${layout} ${seed}`,
      par: 3,
      tiles: [],
      ...floors,
      ...rest,
      pieces: [...ends, ...pieces.filter(isClear)],
    };
    const isWalled = (hole.walls ?? []).some(({ points }) =>
      points.some((position) => !isClear({ position })),
    );
    if (!isWalled && layoutFaults(hole).length === 0) return hole;
  }
}
