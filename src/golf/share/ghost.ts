// A challenger's round, played back once and kept stroke by stroke, so that its ghost can strike when the player does.

import { sum } from '#golf/play/scores.ts';
import { copy, distance, type Vec3, vec3 } from '#sim/core/vec3.ts';
import { golfGameOf } from '#sim/golf/rules/game.ts';
import type { GolfSimulation } from '#sim/golf/rules/simulation.ts';
import { isInPlay } from '#sim/golf/rules/state.ts';
import { isUnderWay } from '#sim/golf/rules/stroke.ts';
import { Match } from '#sim/match/match.ts';
import type { Rapier } from '#sim/physics/rapier.ts';
import type { Claim } from '#sim/replay/format.ts';
import { readRecordedMatch } from '#sim/replay/verify.ts';
import { TICKS_PER_YIELD } from '#sim/replay/work.ts';

/** A ball's place at each tick of a stroke; undefined while it is in a pipe, lost or in the cup. */
type GhostPath = (Vec3 | undefined)[];

export interface GhostHole {
  /** Undefined if the round was left before the hole's end. */
  strokes?: number;
  /** By the strokes taken before each. A penalty leaves a gap. */
  readonly paths: (GhostPath | undefined)[];
}

/** A verified round that the player is trying to beat. */
export interface GolfRival {
  readonly holes: readonly GhostHole[];
  /** Strokes, or a dash's coins. Undefined for a round that was not finished. */
  readonly score: number | undefined;
}

/** Metres between the points of a drawn line. */
const LINE_STEP = 0.05;

function noteTick(
  { state, events }: GolfSimulation,
  holes: GhostHole[][],
  rolling: (GhostPath | undefined)[],
): void {
  const { holeIndex, hole, cards } = state;
  for (const [player, ball] of hole.balls.entries()) {
    holes[player]![holeIndex] ??= { paths: [] };
    const log = holes[player]![holeIndex];
    log.strokes = cards[player]![holeIndex];
    // A stroke that is taken back, or a hole begun again, is forgotten.
    log.paths.length = Math.min(log.paths.length, ball.strokes);
    if (events.some((event) => event.type === 'strike' && event.player === player)) {
      rolling[player] = [];
      log.paths[ball.strokes - 1] = rolling[player];
    }
    rolling[player]?.push(isInPlay(ball) ? { ...ball.position } : undefined);
    if (!isUnderWay(ball)) rolling[player] = undefined;
  }
}

/** Plays a verified round again, and gives each hole as its best player played it. It yields the share done. */
export function* recordGhost(rapier: Rapier, claim: Claim): Generator<number, GhostHole[]> {
  const game = golfGameOf(claim)!;
  const match = Match.playback(game, rapier, readRecordedMatch(game, claim));
  const { state } = match.sim;
  const holes = state.order.map((): GhostHole[] => []);
  const rolling: (GhostPath | undefined)[] = [];
  match.listen({ ticked: () => noteTick(match.sim, holes, rolling) });
  try {
    while (!match.ended) {
      match.step();
      if (match.tick % TICKS_PER_YIELD === 0) yield match.tick / claim.result.ticks;
    }
  } finally {
    match.dispose();
  }
  const totals = state.cards.map(sum);
  return holes[totals.indexOf(Math.min(...totals))]!;
}

/** The ghost plays its first stroke with the player's first, and so on: where it is `ticks` into that stroke. */
export function ghostAt(out: Vec3, { paths }: GhostHole, stroke: number, ticks: number): Vec3 | undefined {
  const path = paths[stroke];
  const place = path
    ? path[Math.min(Math.floor(ticks), path.length - 1)]
    : paths.slice(0, stroke).findLast(Boolean)?.at(-1);
  return place && copy(out, place);
}

/** Thins a path out to few enough points to draw. */
export function lineOf(path: GhostPath): Vec3[] {
  const line: Vec3[] = [];
  for (const place of path)
    if (place && distance(line.at(-1) ?? vec3(Infinity), place) > LINE_STEP) line.push(place);
  return line;
}
