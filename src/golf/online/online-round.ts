// A round in a room: the same local match as offline, kept in step with the server's log.
import { COURSE_SUMMARIES } from '#content/catalogue.ts';
import type { RoomProgress, RoundLink } from '#golf/play/round/link.ts';
import { LocalRound } from '#golf/play/round/local-round.ts';
import { Playout } from '#online/playout.ts';
import { ROOM_LIMITS } from '#protocol/limits.ts';
import type { MatchFeed } from '#protocol/match-feed.ts';
import type { RoomClient } from '#protocol/room-client.ts';
import { withHoleId } from '#sim/golf/course/hole-id.ts';
import { TICKS_PER_SECOND } from '#sim/golf/dimensions.ts';
import { courseOf } from '#sim/golf/edit/drafts.ts';
import type { GolfCommand } from '#sim/golf/rules/commands.ts';
import type { GolfSetup } from '#sim/golf/rules/setup.ts';
import { nextPlayer } from '#sim/golf/rules/turns.ts';
import { CommandQueue } from '#sim/match/sources.ts';
import type { Rapier } from '#sim/physics/rapier.ts';
import { TICKS_PER_YIELD } from '#sim/replay/work.ts';

/** Further behind the room than this many seconds, the match hurries to catch up. */
const MAX_LAG = 1.5;
const CATCH_UP = { perSecondBehind: 2, most: 30 };
/** Further behind than this, as after a phone was locked, it is quicker to open the round again. */
const STALE_SECONDS = 60;

/** The match that this seat shows: its own, or in turns the one that all share. */
export function shownFeed({ state, feed, feeds }: RoomClient): MatchFeed | undefined {
  if (!state.round) return undefined;
  return state.settings.play === 'turns' ? feeds.at(-1) : feed;
}

function localRoundOf(
  rapier: Rapier,
  { state: { settings } }: RoomClient,
  { header }: MatchFeed,
): LocalRound {
  const sent = header.setup as GolfSetup;
  const first = settings.firstHole + header.firstHole;
  // A built-in hole's id does not travel with it, and gives it its scenery and its translated name.
  const known = COURSE_SUMMARIES.find(({ id }) => id === settings.course)?.holes.slice(first);
  const holes = sent.holes.map((hole, at) => (known?.[at] ? withHoleId(hole, known[at].id) : hole));
  const { name = '', players = 1, collisions = false, chips } = sent;
  const plan = { mode: 'round', first, players, collisions, limit: true, chips } as const;
  return new LocalRound(rapier, courseOf(name, holes), plan, {}, header.rules, { ...sent, holes });
}

export class OnlineRound implements RoundLink {
  readonly client: RoomClient;
  readonly feed: MatchFeed;
  readonly local: LocalRound;
  readonly inTurns: boolean;
  /** Whether other balls still roll on this hole, which holds back its card. */
  othersRolling = false;
  /** How often this player's time has run out. */
  timeouts = 0;
  readonly #number: number;
  readonly #queue: CommandQueue<GolfCommand>;
  readonly #playout = new Playout(TICKS_PER_SECOND);
  readonly #stops: (() => void)[];
  #conflicted = false;
  /** The deadline of a turn that has been played. It stays in the room's state until the server hears of that. */
  #spentDeadline: number | null | undefined;

