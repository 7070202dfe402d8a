// Fires strokes over random shapes, and at every kind of piece on a slope, and names each rule that one of them breaks.
import { nextBetween, nextInteger, pick, seededRandom } from '#sim/core/random.ts';
import { addScaled, distance, dot, length, scale, subtract, vec3 } from '#sim/core/vec3.ts';
import { ContactProbe } from '#sim/golf/ball/probe.ts';
import { floorAt } from '#sim/golf/course/floor-query.ts';
import { layoutFaults } from '#sim/golf/course/layout.ts';
import { laysFloor } from '#sim/golf/course/shapes/pieces.ts';
import { PIECE_NAMES, TILE_KINDS } from '#sim/golf/course/tiles/table.ts';
import { FULL_POWER_SPEED, RAIL_HEIGHT, TALL_RAIL_HEIGHT } from '#sim/golf/dimensions.ts';
import { ahead } from './accuracy-curves.ts';
import { Green, piece, rectangle } from './green.ts';
import { randomShapedHole } from './random-shapes.ts';
import { isPassiveHole, PARTNERS, randomOptions, watchStroke } from './sweep.ts';

const HOP = 0.0005;
const CREST_SAMPLES = 8;

export const STANDING_KINDS = PIECE_NAMES.filter((kind) => kind !== 'tee' && !laysFloor(piece(kind, [0, 0])));
const PIECE_PARTNERS = {
  ...PARTNERS,
  warp: 'warp',
  dominoes: 'plate',
  plate: 'gate',
  lever: 'gate',
  key: 'lock',
  tripwire: 'gate',
};

/** Whether the floor between two points falls away too fast for a ball at that speed to stay on it. */
function isCrest(hole, from, to, speed) {
  const step = scale(vec3(), subtract(vec3(), to, from), 1 / CREST_SAMPLES);
  const floors = Array.from({ length: CREST_SAMPLES + 1 }, (_, i) => {
    const { x, y, z } = addScaled(vec3(), from, step, i);
    return floorAt(hole, x, z, y + 0.05);
  });
  const curvatureAt = (i) =>
    dot(subtract(vec3(), floors[i + 1].normal, floors[i].normal), step) / dot(step, step);
  return (
    floors.some((floor) => !floor?.field) ||
    floors.slice(1).some((_, i) => speed ** 2 * curvatureAt(i) > 0.7 * 9.81)
  );
}

/** Names a hop: half a millimetre of air, with no crest, cup, tile or piece in the last tenth of a second to explain it. */
function hopWatch({ hole, sim }: Green, probe: ContactProbe, start) {
  const track = [start];
  let flying = false;
  const explains = (at, i, recent) =>
    at.isLifted ||
    hole.cups.some(({ position }) => distance(position, at) < 0.2) ||
    (i > 0 && isCrest(hole, recent[i - 1], at, recent[i - 1].speed));
  return ({ position, velocity }) => {
    const isLifted =
      (probe.ground.gap < 0.01 && probe.ground.solid) || sim.scene.cellAt(position).movers.length > 0;
    track.push({ ...position, speed: length(velocity), isLifted });
    const wasFlying = flying;
    flying = probe.ground.gap > HOP;
    return flying && !wasFlying && !track.slice(-12).some(explains) ? 'hopped' : undefined;
  };
}

/** Whether a mover presses the ball against a wall or the floor. A random hole leaves no room for one, so a rescue is right. */
function isCrushed({ walls, wallCount }: ContactProbe) {
  const touching = walls.slice(0, wallCount).filter(({ gap }) => gap < 0.001);
  const presses = ({ mover, gap, normal }) =>
    mover >= 0 && gap < -0.002 && (touching.length > 1 || normal.y < -0.9);
  return touching.some(presses);
}

