// Fires strokes at every kind of tile, and names each rule of the ball that one of them breaks.

import { nextBetween, nextInteger, pick, seededRandom } from '#sim/core/random.ts';
import { addScaled, dot, subtract, vec3 } from '#sim/core/vec3.ts';
import { ContactProbe } from '#sim/golf/ball/probe.ts';
import { twiceKineticEnergy } from '#sim/golf/ball/rolling.ts';
import { within } from '#sim/golf/course/bounds.ts';
import { COMPASS_SIDES } from '#sim/golf/course/compass.ts';
import { SURFACES } from '#sim/golf/course/course.ts';
import { lane, tile } from '#sim/golf/course/lay.ts';
import { layoutFaults } from '#sim/golf/course/layout.ts';
import { TILE_KINDS } from '#sim/golf/course/tiles/table.ts';
import { BALL_RADIUS } from '#sim/golf/dimensions.ts';
import { startFrom } from '#sim/golf/rules/set-down.ts';
import { playStroke } from '#sim/golf/rules/stroke.ts';
import { Green } from './green.ts';

export const PARTNERS = { gate: 'plate', lock: 'key', portal: 'portal', pipe: 'outlet', outlet: 'pipe' };
const FIXED_OPTIONS = ['channel', 'pair', 'colour', 'inverted'];
const ACTIVE_GROUPS = ['movers', 'forces', 'logic'];

/** Whether nothing on a compiled hole can give the ball energy. */
export const isPassiveHole = ({ tiles }) =>
  tiles.every(({ kind }) => !ACTIVE_GROUPS.includes(TILE_KINDS[kind].group));

export function randomOptions(kind, random) {
  const options = Object.entries(TILE_KINDS[kind].options).filter(([key]) => !FIXED_OPTIONS.includes(key));
  const draw = ({ type, words, min, max }) => {
    if (type === 'word' || type === 'flag') return pick(random, words ?? [true, false]);
    return (type === 'integer' ? nextInteger : nextBetween)(random, min, max);
  };
  return Object.fromEntries(
    options.filter(() => nextInteger(random, 0, 1)).map(([key, option]) => [key, draw(option)]),
  );
}

/** A lane with the kind in its middle: with its defaults for variant 0, and otherwise drawn at random. */
export function holeFor(kind, variant) {
  const random = seededRandom('hole', kind, variant);
  for (;;) {
    const fields =
      variant === 0 ? {} : { ...randomOptions(kind, random), surface: pick(random, SURFACES.slice(0, 4)) };
    const middle = kind === 'tee' ? ['floor'] : [[kind, fields]];
    const before = kind === 'pipe' ? 'floor' : (PARTNERS[kind] ?? 'floor');
    const after = kind === 'pipe' ? 'outlet' : 'floor';
    const tiles = lane([0, 0, 0], pick(random, COMPASS_SIDES), 'tee', before, ...middle, after, 'cup');
    const hole = { name: kind, par: 3, stimp: variant === 0 ? 6.5 : nextBetween(random, 3, 14), tiles };
    if (layoutFaults(hole).length === 0) return hole;
  }
}

/** Whether the step from `a` to `b` goes in through the front of a face. */
function pierces(a, b, face) {
  if (Math.min(a.y, b.y) > face.max.y || !within(face, b, 0.2)) return false;
  const { a: p, b: q, c: r, normal } = face;
  const from = dot(a, normal) - dot(p, normal);
  const to = dot(b, normal) - dot(p, normal);
  if (from < 0 || to >= 0) return false;
  const t = from / (from - to);
  const at = { x: a.x + t * (b.x - a.x), y: a.y + t * (b.y - a.y), z: a.z + t * (b.z - a.z) };
  return [
    [p, q],
    [q, r],
    [r, p],
  ].every(([u, v]) => {
    const [e, o] = [
      [v.x - u.x, v.y - u.y, v.z - u.z],
      [at.x - u.x, at.y - u.y, at.z - u.z],
    ];
    return (
      (e[1] * o[2] - e[2] * o[1]) * normal.x +
        (e[2] * o[0] - e[0] * o[2]) * normal.y +
        (e[0] * o[1] - e[1] * o[0]) * normal.z >=
      0
    );
  });
}

