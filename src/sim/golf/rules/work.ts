// What a round costs to simulate, in microseconds.
import { type Hole, hasShapes } from '#sim/golf/course/course.ts';
import { shapeCompiler } from '#sim/golf/course/shape-compiler.ts';
import { TILE_KINDS, type TileName } from '#sim/golf/course/tiles/table.ts';
import { holeWeight } from '#sim/golf/course/weight.ts';
import type { WorkModel } from '#sim/match/game.ts';
import type { GolfCommand } from './commands.ts';
import type { GolfSetup } from './setup.ts';
import type { GolfSimulation } from './simulation.ts';

const TILE_TO_BUILD = 1000;
/** A hole with shapes is always built whole. */
const SHAPED_TRIANGLE_TO_BUILD = 5;
const IDLE_TICK = 2;
const ROLLING_TICK = 50;
/** A stroke is taken to roll for about eight seconds. */
const STROKE = 1000 * ROLLING_TICK;
/** For each of a hole's triangles. No rail keeps a chip to its lane, so it may need ground built all over a heavy hole. */
const CHIP = 0.35;
const COMMAND = 100;
/** A mechanism is run in every tick, copied by a command such as undo, and kept in memory for each stroke. */
const MECHANISM = { tick: 0.06, command: 0.5, stroke: 100 };
/** Each is a mover. What lies along other paths costs nothing until a ball is near it. */
const DOMINOES_PER_METRE = 7;

function mechanismsOf({ tiles, pieces = [] }: Hole): number {
  const rows = pieces.filter(({ tile }) => tile === 'dominoes');
  const dominoes = rows.length > 0 ? DOMINOES_PER_METRE * shapeCompiler().lengthOfPaths(rows) : 0;
  return (
    dominoes +
    [...tiles, ...pieces].filter(({ tile }) =>
      ['movers', 'forces', 'logic'].includes(TILE_KINDS[tile as TileName].group),
    ).length
  );
}

export const GOLF_WORK: WorkModel<GolfSetup, GolfCommand, GolfSimulation> = {
  estimate({ setup: { holes, players = 1 }, commands, ticks }) {
    // Only simulation can tell which hole is in play, so the busiest is assumed.
    const mechanisms = Math.max(...holes.map(mechanismsOf));
    const tiles = holes.reduce((sum, hole) => sum + hole.tiles.length, 0);
    const shaped = holes.filter(hasShapes).reduce((sum, hole) => sum + holeWeight(hole), 0);
    const strokes = commands.filter(({ type }) => type === 'strike').length;
    const chips = commands.filter((command) => command.type === 'strike' && command.loft).length;
    const weight = chips > 0 ? Math.max(...holes.map((hole) => (hasShapes(hole) ? 0 : holeWeight(hole)))) : 0;
    return (
      chips * weight * CHIP +
      tiles * TILE_TO_BUILD +
      shaped * SHAPED_TRIANGLE_TO_BUILD +
      ticks * (IDLE_TICK + mechanisms * MECHANISM.tick * Math.sqrt(players)) +
      commands.length * (COMMAND + mechanisms * MECHANISM.command) +
      strokes * (STROKE + mechanisms * MECHANISM.stroke)
    );
  },
  // A mover may keep a ball rolling with no stroke at all.
  ofTick({ state }) {
    let work = 0;
    for (const { status } of state.hole.balls) if (status === 'moving') work += ROLLING_TICK;
    return work;
  },
};