/** Plays on from where each stroke ends. Most aim near `target`, and one in eight has loft or spin. */
function sweepShaped(hole, random, strokes, target, { throws = false } = {}) {
  const green = new Green(hole, { stimp: nextBetween(random, 3, 14) });
  const probe = new ContactProbe(green.sim.scene);
  const passive = isPassiveHole(green.hole);
  const found = [];
  let state = green.start();
  for (let index = 0; index < strokes; index++) {
    const { x, z } = state.balls[0].position;
    const spread = pick(random, [3, 25, 180]);
    const isChip = index % 8 === 7;
    const stroke = {
      speed: Math.round(1000 * nextBetween(random, 0.3, pick(random, [3, 7, 7, 15]))) / 1000,
      heading:
        (Math.atan2(target[0] - x, z - target[1]) * 180) / Math.PI + nextBetween(random, -spread, spread),
      wait: green.hole.movers.length > 0 ? nextInteger(random, 0, 480) : 0,
      ...(isChip && { loft: pick(random, [0, 10, 30, 60]), spin: nextInteger(random, -2, 2) }),
    };
    const mayFly = isChip || throws;
    const hops = mayFly
      ? undefined
      : hopWatch(green, probe, { ...state.balls[0].position, speed: stroke.speed });
    let [clearance, crushed] = [-Infinity, false];
    const watch = (ball) => {
      const { x, y, z } = ball.position;
      const floor = probe.ground.gap < HOP ? undefined : floorAt(green.hole, x, z, y);
      if (floor) clearance = Math.max(clearance, y - floor.y);
      crushed ||= probe.wallCount > 0 && isCrushed(probe);
      return hops?.(ball);
    };
    const { result, faults } = watchStroke(green, probe, state, stroke, passive, { watch });
    // Every edge has a rail, so a ball gets out only by being thrown over one.
    const fell = result.outcome === 'out' && !result.events.some(({ type }) => type === 'splash');
    const mayClearRail =
      mayFly ||
      clearance > (stroke.speed > FULL_POWER_SPEED || !passive ? RAIL_HEIGHT : TALL_RAIL_HEIGHT) - 0.01;
    if (fell && !mayClearRail && !faults.has('rescued')) faults.add('leaked');
    if (crushed) for (const fault of ['inside a solid', 'rescued']) faults.delete(fault);
    for (const fault of faults)
      found.push({ fault, hole: hole.name, index, stroke, stimp: green.hole.stimp, state });
    state = result.outcome === 'rest' && index % 6 < 5 ? result.state : green.start();
  }
  green.sim.dispose();
  return found;
}

export function sweepRandomShapes(seed, strokes) {
  const hole = randomShapedHole(seed);
  const cup = hole.pieces.find(({ tile }) => tile === 'cup');
  return sweepShaped(hole, seededRandom('shape strokes', seed), strokes, cup.position);
}

/** The kind at some angle, on the side of a hill on a slope: with its defaults for variant 0, and otherwise at random. */
export function holeWithPiece(kind, variant) {
  const random = seededRandom('piece', kind, variant);
  const within = (metres) => Math.round(100 * nextBetween(random, -metres, metres)) / 100;
  for (;;) {
    const slope = [within(0.04), within(0.04)];
    const path = TILE_KINDS[kind].path && [
      [within(1.5), 0.2, -1],
      [within(1.5), 0.2, within(0.4) - 2],
    ];
    const fields = { ...(variant > 0 && randomOptions(kind, random)), ...(path && { path }) };
    const partner = PIECE_PARTNERS[kind];
    const hole = {
      name: `${kind} ${variant}`,
      par: 3,
      tiles: [],
      greens: [
        rectangle(-4, -4, 4, 4, {
          slope,
          hills: [{ at: [within(1), within(1)], radius: 1.8, height: within(0.1) }],
        }),
      ],
      pieces: [
        piece('tee', [0, 3.7]),
        piece('cup', [3.2, -3.2]),
        piece(kind, [0, 0], {
          heading: 180 + within(180),
          ...fields,
          ...(fields.length > 3 && { length: 3 }),
        }),
        ...(partner ? [piece(partner, [0.1, 1.8], { heading: 180 + within(180) })] : []),
      ],
    };
    if (layoutFaults(hole).length === 0) return hole;
  }
}

const THROWERS = [
  'cannon',
  'catapult',
  'jump-pad',
  'pipe',
  'outlet',
  'tube',
  'portal',
  'warp',
  'turntable',
  'basket',
];

export function sweepPiece(kind, variant, strokes) {
  const random = seededRandom('piece strokes', kind, variant);
  return sweepShaped(holeWithPiece(kind, variant), random, strokes, [0, 0], {
    throws: THROWERS.includes(kind),
  });
}

/** A star with needle corners, and hills and terraces as steep and tight as the format allows. */
function harshHole(seed) {
  const random = seededRandom('harsh', seed);
  const between = (min, max) => Math.round(100 * nextBetween(random, min, max)) / 100;
  const star = (centre, count, least, most) =>
    Array.from({ length: count }, (_, i) => ahead(centre, (360 * i) / count, between(least, most)));
  const spot = () => ahead([0, 0], between(0, 360), between(0.9, 2));
  for (;;) {
    const hills = [0, 1, 2].map(() => ({
      at: spot(),
      radius: between(0.1, 0.6),
      height: between(-0.2, 0.2),
    }));
    const terrace = {
      outline: star(spot(), 6, 0.15, 0.6),
      height: between(-0.25, 0.25),
      blend: between(0.05, 0.3),
    };
    const green = { outline: star([0, 0], 16, 0.8, 3.5), smooth: seed % 2 === 1, hills, terraces: [terrace] };
    const cup = piece('cup', ahead([0, 0], between(0, 360), 0.5));
    const hole = {
      name: `harsh ${seed}`,
      par: 3,
      tiles: [],
      greens: [green],
      pieces: [piece('tee', [0, 0]), cup],
    };
    if (layoutFaults(hole).length === 0) return hole;
  }
}

export function sweepHarsh(seed, strokes) {
  const hole = harshHole(seed);
  return sweepShaped(hole, seededRandom('harsh strokes', seed), strokes, hole.greens[0].hills[0].at, {
    throws: true,
  });
}
