import { nextBetween, seededRandom } from '#sim/core/random.ts';
import { placeCommand } from '#sim/golf/rules/commands.ts';
import { writeReplay } from '#sim/replay/format.ts';
import { CHAIN_REACTION } from './chain-reaction.ts';
import { piece } from './green.ts';
import { randomShapedHole, SHAPE_LAYOUTS } from './random-shapes.ts';
import { start } from './rules/match.ts';
import { holeWithPiece } from './sweep-shapes.ts';

const KINDS = ['path-mover', 'rolling-stone', 'current', 'tube', 'warp', 'portcullis'];

/** Replays of a few strokes on every layout of shapes, and at the pieces that only shapes have. */
export function shapedRounds(): string[] {
  const holes = [
    { ...CHAIN_REACTION, pieces: [...CHAIN_REACTION.pieces, piece('tee-area', [0, 0], { heading: 20 })] },
    ...SHAPE_LAYOUTS.map((_, seed) => randomShapedHole(seed)),
    ...KINDS.map((kind) => holeWithPiece(kind, 1)),
  ];
  return holes.map((hole) => {
    const random = seededRandom('round', hole.name);
    const { match, state, ask, putt } = start({ holes: [hole] });
    ask(placeCommand(0.05, 0.1));
    for (let stroke = 0; stroke < 3 && state.phase === 'aim'; stroke++)
      putt(nextBetween(random, 4, 7), stroke * nextBetween(random, 0, 360));
    const replay = writeReplay(match.replay());
    match.sim.dispose();
    return replay;
  });
}
