import { createTuning } from '#sim/core/tuning.ts';
import { compileHole } from '#sim/golf/course/compile.ts';
import { HoleSim } from '#sim/golf/rules/hole-sim.ts';
import { startFrom } from '#sim/golf/rules/set-down.ts';
import { startOfHole } from '#sim/golf/rules/state.ts';
import { playStroke } from '#sim/golf/rules/stroke.ts';
import { GOLF_RULE_VERSIONS } from '#sim/golf/rules/versions.ts';
import { GOLF_TUNING } from '#sim/golf/tuning.ts';
import { loadRapier } from '#sim/physics/rapier.ts';

export const rapier = await loadRapier();

export const floors = (count, fields = {}) => Array.from({ length: count }, () => ['floor', fields]);

/** A rectangular green. Its edges are 0 to the north, 1 to the east, 2 to the south and 3 to the west. */
export const rectangle = (west, north, east, south, fields = {}) => ({
  outline: [
    [west, north],
    [east, north],
    [east, south],
    [west, south],
  ],
  ...fields,
});

export const piece = (tile, position, fields = {}) => ({ tile, position, ...fields });

/** A hole to experiment on. It is a list of tiles, or a hole's fields. `rules` is a version, the latest by default. `compiled` may reshape it before the simulation sees it. */
export class Green {
  constructor(layout, { stimp, coins, tuning, fixedStep, rules, compiled = (hole) => hole } = {}) {
    this.hole = compiled(
      compileHole(
        {
          name: 'Test',
          par: 3,
          stimp,
          coins,
          tiles: [],
          ...(Array.isArray(layout) ? { tiles: layout } : layout),
        },
        GOLF_RULE_VERSIONS[rules],
      ),
    );
    this.sim = new HoleSim(rapier, this.hole, { tuning: createTuning(GOLF_TUNING, tuning), fixedStep });
  }

  /** The start of the hole, with the ball on the tee or at [x, z]. */
  start(from?) {
    if (!from) return startOfHole(this.hole);
    const state = startFrom(this.sim, { x: from[0], y: Infinity, z: from[1] });
    if (!state) throw new Error(`No floor at ${from}`);
    return state;
  }

  /** Plays a stroke. `track` is the ball after each tick, and `log` the types of its events. */
  shot(speed, heading = 0, { from, state = this.start(from), wait, until, loft, spin } = {}) {
    const track = [];
    const result = playStroke(this.sim, state, { speed, heading, wait, loft, spin }, (ball, events) => {
      track.push({ ...ball.position, velocity: { ...ball.velocity }, spin: { ...ball.spin } });
      return until?.(ball, events);
    });
    return { ...result, ...result.ball.position, track, log: result.events.map(({ type }) => type) };
  }

  /** Lets time pass from a state, which it changes, and returns the events. */
  wait(state, seconds, each?) {
    this.sim.load(state);
    for (let tick = 0; tick < seconds * 120; tick++) {
      this.sim.step();
      each?.(state.balls[0]);
    }
    return this.sim.events.splice(0);
  }
}

/** The least value at which `passes` turns true, between one that fails and one that passes. */
export function threshold(fails, succeeds, passes, halvings = 9) {
  let [no, yes] = [fails, succeeds];
  for (let i = 0; i < halvings; i++) {
    const middle = (no + yes) / 2;
    if (passes(middle)) yes = middle;
    else no = middle;
  }
  return (no + yes) / 2;
}
