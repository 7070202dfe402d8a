import { sum } from '#golf/play/scores.ts';
import { copy, distance, type Vec3, vec3 } from '#sim/core/vec3.ts';
import type { GolfCommand } from '#sim/golf/rules/commands.ts';
import { GOLF } from '#sim/golf/rules/game.ts';
import type { Round } from '#sim/golf/rules/round.ts';
import { isInPlay } from '#sim/golf/rules/state.ts';
import type { Rapier } from '#sim/physics/rapier.ts';
import type { Claim } from '#sim/replay/format.ts';
import { Playback } from '#sim/replay/playback.ts';
import { readRecordedMatch } from '#sim/replay/verify.ts';

/** A ball's place at each tick of a stroke; undefined while it is in a pipe, lost or in the cup. */
export type GhostPath = (Vec3 | undefined)[];

export interface GhostHole {
  /** Undefined if the round was left before the hole's end. */
  strokes?: number;
  /** By the strokes taken before each. A penalty leaves a gap. */
  readonly paths: (GhostPath | undefined)[];
}

const LINE_STEP = 0.05;

function noteTick(
  round: Round,
  holes: GhostHole[][],
  rolling: (GhostPath | undefined)[],
  before: readonly number[],
): void {
  const { holeIndex, hole, cards } = round.state;
  for (const [player, ball] of hole.balls.entries()) {
    holes[player]![holeIndex] ??= { paths: [] };
    const log = holes[player]![holeIndex];
    log.strokes = cards[player]![holeIndex];
    // A stroke that is taken back, or a hole begun again, is forgotten.
    log.paths.length = Math.min(log.paths.length, ball.strokes);
    if (round.events.some((event) => event.type === 'strike' && event.player === player)) {
      rolling[player] = [];
      log.paths[before[player]!] = rolling[player];
    }
    rolling[player]?.push(isInPlay(ball) ? { ...ball.position } : undefined);
    if (ball.status === 'resting' || ball.status === 'holed' || ball.status === 'retired')
      rolling[player] = undefined;
  }
}

/** Plays a verified round again, and gives each hole as its best player played it. */
export function recordGhost(rapier: Rapier, claim: Claim): GhostHole[] {
  const play = readRecordedMatch(GOLF, claim);
  const round = GOLF.start(rapier, play.setup, play.tuning, play.rules);
  const playback = new Playback<GolfCommand, Round>(round, play);
  const holes = round.state.order.map((): GhostHole[] => []);
  const rolling: (GhostPath | undefined)[] = [];
  while (!playback.ended) {
    const before = round.state.hole.balls.map(({ strokes }) => strokes);
    playback.step();
    noteTick(round, holes, rolling, before);
  }
  round.dispose();
  const totals = round.state.cards.map(sum);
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

/** Few enough points to draw. */
export function lineOf(path: GhostPath): Vec3[] {
  const line: Vec3[] = [];
  for (const place of path)
    if (place && distance(line.at(-1) ?? vec3(Infinity), place) > LINE_STEP) line.push(place);
  return line;
}
