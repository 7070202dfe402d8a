// A recorded round as a match to watch, and what its coming commands say of the present moment.
import { courseIn } from '#golf/share/summary.ts';
import { attempt } from '#sim/files/attempt.ts';
import { TICKS_PER_SECOND } from '#sim/golf/dimensions.ts';
import type { GolfCommand } from '#sim/golf/rules/commands.ts';
import { GOLF, golfGameOf } from '#sim/golf/rules/game.ts';
import type { GolfMatch } from '#sim/golf/rules/simulation.ts';
import type { Timed } from '#sim/match/game.ts';
import { Match } from '#sim/match/match.ts';
import type { Rapier } from '#sim/physics/rapier.ts';
import type { Claim } from '#sim/replay/format.ts';
import { readRecordedMatch } from '#sim/replay/verify.ts';
import { TracedRound } from './traced.ts';

/** The seconds before each stroke that are shown in real time. */
const LEAD_IN_SECONDS = 1.2;
/** The share of the remaining wait that is skipped per second. Even the longest frame then stops short of the stroke. */
const SKIP_RATE = 3;
const MAX_SKIP_SPEED = 40;

interface RecordedStrike {
  readonly tick: number;
  /** In degrees. */
  readonly heading: number;
}

/** Simulates the claim if its rules are known and its commands are sound, and otherwise follows its path. */
function matchOf(rapier: Rapier, claim: Claim): GolfMatch {
  const { holes, world } = courseIn(claim);
  const game = golfGameOf(claim);
  const simulated = game && attempt(() => Match.playback(game, rapier, readRecordedMatch(game, claim))).value;
  if (simulated) return simulated;
  const { path, commands, result } = claim;
  return Match.playback({ ...GOLF, start: () => new TracedRound(holes, path ?? []) }, rapier, {
    setup: { holes, world },
    commands: commands as readonly Timed<GolfCommand>[],
    ticks: path ? result.ticks : 0,
  });
}

export class RoundPlayback {
  readonly match: GolfMatch;
  /** The first tick of each hole that was reached, after the first. */
  readonly holeStarts: readonly number[];
  readonly #strikes: readonly RecordedStrike[];

  /** Throws a FileError if the claim's holes cannot be read. Its commands may be of other rules, so little of them is trusted. */
  constructor(rapier: Rapier, claim: Claim) {
    const ofType = (wanted: string): Claim['commands'] =>
      claim.commands.filter(({ type }) => type === wanted);
    this.match = matchOf(rapier, claim);
    this.holeStarts = ofType('next-hole')
      .slice(0, this.match.setup.holes.length - 1)
      .map(({ tick }) => tick + 1);
    this.#strikes = ofType('strike').map((command) => ({
      tick: command.tick,
      heading: (Number(Reflect.get(command, 'heading')) % 36_000 || 0) / 100,
    }));
  }

  /** The stroke that is being aimed, while the ball waits for it. */
  get comingStrike(): RecordedStrike | undefined {
    const { tick: now, hole, player, holeIndex } = this.match.sim.state;
    if (hole.balls[player]!.status !== 'resting') return undefined;
    const end = this.holeStarts[holeIndex] ?? Infinity;
    return this.#strikes.find(({ tick }) => tick >= now && tick < end);
  }

  /** The heading of the coming stroke, or else of the last. */
  get heading(): number {
    return (this.comingStrike ?? this.#strikes.findLast(({ tick }) => tick <= this.match.tick))?.heading ?? 0;
  }

  /** A playback speed that hurries through a long aim. */
  get skipSpeed(): number {
    const wait = ((this.comingStrike?.tick ?? 0) - this.match.tick) / TICKS_PER_SECOND;
    return wait > LEAD_IN_SECONDS ? Math.min(MAX_SKIP_SPEED, wait * SKIP_RATE) : 1;
  }
}
