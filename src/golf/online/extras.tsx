// What a room adds to the play screen: the other players' balls, names and aim, and the server's scores.
import { computed, type ReadonlySignal, signal } from '@preact/signals';
import type { GolfAction } from '#golf/play/bindings.ts';
import { GOLF_CONTROLS, type GolfControlTuning } from '#golf/play/controls/tunables.ts';
import type { RoundFlow } from '#golf/play/flow.ts';
import { eventBanner } from '#golf/play/hud/banners.tsx';
import { openingLine } from '#golf/play/opening-line.ts';
import type { RoomExtras, ScreenParts } from '#golf/play/room.ts';
import { sum } from '#golf/play/scores.ts';
import type { RoundScores } from '#golf/play/standings.ts';
import { ballStatus } from '#golf/play/status.ts';
import { cupShot, type GolfFocus } from '#golf/presenter.ts';
import { i18n } from '#i18n/i18n.ts';
import { type NameTag, nameTagAt } from '#online/hud/name-tags.tsx';
import type { RoomSession } from '#online/room-session.ts';
import { type Ball, isInPlay } from '#sim/golf/rules/state.ts';
import { totalStrokes } from '#sim/golf/rules/turns.ts';
import { roomHud } from './hud.tsx';
import { uncrowded } from './name-tags.ts';
import type { OnlineRound } from './online-round.ts';
import { Rivals } from './rivals.ts';
import { earlierCards, roomScores, seatedGolfers } from './scores.ts';
import { SharedAim } from './shared-aim.ts';

/** A name stands this many metres over its ball. */
const TAG_HEIGHT = 0.06;

export class GolfRoomExtras implements RoomExtras {
  readonly scores: ReadonlySignal<RoundScores>;
  readonly hud: RoomExtras['hud'];
  readonly #session: RoomSession;
  readonly #round: OnlineRound;
  readonly #tuning: GolfControlTuning;
  /** Together there are rivals, and in turns a shared aim. */
  readonly #rivals: Rivals | undefined;
  readonly #aim: SharedAim | undefined;
  readonly #tags = signal<readonly NameTag[]>([]);
  /** The seat of the other player whom the camera follows. */
  readonly #watched = signal<number | undefined>(undefined);
  /** The heading that the camera takes behind a rival's ball. */
  #facing = 0;
  #drawnLooks = '';
  #reopened = false;
  #timeouts = 0;