/** `watch` may name one more fault after any tick. */
export function watchStroke(
  green: Green,
  probe: ContactProbe,
  state,
  stroke,
  passive,
  { seconds = 30, watch } = {},
) {
  const faults = new Set();
  const energy = (ball) => twiceKineticEnergy(ball) / 2 + 9.81 * ball.position.y;
  let last = { ...state.balls[0].position };
  const rollingSpeed = stroke.speed * Math.cos(((stroke.loft ?? 0) * Math.PI) / 180) * (stroke.spin ?? 1);
  let least = 0.5 * stroke.speed ** 2 + 0.2 * rollingSpeed ** 2 + 9.81 * last.y;
  const result = playStroke(green.sim, state, stroke, (ball, events) => {
    const { position, velocity, spin } = ball;
    if (!Number.isFinite(dot(position, position) + dot(velocity, velocity) + dot(spin, spin)))
      faults.add('NaN');
    if (ball.status === 'moving' || ball.status === 'resting') {
      probe.query(ball, green.sim.state.movers);
      const faces = green.sim.scene.regionAt(position).patch.facesAt(position);
      if (probe.minGap < -BALL_RADIUS / 2) faults.add('inside a solid');
      // The path of one tick is straight only if nothing turned it, so only a ball that ends behind a face counts.
      const stepped = ball.age > 1 && Math.hypot(position.x - last.x, position.z - last.z) < 0.2;
      if (
        stepped &&
        !events.at(-1)?.type.match(/hit|rattle|land/) &&
        faces.some((face) => pierces(last, position, face))
      )
        faults.add('through a face');
      // The allowance is the height of half a millimetre, and a hundredth of what is left.
      if (passive && energy(ball) > least + 0.005 + 0.005 * twiceKineticEnergy(ball))
        faults.add('gained energy');
      // A ball that has sunk into the floor on landing gets that height back.
      least = Math.min(least, energy(ball) + 9.81 * Math.max(0, -probe.level.gap));
      const fault = watch?.(ball);
      if (fault) faults.add(fault);
    }
    if (ball.status === 'lost') least = Infinity;
    last = { ...position };
    return green.sim.state.tick - state.tick - stroke.wait > seconds * 120;
  });
  if (result.outcome === 'cut') faults.add('never ended');
  if (result.events.some((event) => event.type === 'out' && !event.penalty)) faults.add('rescued');
  return { result, faults };
}

export function sweep(kind, variant, strokes) {
  const random = seededRandom('strokes', kind, variant);
  return sweepHole(holeFor(kind, variant), random, strokes).map((found) => ({ ...found, kind, variant }));
}

/** The same with any loft and spin, half of the strokes soft enough to come down on the piece. */
export function sweepChips(kind, variant, strokes) {
  const random = seededRandom('chips', kind, variant);
  const shape = ({ speed }) => ({
    speed: pick(random, [speed, nextInteger(random, 1500, 5000) / 1000]),
    loft: pick(random, [0, 15, 30, 45, 60, nextInteger(random, 1, 60)]),
    spin: nextInteger(random, -2, 2),
  });
  const found = sweepHole(holeFor(kind, variant), random, strokes, undefined, shape);
  return found.map((fault) => ({ ...fault, kind, variant }));
}

/** Far from the tee. Eight make a hole heavy enough to be played in patches. */
export const spirals = (count) =>
  Array.from({ length: count }, (_, i) => tile('spiral', [30 + 3 * (i % 50), 0, 3 * Math.floor(i / 50)]));

export function sweepInPatches(kind, variant, strokes) {
  const hole = holeFor(kind, variant);
  const heavy = { ...hole, tiles: [...hole.tiles, ...spirals(8)] };
  const found = sweepHole(heavy, seededRandom('strokes', kind, variant), strokes);
  return found.map((fault) => ({ ...fault, kind, variant }));
}

/**
 * Aims about the hole's third tile, and plays on from where each stroke ends, so that strokes start on and beside it
 * as well as before it. `judge` may name one more fault in a stroke's result, and `shape` may change a stroke.
 */
export function sweepHole(hole, random, strokes, judge = (_result) => undefined, shape = (_stroke) => ({})) {
  const green = new Green(hole.tiles, { stimp: hole.stimp });
  const probe = new ContactProbe(green.sim.scene);
  const passive = isPassiveHole(green.hole);
  const target = green.hole.tiles[2].position;
  const found = [];
  let state = green.start();
  for (let index = 0; index < strokes; index++) {
    const { x, z } = state.balls[0].position;
    const toward = (Math.atan2(target.x - x, z - target.z) * 180) / Math.PI;
    const spread = pick(random, [3, 25, 180]);
    const stroke = {
      speed: Math.round(1000 * nextBetween(random, 0.3, pick(random, [3, 7, 7, 15]))) / 1000,
      heading: toward + nextBetween(random, -spread, spread),
      wait: green.hole.movers.length > 0 ? nextInteger(random, 0, 480) : 0,
    };
    Object.assign(stroke, shape(stroke));
    const { result, faults } = watchStroke(green, probe, state, stroke, passive);
    for (const fault of [...faults, judge(result)]) if (fault) found.push({ fault, index, stroke, state });
    state = result.outcome === 'rest' && index % 6 < 5 ? result.state : green.start();
  }
  green.sim.dispose();
  return found;
}

/** Full power all round, every `step` degrees, from on the kind or else just before it. Each is watched for 0.5 s. */
export function fan(kind, step, first = 0) {
  const green = new Green(holeFor(kind, 0).tiles);
  const probe = new ContactProbe(green.sim.scene);
  const [before, { position }] = green.hole.tiles.slice(1, 3);
  const passive = !ACTIVE_GROUPS.includes(TILE_KINDS[kind].group);
  const state = [0.3, 0.6, 0.75]
    .map((back) =>
      startFrom(
        green.sim,
        addScaled(
          vec3(),
          { ...position, y: position.y + 0.2 },
          subtract(vec3(), before.position, position),
          back,
        ),
      ),
    )
    .find(Boolean);
  const found = [];
  for (let heading = first; heading < 360; heading += step) {
    const { faults } = watchStroke(green, probe, state, { speed: 7, heading, wait: 0 }, passive, {
      seconds: 0.5,
    });
    faults.delete('never ended');
    for (const fault of faults) found.push(`${heading}°: ${fault}`);
  }
  green.sim.dispose();
  return found;
}