  constructor(rapier: Rapier, client: RoomClient, feed: MatchFeed) {
    this.client = client;
    this.feed = feed;
    this.local = localRoundOf(rapier, client, feed);
    this.local.link = this;
    this.inTurns = client.state.settings.play === 'turns';
    this.#number = client.state.round!.number;
    this.#queue = new CommandQueue([feed.player]);
    const { match } = this.local;
    this.#stops = [
      match.addSource(this.#queue),
      feed.drive(match),
      match.listen({ ticked: (obeyed) => this.#ticked(obeyed) }),
      client.listen({
        conflict: (wrong) => {
          this.#conflicted ||= wrong === feed;
        },
      }),
    ];
  }

  /** The index of the hole in view, among the room's. */
  get hole(): number {
    return this.feed.header.firstHole + this.local.round.state.holeIndex;
  }

  /** Whether this match can no longer follow the room, and must be made again from the log. */
  get stale(): boolean {
    const { round } = this.client.state;
    if (round?.number !== this.#number) return false;
    const behind = round.hole > this.hole + 1 || this.#lag > STALE_SECONDS;
    return this.#conflicted || behind || shownFeed(this.client) !== this.feed;
  }

  /** Seconds until the hole's clock starts. It is infinite while players are loading. */
  get startsIn(): number {
    const { round } = this.client.state;
    if (round?.hole !== this.hole || round.holeOver) return 0;
    return Math.max(0, ((round.startsAt ?? Infinity) - this.client.serverNow()) / 1000);
  }

  /** Seconds left of the hole or the turn, if its clock runs. */
  get secondsLeft(): number | undefined {
    const { round } = this.client.state;
    if (!round?.endsAt || round.hole !== this.hole || round.endsAt === this.#spentDeadline) return undefined;
    return Math.max(0, (round.endsAt - Math.max(this.client.serverNow(), round.startsAt ?? 0)) / 1000);
  }

  get inControl(): boolean {
    return this.#hasTheBall && this.startsIn === 0 && !this.#outOfTime;
  }

  /** In turns the others wait on the ball, and would be left behind. */
  get mayHurry(): boolean {
    return !this.inTurns;
  }

  get progress(): RoomProgress {
    const { phase, round } = this.client.state;
    if (round && round.hole > this.hole) return this.#canLeaveHole ? 'moved-on' : 'hole-over';
    if (this.othersRolling) return 'playing';
    if (phase === 'results' && (this.local.holeDone || this.#logPlayed)) return 'over';
    return round?.holeOver || (this.inTurns && this.local.holeDone) ? 'hole-over' : 'playing';
  }

  /** Plays what the log already holds, as after a reload. It yields the share done. */
  *catchUp(): Generator<number, void> {
    const { match } = this.local;
    while (match.tick < this.feed.through && !match.ended) {
      match.step();
      if (match.tick % TICKS_PER_YIELD === 0) yield match.tick / this.feed.through;
    }
  }

  /** The buffer evens out a wait. A stroke needs none, since the server sends it to its end at once. */
  elapse(seconds: number): void {
    if (this.#runsFree) return;
    const { match, round } = this.local;
    const now = match.tick + match.clock.alpha;
    this.#playout.tick = now;
    // The buffer would skip a long stretch, and a match cannot.
    const known = now + Math.min(this.feed.through - match.tick, TICKS_PER_SECOND);
    this.#playout.advance(seconds, known, round.state.phase === 'rolling');
  }

  pace(wanted: number): number {
    const { tick } = this.local.match;
    const free = this.#runsFree;
    // The flow takes the match over a hole's end, once the next hole can be shown.
    if (this.#conflicted || tick === this.#nextHoleTick || (!free && tick >= this.feed.through)) return 0;
    const lag = this.#lag;
    if (lag > MAX_LAG) return Math.min(CATCH_UP.most, lag * CATCH_UP.perSecondBehind);
    if (this.hole === 0 && this.startsIn > 0) return 0;
    return Math.min(wanted, ROOM_LIMITS.speed.golf) * (free ? 1 : this.#playout.speed);
  }

  nextHole(): void {
    const { match, round } = this.local;
    const { holeIndex } = round.state;
    const stays = (): boolean => round.state.holeIndex === holeIndex && !match.ended;
    while (stays() && match.tick < this.feed.through) match.step();
    if (!stays() || this.inTurns) return;
    this.#queue.push({ type: 'next-hole' });
    match.step();
  }

  /** The match itself is the flow's to dispose of. */
  dispose(): void {
    for (const stop of this.#stops) stop();
  }

  get #logPlayed(): boolean {
    return this.local.match.tick >= this.feed.through && this.local.round.state.phase !== 'rolling';
  }

  /** Whether no command can come from elsewhere, so that the match need not wait for the log. */
  get #runsFree(): boolean {
    return !this.inTurns || (this.local.round.state.player === this.feed.player && !this.local.holeDone);
  }

  get #hasTheBall(): boolean {
    const live = !this.#conflicted && !this.feed.result && this.local.match.tick >= this.feed.through;
    return live && this.#runsFree && !this.local.holeDone;
  }

  /** Without a connection the clock is only a guess, so there the server decides. */
  get #outOfTime(): boolean {
    const { state, seat, connection } = this.client;
    return (
      this.secondsLeft === 0 && connection === 'connected' && (!this.inTurns || state.round?.turn === seat)
    );
  }

  /** The tick at which the log leaves this hole, if it does. */
  get #nextHoleTick(): number | undefined {
    const { tick } = this.local.match;
    return this.feed.confirmed.find((command) => command.tick >= tick && command.type === 'next-hole')?.tick;
  }

  get #canLeaveHole(): boolean {
    return !this.inTurns || this.#nextHoleTick !== undefined;
  }

  /** Seconds behind the room. A stroke that is known to its end has yet to be seen, and so is no lag. */
  get #lag(): number {
    const { tick, phase } = this.local.round.state;
    const struck = this.feed.confirmed.findLast(({ type }) => type === 'strike')?.tick ?? -1;
    const waits = phase === 'aim' || phase === 'power';
    return Math.max(0, (waits && struck < tick ? this.feed.through : struck) - tick) / TICKS_PER_SECOND;
  }

  #ticked(obeyed: readonly (GolfCommand & { readonly player: number })[]): void {
    const { state } = this.local.round;
    const played = obeyed.some(({ type, player }) => player === this.feed.player && type === 'strike');
    const live =
      this.local.match.tick >= this.feed.through && this.client.state.round?.turn === this.client.seat;
    if (played && live) this.#spentDeadline = this.client.state.round?.endsAt;
    if (state.phase === 'rolling' || !this.#hasTheBall || !this.#outOfTime) return;
    this.timeouts++;
    this.#queue.push({ type: this.inTurns && nextPlayer(state) !== state.player ? 'skip' : 'pick-up' });
  }
}