  constructor(session: RoomSession, round: OnlineRound) {
    this.#session = session;
    this.#round = round;
    this.#tuning = session.services.tunables.of(GOLF_CONTROLS).values;
    if (round.inTurns) this.#aim = new SharedAim(round);
    else this.#rivals = new Rivals(round);
    this.scores = computed(() => roomScores(session.state.value));
    const watchNext = this.#rivals && ((step: 1 | -1) => this.#rivals?.watchNext(step));
    this.hud = roomHud({ session, tags: this.#tags, watched: this.#watched, watchNext });
  }

  update(parts: ScreenParts, seconds: number): void {
    const { flow, hud } = parts;
    const { feed, stale, timeouts } = this.#round;
    if (stale && !this.#reopened) this.#session.reopen();
    this.#reopened ||= stale;
    if (timeouts > this.#timeouts)
      hud.banners.replace({ text: () => i18n._('Time’s up!'), look: 'headline', tone: 'bad' });
    this.#timeouts = timeouts;
    if (this.#rivals) {
      this.#updateRivals(this.#rivals, parts, seconds);
      return;
    }
    this.#aim?.advance(seconds, flow.striker);
    const others = flow.scene.type === 'play' && flow.player !== feed.player;
    // A player may be looking at another window while the others play.
    if (this.#watched.peek() !== undefined && !others && flow.player === feed.player)
      this.#session.services.mixer.click('select');
    this.#watched.value = others ? feed.header.seats[flow.player] : undefined;
  }

  posed({ flow, presenter }: ScreenParts): void {
    const { client, feed, local, inTurns } = this.#round;
    const seats = [...feed.header.seats, ...(this.#rivals?.players ?? []).map(({ id }) => id)];
    const balls = [...local.round.state.hole.balls, ...this.#guests(flow)];
    const { camera, size } = this.#session.services.stage;
    const named = seats.flatMap((seat, player) => {
      const ball = balls[player]!;
      // In turns the name would cover the arrow of the player who aims.
      const aims = inTurns && seat === this.#watched.peek();
      if (seat === client.seat || aims || !isInPlay(ball)) return [];
      const { x, y, z } = presenter.view.ballPosition(player);
      const tag = nameTagAt(seat, { x, y: y + TAG_HEIGHT, z }, camera);
      const interest = 2 * Number(seat === this.#watched.peek()) + Number(ball.status === 'moving');
      return tag ? [{ tag, interest }] : [];
    });
    const tags = uncrowded(
      named.sort((a, b) => b.interest - a.interest).map(({ tag }) => tag),
      size,
    );
    if (JSON.stringify(tags) !== JSON.stringify(this.#tags.peek())) this.#tags.value = tags;
  }

  focus(own: GolfFocus, flow: RoundFlow): GolfFocus {
    const watching = this.#watched.peek() !== undefined;
    if (this.#aim) {
      const { heading, power } = this.#aim.shown;
      const { phase } = flow.local.round.state;
      const arrow = phase === 'rolling' ? {} : { aim: heading, power: phase === 'power' ? power : undefined };
      return watching ? { ...own, facing: heading, ...arrow } : own;
    }
    const { watched, events } = this.#rivals!;
    // A rival's confetti would spoil the player's own aim.
    const guests = { balls: this.#guests(flow), events: flow.scene.type === 'watch' ? events : [] };
    if (!watching) return { ...own, guests };
    const { status, position } = guests.balls[watched]!;
    const usual = own.shot.type === 'overhead' ? own.shot : ({ type: 'follow' } as const);
    const shot = status === 'holed' ? cupShot(flow.local.round.hole, position) : usual;
    return { player: watched + 1, shot, facing: this.#facing, guests };
  }

  pressed(action: GolfAction, flow: RoundFlow): void {
    if (flow.scene.type !== 'watch') return;
    if (action === 'aimLeft' || action === 'stickLeft') this.#rivals?.watchNext(-1);
    if (action === 'aimRight' || action === 'stickRight') this.#rivals?.watchNext(1);
  }

  status(): Record<string, unknown> {
    const { client, feed, local, inControl, startsIn } = this.#round;
    const { players = [], balls = [] } = this.#rivals ?? {};
    const { state } = local.round;
    const earlier = earlierCards(client.state, feed);
    return {
      ...(startsIn > 0 && { ready: false }),
      ...(feed.player >= 0 && {
        ...ballStatus(state, feed.player),
        total: sum(earlier[feed.player]!) + totalStrokes(state, feed.player),
      }),
      cards: earlier.map((card, player) => [...card, ...state.cards[player]!]),
      course: client.state.settings.course,
      format: this.scores.peek().format,
      inControl,
      rivals: players.map(({ name }, at) => {
        const { status, position } = balls[at]!;
        return { name, status, ball: [position.x, position.y, position.z] };
      }),
    };
  }

  dispose(): void {
    for (const part of [this.#rivals, this.#aim, this.#round]) part?.dispose();
  }

  /** The rival who is being watched has a ball even on the tee. */
  #guests({ scene }: RoundFlow): readonly Ball[] {
    const { balls = [], watched } = this.#rivals ?? {};
    return balls.map((ball, at) =>
      scene.type === 'watch' && at === watched && ball.status === 'waiting'
        ? { ...ball, status: 'resting' }
        : ball,
    );
  }

  #updateRivals(rivals: Rivals, { flow, presenter, hud }: ScreenParts, seconds: number): void {
    rivals.advance(seconds, this.#tuning);
    const { players, balls, events, watched } = rivals;
    const golfers = [
      ...hud.golfers,
      ...seatedGolfers(
        this.#session.state.peek(),
        players.map(({ id }) => id),
      ),
    ];
    const looks = JSON.stringify(golfers);
    if (looks !== this.#drawnLooks) presenter.view.setPlayers(golfers);
    this.#drawnLooks = looks;

    const seat = flow.scene.type === 'watch' ? players[watched]?.id : undefined;
    const stopped = events.some(({ type, player }) => player === watched + 1 && type !== 'strike');
    if (seat !== undefined && (seat !== this.#watched.peek() || stopped)) {
      const { hole, state } = flow.local.round;
      this.#facing = openingLine(hole, balls[watched]!.position, state.hole);
      presenter.camera.glide();
    }
    this.#watched.value = seat;
    for (const event of seat === undefined ? [] : events) {
      const banner = eventBanner(event, flow.local, golfers);
      if (banner) hud.banners.replace(banner);
    }
  }
}
